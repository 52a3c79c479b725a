#pragma once

#include "mom/basis/basis.h"

#include <optional>

namespace fw {

/// At the distance r from a sharp edge of metal, round which space opens by the angle φ, the current along the edge
/// grows as r^(ν - 1) with ν = π / φ (Meixner, IEEE Trans. Antennas Propag., 1972). A row of triangles carries only its
/// mean, and so misses part of the loss however fine it is. Over the row, the mean of J² exceeds the square of the mean
/// by the factor
///
///     ν² / (2ν - 1)  on a solid,  and  ¼ ln(h / Δ)  on a sheet,
///
/// where h is the row's width and Δ the distance of edgeStop(). Valid for metal that is several skin depths thick.
class EdgeCrowding {
public:
    EdgeCrowding(const Basis& basis, const std::vector<Edge>& edges);

    /// ∫ f_i·f_j dS of the components along the edges that a triangle touches, times that factor less one. Nothing if
    /// it touches none. `thickness` is that of a sheet, or zero if unknown.
    std::optional<ByEdgePair<double>> excessOn(int triangle, double thickness) const;

private:
    struct SharpEdge {
        std::array<int, 2> nodes;
        /// Zero for the rim of a sheet.
        double factorOfSolid;
    };

    /// The triangle's own sides, or else those that end in its corners, with their weights.
    std::vector<std::pair<SharpEdge, double>> edgesAt(int triangle) const;

    const Basis& m_basis;
    /// By node.
    std::vector<std::vector<SharpEdge>> m_edges;
};

} // namespace fw
