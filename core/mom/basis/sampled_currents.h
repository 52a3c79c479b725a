#pragma once

#include "model/stackup.h"
#include "mom/basis/basis.h"
#include "mom/integrals/point_rule.h"

#include <variant>

namespace fw {

/// A triangle or a piece of wire, with its currents.
struct CurrentCell {
    std::variant<Triangle, WireSegment> shape;
    Fluxes fluxes;
};

std::vector<CellFluxes> fluxesIn(const Basis& basis, int region, std::span<const Complex> solution);

/// For the field of a wire at a point that is close to it.
SinhRule ruleAlong(const WireSegment& wire, const Vec3& point);

/// A solution's currents in one region as packs of point sources, and the fields that these have in an unbounded
/// medium. An environment makes its own fields from them. Images in a perfect ground are the second half of each list.
class SampledCurrents {
public:
    SampledCurrents(const SurfaceMesh& mesh, std::span<const CellFluxes> sources, Material medium, bool withImages,
                    double frequency);
    /// In layers, which only their environment's fields take into account.
    SampledCurrents(const SurfaceMesh& mesh, std::span<const CellFluxes> sources, Stackup::Section section,
                    double frequency);
    /// Point sources in vacuum, for their far field only.
    SampledCurrents(std::vector<CurrentPack> packs, double frequency);

    const Material& medium() const { return m_medium; }
    double frequency() const { return m_frequency; }
    bool hasImages() const { return m_hasImages; }
    const std::optional<Stackup::Section>& section() const { return m_section; }
    std::vector<CurrentCell> cells() const;
    /// Of the groups' centres.
    Bounds bounds() const;

    /// With as few points as the far field needs.
    std::span<const CurrentPack> farPacks() const { return m_farPacks; }
    /// The θ and φ parts of  r E exp(jkr) = -jk/4π ∫ (η₀J - r̂ × M) exp(jk r̂·r') dS'  over some of those.
    std::array<Complex, 2> farField(std::span<const CurrentPack> packs, const SphericalFrame& direction) const;

    /// A group is a triangle, or up to two segments that meet.
    std::size_t groups() const { return m_groups.size(); }
    const Vec3& centreOf(std::size_t group) const { return m_groups[group].centre; }
    /// E = -jk₀μ L η₀J - K M  and  η₀H = K η₀J - jk₀ε L M  of the groups from `first` up to `end`, at a point that is
    /// not on a surface. kernels.h has L and K.
    Fields nearField(std::size_t first, std::size_t end, const Vec3& point, PointRule& rule) const;

private:
    struct Group {
        std::optional<std::pair<Triangle, Fluxes>> triangle;
        std::vector<std::pair<WireSegment, Fluxes>> wires;
        Vec3 centre;
        /// From the centre, within which the pack's points are too few.
        double reach = 0;
    };

    void addGroups(const SurfaceMesh& mesh, std::span<const CellFluxes> sources, bool images);

    Material m_medium;
    double m_frequency;
    bool m_hasImages = false;
    std::optional<Stackup::Section> m_section;
    std::vector<Group> m_groups;
    /// One for each group.
    std::vector<CurrentPack> m_packs;
    std::vector<CurrentPack> m_farPacks;
};

} // namespace fw
