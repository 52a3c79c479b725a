#pragma once

#include "schemes/flat_problem.h"

namespace fw {

/// Its values are S11, S12, S21 and S22, at the outer faces and referred to vacuum. Their difference is the root mean
/// square over all of them.
class StackProblem : public FlatProblem {
public:
    StackProblem(const LayerStack& stack, const Grid& frequencies);

    double difference(const Spectra& a, const Spectra& b) const override;
    /// By Airy's recursion from the far side, which stays finite in any loss.
    Spectra exact() const override;

private:
    RunOutcome solveOnce(const RunRequest& request, double lossFrequency) const override;

    LayerStack m_stack;
    double m_thickness = 0;
};

} // namespace fw
