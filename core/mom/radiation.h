#pragma once

#include "mom/plane_wave.h"
#include "mom/point_rule.h"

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

    /// E = -jk₀μ L η₀J - K M  and  η₀H = K η₀J - jk₀ε L M,  at a point of the region that is not on a surface.
    Fields nearField(const Vec3& point, PointRule& rule) const;

private:
    static CurrentPack sample(const Source& source, const RulePack& points);

    Material m_medium;
    double m_frequency;
    bool m_mirrored;
    std::vector<Source> m_sources;
    /// One for each source.
    std::vector<CurrentPack> m_packs;
};

} // namespace fw
