#include "ui/wizards/u_slot_drawing.h"

#include "base/text.h"
#include "ui/style/text.h"

#include <QPainter>
#include <QPainterPath>

namespace fw {
namespace {

QString caption(const char* symbol, double metres) {
    return symbol + (" " + qt(formatNumber(1e3 * metres, 3)));
}

/// A dimension line `offset` pixels to the left of the way from one point to the other, with its text beyond it.
void drawDimension(QPainter& painter, const QPalette& palette, const QLineF& span, double offset, const QString& text) {
    painter.save();
    painter.translate(span.p1());
    painter.rotate(-span.angle());
    const double length = span.length();
    const double side = offset > 0 ? 1 : -1;
    painter.setPen(QPen(palette.placeholderText(), 0.6));
    for (const double x : {0.0, length})
        painter.drawLine(QLineF(x, 0, x, -offset - 3 * side));
    painter.setPen(QPen(palette.dark(), 1));
    painter.drawLine(QLineF(0, -offset, length, -offset));
    for (const double x : {0.0, length})
        painter.drawLine(QLineF(x - 2.5, 2.5 - offset, x + 2.5, -2.5 - offset));
    painter.setPen(palette.text().color());
    const double height = painter.fontMetrics().height();
    painter.drawText(QRectF(length / 2 - 60, -offset - (offset > 0 ? height : 0), 120, height), Qt::AlignCenter, text);
    painter.restore();
}

} // namespace

void USlotDrawing::showShape(const std::optional<USlot>& shape, double probeRadius, double widest) {
    m_shape = shape;
    m_probeRadius = probeRadius;
    m_widest = widest;
    update();
}

void USlotDrawing::paintEvent(QPaintEvent* /*event*/) {
    if (!m_shape)
        return;
    const USlot& s = *m_shape;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QFont small = font();
    small.setPointSizeF(0.9 * small.pointSizeF());
    painter.setFont(small);
    const double row = painter.fontMetrics().height() + 5;
    const double scale =
        std::min((width() - 4 * row - 16) / m_widest, (height() - 3 * row - 20) / std::max(s.length, m_widest / 1.385));
    // From the middle of the lower edge.
    const auto at = [&](double x, double y) {
        return QPointF(width() / 2.0 + scale * x, (height() + row) / 2 + scale * (s.length / 2 - y));
    };
    const double outer = s.slotWidth / 2;
    const double inner = outer - s.gap;
    const double edge = s.width / 2;
    const double tip = s.base + s.slotLength;
    QPainterPath metal;
    metal.addRect(QRectF(at(-edge, s.length), at(edge, 0)));
    metal.addPolygon(QList{at(-outer, s.base), at(outer, s.base), at(outer, tip), at(inner, tip),
                           at(inner, s.base + s.gap), at(-inner, s.base + s.gap), at(-inner, tip), at(-outer, tip),
                           at(-outer, s.base)});
    painter.setPen(QColor(0xa5, 0x6a, 0x32));
    painter.setBrush(QColor(0xe0, 0xa8, 0x6e));
    painter.drawPath(metal);
    painter.setPen(Qt::NoPen);
    painter.setBrush(palette().highlight());
    painter.drawEllipse(at(0, s.feed), std::max(scale * m_probeRadius, 2.0), std::max(scale * m_probeRadius, 2.0));

    const auto dimension = [&](const char* symbol, const QPointF& from, const QPointF& to, double offset) {
        drawDimension(painter, palette(), {from, to}, offset, caption(symbol, QLineF(from, to).length() / scale));
    };
    dimension("W", at(-edge, s.length), at(edge, s.length), 7 + row);
    dimension("Ws", at(-outer, tip), at(outer, tip), scale * s.tips() + 7);
    dimension("L", at(-edge, 0), at(-edge, s.length), 7 + row);
    dimension("F", at(0, 0), at(0, s.feed), scale * edge + 7);
    dimension("Ls", at(outer, s.base), at(outer, tip), -scale * (edge - outer) - 7);
    dimension("b", at(outer, 0), at(outer, s.base), -scale * (edge - outer) - 7 - row);
    dimension("t", at(inner, s.base + s.gap), at(outer, s.base + s.gap), -scale * (s.base + s.gap) - 7);
}

} // namespace fw
