#include "schemes/slab_modes.h"

#include "numerics/bisection.h"

namespace fw {
namespace {

/// `inwards` gives γT, the relative slope of the field at the core's inner face.
template <class Slope>
std::optional<SlabMode> solve(const GuideRoute& route, double frequency, const Slope& inwards) {
    const double k = vacuumWavenumber(frequency);
    const double greatest = k * std::sqrt(std::max(route.core.permittivity - route.cladding.permittivity, 0.0));
    const auto kappaOf = [&](double gamma) { return std::sqrt((greatest - gamma) * (greatest + gamma)); };
    const auto isTooLoose = [&](double gamma) {
        const double kappa = kappaOf(gamma);
        return kappa * route.width > route.mode * pi + std::atan2(gamma, kappa) + std::atan2(inwards(gamma), kappa);
    };
    if (!isTooLoose(1e-9 * greatest))
        return std::nullopt;
    const double gamma = bisect(0.0, greatest, isTooLoose);
    return SlabMode{route.width / 2, route.mode, kappaOf(gamma), gamma,
                    std::sqrt(k * k * route.cladding.permittivity + gamma * gamma)};
}

} // namespace

double SlabMode::at(double y) const {
    const double within = std::clamp(y, -halfWidth, halfWidth);
    return std::cos(kappa * within - order * pi / 2) * std::exp(-gamma * std::abs(y - within));
}

std::optional<SlabMode> slabMode(const GuideRoute& route, double frequency) {
    return solve(route, frequency, [](double gamma) { return gamma; });
}

std::optional<double> exactCouplingLength(const GuideRoute& route, double frequency) {
    const double half = (route.offset - route.width) / 2;
    const auto even = solve(route, frequency, [&](double gamma) { return gamma * std::tanh(gamma * half); });
    const auto odd = solve(route, frequency, [&](double gamma) { return gamma / std::tanh(gamma * half); });
    return even && odd && even->beta > odd->beta ? std::optional(pi / (even->beta - odd->beta)) : std::nullopt;
}

} // namespace fw
