#pragma once

#include "ui/document/workspace.h"
#include "ui/editors/edit_commands.h"

namespace fw {

/// Starting, opening, importing and saving, with their questions. A failure is shown in a message box.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Workspace& workspace, EditCommands& edits, QWidget* window);

    QList<QAction*> startActions() const { return QList{m_new, m_open, m_import} + m_wizards; }
    void fillMenu(QMenu& menu);
    QAction* saveAction() const { return m_save; }

    /// By its ending: a project is opened, a CAD file imported, and a Touchstone file overlaid.
    void openFile(const QString& path);
    void openExample(const QString& resource);
    void recover(const Orphan& orphan);
    /// Asks about unsaved changes. False if the user wants to stay.
    bool mayClose();
    /// Runs `work`, and shows its Error, if any, with the file's name in front.
    bool attempt(const QString& file, const std::function<void()>& work);
    /// Empty if the user cancels. A name without an ending gets the first of the chosen filter.
    QString askForNewFile(const QString& title, const QString& suggestion, const QStringList& filters);

    static QStringList recentProjects();
    static std::string textOfExample(const QString& resource);

signals:
    /// A wizard has made the project.
    void designed();

private:
    void startNew();
    template <class Wizard>
    void design();
    void solveAll();
    void askToOpen(const QString& title, const QString& filter);
    bool save(bool askForName);
    void import(const QString& path);

    static void remember(const QString& path);

    Workspace& m_workspace;
    EditCommands& m_edits;
    QWidget* m_window;
    QAction* m_new;
    QAction* m_open;
    QAction* m_import;
    QList<QAction*> m_wizards;
    QAction* m_save;
    QAction* m_saveAs;
    QAction* m_overlay;
};

} // namespace fw
