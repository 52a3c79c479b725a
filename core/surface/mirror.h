#pragma once

#include "surface/surface_mesh.h"

namespace fw {

/// The plane on which one coordinate has a given value.
struct MirrorPlane {
    int axis;
    double position;

    Vec3 turned(Vec3 direction) const {
        direction[axis] = -direction[axis];
        return direction;
    }
    Vec3 imageOf(Vec3 point) const {
        point[axis] = 2 * position - point[axis];
        return point;
    }
};

/// The face that is another's mirror image. It is `reversed` if its back is the image of the other's front.
struct FaceTwin {
    int face;
    bool reversed;
};

struct MirrorSymmetry {
    MirrorPlane plane;
    /// Points within this distance of the plane lie in it.
    double tolerance;
    /// By face.
    std::vector<FaceTwin> twins;
};

/// Drops the triangles on the upper side of the plane, and puts its mirror image behind each of the others. None may
/// cross the plane.
void mirrorLowerHalf(const MirrorSymmetry& symmetry, std::vector<Vec3>& nodes, std::vector<MeshTriangle>& triangles);

/// The symmetry that a mesh was mirrored by, if each odd triangle is the image of the one before it.
std::optional<MirrorSymmetry> findMirroring(const SurfaceMesh& mesh);

} // namespace fw
