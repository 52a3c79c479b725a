#include "surface/surface_mesh.h"

#include "base/containers.h"
#include "model/stackup.h"

namespace fw {

FaceType Face::type() const {
    if (!metal)
        return FaceType::Dielectric;
    if (front == insideConductor || back == insideConductor)
        return FaceType::SolidConductor;
    return front == back ? FaceType::Sheet : FaceType::SheetOnInterface;
}

void flip(MeshTriangle& triangle) {
    std::swap(triangle.nodes[1], triangle.nodes[2]);
    std::swap(triangle.bulges[1], triangle.bulges[2]);
}

Material SurfaceMesh::materialAt(int region, double z) const {
    return isSection(region) ? environment().stackup->sections()[region].materialAt(z) : regions[region].material;
}

bool SurfaceMesh::isUnbounded(int region) const {
    return isSection(region) || (region == backgroundRegion ? environment().radiates() : region == lowerRegion);
}

Triangle SurfaceMesh::shapeOf(int triangle) const {
    const MeshTriangle& t = triangles[triangle];
    return Triangle({nodes[t.nodes[0]], nodes[t.nodes[1]], nodes[t.nodes[2]]}, t.bulges);
}

std::vector<Triangle> SurfaceMesh::shapes() const {
    std::vector<Triangle> result;
    result.reserve(triangles.size());
    for (int t = 0; t < countOf(triangles); ++t)
        result.push_back(shapeOf(t));
    return result;
}

WireSegment SurfaceMesh::wireOf(int cell) const {
    const MeshSegment& segment = segmentOf(cell);
    return {{nodes[segment.nodes[0]], nodes[segment.nodes[1]], segment.bulge}, segment.radius};
}

std::pair<int, SurfacePoint> SurfaceMesh::nearestPlace(const Vec3& point,
                                                       const std::function<bool(int)>& counts) const {
    std::pair<int, SurfacePoint> nearest(none, {});
    for (int cell = 0; cell < cells(); ++cell) {
        if (!counts(cell))
            continue;
        const SurfacePoint place =
            isWire(cell) ? wireOf(cell).at(wireOf(cell).axis.closestTo(point)) : shapeOf(cell).closestTo(point);
        if (nearest.first == none || length(place.position - point) < length(nearest.second.position - point))
            nearest = {cell, place};
    }
    return nearest;
}

Bounds SurfaceMesh::bounds() const {
    Bounds box;
    for (const Vec3& node : nodes)
        box.add(node);
    return box;
}

void SurfaceMesh::removeUnusedNodes() {
    std::vector<int> renumbered(nodes.size(), none);
    std::vector<Vec3> kept;
    for (MeshTriangle& triangle : triangles) {
        for (int& node : triangle.nodes) {
            if (renumbered[node] == none) {
                renumbered[node] = countOf(kept);
                kept.push_back(nodes[node]);
            }
            node = renumbered[node];
        }
    }
    nodes = std::move(kept);
}

void SurfaceMesh::sortAlongLongestAxis() {
    const int axis = bounds().longestAxis();
    std::ranges::stable_sort(triangles, {}, [&](const MeshTriangle& triangle) {
        return nodes[triangle.nodes[0]][axis] + nodes[triangle.nodes[1]][axis] + nodes[triangle.nodes[2]][axis];
    });
}

void snapToHeight(std::vector<Vec3>& nodes, std::vector<MeshTriangle>& triangles, double z, double tolerance) {
    for (Vec3& node : nodes)
        node.z = std::abs(node.z - z) < tolerance ? z : node.z;
    for (MeshTriangle& triangle : triangles)
        for (Vec3& bulge : triangle.bulges)
            bulge.z = std::abs(bulge.z) < tolerance ? 0 : bulge.z;
}

void snapToGround(std::vector<Vec3>& nodes, std::vector<MeshTriangle>& triangles, double tolerance) {
    snapToHeight(nodes, triangles, 0, tolerance);
}

} // namespace fw
