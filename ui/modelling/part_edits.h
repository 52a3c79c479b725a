#pragma once

#include "ui/modelling/placing.h"

// What is done to several parts at once. Parts are given by their numbers, and all of it throws InputError.
namespace fw {

/// The first part takes the others' shapes as named operands, and they go. Returns that part.
Item combineParts(Json& project, const std::vector<int>& parts, Boolean kind);
/// Takes a shape out of a part.
void cutFromPart(Json& project, int part, Json shape, const std::string& name);
void removeParts(Json& project, std::vector<int> parts);

// These add copies that follow their originals, and return them.

/// In the plane through the origin that stands on an axis.
std::vector<int> mirrorParts(Json& project, const std::vector<int>& parts, int axis);
/// `count` includes the original. The step's coordinates may be expressions.
std::vector<int> repeatInRow(Json& project, const std::vector<int>& parts, int count, const Json& step);
/// Evenly round an axis through a point.
std::vector<int> repeatInRing(Json& project, const std::vector<int>& parts, int count, const Json& centre, int axis);

} // namespace fw
