#pragma once

#include "ui/viewport/camera.h"
#include "ui/viewport/scene.h"

namespace fw {

/// A place on a face, or with no cell on an infinite plane or an interface of layers.
struct Hit {
    Vec3 point;
    /// Towards the viewer.
    Vec3 normal;
    int cell = none;
    /// Between two dielectric layers.
    bool isOnInterface = false;
};

using Segment = std::array<Vec3, 2>;

/// What lies under a pixel.
struct Picked {
    /// Nearest first, but those on faces before the others, since layers and planes are drawn translucent.
    std::vector<Hit> hits;
    /// A corner or a point of an edge, if one is within a few pixels; else the nearest hit.
    std::optional<Vec3> point;
    /// The whole straight run of a face's border that `point` is on, with its part.
    std::optional<Segment> edge;
    int edgePart = none;
};

/// Finds what the user points at. Only faces that are `visible` count, and only where the scene's clip plane
/// leaves them. The points are those of the model, however the scene has spread its layers.
Picked pickAt(const QPointF& pixel, const QSizeF& view, const Camera& camera, const SurfaceMesh& mesh,
              const FaceFilter& visible, const Scene& scene);

Segment endsOf(const SurfaceMesh& mesh, const TriangleEdge& edge);

/// The nearest multiple of the largest power of ten that is at most `step`.
double roundTo(double value, double step);

} // namespace fw
