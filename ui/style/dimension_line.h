#pragma once

#include <QLineF>
#include <QPalette>

class QPainter;

namespace fw {

/// A line `offset` pixels to the left of the way from one point to the other, with a text beyond it.
void drawDimensionLine(QPainter& painter, const QPalette& palette, const QString& text, const QLineF& span,
                       double offset);

} // namespace fw
