#include "ui/tools/handles.h"

#include "base/containers.h"
#include "ui/viewport/overlay.h"
#include "ui/viewport/vtk_widget.h"

#include <QPainter>

namespace fw {
namespace {

using HandleKind = Handle::Kind;

/// In pixels.
constexpr double arrowLength = 62;
constexpr double turnRadius = 50;
constexpr double handleReach = 8;

double lengthOf(const QPointF& step) {
    return std::hypot(step.x(), step.y());
}

/// How a step appears, for each pixel of its true length.
QPointF shownWay(const VtkWidget& view, const Vec3& step) {
    return {dot(normalized(step), view.camera().right()), -dot(normalized(step), view.camera().up())};
}

Vec3 axisVector(int axis) {
    return {axis % 3 == 0 ? 1.0 : 0.0, axis % 3 == 1 ? 1.0 : 0.0, axis % 3 == 2 ? 1.0 : 0.0};
}

/// On the ring round an axis, in the quarter that lies away from the arrows.
QPointF onRing(const VtkWidget& view, int axis, double degrees) {
    return -turnRadius * shownWay(view, std::cos(degrees * degree) * axisVector(axis + 1) +
                                            std::sin(degrees * degree) * axisVector(axis + 2));
}

void addGizmo(const HandledShape& shape, const VtkWidget& view, std::vector<Handle>& handles) {
    // Of an axis' length and of a ring's width. With less, a drag would run away.
    constexpr double leastShown = 0.25;
    const QPointF centre = view.pixelOf(shape.box.centre());
    const Vec3 back = view.camera().towardsViewer();
    int facing = std::abs(back.z) > leastShown ? 2 : std::abs(back.x) > std::abs(back.y) ? 0 : 1;
    for (int axis = 0; axis < 3; ++axis) {
        if (const QPointF way = shownWay(view, axisVector(axis)); lengthOf(way) > leastShown)
            handles.push_back({HandleKind::Move, axis, centre + arrowLength / lengthOf(way) * way});
        if (std::abs(back[axis]) < leastShown)
            continue;
        handles.push_back({HandleKind::Turn, axis, centre + onRing(view, axis, 45)});
        // A sheet slides in its own plane.
        facing = shape.box.extent()[axis] < 1e-12 ? axis : facing;
    }
    handles.push_back({HandleKind::Slide, facing, centre});
}

void addSize(const HandledShape& shape, int index, const VtkWidget& view, std::vector<Handle>& handles) {
    constexpr double offset = 20;
    const Size& size = shape.sizes[index];
    QLineF line(view.pixelOf(size.from), view.pixelOf(size.to));
    const QPointF way = shownWay(view, size.to - size.from);
    if (lengthOf(way) < 0.2)
        return;
    QPointF aside = QPointF(-way.y(), way.x()) / lengthOf(way);
    aside *=
        QPointF::dotProduct(aside, line.center() - view.pixelOf(shape.box.centre()) + QPointF(0, 0.01)) < 0 ? -1 : 1;
    line.translate(offset * aside);
    QRectF box(0, 0, view.fontMetrics().horizontalAdvance(shape.sizeTexts[index]) + 10,
               view.fontMetrics().height() + 3);
    const double clear = (std::abs(aside.x()) * box.width() + std::abs(aside.y()) * box.height()) / 2 + 3;
    box.moveCenter(line.center() + (line.length() < box.width() + 16 ? clear : 0) * aside);
    const auto isInTheWay = [&](const Handle& other) {
        return other.kind == HandleKind::Size ? other.box.intersects(box)
                                              : box.adjusted(-6, -6, 6, 6).contains(other.pixel);
    };
    for (int tries = 0; tries < 12 && std::ranges::any_of(handles, isInTheWay); ++tries)
        box.translate(6 * aside);
    box.moveLeft(std::max(std::min(box.left(), view.width() - box.width() - 2), 2.0));
    box.moveTop(std::max(std::min(box.top(), view.height() - box.height() - 2), 2.0));
    handles.push_back({HandleKind::Size, index, box.center(), box, line});
}

void paintSize(QPainter& painter, const HandledShape& shape, const Handle& handle, const VtkWidget& view, bool isLit) {
    const QPalette& palette = view.palette();
    const Size& size = shape.sizes[handle.index];
    painter.setPen(QPen(palette.placeholderText(), 0.8));
    painter.drawLine(view.pixelOf(size.from), handle.line.p1());
    painter.drawLine(view.pixelOf(size.to), handle.line.p2());
    painter.setPen(QPen(palette.dark(), 1));
    painter.setBrush(palette.dark());
    painter.drawLine(handle.line);
    for (const QPointF& end : {handle.line.p1(), handle.line.p2()})
        painter.drawEllipse(end, 1.3, 1.3);
    painter.setPen(isLit ? palette.highlight().color() : palette.mid().color());
    painter.setBrush(palette.base());
    painter.drawRoundedRect(handle.box, 4, 4);
    painter.setPen(palette.text().color());
    painter.drawText(handle.box, Qt::AlignCenter, shape.sizeTexts[handle.index]);
}

void paintGizmoPiece(QPainter& painter, const QPointF& centre, const Handle& handle, const VtkWidget& view,
                     bool isLit) {
    const QColor colour = axisColour(handle.index);
    const QColor halo = view.palette().base().color();
    QPolygonF stroke;
    QPolygonF head;
    if (handle.kind == HandleKind::Move) {
        const QPointF way = (handle.pixel - centre) / arrowLength * (isLit ? 1.3 : 1);
        const QPointF aside(-way.y(), way.x());
        stroke << centre + 9 * way << handle.pixel - 5 * way;
        head << handle.pixel + 7 * way << handle.pixel - 5 * way + 4.5 * aside << handle.pixel - 5 * way - 4.5 * aside;
    } else {
        for (int degrees = 30; degrees <= 60; degrees += 5)
            stroke << centre + onRing(view, handle.index, degrees);
    }
    painter.setPen(QPen(halo, 4.5, Qt::SolidLine, Qt::RoundCap));
    painter.drawPolyline(stroke);
    painter.setPen(QPen(colour, isLit ? 3 : 2, Qt::SolidLine, Qt::RoundCap));
    painter.drawPolyline(stroke);
    painter.setPen(QPen(halo, 1));
    painter.setBrush(colour);
    head.isEmpty() ? painter.drawEllipse(handle.pixel, isLit ? 5 : 3.5, isLit ? 5 : 3.5) : painter.drawPolygon(head);
}

} // namespace

std::vector<Handle> layOutHandles(const HandledShape& shape, const VtkWidget& view) {
    std::vector<Handle> handles;
    if (shape.box.empty())
        return handles;
    addGizmo(shape, view, handles);
    const QPointF centre = view.pixelOf(shape.box.centre());
    for (int index = 0; index < countOf(shape.grips); ++index) {
        const Grip& grip = shape.grips[index];
        QPointF pixel = view.pixelOf(grip.at);
        const QPointF way = shownWay(view, grip.freedoms[0].step);
        if (grip.freedoms.size() == 1 && lengthOf(way) < 0.2)
            continue;
        // Those of a thin board would hide under the middle handle.
        if (const QPointF outwards = pixel - centre; lengthOf(outwards) < 2 * handleReach && lengthOf(outwards) > 0)
            pixel = centre + 2 * handleReach / lengthOf(outwards) * outwards;
        handles.push_back({HandleKind::Grip, index, pixel});
    }
    for (int index = 0; index < countOf(shape.sizes); ++index)
        addSize(shape, index, view, handles);
    return handles;
}

std::optional<Handle> handleAt(const std::vector<Handle>& handles, const QPointF& pixel) {
    std::optional<Handle> nearest;
    double least = handleReach;
    for (const Handle& handle : handles) {
        if (const double distance = handle.box.contains(pixel) ? handleReach - 1 : lengthOf(handle.pixel - pixel);
            distance < least) {
            least = distance;
            nearest = handle;
        }
    }
    return nearest;
}

void paintHandles(QPainter& painter, const HandledShape& shape, const VtkWidget& view, const std::optional<Handle>& lit,
                  bool isDragged) {
    const QPalette& palette = view.palette();
    painter.setPen(QPen(palette.highlight(), 1.5));
    for (const auto& [from, to] : shape.outline)
        painter.drawLine(view.pixelOf(from), view.pixelOf(to));
    const std::vector<Handle> handles = layOutHandles(shape, view);
    for (auto handle = handles.rbegin(); handle != handles.rend(); ++handle) {
        const bool isLit = lit == *handle;
        if (handle->kind == HandleKind::Size) {
            paintSize(painter, shape, *handle, view, isLit);
        } else if (isDragged && !isLit) {
            continue;
        } else if (handle->kind == HandleKind::Move || handle->kind == HandleKind::Turn) {
            paintGizmoPiece(painter, view.pixelOf(shape.box.centre()), *handle, view, isLit);
        } else {
            const double half = isLit ? 5 : 4;
            painter.setPen(QPen(palette.highlight(), 1.5));
            painter.setBrush(isLit ? palette.highlight() : palette.base());
            if (handle->kind == HandleKind::Slide)
                painter.drawEllipse(handle->pixel, half + 1.5, half + 1.5);
            else
                painter.drawRect(QRectF(handle->pixel - QPointF(half, half), QSizeF(2 * half, 2 * half)));
        }
    }
}

} // namespace fw
