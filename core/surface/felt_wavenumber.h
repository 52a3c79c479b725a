#pragma once

#include "model/stackup.h"

// How fast currents vary in a stack-up, for the choice of a mesh. A film or a distant layer holds little of their
// field, however dense it is.
//
// A sheet of charge that varies as cos κx sees, on each of its sides, the static impedance Z that follows from
//
//     Z ← (n² Z + t) / (n² (1 + n² Z t)),    t = tanh κd,
//
// over the strata of the thickness d and n² = |ε_r μ_r|, from Z = 0 at a conductor or 1 / n² in a half-space. The same
// with n = 1, over Z, is the n² that it feels there. It is an estimate, which is exact in a uniform section.
namespace fw {

/// Of the denser side of a face at a height. `width` is that of a horizontal strip, whose field reaches about as far.
double wavenumberOnFace(const Stackup::Section& section, double z, double frequency, double width = Bounds::far);

/// From the potential of a line of charge, to which each octave of κ up to 1 / radius adds alike.
double wavenumberOnWire(const Stackup::Section& section, double z, double frequency, double radius);

} // namespace fw
