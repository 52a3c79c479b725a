#include "results/port_mixes.h"

#include "base/containers.h"

namespace fw {
namespace {

bool canMix(const Results& results, const std::vector<PortMix>& mixes) {
    return !results.transient && !results.exhibit && std::ranges::all_of(mixes, [&](const PortMix& mix) {
        return countOf(mix.waves) == results.network.ports();
    });
}

ExcitationResults sumOf(const Results& results, const PortMix& mix) {
    ExcitationResults sum{.name = mix.name, .kind = ExcitationKind::Mix, .incident = mix.waves};
    for (const auto field : {&ExcitationResults::currents, &ExcitationResults::pattern, &ExcitationResults::farField,
                             &ExcitationResults::nearField, &ExcitationResults::portWaves}) {
        for (std::size_t solve = 0; solve < results.fit.solvedPoints.size(); ++solve) {
            std::vector<Complex>& values = (sum.*field).emplace_back((results.excitations[0].*field)[solve].size());
            for (int port = 0; port < countOf(mix.waves); ++port)
                std::ranges::transform(values, (results.excitations[port].*field)[solve], values.begin(),
                                       [&](Complex total, Complex own) { return total + mix.waves[port] * own; });
        }
    }
    sum.power.resize(results.points());
    sum.peakIntensity.resize(results.points());
    parallelFor(results.points(), [&](int point, int) {
        PowerBudget& power = sum.power[point];
        if (!results.mesh.isEnclosed) {
            const Pattern pattern{results.patternGrid, results.interpolate(sum.pattern, point)};
            power.radiated = radiatedPower(pattern);
            sum.peakIntensity[point] = findPeak(pattern).intensity;
        }
        const auto loses = [&](const ExcitationResults& port) {
            return port.power[point].accepted() > port.power[point].radiated;
        };
        if (std::ranges::any_of(std::span(results.excitations).first(mix.waves.size()), loses))
            power.absorbed = std::max(
                sum.offeredPower() - totalPower(results.interpolate(sum.portWaves, point)) - power.radiated, 0.0);
    });
    sum.coPolarAngle = results.excitations[0].coPolarAngle;
    return sum;
}

} // namespace

bool hasMixes(const Results& results, const std::vector<PortMix>& mixes) {
    std::vector<PortMix> present;
    for (const ExcitationResults& own : results.excitations)
        if (own.kind == ExcitationKind::Mix)
            present.push_back({own.name, own.incident});
    return present == mixes || !canMix(results, mixes);
}

void setMixes(Results& results, const std::vector<PortMix>& mixes) {
    if (!canMix(results, mixes))
        return;
    results.excitations.resize(countOf(results.excitations) - results.count(ExcitationKind::Mix));
    for (const PortMix& mix : mixes)
        results.excitations.push_back(sumOf(results, mix));
}

} // namespace fw
