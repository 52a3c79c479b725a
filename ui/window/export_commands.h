#pragma once

#include "ui/window/file_commands.h"

namespace fw {

class PlotPane;
class ViewPane;

/// Writes the model, the results in focus and pictures of them to files.
class ExportCommands : public QObject {
    Q_OBJECT

public:
    ExportCommands(Workspace& workspace, FileCommands& files, ViewPane& view, QList<PlotPane*> plots, QWidget* window);

    void fillMenu(QMenu& menu);
    /// There must be results. Throws Error.
    void writeReportTo(const QString& file);
    /// The view, over the part of the record in which something happens. Throws Error or Cancelled.
    void writeFilmTo(const QString& file, Progress& progress);

private:
    void withProgress(const std::function<void(Progress&)>& work);
    void waitForView();
    void ask(const QString& title, const QStringList& filters, const std::function<void(const QString&)>& write);
    void askForFolder();
    void writeModelTo(const QString& file);

    const Document& m_document;
    Focus& m_focus;
    FileCommands& m_files;
    ViewPane& m_view;
    QList<PlotPane*> m_plots;
    QWidget* m_window;
};

} // namespace fw
