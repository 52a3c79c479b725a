#pragma once

#include "mom/plane_wave.h"
#include "mom/point_rule.h"
#include "mom/slab_waves.h"

namespace fw {

/// The fields of a solution's currents in one region.
class Radiator {
public:
    struct Source {
        Triangle shape;
        Fluxes fluxes;
    };

    Radiator(std::vector<Source> sources, Material medium, bool mirrored, double frequency);
    Radiator(const Basis& basis, int region, std::span<const Complex> solution, double frequency);

    /// The θ and φ parts of r E exp(jkr), for the background:
    ///     -jk/4π ∫ (η₀J - r̂ × M) exp(jk r̂·r') dS',  and zero below a ground plane.
    std::array<Complex, 2> farField(const SphericalFrame& direction) const;

    /// In watts; zero unless the background is a slab.
    double surfaceWavePower() const;

    /// E = -jk₀μ L η₀J - K M  and  η₀H = K η₀J - jk₀ε L M,  at a point of the region that is not on a surface. Not in a
    /// slab.
    Fields nearField(const Vec3& point, PointRule& rule) const;

private:
    static CurrentPack sample(const Source& source, const RulePack& points);

    /// ∫ E·η₀J - η₀H·M with the slab's standing waves that run towards -û. Their decay across the slab is left out.
    std::array<Complex, 2> slabReactions(const Slab& slab, double along, const Vec3& direction) const;

    std::optional<Slab> m_slab;
    Material m_medium;
    double m_frequency;
    bool m_mirrored;
    std::vector<Source> m_sources;
    /// One for each source.
    std::vector<CurrentPack> m_packs;
};

} // namespace fw
