#pragma once

#include "mesh/matched_faces.h"
#include "mesh/mesh_sizes.h"

// Where the edges of metal ask for a finer mesh.
namespace fw {

/// Triangles beside a slot, or over a close ground, shrink towards the clearance.
void addClearanceSources(const SurfaceMesh& trial, const std::vector<FacePlan>& plans,
                         std::vector<SizeSource>& sources);

/// Where metal passes close over or under the rim of a slot, the currents on both vary over about that distance.
void addSourcesOverSlots(const SurfaceMesh& trial, const std::vector<FacePlan>& plans,
                         std::vector<SizeSource>& sources);

/// Cuts the gaps of open contacts, and thin rows of triangles along them and along sharp edges.
void gradeEdges(const Project& project, const std::vector<FacePlan>& plans, const MatchedFaces& matched,
                SurfaceMesh& mesh);

} // namespace fw
