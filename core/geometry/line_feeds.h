#pragma once

#include "geometry/body.h"
#include "model/project.h"

namespace fw {

/// The faces of the gaps that feed the end of a microstrip or line port's strip: see FeedGap. One runs to each return
/// under, over and beside the strip. They all have the same voltage, so no wave starts between the returns. Where
/// another port's strip is in the way, the gap runs to that, and has the difference of the two voltages.
///
/// Throws InputError if the port has no strip.
std::vector<TopoDS_Shape> makeLineFeed(const Project& project, int port, const std::vector<Body>& bodies);

} // namespace fw
