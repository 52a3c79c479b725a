#pragma once

#include "ui/window/export_commands.h"
#include "ui/window/input_filter.h"

#include <QMainWindow>

class QPlainTextEdit;
class QStackedWidget;

namespace fw {

class StackupEditor;
class StartPage;
class SummaryPane;
class ViewTools;

/// Lays out the panes and menus, and connects them. It shows the start page until there is a project.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// A window that is not `interactive` neither restores nor remembers its layout.
    explicit MainWindow(bool interactive = true);
    ~MainWindow() override;

    Workspace& workspace() { return m_workspace; }
    FileCommands& files() { return m_files; }
    ExportCommands& exports() { return *m_exports; }
    ViewPane& viewPane() { return *m_viewPane; }
    const ViewTools& tools() const { return *m_tools; }
    /// Whether anything is still being computed or drawn.
    bool isBusy() const;
    /// Queues all studies.
    void run();

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addPanes();
    void addPlotPanes();
    QDockWidget* addDock(const char* name, const QString& title, QWidget* content, Qt::DockWidgetArea area);
    void resetLayout();
    void addMenus();
    QList<QMenu*> addAddMenus(QMenu& parent);
    void addViewMenu();
    void addToolBar(const QList<QAction*>& history, const QList<QMenu*>& addMenus);
    void showWorkbench(bool shown);
    void showState();
    StackupEditor& showStackupEditor();
    void checkOnFiniteBoard();
    void showPane(const char* name);
    /// Shows the pane and brings it to the front, or hides it, as the project has a lesson or not.
    void followLesson();
    void showError(const QString& message);

    bool m_interactive;
    bool m_laidOut = false;
    bool m_hasProject = false;
    InputFilter m_inputFilter;
    Workspace m_workspace;
    EditCommands m_edits;
    FileCommands m_files;
    std::unique_ptr<ExportCommands> m_exports;
    QStackedWidget* m_pages;
    StartPage* m_startPage;
    /// Holds the docks, so that they go when the start page comes.
    QMainWindow* m_workbench;
    ViewPane* m_viewPane;
    std::unique_ptr<ViewTools> m_tools;
    SummaryPane* m_summary;
    QPlainTextEdit* m_log;
    QList<PlotPane*> m_plots;
    QToolBar* m_toolBar = nullptr;
    QAction* m_run = nullptr;
    QAction* m_check = nullptr;
    QAction* m_finiteBoard = nullptr;
    QAction* m_cancel = nullptr;
};

} // namespace fw
