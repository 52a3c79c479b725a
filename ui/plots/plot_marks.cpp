#include "ui/plots/plot_marks.h"

#include "base/containers.h"
#include "ui/plots/round_grid.h"
#include "ui/style/theme.h"

#include <QPainter>

namespace fw {

QPointF paperPoint(const Chart& chart, double x, Complex value) {
    if (chart.paper == Chart::Paper::Polar)
        return polarPoint(chart, x, value.real());
    return chart.paper == Chart::Paper::Smith ? QPointF(value.real(), value.imag()) : QPointF(x, value.real());
}

std::optional<QPointF> markerPoint(const Chart& chart, double frequency) {
    const std::optional<Complex> value =
        chart.isOverFrequency() ? chart.curves[0].at(frequency / chart.unitSize) : std::nullopt;
    return value ? std::optional(paperPoint(chart, frequency / chart.unitSize, *value)) : std::nullopt;
}

void paintMarkers(QPainter& painter, const Chart& chart, const ToPixels& toPixels, const QPalette& palette,
                  const std::vector<double>& frequencies, std::optional<int> reference) {
    const double line = painter.fontMetrics().height();
    for (int marker = 0; marker < countOf(frequencies); ++marker) {
        const std::optional<QPointF> point = markerPoint(chart, frequencies[marker]);
        if (!point)
            continue;
        const QPointF tip = toPixels(*point);
        // Under the curve where there is no room above it.
        const double up = tip.y() < 2.2 * line + 10 ? 1 : -1;
        painter.setPen(QPen(palette.base(), 1));
        painter.setBrush(palette.text());
        painter.drawPolygon(QPolygonF{tip, tip + QPointF(-5.5, 10 * up), tip + QPointF(5.5, 10 * up)});
        painter.setPen(palette.text().color());
        QRectF box(0, 0, 3 * line, line);
        box.moveCenter(tip + QPointF(0, (10 + line / 2) * up));
        painter.drawText(box, Qt::AlignCenter, (marker == reference ? "Δ" : "") + QString::number(marker + 1));
    }
}

void paintPath(QPainter& painter, const Chart& chart, const ToPixels& toPixels, const QPalette& palette) {
    QPolygonF line;
    for (const Complex reflection : chart.path)
        line << toPixels(paperPoint(chart, 0, reflection));
    painter.setPen(QPen(palette.text(), 1.2 * strokeScale()));
    painter.drawPolyline(line);
}

void paintShade(QPainter& painter, const Chart& chart, const ToPixels& toPixels) {
    QPolygonF outline;
    std::ranges::transform(chart.shade, std::back_inserter(outline), toPixels);
    QColor colour = seriesColour(0);
    colour.setAlpha(70);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(outline);
}

void paintLimits(QPainter& painter, const Chart& chart, const ToPixels& toPixels) {
    // In pixels. A goal at one frequency still gets a line that can be seen.
    constexpr double leastHalfLength = 8;
    constexpr double hatch = 6;
    constexpr double farthest = 1e4;
    for (const LimitLine& limit : chart.limits) {
        const QPointF from = toPixels({limit.from, limit.level});
        const QPointF to = toPixels({limit.to, limit.level});
        const double middle = (from.x() + to.x()) / 2;
        const double left = std::max(std::min(from.x(), middle - leastHalfLength), -farthest);
        const double right = std::min(std::max(to.x(), middle + leastHalfLength), farthest);
        painter.setPen(QPen(errorColour(), 1.6 * strokeScale()));
        painter.drawLine(QLineF(left, from.y(), right, from.y()));
        painter.setPen(QPen(errorColour(), 0.8));
        for (int step = 0; left + (step + 1) * hatch <= right; ++step)
            painter.drawLine(QLineF(left + step * hatch, from.y(), left + (step + 1) * hatch,
                                    from.y() + (limit.isUpper ? -hatch : hatch)));
    }
}

} // namespace fw
