#pragma once

#include "base/constants.h"

namespace fw {

/// A step takes a value v to keep · v + gain · d, where d is a difference of the other field over one cell.
struct UpdateFactors {
    float keep = 0;
    float gain = 0;

    /// For ε ∂E/∂t + (σ/ε₀) E = c curl η₀H, or its magnetic like, with the loss taken halfway through the step.
    /// `loss` is σ Δt / ε₀, and infinite in metal; `courant` is c Δt over the cell.
    static UpdateFactors ofMedium(double constant, double loss, double courant) {
        const double damping = loss / (2 * constant);
        return std::isinf(damping) ? UpdateFactors()
                                   : UpdateFactors{static_cast<float>((1 - damping) / (1 + damping)),
                                                   static_cast<float>(courant / (constant * (1 + damping)))};
    }

    /// For the memory of a convolutional PML, which is added to d. The stretch is 1 + σ / (α + jω). σ grows as the
    /// cube of the depth, which is 1 at the wall, and α falls to zero there. `lowCycles` is α Δt / 2π at the surface.
    static UpdateFactors ofAbsorber(double depth, double courant, double lowCycles) {
        const double sigma = 2.6 * courant * std::pow(depth, 3);
        const double alpha = 2 * pi * lowCycles * (1 - depth);
        const double keep = std::exp(-sigma - alpha);
        return {static_cast<float>(keep), sigma > 0 ? static_cast<float>(sigma / (sigma + alpha) * (keep - 1)) : 0};
    }
};

} // namespace fw
