#pragma once

#include "ui/document/focus.h"

#include <QList>

class QAction;
class QMenu;

namespace fw {

/// The actions that add items and act on the selected one, for menus, context menus and keys.
class EditCommands : public QObject {
    Q_OBJECT

public:
    /// The keys work anywhere in `window`.
    EditCommands(Document& document, Focus& focus, QWidget* window);

    /// Rename, duplicate, move, hide, keep and delete.
    const QList<QAction*>& itemActions() const { return m_itemActions; }
    /// Adds the actions that add to a section, if there are any.
    void fillAddMenu(QMenu& menu, const std::string& section);
    /// Selects the entry that `add` makes.
    void addAndSelect(const QString& description, const std::function<Item(Json&)>& add);
    void rename(const Item& item, const QString& name);

signals:
    void renameRequested();
    void refused(const QString& message);

private:
    QAction* addItemAction(const char* name, const QString& text, const QKeySequence& key,
                           const std::function<void(const Item&)>& act);
    void addNew(const std::string& section, const std::string& type, const QString& title);
    void remove(const Item& item);
    void updateActions();

    Document& m_document;
    Focus& m_focus;
    QWidget* m_window;
    QList<QAction*> m_itemActions;
    QAction* m_hide;
    QAction* m_keep;
    QAction* m_delete;
};

} // namespace fw
