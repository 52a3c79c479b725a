#pragma once

#include "surface/junction_groups.h"

namespace fw {

/// What a user wants to know of a mesh before solving.
struct MeshStatistics {
    int unknowns = 0;
    int curvedTriangles = 0;
    double shortestEdge = 0;
    double longestEdge = 0;
    /// 4√3 area / Σ side²: 1 for an equilateral triangle. The mean is by area; the least is an edge layer's, by design.
    double meanQuality = 0;
    double leastQuality = 0;
    /// Of each region but the background.
    std::vector<double> volumes;
    std::vector<JunctionGroup> junctions;
};

MeshStatistics measureMesh(const SurfaceMesh& mesh);

/// The volume of a region or of all solid conductors, with the ground plane as its floor.
double enclosedVolume(const SurfaceMesh& mesh, int region);

} // namespace fw
