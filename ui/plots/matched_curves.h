#pragma once

#include "networks/matching.h"
#include "ui/plots/curves.h"

namespace fw {

/// Adds what the ladder makes of a chart of a port, in the colour `series`. The chart is of a quantity of the network,
/// or else it gains only if it has the realised gain or the total efficiency. A Smith chart also gets the ladder's path
/// at a frequency.
void addMatchedCurves(Chart& chart, std::optional<NetworkQuantity> quantity, const Network& antenna,
                      const Matching& matching, double frequency, int series);

} // namespace fw
