#include "ui/wizards/drawing_painter.h"

#include "base/text.h"
#include "ui/style/text.h"

#include <QWidget>

namespace fw {

DrawingPainter::DrawingPainter(QWidget& widget) : QPainter(&widget), m_palette(widget.palette()) {
    setRenderHint(Antialiasing);
    QFont small = widget.font();
    small.setPointSizeF(0.9 * small.pointSizeF());
    setFont(small);
}

void DrawingPainter::useCopper() {
    setPen(QColor(0xa5, 0x6a, 0x32));
    setBrush(QColor(0xe0, 0xa8, 0x6e));
}

void DrawingPainter::drawDimension(const char* symbol, const QLineF& span, double offset, double scale) {
    const QString text = symbol + (" " + qt(formatNumber(1e3 * span.length() / scale, 3)));
    save();
    translate(span.p1());
    rotate(-span.angle());
    const double length = span.length();
    const double side = offset > 0 ? 1 : -1;
    setPen(QPen(m_palette.placeholderText(), 0.6));
    for (const double x : {0.0, length})
        drawLine(QLineF(x, 0, x, -offset - 3 * side));
    setPen(QPen(m_palette.dark(), 1));
    drawLine(QLineF(0, -offset, length, -offset));
    for (const double x : {0.0, length})
        drawLine(QLineF(x - 2.5, 2.5 - offset, x + 2.5, -2.5 - offset));
    setPen(m_palette.text().color());
    const double height = fontMetrics().height();
    drawText(QRectF(length / 2 - 60, -offset - (offset > 0 ? height : 0), 120, height), Qt::AlignCenter, text);
    restore();
}

} // namespace fw
