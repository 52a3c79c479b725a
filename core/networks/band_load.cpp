#include "networks/band_load.h"

#include "base/containers.h"
#include "base/error.h"
#include "base/text.h"

namespace fw {

BandLoad::BandLoad(const Network& network, int port, double start, double stop, const std::string& item)
    : samples{{start}, {network.impedances.at(port)}} {
    if (!(start > 0 && stop >= start))
        throw InputError(Message(FW_TR("The band must start above zero, and not end before it starts.")), item);
    if (!covers(network, start) || !covers(network, stop))
        throw InputError(Message(FW_TR("The band from %1 to %2 reaches beyond the S-parameters, which go from %3 to "
                                       "%4. Choose a band within those."),
                                 formatQuantity(start, "Hz"), formatQuantity(stop, "Hz"),
                                 formatQuantity(network.frequencies.front(), "Hz"),
                                 formatQuantity(network.frequencies.back(), "Hz")),
                         item);
    constexpr double rounding = 1 + 1e-9;
    std::ranges::copy_if(network.frequencies, std::back_inserter(samples.frequencies),
                         [&](double own) { return own > rounding * start && rounding * own < stop; });
    if (stop > rounding * start)
        samples.frequencies.push_back(stop);
    // Below this share, what the port takes is lost in the rounding of S.
    constexpr double leastPower = 1e-9;
    for (const double frequency : samples.frequencies)
        if (!(1 - std::norm(samples.values.emplace_back(interpolatedS(network, frequency, port, port))) > leastPower))
            throw InputError(Message(FW_TR("At %1 the port takes no power, so nothing can match it. Choose another "
                                           "band, or check the measurement's calibration."),
                                     formatQuantity(frequency, "Hz")),
                             item);
}

std::optional<Message> BandLoad::warning() const {
    // Enough to see each ripple of a ladder of five parts and its antenna.
    constexpr int leastSamples = 9;
    const int count = countOf(samples.frequencies);
    if (count == 1 || count >= leastSamples)
        return std::nullopt;
    return Message(FW_TR("The band has only %1 frequencies, so the match may be worse between them. Give the sweep "
                         "more points."),
                   count);
}

MatchQuality qualityOf(const Ladder& ladder, const BandLoad& load) {
    const MatchedPort matched = throughLadder(load.samples, 0, ladder);
    MatchQuality quality;
    for (int point = 0; point < countOf(matched.points); ++point) {
        const Complex reflection = matched.network.s(point, 0, 0);
        quality.reflection = std::max(quality.reflection, std::abs(reflection));
        quality.delivered = std::min(quality.delivered, (1 - std::norm(reflection)) * matched.efficiency[point]);
    }
    return quality;
}

/// |Γ| ≥ exp(-π / (Q B)) over the relative bandwidth B (Fano, Journal of the Franklin Institute, 1950). Q is that of
/// the load when one series part tunes it at the band's centre (Yaghjian and Best, IEEE Trans. Antennas Propag., 2005):
///
///     Q = |ω Z' + j |X|| / 2R,    Z = R + jX.
///
/// A load with two resonances in the band has no single Q, and may be matched better or worse than this says.
std::optional<BodeFanoLimit> bodeFanoLimit(const BandLoad& load) {
    const std::vector<double>& frequencies = load.samples.frequencies;
    if (frequencies.size() < 2)
        return std::nullopt;
    // A difference over a fifth of the band evens out the noise of a measurement.
    const double step = 0.1 * load.relativeWidth() * frequencies.front() / frequencies.back();
    const auto reflectionAt = [&](double offset) {
        return interpolatedS(load.samples, (1 + offset) * load.centre(), 0, 0);
    };
    const Complex s = reflectionAt(0);
    const Complex z = (1.0 + s) / (1.0 - s);
    const Complex slope = (reflectionAt(step) - reflectionAt(-step)) / (step * (1.0 - s) * (1.0 - s));
    const double q = std::abs(slope + Complex(0, std::abs(z.imag()))) / (2 * z.real());
    return BodeFanoLimit{q, std::exp(-pi / (q * load.relativeWidth()))};
}

} // namespace fw
