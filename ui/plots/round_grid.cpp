#include "ui/plots/round_grid.h"

#include <QPainter>
#include <QPainterPath>

namespace fw {
namespace {

void drawLabel(QPainter& painter, const QPointF& centre, const QString& text, const QPalette& palette) {
    QRectF box(0, 0, painter.fontMetrics().horizontalAdvance(text) + 4, painter.fontMetrics().height() - 2);
    box.moveCenter(centre);
    painter.fillRect(box, palette.base());
    painter.setPen(palette.dark().color());
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, QString(text).replace('-', "−"));
}

/// Just outside the unit circle, in the direction of a point on it.
QPointF outside(const QTransform& toPixels, const QPointF& onCircle) {
    return toPixels.map(onCircle) + QPointF(17 * onCircle.x(), -10 * onCircle.y());
}

template <class PointAt>
void drawCurve(QPainter& painter, const QTransform& toPixels, const PointAt& pointAt) {
    constexpr int steps = 120;
    QPolygonF line;
    for (int step = 0; step <= steps; ++step)
        line << toPixels.map(pointAt(1.0 * step / steps));
    painter.drawPolyline(line);
}

QPointF reflectionOf(Complex impedance) {
    const Complex reflection = (impedance - 1.0) / (impedance + 1.0);
    return {reflection.real(), reflection.imag()};
}

} // namespace

void paintSmithGrid(QPainter& painter, const QTransform& toPixels, const QPalette& palette) {
    static constexpr std::array values{0.2, 0.5, 1.0, 2.0, 5.0};
    const auto drawCircle = [&](double centre, double radius) {
        painter.drawEllipse(toPixels.mapRect(QRectF(centre - radius, -radius, 2 * radius, 2 * radius)));
    };
    QColor matched = palette.highlight().color();
    matched.setAlpha(26);
    painter.setPen(Qt::NoPen);
    painter.setBrush(matched);
    // VSWR 2.
    drawCircle(0, 1.0 / 3);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(palette.mid().color());
    painter.drawLine(toPixels.map(QLineF(-1, 0, 1, 0)));
    for (const double value : values) {
        drawCircle(value / (1 + value), 1 / (1 + value));
        for (const double sign : {-1, 1})
            drawCurve(painter, toPixels, [&](double t) {
                return reflectionOf({std::tan(t * 0.4999 * pi), sign * value});
            });
    }
    painter.setPen(palette.placeholderText().color());
    drawCircle(0, 1);
    for (const double value : values) {
        drawLabel(painter, toPixels.map(reflectionOf(value)), QString::number(value), palette);
        for (const double sign : {-1, 1})
            drawLabel(painter, outside(toPixels, reflectionOf({0, sign * value})),
                      (sign < 0 ? "-j" : "j") + QString::number(value), palette);
    }
}

QPointF polarPoint(const Chart& chart, double angleInDegrees, double value) {
    const auto [low, high] = chart.yRange.value_or(std::pair(0.0, 1.0));
    return std::max((value - low) / (high - low), 0.0) *
           QPointF(std::sin(angleInDegrees * degree), std::cos(angleInDegrees * degree));
}

void paintPolarGrid(QPainter& painter, const QTransform& toPixels, const QPalette& palette, const Chart& chart) {
    constexpr int rings = 4;
    const std::pair range = chart.yRange.value_or(std::pair(0.0, 1.0));
    const auto level = [&](int ring) { return std::lerp(range.first, range.second, 1.0 * ring / rings); };
    const int first = static_cast<int>(std::lround(chart.curves[0].x.front()));
    const int last = static_cast<int>(std::lround(chart.curves[0].x.back()));
    for (int ring = 1; ring <= rings; ++ring) {
        painter.setPen(ring == rings ? palette.placeholderText().color() : palette.mid().color());
        drawCurve(painter, toPixels,
                  [&](double t) { return polarPoint(chart, std::lerp(first, last, t), level(ring)); });
    }
    for (int angle = first; angle <= last; angle += 30) {
        const QPointF rim = polarPoint(chart, angle, range.second);
        painter.setPen(palette.mid().color());
        painter.drawLine(toPixels.map(QLineF({}, rim)));
        if (angle != -180 && angle != 360)
            drawLabel(painter, outside(toPixels, rim), QString::number(angle) + "°", palette);
    }
    painter.setPen(QPen(palette.dark(), 1, Qt::DotLine));
    for (const double angle : chart.marks)
        painter.drawLine(toPixels.map(QLineF({}, polarPoint(chart, angle, range.second))));
    for (int ring = 1; ring <= rings; ++ring) {
        const QPointF place = toPixels.map(polarPoint(chart, chart.upperHalf ? 90 : 165, level(ring)));
        drawLabel(painter, place + QPointF(0, chart.upperHalf ? 13 : 0), QString::number(level(ring)), palette);
    }
}

} // namespace fw
