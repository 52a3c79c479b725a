#pragma once

#include "ui/viewport/quick_shapes.h"

#include <QRectF>

class QPainter;

namespace fw {

/// A project from above and from the front, on one scale, with the sizes of its largest parts and cuts.
class ModelDrawing {
public:
    ModelDrawing(const Project& project, const QuickShapes& shapes);

    bool isEmpty() const { return m_whole.empty(); }
    void paint(QPainter& painter, const QRectF& room) const;

private:
    struct DrawnPart {
        QuickShape shape;
        bool isMetal;
    };
    /// A stretch along an axis.
    using Span = std::pair<double, double>;

    /// The different ones, the shortest first.
    std::vector<Span> spansAlong(int axis) const;
    /// With x to the right and another axis upwards, and the model's low corner at `corner`.
    void paintView(QPainter& painter, int up, const QPointF& corner, double scale) const;

    std::vector<DrawnPart> m_parts;
    /// Of the parts and of what is cut from them.
    std::vector<Bounds> m_boxes;
    Bounds m_whole;
    std::vector<double> m_interfaces;
    double m_unit;
};

} // namespace fw
