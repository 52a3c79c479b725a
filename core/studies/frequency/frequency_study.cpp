#include "studies/frequency/frequency_study.h"

#include "base/containers.h"
#include "base/text.h"
#include "results/port_mixes.h"
#include "studies/frequency/point_solver.h"
#include "studies/study_driver.h"

#include <utility>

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
        : m_project(project), m_study(study), m_settings(study.spectrum()), m_progress(progress),
          m_recorder(project, study, std::move(mesh), progress), m_results(m_recorder.results()),
          m_basis(m_recorder.basis()), m_journal(journal, study.fingerprint + describe(m_results.mesh)) {}

    Results run(const NetworkListener& onEstimate, const Ranks& ranks) {
        {
            PointSolver solver(m_project, m_study, m_recorder,
                               planSolves(m_project, m_study, m_results.mesh, m_basis.size(), ranks), ranks,
                               m_progress);
            m_recorder.sweep([&](int point) { return responseAt(solver, point); },
                             [&](const SweepFit& fit) {
                                 if (!onEstimate)
                                     return;
                                 m_recorder.adopt(fit);
                                 onEstimate(m_results.network);
                             },
                             {m_settings.tolerance > 0 ? solver.width() : 1,
                              [&](const std::vector<int>& points) { m_announced = points; }});
            solver.dismiss();
        }
        m_recorder.timed("fields", [&] { m_recorder.derivePowers(); });
        for (int index = 0; index < countOf(m_recorder.excitations()); ++index)
            for (const double defect : m_recorder.powerDefects()[index])
                m_results.report.powerBalanceError = std::max(m_results.report.powerBalanceError, std::abs(defect));
        m_journal.remove();
        m_results.report.reciprocityCheck = reciprocityState();
        return m_recorder.finish();
    }

private:
    /// A whole matrix is symmetric, so its solutions are reciprocal however wrong they are. Compression and the
    /// de-embedding of a line can spoil that.
    CheckState reciprocityState() const {
        const int ports = m_project.portCount;
        if (ports < 2 && !m_results.mesh.environment().radiates())
            return CheckState::Skipped;
        const bool hasLine =
            std::ranges::any_of(m_project.terminals, [](const Terminal& own) { return own.line.has_value(); });
        return m_results.report.iterations > 0 || (hasLine && ports > 1) ? CheckState::Made
                                                                         : CheckState::HoldsByConstruction;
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

    std::optional<SolveJournal::Entry> fromJournal(const PointSolver& solver, int point) const {
        std::optional<SolveJournal::Entry> entry = m_journal.find(point);
        return entry && solver.fits(*entry) ? entry : std::nullopt;
    }

    /// Solves a point, and with it as many of those that will follow as the ranks can take.
    void solveFrom(PointSolver& solver, int point, const Message& activity) {
        std::vector<int> batch{point};
        for (const int other : m_settings.tolerance > 0 ? m_announced : firstIndices(m_results.points()))
            if (countOf(batch) < solver.width() && other != point && !m_solved.contains(other) &&
                !fromJournal(solver, other))
                batch.push_back(other);
        std::vector<SolvedPoint> solved =
            solver.solve(batch, std::bind_front(&FrequencyRun::beginStep, this, activity));
        for (int index = 0; index < countOf(batch); ++index) {
            // A smaller system is quickly solved again.
            if (constexpr int unknownsWorthKeeping = 500;
                m_basis.size() >= unknownsWorthKeeping && m_results.points() > 1)
                m_journal.keep(batch[index], solved[index].entry);
            m_solved[batch[index]] = std::move(solved[index]);
        }
    }

    SolvedPoint take(PointSolver& solver, int point) {
        const std::string frequency = formatQuantity(m_results.frequencies()[point], "Hz");
        const Message solving(FW_TR("Solving at %1"), frequency);
        if (m_solved.contains(point)) {
            beginStep(solving, 0, 1);
        } else if (std::optional<SolveJournal::Entry> kept = fromJournal(solver, point)) {
            beginStep(Message(FW_TR("Resuming at %1"), frequency), 0, 1);
            m_solved[point] = solver.resume(point, std::move(*kept));
        } else {
            solveFrom(solver, point, solving);
        }
        return std::exchange(m_solved[point], {});
    }

    Response responseAt(PointSolver& solver, int point) {
        const double frequency = m_results.frequencies()[point];
        SolvedPoint solved = take(solver, point);
        m_results.monostatic.push_back(solved.entry.monostatic);
        RunReport& report = m_results.report;
        report.reciprocityError = std::max(report.reciprocityError, solved.checks.reciprocityError);
        if (solved.checks.rings && !std::exchange(m_hasRung, true))
            report.warnings.emplace_back(
                FW_TR("At %1 the inside of a solid conductor resonates, which falsifies the currents shown on it. "
                      "Fields outside and S-parameters are not affected. To see the true currents, shift the "
                      "frequency a little."),
                formatQuantity(frequency, "Hz"));

        const ScopedTimer timer(report.seconds["fields"]);
        Response response{{m_results.monostatic.back()}};
        const std::size_t size = m_basis.size();
        for (int index = 0; index < countOf(m_recorder.excitations()); ++index) {
            m_recorder.record(index, std::span(solved.solutions).subspan(index * size, size),
                              std::span(solved.rightHandSides).subspan(index * size, size), frequency,
                              std::move(solved.fields[index]), response);
        }
        return response;
    }

    const Project& m_project;
    const Study& m_study;
    const FrequencyStudy& m_settings;
    Progress& m_progress;
    SweepRecorder m_recorder;
    Results& m_results;
    const Basis& m_basis;
    SolveJournal m_journal;
    /// The points that the sweep will ask for next.
    std::vector<int> m_announced;
    /// By solved point; emptied once it is recorded.
    std::map<int, SolvedPoint> m_solved;
    bool m_hasRung = false;
    double m_reached = preparedShare;
};

} // namespace

Results runFrequencyStudy(const Project& project, const Study& study, SurfaceMesh mesh, Progress& progress,
                          const RunHooks& hooks) {
    return FrequencyRun(project, study, std::move(mesh), progress, hooks.journal)
        .run(hooks.onEstimate, hooks.ranks != nullptr ? *hooks.ranks : singleRank);
}

void assistFrequencyStudy(const Project& project, const Study& study, SurfaceMesh mesh, const Ranks& ranks) {
    Progress progress;
    SweepRecorder recorder(project, study, std::move(mesh), progress);
    const SolvePlan plan = planSolves(project, study, recorder.results().mesh, recorder.basis().size(), ranks);
    PointSolver(project, study, recorder, plan, ranks, progress).assist();
}

namespace {

Results runWithMixes(const Project& project, const Study& study, SurfaceMesh mesh, Progress& progress,
                     const RunHooks& hooks) {
    Results results = runFrequencyStudy(project, study, std::move(mesh), progress, hooks);
    setMixes(results, project.mixes);
    return results;
}

} // namespace

const StudyDriver frequencyDriver{
    .run = runWithMixes,
    .lacksSources = FW_TR("Nothing drives the study \"%1\". Add a port, a plane wave or a monostatic RCS."),
    .assist = assistFrequencyStudy,
    .hasQuickSweep = true};

} // namespace fw
