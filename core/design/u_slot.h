#pragma once

#include "design/specification.h"

#include <optional>

// First designs of U-slot patches, after Natarajan and Chatterjee (ACES Journal, 2005). All values are SI.
namespace fw {

struct USlotSpecification {
    double frequency = 0;
    double permittivity = 1;
    double lossTangent = 0;
    double thickness = 0;
    double probeRadius = 0;
    /// The width of the band over its centre.
    double bandwidth = 0.25;
    /// How far a finite board reaches beyond the patch; none for an infinite one.
    std::optional<double> boardMargin;
    /// Air or foam between the ground and the substrate.
    std::optional<DesignLayer> spacer;
    /// On top of all else.
    std::optional<DesignLayer> cover;
    /// A second patch lies on a sheet of the substrate's material, which air or foam holds over the first.
    struct UpperBoard {
        DesignLayer spacer;
        double thickness;
    };
    std::optional<UpperBoard> upper;

    /// Of the slotted patch over the ground.
    double height() const { return thickness + (spacer ? spacer->thickness : 0); }
    /// The single bare substrate on which a patch has about the same size.
    USlotSpecification equivalentSlab() const;
    /// In that substrate.
    double wavelength() const;
    /// Throws InputError if no patch suits it.
    void check() const;
};

/// The paper's rule: h√ε/λ is 0.10 in air, and 0.12, 0.14 and 0.18 at permittivities of 2.94, 4.5 and 9.8.
double suggestedThickness(double frequency, double permittivity);
/// Under the specification's substrate, such that the two together follow that rule.
double suggestedSpacer(const USlotSpecification& specification, double permittivity);
/// Between two stacked patches.
double suggestedUpperSpacer(double frequency);
/// Thicker than the usual one where it crosses a spacer.
double suggestedProbeRadius(const USlotSpecification& specification);
/// Of a finite board beyond the patch.
double suggestedMargin(const USlotSpecification& specification);
/// That of the paper's laminates, or none in air.
inline double usualLossTangent(double permittivity) {
    return permittivity > 1 ? 0.002 : 0;
}

/// The patch is `width` along x and `length` along y. The slot opens towards +y, and is measured on its outside.
struct USlot {
    double width;
    double length;
    double slotWidth;
    double slotLength;
    double gap;
    /// From the patch's lower edge to the slot, b, and to the probe, F.
    double base;
    double feed;
    /// Of a plain patch above it, if there is one.
    double upperWidth = 0;
    double upperLength = 0;

    /// From the slot's tips to the upper edge, a.
    double tips() const { return length - base - slotLength; }
    /// Whether the slot lies within the patch, and the probe on the tongue or above it, with some metal to spare.
    bool fits(double probeRadius) const;
    /// With the paper's fixed ratios.
    static USlot ofWidth(double width);
};

enum class USlotMethod { First, Second, Third };

struct USlotDesign {
    USlot shape;
    /// What the method's formulas gave. It differs from the shape if it cannot be made.
    USlot computed;
    /// Which dimensions had to be changed.
    std::vector<Message> warnings;
};

/// Throws InputError.
USlotDesign designUSlot(const USlotSpecification& specification, USlotMethod method);

} // namespace fw
