#pragma once

#include "base/arc.h"
#include "surface/triangle.h"

namespace fw {

/// A piece of thin wire, with a current that is uniform round it and linear along it. It stands in for a triangle with
/// two edges: flux 0 leaves through its last end, and flux 1 through its first.
struct WireSegment {
    Arc axis;
    double wireRadius;

    /// On the axis, with v running once round the wire. So the Jacobian and the functions 0 and 1 are those of its
    /// skin.
    SurfacePoint at(double t) const {
        const Vec3 along = axis.slope(t);
        return {{t, 0}, axis.at(t), along, 2 * pi * wireRadius * perpendicularTo(along)};
    }
    Vec3 centre() const { return axis.at(0.5); }
    /// Of a ball round centre() that holds the axis.
    double radius() const { return axis.span() / 2; }
    WireSegment mirroredInGround() const {
        return {{mirrored(axis.from), mirrored(axis.to), mirrored(axis.bulge)}, wireRadius};
    }
};

/// The flux that leaves a segment through its first end (0) or its last (1).
constexpr int edgeAtEnd(int end) {
    return 1 - end;
}

} // namespace fw
