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

    /// In the substrate.
    double wavelength() const;
    /// Throws InputError if no patch suits it.
    void check() const;
};

/// The paper's rule: h√ε/λ is 0.10 in air, and 0.12, 0.14 and 0.18 at permittivities of 2.94, 4.5 and 9.8.
double suggestedThickness(double frequency, double permittivity);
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
