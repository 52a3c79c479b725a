#include "results/checks.h"

#include "base/text.h"

namespace fw {
namespace {

Check checkOf(const char* key, const char* label, double error, CheckState state = CheckState::Made) {
    constexpr double leastShown = 1e-4;
    Check check{key, Message(label), state};
    if (state != CheckState::Skipped)
        check.error = error;
    if (state == CheckState::Made)
        check.verdict = Message("%1", error < leastShown ? "< 0.01 %" : formatFixed(100 * error, 2) + " %");
    return check;
}

/// An estimate that is exactly zero had nothing to compare.
Check estimateOf(const char* key, const char* label, double error) {
    return checkOf(key, label, error, error > 0 ? CheckState::Made : CheckState::HoldsByConstruction);
}

Check powerBalanceOf(const Results& results) {
    Check check = checkOf("power_balance_error", FW_TR("Power balance error"), results.report.powerBalanceError,
                          results.report.powerBalanceCheck);
    if (check.state == CheckState::Skipped)
        check.verdict = Message(results.mesh.environment().lowerHalfSpace
                                    ? FW_TR("not checked (what the soil absorbs is not computed)")
                                    : FW_TR("not checked (what the materials absorb was not computed)"));
    return check;
}

} // namespace

std::vector<Check> checksOf(const Results& results) {
    const RunReport& report = results.report;
    std::vector<Check> checks;
    if (report.meshCoarseness && !results.exhibit)
        checks.push_back({"mesh_coarseness", Message(FW_TR("Mesh coarseness")), CheckState::Made, report.meshCoarseness,
                          Message(FW_TR("%1 of its limit"), formatFixed(*report.meshCoarseness, 2))});
    if (results.count(ExcitationKind::Mode) > 0) {
        // Mode matching has no such estimate.
        if (results.fit.error > 0)
            checks.push_back(checkOf("eigenvalue_error", FW_TR("Eigenvalue error"), results.fit.error));
        return checks;
    }
    checks.push_back(powerBalanceOf(results));
    if (results.gridOf(0) != nullptr)
        checks.push_back(estimateOf("coupling_change", FW_TR("Last change"), results.transient.value().hybrid.change));
    if (results.transient && results.transient->route != Route::Hybrid)
        checks.push_back(checkOf("truncation_error", FW_TR("Truncation error"), results.transient->truncationError));
    if (!results.transient)
        checks.push_back(
            checkOf("reciprocity_error", FW_TR("Reciprocity error"), report.reciprocityError, report.reciprocityCheck));
    checks.push_back(estimateOf("sweep_error", FW_TR("Sweep error"), results.fit.error));
    return checks;
}

} // namespace fw
