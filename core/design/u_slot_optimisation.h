#pragma once

#include "design/optimisation.h"
#include "design/u_slot.h"
#include "results/network.h"

namespace fw {

struct OptimisedUSlot {
    /// With the thickness that was taken.
    USlotSpecification specification;
    USlot shape;
    /// Where the VSWR is below 2 round the frequency, on the project's own mesh.
    std::optional<Band> band;
    /// What was missed, and what would help.
    std::vector<Message> warnings;
};

struct USlotSearch {
    USlotMethod method = USlotMethod::Third;
    /// That of the spacer, if there is one.
    bool keepsThickness = true;
    std::uint32_t seed = 1;
};

/// Moves the probe and every dimension of the patch and the slot until the band is as wide as specified, or as wide as
/// the search can make it. Throws InputError or Cancelled.
OptimisedUSlot optimiseUSlot(const USlotSpecification& specification, const USlotSearch& options,
                             const HistoryListener& onAttempt, Progress& progress);

} // namespace fw
