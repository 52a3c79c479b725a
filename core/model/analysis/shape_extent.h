#pragma once

#include "model/shape.h"

// What can be told of a shape without the geometry kernel.
namespace fw {

/// The box round it. That of a difference is its first operand's, and that of an intersection is what the operands'
/// boxes share. Nothing for a shape that needs the kernel: one with a file, a pick or a revolution in it, or an almond.
std::optional<Bounds> extentOf(const Shape& shape);

/// That of a cylinder, a sphere, a disc or a wire, or the base radius of a cone. Nothing for others, and if the shape
/// has been stretched unevenly.
std::optional<double> radiusOf(const Shape& shape);

/// What is left under all that moves, turns, mirrors or scales it.
const Shape& unplaced(const Shape& shape);
/// All those maps together.
Affine placementOf(const Shape& shape);
/// First `inner`, then `outer`.
Affine composed(const Affine& outer, const Affine& inner);
Affine inverted(const Affine& map);

} // namespace fw
