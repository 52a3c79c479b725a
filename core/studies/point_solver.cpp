#include "studies/point_solver.h"

#include "base/containers.h"
#include "base/machine.h"
#include "surface/capacity.h"

namespace fw {

PointSolver::PointSolver(const Project& project, const Study& study, SweepRecorder& recorder, const Ranks& ranks,
                         Progress& progress)
    : m_project(project), m_study(study), m_recorder(recorder), m_report(recorder.results().report), m_ranks(ranks),
      m_progress(progress), m_excitations(recorder.excitations()), m_plan(ranks.agreed(makePlan())),
      m_team(m_plan.sharesMatrix ? ranks : singleRank) {
    m_excitations.emplace_back(reciprocityProbe());
    m_report.ranks = ranks.count();
    prepare();
}

PointSolver::Plan PointSolver::makePlan() const {
    const std::optional<MatrixForm> form = blockForm(m_project, m_study);
    if (!form)
        return {Method::Dense};
    const int unknowns = m_recorder.basis().size();
    const double room = 0.9 * memoryLimit() / m_ranks.onThisMachine();
    const bool denseFits = memoryNeeded(unknowns) < room;
    const bool hasOnePoint = m_study.spectrum().frequencies.count == 1;
    if (expectedCost(m_project, m_study, m_recorder.basis().mesh, unknowns, room).isCompressed)
        return {Method::Compressed, hasOnePoint || compressedMemory(unknowns) > room,
                form == MatrixForm::Automatic && denseFits};
    // A spread matrix has no use for symmetry or single precision, so it takes several ranks to catch up with one.
    constexpr int ranksThatPay = 8;
    const bool spreads =
        m_ranks.count() > 1 &&
        (!denseFits || (hasOnePoint && (form == MatrixForm::Dense || m_ranks.count() >= ranksThatPay)));
    return {spreads ? Method::Spread : Method::Dense, spreads};
}

void PointSolver::prepare() {
    const FrequencyStudy& settings = m_study.spectrum();
    if (m_plan.method != Method::Dense) {
        const ScopedTimer timer(m_report.seconds["prepare"]);
        m_blocks.emplace(m_recorder.basis(), m_project,
                         m_plan.method == Method::Compressed ? m_study.highestFrequency() : 0, m_progress);
        return;
    }
    m_blocks.reset();
    // The check watches the first excitation, which says little of a monostatic RCS.
    const bool mayInterpolate = settings.frequencies.count > 4 && settings.monostatic.count() == 0;
    Solver solver = m_recorder.newSolver();
    solver.expectSolves(countOf(m_excitations) + 2 * settings.monostatic.count(), settings.frequencies.first);
    m_report.unknowns = solver.unknowns();
    m_dense.emplace(std::move(solver), mayInterpolate ? interpolationShare * settings.tolerance : 0, m_report.seconds);
}

double PointSolver::fillingShare() const {
    // Filling grows with N² and factoring with N³; they are equal near this size.
    constexpr double balancedSize = 1500;
    return m_plan.method == Method::Compressed ? 0.7 : balancedSize / (balancedSize + m_recorder.basis().size());
}

std::vector<SolveJournal::Entry> PointSolver::solve(const std::vector<int>& points,
                                                    const std::function<void()>& onFilled) {
    return solveTogether(m_ranks.from(0, points), onFilled);
}

void PointSolver::assist() {
    while (!solveTogether(m_ranks.from(0, std::vector<int>()), [] {}).empty()) {
    }
}

std::vector<SolveJournal::Entry> PointSolver::solveTogether(const std::vector<int>& points,
                                                            const std::function<void()>& onFilled) {
    std::vector<SolveJournal::Entry> entries(points.size());
    for (int index = 0; index < countOf(points); ++index)
        if (m_plan.sharesMatrix || m_ranks.takes(index))
            entries[index] = solveAt(m_recorder.results().frequencies()[points[index]], onFilled);
    for (int index = 1; index < countOf(points); ++index)
        entries[index] = {m_ranks.from(index, entries[index].solutions),
                          m_ranks.from(index, entries[index].monostatic)};
    return entries;
}

SolveJournal::Entry PointSolver::solveAt(double frequency, const std::function<void()>& onFilled) {
    if (m_plan.method == Method::Spread)
        return solveSpread(frequency, onFilled);
    if (m_plan.method == Method::Compressed) {
        try {
            return solveCompressed(frequency, onFilled);
        } catch (const NotConverged& error) {
            if (!m_plan.mayGoDense)
                throw Error(error.message(), m_study.item);
        }
        m_plan.method = Method::Dense;
        prepare();
    }
    return solveDense(frequency, onFilled);
}

SolveJournal::Entry PointSolver::solveDense(double frequency, const std::function<void()>& onFilled) {
    SolveJournal::Entry entry{solved(m_excitations, frequency, [&](auto, std::span<const Complex> tested) {
        return m_dense->solve(frequency, tested, m_progress, onFilled);
    })};
    m_report.fills = m_dense->fills();
    const ScopedTimer timer(m_report.seconds["solve"]);
    entry.monostatic = monostaticAt(
        frequency, [&](auto, std::span<const Complex> tested) { return m_dense->solver().solve(tested, m_progress); });
    return entry;
}

SolveJournal::Entry PointSolver::solveSpread(double frequency, const std::function<void()>& onFilled) {
    const std::unique_ptr<SpreadMatrix> matrix = m_team.newMatrix(m_blocks->size());
    m_recorder.timed("fill", [&] {
        m_blocks->setFrequency(frequency, m_progress);
        matrix->fill(std::bind_front(&BlockSystem::entries, &*m_blocks));
    });
    ++m_report.fills;
    onFilled();
    m_recorder.timed("factor", [&] { matrix->factor(); });
    const ScopedTimer timer(m_report.seconds["solve"]);
    const Solve solve = [&](auto, std::span<const Complex> tested) {
        std::vector<Complex> solutions(tested.begin(), tested.end());
        matrix->solve(solutions);
        return solutions;
    };
    return {solved(m_excitations, frequency, solve), monostaticAt(frequency, solve)};
}

SolveJournal::Entry PointSolver::solveCompressed(double frequency, const std::function<void()>& onFilled) {
    CompressedSolver solver = m_recorder.timed("fill", [&] {
        m_blocks->setFrequency(frequency, m_progress);
        return CompressedSolver(*m_blocks, m_team, m_progress);
    });
    ++m_report.fills;
    onFilled();
    const ScopedTimer timer(m_report.seconds["solve"]);
    const Solve solve = [&](std::span<const Excitation> excitations, std::span<const Complex> tested) {
        return solver.solve(m_blocks->completed(excitations, tested), m_progress);
    };
    SolveJournal::Entry entry{solved(m_excitations, frequency, solve), monostaticAt(frequency, solve)};
    m_report.compressedBytes = std::max(m_report.compressedBytes, solver.bytes());
    m_report.iterations = std::max(m_report.iterations, solver.steps());
    return entry;
}

std::vector<Complex> PointSolver::solved(std::span<const Excitation> excitations, double frequency,
                                         const Solve& solve) const {
    return solve(excitations,
                 rightHandSides(m_recorder.basis(), m_project.terminals, excitations, frequency, m_progress));
}

std::vector<Complex> PointSolver::monostaticAt(double frequency, const Solve& solve) const {
    constexpr int directionsAtOnce = 96;
    const DirectionGrid& grid = m_study.spectrum().monostatic;
    const std::size_t size = m_recorder.basis().size();
    std::vector<Complex> echoes;
    for (int first = 0; first < grid.count(); first += directionsAtOnce) {
        std::vector<Excitation> waves;
        for (int direction = first; direction < std::min(first + directionsAtOnce, grid.count()); ++direction)
            for (const Polarisation polarisation : {Polarisation::Theta, Polarisation::Phi})
                waves.emplace_back(PlaneWave{"", grid.thetaAt(direction), grid.phiAt(direction), polarisation});
        const std::vector<Complex> tested =
            rightHandSides(m_recorder.basis(), m_project.terminals, waves, frequency, m_progress);
        const std::vector<Complex> solutions = solve(waves, tested);
        for (std::size_t sent = 0; sent < waves.size(); ++sent)
            for (const std::size_t received : {sent - sent % 2, sent - sent % 2 + 1})
                echoes.push_back(farFieldByReaction(std::span(tested).subspan(received * size, size),
                                                    std::span(solutions).subspan(sent * size, size), frequency));
    }
    return echoes;
}

} // namespace fw
