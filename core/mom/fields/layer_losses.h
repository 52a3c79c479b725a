#pragma once

#include "mom/basis/basis.h"

namespace fw {

struct LayeredMedium;

/// Gives layeredReactionPower() for a solution. It comes from whoever holds the kernel.
using ReactionMeter = std::function<double(int region, const LayeredMedium& medium, std::span<const Complex> unknowns)>;

/// In watts.
struct LayerLosses {
    double inMedia = 0;
    /// In infinite planes and conducting half-spaces.
    double inWalls = 0;
};

/// Whether a region whose Green's function is that of layers keeps some of the power that its currents deliver.
bool hasLayerLosses(const SurfaceMesh& mesh);

/// What those regions absorb. If the currents of a section deliver the power R to its layers, of which W leaves as far
/// fields and surface waves, and R₀ and W₀ are the same without any losses, it is
///
///     (R - R₀) + (W₀ - W):
///
/// what the losses add to the reaction, and what they take from the waves on their way out. So the power balance holds
/// only if R₀, from the tables and the matrix's rules, equals W₀, from plane waves and poles. A body absorbs its R, as
/// in absorbedInRegions(). The walls' part is what perfect ones would save. Each reaction costs about a fill.
LayerLosses layerLosses(const Basis& basis, std::span<const Complex> solution, double frequency,
                        const ReactionMeter& meter);

} // namespace fw
