#pragma once

#include "ui/document/focus.h"
#include "ui/stackup/stackup_sketch.h"

#include <QScrollArea>
#include <QTimer>

class QVBoxLayout;

namespace fw {

class ImportPanel;
class SchemaForm;
class StackupDrawing;

/// Edits the selected item, or explains it if it only follows from the project.
class PropertyPane : public QScrollArea {
    Q_OBJECT

public:
    PropertyPane(Document& document, const Focus& focus, QList<QAction*> settingActions);

signals:
    /// For the editor, with what it is to select. A grounded slab becomes a stack-up first.
    void stackupRequested(const fw::StackupItem& item);

protected:
    void changeEvent(QEvent* event) override;

private:
    /// The JSON pointer of what the selection edits, if anything.
    std::optional<std::string> editedPointer() const;
    void follow();
    void addStackup(QVBoxLayout& page);
    void showStackup();
    void explainSelection(QVBoxLayout& page);
    void addContactMenus(QVBoxLayout& page, const JunctionGroup& junction);

    Document& m_document;
    const Focus& m_focus;
    QList<QAction*> m_settingActions;
    ImportPanel* m_import = nullptr;
    SchemaForm* m_form = nullptr;
    StackupDrawing* m_stackup = nullptr;
    std::string m_structure;
    /// An edit may replace the very widget that made it, so the pane follows a moment later.
    QTimer m_timer;
};

} // namespace fw
