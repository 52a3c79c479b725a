#include "design/goals.h"

#include "base/containers.h"

namespace fw {
namespace {

/// Across a band.
constexpr int steps = 32;

/// A band of the given width may slide round its frequency as far as the margin allows.
std::vector<double> frequenciesOf(const Goal& goal) {
    if (goal.kind != Goal::Kind::Bandwidth)
        return Grid{goal.start, goal.stop, goal.stop > goal.start ? steps + 1 : 1}.values();
    const int reach = steps - static_cast<int>(std::lround(steps * std::min(goal.margin / goal.bandwidth, 0.5)));
    std::vector<double> frequencies = Grid{-1.0 * reach / steps, 1.0 * reach / steps, 2 * reach + 1}.values();
    for (double& value : frequencies)
        value = goal.start * std::pow((2 + goal.bandwidth) / (2 - goal.bandwidth), value);
    return frequencies;
}

/// For cross-polarisation, the zenith and then rings round it.
std::vector<SphericalFrame> directionsOf(const Goal& goal) {
    if (goal.kind == Goal::Kind::Gain)
        return {{goal.theta, goal.phi}};
    std::vector<SphericalFrame> directions;
    if (goal.kind == Goal::Kind::CrossPolarisation) {
        directions.emplace_back(0, 0);
        const int rings = static_cast<int>(std::ceil(goal.theta / (15 * degree)));
        for (int ring = 1; ring <= rings; ++ring)
            for (int spoke = 0; spoke < 16; ++spoke)
                directions.emplace_back(goal.theta * ring / rings, pi * spoke / 8);
    }
    return directions;
}

/// By Ludwig's third definition, with the co-polar direction along the major axis of the field at the zenith.
double crossPolarRatio(std::span<const Complex> fields, std::span<const SphericalFrame> directions) {
    const double major =
        std::atan2(2 * (fields[0] * std::conj(fields[1])).real(), std::norm(fields[0]) - std::norm(fields[1])) / 2;
    double co = 1e-100;
    double cross = 0;
    for (std::size_t i = 0; i < directions.size(); ++i) {
        const double angle = std::atan2(-directions[i].phi.x, directions[i].phi.y) - major;
        co = std::max(co, std::abs(std::cos(angle) * fields[2 * i] - std::sin(angle) * fields[2 * i + 1]));
        cross = std::max(cross, std::abs(std::sin(angle) * fields[2 * i] + std::cos(angle) * fields[2 * i + 1]));
    }
    return cross / co;
}

/// The root of the gain.
double gainAmplitude(std::span<const Complex> fields, const Goal& goal, const Network& network, int point) {
    double watts = 1;
    for (int row = 0; row < network.ports() && !goal.isRealised; ++row)
        watts -= std::norm(network.s(point, row, goal.drivenPort));
    return std::sqrt(2 * pi * (std::norm(fields[0]) + std::norm(fields[1])) /
                     (vacuumImpedance * std::max(watts, 1e-9)));
}

} // namespace

Goals::Goals(std::vector<Goal> goals) {
    for (Goal& goal : goals) {
        const std::vector<SphericalFrame> directions = directionsOf(goal);
        m_goals.push_back({goal, frequenciesOf(goal), countOf(m_directions), countOf(directions)});
        std::ranges::copy(directions, std::back_inserter(m_directions));
        std::ranges::copy(m_goals.back().frequencies, std::back_inserter(m_frequencies));
    }
    std::ranges::sort(m_frequencies);
    const auto areSame = [](double a, double b) { return std::abs(a / b - 1) < 1e-9; };
    m_frequencies.erase(std::unique(m_frequencies.begin(), m_frequencies.end(), areSame), m_frequencies.end());
}

std::vector<Complex> Goals::responsesOf(const QuickResults& results) const {
    std::vector<Complex> responses;
    for (const auto& [goal, frequencies, firstDirection, directions] : m_goals) {
        for (const double frequency : frequencies) {
            const int point =
                static_cast<int>(std::ranges::upper_bound(m_frequencies, frequency) - m_frequencies.begin()) - 1;
            const std::span fields = std::span(results.farFields[point])
                                         .subspan(2 * (goal.drivenPort * m_directions.size() + firstDirection));
            if (goal.kind == Goal::Kind::Gain)
                responses.emplace_back(gainAmplitude(fields, goal, results.network, point));
            else if (goal.kind == Goal::Kind::CrossPolarisation)
                responses.emplace_back(
                    crossPolarRatio(fields, std::span(m_directions).subspan(firstDirection, directions)));
            else
                responses.push_back(results.network.s(point, goal.receivingPort, goal.drivenPort));
        }
    }
    return responses;
}

double Goals::costOf(std::span<const Complex> responses) const {
    const auto power = [](Complex value) { return value.real() * value.real() + value.imag() * value.imag(); };
    double cost = -Bounds::far;
    for (const Samples& samples : m_goals) {
        const Goal& goal = samples.goal;
        const std::size_t width = std::min<std::size_t>(samples.frequencies.size(), steps + 1);
        double least = Bounds::far;
        for (std::size_t first = 0; first + width <= samples.frequencies.size(); ++first) {
            const std::span band = responses.subspan(first, width);
            least = std::min(least, power(goal.isUpperLimit ? std::ranges::max(band, {}, power)
                                                            : std::ranges::min(band, {}, power)));
        }
        cost = std::max(cost, goal.weight * (goal.isUpperLimit ? 1 : -1) * (decibels(least) - goal.limit));
        responses = responses.subspan(samples.frequencies.size());
    }
    return cost;
}

} // namespace fw
