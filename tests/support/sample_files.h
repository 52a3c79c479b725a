#pragma once

#include "base/vec3.h"

#include <array>
#include <string>
#include <vector>

// Small files of other programs' formats, in millimetres.
namespace fw::test {

using Facet = std::array<Vec3, 3>;

/// Each side is a fan of slivers round one corner, half of them turned over. One has no area, and one is repeated.
std::vector<Facet> slivered(const Vec3& size);
/// By latitude and longitude, with collapsed facets at the poles.
std::vector<Facet> globe(double radius, int rings);
std::string asciiStl(const std::vector<Facet>& facets);
/// Its header starts with "solid", as some programs write it.
std::string binaryStl(const std::vector<Facet>& facets);

/// From groups that spaces part, in which _ stands for a space.
std::string dxf(const std::string& entities, const std::string& sections = "");
/// On the layer "top" a square of 20 with one round side, a round hole and an island in that; on "other" a half disc
/// of a loose line and an arc.
std::string drawing();
/// A pyramid with a base of 2 by 2 and a height of 3, in all three kinds of fields.
std::string nastranPyramid();

} // namespace fw::test
