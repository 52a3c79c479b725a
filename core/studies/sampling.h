#pragma once

#include "mom/solver.h"
#include "results/results.h"

// From a solution to the values that Results keeps, in its layouts.
namespace fw {

std::vector<Complex> sampleCurrents(const Basis& basis, std::span<const Complex> solution);

std::vector<Complex> sampleFarField(const Basis& basis, std::span<const Complex> solution, double frequency,
                                    const DirectionGrid& grid, const Progress& progress);

/// Solves for two waves from each direction of the grid.
std::vector<Complex> sampleMonostatic(const Solver& solver, double frequency, const DirectionGrid& grid,
                                      const Progress& progress);

/// The points of a near-field grid, each with its region.
class NearFieldProbes {
public:
    /// A point on a surface, where the field jumps, is taken just above it.
    NearFieldProbes(const SurfaceMesh& mesh, const PointGrid& grid, const Progress& progress);

    /// The total field, which is zero inside conductors.
    std::vector<Complex> sample(const Basis& basis, const Excitation& excitation, std::span<const Complex> solution,
                                double frequency, const Progress& progress) const;

private:
    std::vector<Vec3> m_points;
    std::vector<int> m_regions;
};

} // namespace fw
