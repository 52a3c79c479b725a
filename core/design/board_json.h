#pragma once

#include "model/schema/json.h"

#include <array>

// The layers in a project's JSON. A length is a number or an expression, and stays what it is.
namespace fw {

/// Numbers are added up, also one that ends an expression.
Json sumOf(const Json& first, const Json& second);
/// Of the face on top of the lowest `count` layers.
Json faceHeight(const Json& layers, int count);

/// Whether a project's background is a stack-up, or can be written as one.
bool canBeStackup(const Json& project);
Json backgroundAsStackup(const Json& project);

/// Calls `visit` with each z coordinate of a shape, a port or a load. It leaves out shapes that have been tilted,
/// scaled or moved upwards, since their coordinates are no heights.
void forEachHeight(Json& item, const std::function<void(Json& z)>& visit);

/// Whether the background has layers or planes, and only vacuum or metal beyond them.
bool canBeFiniteBoard(const Json& project);
/// In free space, with a part for each layer and plane between two corners, each an x and a y.
Json onFiniteBoard(Json project, const std::array<Json, 2>& low, const std::array<Json, 2>& high);

} // namespace fw
