#include "ui/wizards/drawing_painter.h"

#include "base/text.h"
#include "ui/style/dimension_line.h"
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
    drawDimensionLine(*this, m_palette, text, span, offset);
}

} // namespace fw
