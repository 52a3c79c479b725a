#include "results/port_mixes.h"

#include "base/containers.h"
#include "results/hemispheres.h"
#include "results/passivity.h"

#include <Eigen/LU>

namespace fw {
namespace {

bool canMix(const Results& results, const std::vector<PortMix>& mixes) {
    return !results.transient && !results.exhibit && std::ranges::all_of(mixes, [&](const PortMix& mix) {
        return countOf(mix.waves) == results.network.ports();
    });
}

constexpr std::array sweptFields{&ExcitationResults::currents, &ExcitationResults::pattern,
                                 &ExcitationResults::farField, &ExcitationResults::nearField,
                                 &ExcitationResults::portWaves};

/// Makes every point a solve. With its voltages held a model has other poles, which the sweep's fit does not know.
void spellOut(Results& results) {
    const auto atEveryPoint = [&](Swept& values) {
        Swept all;
        for (int point = 0; point < results.points() && !values.empty(); ++point)
            all.push_back(results.interpolate(values, point));
        values = std::move(all);
    };
    for (ExcitationResults& own : results.excitations) {
        for (const auto field : sweptFields)
            atEveryPoint(own.*field);
        atEveryPoint(own.line);
    }
    atEveryPoint(results.monostatic);
    results.fit = SweepFit::ofEveryPoint(results.points(), results.fit.error);
}

/// Those that give the mix's voltages V = √Z (1 + S) a and currents I = (1 - S) a / √Z, scaled to the power that the
/// mix offers.
std::vector<Complex> wavesOf(const PortMix& mix, const Network& network, int point) {
    if (!mix.holdsVoltages)
        return mix.waves;
    const int ports = network.ports();
    Eigen::MatrixXcd held(ports, ports);
    for (int row = 0; row < ports; ++row) {
        const double sign = std::ranges::count(mix.currentSources, row) > 0 ? -1 : 1;
        for (int column = 0; column < ports; ++column)
            held(row, column) = std::pow(network.impedances[row], sign / 2) *
                                (sign * network.s(point, row, column) + (row == column ? 1.0 : 0.0));
    }
    const Eigen::VectorXcd waves =
        std::sqrt(totalPower(mix.waves)) *
        held.partialPivLu().solve(Eigen::Map<const Eigen::VectorXcd>(mix.waves.data(), ports)).normalized();
    return {waves.begin(), waves.end()};
}

ExcitationResults sumOf(const Results& results, const PortMix& mix) {
    ExcitationResults sum{.name = mix.name,
                          .kind = ExcitationKind::Mix,
                          .incident = mix.waves,
                          .holdsVoltages = mix.holdsVoltages,
                          .currentSources = mix.currentSources};
    for (const auto field : sweptFields) {
        for (std::size_t solve = 0; solve < results.fit.solvedPoints.size(); ++solve) {
            std::vector<Complex>& values = (sum.*field).emplace_back((results.excitations[0].*field)[solve].size());
            const std::vector<Complex> waves = wavesOf(mix, results.network, results.fit.solvedPoints[solve]);
            for (int port = 0; port < countOf(waves); ++port)
                std::ranges::transform(values, (results.excitations[port].*field)[solve], values.begin(),
                                       [&](Complex total, Complex own) { return total + waves[port] * own; });
        }
    }
    sum.power.resize(results.points());
    sum.peakIntensity.resize(results.points());
    parallelFor(results.points(), [&](int point, int) {
        PowerBudget& power = sum.power[point];
        if (results.mesh.environment().radiates()) {
            const Pattern pattern{results.patternGrid, results.interpolate(sum.pattern, point)};
            power.radiated = radiatedPower(pattern, results.mesh.environment());
            sum.peakIntensity[point] = findPeak(pattern, results.mesh.environment()).intensity;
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

std::vector<Complex> incidentWaves(const Results& results, const ExcitationResults& mix, int point) {
    return wavesOf({mix.name, mix.incident, mix.holdsVoltages, mix.currentSources}, results.network, point);
}

double returnedPower(const Results& results, const ExcitationResults& mix, int point) {
    return std::min(totalPower(results.interpolate(mix.portWaves, point)),
                    mix.offeredPower() * std::pow(1 + passivityExcess(results.network, point), 2));
}

bool hasMixes(const Results& results, const std::vector<PortMix>& mixes) {
    std::vector<PortMix> present;
    for (const ExcitationResults& own : results.excitations)
        if (own.kind == ExcitationKind::Mix)
            present.push_back({own.name, own.incident, own.holdsVoltages, own.currentSources});
    return present == mixes || !canMix(results, mixes);
}

void setMixes(Results& results, const std::vector<PortMix>& mixes) {
    if (!canMix(results, mixes))
        return;
    results.excitations.resize(countOf(results.excitations) - results.count(ExcitationKind::Mix));
    if (std::ranges::any_of(mixes, &PortMix::holdsVoltages))
        spellOut(results);
    for (const PortMix& mix : mixes)
        results.excitations.push_back(sumOf(results, mix));
}

} // namespace fw
