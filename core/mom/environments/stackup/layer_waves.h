#pragma once

#include "mom/environments/stackup/layered_medium.h"

namespace fw {

/// The same strata and walls without their losses.
LayeredMedium withoutLosses(LayeredMedium medium);

/// A TM and a TE field that need no sources in a layered medium. They run as exp(-jκ û·r) along it, with a real κ and
/// any horizontal û, and stand across it. LayeredLines has the symbols.
class LayerWaves {
public:
    /// One of the two at a height: V, I, and E_z for TM or η₀H_z for TE.
    struct Values {
        Complex voltage;
        Complex current;
        Complex upright;
    };

    /// What a plane wave from the angle θ makes, with all its reflections: TM if its E is along θ, and TE if along φ.
    /// û points away from where it comes from. It has the power density of 1 V/m in vacuum, and no phase at the origin
    /// if its half-space reached there. That must have no losses.
    static LayerWaves ofPlaneWave(const LayeredMedium& medium, double theta);

    /// All that a medium without losses guides, by falling κ for TM and then for TE. Each holds only one of the two,
    /// and is so scaled that currents launch the watts  ∫ |∫ E·η₀J - η₀H·M|² dφ  in it, over all directions û.
    static std::vector<LayerWaves> guidedBy(const LayeredMedium& medium);

    /// κ.
    double along() const { return m_along; }
    /// By wave.
    std::array<Values, 2> at(double z) const;

private:
    struct Stratum {
        double top;
        Complex decay;
        /// Where the wave that rises and the one that falls have their amplitudes.
        std::array<double, 2> starts;
        /// By wave: the voltages of those two, the admittance, and the factor from I to E_z or from V to η₀H_z.
        LayeredLines::FacePairs amplitudes{};
        std::array<Complex, 2> admittance;
        std::array<Complex, 2> uprightFactor;
    };

    /// Without amplitudes.
    LayerWaves(const LayeredMedium& medium, const LayeredLines& lines, double along);
    static LayerWaves ofPole(const LayeredMedium& medium, int wave, double along);
    /// ∫ |η₀H|² / ε dz for TM, and ∫ |E|² / μ dz for TE.
    double normOf(const LayeredMedium& medium, int wave) const;

    double m_along;
    std::vector<Stratum> m_strata;
};

} // namespace fw
