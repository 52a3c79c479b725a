#include "studies/common/sweep_recorder.h"

#include "base/containers.h"
#include "model/analysis/dispersive_study.h"
#include "results/hemispheres.h"
#include "results/passivity.h"
#include "studies/common/shielding.h"

namespace fw {
namespace {

/// The point nearest to a material's resonance, if that has not been solved. A fit may not see a narrow line from afar.
std::optional<int> unsolvedMaterialLine(const Project& project, const Results& results) {
    for (const double line : materialResonancesOf(project))
        if (const int point = results.nearestPoint(line); std::ranges::count(results.fit.solvedPoints, point) == 0)
            return point;
    return std::nullopt;
}

} // namespace
namespace {

std::vector<Complex> joinedValues(std::vector<Complex> first, const std::vector<Complex>& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

} // namespace

SweepRecorder::SweepRecorder(const Project& project, const Study& study, SurfaceMesh mesh, Progress& progress)
    : FieldRecorder(project, study, std::move(mesh), progress), m_settings(study.spectrum()),
      m_linePorts(m_basis, project),
      m_isShielded(shieldedPorts(project, m_results.mesh, m_settings.frequencies.first)) {
    listExcitations();
}

void SweepRecorder::listExcitations() {
    for (int port = 0; port < m_project.portCount; ++port) {
        m_excitations.emplace_back(port);
        m_results.excitations.push_back({m_project.terminals[port].name});
        m_results.network.impedances.push_back(m_project.terminals[port].referenceImpedance());
    }
    std::vector<PlaneWave> waves = m_project.planeWaves;
    // A monostatic study on its own still has currents to show: those of its first wave.
    if (m_excitations.empty() && waves.empty())
        waves.push_back({"monostatic", m_settings.monostatic.theta.first, m_settings.monostatic.phi.first});
    for (const PlaneWave& wave : waves) {
        m_excitations.emplace_back(wave);
        m_results.excitations.push_back({wave.name, ExcitationKind::Wave, wave});
    }
    forgetSolves();
}

void SweepRecorder::forgetSolves() {
    m_solutions.assign(m_excitations.size(), {});
    m_surfaceWaves.assign(m_excitations.size(), {});
    m_radiatedWaves.assign(m_excitations.size(), {});
    m_powerDefects.assign(m_excitations.size(), {});
    m_sources.assign(m_excitations.size(), {});
    m_isMeasured = false;
    m_ledgers.assign(m_excitations.size(), {});
    m_results.monostatic.clear();
    for (ExcitationResults& own : m_results.excitations)
        own = {own.name, own.kind, own.wave};
}

void SweepRecorder::sweep(const std::function<Response(int)>& solve,
                          const std::function<void(const SweepFit&)>& afterSolve, const SweepBatches& batches) {
    // A rational fit gains about a digit with each, so what is left after these is no error of the fit.
    constexpr int mostDoubts = 6;
    int doubts = 0;
    adopt(sweepAdaptively(m_results.frequencies(), m_settings.tolerance, solve, afterSolve, batches,
                          [&](const SweepFit& fit) {
                              adopt(fit);
                              if (const std::optional<int> line = unsolvedMaterialLine(m_project, m_results))
                                  return line;
                              return doubts++ < mostDoubts ? leastPassivePoint() : std::nullopt;
                          }));
    timed("fields", [&] { measureAbsorption(); });
}

void SweepRecorder::measureAbsorption() {
    using enum PowerLedger::Effort;
    const bool isCostly = hasLayerLosses(m_results.mesh);
    for (int index = 0; index < countOf(m_excitations); ++index) {
        const auto solutionOf = [&](int solve) {
            m_progress.throwIfCancelled();
            return Solution{m_basis, m_project, m_excitations[index], m_solutions[index][solve],
                            m_results.frequencies()[m_results.fit.solvedPoints[solve]]};
        };
        // The spectrum of a pulse is trusted only if it balances at every resonance.
        m_ledgers[index].measure(solutionOf, m_meters,
                                 isCostly              ? (index == 0 ? Few : Once)
                                 : m_results.transient ? Everywhere
                                                       : Few);
        m_powerDefects[index] = m_ledgers[index].defects();
    }
    m_isMeasured = true;
}

bool SweepRecorder::isPassive() const {
    return std::ranges::none_of(std::span(m_ledgers).first(m_project.portCount), &PowerLedger::isActive);
}

std::optional<int> SweepRecorder::leastPassivePoint() const {
    if (m_project.portCount == 0 || !isPassive())
        return std::nullopt;
    double ofWorstSolve = 0;
    for (const int point : m_results.fit.solvedPoints)
        ofWorstSolve = std::max(ofWorstSolve, passivityExcess(m_results.network, point));
    // A network without losses is on the edge of passivity, and may pass it by the tolerance. One port alone may not,
    // since its resistance would turn negative.
    const double allowance = m_project.portCount > 1 ? m_settings.tolerance : 0;
    double worst = ofWorstSolve > 0 ? ofWorstSolve + m_settings.tolerance : allowance;
    std::optional<int> found;
    for (int point = 0; point < m_results.points(); ++point) {
        if (const double excess = passivityExcess(m_results.network, point); excess > worst) {
            worst = excess;
            found = point;
        }
    }
    return found;
}

Solver SweepRecorder::newSolver(const Ranks& ranks) {
    const bool onlyPorts = countOf(m_excitations) == m_project.portCount && m_settings.monostatic.count() == 0;
    return FieldRecorder::newSolver(onlyPorts ? Solver::Sources::Ports : Solver::Sources::Any, ranks);
}

void SweepRecorder::record(int index, std::span<const Complex> unknowns, std::span<const Complex> rightHandSide,
                           double frequency, SampledFields fields, Response& response) {
    ExcitationResults& own = m_results.excitations[index];
    const Excitation& excitation = m_excitations[index];
    if (index < m_project.portCount && m_isShielded[index])
        for (std::vector<Complex>* leak :
             {&fields.pattern, &fields.farField, &fields.surfaceWaves, &fields.radiatedWaves})
            std::ranges::fill(*leak, 0.0);
    m_solutions[index].emplace_back(unknowns.begin(), unknowns.end());
    m_surfaceWaves[index].push_back(fields.surfaceWaves);
    m_radiatedWaves[index].push_back(fields.radiatedWaves);
    addFields(std::move(fields), own);
    std::vector<Complex>& waves = own.portWaves.emplace_back();
    for (int port = 0; port < m_project.portCount; ++port)
        waves.push_back(m_linePorts.outgoingWave(port, excitation, frequency, unknowns));
    // The modes of coupled lines may trade places over a sweep, so they have no say in where it solves.
    if (const std::vector<Complex> line = m_linePorts.describe(index, frequency); !line.empty()) {
        own.line.push_back(line);
        response.push_back({{line[0], line[1]}});
    }
    response.insert(response.end(), {{m_solutions[index].back()},
                                     {joinedValues(own.pattern.back(), own.farField.back())},
                                     {own.nearField.back()},
                                     {waves, own.wave ? 0.0 : 1.0}});
    Solution solution{m_basis, m_project, excitation, unknowns, frequency, {m_results.patternGrid, own.pattern.back()}};
    solution.surfaceWaves = m_surfaceWaves[index].back();
    solution.radiatedWaves = m_radiatedWaves[index].back();
    // Line ports have mixed their own sources into the right-hand side.
    std::vector<Complex> tested(rightHandSide.begin(), rightHandSide.end());
    if (std::ranges::any_of(m_project.terminals, [](const Terminal& port) { return port.line.has_value(); })) {
        tested = fw::rightHandSide(m_basis, m_project.terminals, excitation, frequency);
        for (const TerminalBasis& port : std::span(m_basis.terminals).first(m_project.portCount))
            solution.sources.push_back(((own.wave ? tested[port.voltage] : 0.0) - rightHandSide[port.voltage]) /
                                       vacuumImpedance);
    }
    m_sources[index].push_back(solution.sources);
    m_ledgers[index].addSolve(solution, tested);
    m_powerDefects[index] = m_ledgers[index].defects();
}

void SweepRecorder::adopt(const SweepFit& fit) {
    m_results.fit = fit;
    const std::size_t ports = m_project.portCount;
    std::vector<Complex>& values = m_results.network.values;
    values.resize(m_results.points() * ports * ports);
    for (int point = 0; point < m_results.points(); ++point) {
        for (std::size_t column = 0; column < ports; ++column) {
            const std::vector<Complex> waves = m_results.interpolate(m_results.excitations[column].portWaves, point);
            for (std::size_t row = 0; row < ports; ++row)
                values[(point * ports + row) * ports + column] = waves[row];
        }
    }
}

void SweepRecorder::derivePowers() {
    if (!m_isMeasured)
        measureAbsorption();
    const Environment environment = m_results.mesh.environment();
    for (int index = 0; index < countOf(m_excitations); ++index) {
        std::vector<PowerBudget>& power = m_results.excitations[index].power;
        power.resize(m_results.points());
        m_results.excitations[index].peakIntensity.resize(m_results.points());
        m_ledgers[index].close(m_results.fit);
        // A wave that sets in within the band cannot be interpolated.
        const auto wavesAt = [&](const Swept& waves, int point) {
            return std::ranges::all_of(waves, [&](const auto& own) { return own.size() == waves[0].size(); })
                       ? std::optional(m_results.interpolate(waves, point))
                       : std::nullopt;
        };
        parallelFor(m_results.points(), [&](int point, int) {
            m_progress.throwIfCancelled();
            const std::vector<Complex> unknowns = m_results.interpolate(m_solutions[index], point);
            const Solution solution{m_basis,
                                    m_project,
                                    m_excitations[index],
                                    unknowns,
                                    m_results.frequencies()[point],
                                    m_results.pattern(index, point),
                                    wavesAt(m_surfaceWaves[index], point),
                                    wavesAt(m_radiatedWaves[index], point),
                                    m_results.interpolate(m_sources[index], point)};
            power[point] = m_ledgers[index].budgetAt(point, solution);
            m_results.excitations[index].peakIntensity[point] = findPeak(solution.pattern, environment).intensity;
        });
        const int point = index < m_project.portCount ? m_results.network.bestMatch(index) : m_results.headlinePoint();
        m_results.excitations[index].coPolarAngle =
            m_settings.coPolarAngle.value_or(dominantPolarisation(m_results.pattern(index, point)));
    }
}

Results SweepRecorder::finish() {
    completeReport(m_results.report);
    if (!std::ranges::all_of(m_ledgers, &PowerLedger::isChecked))
        m_results.report.powerBalanceCheck = CheckState::Skipped;
    reportChecks(m_results);
    if (isPassive())
        enforcePassivity(m_results);
    return std::move(m_results);
}

} // namespace fw
