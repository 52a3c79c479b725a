#pragma once

#include "mom/basis/sampled_currents.h"
#include "mom/integrals/power_sums.h"
#include "numerics/compression/cluster_tree.h"

namespace fw {

/// Currents as point sources, as many as an observer's distance needs. A cluster of cells that is far from it and small
/// against the wavelength is replaced by a few Chebyshev points with the same moments, which holds to about 1e-3 for
/// any kernel that is smooth there.
class SourceTree {
public:
    using Sink = std::function<void(std::span<const CurrentPoint>)>;

    /// There must be a cell. No kernel varies faster than the wavenumber, apart from its singularity.
    SourceTree(std::vector<CurrentCell> cells, double wavenumber);

    const Bounds& bounds() const { return m_tree.clusters()[0].bounds; }
    /// To the nearest triangle, or to the axis of the nearest wire.
    double distanceTo(const Vec3& point) const;
    void forEachSource(const Vec3& observer, PointRule& rule, const Sink& take) const;

private:
    std::span<const CurrentPoint> pointsOf(const Cluster& cluster) const;

    ClusterTree m_tree;
    /// In the tree's order.
    std::vector<CurrentCell> m_cells;
    /// Those of the fill rule, by cell.
    std::vector<CurrentPoint> m_points;
    /// By cluster. None where they would be no fewer, or too coarse.
    std::vector<std::vector<CurrentPoint>> m_proxies;
};

/// A box round a triangle, or round the axis of a wire.
Bounds boundsOf(const CurrentCell& cell);

} // namespace fw
