#pragma once

#include "schemes/material_operator.h"

namespace fw {

/// The longest stable time step of a scheme: that in the quickest medium.
double stabilityLimit(const FlatSection& section, Scheme scheme, double cell, int axes);
/// One that leaves fillSection() room for its best weights.
double suitableTimeStep(const FlatSection& section, Scheme scheme, double cell, int axes);

/// The media that a grid sees, with loss tangents as the conductivities that they are at `frequency`.
///
/// The permittivity is weighed with the scheme's scaling functions, so an interface may lie anywhere. Weights with
/// negative lobes make places that are quicker than any material. Where the time step cannot bear that, they are
/// blended with the mean over a cell. Losses take that mean, and a permeability its mean along an interface and the
/// harmonic one across it. In metal E is zero, and a cell that its surface cuts is shortened; that suits only Yee.
FlatMedia fillSection(const FlatLayout& layout, const FlatSection& section, const GridChoice& grid, double frequency);

} // namespace fw
