#pragma once

#include "model/flat_models.h"

namespace fw {

/// A guided mode of a symmetric slab with E along it, for the real parts of the permittivities. The field is
/// cos(κy - mπ/2) in the core and falls as exp(-γ|y|) outside, and travels as exp(-jβx).
struct SlabMode {
    double halfWidth;
    int order;
    double kappa;
    double gamma;
    double beta;

    double at(double y) const;
};

/// Solves κw = mπ + 2 atan(γ/κ). Nothing, if the mode is cut off.
std::optional<SlabMode> slabMode(const GuideRoute& route, double frequency);

/// π over the difference in β of a coupler's even and odd modes, which solve
/// κw = mπ + atan(γ/κ) + atan(γT/κ) with T = tanh(γg/2) and coth(γg/2), for the gap g. Nothing, if one is cut off.
std::optional<double> exactCouplingLength(const GuideRoute& route, double frequency);

} // namespace fw
