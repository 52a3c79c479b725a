#pragma once

#include "ui/window/file_commands.h"

#include <QWidget>

class QVBoxLayout;

namespace fw {

/// Ways to begin: a new project, a recent one, one to recover, or an example.
class StartPage : public QWidget {
    Q_OBJECT

public:
    explicit StartPage(FileCommands& files);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeGallery();
    void listProjects();

    FileCommands& m_files;
    QVBoxLayout* m_column;
    QWidget* m_projects = nullptr;
};

} // namespace fw
