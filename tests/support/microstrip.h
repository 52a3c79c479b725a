#pragma once

#include "base/constants.h"

namespace fw::test {

struct QuasiStaticLine {
    double impedance;
    double permittivity;
};

/// The formulas of Hammerstad and Jensen (IEEE MTT-S Digest, 1980) for a thin strip, u times as wide as it is high.
inline QuasiStaticLine hammerstadJensen(double permittivity, double u) {
    const double a = 1 + std::log((std::pow(u, 4) + std::pow(u / 52, 2)) / (std::pow(u, 4) + 0.432)) / 49 +
                     std::log(1 + std::pow(u / 18.1, 3)) / 18.7;
    const double b = 0.564 * std::pow((permittivity - 0.9) / (permittivity + 3), 0.053);
    const double effective = (permittivity + 1) / 2 + (permittivity - 1) / 2 * std::pow(1 + 10 / u, -a * b);
    const double f = 6 + (2 * pi - 6) * std::exp(-std::pow(30.666 / u, 0.7528));
    return {vacuumImpedance / (2 * pi * std::sqrt(effective)) * std::log(f / u + std::sqrt(1 + 4 / (u * u))),
            effective};
}

/// Their impedance in air, with their allowance for the strip's thickness.
inline double thickMicrostripImpedance(double width, double height, double thickness) {
    const double u = width / height;
    const double t = thickness / height;
    return hammerstadJensen(1, u + t / pi *
                                       std::log(1 + 4 * std::exp(1) / t * std::pow(std::tanh(std::sqrt(6.517 * u)), 2)))
        .impedance;
}

} // namespace fw::test
