#pragma once

#include "ui/document/focus.h"

#include <QTreeWidget>

namespace fw {

/// The contents of the project. Selecting a part or a study moves the focus there.
class ProjectTree : public QTreeWidget {
    Q_OBJECT

public:
    ProjectTree(const Document& document, Focus& focus);

private:
    void rebuild();
    QTreeWidgetItem* addRow(const QString& group, const QString& icon, const std::string& name, const QString& detail);
    void followSelection(const QTreeWidgetItem* item);

    const Document& m_document;
    Focus& m_focus;
};

} // namespace fw
