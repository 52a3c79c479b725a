#pragma once

#include "base/constants.h"

namespace fw {

/// H₀⁽²⁾(x) for x > 0, to 1e-9.
Complex hankel0(double x);

/// w(z) = exp(-z²) erfc(-jz).
Complex faddeeva(Complex z);

/// Ai + j Bi and its derivative, at -x for x > 0.
struct AiryWave {
    Complex value;
    Complex slope;
};
AiryWave airyWave(double x);

} // namespace fw
