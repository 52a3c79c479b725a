#pragma once

#include "base/constants.h"

#include <array>

// The impedances of lines of perfect sheets in vacuum, which conformal mapping gives exactly.
namespace fw::test {

/// K(k) / K(k').
inline double ellipticRatio(double k) {
    return std::comp_ellint_1(k) / std::comp_ellint_1(std::sqrt(1 - k * k));
}

/// Midway between two planes.
inline double striplineImpedance(double width, double spacing) {
    return vacuumImpedance / 4 / ellipticRatio(std::tanh(pi * width / (2 * spacing)));
}

/// Of the even and the odd mode (Cohn, IRE Trans. Microw. Theory Tech., 1955).
inline std::array<double, 2> coupledStriplineImpedances(double width, double gap, double spacing) {
    const double own = std::tanh(pi * width / (2 * spacing));
    const double both = std::tanh(pi * (width + gap) / (2 * spacing));
    return {vacuumImpedance / 4 / ellipticRatio(own * both), vacuumImpedance / 4 / ellipticRatio(own / both)};
}

/// The strip reaches a from the middle, and the grounds from b to c.
inline double coplanarImpedance(double a, double b, double c) {
    return vacuumImpedance / 4 / ellipticRatio(a / b * std::sqrt((c * c - b * b) / (c * c - a * a)));
}

} // namespace fw::test
