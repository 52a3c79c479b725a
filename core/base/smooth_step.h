#pragma once

#include "base/constants.h"

namespace fw {

/// Rises from 0 at x = 0 to 1 at x = 1, with two continuous derivatives.
inline double smoothStep(double x) {
    return x >= 1 ? 1 : x <= 0 ? 0 : x - std::sin(2 * pi * x) / (2 * pi);
}

} // namespace fw
