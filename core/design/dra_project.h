#pragma once

#include "design/dra.h"
#include "design/optimisation.h"
#include "results/network.h"

namespace fw {

/// In mm and GHz, with a variable for each dimension, a sweep, and the goal and the ranges for tuning it. The feed lies
/// towards +x, or a line comes from -x.
Json draProject(const DraSpecification& specification, const Dra& dra);

/// With those of the project's variables that are given.
Dra withVariables(Dra dra, const Assignment& values);

struct OptimisedDra {
    Assignment values;
    /// Where the VSWR is below 2 round the frequency.
    std::optional<Band> band;
    std::vector<Message> warnings;
};

/// Tunes the first design for the aimed band, or failing that for narrower ones. Throws InputError or Cancelled.
OptimisedDra optimiseDra(const DraSpecification& specification, std::uint32_t seed, const HistoryListener& onAttempt,
                         Progress& progress);

} // namespace fw
