#pragma once

#include <QPainter>

namespace fw {

/// Paints a widget with a dimensioned drawing.
class DrawingPainter : public QPainter {
public:
    explicit DrawingPainter(QWidget& widget);

    /// The room for one dimension line and its text.
    double row() const { return fontMetrics().height() + 5; }
    void useCopper();
    /// A line `offset` pixels to the left of the way from one point to the other, with its length in millimetres beyond
    /// it. `scale` is in pixels to a metre.
    void drawDimension(const char* symbol, const QLineF& span, double offset, double scale);

private:
    const QPalette& m_palette;
};

} // namespace fw
