#include "nearfield/sampling_window.h"

#include "base/constants.h"

namespace fw {

SamplingWindow::SamplingWindow(int order, int oversampledOrder, int retained)
    : m_count(2 * oversampledOrder + 1), m_excess(oversampledOrder - order),
      m_retained(std::min(retained, oversampledOrder)), m_edge(std::cos(m_retained * step() / 2)),
      m_peak(std::cosh(2 * m_excess * std::acosh(1 / m_edge))) {}

double SamplingWindow::step() const {
    return 2 * pi / m_count;
}

int SamplingWindow::weigh(double x, std::vector<double>& weights) const {
    const int first = static_cast<int>(std::floor(x / step())) - m_retained + 1;
    double sine = std::sin(m_count * (x - first * step()) / 2);
    weights.clear();
    for (int sample = first; sample < first + 2 * m_retained; ++sample, sine = -sine) {
        const double half = (x - sample * step()) / 2;
        weights.push_back(std::abs(half) < 1e-8
                              ? 1
                              : sine / (m_count * std::sin(half)) *
                                    std::cosh(2 * m_excess * std::acosh(std::max(std::cos(half) / m_edge, 1.0))) /
                                    m_peak);
    }
    return first;
}

} // namespace fw
