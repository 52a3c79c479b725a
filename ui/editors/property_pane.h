#pragma once

#include "ui/document/focus.h"

#include <QScrollArea>
#include <QTimer>

class QVBoxLayout;

namespace fw {

class SchemaForm;

/// Edits the selected item, or explains it if it only follows from the project.
class PropertyPane : public QScrollArea {
    Q_OBJECT

public:
    PropertyPane(Document& document, const Focus& focus);

protected:
    void changeEvent(QEvent* event) override;

private:
    /// The JSON pointer of what the selection edits, if anything.
    std::optional<std::string> editedPointer() const;
    void follow();
    void explainSelection(QVBoxLayout& page);
    void addContactMenus(QVBoxLayout& page, const JunctionGroup& junction);

    Document& m_document;
    const Focus& m_focus;
    SchemaForm* m_form = nullptr;
    std::string m_structure;
    /// An edit may replace the very widget that made it, so the pane follows a moment later.
    QTimer m_timer;
};

} // namespace fw
