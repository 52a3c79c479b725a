#pragma once

#include "mom/fields/layer_losses.h"
#include "studies/common/self_checks.h"

namespace fw {

/// Gives absorbedInRegions() for a solution. It comes from whoever holds the close pairs.
using RegionLossMeter = std::function<double(double frequency, std::span<const Complex> unknowns)>;

/// The lossy bodies in a grid have no currents that tell what they absorb. Nor has soil, if it only reflects rays.
bool hasUnmeshedLosses(const SurfaceMesh& mesh);

/// At every point of a sweep, by straight lines between values at its solves.
std::vector<double> betweenSolves(const SweepFit& fit, std::span<const double> values);

/// Where one excitation's power goes over a sweep.
///
/// What lossy regions and layers absorb is computed from their currents at a few solves, where the balance is then a
/// check. That is too costly for every point. Elsewhere it follows the conservation of power, less the defect that was
/// measured, and for bodies absorbedNearSurfaces() as far as that defect and the sweep's error allow. With unmeshed
/// losses, or without a meter, it can only be what is left over, and the balance is no check.
class PowerLedger {
public:
    /// At which solves the absorption is measured.
    enum class Effort {
        /// The one that leaves the most power to be absorbed.
        Once,
        /// Also at the ends of the band, unless that tells nothing new of layers, and for bodies wherever the balance
        /// cannot tell it.
        Few,
        Everywhere
    };
    struct Meters {
        RegionLossMeter regions;
        ReactionMeter layers;
    };

    void addSolve(const Solution& solution, std::span<const Complex> rightHandSide);
    /// After the last solve. `solutionOf` gives each again, and may leave out its pattern and waves.
    void measure(const std::function<Solution(int solve)>& solutionOf, const Meters& meters, Effort effort);
    bool isChecked() const { return m_isChecked; }
    /// Whether its circuits gave out power at any solve.
    bool isActive() const { return m_isActive; }
    /// Solution::defectOf() each solve. Where the absorption is not known, it shows only that more left than came.
    std::vector<double> defects() const;

    /// After measure(), and before budgetAt().
    void close(const SweepFit& fit);
    /// All threads may call it at once.
    PowerBudget budgetAt(int point, const Solution& solution) const;

private:
    struct Solve {
        double frequency;
        double taken;
        /// Without what the media absorb.
        double accounted;
        double defect;

        double leftOver() const { return taken - accounted; }
    };
    /// What was measured at a solve, or lies between such.
    struct Measure {
        double taken = 0;
        /// Of the absorption, in the walls of layers.
        double wallShare = 0;
        /// The watts that are not accounted for, and their magnitude.
        double missing = 0;
        double uncertain = 0;
        /// The bodies' absorption over that near their surfaces.
        double depthRatio = 0;
    };

    void measureSolve(int solve, const Solution& solution, const Meters& meters);

    bool m_isChecked = true;
    bool m_isActive = false;
    bool m_hasLayerLosses = false;
    std::vector<Solve> m_solves;
    /// By solve.
    std::map<int, Measure> m_measures;
    /// By point, once closed: the measures, and the share of the power by which the balance may be off.
    std::vector<Measure> m_between;
    std::vector<double> m_slack;
};

/// Whether loads and lines give out more power than they take.
bool isActiveLoss(double circuitLoss);

} // namespace fw
