#pragma once

#include "ui/editors/edit_commands.h"

#include <QTimer>
#include <QTreeWidget>

#include <set>

namespace fw {

/// All that a project holds and all that follows from it. Its selection is the focus's. Actions that are added to it
/// join the context menu of parts.
class ProjectTree : public QTreeWidget {
    Q_OBJECT

public:
    ProjectTree(const Document& document, Focus& focus, EditCommands& commands);

    /// Null if the item has no row.
    QTreeWidgetItem* rowOf(const Item& item);

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void rebuild();
    QTreeWidgetItem* addRow(QTreeWidgetItem* parent, const Item& item, const char* icon, const QString& name,
                            const QString& detail);
    QTreeWidgetItem* addSection(const std::string& section, const char* icon, const QString& detail = {});
    void addEntries(const std::string& section, const char* icon, bool always);
    QString detailOf(const Item& item) const;
    void addOperands(QTreeWidgetItem* row, const Item& item);
    void adoptSelection();
    void addRegionsAndJunctions();
    void addResults();
    void showSelection();

    const Document& m_document;
    Focus& m_focus;
    EditCommands& m_commands;
    std::set<QString> m_collapsed{"/variables", "/regions", "/junctions"};
    /// An edit in a row must end before the row goes.
    QTimer m_timer;
};

} // namespace fw
