#pragma once

#include <vector>

namespace fw {

/// Optimal sampling interpolation of a periodic function of the order N′ from 2N″ + 1 even samples. The 2p nearest are
/// weighted by the Dirichlet kernel and Chebyshev's window, with N = N″ - N′ and x₀ = p steps:
///
///     sin((2N″ + 1) x/2) / ((2N″ + 1) sin(x/2))  ·  T_2N(cos(x/2) / cos(x₀/2)) / T_2N(1 / cos(x₀/2)).
///
/// The error falls as exp(-πp N/N″).
class SamplingWindow {
public:
    SamplingWindow(int order, int oversampledOrder, int retained);

    int count() const { return m_count; }
    double step() const;
    /// Fills in the weights of the samples from the one that it returns, which may lie beyond a turn.
    int weigh(double x, std::vector<double>& weights) const;

private:
    int m_count;
    int m_excess;
    int m_retained;
    double m_edge;
    double m_peak;
};

} // namespace fw
