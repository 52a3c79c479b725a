#pragma once

#include "base/vec3.h"

#include <vector>

namespace fw {

/// Values in even steps, or in even ratios.
struct Grid {
    double first = 0;
    double last = 0;
    int count = 0;
    bool isGeometric = false;

    double operator[](int index) const {
        if (count < 2)
            return first;
        return isGeometric ? first * std::pow(last / first, index / (count - 1.0))
                           : first + (last - first) * index / (count - 1);
    }
    std::vector<double> values() const;
};

/// Directions, numbered with theta running fastest.
struct DirectionGrid {
    Grid theta;
    Grid phi;

    int count() const { return theta.count * phi.count; }
    double thetaAt(int index) const { return theta[index % theta.count]; }
    double phiAt(int index) const { return phi[index / theta.count]; }
    SphericalFrame operator[](int index) const { return {thetaAt(index), phiAt(index)}; }
};

/// Points, numbered with x running fastest.
struct PointGrid {
    Grid x;
    Grid y;
    Grid z;
    /// The three are r, θ and φ instead.
    bool isSpherical = false;

    int count() const { return x.count * y.count * z.count; }
    Vec3 operator[](int index) const {
        const Vec3 point{x[index % x.count], y[index / x.count % y.count], z[index / x.count / y.count]};
        return isSpherical ? point.x * SphericalFrame(point.y, point.z).radial : point;
    }
    std::vector<Vec3> points() const;
};

} // namespace fw
