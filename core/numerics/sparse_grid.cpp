#include "numerics/sparse_grid.h"

#include "base/containers.h"

namespace fw {
namespace {

/// Each has the greatest product of distances from those before it. A function that needs more is better split.
constexpr std::array lejaPoints{0.0, 1.0, -1.0, 0.57735, -0.65871, 0.83925, -0.87001, -0.30561, 0.32171};

double newtonPolynomial(int degree, double x) {
    double value = 1;
    for (int k = 0; k < degree; ++k)
        value *= (x - lejaPoints.at(k)) / (lejaPoints.at(degree) - lejaPoints.at(k));
    return value;
}

} // namespace

SparseGrid::SparseGrid(int axes, const Function& function, const Distance& distance, double tolerance, int mostNodes) {
    m_terms[Degrees(axes)] = function(std::vector<double>(axes));
    // The terms whose successors have not been tried, by how much they changed.
    std::multimap<double, Degrees, std::greater<>> front{{HUGE_VAL, Degrees(axes)}};
    // A term needs all those of lower degrees. They come even if their own forerunners changed little, which may be
    // chance.
    const std::function<void(const Degrees&)> add = [&](const Degrees& degrees) {
        if (m_terms.contains(degrees))
            return;
        std::vector<double> node;
        for (int axis = 0; axis < axes; ++axis) {
            node.push_back(lejaPoints.at(degrees[axis]));
            if (Degrees lower = degrees; lower[axis]-- > 0)
                add(lower);
        }
        if (nodes() >= mostNodes)
            return;
        Values truth = function(node);
        const Values estimate = at(node);
        front.emplace(distance(estimate, truth), degrees);
        std::ranges::transform(truth, estimate, truth.begin(), std::minus());
        m_terms[degrees] = std::move(truth);
    };
    while (!front.empty() && front.begin()->first > tolerance) {
        const Degrees last = front.extract(front.begin()).mapped();
        for (int axis = 0; axis < axes; ++axis)
            if (Degrees next = last; ++next[axis] < countOf(lejaPoints))
                add(next);
    }
}

SparseGrid::Values SparseGrid::at(std::span<const double> place) const {
    Values sum(m_terms.begin()->second.size());
    for (const auto& [degrees, term] : m_terms) {
        double weight = 1;
        for (int axis = 0; axis < countOf(place); ++axis)
            weight *= newtonPolynomial(degrees[axis], place[axis]);
        for (std::size_t index = 0; index < sum.size(); ++index)
            sum[index] += weight * term[index];
    }
    return sum;
}

} // namespace fw
