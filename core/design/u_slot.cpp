#include "design/u_slot.h"

#include "base/constants.h"
#include "base/error.h"
#include "base/text.h"
#include "design/variation.h"

#include <algorithm>
#include <array>
#include <span>

namespace fw {
namespace {

/// Straight lines through rows of an argument and a value, held level beyond them.
double interpolate(std::span<const std::array<double, 2>> rows, double x) {
    const auto above =
        std::ranges::lower_bound(rows.begin() + 1, rows.end() - 1, x, {}, [](const auto& row) { return row[0]; });
    const auto& [x0, y0] = above[-1];
    const auto& [x1, y1] = above[0];
    return std::lerp(y0, y1, std::clamp((x - x0) / (x1 - x0), 0.0, 1.0));
}

/// Of a strip. The paper's two methods differ in the `factor`.
double effectivePermittivity(const USlotSpecification& s, double width, double factor) {
    return (s.permittivity + 1) / 2 + (s.permittivity - 1) / (2 * std::sqrt(1 + factor * s.thickness / width));
}

/// 2ΔL, by which both fringes lengthen a patch.
double fringes(const USlotSpecification& s, double width, double effective) {
    const double ratio = width / s.thickness;
    return 0.824 * s.thickness * (effective + 0.3) * (ratio + 0.262) / ((effective - 0.258) * (ratio + 0.813));
}

/// Method I: W/h = C₂u² + C₁u + C₀ with u = h√ε/λ, which for one substrate is the paper's quadratic in frequency. The
/// paper does not give its coefficients. These are our own, from tools/fit_u_slot.cpp, for u from 0.08 to 0.18. Beyond
/// that W keeps its ratio to the wavelength.
double widthByFit(const USlotSpecification& s) {
    // ε, C₂, C₁, C₀.
    static constexpr std::array<std::array<double, 4>, 7> fits{{
        {1, 350.4, -129.6, 14.53},
        {1.5, 379.6, -141.6, 16.02},
        {2.2, 360.6, -136.9, 16.01},
        {3, 372.2, -139.1, 16.18},
        {4.5, 356.2, -137.9, 16.32},
        {6.15, 381.7, -146.3, 16.99},
        {10.2, 374.5, -146.7, 17.26},
    }};
    const double u = std::clamp(s.thickness / s.wavelength(), 0.08, 0.18);
    std::vector<std::array<double, 2>> ratios;
    for (const auto& [permittivity, c2, c1, c0] : fits)
        ratios.push_back({permittivity, (c2 * u + c1) * u + c0});
    return interpolate(ratios, s.permittivity) * u * s.wavelength();
}

/// Method III: a plain patch of W = 1.5 L is made shorter or longer, until the frequency lies between its resonances
/// by Hammerstad's formula and by James's.
double widthByCavityModel(const USlotSpecification& s) {
    const double h = s.thickness;
    const double e = s.permittivity;
    double width = 0;
    for (int twentieths = 25, last = 0; twentieths > 1 && twentieths < 200; twentieths += last) {
        const double trial = s.frequency * twentieths / 20;
        const double length = speedOfLight / (2 * trial * std::sqrt(e));
        width = 1.5 * length;
        const double effective = effectivePermittivity(s, width, 10);
        const double hammerstad = speedOfLight / (2 * (length + fringes(s, width, effective)) * std::sqrt(e));
        const double extension =
            h / length *
            (0.882 + 0.164 * (e - 1) / (e * e) + (e + 1) / (pi * e) * (0.758 + std::log(1.88 + length / h)));
        const double james =
            trial * e / ((1 + extension) * std::sqrt(effectivePermittivity(s, length, 10) * effective));
        const int step = s.frequency < std::min(hammerstad, james)   ? -1
                         : s.frequency > std::max(hammerstad, james) ? 1
                                                                     : 0;
        if (step == 0 || step == -last)
            break;
        last = step;
    }
    return width;
}

/// Method II, of Weigand, Huff, Pan and Bernhard as the paper gives it, with (Ls - t) / W = 0.4: three resonances are
/// put at the band's edges and its centre.
USlot byResonances(const USlotSpecification& s) {
    const double wavelength = speedOfLight / s.frequency;
    USlot shape{.width = 0.75 * s.wavelength(), .gap = wavelength / 60};
    const double effective = effectivePermittivity(s, shape.width, 12);
    const double resonant = wavelength / (2 * std::sqrt(effective));
    shape.length = resonant - fringes(s, shape.width, effective);
    shape.slotWidth = 2 * resonant / (1 - s.bandwidth / 2) - 2 * (resonant - shape.gap);
    const double arm = std::max(0.4 * shape.width, 0.75 * shape.slotWidth);
    shape.slotLength = arm + shape.gap;
    const double tongue = shape.slotWidth - 2 * shape.gap;
    const double ofTongue = effectivePermittivity(s, tongue, 12);
    shape.base = shape.length - shape.gap + fringes(s, tongue, ofTongue) -
                 (wavelength / (1 + s.bandwidth / 2) - 2 * arm - shape.slotWidth) / std::sqrt(ofTongue);
    shape.feed = shape.length / 2;
    return shape;
}

/// Moves each dimension no further than it must to leave metal round the slot and the probe.
void makeRealisable(const USlotSpecification& s, USlotDesign& design) {
    USlot& shape = design.shape;
    const auto confine = [&](double& value, const char* symbol, double low, double high) {
        const double nearest = std::max(low, std::min(value, high));
        if (std::abs(nearest - value) > 1e-9 * shape.width)
            design.warnings.emplace_back(
                FW_TR("The formulas give %1 = %2, which cannot be made. The nearest that works is %3."), symbol,
                formatQuantity(value, "m", 3), formatQuantity(nearest, "m", 3));
        value = nearest;
    };
    const double rim = s.wavelength() / 50;
    const double clear = 1.5 * s.probeRadius;
    confine(shape.length, "L", s.wavelength() / 5, shape.length);
    confine(shape.gap, "t", 0, shape.length / 5);
    confine(shape.slotWidth, "Ws", 2 * (shape.gap + clear), shape.width - 2 * rim);
    confine(shape.base, "b", rim, shape.length / 3);
    confine(shape.slotLength, "Ls", 2 * shape.gap, shape.length - shape.base - rim);
    confine(shape.feed, "F", shape.base + shape.gap + clear, shape.length - clear);
    if (!shape.fits(s.probeRadius))
        throw InputError(Message(FW_TR("A probe of radius %1 does not fit in this patch. Take a thinner one."),
                                 formatQuantity(s.probeRadius, "m", 3)));
}

} // namespace

double USlotSpecification::wavelength() const {
    return speedOfLight / (frequency * std::sqrt(permittivity));
}

void USlotSpecification::check() const {
    checkDesignFrequency(frequency);
    require(permittivity >= 1 && permittivity <= 30, Message(FW_TR("The permittivity must lie between 1 and 30.")));
    require(lossTangent >= 0 && lossTangent <= 0.2, Message(FW_TR("The loss tangent must lie between 0 and 0.2.")));
    require(bandwidth >= 0.02 && bandwidth <= 0.6, Message(FW_TR("The bandwidth must lie between 2 and 60 %.")));
    require(thickness >= wavelength() / 500 && thickness <= wavelength() / 3,
            Message(FW_TR("The thickness must lie between %1 and %2 for this frequency and substrate. About %3 gives a "
                          "wide band."),
                    formatQuantity(wavelength() / 500, "m", 3), formatQuantity(wavelength() / 3, "m", 3),
                    formatQuantity(suggestedThickness(frequency, permittivity), "m", 3)));
    require(probeRadius >= wavelength() / 5000, Message(FW_TR("The probe is too thin. Check the unit of its radius.")));
    require(!boardMargin || (*boardMargin >= wavelength() / 50 && *boardMargin <= 2 * wavelength()),
            Message(FW_TR("The board must reach between %1 and %2 beyond the patch."),
                    formatQuantity(wavelength() / 50, "m", 3), formatQuantity(2 * wavelength(), "m", 3)));
}

double suggestedThickness(double frequency, double permittivity) {
    static constexpr std::array<std::array<double, 2>, 4> rule{{{1, 0.10}, {2.94, 0.12}, {4.5, 0.14}, {9.8, 0.18}}};
    return tidied(interpolate(rule, permittivity) * USlotSpecification{frequency, permittivity}.wavelength(), 3);
}

bool USlot::fits(double probeRadius) const {
    const double spare = 0.01 * length;
    const double clear = 1.2 * probeRadius;
    return gap > spare && base > spare && tips() > spare && slotLength > gap + spare && slotWidth < width - 2 * spare &&
           slotWidth > 2 * (gap + clear) && feed > base + gap + clear && feed < length - clear;
}

USlot USlot::ofWidth(double width) {
    const double length = width / 1.385;
    const double slotLength = length / 1.445;
    const double slotWidth = 0.778 * slotLength;
    return {width, length, slotWidth, slotLength, 0.144 * slotWidth, (length - slotLength) / 2, length / 2};
}

USlotDesign designUSlot(const USlotSpecification& specification, USlotMethod method) {
    specification.check();
    const USlot computed = method == USlotMethod::Second
                               ? byResonances(specification)
                               : USlot::ofWidth(method == USlotMethod::First ? widthByFit(specification)
                                                                             : widthByCavityModel(specification));
    USlotDesign design{computed, computed};
    makeRealisable(specification, design);
    return design;
}

} // namespace fw
