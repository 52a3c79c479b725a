#pragma once

#include "base/progress.h"
#include "mom/basis/sampled_currents.h"
#include "mom/environments/stackup/layered_medium.h"

namespace fw {

/// E and η₀H of currents in a layered medium, at points between its walls that are on none of their cells. A point on
/// an interface counts as above it. Points of one height share a FieldTable, so many cost little more than a few. The
/// work and the memory for one grow with its distance in wavelengths.
std::vector<Fields> layeredNearFields(const LayeredMedium& medium, const std::vector<CurrentCell>& cells,
                                      std::span<const Vec3> points, const Progress& progress);

} // namespace fw
