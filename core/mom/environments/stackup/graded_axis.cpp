#include "mom/environments/stackup/graded_axis.h"

#include "numerics/bisection.h"
#include "numerics/cubic_weights.h"

#include <algorithm>
#include <cmath>

namespace fw {

GradedAxis::GradedAxis(double low, double high, const Grading& grading) : m_low(low), m_high(high) {
    // In lengths of the range. A pole that far away adds nothing, and keeps the logarithm finite.
    constexpr double remote = 1e3;
    m_map = {std::max(grading.lowPole, low - remote * (high - low)),
             std::min(grading.highPole, high + remote * (high - low)), 1 / grading.logStep, 1 / grading.linearStep};
    m_map.offset = -positionOf(low);
    const double steps = positionOf(high);
    m_size = std::max(4, 1 + static_cast<int>(std::ceil(steps)));
    for (double* term : {&m_map.logFactor, &m_map.linearFactor, &m_map.offset})
        *term *= (m_size - 1) / steps;
}

double GradedAxis::node(int index) const {
    if (index == 0 || index == m_size - 1)
        return index == 0 ? m_low : m_high;
    return bisect(m_low, m_high, [&](double x) { return positionOf(x) < index; });
}

std::vector<double> GradedAxis::nodes() const {
    std::vector<double> all(m_size);
    for (int index = 0; index < m_size; ++index)
        all[index] = node(index);
    return all;
}

double GradedAxis::positionOf(double x) const {
    x = std::clamp(x, m_low, m_high);
    return m_map.logFactor * std::log((x - m_map.lowPole) / (m_map.highPole - x)) + m_map.linearFactor * x +
           m_map.offset;
}

GradedAxis::Stencil GradedAxis::stencilAt(double x) const {
    if (m_size == 1)
        return {0, {1, 0, 0, 0}};
    const double position = positionOf(x);
    const int first = std::clamp(static_cast<int>(position) - 1, 0, m_size - 4);
    return {first, cubicWeights(position - first)};
}

} // namespace fw
