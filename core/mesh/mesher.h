#pragma once

#include "base/progress.h"
#include "surface/surface_mesh.h"

namespace fw {

struct Arrangement;

/// Builds the project's geometry and meshes it for a study. Throws InputError, also if the solve would not fit in
/// memory. OpenCASCADE and Gmsh keep global state, so only one call runs at a time, and it can be cancelled only
/// between steps.
SurfaceMesh buildMesh(const Project& project, const Study& study, Progress& progress);
/// The same from the project's arrangement, whose faces keep their numbers.
SurfaceMesh buildMesh(const Project& project, const Arrangement& arrangement, const Study& study, Progress& progress);

/// The parts alone, coarsely, to look at while the project cannot be meshed for solving. Throws InputError.
SurfaceMesh buildSketch(Project project);

} // namespace fw
