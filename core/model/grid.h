#pragma once

#include "base/vec3.h"

#include <vector>

namespace fw {

/// Evenly spaced values.
struct Grid {
    double first = 0;
    double last = 0;
    int count = 0;

    double operator[](int index) const { return count < 2 ? first : first + (last - first) * index / (count - 1); }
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

    int count() const { return x.count * y.count * z.count; }
    Vec3 operator[](int index) const {
        return {x[index % x.count], y[index / x.count % y.count], z[index / x.count / y.count]};
    }
    std::vector<Vec3> points() const;
};

} // namespace fw
