#include "studies/frequency/point_solver.h"

#include "base/containers.h"
#include "base/text.h"
#include "mom/environments/stackup/stackup_kernel.h"
#include "mom/fields/absorption.h"
#include "results/hemispheres.h"

namespace fw {
namespace {

/// The rest of a point's work is its fields.
constexpr double solvingShare = 0.9;

SolvedPoint pointFrom(const Ranks& ranks, int rank, SolvedPoint point, int excitations) {
    point.fields.resize(excitations);
    std::vector parts{&point.entry.solutions, &point.entry.monostatic, &point.rightHandSides, &point.solutions};
    for (SampledFields& own : point.fields)
        parts.insert(parts.end(), {&own.currents, &own.nearField, &own.pattern, &own.farField, &own.surfaceWaves,
                                   &own.radiatedWaves});
    for (std::vector<Complex>* part : parts)
        *part = ranks.from(rank, *part);
    point.checks = ranks.from(rank, std::vector{point.checks})[0];
    return point;
}

} // namespace

PointSolver::PointSolver(const Project& project, const Study& study, SweepRecorder& recorder, SolvePlan plan,
                         const Ranks& ranks, Progress& progress)
    : m_project(project), m_study(study), m_basis(recorder.basis()), m_linePorts(recorder.linePorts()),
      m_recorder(&recorder), m_report(recorder.results().report), m_ranks(ranks), m_progress(progress),
      m_excitations(recorder.excitations()), m_interior(recorder.results().mesh), m_plan(plan),
      m_team(plan.sharesMatrix ? ranks : singleRank) {
    m_excitations.emplace_back(reciprocityProbe());
    m_report.ranks = ranks.count();
    prepare(ranks);
    recorder.measureAbsorptionWith(
        [this](double frequency, std::span<const Complex> unknowns) {
            return m_blocks ? absorbedInRegions(m_basis, m_blocks->closePairs(), unknowns, frequency)
                            : m_dense.value().solver().absorption(frequency, unknowns);
        },
        [this](int region, const LayeredMedium& medium, std::span<const Complex> unknowns) {
            return m_blocks ? layeredReactionPower(m_blocks->environment(), m_basis, region, unknowns, medium)
                            : m_dense.value().solver().reactionPower(region, medium, unknowns);
        });
}

PointSolver::PointSolver(const Project& project, const Study& study, const Basis& basis, const LinePorts& linePorts,
                         RunReport& report, Progress& progress)
    : m_project(project), m_study(study), m_basis(basis), m_linePorts(linePorts), m_report(report), m_ranks(singleRank),
      m_progress(progress), m_plan(planSolves(project, study, basis.mesh, basis.size(), singleRank)),
      m_team(singleRank) {
    for (int port = 0; port < project.portCount; ++port)
        m_excitations.emplace_back(port);
    prepare(singleRank);
}

std::vector<Complex> PointSolver::solvePorts(double frequency) {
    std::vector<Complex> tested = testedAt(frequency);
    std::vector<Complex> solutions = solveAt(frequency, tested).solutions;
    m_linePorts.terminate(frequency, tested, solutions);
    return solutions;
}

void PointSolver::prepare(const Ranks& ranks) {
    const FrequencyStudy& settings = m_study.spectrum();
    if (m_plan.method != SolveMethod::Dense) {
        const ScopedTimer timer(m_report.seconds["prepare"]);
        m_blocks.emplace(m_basis, m_project, m_plan.method == SolveMethod::Compressed ? m_study.highestFrequency() : 0,
                         m_progress, ranks);
        return;
    }
    m_blocks.reset();
    // Three matrices give the parabola, and a fourth its error.
    constexpr int fillsBeforeInterpolating = 4;
    // The check watches the first excitation, which says little of a monostatic RCS.
    const bool mayInterpolate =
        settings.frequencies.count > fillsBeforeInterpolating && settings.monostatic.count() == 0;
    Solver solver = m_recorder != nullptr ? m_recorder->newSolver(ranks)
                                          : Solver(m_basis, m_project, Solver::Sources::Ports, m_progress);
    solver.expectSolves(countOf(m_excitations) + 2 * settings.monostatic.count(), settings.frequencies.first);
    m_report.unknowns = solver.unknowns();
    m_dense.emplace(std::move(solver), mayInterpolate ? interpolationShare * settings.tolerance : 0, m_report.seconds);
}

double PointSolver::fillingShare() const {
    // Filling grows with N² and factoring with N³; they are equal near this size.
    constexpr double balancedSize = 1500;
    return solvingShare *
           (m_plan.method == SolveMethod::Compressed ? 0.7 : balancedSize / (balancedSize + m_basis.size()));
}

void PointSolver::announceFilled() const {
    m_onStage(fillingShare(), solvingShare);
}

std::vector<SolvedPoint> PointSolver::solve(const std::vector<int>& points, StageListener onStage) {
    m_onStage = std::move(onStage);
    return solveTogether(m_ranks.from(0, points));
}

bool PointSolver::fits(const SolveJournal::Entry& entry) const {
    return entry.solutions.size() == m_excitations.size() * m_basis.size() &&
           std::ssize(entry.monostatic) == 4L * m_study.spectrum().monostatic.count();
}

SolvedPoint PointSolver::resume(int point, SolveJournal::Entry entry) {
    const double frequency = m_recorder->results().frequencies()[point];
    return completed(std::move(entry), testedAt(frequency), frequency);
}

void PointSolver::dismiss() const {
    m_ranks.from(0, std::vector<int>());
}

void PointSolver::assist() {
    while (!solveTogether(m_ranks.from(0, std::vector<int>())).empty()) {
    }
}

std::vector<SolvedPoint> PointSolver::solveTogether(const std::vector<int>& points) {
    std::vector<SolvedPoint> solved(points.size());
    for (int index = 0; index < countOf(points); ++index) {
        if (!m_plan.sharesMatrix && !m_ranks.takes(index))
            continue;
        const double frequency = m_recorder->results().frequencies()[points[index]];
        m_onStage(0, fillingShare());
        std::vector<Complex> tested = testedAt(frequency);
        SolveJournal::Entry entry = solveAt(frequency, tested);
        m_onStage(solvingShare, 1);
        if (m_ranks.takes(index))
            solved[index] = completed(std::move(entry), std::move(tested), frequency);
    }
    for (int index = 1; index < countOf(points); ++index)
        solved[index] = pointFrom(m_ranks, index, std::move(solved[index]), countOf(m_recorder->excitations()));
    return solved;
}

std::vector<Complex> PointSolver::testedAt(double frequency) {
    const ScopedTimer timer(m_report.seconds["solve"]);
    return rightHandSides(m_basis, m_project.terminals, m_excitations, frequency, m_progress);
}

SolvedPoint PointSolver::completed(SolveJournal::Entry entry, std::vector<Complex> tested, double frequency) {
    const ScopedTimer timer(m_report.seconds["fields"]);
    SolvedPoint point{std::move(entry), std::move(tested)};
    point.solutions = point.entry.solutions;
    m_linePorts.terminate(frequency, point.rightHandSides, point.solutions);
    if (!std::isfinite(std::abs(std::accumulate(point.solutions.begin(), point.solutions.end(), Complex()))))
        throw Error(Message(FW_TR("The solution at %1 is not finite. Check the materials and the units."),
                            formatQuantity(frequency, "Hz")),
                    m_study.item);
    const std::size_t size = m_basis.size();
    // Reciprocity holds with the gaps' own circuits, which the lines' terminations replace.
    const std::span probed = std::span(point.entry.solutions).last(size);
    const Results& results = m_recorder->results();
    for (std::size_t index = 0; index < results.excitations.size(); ++index) {
        const std::span unknowns = std::span(point.solutions).subspan(index * size, size);
        const SampledFields& fields =
            point.fields.emplace_back(m_recorder->sample(unknowns, results.excitations[index].wave, frequency));
        const Solution solution{m_basis,  m_project, m_excitations[index],
                                unknowns, frequency, {results.patternGrid, fields.pattern}};
        const double error =
            reciprocityError(solution, std::span(point.rightHandSides).subspan(index * size, size), probed);
        point.checks = {std::max(point.checks.reciprocityError, error),
                        point.checks.rings || m_interior.value().rings(solution)};
    }
    return point;
}

SolveJournal::Entry PointSolver::solveAt(double frequency, std::span<const Complex> tested) {
    if (m_plan.method == SolveMethod::Spread)
        return solveSpread(frequency, tested);
    if (m_plan.method == SolveMethod::Compressed) {
        try {
            return solveCompressed(frequency, tested);
        } catch (const NotConverged& error) {
            if (!m_plan.mayGoDense)
                throw Error(error.message(), m_study.item);
        }
        m_plan.method = SolveMethod::Dense;
        prepare(m_team);
    }
    return solveDense(frequency, tested);
}

SolveJournal::Entry PointSolver::solveDense(double frequency, std::span<const Complex> tested) {
    SolveJournal::Entry entry{m_dense->solve(frequency, tested, m_progress, [&] { announceFilled(); })};
    m_report.fills = m_dense->fills();
    const ScopedTimer timer(m_report.seconds["solve"]);
    entry.monostatic = monostaticAt(frequency, [&](auto, std::span<const Complex> columns) {
        return m_dense->solver().solve(columns, m_progress);
    });
    return entry;
}

SolveJournal::Entry PointSolver::solveSpread(double frequency, std::span<const Complex> tested) {
    const std::unique_ptr<SpreadMatrix> matrix = m_team.newMatrix(m_blocks->size());
    {
        const ScopedTimer timer(m_report.seconds["fill"]);
        m_blocks->setFrequency(frequency, m_progress);
        matrix->fill(std::bind_front(&BlockSystem::entries, &*m_blocks));
    }
    ++m_report.fills;
    announceFilled();
    {
        const ScopedTimer timer(m_report.seconds["factor"]);
        matrix->factor();
    }
    const ScopedTimer timer(m_report.seconds["solve"]);
    const Solve solve = [&](auto, std::span<const Complex> columns) {
        std::vector<Complex> solutions(columns.begin(), columns.end());
        matrix->solve(solutions);
        return solutions;
    };
    return {solve(m_excitations, tested), monostaticAt(frequency, solve)};
}

SolveJournal::Entry PointSolver::solveCompressed(double frequency, std::span<const Complex> tested) {
    CompressedSolver solver = [&] {
        const ScopedTimer timer(m_report.seconds["fill"]);
        m_blocks->setFrequency(frequency, m_progress);
        return CompressedSolver(*m_blocks, m_team, m_progress);
    }();
    ++m_report.fills;
    announceFilled();
    const ScopedTimer timer(m_report.seconds["solve"]);
    const Solve solve = [&](std::span<const Excitation> excitations, std::span<const Complex> columns) {
        return solver.solve(m_blocks->completed(excitations, columns), m_plan.mostSteps, m_progress);
    };
    SolveJournal::Entry entry{solve(m_excitations, tested), monostaticAt(frequency, solve)};
    m_report.compressedBytes = std::max(m_report.compressedBytes, solver.bytes());
    m_report.iterations = std::max(m_report.iterations, solver.steps());
    return entry;
}

std::vector<Complex> PointSolver::monostaticAt(double frequency, const Solve& solve) const {
    // Many right-hand sides share one pass over the factors, but all at once might not fit in memory.
    constexpr int directionsAtOnce = 96;
    const DirectionGrid& grid = m_study.spectrum().monostatic;
    const std::size_t size = m_basis.size();
    // A line is terminated at its reference plane, by mixing in the ports' own solutions.
    const int ports = std::ranges::any_of(m_project.terminals, [](const Terminal& own) { return own.line.has_value(); })
                          ? m_project.portCount
                          : 0;
    const Environment environment = m_basis.mesh.environment();
    std::vector<Complex> echoes;
    for (int first = 0; first < grid.count(); first += directionsAtOnce) {
        std::vector<Excitation> waves(m_excitations.begin(), m_excitations.begin() + ports);
        for (int direction = first; direction < std::min(first + directionsAtOnce, grid.count()); ++direction)
            for (const Polarisation polarisation : {Polarisation::Theta, Polarisation::Phi})
                waves.emplace_back(PlaneWave{"", grid.thetaAt(direction), grid.phiAt(direction), polarisation});
        const std::vector<Complex> tested = rightHandSides(m_basis, m_project.terminals, waves, frequency, m_progress);
        std::vector<Complex> solutions = solve(waves, tested);
        if (ports > 0) {
            std::vector<Complex> mixed = tested;
            m_linePorts.terminate(frequency, mixed, solutions);
        }
        for (std::size_t sent = ports; sent < waves.size(); ++sent)
            for (const std::size_t received : {sent - (sent - ports) % 2, sent - (sent - ports) % 2 + 1})
                echoes.push_back(indexOfHalfSpace(environment, std::cos(std::get<PlaneWave>(waves[sent]).theta)) *
                                 farFieldByReaction(std::span(tested).subspan(received * size, size),
                                                    std::span(solutions).subspan(sent * size, size), frequency));
    }
    return echoes;
}

} // namespace fw
