#pragma once

#include <array>

namespace fw {

/// Lagrange's weights at x for nodes at 0, 1, 2 and 3.
constexpr std::array<double, 4> cubicWeights(double x) {
    const double low = x * (x - 1);
    const double high = (x - 2) * (x - 3);
    return {(1 - x) * high * (1.0 / 6), x * high / 2, low * (3 - x) / 2, low * (x - 2) * (1.0 / 6)};
}

} // namespace fw
