#pragma once

#include "results/results.h"

namespace fw {

/// The points of a near-field grid, each with its region. The mesh must outlive them.
class NearFieldProbes {
public:
    /// A point on a surface, where the field jumps, is taken just above it.
    NearFieldProbes(const SurfaceMesh& mesh, const PointGrid& grid, const Progress& progress);

    /// The total E and η₀H, six values a point, from the currents and the wave that drives them. Zero inside
    /// conductors.
    std::vector<Complex> sample(const std::vector<TriangleCurrents>& currents, const std::optional<PlaneWave>& wave,
                                double frequency, const Progress& progress) const;

private:
    const SurfaceMesh& m_mesh;
    std::vector<Vec3> m_points;
    std::vector<int> m_regions;
};

} // namespace fw
