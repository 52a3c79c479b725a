#pragma once

#include "mom/environments/stackup/graded_axis.h"
#include "mom/environments/stackup/sommerfeld.h"
#include "mom/integrals/power_sums.h"

namespace fw {

/// What the tables for some observers share: the horizontal distances, and the lines at the nodes of their integrals.
struct FieldSpectra {
    /// The layers must outlive it. `nearest` bounds the distance from an observer to a source from below.
    FieldSpectra(const LayeredMedium& layers, double leastDistance, double greatestDistance,
                 const SommerfeldRule::Extent& extent);

    const LayeredMedium& medium;
    GradedAxis distances;
    SommerfeldRule rule;
    std::vector<LayeredLines> lines;
};

/// The fields at one height z of point sources between two heights z' of one stratum. With the symbols of LayeredLines,
/// e and h for TM and TE, q = div J, the horizontal offset ρ from the source, and S₀ and S₁ for the integrals of
/// SommerfeldRule over 2π, an electric current has
///
///     E_t = -S₀[Vʰ_i] J_t - ρ S₁[((Vᵉ_i - Vʰ_i) q + sμ' (Vᵉ_v - Vʰ_v) J_z) / κ²],
///     E_z = -S₀[Iᵉ_i q + sμ' Iᵉ_v J_z] / sε,
///     H_t = -ẑ × (S₀[Iʰ_i] J_t + ρ S₁[((Iᵉ_i - Iʰ_i) q + sμ' (Iᵉ_v - Iʰ_v) J_z) / κ²]),
///     H_z = -S₁[Vʰ_i] (ẑ × ρ)·J / sμ,
///
/// and a magnetic one the dual. No kernel is more singular than 1/R², and a current that crosses an interface or ends
/// on a wall leaves no charge there. The kernels are tabulated over ρ and z', to about 1e-3.
class FieldTable {
public:
    struct Sources {
        int stratum;
        double bottom;
        double top;
        /// By kind of current.
        std::array<bool, 2> hasCurrent;
    };

    FieldTable() = default;
    /// The spectra must outlive it. No source may be closer to an observer than `nearest`.
    FieldTable(const FieldSpectra& spectra, double z, const Sources& sources, double nearest);

    /// Adds E and η₀H at an observer of that height.
    void addFields(std::span<const CurrentPoint> sources, const Vec3& observer, Fields& sum) const;

private:
    const GradedAxis* m_distances = nullptr;
    /// The sources' heights, in one part or in two that meet at the observers'.
    std::vector<GradedAxis> m_heights;
    /// The kinds of current that it holds.
    std::vector<int> m_kinds;
    /// By order: a column for each distance, with the kernels of each height and kind.
    std::array<Matrix, 2> m_values;
};

} // namespace fw
