#pragma once

#include "ui/viewport/scene.h"

// The infinite ground, layers and planes, as discs round the model.
namespace fw {

struct LayerDisc {
    /// At z = 0.
    Vec3 centre;
    double radius;

    LayerDisc(const Bounds& model, const Environment& environment);
    bool covers(const Vec3& point) const { return std::hypot(point.x - centre.x, point.y - centre.y) <= radius; }
};

/// Faint layers leave the colours of currents and fields as they are.
void addLayers(Scene& scene, const Environment& environment, const LayerDisc& disc, bool areFaint);
/// Where the interfaces cross an upright slice.
void addInterfaceLines(Scene& scene, const Environment& environment, const Bounds& slice, int axis, double position);

} // namespace fw
