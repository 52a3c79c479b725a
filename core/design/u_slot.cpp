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

/// The paper's ratios leave the loop of a suspended, covered or stacked patch too inductive. These are about where the
/// search ends for such patches: wider, with a narrower slot, and with the probe nearer to the slot's base.
USlot withRatiosOfLayers(double plainLength, bool isStacked) {
    const double length = (isStacked ? 1.08 : 0.92) * plainLength;
    return {(isStacked ? 1.4 : 1.65) * length,  length,         0.46 * length,
            (isStacked ? 0.71 : 0.74) * length, 0.085 * length, 0.14 * length,
            (isStacked ? 0.35 : 0.42) * length};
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

// The layers under the patch are capacitors in series. The charge at its edges and at the slot's also sees what lies
// within a height or so of the metal, on both sides: a layer of the thickness d there adds
// share (ε - 1) (1 - exp(-d / (reach h))) to the permittivity. The two constants are rough, and the search
// makes up for the rest.
USlotSpecification USlotSpecification::equivalentSlab() const {
    constexpr double share = 0.13;
    constexpr double reach = 0.3;
    USlotSpecification slab{frequency, permittivity, lossTangent, height(), probeRadius, bandwidth, boardMargin};
    const auto loading = [&](double own, double depth) {
        return share * (own - 1) * (1 - std::exp(-depth / (reach * height())));
    };
    if (spacer) {
        slab.permittivity = height() / (thickness / permittivity + spacer->thickness / spacer->permittivity);
        slab.permittivity += loading(permittivity, thickness) * spacer->thickness / height();
    }
    if (cover && !upper)
        slab.permittivity += loading(cover->permittivity, cover->thickness);
    return slab;
}

double USlotSpecification::wavelength() const {
    return speedOfLight / (frequency * std::sqrt(equivalentSlab().permittivity));
}

void USlotSpecification::check() const {
    checkDesignFrequency(frequency);
    require(permittivity >= 1 && permittivity <= 30, Message(FW_TR("The permittivity must lie between 1 and 30.")));
    require(lossTangent >= 0 && lossTangent <= 0.2, Message(FW_TR("The loss tangent must lie between 0 and 0.2.")));
    require(bandwidth >= 0.02 && bandwidth <= 0.6, Message(FW_TR("The bandwidth must lie between 2 and 60 %.")));
    const double longest = speedOfLight / frequency;
    const auto checkLayer = [&](const DesignLayer& layer, const char* complaint) {
        require(layer.thickness >= longest / 20000 && layer.thickness <= longest / 4,
                Message(complaint, formatQuantity(longest / 20000, "m", 3), formatQuantity(longest / 4, "m", 3)));
        require(layer.permittivity >= 1 && layer.permittivity <= 30,
                Message(FW_TR("The permittivity must lie between 1 and 30.")));
    };
    if (spacer) {
        checkLayer({permittivity, lossTangent, thickness}, FW_TR("The laminate must be between %1 and %2 thick."));
        checkLayer(*spacer, FW_TR("The spacer must be between %1 and %2 thick."));
    }
    if (cover)
        checkLayer(*cover, FW_TR("The cover must be between %1 and %2 thick."));
    if (upper) {
        checkLayer({permittivity, lossTangent, upper->thickness},
                   FW_TR("The laminate must be between %1 and %2 thick."));
        checkLayer(upper->spacer, FW_TR("The gap under the upper patch must lie between %1 and %2."));
    }
    require(height() >= wavelength() / 500 && height() <= wavelength() / 3,
            Message(FW_TR("The thickness must lie between %1 and %2 for this frequency and substrate. About %3 gives a "
                          "wide band."),
                    formatQuantity(wavelength() / 500, "m", 3), formatQuantity(wavelength() / 3, "m", 3),
                    formatQuantity(suggestedThickness(frequency, equivalentSlab().permittivity), "m", 3)));
    require(probeRadius >= wavelength() / 5000, Message(FW_TR("The probe is too thin. Check the unit of its radius.")));
    require(!boardMargin || (*boardMargin >= wavelength() / 50 && *boardMargin <= 2 * wavelength()),
            Message(FW_TR("The board must reach between %1 and %2 beyond the patch."),
                    formatQuantity(wavelength() / 50, "m", 3), formatQuantity(2 * wavelength(), "m", 3)));
}

double suggestedThickness(double frequency, double permittivity) {
    static constexpr std::array<std::array<double, 2>, 4> rule{{{1, 0.10}, {2.94, 0.12}, {4.5, 0.14}, {9.8, 0.18}}};
    return tidied(interpolate(rule, permittivity) * USlotSpecification{frequency, permittivity}.wavelength(), 3);
}

double suggestedSpacer(const USlotSpecification& specification, double permittivity) {
    USlotSpecification s = specification;
    // A laminate that is thick enough by itself still gets a spacer.
    const double least = s.thickness / 4;
    s.spacer = {permittivity, 0, least};
    // The permittivity follows the spacer only weakly, so this settles at once.
    for (int round = 0; round < 4; ++round)
        s.spacer->thickness =
            std::max(suggestedThickness(s.frequency, s.equivalentSlab().permittivity) - s.thickness, least);
    return tidied(s.spacer->thickness, 2);
}

double suggestedUpperSpacer(double frequency) {
    return tidied(0.06 * speedOfLight / frequency, 2);
}

double suggestedProbeRadius(const USlotSpecification& specification) {
    // In wavelengths: an N connector's pin at 2.4 GHz. A thinner one is too inductive over the length of a spacer.
    constexpr double overSpacer = 0.012;
    const double usual = suggestedProbeRadius(specification.frequency, specification.permittivity);
    return specification.spacer ? std::max(usual, tidied(overSpacer * speedOfLight / specification.frequency, 2))
                                : usual;
}

double suggestedMargin(const USlotSpecification& specification) {
    return tidied(2 * specification.height(), 2);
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
    const USlotSpecification slab = specification.equivalentSlab();
    USlot computed = method == USlotMethod::Second
                         ? byResonances(slab)
                         : USlot::ofWidth(method == USlotMethod::First ? widthByFit(slab) : widthByCavityModel(slab));
    if (method != USlotMethod::Second && (specification.spacer || specification.cover || specification.upper))
        computed = withRatiosOfLayers(computed.length, specification.upper.has_value());
    if (specification.upper) {
        // It resonates near the band's upper edge.
        computed.upperLength = 0.28 * speedOfLight / specification.frequency;
        computed.upperWidth = computed.upperLength;
    }
    USlotDesign design{computed, computed};
    makeRealisable(specification, design);
    return design;
}

} // namespace fw
