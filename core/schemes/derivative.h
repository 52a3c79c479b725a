#pragma once

#include "schemes/flat_layout.h"

namespace fw {

/// A scheme's derivative on a staggered grid, times the cell: (D f)(i + 1/2) = Σ a(ν) (f(i + 1 + ν) - f(i - ν)).
///
/// The compact scheme solves (d(i - 1) + 22 d(i) + d(i + 1)) / 24 = f(i + 1) - f(i) instead, with one-sided rows at the
/// walls. Its a(ν) are those of the solution far from a wall.
class Derivative {
public:
    explicit Derivative(Scheme scheme);

    const std::vector<double>& taps() const { return m_taps; }
    int reach() const { return static_cast<int>(m_taps.size()); }
    /// D takes exp(jθi) to j times this. It rises up to θ = π.
    double symbol(double theta) const;
    /// The greatest stable c Δt over the cell, in vacuum.
    double courantLimit(int axes) const { return 2 / (symbol(pi) * std::sqrt(axes)); }
    bool hasTapsOf(const Derivative& other) const;

    /// Along an axis, from the nodes to the places half a cell on or, if `toNodes`, back. The values have the
    /// layout's zeros round them. What lies on and beyond the walls is not to be used.
    void apply(const FlatLayout& layout, int axis, bool toNodes, const float* values, float* differences) const;

private:
    std::vector<double> m_taps;
    std::vector<float> m_applied;
    bool m_isCompact;
};

/// The wavenumber, per metre, of a wave on an endless grid in a medium with a real index, at an angle from +x:
/// Σ_axes symbol(k u_axis Δx)² = (2 n sin(ω Δt / 2) / courant)². Beyond the cutoff it is that of the cutoff.
double gridWavenumber(const GridChoice& grid, double frequency, double index = 1, double angle = 0);

} // namespace fw
