#pragma once

#include "mom/environments/stackup/layered_medium.h"
#include "numerics/dense/matrix.h"

namespace fw {

/// One set of samples of a spectrum F(κ) gives its Sommerfeld integrals at many horizontal distances ρ:
///
///     order 0:  ∫ F J₀(κρ) κ dκ,        order 1:  ∫ F J₁(κρ) κ² dκ / ρ,  which is -1/ρ times the first one's slope.
///
/// The path runs above the poles and branch points, no higher than the growth of J allows, and then along the real
/// axis. There F is smooth, so a polynomial stands for it in each octave, and only that is integrated with J, as in
/// Filon's method. A window of the form erfc ends each integral some ten periods of J later. That gives the limit
/// whether F falls or not, so nothing singular has to be taken out. The error is about 1e-5 of the integrand's size.
class SommerfeldRule {
public:
    /// What the spectra belong to. Their images lie at vertical distances w from the observer.
    struct Extent {
        /// A bound on ρ or w, whichever is the greater, below which the integrals are not needed. They stay finite.
        double nearest;
        /// The greatest w of the first reflections.
        double deepest;
    };

    SommerfeldRule(const LayeredMedium& medium, std::span<const double> distances, const Extent& extent);

    /// The values of κ.
    const std::vector<Complex>& nodes() const { return m_nodes; }
    /// For the samples of that many spectra.
    Matrix newSamples(int spectra) const { return {2 * spectra, m_weights[0].rows}; }
    /// The values at one node, of the spectra from `first` on. Threads may put different nodes at once.
    void put(Matrix& samples, int node, int first, std::span<const Complex> values) const;
    /// Each column is a distance. The rows are the real and the imaginary part of each spectrum's integral.
    Matrix integrate(const Matrix& samples, int order, int threads = threadCount()) const {
        return product(samples, m_weights[order], threads);
    }

private:
    struct Panel {
        double from;
        double width;
    };

    void weighArch(std::span<const Complex> steps, double distance, int column);
    void weighTail(std::span<const Panel> panels, double distance, double windowDistance, int column);

    std::vector<Complex> m_nodes;
    /// The first nodes, which are complex. The imaginary parts of their weights follow those of all the nodes.
    int m_archNodes = 0;
    /// By order. Each column is a distance.
    std::array<Matrix, 2> m_weights;
};

/// J₀(x) and J₁(x) / x, to 1e-10 of their envelope, for Re x ≥ 0.
std::array<Complex, 2> besselPair(Complex x);

} // namespace fw
