#pragma once

#include "surface/surface_mesh.h"

namespace fw {

/// Checks the finished mesh against what the project meant. A port or load that cannot work throws InputError;
/// what is only suspicious is returned as warnings.
std::vector<Message> checkMesh(const Project& project, const SurfaceMesh& mesh, double frequency);
/// The same, with the parts that have no triangles because they close some of a slot.
std::vector<Message> checkMesh(const Project& project, const SurfaceMesh& mesh, double frequency,
                               const std::vector<int>& partsInSlots);

} // namespace fw
