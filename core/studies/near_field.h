#pragma once

#include "results/results.h"
#include "studies/synthesis.h"

namespace fw {

/// Points at which to find the field, each with its region. The mesh must outlive them.
class NearFieldProbes {
public:
    /// A point on a surface, where the field jumps, is taken just above it.
    NearFieldProbes(const SurfaceMesh& mesh, std::vector<Vec3> points, const Progress& progress);

    /// The total E and η₀H, six values a point, from the currents and the wave that drives them. Zero inside
    /// conductors.
    std::vector<Complex> sample(const std::vector<TriangleCurrents>& currents, const std::optional<PlaneWave>& wave,
                                double frequency, const Progress& progress) const;
    /// The same over time, to about the share `accuracy` of the largest. Throws InputError if a point is too far away.
    Waveforms sample(const Results& results, int excitation, double accuracy, Progress& progress) const;

private:
    std::vector<Complex> sum(const std::vector<TriangleCurrents>& currents, const std::optional<PlaneWave>& wave,
                             Complex waveAmplitude, double frequency, std::span<const Material> materials,
                             const Progress& progress) const;

    const SurfaceMesh& m_mesh;
    std::vector<Vec3> m_points;
    std::vector<int> m_regions;
};

} // namespace fw
