#pragma once

#include "model/grid.h"

#include <array>

namespace fw {

/// The fields on one plane of an FDTD grid, until they have died away.
struct PlaneFilm {
    PointGrid points;
    Grid times;
    /// By time, then point: E and η₀H.
    std::vector<float> values;
};

/// Where the bodies in a grid take up a port's power, for 1 W offered at one frequency.
struct Absorption {
    double frequency = 0;
    double watts = 0;
    /// Nodes of the grid, and the SAR at each in W/kg.
    PointGrid points;
    std::vector<float> sar;
    double peak = 0;
    Vec3 peakPosition;
    /// The most in any cube that holds 10 g; zero if the bodies weigh less.
    double peakOverTenGrams = 0;
};

/// What the grid of a hybrid study gives for one port.
struct GridResponse {
    /// Across x, y and z.
    std::array<PlaneFilm, 3> films;
    /// Its frequency is zero if no part in the grid has losses.
    Absorption absorption;

    /// Where the planes cross.
    Vec3 centre() const { return {films[0].points.x.first, films[1].points.y.first, films[2].points.z.first}; }
};

/// How a hybrid study went, at its worst port.
struct HybridReport {
    /// The frequencies of the last inverse transform.
    int samples = 0;
    /// Zero if there was nothing for a grid to do.
    double cell = 0;
    std::array<int, 3> cells{};
    int steps = 0;
    int passes = 0;
    /// Of the port current, in the last pass.
    double change = 0;
};

} // namespace fw
