#include "studies/frequency_study.h"

#include "base/containers.h"
#include "base/error.h"
#include "base/text.h"
#include "mom/swept_solver.h"
#include "results/solve_journal.h"
#include "studies/sampling.h"
#include "studies/sweep_recorder.h"

namespace fw {
namespace {

/// Enough to tell one mesh of a study from another.
std::string describe(const SurfaceMesh& mesh) {
    double sum = 0;
    for (int cell = 0; cell < mesh.cells(); ++cell)
        sum += std::sqrt(cell + 1.0) * dot(mesh.centreOf(cell).position, Vec3{1, pi, std::numbers::e});
    return formatNumber(sum, 15);
}

class FrequencyRun {
public:
    FrequencyRun(const Project& project, const Study& study, SurfaceMesh mesh, Progress& progress,
                 const std::filesystem::path& journal)
        : m_study(study), m_settings(study.spectrum()), m_progress(progress),
          m_recorder(project, study, std::move(mesh), progress), m_results(m_recorder.results()),
          m_basis(m_recorder.basis()), m_interior(m_results.mesh),
          m_journal(journal, study.fingerprint + describe(m_results.mesh)) {}

    Results run(const NetworkListener& onEstimate) {
        {
            // The check watches the first excitation, which says little of a monostatic RCS.
            const bool mayInterpolate = m_results.points() > 4 && m_settings.monostatic.count() == 0;
            SweptSolver solver(m_recorder.newSolver(), mayInterpolate ? interpolationShare * m_settings.tolerance : 0,
                               m_results.report.seconds);
            m_results.report.unknowns = solver.solver().unknowns();
            m_recorder.adopt(sweepAdaptively(
                m_results.frequencies(), m_settings.tolerance, [&](int point) { return solveAt(solver, point); },
                [&](const SweepFit& fit) {
                    if (!onEstimate)
                        return;
                    m_recorder.adopt(fit);
                    onEstimate(m_results.network);
                }));
            m_results.report.fills = solver.fills();
        }
        m_recorder.timed("fields", [&] { m_recorder.derivePowers(); });
        m_journal.remove();
        return m_recorder.finish();
    }

private:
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

    Response solveAt(SweptSolver& swept, int point) {
        const double frequency = m_results.frequencies()[point];
        std::optional<SolveJournal::Entry> entry = m_journal.find(point);
        const Message activity(entry ? FW_TR("Resuming at %1") : FW_TR("Solving at %1"),
                               formatQuantity(frequency, "Hz"));
        // Filling grows with N² and factoring with N³; they are equal near this size.
        constexpr double balancedSize = 1500;
        const double filled = 0.9 * balancedSize / (balancedSize + m_basis.size());
        beginStep(activity, 0, filled);
        std::vector<Excitation> excitations = m_recorder.excitations();
        excitations.emplace_back(reciprocityProbe());
        const Solver& solver = swept.solver();
        std::vector<Complex> tested =
            m_recorder.timed("solve", [&] { return solver.rightHandSides(excitations, frequency, m_progress); });
        if (!entry || entry->solutions.size() != tested.size() ||
            std::ssize(entry->monostatic) != 4L * m_settings.monostatic.count()) {

            entry = {swept.solve(frequency, tested, m_progress, [&] { beginStep(activity, filled, 0.9); })};
            entry->monostatic = m_recorder.timed(
                "solve", [&] { return sampleMonostatic(solver, frequency, m_settings.monostatic, m_progress); });
            if (constexpr int unknownsWorthKeeping = 500;
                m_basis.size() >= unknownsWorthKeeping && m_results.points() > 1)
                m_journal.keep(point, *entry);
        }
        std::vector<Complex>& solutions = entry->solutions;
        beginStep(activity, 0.9, 1);
        // Reciprocity holds with the gaps' own circuits, which the lines' terminations replace.
        const std::vector<Complex> probed(solutions.end() - m_basis.size(), solutions.end());
        m_recorder.linePorts().terminate(frequency, tested, solutions);
        if (!std::isfinite(std::abs(std::accumulate(solutions.begin(), solutions.end(), Complex()))))
            throw Error(Message(FW_TR("The solution at %1 is not finite. Check the materials and the units."),
                                formatQuantity(frequency, "Hz")),
                        m_study.item);
        m_results.monostatic.push_back(entry->monostatic);

        Response response{{m_results.monostatic.back()}};
        const std::size_t size = m_basis.size();
        for (int index = 0; index < countOf(m_recorder.excitations()); ++index) {
            const ScopedTimer timer(m_results.report.seconds["fields"]);
            const std::span rightHandSide = std::span(tested).subspan(index * size, size);
            const Solution solution = m_recorder.record(index, std::span(solutions).subspan(index * size, size),
                                                        rightHandSide, frequency, response);
            RunReport& report = m_results.report;
            if (!m_hasRung && m_interior.rings(solution)) {
                m_hasRung = true;
                report.warnings.emplace_back(
                    FW_TR("At %1 the inside of a solid conductor resonates, which falsifies the currents shown on it. "
                          "Fields outside and S-parameters are not affected. To see the true currents, shift the "
                          "frequency a little."),
                    formatQuantity(frequency, "Hz"));
            }
            report.powerBalanceError =
                std::max(report.powerBalanceError, std::abs(m_recorder.powerDefects()[index].back()));
            report.reciprocityError =
                std::max(report.reciprocityError, reciprocityError(solution, rightHandSide, probed));
        }
        return response;
    }

    const Study& m_study;
    const FrequencyStudy& m_settings;
    Progress& m_progress;
    SweepRecorder m_recorder;
    Results& m_results;
    const Basis& m_basis;
    InteriorCheck m_interior;
    SolveJournal m_journal;
    bool m_hasRung = false;
    double m_reached = preparedShare;
};

} // namespace

Results runFrequencyStudy(const Project& project, const Study& study, SurfaceMesh mesh, Progress& progress,
                          const RunHooks& hooks) {
    return FrequencyRun(project, study, std::move(mesh), progress, hooks.journal).run(hooks.onEstimate);
}

} // namespace fw
