#pragma once

#include "geometry/body.h"
#include "model/project.h"

namespace fw {

/// What feeds the end of a microstrip or line port's strip.
struct LineFeedFaces {
    /// See FeedGap. One runs to each return under, over and beside the strip. They all have the same voltage, so no
    /// wave starts between the returns. Where another port's strip is in the way, the gap runs to that, and has the
    /// difference of the two voltages.
    std::vector<TopoDS_Shape> gaps;
    /// For a line in an infinite plane: a slot behind the strip's end, which parts it from the plane.
    std::optional<TopoDS_Shape> endSlot;
};

/// Throws InputError if the port has no strip.
LineFeedFaces makeLineFeed(const Project& project, int port, const std::vector<Body>& bodies,
                           const std::vector<TopoDS_Shape>& slots);

} // namespace fw
