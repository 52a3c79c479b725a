#pragma once

#include "ui/viewport/camera.h"
#include "ui/viewport/scene.h"

class QPainter;

namespace fw {

/// Draws what is flat over the 3-D picture: the axes, the scale bar, the labels and the colour legend.
void paintOverlay(QPainter& painter, const QSizeF& view, const Camera& camera, const Scene& scene);

} // namespace fw
