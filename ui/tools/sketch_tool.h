#pragma once

#include "ui/editors/edit_commands.h"
#include "ui/tools/snapping.h"
#include "ui/viewport/view_tool.h"

namespace fw {

class DrawBar;

struct ToolBench {
    Document& document;
    EditCommands& commands;
    ViewPane& pane;
    DrawBar& bar;
};

/// Shows what a project's JSON means in place of the document. Throws InputError, and then changes nothing.
void showDraft(const ToolBench& bench, const Json& project);

/// Makes something in steps, each a click or typed values. The view shows it all the while, and the document gets it in
/// one edit at the end.
class SketchTool : public QObject, public ViewTool {
    Q_OBJECT

public:
    SketchTool(const ToolBench& bench, QString title);
    ~SketchTool() override;

    /// Call it once, when the tool has been made.
    void start();

    bool press(const QPointF& pixel, Qt::KeyboardModifiers modifiers) override;
    void move(const QPointF& pixel, Qt::KeyboardModifiers modifiers) override;
    bool release(const QPointF& pixel, bool wasDragged) override;
    bool doubleClick(const QPointF& pixel, Qt::KeyboardModifiers modifiers) override;
    bool key(QKeyEvent& event) override;

protected:
    struct Step {
        QString advice;
        QStringList fields;
    };
    /// What a field or the mouse gives.
    struct Entry {
        double metres;
        Json value;
        bool isTyped;
    };

    virtual Step step() const = 0;
    /// Finds what the step would give. It may throw InputError, with advice.
    virtual void aim(const QPointF& pixel) = 0;
    /// Takes that. True if it was the last step.
    virtual bool accept() = 0;
    /// Adds what has been taken and aimed at, if that is enough. It may throw InputError.
    virtual std::optional<Item> build(Json& project) const = 0;
    /// Whether a path could end here, without the point that is aimed at. If so it drops that.
    virtual bool endPath() { return false; }
    /// Whether the end of a drag from the first point gives the second.
    virtual bool takesDrag() const { return false; }

    /// A name that is new stands for the mouse's value, and becomes a variable.
    Entry entry(int field, double metres);
    /// Throws InputError.
    double metresOf(const Json& length) const;
    VtkWidget& view() const;
    const Project& project() const { return m_project; }
    const Snapper& snapper() const { return m_snapper; }
    DrawBar& bar() const { return m_bench.bar; }
    const QuickShapes& quickShapes() const;
    /// Off while Alt is held.
    bool snaps() const { return m_snaps; }

private:
    void showStep();
    /// False if it has nothing to give.
    bool follow();
    void advance();
    void finish();
    void advise(const QString& text);

    ToolBench m_bench;
    QString m_title;
    Project m_project;
    Snapper m_snapper;
    /// With the variables that have been named so far, and with those of the present step too.
    Json m_base;
    Json m_trial;
    QPointF m_pixel;
    bool m_snaps = true;
    bool m_isDone = false;
};

} // namespace fw
