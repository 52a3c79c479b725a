#pragma once

#include "ui/editors/edit_commands.h"

namespace fw {

class ViewPane;

/// What is done to the selected parts together: combining, aligning, copying and setting down.
class PartCommands : public QObject {
    Q_OBJECT

public:
    PartCommands(Document& document, Focus& focus, EditCommands& commands, ViewPane& pane);

    /// Some are those of menus.
    const QList<QAction*>& shapingActions() const { return m_shaping; }
    const QList<QAction*>& clipboardActions() const { return m_clipboard; }
    QAction* groundAction() const { return m_ground; }

private:
    using Change = std::function<std::vector<int>(Json& project, const std::vector<int>& parts)>;

    /// The change returns the parts that are then selected.
    QAction* addAction(const QString& name, const QString& text, int leastParts, const Change& change);
    QAction* addAlignMenu();
    QAction* addMirrorMenu();
    void apply(const QString& title, const Change& change);
    Bounds boxOf(const std::vector<int>& parts) const;
    void align(Json& project, const std::vector<int>& parts, int axis, int side) const;
    void setOnGround(Json& project, const std::vector<int>& parts) const;
    void updateActions();

    Document& m_document;
    Focus& m_focus;
    EditCommands& m_commands;
    ViewPane& m_pane;
    QList<QAction*> m_shaping;
    QList<QAction*> m_clipboard;
    QAction* m_ground;
    std::map<QAction*, int> m_leastParts;
};

} // namespace fw
