#pragma once

#include <QPointF>

class QKeyEvent;
class QPainter;

namespace fw {

/// One kind of gesture with the left button. The view hosts one at a time, and turns or moves where it declines.
class ViewTool {
public:
    ViewTool() = default;
    ViewTool(const ViewTool&) = delete;
    ViewTool& operator=(const ViewTool&) = delete;
    virtual ~ViewTool() = default;

    /// Whether it takes the drag that may follow.
    virtual bool press(const QPointF& pixel, Qt::KeyboardModifiers modifiers) = 0;
    /// Also while no button is down.
    virtual void move(const QPointF& pixel, Qt::KeyboardModifiers modifiers) = 0;
    /// After a press that it took. False lets a press without a drag count as a click in the view.
    virtual bool release(const QPointF& pixel, bool wasDragged) = 0;
    virtual bool doubleClick(const QPointF& pixel, Qt::KeyboardModifiers modifiers) { return press(pixel, modifiers); }
    virtual bool key(QKeyEvent& /*event*/) { return false; }
    /// Over the picture.
    virtual void paint(QPainter& painter) const = 0;
};

} // namespace fw
