#include "studies/frequency_study.h"

#include "base/containers.h"
#include "base/error.h"
#include "base/machine.h"
#include "base/parallel.h"
#include "base/text.h"
#include "studies/near_field.h"
#include "studies/sampling.h"
#include "studies/self_checks.h"
#include "surface/capacity.h"

namespace fw {
namespace {

/// The shares of the whole job that are done after meshing, and after preparing the solver.
constexpr double meshed = 0.05;
constexpr double prepared = 0.15;

std::vector<Complex> joinedValues(std::vector<Complex> first, const std::vector<Complex>& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

/// The radius of the currents, with their images, in radians of phase.
double electricalRadius(const SurfaceMesh& mesh, double frequency) {
    Bounds bounds = mesh.bounds();
    if (mesh.hasGround)
        bounds.add(mirrored(bounds.high));
    return vacuumWavenumber(frequency) * bounds.diagonal() / 2;
}

class FrequencyRun {
public:
    FrequencyRun(const Project& project, const Study& study, SurfaceMesh mesh, Progress& progress)
        : m_project(project), m_study(study), m_settings(std::get<FrequencyStudy>(study.settings)),
          m_progress(progress), m_results{project.title, study.name, study.fingerprint, std::move(mesh)},
          m_basis(m_results.mesh, project), m_nearField(m_results.mesh, m_settings.nearField, progress),
          m_interior(m_results.mesh) {
        m_results.report.warnings = m_results.mesh.warnings;
        m_results.network.frequencies = m_settings.frequencies.values();
        m_results.patternGrid =
            sphereGrid(electricalRadius(m_results.mesh, study.highestFrequency()), project.hasGround());
        m_results.farFieldGrid = m_settings.farField;
        m_results.nearFieldGrid = m_settings.nearField;
        m_results.monostaticGrid = m_settings.monostatic;
        listExcitations();
    }

    Results run(const std::function<void(const Network&)>& onEstimate) {
        const Bounds bounds = m_results.mesh.bounds();
        requireMemory(m_basis.size(), bounds.extent()[bounds.longestAxis()], m_study.highestFrequency(), m_study.item);
        if (m_basis.size() == 0)
            throw InputError(Message(FW_TR("The mesh has no inner edge to carry a current. Refine it.")), "mesh");
        m_progress.begin(Message(FW_TR("Preparing %1 unknowns"), m_basis.size()), meshed, prepared);
        {
            Solver solver = timed("prepare", [&] { return Solver(m_basis, m_project.terminals, m_progress); });
            adopt(sweepAdaptively(
                m_results.frequencies(), m_settings.tolerance, [&](int point) { return solveAt(solver, point); },
                [&](const SweepFit& fit) {
                    if (!onEstimate)
                        return;
                    adopt(fit);
                    onEstimate(m_results.network);
                }));
        }
        timed("fields", [&] { derivePowers(); });
        RunReport& report = m_results.report;
        report.unknowns = m_basis.size();
        report.peakMemory = peakMemory();
        report.instructionSet = instructionSets().front();
        report.threads = threadCount();
        reportChecks(m_results);
        return std::move(m_results);
    }

private:
    template <class Work>
    std::invoke_result_t<Work> timed(const char* phase, const Work& work) {
        const ScopedTimer timer(m_results.report.seconds[phase]);
        return work();
    }

    void listExcitations() {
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
            m_results.excitations.push_back({wave.name, wave});
        }
        m_solutions.resize(m_excitations.size());
        m_powerDefects.resize(m_excitations.size());
    }

    /// The number of solves is not known in advance, so each takes its share of what a usual sweep has left.
    void beginStep(const Message& activity, double from, double to) {
        const int done = countOf(m_results.monostatic);
        const int expected =
            m_settings.tolerance == 0 ? m_results.points() : std::min(m_results.points(), std::max(9, done + 3));
        const double share = (1 - m_reached) / (expected - done);
        m_progress.begin(activity, m_reached + from * share, m_reached + to * share);
        if (to == 1)
            m_reached += share;
    }

    Response solveAt(Solver& solver, int point) {
        const double frequency = m_results.frequencies()[point];
        const Message activity(FW_TR("Solving at %1"), formatQuantity(frequency, "Hz"));
        // Filling grows with N² and factoring with N³; they are equal near this size.
        constexpr double balancedSize = 1500;
        const double filled = 0.9 * balancedSize / (balancedSize + m_basis.size());
        beginStep(activity, 0, filled);
        timed("fill", [&] { solver.fill(frequency, m_progress); });
        beginStep(activity, filled, 0.9);
        timed("factor", [&] { solver.factor(m_progress); });
        beginStep(activity, 0.9, 1);

        std::vector<Excitation> excitations = m_excitations;
        excitations.emplace_back(reciprocityProbe());
        const std::vector<Complex> tested =
            timed("solve", [&] { return solver.rightHandSides(excitations, m_progress); });
        const std::vector<Complex> solutions = timed("solve", [&] { return solver.solve(tested, m_progress); });
        if (!std::isfinite(std::abs(std::accumulate(solutions.begin(), solutions.end(), Complex()))))
            throw Error(Message(FW_TR("The solution at %1 is not finite. Check the materials and the units."),
                                formatQuantity(frequency, "Hz")),
                        m_study.item);
        m_results.monostatic.push_back(
            timed("solve", [&] { return sampleMonostatic(solver, frequency, m_settings.monostatic, m_progress); }));

        Response response{{m_results.monostatic.back()}};
        const std::size_t size = m_basis.size();
        for (int index = 0; index < countOf(m_excitations); ++index) {
            const ScopedTimer timer(m_results.report.seconds["fields"]);
            const Solution solution =
                record(index, std::span(solutions).subspan(index * size, size), frequency, response);
            const std::span rightHandSide = std::span(tested).subspan(index * size, size);
            RunReport& report = m_results.report;
            if (!m_hasRung && m_interior.rings(solution)) {
                m_hasRung = true;
                report.warnings.emplace_back(
                    FW_TR("At %1 the inside of a solid conductor resonates, which falsifies the currents shown on it. "
                          "Fields outside "
                          "and S-parameters are not affected. To see the true currents, shift the frequency a little."),
                    formatQuantity(frequency, "Hz"));
            }
            m_powerDefects[index].push_back(powerDefect(solution, rightHandSide));
            report.powerBalanceError = std::max(report.powerBalanceError, std::abs(m_powerDefects[index].back()));
            report.reciprocityError = std::max(
                report.reciprocityError, reciprocityError(solution, rightHandSide, std::span(solutions).last(size)));
        }
        return response;
    }

    /// Keeps all that follows from one solution, and adds it to what the sweep must fit.
    Solution record(int index, std::span<const Complex> unknowns, double frequency, Response& response) {
        ExcitationResults& own = m_results.excitations[index];
        const Excitation& excitation = m_excitations[index];
        m_solutions[index].emplace_back(unknowns.begin(), unknowns.end());
        const std::vector<Complex>& currents = own.currents.emplace_back(sampleCurrents(m_basis, unknowns));
        const Radiator outside(m_basis, backgroundRegion, unknowns, frequency);
        own.pattern.push_back(sampleFarField(outside, m_results.patternGrid, m_progress));
        own.farField.push_back(sampleFarField(outside, m_results.farFieldGrid, m_progress));
        own.nearField.push_back(m_nearField.sample(unpackCurrents(currents), own.wave, frequency, m_progress));
        std::vector<Complex>& waves = own.portWaves.emplace_back();
        for (int port = 0; port < m_project.portCount; ++port)
            waves.push_back(outgoingWave(m_basis, m_project.terminals, port, excitation, unknowns));
        response.insert(response.end(), {{m_solutions[index].back()},
                                         {joinedValues(own.pattern.back(), own.farField.back())},
                                         {own.nearField.back()},
                                         {waves, own.wave ? 0.0 : 1.0}});
        return {m_basis, m_project, excitation, unknowns, frequency, {m_results.patternGrid, own.pattern.back()}};
    }

    void adopt(const SweepFit& fit) {
        m_results.fit = fit;
        const std::size_t ports = m_project.portCount;
        std::vector<Complex>& values = m_results.network.values;
        values.resize(m_results.points() * ports * ports);
        for (int point = 0; point < m_results.points(); ++point) {
            for (std::size_t column = 0; column < ports; ++column) {
                const std::vector<Complex> waves =
                    m_results.interpolate(m_results.excitations[column].portWaves, point);
                for (std::size_t row = 0; row < ports; ++row)
                    values[(point * ports + row) * ports + column] = waves[row];
            }
        }
    }

    void derivePowers() {
        for (int index = 0; index < countOf(m_excitations); ++index) {
            std::vector<PowerBudget>& power = m_results.excitations[index].power;
            power.resize(m_results.points());
            m_results.excitations[index].peakIntensity.resize(m_results.points());
            parallelFor(m_results.points(), [&](int point, int) {
                m_progress.throwIfCancelled();
                const std::vector<Complex> unknowns = m_results.interpolate(m_solutions[index], point);
                const Solution solution{m_basis,
                                        m_project,
                                        m_excitations[index],
                                        unknowns,
                                        m_results.frequencies()[point],
                                        m_results.pattern(index, point)};
                power[point] = solution.powerBudget();
                m_results.excitations[index].peakIntensity[point] = findPeak(solution.pattern).intensity;
            });
            if (hasLosses(m_results.mesh))
                settleAbsorption(m_results.fit, m_powerDefects[index], power);
            const int point =
                index < m_project.portCount ? m_results.network.bestMatch(index) : m_results.headlinePoint();
            m_results.excitations[index].coPolarAngle =
                m_settings.coPolarAngle.value_or(dominantPolarisation(m_results.pattern(index, point)));
        }
    }

    const Project& m_project;
    const Study& m_study;
    const FrequencyStudy& m_settings;
    Progress& m_progress;
    Results m_results;
    Basis m_basis;
    NearFieldProbes m_nearField;
    InteriorCheck m_interior;
    bool m_hasRung = false;
    std::vector<Excitation> m_excitations;
    std::vector<Swept> m_solutions;
    std::vector<std::vector<double>> m_powerDefects;
    double m_reached = prepared;
};

} // namespace

void checkSources(const Project& project, const Study& study) {
    if (project.portCount == 0 && project.planeWaves.empty() &&
        std::get<FrequencyStudy>(study.settings).monostatic.count() == 0)
        throw InputError(
            Message(FW_TR("Nothing drives the study \"%1\". Add a port, a plane wave or a monostatic RCS."),
                    study.name),
            study.item);
}

Results runFrequencyStudy(const Project& project, const Study& study, SurfaceMesh mesh, Progress& progress,
                          const std::function<void(const Network&)>& onEstimate) {
    checkSources(project, study);
    return FrequencyRun(project, study, std::move(mesh), progress).run(onEstimate);
}

} // namespace fw
