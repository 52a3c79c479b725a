#pragma once

#include "results/results.h"

namespace fw {

/// The text of a .vtu file for ParaView: six-node triangles with every excitation's J and M at one point of the sweep.
std::string currentsAsVtk(const Results& results, int point);

} // namespace fw
