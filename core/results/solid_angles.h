#pragma once

#include "model/project.h"

namespace fw {

/// The solid angle that one direction of each ring of a sphereGrid() stands for.
std::vector<double> solidAngles(const DirectionGrid& grid);

} // namespace fw
