#include "ui/wizards/u_slot_drawing.h"

#include "ui/wizards/drawing_painter.h"

#include <QPainterPath>

namespace fw {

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
    DrawingPainter painter(*this);
    const double row = painter.row();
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
    painter.useCopper();
    painter.drawPath(metal);
    if (s.upperWidth > 0) {
        painter.setPen(QPen(palette().dark(), 1, Qt::DashLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(QRectF(at(-s.upperWidth / 2, (s.length + s.upperLength) / 2),
                                at(s.upperWidth / 2, (s.length - s.upperLength) / 2)));
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(palette().highlight());
    painter.drawEllipse(at(0, s.feed), std::max(scale * m_probeRadius, 2.0), std::max(scale * m_probeRadius, 2.0));

    const auto dimension = [&](const char* symbol, const QPointF& from, const QPointF& to, double offset) {
        painter.drawDimension(symbol, {from, to}, offset, scale);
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
