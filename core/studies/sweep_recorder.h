#pragma once

#include "mom/line_ports.h"
#include "studies/near_field.h"
#include "studies/self_checks.h"

namespace fw {

/// The shares of a whole job that are done after meshing, and after preparing the solver.
inline constexpr double meshedShare = 0.05;
inline constexpr double preparedShare = 0.15;

/// Builds a study's results over frequency from solutions at some of its points, however they were found.
class SweepRecorder {
public:
    /// The project and the study must outlive it. Throws InputError if the mesh cannot be solved.
    SweepRecorder(const Project& project, const Study& study, SurfaceMesh mesh, Progress& progress);

    const Basis& basis() const { return m_basis; }
    /// The ports, then the waves.
    const std::vector<Excitation>& excitations() const { return m_excitations; }
    Results& results() { return m_results; }
    const LinePorts& linePorts() const { return m_linePorts; }
    /// For the study's excitations.
    Solver newSolver();

    template <class Work>
    std::invoke_result_t<Work> timed(const char* phase, const Work& work) {
        const ScopedTimer timer(m_results.report.seconds[phase]);
        return work();
    }

    /// Keeps all that follows from one excitation's solution, and adds it to what the sweep must fit.
    Solution record(int index, std::span<const Complex> unknowns, std::span<const Complex> rightHandSide,
                    double frequency, Response& response);
    /// By excitation and solve: see powerDefect().
    const std::vector<std::vector<double>>& powerDefects() const { return m_powerDefects; }
    void adopt(const SweepFit& fit);
    /// After the last fit.
    void derivePowers();
    /// Completes the report, and hands the results over.
    Results finish();

private:
    void listExcitations();

    const Project& m_project;
    const FrequencyStudy& m_settings;
    Progress& m_progress;
    Results m_results;
    Basis m_basis;
    LinePorts m_linePorts;
    std::vector<FluxShare> m_shares;
    NearFieldProbes m_nearField;
    std::vector<Excitation> m_excitations;
    std::vector<Swept> m_solutions;
    std::vector<std::vector<double>> m_powerDefects;
};

} // namespace fw
