#pragma once

#include "geometry/bulk.h"
#include "geometry/shape_builder.h"
#include "mesh/owned_mesh.h"

namespace fw {

/// A file of triangles as the part `part`. Each closed surface bounds a solid, or a hollow within another; the rest are
/// sheets. The triangles' own orientation is ignored. An STL file is remeshed for `frequency`, if there is one.
/// Throws InputError.
OwnedMesh importMesh(const Project& project, int part, const PlacedMesh& placed, std::optional<double> frequency,
                     std::vector<Message>& warnings);

bool hasMeshFiles(const Project& project);
/// Whether a mesh file is an operand of another shape, a cavity's wall, over a ground plane of real metal, or in a
/// stack-up with planes or a lid.
bool needsFacets(const Project& project);
/// The project with the facets of all its mesh files loaded, so that the geometry kernel takes them like other shapes.
/// STL files are remeshed for `frequency` first. Throws InputError.
Project withFacets(Project project, double frequency);

/// Of its closed surfaces. Throws InputError.
Bulk bulkOf(const PlacedMesh& placed);

} // namespace fw
