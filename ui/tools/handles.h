#pragma once

#include "ui/modelling/dimensions.h"

#include <QLineF>
#include <QRectF>

class QPainter;

namespace fw {

class VtkWidget;

/// Something to drag or click on what is selected.
struct Handle {
    /// Slide moves it in the plane that stands on the axis.
    enum class Kind { Move, Slide, Turn, Grip, Size };

    Kind kind;
    /// An axis, or the number of a grip or a size.
    int index;
    QPointF pixel;
    /// Of a size: its label, and its dimension line.
    QRectF box;
    QLineF line;

    bool operator==(const Handle& other) const { return kind == other.kind && index == other.index; }
};

/// What is selected, as the handles need it.
struct HandledShape {
    Bounds box;
    std::vector<Grip> grips;
    std::vector<Size> sizes;
    QStringList sizeTexts;
    /// Of an operand, which the picture does not show by itself.
    std::vector<std::array<Vec3, 2>> outline;
};

/// Where the view, as it is turned now, has them.
std::vector<Handle> layOutHandles(const HandledShape& shape, const VtkWidget& view);
std::optional<Handle> handleAt(const std::vector<Handle>& handles, const QPointF& pixel);
/// While one is being dragged, only that and the sizes show.
void paintHandles(QPainter& painter, const HandledShape& shape, const VtkWidget& view, const std::optional<Handle>& lit,
                  bool isDragged);

} // namespace fw
