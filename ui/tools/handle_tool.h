#pragma once

#include "ui/tools/handles.h"
#include "ui/tools/sketch_tool.h"

class QLineEdit;

namespace fw {

/// Moves, turns and resizes what is selected, and lets its sizes be typed over. A drag is one edit, made when it ends.
class HandleTool : public QObject, public ViewTool {
    Q_OBJECT

public:
    HandleTool(const ToolBench& bench, const Focus& focus);

    std::vector<Handle> handles() const;
    const HandledShape& shape() const { return m_shape; }
    /// Drops a drag or a size that is being typed.
    void cancel();

    bool press(const QPointF& pixel, Qt::KeyboardModifiers modifiers) override;
    void move(const QPointF& pixel, Qt::KeyboardModifiers modifiers) override;
    bool release(const QPointF& pixel, bool wasDragged) override;
    void paint(QPainter& painter) const override;

private:
    struct Drag {
        Handle handle;
        QPointF start;
        HandledShape shape;
        Snapper snapper;
        /// The last state that made sense.
        Json project;
        QStringList notes;
        bool snaps = true;
    };

    std::vector<Item> items() const;
    void describe(const Json& project);
    void follow();
    /// From the model to the coordinates that the selection is written in.
    Affine toOwn() const;
    /// By how much a drag moves some points along each of one or two steps.
    std::vector<double> draggedAlong(const QPointF& pixel, const std::vector<Vec3>& steps,
                                     const std::vector<Vec3>& points) const;
    QStringList shift(Json& project, const QPointF& pixel) const;
    QStringList turn(Json& project, const QPointF& pixel) const;
    QStringList resize(Json& project, const QPointF& pixel) const;
    void editSize(const Handle& handle);
    void commit(const QString& title, const Json& project, const QStringList& notes);
    void say(const QString& text);

    ToolBench m_bench;
    const Focus& m_focus;
    HandledShape m_shape;
    std::optional<Handle> m_lit;
    std::optional<Drag> m_drag;
    QLineEdit* m_editor;
    Size m_edited;
    bool m_hasSaid = false;
};

} // namespace fw
