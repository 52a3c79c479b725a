#pragma once

#include "mom/environments/stackup/layer_waves.h"
#include "mom/integrals/kernels.h"

namespace fw {

/// The waves that currents in a layered medium send away: into its half-spaces, and along its layers. By reciprocity,
/// each follows from the reaction  ∫ E·η₀J - η₀H·M  with the LayerWaves that come the opposite way.
class LayeredRadiation {
public:
    /// The sources must outlive it. `isClear` tells, by face, whether an open end has a far field.
    LayeredRadiation(LayeredMedium medium, std::span<const CurrentPack> sources, const std::array<bool, 2>& isClear);

    /// The θ and φ parts of  r E exp(jkr) √(η₀/η),  for each φ on the cone θ. The root makes the square an intensity in
    /// any half-space. They are zero where there is no far field.
    std::vector<Complex> farFields(double theta, std::span<const double> phis) const;

    // The squares of each of these lists add up to its power in watts. A list is as long at any frequency up to
    // `headroom` times this one, unless a wave sets in.

    /// The far fields at the points of a rule that follows them to the horizon and round a critical angle.
    std::vector<Complex> radiatedAmplitudes(double headroom) const;
    /// Those of the medium without its losses. There are none if it would damp them within a few wavelengths.
    std::vector<Complex> guidedAmplitudes(double headroom) const;

private:
    /// For the TM and the TE wave, towards each φ, from which the waves come.
    std::vector<Complex> reactions(const LayerWaves& waves, std::span<const double> phis) const;
    /// Enough to integrate the power of a wave with that κ.
    std::vector<double> directionsFor(double along) const;
    double indexBeyond(int face) const;

    LayeredMedium m_medium;
    std::span<const CurrentPack> m_sources;
    std::array<bool, 2> m_isClear;
    Bounds m_bounds;
};

} // namespace fw
