#pragma once

#include "surface/surface_mesh.h"

// Keeps triangles from crossing the heights at which an environment changes.
namespace fw {

/// snapToHeight() for each of them.
void snapToHeights(std::vector<Vec3>& nodes, std::vector<MeshTriangle>& triangles, const std::vector<double>& heights,
                   double tolerance);
/// Puts back what rounding has lifted out of the interfaces of the mesh's environment.
void undoRoundingAtInterfaces(SurfaceMesh& mesh);

/// The bulge with which a curved edge crosses none of the heights that its chord does not. Its middle slides along the
/// surface, whose normal the bulge is taken for. Else the triangles of a slice through a film would be twisted.
Vec3 bulgeWithinStratum(const Arc& edge, const std::vector<double>& heights, double tolerance);

/// Cuts the triangles that cross any of the heights, with new nodes exactly there. A node so near that the cut would
/// leave slivers slides along the surface to that height instead, unless that would move a corner or a crease.
void cutAtHeights(std::vector<Vec3>& nodes, std::vector<MeshTriangle>& triangles, const std::vector<double>& heights);

} // namespace fw
