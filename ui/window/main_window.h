#pragma once

#include "ui/document/focus.h"
#include "ui/document/job_runner.h"

#include <QMainWindow>

class QLabel;
class QProgressBar;

namespace fw {

class SummaryPane;
class ViewPane;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();

    /// Throws InputError.
    void openProject(const QString& path);
    /// Solves all studies.
    void run();
    void showError(const QString& message);

    const Document& document() const { return m_document; }
    const JobRunner& jobs() const { return m_jobs; }
    ViewPane& viewPane() { return *m_viewPane; }

private:
    void addPanes();
    void addActions();
    void addStatusBar();
    QDockWidget* addDock(const char* name, const QString& title, QWidget* content, Qt::DockWidgetArea area);
    void askToOpen();
    void askToExport();
    void showState();

    Document m_document;
    Focus m_focus{m_document};
    JobRunner m_jobs{m_document};
    ViewPane* m_viewPane;
    SummaryPane* m_summary;
    QLabel* m_activity;
    QProgressBar* m_progress;
    QAction* m_run = nullptr;
    QAction* m_cancel = nullptr;
    QAction* m_export = nullptr;
};

} // namespace fw
