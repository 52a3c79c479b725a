#pragma once

#include "ui/plots/curves.h"

#include <QPalette>
#include <QPointF>

class QPainter;

// What is drawn over a chart's curves. A `ToPixels` takes a point of the paper.
namespace fw {

using ToPixels = std::function<QPointF(const QPointF&)>;

/// Where a value of a curve lies on the chart's paper.
QPointF paperPoint(const Chart& chart, double x, Complex value);
/// That of a marker in hertz on the first curve, unless the curve does not reach it.
std::optional<QPointF> markerPoint(const Chart& chart, double frequency);

/// A numbered triangle for each, and a Δ for the one that the others are read against.
void paintMarkers(QPainter& painter, const Chart& chart, const ToPixels& toPixels, const QPalette& palette,
                  const std::vector<double>& frequencies, std::optional<int> reference);
void paintPath(QPainter& painter, const Chart& chart, const ToPixels& toPixels, const QPalette& palette);
void paintShade(QPainter& painter, const Chart& chart, const ToPixels& toPixels);
/// Hatched on the side that the curve must keep out of.
void paintLimits(QPainter& painter, const Chart& chart, const ToPixels& toPixels);

} // namespace fw
