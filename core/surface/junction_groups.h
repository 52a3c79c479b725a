#pragma once

#include "surface/junctions.h"

#include <set>

namespace fw {

/// All edges at which the same faces and regions meet, other than those within one smooth surface.
struct JunctionGroup {
    enum class Kind { Conductors, Dielectrics, Mixed };

    Kind kind = Kind::Conductors;
    /// The type and the part of each face round an edge. The ground plane is one solid conductor's face.
    std::multiset<std::pair<FaceType, int>> faces;
    std::set<int> regions;
    /// The conducting parts among them, with groundPlanePart first.
    std::set<int> conductors;
    int unknownsPerEdge = 0;
    int basisFunctionsPerEdge = 0;
    /// Each as a triangle and one of its edges.
    std::vector<std::pair<int, int>> edges;
};

/// Where three or more faces meet, or two conducting parts. The rims of ports and loads are left out.
std::vector<JunctionGroup> groupJunctions(const SurfaceMesh& mesh, const std::vector<Edge>& edges);

} // namespace fw
