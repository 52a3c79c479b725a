#pragma once

#include "results/results.h"

namespace fw {

/// The ports' response alone, for sliders and searches.
struct QuickResults {
    Network network;
    /// By frequency, then driven port, then direction: the θ and φ parts of r E for 1 W.
    std::vector<std::vector<Complex>> farFields;
    /// Of each port at each frequency that was solved, one after the other, with so many entries each.
    std::vector<Complex> solutions;
    int unknowns = 0;
};

/// A sweep without currents, patterns or checks. The frequencies rise. Throws like runStudy().
QuickResults sweepQuickly(const Project& project, const SurfaceMesh& mesh, const std::vector<double>& frequencies,
                          std::span<const SphericalFrame> directions, double tolerance, MatrixForm matrix,
                          Progress& progress);
/// With the matrix in the form that the project's first study asks for.
QuickResults sweepQuickly(const Project& project, const SurfaceMesh& mesh, const std::vector<double>& frequencies,
                          std::span<const SphericalFrame> directions, double tolerance, Progress& progress);

} // namespace fw
