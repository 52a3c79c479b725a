#pragma once

#include "ui/plots/curves.h"

#include <QPalette>
#include <QTransform>

class QPainter;

// The papers that lie in the unit circle. `toPixels` maps that circle, with y up, onto the screen.
namespace fw {

void paintSmithGrid(QPainter& painter, const QTransform& toPixels, const QPalette& palette);
void paintPolarGrid(QPainter& painter, const QTransform& toPixels, const QPalette& palette, const Chart& chart);

/// Where a value lies on polar paper: angles run clockwise from the top.
QPointF polarPoint(const Chart& chart, double angleInDegrees, double value);

} // namespace fw
