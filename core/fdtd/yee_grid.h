#pragma once

#include "fdtd/grid_layout.h"

namespace fw {

/// Yee's scheme in three dimensions and single precision, within absorbing layers that may hold any material.
class YeeGrid {
public:
    /// Below about `lowFrequency` the layers give up absorbing waves, so as to take near fields without echo.
    YeeGrid(const GridLayout& layout, const GridMedia& media, double lowFrequency);

    const GridLayout& layout() const { return m_layout; }
    /// Just within the limit of stability.
    double timeStep() const { return m_timeStep; }

    /// Takes H from half a step before E's time to half a step after, and then E a whole step on.
    void step();
    void clear();

    float& at(int component, std::size_t index) { return m_fields[component][m_padding + index]; }
    float at(int component, std::size_t index) const { return m_fields[component][m_padding + index]; }
    /// Interpolated, at a point within the layers.
    double at(int component, const Vec3& point) const;

    /// What a step multiplies a value by, and the differences of its curl.
    std::array<float, 2> factorsAt(int component, std::size_t index) const;

private:
    /// Of E or of H.
    struct Absorbers {
        std::array<float, 2UL * absorberCells> keep;
        std::array<float, 2UL * absorberCells> gain;
        /// Across each axis.
        std::array<std::vector<float>, 3> memory;
    };

    void adoptMedia(const GridMedia& media);
    Absorbers makeAbsorbers(double offset, double lowFrequency) const;
    /// `field` is 0 for E and 1 for H.
    void update(int field, int i, int j);

    GridLayout m_layout;
    double m_timeStep;
    /// Before and after each field, for the neighbours of its first and last planes.
    std::size_t m_padding;
    std::array<std::vector<float>, gridComponents> m_fields;
    /// Rows of factors, each kept once; and for each component and row of the grid, where its own start.
    std::vector<float> m_factors;
    std::array<std::vector<std::size_t>, gridComponents> m_rows;
    std::array<Absorbers, 2> m_absorbers;
};

} // namespace fw
