#pragma once

#include "model/flat_models.h"

// Lengths are in cells.
namespace fw {

/// A weight that is given by its integral up to evenly spaced places.
struct Weight {
    double first = 0;
    double step = 1;
    std::vector<double> integral;

    double last() const { return first + step * static_cast<double>(integral.size() - 1); }
    double between(double from, double to) const;
};

/// The mean over one cell.
const Weight& cellWeight();

/// What a scheme takes from a scaling function φ and its dual ψ, with ∫ φ(x) ψ(x - d) dx = δ_d. Everything follows
/// from their refinement masks. Yee's scheme has Haar's function, and the two (2,4) schemes weigh materials as
/// Deslauriers and Dubuc's does.
struct ScalingIntegrals {
    /// a(ν) = -d/dx ∫ φ(y + x) ψ(y) dy at x = ν + 1/2. An endless series is cut after 16 terms, and the last is set so
    /// that Σ (2ν + 1) a(ν) = 1 still holds.
    std::vector<double> connections;
    /// (φ(x) ψ(x - d) + ψ(x) φ(x - d)) / 2 for d = 0, 1, ..., and their sum over all d. The symmetric part is as
    /// accurate as the product itself, and keeps the energy. Empty where the dual is δ, whose matrix is diagonal.
    std::vector<Weight> overlaps;
    Weight rowSum;
    /// φ ψ, centred on its node. δ would move each interface to the middle of its cell, so φ alone stands for φ δ.
    Weight diagonal;
};

const ScalingIntegrals& scalingIntegrals(Scheme scheme);

} // namespace fw
