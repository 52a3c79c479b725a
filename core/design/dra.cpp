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
    const double wavelength = speedOfLight / s.frequency;
    require(s.airFilm == 0 || (s.airFilm >= wavelength / 25000 && s.airFilm <= wavelength / 100),
            Message(FW_TR("The film of air must be between %1 and %2 thick."),
                    formatQuantity(wavelength / 25000, "m", 3), formatQuantity(wavelength / 100, "m", 3)));
    require(s.airFilm == 0 || s.feed != DraFeed::Strip,
            Message(FW_TR("A strip is fed where it touches the ground, so it takes no film of air. Choose another "
                          "feed.")));
    if (!s.board)
        return;
    require(s.isOnStackup(), Message(FW_TR("This feed has no board. Choose a slot, a microstrip or a coplanar line.")));
    require(s.board->permittivity >= 1 && s.board->permittivity <= 13,
            Message(FW_TR("The board's permittivity must lie between 1 and 13.")));
    require(s.board->thickness >= wavelength / 1000 && s.board->thickness <= wavelength / 30,
            Message(FW_TR("The laminate must be between %1 and %2 thick."), formatQuantity(wavelength / 1000, "m", 3),
                    formatQuantity(wavelength / 30, "m", 3)));
}

/// The formulas are for a resonator on its ground. A gap of the thickness t and the permittivity ε' under it is a
/// capacitor in series with its vertical E, and raises the resonance by most · u / (u + half), with
/// u = t (ε / ε' - 1) / a. The constants come from solves of a cylinder with ε = 10.
void makeUpForGap(const DraSpecification& s, Dra& dra) {
    constexpr double most = 0.09;
    constexpr double half = 0.12;
    const DesignLayer board = s.boardOrUsual();
    double gap = s.airFilm * (s.permittivity - 1);
    if (s.feed == DraFeed::Microstrip)
        gap += board.thickness * std::max(s.permittivity / board.permittivity - 1, 0.0);
    const double growth = 1 + most * gap / (gap + half * dra.radius);
    for (double* length : {&dra.radius, &dra.height, &dra.topHeight})
        *length *= growth;
}

/// For 50 Ω, by Hammerstad's synthesis: that of a narrow strip below two heights, and else that of a wide one.
double microstripWidth(const DesignLayer& board) {
    const double e = board.permittivity;
    const double a = 50.0 / 60 * std::sqrt((e + 1) / 2) + (e - 1) / (e + 1) * (0.23 + 0.11 / e);
    if (const double narrow = 8 * std::exp(a) / (std::exp(2 * a) - 2); narrow < 2)
        return narrow * board.thickness;
    const double b = vacuumImpedance * pi / (100 * std::sqrt(e));
    return board.thickness * 2 / pi *
           (b - 1 - std::log(2 * b - 1) + (e - 1) / (2 * e) * (std::log(b - 1) + 0.39 - 0.61 / e));
}

/// For 50 Ω, by conformal mapping: Z = η₀ / (4 √ε_eff q(k)) with q = K(k) / K(k') and k = w / (w + 2g), and
/// ε_eff = 1 + (ε - 1) q(k₁) / (2 q(k)) with k₁ = sinh(πw / 4t) / sinh(π(w + 2g) / 4t), for a board with no ground.
double coplanarGap(const DesignLayer& board, double width) {
    const auto ratio = [](double k) { return std::comp_ellint_1(k) / std::comp_ellint_1(std::sqrt(1 - k * k)); };
    const auto stretched = [&](double span) { return std::sinh(pi * span / (4 * board.thickness)); };
    return bisect(width / 200, width, [&](double gap) {
        const double inAir = ratio(width / (width + 2 * gap));
        const double filling = ratio(stretched(width) / stretched(width + 2 * gap)) / (2 * inAir);
        return vacuumImpedance / (4 * std::sqrt(1 + (board.permittivity - 1) * filling) * inAir) < 50;
    });
}

void designLineFeed(const DraSpecification& s, double coupling, Dra& dra) {
    const double wavelength = speedOfLight / s.frequency;
    const DesignLayer board = s.boardOrUsual();
    dra.boardThickness = board.thickness;
    dra.lineWidth = microstripWidth(board);
    dra.slotLength = coupling * 0.36 * wavelength / std::sqrt((s.permittivity + board.permittivity) / 2);
    dra.slotWidth = dra.slotLength / 10;
    dra.stub = 0.15 * wavelength / std::sqrt(0.85 * board.permittivity);
    // A line port needs a uniform stretch that is clear of the resonator.
    dra.lineLength =
        s.isOnStackup() ? 1.5 * dra.radius + std::max(0.12 * wavelength, 9 * board.thickness) : 0.2 * wavelength;
    if (s.feed == DraFeed::Microstrip)
        dra.stub = 0.92 * dra.radius;
    if (s.feed == DraFeed::Coplanar) {
        dra.lineWidth = wavelength / 40;
        dra.lineGap = coplanarGap(board, dra.lineWidth);
        // Each arm lies in series with only one of the line's two gaps, and the stub runs under the ceramic.
        dra.slotLength *= 1.8;
        dra.stub = 0.19 * wavelength / std::sqrt((s.permittivity + board.permittivity) / 2);
    }
}

} // namespace

DesignLayer DraSpecification::boardOrUsual() const {
    return board.value_or(DesignLayer{Dra::boardPermittivity, 0, speedOfLight / frequency / 80});
}

Dra designDra(const DraSpecification& specification) {
    check(specification);
    Dra dra = resonatorOf(specification);
    makeUpForGap(specification, dra);
    // A denser resonator needs a weaker coupling.
    const double coupling = std::clamp(std::pow(10 / specification.permittivity, 0.2), 0.6, 1.1);
    dra.probeRadius =
        std::min(suggestedProbeRadius(specification.frequency, specification.permittivity), dra.radius / 14);
    dra.offset = specification.shape == DraShape::Hemisphere ? 0.55 : 0.62;
    dra.reach = std::min(coupling * (specification.shape == DraShape::Stacked ? 0.85 : 0.68), 0.9);
    dra.stripWidth = dra.radius / 8;
    designLineFeed(specification, coupling, dra);
    if (const std::optional<double>& size = specification.groundSize) {
        const double wavelength = speedOfLight / specification.frequency;
        const double least = std::max({3.2 * dra.radius, specification.feed == DraFeed::Slot ? 0.6 * wavelength : 0,
                                       specification.isOnStackup() ? 2.1 * dra.lineLength : 0});
        require(*size >= least && *size <= 4 * wavelength,
                Message(FW_TR("The ground's side must lie between %1 and %2."), formatQuantity(least, "m", 3),
                        formatQuantity(4 * wavelength, "m", 3)));
    }
    return dra;
}

double aimedBandwidth(const DraSpecification& specification, const Dra& dra) {
    return specification.bandwidth.value_or(0.9 / (std::sqrt(2.0) * dra.q));
}

} // namespace fw
