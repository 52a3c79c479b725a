#pragma once

#include "surface/surface_mesh.h"

namespace fw {

/// The mesh `fresh` with its wires cut as those of `pattern` are, so that the two have the same cells. A wire's ends,
/// bends, joints and gaps keep their nodes, and the others keep their shares of the lengths between those. Nothing if
/// the triangles differ, or the wires meet in another way.
std::optional<SurfaceMesh> withCellsOf(const SurfaceMesh& pattern, const SurfaceMesh& fresh);

} // namespace fw
