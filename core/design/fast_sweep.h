#pragma once

#include "base/progress.h"
#include "design/variation.h"
#include "results/network.h"

namespace fw {

struct Prediction {
    Network network;
    /// See ReducedModel::error().
    double error;
};

/// The S-parameters of a study for each of the designs, which give values to the same variables. Where one reduced
/// model does not serve, they are split among several. A design that is left without a prediction must be solved.
/// Throws Cancelled.
std::vector<std::optional<Prediction>> predictDesigns(const Json& project, const std::string& study,
                                                      const std::vector<Assignment>& designs, Progress& progress);

} // namespace fw
