#pragma once

#include "ui/window/file_commands.h"

#include <QWidget>

class QToolButton;
class QVBoxLayout;

namespace fw {

/// Ways to begin: a new project, a recent one, one to recover, or an example.
class StartPage : public QWidget {
    Q_OBJECT

public:
    explicit StartPage(FileCommands& files);

    /// Its name, for the way back to it; empty if there is none.
    void setOpenProject(const QString& name);

signals:
    void left();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void listProjects();

    FileCommands& m_files;
    QVBoxLayout* m_column;
    QToolButton* m_back;
    QWidget* m_projects = nullptr;
};

} // namespace fw
