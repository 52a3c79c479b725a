#include "mesh/mesh_repair.h"

#include "base/containers.h"
#include "surface/region_locator.h"

#include <map>
#include <set>

namespace fw {
namespace {

using EdgeMap = std::map<std::pair<int, int>, std::vector<int>>;

EdgeMap mapEdges(const OwnedMesh& mesh) {
    EdgeMap trianglesAt;
    for (int t = 0; t < countOf(mesh.triangles); ++t)
        for (int j = 0; j < 3; ++j)
            trianglesAt[std::minmax(mesh.triangles[t].nodes[edgeStart(j)], mesh.triangles[t].nodes[edgeEnd(j)])]
                .push_back(t);
    return trianglesAt;
}

/// Returns how many were joined to another.
int joinNodes(OwnedMesh& mesh, double tolerance) {
    using Box = std::array<double, 3>;
    const auto boxOf = [&](const Vec3& point) {
        const Vec3 place = point / (64 * tolerance);
        return Box{std::round(place.x), std::round(place.y), std::round(place.z)};
    };
    std::map<Box, std::vector<int>> kept;
    std::vector<int> twinOf(mesh.nodes.size(), none);
    int joined = 0;
    const auto findTwin = [&](int node) {
        const Vec3 point = mesh.nodes[node];
        std::set<Box> near;
        for (const double x : {-tolerance, tolerance})
            for (const double y : {-tolerance, tolerance})
                for (const double z : {-tolerance, tolerance})
                    near.insert(boxOf(point + Vec3{x, y, z}));
        for (const Box& box : near)
            if (const auto found = kept.find(box); found != kept.end())
                for (const int other : found->second)
                    if (length(mesh.nodes[other] - point) <= tolerance)
                        return ++joined, other;
        return kept[boxOf(point)].emplace_back(node);
    };
    for (MeshTriangle& triangle : mesh.triangles)
        for (int& node : triangle.nodes)
            node = twinOf[node] = twinOf[node] == none ? findTwin(node) : twinOf[node];
    return joined;
}

/// A triangle whose corners lie in a line only fills a T-joint. It goes, and its middle corner splits the neighbour.
void resolveFlatTriangles(OwnedMesh& mesh, double tolerance) {
    const auto middleOf = [&](const MeshTriangle& triangle) {
        for (int j = 0; j < 3; ++j) {
            const Vec3& point = mesh.nodes[triangle.nodes[j]];
            if (length(closestOnSegment(point, mesh.nodes[triangle.nodes[(j + 1) % 3]],
                                        mesh.nodes[triangle.nodes[(j + 2) % 3]]) -
                       point) < tolerance / 2)
                return j;
        }
        return none;
    };
    const auto isFlat = [&](const MeshTriangle& triangle) { return middleOf(triangle) != none; };
    for (int pass = 0; pass < 8 && std::ranges::any_of(mesh.triangles, isFlat); ++pass) {
        EdgeMap trianglesAt = mapEdges(mesh);
        std::vector<bool> isTouched(mesh.triangles.size());
        for (int t = 0; t < countOf(mesh.triangles); ++t) {
            const std::array nodes = mesh.triangles[t].nodes;
            const int j = middleOf(mesh.triangles[t]);
            if (j == none)
                continue;
            const std::vector<int>& sharing = trianglesAt[std::minmax(nodes[(j + 1) % 3], nodes[(j + 2) % 3])];
            if (sharing.size() != 2 || isTouched[sharing[0]] || isTouched[sharing[1]])
                continue;
            const MeshTriangle neighbour = mesh.triangles[sharing[0] + sharing[1] - t];
            for (const int half : {0, 1}) {
                isTouched[sharing[half]] = true;
                std::ranges::replace((mesh.triangles[sharing[half]] = neighbour).nodes, nodes[(j + 1 + half) % 3],
                                     nodes[j]);
            }
        }
        std::erase_if(mesh.triangles,
                      [](const MeshTriangle& own) { return std::set(own.nodes.begin(), own.nodes.end()).size() < 3; });
    }
    std::erase_if(mesh.triangles, isFlat);
}

bool runsFrom(const MeshTriangle& triangle, int start, int end) {
    const auto corner = std::ranges::find(triangle.nodes, start) - triangle.nodes.begin();
    return triangle.nodes[(corner + 1) % 3] == end;
}

/// Numbers the connected surfaces as faces, orients each alike, and returns whether each is closed.
std::vector<bool> separateSurfaces(OwnedMesh& mesh, bool groundCloses) {
    EdgeMap trianglesAt = mapEdges(mesh);
    for (MeshTriangle& triangle : mesh.triangles)
        triangle.face = none;
    std::vector<bool> closed;
    for (int seed = 0; seed < countOf(mesh.triangles); ++seed) {
        if (mesh.triangles[seed].face != none)
            continue;
        const int face = mesh.triangles[seed].face = countOf(closed);
        closed.push_back(true);
        for (std::vector<int> pending{seed}; !pending.empty();) {
            const int t = pending.back();
            pending.pop_back();
            for (int j = 0; j < 3; ++j) {
                const int start = mesh.triangles[t].nodes[edgeStart(j)];
                const int end = mesh.triangles[t].nodes[edgeEnd(j)];
                const std::vector<int>& sharing = trianglesAt[std::minmax(start, end)];
                closed[face] =
                    closed[face] && (sharing.size() == 2 || (sharing.size() == 1 && groundCloses &&
                                                             mesh.nodes[start].z == 0 && mesh.nodes[end].z == 0));
                for (const int other : sharing) {
                    MeshTriangle& neighbour = mesh.triangles[other];
                    if (neighbour.face != none)
                        continue;
                    neighbour.face = face;
                    if (runsFrom(neighbour, start, end))
                        flip(neighbour);
                    pending.push_back(other);
                }
            }
        }
    }
    return closed;
}

/// Turns each closed surface outward. Measured from the ground plane, the volume needs no floor.
void orientOutward(OwnedMesh& mesh, int faces) {
    std::vector<double> volumes(faces);
    for (const MeshTriangle& triangle : mesh.triangles) {
        const Vec3& a = mesh.nodes[triangle.nodes[0]];
        const Vec3& b = mesh.nodes[triangle.nodes[1]];
        const Vec3& c = mesh.nodes[triangle.nodes[2]];
        volumes[triangle.face] += (a.z + b.z + c.z) * cross(b - a, c - a).z;
    }
    for (MeshTriangle& triangle : mesh.triangles)
        if (volumes[triangle.face] < 0)
            flip(triangle);
}

/// For each surface, whether an odd number of closed ones surround it.
std::vector<bool> findEnclosed(const OwnedMesh& mesh, const std::vector<bool>& closed) {
    std::vector<SurfaceMesh> surfaces(closed.size(), SurfaceMesh{.faces = {{backgroundRegion, 1}}});
    for (const MeshTriangle& triangle : mesh.triangles) {
        SurfaceMesh& surface = surfaces[triangle.face];
        const int first = countOf(surface.nodes);
        for (const int node : triangle.nodes)
            surface.nodes.push_back(mesh.nodes[node]);
        surface.triangles.push_back({{first, first + 1, first + 2}, 0, triangle.bulges});
    }
    std::vector<bool> enclosed(closed.size());
    for (int outer = 0; outer < countOf(closed); ++outer) {
        const Bounds bounds = surfaces[outer].bounds();
        std::optional<RegionLocator> locator;
        for (int inner = 0; closed[outer] && inner < countOf(closed); ++inner) {
            if (inner == outer || bounds.distanceTo(surfaces[inner].nodes[0]) > 0)
                continue;
            if (!locator)
                locator.emplace(surfaces[outer]);
            if (locator->locate(surfaces[inner].shapeOf(0).centre()).region != backgroundRegion)
                enclosed[inner] = !enclosed[inner];
        }
    }
    return enclosed;
}

} // namespace

void weld(OwnedMesh& mesh, std::vector<Message>& repairs) {
    const double tolerance = std::max(1e-6 * SurfaceMesh{mesh.nodes}.bounds().diagonal(), 1e-30);
    if (const int joined = joinNodes(mesh, tolerance); joined > 0)
        repairs.emplace_back(FW_TR("%1 repeated vertices were joined."), joined);
    const std::size_t before = mesh.triangles.size();
    std::set<std::array<int, 3>> seen;
    std::erase_if(mesh.triangles, [&](const MeshTriangle& triangle) {
        std::array<int, 3> nodes = triangle.nodes;
        std::ranges::sort(nodes);
        return nodes[0] == nodes[1] || nodes[1] == nodes[2] || !seen.insert(nodes).second;
    });
    resolveFlatTriangles(mesh, tolerance);
    if (mesh.triangles.size() < before)
        repairs.emplace_back(FW_TR("%1 triangles were repeated or had no area, and were dropped."),
                             before - mesh.triangles.size());
}

std::vector<Shell> separateShells(OwnedMesh& mesh, bool groundCloses, std::vector<Message>& repairs) {
    const std::vector<MeshTriangle> before = mesh.triangles;
    const std::vector<bool> closed = separateSurfaces(mesh, groundCloses);
    orientOutward(mesh, countOf(closed));
    std::vector<std::array<int, 2>> ways(closed.size());
    for (std::size_t t = 0; t < before.size(); ++t)
        ++ways[mesh.triangles[t].face][mesh.triangles[t].nodes == before[t].nodes ? 0 : 1];
    int turned = 0;
    const std::vector<bool> enclosed = findEnclosed(mesh, closed);
    std::vector<Shell> shells;
    for (std::size_t face = 0; face < closed.size(); ++face) {
        turned += std::ranges::min(ways[face]);
        shells.push_back({closed[face], enclosed[face]});
    }
    if (turned > 0)
        repairs.emplace_back(FW_TR("%1 triangles faced the other way than their neighbours, and were turned."), turned);
    return shells;
}

} // namespace fw
