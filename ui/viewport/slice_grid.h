#pragma once

#include "base/progress.h"
#include "surface/surface_mesh.h"

namespace fw {

/// The points of a plane at which a field is sampled, and where each is drawn.
struct SliceGrid {
    /// Through the model and a margin round it, with about that many points.
    SliceGrid(const SurfaceMesh& mesh, int axis, double position, int count);

    SliceGrid(const SurfaceMesh& mesh, const PointGrid& plane)
        : samples(plane), drawn(plane.points()), hasWires(!mesh.segments.empty()) {}

    /// Draws the points beside a surface on it, so that outlines show no steps. `regions` has each point's.
    void fitToSurfaces(const SurfaceMesh& mesh, const std::vector<int>& regions, const Progress& progress);

    int columns() const { return samples.x.count > 1 ? samples.x.count : samples.y.count; }
    int rows() const { return samples.count() / columns(); }

    PointGrid samples;
    std::vector<Vec3> drawn;
    /// The fields grow as 1/ρ towards thin wires, and so span more decibels.
    bool hasWires = false;
};

} // namespace fw
