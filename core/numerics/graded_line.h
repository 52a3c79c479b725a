#pragma once

#include "numerics/quadrature.h"

#include <array>

namespace fw {

/// An interval that is cut into elements.
struct GradedLine {
    /// The ends of the elements.
    std::vector<double> breaks;

    /// Appends elements up to `end`. They grow fourfold from the lengths `first` and `last` at its two ends, up to
    /// `longest`.
    void extend(double end, double first, double last, double longest);

    int elements() const { return static_cast<int>(breaks.size()) - 1; }
    double size(int element) const { return breaks[element + 1] - breaks[element]; }
    /// The nearest, for a point outside.
    int elementAt(double x) const;
    /// So many Gauss points in each element.
    std::vector<LinePoint> rule(int points) const;
};

/// Enough for every polynomial in use.
using LegendreValues = std::array<double, 12>;
/// The Legendre polynomials below a degree, orthonormal on an element.
LegendreValues legendreAt(const GradedLine& line, int element, double x, int count);

} // namespace fw
