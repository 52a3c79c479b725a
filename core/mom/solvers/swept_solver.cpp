#include "mom/solvers/swept_solver.h"

#include "base/containers.h"
#include "base/machine.h"

namespace fw {
namespace {

/// Beyond this, factoring takes most of a solve.
constexpr int mostUnknowns = 4000;

} // namespace

SweptSolver::SweptSolver(Solver solver, double tolerance, PhaseSeconds& seconds)
    : m_solver(std::move(solver)), m_tolerance(m_solver.canInterpolate() ? tolerance : 0), m_seconds(seconds) {}

bool SweptSolver::hasRoom() const {
    // Kept matrices only save time, so they must not crowd out what the solve needs.
    constexpr double memoryShare = 0.1;
    constexpr double mostBytes = 2e9;
    return m_tolerance > 0 && m_solver.unknowns() <= mostUnknowns &&
           (countOf(m_kept) + 1) * 8 * std::pow(m_solver.unknowns(), 2) <
               std::min(memoryShare * memoryLimit(), mostBytes);
}

void SweptSolver::fill(double frequency, Progress& progress) {
    const ScopedTimer timer(m_seconds["fill"]);
    ++m_fills;
    if (!hasRoom() || std::ranges::binary_search(m_kept, frequency))
        return m_solver.fill(frequency, progress);
    m_solver.fillAndKeep(frequency, progress);
    m_kept.insert(std::ranges::upper_bound(m_kept, frequency), frequency);
}

void SweptSolver::coverBand(double low, double high, std::function<double(double)> weight, Progress& progress) {
    m_weight = std::move(weight);
    // Both ends, the middle and the quarters: the fewest by halving that give the four which interpolation needs.
    constexpr int firstFills = 5;
    for (int node = 0; node < firstFills && hasRoom(); ++node)
        fill(std::lerp(low, high, node / (firstFills - 1.0)), progress);
}

bool SweptSolver::passes(double frequency, const Trial& trial) const {
    const ScopedTimer timer(m_seconds["fill"]);
    return (m_weight ? m_weight(frequency) : 1) * m_solver.interpolationError(frequency, trial.solution) <=
           m_tolerance * trial.reaction;
}

bool SweptSolver::looksGood(double frequency) const {
    const auto nearest =
        std::ranges::min_element(m_trials, {}, [&](const auto& entry) { return std::abs(entry.first - frequency); });
    return nearest == m_trials.end() || passes(frequency, nearest->second);
}

std::vector<Complex> SweptSolver::factorAndSolve(double frequency, std::span<const Complex> rightHandSides,
                                                 Progress& progress) {
    {
        const ScopedTimer timer(m_seconds["factor"]);
        m_solver.factor(progress);
    }
    const ScopedTimer timer(m_seconds["solve"]);
    std::vector<Complex> solutions = m_solver.solve(rightHandSides, progress);
    Trial& trial = m_trials[frequency] = {{solutions.begin(), solutions.begin() + m_solver.vectorSize()}};
    for (std::size_t n = 0; n < trial.solution.size(); ++n)
        trial.reaction += std::abs(rightHandSides[n] * solutions[n]);
    // A badly matched antenna must still get its resistance right, to this many times the tolerance.
    constexpr double mostOverActive = 5;
    trial.reaction =
        std::min(trial.reaction, mostOverActive * m_solver.activeReaction(frequency, rightHandSides, trial.solution));
    return solutions;
}

std::vector<Complex> SweptSolver::solve(double frequency, std::span<const Complex> rightHandSides, Progress& progress,
                                        const std::function<void()>& onFilled) {
    // Three for the parabola, and one for its error.
    constexpr std::size_t matricesNeeded = 4;
    // Of the frequency. It ends the halving where closer matrices do not help.
    constexpr double narrowestInterval = 1e-3;
    while (m_kept.size() >= matricesNeeded && frequency >= m_kept.front() && frequency <= m_kept.back()) {
        if (looksGood(frequency)) {
            {
                const ScopedTimer timer(m_seconds["fill"]);
                m_solver.interpolate(frequency);
            }
            if (onFilled)
                onFilled();
            std::vector<Complex> solutions = factorAndSolve(frequency, rightHandSides, progress);
            if (passes(frequency, m_trials[frequency]))
                return solutions;
        }
        const auto above = std::max(std::ranges::lower_bound(m_kept, frequency), m_kept.begin() + 1);
        if (!m_weight || !hasRoom() || *above - above[-1] < narrowestInterval * frequency)
            break;
        fill((above[-1] + *above) / 2, progress);
    }
    fill(frequency, progress);
    if (onFilled)
        onFilled();
    return factorAndSolve(frequency, rightHandSides, progress);
}

} // namespace fw
