#include "ui/style/dimension_line.h"

#include <QPainter>

namespace fw {

void drawDimensionLine(QPainter& painter, const QPalette& palette, const QString& text, const QLineF& span,
                       double offset) {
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
    painter.drawText(QRectF(length / 2 - 100, -offset - (offset > 0 ? height : 0), 200, height), Qt::AlignCenter, text);
    painter.restore();
}

} // namespace fw
