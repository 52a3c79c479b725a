#pragma once

#include <array>
#include <limits>
#include <vector>

namespace fw {

/// The nodes of a table along one coordinate x, for cubic interpolation. They lie at equal steps of
///
///     s = ln((x - x₋) / (x₊ - x)) / logStep + x / linearStep,
///
/// so they crowd towards two poles x₋ and x₊ outside the range as 1/R needs, and elsewhere follow a wave.
class GradedAxis {
public:
    struct Grading {
        double lowPole = -std::numeric_limits<double>::infinity();
        double highPole = std::numeric_limits<double>::infinity();
        double logStep = 1;
        double linearStep = std::numeric_limits<double>::infinity();
    };
    /// The weights of the nodes from `first` on.
    struct Stencil {
        int first;
        std::array<double, 4> weights;
    };

    /// A single node.
    explicit GradedAxis(double only = 0) : m_low(only), m_high(only) {}
    /// At least four nodes, with the first at `low` and the last at `high`, which must be greater.
    GradedAxis(double low, double high, const Grading& grading);

    int size() const { return m_size; }
    double node(int index) const;
    std::vector<double> nodes() const;
    /// In nodes. It needs more than one. An x outside the range counts as its nearest end.
    double positionOf(double x) const;
    Stencil stencilAt(double x) const;

    /// The position is  logFactor ln((x - lowPole) / (highPole - x)) + linearFactor x + offset.
    struct Map {
        double lowPole = 0;
        double highPole = 0;
        double logFactor = 0;
        double linearFactor = 0;
        double offset = 0;
    };
    const Map& map() const { return m_map; }
    double low() const { return m_low; }
    double high() const { return m_high; }

private:
    double m_low;
    double m_high;
    int m_size = 1;
    Map m_map;
};

} // namespace fw
