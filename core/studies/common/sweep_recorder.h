#pragma once

#include "mom/ports/line_ports.h"
#include "studies/common/field_recorder.h"
#include "studies/common/power_ledger.h"

namespace fw {

/// Builds a study's results over frequency from solutions at some of its points, however they were found.
class SweepRecorder : public FieldRecorder {
public:
    /// The project and the study must outlive it. Throws InputError if the mesh cannot be solved.
    SweepRecorder(const Project& project, const Study& study, SurfaceMesh mesh, Progress& progress);

    /// The ports, then the waves.
    const std::vector<Excitation>& excitations() const { return m_excitations; }
    const LinePorts& linePorts() const { return m_linePorts; }
    /// For the study's excitations.
    Solver newSolver(const Ranks& ranks = singleRank);

    /// They must work until a sweep has ended.
    void measureAbsorptionWith(RegionLossMeter regions, ReactionMeter layers = {}) {
        m_meters = {std::move(regions), std::move(layers)};
    }
    /// Sweeps the study's frequencies with a `solve` that records each excitation, and adopts the fit. It solves more
    /// where a passive model's fit would give out power. See sweepAdaptively() for the rest.
    void sweep(const std::function<Response(int)>& solve, const std::function<void(const SweepFit&)>& afterSolve = {},
               const SweepBatches& batches = {});
    /// Drops all that was recorded, for another sweep.
    void forgetSolves();

    /// Keeps all that follows from one excitation's solution, and adds it to what the sweep must fit.
    void record(int index, std::span<const Complex> unknowns, std::span<const Complex> rightHandSide, double frequency,
                SampledFields fields, Response& response);
    /// By excitation and solve: see PowerLedger::defects().
    const std::vector<std::vector<double>>& powerDefects() const { return m_powerDefects; }
    void adopt(const SweepFit& fit);
    /// After the last fit.
    void derivePowers();
    /// Completes the report, and hands the results over.
    Results finish();

private:
    void listExcitations();
    void measureAbsorption();
    bool isPassive() const;
    /// The unsolved point at which the adopted fit gives out the most power that no solve does.
    std::optional<int> leastPassivePoint() const;

    const FrequencyStudy& m_settings;
    LinePorts m_linePorts;
    /// By port.
    std::vector<bool> m_isShielded;
    std::vector<Excitation> m_excitations;
    std::vector<Swept> m_solutions;
    std::vector<Swept> m_surfaceWaves;
    std::vector<Swept> m_radiatedWaves;
    std::vector<Swept> m_sources;
    std::vector<std::vector<double>> m_powerDefects;
    std::vector<PowerLedger> m_ledgers;
    bool m_isMeasured = false;
    PowerLedger::Meters m_meters;
};

} // namespace fw
