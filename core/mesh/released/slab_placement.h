#pragma once

#include "surface/surface_mesh.h"

namespace fw {

/// Gives a mesh the project's grounded slab, and puts what lies on its top exactly there. Throws InputError if the slab
/// cannot hold the mesh up to that frequency.
void putIntoSlab(const Project& project, double frequency, SurfaceMesh& mesh);

} // namespace fw
