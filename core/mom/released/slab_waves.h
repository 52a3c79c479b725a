#pragma once

#include "mom/released/slab_green.h"

// In a slab, a wave that runs as exp(jκ û·r) along the ground stands across it. With k_z² = k² - κ² and v̂ = ẑ × û,
//     TM:  E = û sin(k_z z) + ẑ (jκ / k_z) cos(k_z z),        TE:  E = v̂ sin(k_z z).
// Pairs of values are for TM and TE, which a plane wave's θ and φ polarisations excite.
namespace fw {

/// k_z, which is kept from zero.
Complex verticalWavenumber(const Slab& slab, double along);

/// The amplitudes that a plane wave of 1 V/m from the angle θ gives these waves.
std::array<Complex, 2> transmission(const Slab& slab, double cosTheta);

/// A wave that the slab guides.
struct SurfaceWave {
    bool isTe;
    /// κ.
    double wavenumber;
    /// Currents launch the watts  weight · ∫ |∫ E·η₀J - η₀H·M|² dφ  over all directions û.
    double weight;
};
/// Those of the slab without its losses.
std::vector<SurfaceWave> surfaceWaves(const Slab& slab);

} // namespace fw
