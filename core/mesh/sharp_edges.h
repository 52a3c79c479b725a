#pragma once

#include "surface/junctions.h"

namespace fw {

/// An edge of the mesh at which the fields are singular.
struct SharpEdge {
    enum class Kind { Dielectric, SolidConductor, Sheet };

    std::array<int, 2> nodes;
    Kind kind;
    /// The faces that meet there.
    std::vector<int> faces;
    /// The distance across open space to the next conductor: the width of a slot, or the height over a ground.
    double clearance;
    /// The mean height of the triangles that stand on it.
    double height;
};

/// The free rims of sheets, the convex edges of conductors, and the edges of dense dielectrics.
std::vector<SharpEdge> findSharpEdges(const SurfaceMesh& mesh);

} // namespace fw
