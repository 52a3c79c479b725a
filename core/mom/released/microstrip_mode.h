#pragma once

#include "mom/ports/line_mode.h"
#include "mom/released/slab_green.h"

namespace fw {

/// The released way to the mode of a perfect strip of no thickness on a grounded slab. See SectionSolver.
LineMode solveMicrostrip(const Slab& slab, double width);

} // namespace fw
