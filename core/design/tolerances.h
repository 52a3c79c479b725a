#pragma once

#include "base/progress.h"
#include "design/variation.h"
#include "results/network.h"

// How a design will come out when it is built.
namespace fw {

struct Tolerance {
    std::string variable;
    /// To each side. A normal distribution has three standard deviations in it, and is cut off there.
    double reach = 0;
    bool isUniform = false;
};

/// Those of a project's section `tuning`. Throws InputError, also if there are none.
std::vector<Tolerance> readTolerances(const Json& project);

/// Values for so many built antennas. The same seed gives the same ones.
std::vector<Assignment> drawDesigns(const Assignment& nominal, const std::vector<Tolerance>& tolerances, int count,
                                    std::uint32_t seed);

struct Spread {
    struct Influence {
        std::string variable;
        /// The root mean square by which it alone moves S, at the end of its tolerance.
        double change = 0;
        /// If it alone were exact.
        std::optional<double> yield;
    };

    /// The design as it was drawn.
    Network nominal;
    /// In the order of its values: the magnitudes that 2.5 % of the built ones stay under, and that 2.5 % exceed.
    std::vector<std::array<double, 2>> bounds;
    /// The share that meets all goals on the S-parameters, if there are any.
    std::optional<double> yield;
    /// That which costs most comes first.
    std::vector<Influence> influences;
    /// See ReducedModel::error().
    double error = 0;
    std::vector<Message> warnings;

    std::string asCsv() const;
};

/// So many give a yield to within 1.6 %, as a standard deviation, or better.
inline constexpr int builtDesigns = 1000;

/// By the Monte Carlo method, on a reduced model. Throws InputError and Cancelled.
Spread spreadOf(const Json& project, const std::string& study, Progress& progress);

} // namespace fw
