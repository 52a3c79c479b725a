#pragma once

#include "geometry/shape_builder.h"
#include "mesh/owned_mesh.h"

namespace fw {

/// The triangles of a Gmsh file as the part `part`. Each closed surface bounds a solid, or a hollow within another;
/// the rest are sheets. The triangles' own orientation is ignored. Throws InputError.
OwnedMesh importMesh(const Project& project, int part, const PlacedMesh& placed);

} // namespace fw
