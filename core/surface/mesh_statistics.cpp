#include "surface/mesh_statistics.h"

#include "base/containers.h"
#include "numerics/quadrature.h"
#include "surface/wire_joints.h"

namespace fw {

MeshStatistics measureMesh(const SurfaceMesh& mesh) {
    const std::vector<Edge> edges = findEdges(mesh);
    MeshStatistics result{.unknowns = countUnknowns(edges), .shortestEdge = Bounds::far, .leastQuality = 1};
    double area = 0;
    for (const Triangle& shape : mesh.shapes()) {
        const auto& [a, b, c] = shape.corners();
        const std::array sides{length(b - a), length(c - b), length(a - c)};
        const double quality = 2 * std::sqrt(3.0) * length(cross(b - a, c - a)) /
                               std::inner_product(sides.begin(), sides.end(), sides.begin(), 0.0);
        result.curvedTriangles += shape.isFlat() ? 0 : 1;
        result.shortestEdge = std::min(result.shortestEdge, std::ranges::min(sides));
        result.longestEdge = std::max(result.longestEdge, std::ranges::max(sides));
        result.leastQuality = std::min(result.leastQuality, quality);
        result.meanQuality += quality * shape.area();
        area += shape.area();
    }
    result.meanQuality = area > 0 ? result.meanQuality / area : 1;
    for (int cell = countOf(mesh.triangles); cell < mesh.cells(); ++cell) {
        result.shortestEdge = std::min(result.shortestEdge, mesh.wireOf(cell).axis.span());
        result.longestEdge = std::max(result.longestEdge, mesh.wireOf(cell).axis.span());
    }
    // An edge within a slot is listed for both sides of its plane, and has one voltage.
    result.unknowns += static_cast<int>(std::ranges::count_if(edges,
                                                              [&](const Edge& edge) {
                                                                  return edge.wings.size() > 1 &&
                                                                         isInSlot(mesh, edge.wings.front()) &&
                                                                         isInSlot(mesh, edge.wings.back());
                                                              })) /
                       2;
    for (const WireJoint& joint : findWireJoints(mesh))
        result.unknowns += joint.unknowns();
    for (int region = 0; region < countOf(mesh.regions); ++region)
        result.volumes.push_back(region < mesh.outerRegions() ? 0 : enclosedVolume(mesh, region));
    result.junctions = groupJunctions(mesh, edges);
    return result;
}

// Gauss's theorem for the field (x, y, 0) / 2, to which infinite conductors add nothing.
double enclosedVolume(const SurfaceMesh& mesh, int region) {
    double volume = 0;
    for (int t = 0; t < countOf(mesh.triangles); ++t) {
        const double outward = (mesh.faceOf(t).back == region ? 1 : 0) - (mesh.faceOf(t).front == region ? 1 : 0);
        const Triangle shape = mesh.shapeOf(t);
        for (const TrianglePoint& point : triangleRule(4)) {
            const SurfacePoint here = shape.at({point.u, point.v});
            volume += outward * point.weight *
                      dot(Vec3{here.position.x, here.position.y, 0}, cross(here.alongU, here.alongV)) / 2;
        }
    }
    return volume;
}

} // namespace fw
