#include "studies/common/power_ledger.h"

#include "base/containers.h"
#include "mom/fields/absorption.h"
#include "results/heating.h"

#include <limits>

namespace fw {

namespace {

/// At so many points, by straight lines between the values at some, and level beyond them.
std::vector<double> betweenPoints(const std::map<int, double>& valueAt, int points) {
    std::vector<double> all;
    for (int point = 0; point < points; ++point) {
        const auto above = valueAt.lower_bound(std::min(point, valueAt.rbegin()->first));
        const auto below = above->first <= point || above == valueAt.begin() ? above : std::prev(above);
        all.push_back(std::lerp(below->second, above->second,
                                (point - below->first) / std::max<double>(above->first - below->first, 1)));
    }
    return all;
}

} // namespace

bool hasUnmeshedLosses(const SurfaceMesh& mesh) {
    const auto isLossy = [&](int region) {
        return region != insideConductor && mesh.regions[region].material.isLossy();
    };
    const Environment environment = mesh.environment();
    return (environment.lowerHalfSpace && !environment.stackup) ||
           std::ranges::any_of(mesh.faces, [&](const Face& face) {
               return face.inGrid && (isLossy(face.front) || isLossy(face.back));
           });
}

std::vector<double> betweenSolves(const SweepFit& fit, std::span<const double> values) {
    std::map<int, double> valueAt;
    for (int solve = 0; solve < countOf(values); ++solve)
        valueAt[fit.solvedPoints[solve]] = values[solve];
    return betweenPoints(valueAt, countOf(fit.weights));
}

bool isActiveLoss(double circuitLoss) {
    // In watts, of the one that a port offers. Less is the rounding of a reactive load's power.
    constexpr double leastGain = 1e-9;
    return circuitLoss < -leastGain;
}

void PowerLedger::addSolve(const Solution& solution, std::span<const Complex> rightHandSide) {
    const PowerBudget budget = solution.budgetWithoutMedia();
    const double taken = solution.powerTaken(rightHandSide);
    m_isActive |= isActiveLoss(budget.dissipated);
    m_solves.push_back({solution.frequency, taken, budget.accepted(), solution.defectOf(taken, budget.accepted())});
}

void PowerLedger::measure(const std::function<Solution(int)>& solutionOf, const Meters& meters, Effort effort) {
    const SurfaceMesh& mesh = solutionOf(0).basis.mesh;
    m_hasLayerLosses = hasLayerLosses(mesh);
    const bool absorbs = m_hasLayerLosses || hasLosses(mesh);
    m_isChecked = !hasUnmeshedLosses(mesh) && (!absorbs || meters.regions) && (!m_hasLayerLosses || meters.layers);
    if (m_isChecked && !absorbs)
        return;
    for (Solve& solve : m_solves)
        solve.defect = std::min(solve.defect, 0.0);
    if (!m_isChecked)
        return;
    const std::vector<int> solves = firstIndices(countOf(m_solves));
    const auto measureOnce = [&](int solve) {
        if (!m_measures.contains(solve))
            measureSolve(solve, solutionOf(solve), meters);
    };
    measureOnce(std::ranges::max(solves, {}, [&](int solve) { return m_solves[solve].leftOver(); }));
    if (effort == Effort::Once)
        return;
    const auto [lowest, highest] =
        std::ranges::minmax(solves, {}, [&](int solve) { return m_solves[solve].frequency; });
    // Layers are costly to measure. Within an octave and a half, only their walls' share of the loss changes much.
    constexpr double widestRatio = 3;
    if (m_hasLayerLosses && m_measures.begin()->second.wallShare == 0 &&
        m_solves[highest].frequency < widestRatio * m_solves[lowest].frequency)
        return;
    measureOnce(lowest);
    measureOnce(highest);
    double worstShare = 0;
    for (const auto& [solve, own] : m_measures)
        worstShare = std::max(worstShare, own.taken > 0 ? own.uncertain / own.taken : 0);
    // What is left over must be this many times the defect, to tell the absorption to a per cent or two.
    constexpr double leastClarity = 50;
    for (const int solve : solves)
        if (effort == Effort::Everywhere ||
            (!m_hasLayerLosses && m_solves[solve].leftOver() <= leastClarity * worstShare * m_solves[solve].taken))
            measureOnce(solve);
}

void PowerLedger::measureSolve(int solve, const Solution& solution, const Meters& meters) {
    const double inBodies = std::max(meters.regions(solution.frequency, solution.unknowns), 0.0);
    const double nearSurfaces = absorbedNearSurfaces(solution.basis, solution.unknowns, solution.frequency);
    const LayerLosses layers = m_hasLayerLosses
                                   ? layerLosses(solution.basis, solution.unknowns, solution.frequency, meters.layers)
                                   : LayerLosses();
    Solve& own = m_solves[solve];
    const double absorbed = inBodies + layers.inMedia + layers.inWalls;
    const double missing = own.leftOver() - absorbed;
    own.defect = solution.defectOf(own.taken, own.accounted + absorbed);
    m_measures[solve] = {own.taken, absorbed > 0 ? layers.inWalls / absorbed : 0, missing, std::abs(missing),
                         nearSurfaces > 0 ? inBodies / nearSurfaces : 0};
}

std::vector<double> PowerLedger::defects() const {
    std::vector<double> all(m_solves.size());
    std::ranges::transform(m_solves, all.begin(), &Solve::defect);
    return all;
}

void PowerLedger::close(const SweepFit& fit) {
    if (m_measures.empty())
        return;
    m_between.resize(fit.weights.size());
    for (const auto member :
         {&Measure::taken, &Measure::wallShare, &Measure::missing, &Measure::uncertain, &Measure::depthRatio}) {
        std::map<int, double> valueAt;
        for (const auto& [solve, own] : m_measures)
            valueAt[fit.solvedPoints[solve]] = own.*member;
        const std::vector<double> values = betweenPoints(valueAt, countOf(m_between));
        for (std::size_t point = 0; point < values.size(); ++point)
            m_between[point].*member = values[point];
    }
    // Where the solves balance no better than this, the balance cannot improve on the fields between them either.
    constexpr double mostDefect = 0.05;
    constexpr double endless = std::numeric_limits<double>::infinity();
    for (const Measure& own : m_between)
        m_slack.push_back(own.uncertain < mostDefect * own.taken ? fit.error + own.uncertain / own.taken : endless);
    for (const auto& [solve, own] : m_measures)
        m_slack[fit.solvedPoints[solve]] = endless;
}

PowerBudget PowerLedger::budgetAt(int point, const Solution& solution) const {
    PowerBudget budget = solution.budgetWithoutMedia();
    const auto powerTaken = [&] {
        return solution.powerTaken(
            rightHandSide(solution.basis, solution.project.terminals, solution.excitation, solution.frequency));
    };
    if (!m_isChecked)
        budget.absorbed += std::max(powerTaken() - budget.accepted(), 0.0);
    if (m_between.empty())
        return budget;
    const Measure& near = m_between[point];
    const auto roomIn = [&](double taken) {
        return taken - (near.taken != 0 ? taken / near.taken : 1) * near.missing - budget.accepted();
    };
    double absorbed = 0;
    if (m_hasLayerLosses) {
        absorbed = roomIn(powerTaken());
    } else {
        absorbed = near.depthRatio * absorbedNearSurfaces(solution.basis, solution.unknowns, solution.frequency);
        if (const double taken = std::isfinite(m_slack[point]) ? powerTaken() : 0; taken > 0)
            absorbed =
                std::clamp(absorbed, roomIn(taken) - m_slack[point] * taken, roomIn(taken) + m_slack[point] * taken);
    }
    absorbed = std::max(absorbed, 0.0);
    budget.absorbed += absorbed;
    budget.inMetal += near.wallShare * absorbed;
    return budget;
}

} // namespace fw
