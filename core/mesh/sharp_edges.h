#pragma once

#include "surface/junctions.h"

namespace fw {

/// An edge of the mesh at which the fields are singular.
struct SharpEdge {
    std::array<int, 2> nodes;
    /// The faces that meet there.
    std::vector<int> faces;
    /// The distance across open space to the next conductor: the width of a slot, or the height over a ground.
    double clearance;
    /// The mean height of the triangles that stand on it.
    double height;
};

/// The free rims of sheets and the convex edges of conductors. The edges of dielectrics are singular too, but so
/// weakly that grading them does not repay its unknowns.
std::vector<SharpEdge> findSharpEdges(const SurfaceMesh& mesh);

} // namespace fw
