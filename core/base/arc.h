#pragma once

#include "base/vec3.h"

namespace fw {

/// A straight or parabolic piece of a line:  r(t) = from + t (to - from) + 4t (1 - t) bulge,  for t from 0 to 1.
struct Arc {
    Vec3 from;
    Vec3 to;
    Vec3 bulge;

    Vec3 at(double t) const { return from + t * (to - from) + 4 * t * (1 - t) * bulge; }
    /// dr/dt.
    Vec3 slope(double t) const { return to - from + (4 - 8 * t) * bulge; }
    Arc between(double first, double last) const {
        return {at(first), at(last), (last - first) * (last - first) * bulge};
    }
    /// By Simpson's rule.
    double span() const { return (length(slope(0)) + 4 * length(slope(0.5)) + length(slope(1))) / 6; }

    /// The t of the nearest point.
    double closestTo(const Vec3& point) const {
        double t = 0.5;
        for (int step = 0; step < (bulge == Vec3{} ? 1 : 5); ++step)
            t = std::clamp(t + dot(point - at(t), slope(t)) / dot(slope(t), slope(t)), 0.0, 1.0);
        return t;
    }

    friend bool operator==(const Arc&, const Arc&) = default;
};

} // namespace fw
