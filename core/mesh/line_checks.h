#pragma once

#include "surface/surface_mesh.h"

namespace fw {

/// Throws InputError unless the line of each microstrip and line port is uniform and long enough to be de-embedded.
/// Warns of what will spoil that a little.
void checkLines(const Project& project, const SurfaceMesh& mesh, double frequency, std::vector<Message>& warnings);

} // namespace fw
