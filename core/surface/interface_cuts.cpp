#include "surface/interface_cuts.h"

#include "base/containers.h"
#include "numerics/bisection.h"
#include "surface/triangle_cutter.h"

namespace fw {
namespace {

struct SurveyedEdge {
    Arc arc;
    int triangles = 0;
};

/// By their nodes in increasing order, which is also the direction of the arcs.
std::map<std::pair<int, int>, SurveyedEdge> surveyEdges(const SurfaceMesh& mesh) {
    std::map<std::pair<int, int>, SurveyedEdge> edges;
    for (const MeshTriangle& triangle : mesh.triangles) {
        for (int j = 0; j < 3; ++j) {
            const std::pair<int, int> ends = std::minmax(triangle.nodes[edgeStart(j)], triangle.nodes[edgeEnd(j)]);
            SurveyedEdge& edge = edges[ends];
            edge = {{mesh.nodes[ends.first], mesh.nodes[ends.second], triangle.bulges[j]}, edge.triangles + 1};
        }
    }
    return edges;
}

/// The share of the way along an arc at which it passes a height, if its ends lie on both sides.
std::optional<double> shareAtHeight(const Arc& arc, double z) {
    if ((arc.from.z - z) * (arc.to.z - z) >= 0)
        return std::nullopt;
    const double below = arc.from.z < z ? 0 : 1;
    return bisect(below, 1 - below, [&](double share) { return arc.at(share).z < z; });
}

/// By node, the directions in which it must not move: on a crease or a free rim, the normals of its triangles and out
/// of that rim. On a smooth surface there are none.
std::vector<std::vector<Vec3>> barredDirections(const SurfaceMesh& mesh,
                                                const std::map<std::pair<int, int>, SurveyedEdge>& edges) {
    std::vector<std::vector<Vec3>> barred(mesh.nodes.size());
    for (int t = 0; t < countOf(mesh.triangles); ++t) {
        const Triangle shape = mesh.shapeOf(t);
        const std::array<int, 3>& nodes = mesh.triangles[t].nodes;
        for (int corner = 0; corner < 3; ++corner) {
            const SurfacePoint here = shape.at(referenceCorners[corner]);
            barred[nodes[corner]].push_back(here.normal());
            for (const int other : {edgeStart(corner), edgeEnd(corner)})
                if (edges.at(std::minmax(nodes[corner], nodes[other])).triangles != 2)
                    barred[nodes[corner]].push_back(
                        normalized(cross(here.normal(), here.tangent(referenceCorners[other] - here.at))));
        }
    }
    // The cosine of 45°. The facets of a smooth surface turn by less round a node.
    constexpr double leastCosine = 0.707;
    for (std::vector<Vec3>& directions : barred)
        if (std::ranges::all_of(directions,
                                [&](const Vec3& own) { return std::abs(dot(own, directions[0])) > leastCosine; }))
            directions.clear();
    return barred;
}

void slideNodesTo(double z, const std::vector<double>& heights, SurfaceMesh& mesh) {
    // Of an edge. A cut that is nearer to its end leaves a sliver.
    constexpr double mostSlide = 0.25;
    // Of the angle by which a step along a curved crease leaves the faces beside it.
    constexpr double mostSine = 0.2;
    const auto edges = surveyEdges(mesh);
    const std::vector<std::vector<Vec3>> barred = barredDirections(mesh, edges);
    std::map<int, Vec3> moves;
    for (const auto& [ends, edge] : edges) {
        const std::optional<double> share = shareAtHeight(edge.arc, z);
        if (!share || std::min(*share, 1 - *share) > mostSlide)
            continue;
        const int node = *share < 0.5 ? ends.first : ends.second;
        const Vec3 move = edge.arc.at(*share) - mesh.nodes[node];
        const auto liesBetween = [&](double height) {
            return height != z && (height - z) * (height - mesh.nodes[node].z) <= 0;
        };
        if (std::ranges::any_of(heights, liesBetween) || std::ranges::any_of(barred[node], [&](const Vec3& direction) {
                return std::abs(dot(direction, move)) > mostSine * length(move);
            }))
            continue;
        if (Vec3& shortest = moves.try_emplace(node, move).first->second; length(move) < length(shortest))
            shortest = move;
    }
    for (const auto& [node, move] : moves) {
        mesh.nodes[node] += move;
        mesh.nodes[node].z = z;
    }
}

/// On a steep surface the bulge becomes horizontal. On a flatter one it only loses all beyond `mostRise`.
Vec3 levelled(const Vec3& bulge, double mostRise) {
    // The square of the sine of 30°, below which the middle would have to slide far.
    constexpr double leastSteepness = 0.25;
    const Vec3 aside{bulge.x, bulge.y, 0};
    if (dot(aside, aside) > leastSteepness * dot(bulge, bulge))
        return dot(bulge, bulge) / dot(aside, aside) * aside;
    return {bulge.x, bulge.y, std::clamp(bulge.z, -mostRise, mostRise)};
}

void cutAtHeight(double z, SurfaceMesh& mesh) {
    std::map<std::pair<int, int>, double> cuts;
    for (const auto& [ends, edge] : surveyEdges(mesh))
        if (const std::optional<double> share = shareAtHeight(edge.arc, z))
            cuts[ends] = *share;
    const int known = countOf(mesh.nodes);
    cutEdges(mesh, cuts);
    for (int node = known; node < countOf(mesh.nodes); ++node)
        mesh.nodes[node].z = z;
    for (MeshTriangle& triangle : mesh.triangles)
        for (int j = 0; j < 3; ++j)
            if (mesh.nodes[triangle.nodes[edgeStart(j)]].z == z && mesh.nodes[triangle.nodes[edgeEnd(j)]].z == z)
                triangle.bulges[j] = levelled(triangle.bulges[j], 0);
}

} // namespace

void snapToHeights(std::vector<Vec3>& nodes, std::vector<MeshTriangle>& triangles, const std::vector<double>& heights,
                   double tolerance) {
    for (const double z : heights)
        snapToHeight(nodes, triangles, z, tolerance);
}

void undoRoundingAtInterfaces(SurfaceMesh& mesh) {
    constexpr double roundingOfMesh = 1e-12;
    const Environment environment = mesh.environment();
    snapToHeights(mesh.nodes, mesh.triangles, environment.interfaceHeights(),
                  roundingOfMesh * std::max(mesh.bounds().diagonal(), environment.height()));
}

Vec3 bulgeWithinStratum(const Arc& edge, const std::vector<double>& heights, double tolerance) {
    const double rise = edge.to.z - edge.from.z;
    if (4 * std::abs(edge.bulge.z) <= std::abs(rise))
        return edge.bulge;
    const double peak = edge.at(0.5 + rise / (8 * edge.bulge.z)).z;
    const double low = std::min({edge.from.z, edge.to.z, peak});
    const double high = std::max({edge.from.z, edge.to.z, peak});
    const bool crosses =
        std::ranges::any_of(heights, [&](double z) { return low < z - tolerance && z + tolerance < high; });
    return crosses ? levelled(edge.bulge, std::abs(rise) / 4) : edge.bulge;
}

void cutAtHeights(std::vector<Vec3>& nodes, std::vector<MeshTriangle>& triangles, const std::vector<double>& heights) {
    // Of the mesh's size. Files hold single precision, or six digits.
    constexpr double roundingOfFile = 1e-6;
    SurfaceMesh mesh{std::move(nodes), std::move(triangles)};
    const Bounds bounds = mesh.bounds();
    const double tolerance = roundingOfFile * bounds.diagonal();
    snapToHeights(mesh.nodes, mesh.triangles, heights, tolerance);
    for (const double z : heights) {
        if (z <= bounds.low.z || z >= bounds.high.z)
            continue;
        slideNodesTo(z, heights, mesh);
        cutAtHeight(z, mesh);
    }
    for (MeshTriangle& triangle : mesh.triangles)
        for (int j = 0; j < 3; ++j)
            triangle.bulges[j] = bulgeWithinStratum(
                {mesh.nodes[triangle.nodes[edgeStart(j)]], mesh.nodes[triangle.nodes[edgeEnd(j)]], triangle.bulges[j]},
                heights, tolerance);
    snapToHeights(mesh.nodes, mesh.triangles, heights, tolerance);
    nodes = std::move(mesh.nodes);
    triangles = std::move(mesh.triangles);
}

} // namespace fw
