#pragma once

#include "model/analysis/causal_material.h"
#include "model/stackup.h"

namespace fw {

/// A section of a stack-up at one real frequency. Impedances are over η₀.
struct LayeredMedium {
    struct Stratum {
        Medium medium;
        double bottom;
        double top;
    };

    LayeredMedium(const Stackup::Section& section, double frequency);

    /// As in Stackup::Section.
    int stratumAt(double z) const;
    /// jk₀.
    Complex laplace() const { return {0, wavenumber}; }
    Complex wavenumberIn(int stratum) const { return wavenumber * strata[stratum].medium.index(); }
    /// No pole or branch point of its spectra lies near the real axis beyond this. It is at least k₀.
    double largestWavenumber() const;
    LayeredMedium withPerfectWalls() const;

    /// k₀.
    double wavenumber;
    /// From the bottom up.
    std::vector<Stratum> strata;
    /// The surface impedances of the floor and the ceiling. Nothing at an open end.
    std::array<std::optional<Complex>, 2> walls;
};

/// Indices of a stratum's two faces, and of a section's walls.
inline constexpr int bottomFace = 0;
inline constexpr int topFace = 1;

/// Indices of the waves that have no H and no E along z.
inline constexpr int tmWave = 0;
inline constexpr int teWave = 1;

/// The responses of a transmission line: its voltage and current at z, for a unit source of current or of voltage at
/// z'. Michalski and Mosig write them as V_i, I_i, V_v and I_v.
struct LineResponse {
    Complex voltageByCurrent;
    Complex currentByCurrent;
    Complex voltageByVoltage;
    Complex currentByVoltage;

    LineResponse& operator+=(const LineResponse& other);
};

/// The TM and TE transmission lines of a layered medium (Michalski and Mosig, IEEE Trans. Antennas Propag., 1997), for
/// fields that vary as exp(-jκ û·r) along it. With s = jk₀, v̂ = ẑ × û, and η₀ taken into H and J,
///
///     E_t = û V_TM + v̂ V_TE,   H_t = v̂ I_TM - û I_TE,   E_z = -(jκ I_TM + J_z) / sε,   H_z = (jκ V_TE - M_z) / sμ,
///     dV/dz = -γZ I + v,       dI/dz = -γ V / Z + i,    γ² = κ² + s²εμ,   Z_TM = γ / sε,   Z_TE = sμ / γ,
///     i_TM = -J_u,   v_TM = jκ J_z / sε - M_v,   i_TE = -jκ M_z / sμ - J_v,   v_TE = M_u.
///
/// Every wave is taken from the face at which it starts, so nothing grows and any thickness is safe. κ must lie in the
/// first quadrant, and not on a branch point.
class LayeredLines {
public:
    /// Indexed by the observer's face and the source's.
    using FacePairs = std::array<std::array<Complex, 2>, 2>;

    /// The medium must outlive them.
    LayeredLines(const LayeredMedium& medium, Complex along);

    /// With γ = κ in two strata. The others keep the part of γ² that is loss, and with it their skin effect.
    LayeredLines(const LayeredMedium& medium, Complex along, const std::array<int, 2>& staticStrata);

    /// κ.
    Complex along() const { return m_along; }
    /// γ.
    Complex decay(int stratum) const { return m_strata[stratum].decay; }
    Complex impedance(int wave, int stratum) const { return m_strata[stratum].impedance[wave]; }
    /// Of the voltage, for a wave in a stratum that meets one of its faces, with all that lies beyond.
    Complex reflection(int wave, int stratum, int face) const { return m_strata[stratum].reflection[wave][face]; }

    /// φ = exp(-γ × the distance from each face), or zero for a face at infinity.
    std::array<Complex, 2> fromFaces(int stratum, double z) const;
    /// The c of  V_i = Σ c_ab φ_a(z) φ_b(z'). Within one stratum the direct wave Z exp(-γ |z - z'|) / 2 is not in it.
    FacePairs couplings(int wave, int observer, int source) const;
    /// Of those waves, from their products c_ab φ_a φ_b.
    LineResponse responseOf(int wave, int observer, int source, const FacePairs& waves) const;
    /// The same from their couplings, and the φ of the observer and the source.
    LineResponse responseOf(int wave, int observer, int source, FacePairs couplings, const std::array<Complex, 2>& here,
                            const std::array<Complex, 2>& there) const;
    /// Of the direct wave, at z - z' = `rise`. At zero, what jumps has its mean.
    LineResponse directResponse(int wave, int stratum, double rise) const;
    /// The whole response between two heights, each in the stratum that is given.
    LineResponse response(int wave, int observer, double z, int source, double sourceZ) const;

private:
    struct Stratum {
        Complex decay;
        /// exp(-γ × its thickness).
        Complex passage;
        std::array<Complex, 2> impedance;
        std::array<Complex, 2> admittance;
        /// By wave and face.
        FacePairs reflection;
    };

    /// From the decays.
    void complete();
    void findReflections(int wave, int face);

    const LayeredMedium& m_medium;
    Complex m_along;
    std::vector<Stratum> m_strata;
};

} // namespace fw
