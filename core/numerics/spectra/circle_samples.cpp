#include "numerics/spectra/circle_samples.h"

#include "base/containers.h"

#include <cmath>

namespace fw {

int samplesOnCircle(double electricalRadius) {
    // Leaves 1e-6 of the field beyond L.
    constexpr double excessBandwidth = 5.5;
    // For small sources, where the asymptotic excess is too little.
    constexpr int spareHarmonics = 3;
    return 4 * static_cast<int>(
                   std::ceil((electricalRadius + excessBandwidth * std::cbrt(electricalRadius) + spareHarmonics) / 2));
}

Matrix circleWeights(int samples, std::span<const double> angles) {
    Matrix weights(samples, countOf(angles));
    for (int j = 0; j < countOf(angles); ++j) {
        for (int i = 0; i < samples; ++i) {
            const double half = std::remainder(angles[j] - 2 * pi * i / samples, 2 * pi) / 2;
            // The kernel is 0/0 at a sample, and equals its limit to rounding this close.
            constexpr double onSample = 1e-9;
            weights(i, j) = std::abs(half) < onSample ? 1 : std::sin(samples * half) / (samples * std::tan(half));
        }
    }
    return weights;
}

} // namespace fw
