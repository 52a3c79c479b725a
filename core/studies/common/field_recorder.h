#pragma once

#include "mom/solvers/solver.h"
#include "studies/common/near_field.h"

namespace fw {

/// The shares of a whole job that are done after meshing, and after preparing the solver.
inline constexpr double meshedShare = 0.05;
inline constexpr double preparedShare = 0.15;

/// With the study's frequencies and grids, and nothing solved.
Results emptyResults(const Project& project, const Study& study, SurfaceMesh mesh);
/// For results that have a solve at each of these frequencies.
void takeFrequencies(const std::vector<double>& frequencies, Results& results);
/// Adds what the machine did.
void completeReport(RunReport& report);

/// What is costly to derive from one solution. See ExcitationResults, and the amplitudes of Radiator.
struct SampledFields {
    std::vector<Complex> currents;
    std::vector<Complex> nearField;
    std::vector<Complex> pattern;
    std::vector<Complex> farField;
    std::vector<Complex> surfaceWaves;
    std::vector<Complex> radiatedWaves;
};

/// Fills a study's results with the currents and fields of the surface solver's solutions.
class FieldRecorder {
public:
    /// The project must outlive it. Throws InputError if the mesh cannot be solved.
    FieldRecorder(const Project& project, const Study& study, SurfaceMesh mesh, Progress& progress);

    const Basis& basis() const { return m_basis; }
    Results& results() { return m_results; }
    Solver newSolver(Solver::Sources sources, const Ranks& ranks = singleRank);

    template <class Work>
    std::invoke_result_t<Work> timed(const char* phase, const Work& work) {
        const ScopedTimer timer(m_results.report.seconds[phase]);
        return work();
    }

    std::vector<Complex> currentsOf(std::span<const Complex> unknowns) const;
    /// The frequency is complex for a natural mode. The far field is that of `outside`, if it is not the currents'
    /// alone.
    SampledFields sample(std::span<const Complex> unknowns, const std::optional<PlaneWave>& wave, Complex frequency,
                         const Radiator* outside = nullptr) const;
    /// Appends a solve for a mode, whose point is its solve and whose only power is that of its waves.
    void addMode(std::span<const Complex> unknowns, Complex frequency, ExcitationResults& own) const;

protected:
    const Project& m_project;
    Progress& m_progress;
    Results m_results;
    Basis m_basis;

    static void addFields(SampledFields fields, ExcitationResults& own);

private:
    std::vector<FluxShare> m_shares;
    NearFieldProbes m_nearField;
    double m_highestFrequency;
};

} // namespace fw
