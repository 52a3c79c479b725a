#pragma once

#include "design/u_slot.h"
#include "design/variation.h"

namespace fw {

/// The variables W, L, Ws, Ls, t, b, F and h in millimetres, with W2 and L2 of an upper patch and h_spacer.
Assignment variablesOf(const USlotSpecification& specification, const USlot& shape);
USlot shapeOf(const Assignment& variables);

/// A parametric project in millimetres and gigahertz, with ranges to tune in and the band as its goal.
Json uSlotProject(const USlotSpecification& specification, const USlot& shape);

} // namespace fw
