#pragma once

#include "mom/compressed_solver.h"
#include "mom/swept_solver.h"
#include "results/solve_journal.h"
#include "studies/sweep_recorder.h"

namespace fw {

/// Solves the points of a frequency study in whichever way is quickest and fits in memory: with a dense or a compressed
/// matrix, and with the ranks at a point each or all at one matrix.
class PointSolver {
public:
    /// All ranks make one together. Whatever it is given must outlive it.
    PointSolver(const Project& project, const Study& study, SweepRecorder& recorder, const Ranks& ranks,
                Progress& progress);

    /// Those of the study, and last the probe for reciprocity.
    const std::vector<Excitation>& excitations() const { return m_excitations; }
    /// How many points are solved at once.
    int width() const { return m_ranks.count() / m_team.count(); }
    /// About how much of a solve lies before `onFilled`.
    double fillingShare() const;

    /// For the lead: up to width() points. No points dismiss the other ranks.
    std::vector<SolveJournal::Entry> solve(const std::vector<int>& points, const std::function<void()>& onFilled = {});
    /// For the other ranks.
    void assist();

private:
    enum class Method { Dense, Spread, Compressed };
    using Solve = std::function<std::vector<Complex>(std::span<const Excitation>, std::span<const Complex> tested)>;
    struct Plan {
        Method method;
        bool sharesMatrix;
        /// For when an iteration fails.
        bool mayGoDense;
    };

    Plan makePlan() const;
    std::vector<SolveJournal::Entry> solveTogether(const std::vector<int>& points,
                                                   const std::function<void()>& onFilled);
    SolveJournal::Entry solveAt(double frequency, const std::function<void()>& onFilled);
    SolveJournal::Entry solveDense(double frequency, const std::function<void()>& onFilled);
    SolveJournal::Entry solveSpread(double frequency, const std::function<void()>& onFilled);
    SolveJournal::Entry solveCompressed(double frequency, const std::function<void()>& onFilled);
    void prepare();
    std::vector<Complex> solved(std::span<const Excitation> excitations, double frequency, const Solve& solve) const;
    /// Solves for two waves from each direction of the grid.
    std::vector<Complex> monostaticAt(double frequency, const Solve& solve) const;

    const Project& m_project;
    const Study& m_study;
    SweepRecorder& m_recorder;
    RunReport& m_report;
    const Ranks& m_ranks;
    Progress& m_progress;
    std::vector<Excitation> m_excitations;
    Plan m_plan;
    /// The ranks that share this one's matrix.
    const Ranks& m_team;
    std::optional<SweptSolver> m_dense;
    std::optional<BlockSystem> m_blocks;
};

} // namespace fw
