#include "ui/viewport/overlay.h"

#include "base/text.h"
#include "ui/style/text.h"

#include <QApplication>
#include <QPainter>
#include <QPalette>

namespace fw {
namespace {

void drawCentred(QPainter& painter, const QPointF& centre, const QString& text) {
    painter.drawText(QRectF(centre - QPointF(100, 20), QSizeF(200, 40)), Qt::AlignCenter, text);
}

void paintAxes(QPainter& painter, const QSizeF& view, const Camera& camera) {
    const QPointF origin(44, view.height() - 42);
    for (int axis = 0; axis < 3; ++axis) {
        const QPointF direction(camera.right()[axis], -camera.up()[axis]);
        if (direction.manhattanLength() < 0.1)
            continue;
        painter.setPen(QPen(axisColour(axis), 2, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(origin, origin + 25 * direction);
        drawCentred(painter, origin + (25 + 9 / std::hypot(direction.x(), direction.y())) * direction,
                    QChar('x' + axis));
    }
}

void paintScaleBar(QPainter& painter, const QSizeF& view, const Camera& camera) {
    const double metres = roundStep(110 * camera.metresPerPixel(view));
    const QPointF right(view.width() - 18, view.height() - 14);
    const QPointF left = right - QPointF(metres / camera.metresPerPixel(view), 0);
    painter.setPen(QApplication::palette().dark().color());
    painter.drawPolyline(QPolygonF{left - QPointF(0, 4), left, right, right - QPointF(0, 4)});
    drawCentred(painter, (left + right) / 2 - QPointF(0, 11), quantityText(metres, "m"));
}

void paintLegend(QPainter& painter, const QSizeF& view, const ColourScale& scale) {
    const double line = painter.fontMetrics().height();
    const QRectF bar(view.width() - 2 - 4 * line, 22 + 2 * line, 12,
                     std::clamp(view.height() - 90 - 2 * line, 40.0, 200.0));
    QLinearGradient gradient(bar.bottomLeft(), bar.topLeft());
    for (int stop = 0; stop <= 16; ++stop)
        gradient.setColorAt(stop / 16.0, mapColour(stop / 16.0));
    painter.setPen(Qt::NoPen);
    painter.setBrush(gradient);
    painter.drawRoundedRect(bar, 3, 3);
    painter.setPen(QApplication::palette().text().color());
    // Only a linear scale gets this high, and its labels would not fit.
    const int thousands = scale.high < 1e4 ? 0 : std::min(static_cast<int>(std::log10(scale.high) / 3), 3);
    painter.drawText(QRectF(0, 10, view.width() - 16, 3 * line), Qt::AlignRight,
                     scale.title + "\n" + std::array{"", "k", "M", "G"}.at(thousands) + scale.unit);
    const double step = roundStep((scale.high - scale.low) * 3 * line / bar.height());
    for (auto tick = std::lround(std::ceil(scale.low / step)); static_cast<double>(tick) * step <= scale.high; ++tick) {
        const double value = static_cast<double>(tick) * step;
        painter.drawText(QRectF(bar.right() + 6, bar.bottom() - scale.shareOf(value) * bar.height() - 10, 60, 20),
                         Qt::AlignVCenter, qt(formatNumber(value / std::pow(1e3, thousands), 4)).replace('-', "−"));
    }
}

/// To the right of the anchor, or to the left where it would cover the last label. Returns its box.
QRectF paintLabel(QPainter& painter, const QPointF& anchor, const QString& text, const QRectF& last = {}) {
    const QPalette palette = QApplication::palette();
    QRectF box(anchor + QPointF(12, -26),
               QSizeF(painter.fontMetrics().horizontalAdvance(text) + 12, painter.fontMetrics().height() + 4));
    const bool onLeft = box.intersects(last);
    if (onLeft)
        box.moveRight(std::min(anchor.x() - 12, last.left() - 4));
    painter.setPen(palette.dark().color());
    painter.drawLine(anchor, onLeft ? box.bottomRight() - QPointF(2, 2) : box.bottomLeft() + QPointF(2, -2));
    painter.setPen(palette.mid().color());
    painter.setBrush(palette.base());
    painter.drawRoundedRect(box, 4, 4);
    painter.setPen(palette.text().color());
    painter.drawText(box, Qt::AlignCenter, text);
    return box;
}

} // namespace

double roundStep(double limit) {
    const double decade = std::pow(10.0, std::floor(std::log10(limit)));
    return decade * (limit >= 5 * decade ? 5 : limit >= 2 * decade ? 2 : 1);
}

QColor axisColour(int axis) {
    return std::array<QRgb, 3>{0xe0524a, 0x36a35a, 0x3b7fe8}.at(axis);
}

void paintOverlay(QPainter& painter, const QSizeF& view, const Camera& camera, const Scene& scene) {
    painter.setRenderHint(QPainter::Antialiasing);
    QRectF last;
    for (const SceneLabel& label : scene.labels)
        last = paintLabel(painter, camera.pixelOf(label.position, view), label.text, last);
    paintAxes(painter, view, camera);
    paintScaleBar(painter, view, camera);
    painter.setPen(QApplication::palette().text().color());
    painter.drawText(QRectF(14, 10, 200, 30), scene.caption);
    if (scene.scale)
        paintLegend(painter, view, *scene.scale);
}

void paintRuler(QPainter& painter, const QSizeF& view, const Camera& camera, const std::vector<Vec3>& points,
                const Scene& scene) {
    if (points.empty())
        return;
    const QPointF first = camera.pixelOf(scene.spread.shown(points.front()), view);
    const QPointF last = camera.pixelOf(scene.spread.shown(points.back()), view);
    painter.setPen(QPen(QApplication::palette().highlight(), 2));
    painter.setBrush(QApplication::palette().base());
    painter.drawLine(first, last);
    for (const QPointF& end : {first, last})
        painter.drawEllipse(end, 4, 4);
    paintLabel(painter, (first + last) / 2, rulerText(points, scene.lengthUnit));
}

void paintNotice(QPainter& painter, const QSizeF& view, const QString& text) {
    if (text.isEmpty())
        return;
    const int flags = Qt::AlignHCenter | Qt::TextWordWrap;
    const QRectF box = painter.boundingRect(QRectF(70, 10, view.width() - 140, view.height()), flags, text);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QApplication::palette().alternateBase());
    painter.drawRoundedRect(box.adjusted(-10, -4, 10, 4), 6, 6);
    painter.setPen(QApplication::palette().text().color());
    painter.drawText(box, flags | Qt::TextDontClip, text);
}

QString rulerText(const std::vector<Vec3>& points, const Unit& unit) {
    const auto number = [&](double metres) {
        return qt(formatNumber(std::abs(metres) < 1e-12 ? 0 : metres / unit.size, 4));
    };
    const Vec3 shown = points.size() == 1 ? points[0] : points[1] - points[0];
    const QString parts = "(" + number(shown.x) + ", " + number(shown.y) + ", " + number(shown.z) + ")";
    const QString symbol = " " + qt(std::string(unit.symbol));
    return points.size() == 1 ? parts + symbol : number(length(shown)) + symbol + "   Δ " + parts;
}

} // namespace fw
