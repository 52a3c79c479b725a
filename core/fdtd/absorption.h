#pragma once

#include "fdtd/yee_grid.h"
#include "results/grid_results.h"

namespace fw {

/// Gathers the Fourier transform of the fields in a box of a grid, and finds what its parts absorb there. A node takes
/// the mean of σ |E|² / 2, and of the density, over the six edges that meet at it.
class AbsorptionMeter {
public:
    /// The media must outlive it.
    AbsorptionMeter(const GridLayout& layout, const GridMedia& media, const Bounds& box, double frequency);

    /// Once in each of equal intervals.
    void add(const YeeGrid& grid, double time);
    /// For the fields whose phasors are the sums times `scale`.
    Absorption result(double scale) const;

private:
    std::size_t placeOf(const GridIndex& node) const;

    GridLayout m_layout;
    const GridMedia* m_media;
    GridIndex m_low;
    GridIndex m_high;
    double m_frequency;
    /// Empty for a component without losses.
    std::array<std::vector<std::complex<float>>, gridComponents> m_sums;
};

} // namespace fw
