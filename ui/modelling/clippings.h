#pragma once

#include "ui/modelling/placing.h"

// Parts on their way from one project to another. Both throw InputError.
namespace fw {

/// A project of only these parts, the ports and loads that follow them, and the materials and variables that they use.
Json clipParts(const Json& project, std::vector<int> parts);

/// Adds what a project holds of those, and returns the new parts. A name that is taken gets a number, but a variable or
/// a material that is there with the same value is shared. If the units differ, the expressions become numbers.
std::vector<int> pasteParts(Json& project, Json clipping);

} // namespace fw
