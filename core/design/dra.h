#pragma once

#include "design/specification.h"

#include <array>
#include <optional>

// First designs of dielectric resonator antennas, in their lowest broadside mode. All values are SI.
namespace fw {

enum class DraShape { Cylinder, Rectangular, Hemisphere, Ring, Stacked };
/// The first three are on the ground plane, and the others on a stack-up. A slot's line has only a strip of laminate,
/// and an aperture's a whole board.
enum class DraFeed { Probe, Strip, Slot, Aperture, Microstrip, Coplanar };
inline constexpr std::array<const char*, 5> draShapeNames{"cylinder", "rectangular", "hemisphere", "ring", "stacked"};
inline constexpr std::array<const char*, 3> draFeedNames{"probe", "strip", "slot"};
/// With the feeds on a stack-up.
inline constexpr std::array<const char*, 6> allDraFeedNames{draFeedNames[0], draFeedNames[1], draFeedNames[2],
                                                            "aperture",      "microstrip",    "coplanar"};

struct DraSpecification {
    double frequency = 0;
    double permittivity = 10;
    double lossTangent = 0;
    DraShape shape = DraShape::Cylinder;
    DraFeed feed = DraFeed::Probe;
    /// The side of a square ground; none for the infinite one.
    std::optional<double> groundSize;
    /// The width of the band over its centre; by default one that the resonator's Q allows.
    std::optional<double> bandwidth;
    /// Of a stack's upper disc; by default half the lower one's.
    std::optional<double> topPermittivity;
    /// Of a feed on a stack-up; by default a thin one of Dra::boardPermittivity.
    std::optional<DesignLayer> board;
    /// The thickness of the air under the resonator.
    double airFilm = 0;

    bool isOnStackup() const { return feed >= DraFeed::Aperture; }
    DesignLayer boardOrUsual() const;
    double upperPermittivity() const { return topPermittivity.value_or(std::max(permittivity / 2, 2.0)); }
};

/// Places and lengths of the feed are shares, so that it stays on the resonator whatever size that is given.
struct Dra {
    /// The radius, or half the side of a square block.
    double radius;
    double height;
    /// A ring's inner radius over its outer one.
    double hole = 0;
    /// Of a stack's upper disc.
    double topHeight = 0;
    /// The radiation Q, as estimated.
    double q = 0;

    double probeRadius = 0;
    /// The probe's distance from the axis, over the radius.
    double offset = 0;
    /// How far up the probe or the strip reaches, over the room that it has.
    double reach = 0;
    double stripWidth = 0;

    double slotLength = 0;
    double slotWidth = 0;
    /// Of the line beyond the resonator's axis.
    double stub = 0;
    /// The 50 Ω line and its board.
    double lineWidth = 0;
    double boardThickness = 0;
    static constexpr double boardPermittivity = 2.2;
    /// From the port to the resonator's axis.
    double lineLength = 0;
    /// On each side of a coplanar line.
    double lineGap = 0;
};

/// From closed forms: the fits of Kishk, Glisson and Kajfez for the cylinder's HEM11 mode and the dielectric waveguide
/// model for the block (both in Mongia and Bhartia, Int. J. Microw. Millim.-Wave Comput.-Aided Eng., 1994), and
/// Petosa's fit for the hemisphere's TE111. Rings and stacks are cylinders of a mean permittivity. They put the
/// resonance within a few per cent for permittivities from 6 to 100. Throws InputError.
Dra designDra(const DraSpecification& specification);

/// The specified one, or else nine tenths of the 1 / (√2 Q) that a single resonance gives at a VSWR of 2.
double aimedBandwidth(const DraSpecification& specification, const Dra& dra);

} // namespace fw
