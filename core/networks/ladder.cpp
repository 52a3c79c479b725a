#include "networks/ladder.h"

#include "base/containers.h"
#include "base/text.h"

#include <filesystem>

namespace fw {
namespace {

ChainMatrix operator*(const ChainMatrix& x, const ChainMatrix& y) {
    return {x.a * y.a + x.b * y.c, x.a * y.b + x.b * y.d, x.c * y.a + x.d * y.c, x.c * y.b + x.d * y.d};
}

ChainMatrix chainOfImpedance(LadderElement::Place place, Complex impedance) {
    return place == LadderElement::Place::Series ? ChainMatrix{.b = impedance} : ChainMatrix{.c = 1.0 / impedance};
}

/// A two-port in shunt has its second port earthed.
ChainMatrix chainOfMeasurement(const LadderElement& element, double frequency) {
    const Network& own = *element.measurement;
    const auto s = [&](int row, int column) { return interpolatedS(own, frequency, row, column); };
    const double r = own.impedances[0];
    if (own.ports() == 1)
        return chainOfImpedance(element.place, r * (1.0 + s(0, 0)) / (1.0 - s(0, 0)));
    const Complex both = s(0, 1) * s(1, 0);
    const Complex b = r * ((1.0 + s(0, 0)) * (1.0 + s(1, 1)) - both);
    const Complex d = (1.0 - s(0, 0)) * (1.0 + s(1, 1)) + both;
    if (element.place == LadderElement::Place::Shunt)
        return chainOfImpedance(element.place, b / d);
    const Complex scale = 0.5 / s(1, 0);
    return {scale * ((1.0 + s(0, 0)) * (1.0 - s(1, 1)) + both), scale * b,
            scale / r * ((1.0 - s(0, 0)) * (1.0 - s(1, 1)) - both), scale * d};
}

} // namespace

std::string LadderElement::text() const {
    return kind == Kind::Measured ? std::filesystem::path(file).stem().string()
                                  : formatQuantity(value, kind == Kind::Inductor ? "H" : "F", 3);
}

bool covers(const Network& network, double frequency) {
    constexpr double rounding = 1e-9;
    return frequency >= (1 - rounding) * network.frequencies.front() &&
           frequency <= (1 + rounding) * network.frequencies.back();
}

Complex interpolatedS(const Network& network, double frequency, int row, int column) {
    const std::vector<double>& all = network.frequencies;
    const int next = static_cast<int>(std::ranges::lower_bound(all, frequency) - all.begin());
    if (next == 0 || next == countOf(all))
        return network.s(std::max(next - 1, 0), row, column);
    const double share = (frequency - all[next - 1]) / (all[next] - all[next - 1]);
    return (1 - share) * network.s(next - 1, row, column) + share * network.s(next, row, column);
}

/// An inductor has Z = ωL (j + 1/Q), and a capacitor Y = ωC (j + 1/Q).
ChainMatrix chainOf(const LadderElement& element, double frequency) {
    if (element.kind == LadderElement::Kind::Measured)
        return chainOfMeasurement(element, frequency);
    const Complex own = 2 * pi * frequency * element.value * Complex(1 / element.q, 1);
    return chainOfImpedance(element.place, element.kind == LadderElement::Kind::Inductor ? own : 1.0 / own);
}

/// With the ladder's own S-parameters t, whose port 2 is joined to the antenna's port k, the waves between the two sum
/// to 1 / (1 - t₂₂ S_kk), and S'_ij = S_ij + S_ik t₂₂ S_kj / (1 - t₂₂ S_kk) for all other ports.
MatchedPort throughLadder(const Network& antenna, int port, const Ladder& ladder) {
    MatchedPort matched{{{}, antenna.impedances}};
    const double r = antenna.impedances[port];
    for (int point = 0; point < countOf(antenna.frequencies); ++point) {
        const double frequency = antenna.frequencies[point];
        const auto isKnown = [&](const LadderElement& own) {
            return !own.measurement || covers(*own.measurement, frequency);
        };
        if (frequency <= 0 || !std::ranges::all_of(ladder, isKnown))
            continue;
        ChainMatrix chain;
        for (const LadderElement& element : ladder)
            chain = chainOf(element, frequency) * chain;
        const auto [a, b, c, d] = chain;
        const Complex sum = a + b / r + c * r + d;
        const Complex t11 = (a + b / r - c * r - d) / sum;
        const Complex t22 = (d + b / r - c * r - a) / sum;
        const Complex t12 = 2.0 * (a * d - b * c) / sum;
        const Complex own = antenna.s(point, port, port);
        const Complex echoes = 1.0 / (1.0 - t22 * own);
        const Complex incident = 2.0 / sum * echoes;
        for (int row = 0; row < antenna.ports(); ++row) {
            for (int column = 0; column < antenna.ports(); ++column) {
                const Complex onAntenna = column == port ? incident : t22 * echoes * antenna.s(point, port, column);
                const Complex leaving =
                    antenna.s(point, row, port) * onAntenna + (column == port ? 0.0 : antenna.s(point, row, column));
                matched.network.values.push_back(row != port ? leaving : t12 * leaving + (column == port ? t11 : 0.0));
            }
        }
        const double entering = 1 - std::norm(t11 + t12 * own * incident);
        matched.network.frequencies.push_back(frequency);
        matched.points.push_back(point);
        matched.incidentShare.push_back(std::norm(incident));
        matched.efficiency.push_back(entering > 0 ? std::norm(incident) * (1 - std::norm(own)) / entering : 0);
    }
    return matched;
}

std::vector<Complex> pathOnSmithChart(const Network& antenna, int port, const Ladder& ladder, double frequency) {
    // Of the chart's radius. Shorter chords look like an arc.
    constexpr double longestChord = 0.03;
    constexpr double leastShare = 1e-6;
    const double r = antenna.impedances[port];
    std::vector<Complex> path{interpolatedS(antenna, frequency, port, port)};
    for (const LadderElement& element : ladder) {
        const ChainMatrix chain = chainOf(element, frequency);
        const Complex voltage = r * (1.0 + path.back());
        const Complex current = 1.0 - path.back();
        const auto reflectionAt = [&](double share) {
            const Complex v = voltage + share * ((chain.a - 1.0) * voltage + chain.b * current);
            const Complex i = current + share * (chain.c * voltage + (chain.d - 1.0) * current);
            return (v - r * i) / (v + r * i);
        };
        for (double share = 0, step = 1; share < 1; step *= 2) {
            step = std::min(step, 1 - share);
            while (step > leastShare && std::abs(reflectionAt(share + step) - path.back()) > longestChord)
                step /= 2;
            path.push_back(reflectionAt(share += step));
        }
    }
    return path;
}

} // namespace fw
