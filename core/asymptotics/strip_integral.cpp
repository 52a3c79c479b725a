#include "asymptotics/strip_integral.h"

#include "numerics/quadrature.h"

namespace fw {

// The path passes above the branch point and the pole. Beyond them, each wave turns to where it decays.
StripIntegral::StripIntegral(const Strip& strip) : m_strip(strip) {
    const Complex j = imaginaryUnit;
    const Complex a = strip.contrast();
    const double width = strip.width;
    const auto add = [&](Complex x, Complex weight, bool steady, bool rising, bool falling) {
        const Complex own = weight * a / (-j * std::sqrt(x - 1.0) * std::sqrt(x + 1.0) - a);
        m_nodes.push_back({x, steady ? own : 0, rising ? own * std::exp(j * x * width) : 0,
                           falling ? own * std::exp(-j * x * width) : 0});
    };
    const double height = std::min(0.4, 3 / width);
    const Complex corner(1 + std::abs(std::sqrt(1.0 - a * a)), height);
    const int panels = static_cast<int>(std::ceil(corner.real() / height));
    const double panel = corner.real() / panels;
    for (const auto& [x, weight] : gaussRule(7)) {
        add(x * Complex(panel, height), weight * Complex(panel, height), true, true, true);
        for (int index = 1; index < panels; ++index)
            add({(index + x) * panel, height}, weight * panel, true, true, true);
    }
    const double decay = std::min(corner.real(), 4 / width);
    for (const auto& [x, weight] : gaussRule(24)) {
        const double along = x / (1 - x);
        const double stretched = weight / ((1 - x) * (1 - x));
        add(corner + corner.real() * along, corner.real() * stretched, true, false, false);
        add(corner + j * decay * along, j * decay * stretched, false, true, false);
        add(corner - j * decay * along, -j * decay * stretched, false, false, true);
    }
}

Complex StripIntegral::amplitude(const StripAngles& angles) const {
    const double incident = std::sin(angles.incident);
    const double scattered = std::sin(angles.scattered);
    const double half = (scattered - incident) * m_strip.width / 2;
    const double cosine = std::cos(half);
    Complex sum;
    for (const double side : {1.0, -1.0}) {
        const Complex turn = std::polar(0.5, side * (incident + scattered) * m_strip.width / 2);
        for (const Node& node : m_nodes) {
            const Complex poles = (node.x - side * incident) * (node.x - side * scattered);
            sum += (cosine * node.steady - std::conj(turn) * node.rising - turn * node.falling) * std::conj(poles) /
                   std::norm(poles);
        }
    }
    return m_strip.contrast() * (m_strip.width / 2 * (half == 0 ? 1 : std::sin(half) / half) + sum / (2 * pi));
}

} // namespace fw
