#pragma once

#include "base/progress.h"
#include "surface/surface_mesh.h"

namespace fw {

/// The model and a margin round it, as far as there are fields.
Bounds sliceBounds(const SurfaceMesh& mesh);

/// The points of a plane at which a field is sampled, and where each is drawn.
struct SliceGrid {
    /// Through sliceBounds(), with about that many points. An upright one has rows of its own in each thin layer.
    SliceGrid(const SurfaceMesh& mesh, int axis, double position, int count);

    SliceGrid(const SurfaceMesh& mesh, const PointGrid& plane)
        : samples(plane.points()), drawn(samples), hasWires(!mesh.segments.empty()),
          m_columns(plane.x.count > 1 ? plane.x.count : plane.y.count) {}

    /// Draws the points beside a surface on it, so that outlines show no steps. `regions` has each point's.
    void fitToSurfaces(const SurfaceMesh& mesh, const std::vector<int>& regions, const Progress& progress);

    int columns() const { return m_columns; }
    int rows() const { return static_cast<int>(samples.size()) / m_columns; }

    /// Row by row.
    std::vector<Vec3> samples;
    std::vector<Vec3> drawn;
    /// The fields grow as 1/ρ towards thin wires, and so span more decibels.
    bool hasWires = false;

private:
    int m_columns = 1;
};

} // namespace fw
