#pragma once

#include "base/progress.h"
#include "numerics/dense/matrix.h"
#include "results/network.h"
#include "surface/surface_mesh.h"

namespace fw {

/// The equations of one design on the few currents of a Projection. Unlike S they have no resonances, so they can be
/// interpolated from one design to the next, and their differences are good derivatives.
struct ProjectedSystem {
    std::vector<Complex> entries;
    /// Those that a full solve would have had. Two designs differ in them if only one is symmetric.
    int unknowns = 0;
};

/// The moment method with a few real currents V in place of the basis functions: a reduced basis (Fares, Hesthaven,
/// Maday and Stamm, J. Comput. Phys., 2011). It solves
///
///     (Vᵀ Z V) y = Vᵀ b
///
/// for the currents V y. Z is symmetric, so the error in S of ports at gaps and apertures is the square of that in the
/// currents. k Vᵀ Z V is filled at a few frequencies, and is a polynomial in between. The meshes of all designs must
/// have the same cells.
class Projection {
public:
    /// For a sweep over rising frequencies, from fills at `fills` Chebyshev points, or at the sweep's own if it has no
    /// more than that.
    Projection(Matrix currents, std::vector<double> frequencies, int fills);

    /// A first guess at the fills that a sweep needs, from the turns of phase across the model and its image.
    static int likelyFills(const SurfaceMesh& mesh, const std::vector<double>& frequencies);

    int size() const { return m_currents.columns; }
    /// Nothing if the design's unknowns are not those of the currents. Throws like runStudy().
    std::optional<ProjectedSystem> systemOf(const Project& project, const SurfaceMesh& mesh, Progress& progress) const;
    /// For a project with the same kinds of port. `tolerance` is that of sweepAdaptively().
    Network sweep(std::span<const Complex> entries, const Project& project, double tolerance) const;

private:
    std::vector<Complex> entriesAt(std::span<const Complex> entries, double frequency) const;

    Matrix m_currents;
    std::vector<double> m_frequencies;
    std::vector<double> m_filled;
};

} // namespace fw
