#include "surface/facing_cells.h"

#include "base/containers.h"
#include "model/analysis/levels.h"
#include "numerics/compression/cluster_tree.h"

namespace fw {

std::vector<FacingCell> findFacingCells(const SurfaceMesh& mesh) {
    // About 18°, between the two normals and between either and the way across.
    constexpr double leastCosine = 0.95;
    constexpr int cellsInLeaf = 8;
    const std::vector<Triangle> shapes = mesh.shapes();
    std::vector<FacingCell> facing(shapes.size());
    if (shapes.empty())
        return facing;
    const auto boxRound = [](const Vec3& centre, double reach) {
        return Bounds{centre - Vec3{reach, reach, reach}, centre + Vec3{reach, reach, reach}};
    };
    std::vector<Bounds> boxes;
    std::vector<Vec3> normals;
    for (const Triangle& shape : shapes) {
        boxes.push_back(boxRound(shape.centre(), shape.radius()));
        normals.push_back(shape.at(referenceCentre).normal());
    }
    const ClusterTree tree(boxes, cellsInLeaf);
    const Levels levels(mesh.environment());
    for (int t = 0; t < countOf(shapes); ++t) {
        const Vec3 centre = shapes[t].at(referenceCentre).position;
        double nearest = thinLayerShare * shapes[t].radius();
        if (const double distance = 2 * std::abs(centre.z - levels.nearestConductor(centre.z));
            distance > 0 && distance < nearest && std::abs(normals[t].z) > leastCosine)
            facing[t] = {t, nearest = distance, true};
        for (const int other : tree.itemsNear(boxRound(centre, nearest))) {
            const Vec3 between = centre - shapes[other].centre();
            const bool isParted = levels.sectionAt(centre.z) != levels.sectionAt(shapes[other].centre().z) &&
                                  !mesh.faceOf(t).onGround && !mesh.faceOf(other).onGround;
            if (other == t || isParted || std::abs(dot(normals[t], normals[other])) < leastCosine ||
                length(between) > shapes[other].radius() + nearest ||
                std::ranges::find_first_of(mesh.triangles[t].nodes, mesh.triangles[other].nodes) !=
                    mesh.triangles[t].nodes.end())
                continue;
            const Vec3 across = shapes[other].closestTo(centre).position - centre;
            if (length(across) < nearest && std::abs(dot(across, normals[t])) > leastCosine * length(across))
                facing[t] = {other, nearest = length(across), false};
        }
    }
    return facing;
}

} // namespace fw
