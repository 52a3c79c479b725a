#pragma once

#include "surface/surface_mesh.h"

namespace fw {

/// Throws InputError if the layers or the soil of the mesh's environment cannot hold it up to that frequency.
void checkStackup(const Project& project, const SurfaceMesh& mesh, double frequency);

} // namespace fw
