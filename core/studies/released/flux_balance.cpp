#include "studies/released/flux_balance.h"

#include "base/containers.h"
#include "mom/fields/power.h"
#include "studies/common/power_ledger.h"

namespace fw {
namespace {

/// Beside a sheet on a lossy board, or a wire in a lossy body, the fields are so singular that the flux is all error.
bool hasMeasurableFlux(const SurfaceMesh& mesh) {
    const auto isLossy = [&](const Face& face) {
        return std::ranges::any_of(std::array{face.front, face.back}, [&](int region) {
            return region != insideConductor && mesh.regions[region].material.isLossy();
        });
    };
    return !hasUnmeshedLosses(mesh) && !hasLayerLosses(mesh) &&
           std::ranges::none_of(mesh.segments, [&](const MeshSegment& own) { return isLossy(mesh.faces[own.face]); }) &&
           std::ranges::none_of(mesh.faces, [&](const Face& face) {
               return face.type() == FaceType::SheetOnInterface && isLossy(face);
           });
}

} // namespace

PowerBudget Solution::powerBudget() const {
    PowerBudget budget = budgetWithoutMedia();
    budget.absorbed = conductorLoss(basis, unknowns, frequency);
    if (hasMeasurableFlux(basis.mesh))
        budget.absorbed +=
            absorbedPower(basis, terminalPowers(basis, project.terminals, excitation, unknowns, frequency), unknowns);
    else
        budget.absorbed += std::max(0.0, powerTaken(rightHandSide(basis, project.terminals, excitation, frequency)) -
                                             budget.accepted());
    return budget;
}

double powerDefect(const Solution& solution, std::span<const Complex> rightHandSide) {
    // Of the 1 W that a port offers.
    constexpr double leastPortWatts = 1e-3;
    const double accounted = solution.powerBudget().accepted();
    const double defect = solution.defectOf(solution.powerTaken(rightHandSide), accounted);
    const bool isOpenPort =
        std::holds_alternative<int>(solution.excitation) && solution.basis.mesh.environment().radiates();
    return isOpenPort ? defect / std::max(accounted, leastPortWatts) : defect;
}

void settleAbsorption(const SweepFit& fit, std::span<const double> defects, std::vector<PowerBudget>& budgets) {
    const std::vector<double> spread = betweenSolves(fit, defects);
    for (int point = 0; point < countOf(budgets); ++point)
        budgets[point].absorbed = std::max(budgets[point].absorbed + spread[point] * budgets[point].accepted(), 0.0);
}

} // namespace fw
