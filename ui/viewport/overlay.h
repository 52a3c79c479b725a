#pragma once

#include "ui/viewport/camera.h"
#include "ui/viewport/scene.h"

class QPainter;

namespace fw {

/// The largest of 1, 2 and 5 times a power of ten that is at most `limit`.
double roundStep(double limit);
QColor axisColour(int axis);

/// Draws what is flat over the 3-D picture: the axes, the scale bar, the labels and the colour legend.
void paintOverlay(QPainter& painter, const QSizeF& view, const Camera& camera, const Scene& scene);

void paintRuler(QPainter& painter, const QSizeF& view, const Camera& camera, const std::vector<Vec3>& points,
                const Scene& scene);
/// A point's place, or the distance between two.
QString rulerText(const std::vector<Vec3>& points, const Unit& unit);
void paintNotice(QPainter& painter, const QSizeF& view, const QString& text);

} // namespace fw
