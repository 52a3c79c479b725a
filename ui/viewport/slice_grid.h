#pragma once

#include "base/progress.h"
#include "surface/surface_mesh.h"

namespace fw {

/// The points of a plane at which a field is sampled, and where each is drawn.
struct SliceGrid {
    /// Through the model and a margin round it, with about that many points.
    SliceGrid(const SurfaceMesh& mesh, int axis, double position, int count);

    /// Draws the points beside a surface on it, so that outlines show no steps. `regions` has each point's.
    void fitToSurfaces(const SurfaceMesh& mesh, const std::vector<int>& regions, const Progress& progress);

    int columns() const { return samples.x.count > 1 ? samples.x.count : samples.y.count; }
    int rows() const { return samples.count() / columns(); }

    PointGrid samples;
    std::vector<Vec3> drawn;
};

} // namespace fw
