#pragma once

#include "model/stackup.h"
#include "surface/surface_mesh.h"

namespace fw {

/// The layers whose Green's function a region has, unless that of its medium will do, with at most a perfect image in
/// z = 0. Those of a body are its own material between the infinite conductors that it touches, on which it then needs
/// no currents.
std::optional<Stackup::Section> sectionOf(const SurfaceMesh& mesh, int region);

} // namespace fw
