#pragma once

#include "surface/surface_mesh.h"

namespace fw {

/// Adds the project's wires to the finished mesh of its faces, for frequencies up to `frequency`. What lies in a
/// conductor or below the ground plane is left out. Throws InputError.
void addWires(const Project& project, double frequency, SurfaceMesh& mesh);

} // namespace fw
