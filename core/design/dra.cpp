#include "design/dra.h"

#include "base/constants.h"
#include "base/text.h"
#include "numerics/bisection.h"

#include <algorithm>

namespace fw {
namespace {

/// As high as its radius.
Dra cylinderOf(double permittivity, double k) {
    constexpr double half = 0.5;
    const double radius = 6.324 / std::sqrt(permittivity + 2) * (0.27 + 0.36 * half + 0.02 * half * half) / k;
    return {.radius = radius,
            .height = radius,
            .q = 0.01007 * std::pow(permittivity, 1.3) * (1 + 100 * std::exp(-2.05 * (half - 1.0 / 80)))};
}

/// With its image it is a cube of the side d. The field has half a wave along two sides, and along the third
/// κ tan(κd/2) = √((ε - 1) k² - κ²).
Dra blockOf(double permittivity, double k) {
    const auto squaredSize = [&](double phase) { return (2 * pi * pi + phase * phase) / permittivity; };
    const double root = bisect(0.0, pi, [&](double phase) {
        return std::pow(phase / std::cos(phase / 2), 2) < (permittivity - 1) * squaredSize(phase);
    });
    const double half = std::sqrt(squaredSize(root)) / k / 2;
    return {.radius = half, .height = half, .q = cylinderOf(permittivity, k).q};
}

Dra resonatorOf(const DraSpecification& s) {
    const double k = vacuumWavenumber(s.frequency);
    const double e = s.permittivity;
    switch (s.shape) {
    case DraShape::Rectangular:
        return blockOf(e, k);
    case DraShape::Hemisphere: {
        const double radius = 2.8316 * std::pow(e, -0.47829) / k;
        return {.radius = radius, .height = radius, .q = 0.08 + e * (0.796 + e * (0.01226 - 3e-5 * e))};
    }
    case DraShape::Ring: {
        // A hole across E counts twice its area.
        constexpr double hole = 0.25;
        Dra ring = cylinderOf(std::lerp(e, 1, 2 * hole * hole), k);
        ring.hole = hole;
        return ring;
    }
    case DraShape::Stacked: {
        constexpr double topShare = 0.3;
        Dra stack = cylinderOf(std::lerp(e, s.upperPermittivity(), topShare), k);
        stack.topHeight = topShare * stack.height;
        stack.height -= stack.topHeight;
        return stack;
    }
    default:
        return cylinderOf(e, k);
    }
}

void check(const DraSpecification& s) {
    checkDesignFrequency(s.frequency);
    require(s.permittivity >= 4 && s.permittivity <= 100,
            Message(FW_TR("The permittivity must lie between 4 and 100.")));
    require(s.upperPermittivity() >= 1.5 && s.upperPermittivity() <= 100,
            Message(FW_TR("The upper disc's permittivity must lie between 1.5 and 100.")));
    require(s.lossTangent >= 0 && s.lossTangent <= 0.2, Message(FW_TR("The loss tangent must lie between 0 and 0.2.")));
    require(!s.bandwidth || (*s.bandwidth >= 0.001 && *s.bandwidth <= 0.6),
            Message(FW_TR("The bandwidth must lie between 0.1 and 60 %.")));
}

} // namespace

Dra designDra(const DraSpecification& specification) {
    check(specification);
    Dra dra = resonatorOf(specification);
    const double wavelength = speedOfLight / specification.frequency;
    if (const std::optional<double>& size = specification.groundSize) {
        const double least = std::max(3.2 * dra.radius, specification.feed == DraFeed::Slot ? 0.6 * wavelength : 0);
        require(*size >= least && *size <= 4 * wavelength,
                Message(FW_TR("The ground's side must lie between %1 and %2."), formatQuantity(least, "m", 3),
                        formatQuantity(4 * wavelength, "m", 3)));
    }
    // A denser resonator needs a weaker coupling.
    const double coupling = std::clamp(std::pow(10 / specification.permittivity, 0.2), 0.6, 1.1);
    dra.probeRadius =
        std::min(suggestedProbeRadius(specification.frequency, specification.permittivity), dra.radius / 14);
    dra.offset = specification.shape == DraShape::Hemisphere ? 0.55 : 0.62;
    dra.reach = std::min(coupling * (specification.shape == DraShape::Stacked ? 0.85 : 0.68), 0.9);
    dra.stripWidth = dra.radius / 8;

    constexpr double board = Dra::boardPermittivity;
    dra.boardThickness = wavelength / 80;
    // Hammerstad's synthesis of a wide strip, for 50 Ω.
    const double b = vacuumImpedance * pi / (100 * std::sqrt(board));
    dra.lineWidth = dra.boardThickness * 2 / pi *
                    (b - 1 - std::log(2 * b - 1) + (board - 1) / (2 * board) * (std::log(b - 1) + 0.39 - 0.61 / board));
    dra.slotLength = coupling * 0.36 * wavelength / std::sqrt((specification.permittivity + board) / 2);
    dra.slotWidth = dra.slotLength / 10;
    dra.stub = 0.15 * wavelength / std::sqrt(0.85 * board);
    return dra;
}

double aimedBandwidth(const DraSpecification& specification, const Dra& dra) {
    return specification.bandwidth.value_or(0.9 / (std::sqrt(2.0) * dra.q));
}

} // namespace fw
