#pragma once

#include "mom/environments/stackup/layered_medium.h"
#include "mom/released/slab_green.h"

// A released slab in the terms of a stack-up.
namespace fw {

/// The slab is its first stratum, even if it is of vacuum.
Stackup::Section slabSection(double thickness);
LayeredMedium slabMedium(const Slab& slab);

} // namespace fw
