#include "mesh/remesher.h"

#include "base/containers.h"
#include "mesh/face_mesher.h"

#include <gmsh.h>

namespace fw {
namespace {

constexpr double crease = 35 * degree;

void addToGmsh(const OwnedMesh& facets, double unit) {
    std::vector<std::size_t> tags;
    std::vector<double> coordinates;
    std::vector<std::size_t> corners;
    std::vector<bool> isAdded(facets.nodes.size());
    for (const MeshTriangle& triangle : facets.triangles) {
        for (const int node : triangle.nodes) {
            corners.push_back(node + 1);
            if (isAdded[node])
                continue;
            isAdded[node] = true;
            tags.push_back(node + 1);
            for (int axis = 0; axis < 3; ++axis)
                coordinates.push_back(facets.nodes[node][axis] / unit);
        }
    }
    const int surface = gmsh::model::addDiscreteEntity(2);
    gmsh::model::mesh::addNodes(2, surface, tags, coordinates);
    gmsh::model::mesh::addElementsByType(surface, 2, {}, corners);
}

/// Where the facets turn gently the surface is curved, and a triangle may span the plan's angle of it.
std::vector<SizeSource> curvatureSources(const OwnedMesh& facets, const FacePlan& plan) {
    std::vector<SizeSource> sources;
    std::map<std::pair<int, int>, std::pair<Vec3, double>> seen;
    for (const MeshTriangle& triangle : facets.triangles) {
        const Vec3& corner = facets.nodes[triangle.nodes[0]];
        const Vec3 normal = cross(facets.nodes[triangle.nodes[1]] - corner, facets.nodes[triangle.nodes[2]] - corner);
        for (int j = 0; j < 3; ++j) {
            const int start = triangle.nodes[edgeStart(j)];
            const int end = triangle.nodes[edgeEnd(j)];
            const Vec3 along = facets.nodes[end] - facets.nodes[start];
            const double height = length(normal) / length(along);
            const auto [entry, isNew] = seen.try_emplace(std::minmax(start, end), normalized(normal), height);
            const double turn = std::acos(std::min(dot(entry->second.first, normalized(normal)), 1.0));
            const double size =
                std::max(plan.curvatureAngle * (height + entry->second.second) / 2 / (turn + 1e-12), plan.size / 12);
            if (isNew || turn > crease || size >= plan.size)
                continue;
            for (int steps = 1 + static_cast<int>(length(along) / size), step = 0; step < steps; ++step)
                sources.push_back({facets.nodes[start] + (step + 0.5) / steps * along, size});
        }
    }
    return sources;
}

} // namespace

std::optional<OwnedMesh> remesh(const OwnedMesh& facets, const FacePlan& plan, bool curved) {
    // Gmsh's tolerances suit sizes near one.
    const double unit = plan.size;
    const SizeField sizes(curvatureSources(facets, plan), sizeGrowth);
    GmshSession session;
    addToGmsh(facets, unit);
    gmsh::model::mesh::classifySurfaces(crease, true, true, crease);
    gmsh::model::mesh::createGeometry();
    if (!GmshSession::firstError().empty())
        return std::nullopt;
    GmshSession::generate([&](int, int, const Vec3& point) { return sizes.at(point, plan.size); }, unit, curved);
    OwnedMesh mesh{session.readNodes(unit)};
    EdgeBulges bulges;
    for (const GmshElement& element : session.elements(2, -1)) {
        for (int i = 0; i < 3; ++i)
            bulges.try_emplace(std::minmax(element.corners[i], element.corners[(i + 1) % 3]), element.bulges[i]);
        mesh.triangles.push_back({element.corners});
    }
    applyBulges(mesh, bulges);
    return std::abs(areaOf(mesh) / areaOf(facets) - 1) < 0.03 ? std::optional(mesh) : std::nullopt;
}

} // namespace fw
