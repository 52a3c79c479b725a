#pragma once

#include "mesh/mesh_sizes.h"
#include "mesh/owned_mesh.h"

namespace fw {

/// New triangles of the plan's size on a surface that other triangles describe, which must be oriented alike. Creases
/// of over 35° stay, and the facets between them count as one curved surface. Nothing, if Gmsh fails or loses area.
std::optional<OwnedMesh> remesh(const OwnedMesh& facets, const FacePlan& plan, bool curved);

} // namespace fw
