#pragma once

#include "surface/surface_mesh.h"

namespace fw {

/// The ends of segments that meet at a node.
struct WireJoint {
    struct End {
        int cell;
        /// See WireSegment.
        int edge;
    };

    Vec3 position;
    std::vector<End> ends;
    bool isOnGround = false;
    bool isAttached = false;

    /// The ground and a conducting face take any current. Elsewhere the currents sum to zero.
    int unknowns() const { return static_cast<int>(ends.size()) - (isOnGround || isAttached ? 0 : 1); }
};

/// But for those in a grid.
std::vector<WireJoint> findWireJoints(const SurfaceMesh& mesh);

void halveSegments(SurfaceMesh& mesh);

} // namespace fw
