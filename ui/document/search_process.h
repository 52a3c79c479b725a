#pragma once

#include "design/history.h"
#include "ui/document/helper_process.h"

#include <QTimer>

namespace fw {

/// Runs a command that searches for a design, and follows its history.
class SearchProcess : public QObject {
    Q_OBJECT

public:
    SearchProcess();

    /// The command gets its output and its history file from here. With `resumes`, it goes on from the present history.
    void start(const QStringList& command, const Json& project, bool resumes);
    /// Keeps the history. finished() follows at once if a search was running.
    void stop();
    /// Forgets the search. No finished() follows.
    void clear();
    bool isRunning() const { return m_process.isRunning(); }

    const History& history() const { return m_history; }
    /// The project that the last command wrote.
    std::optional<std::filesystem::path> output() const { return m_process.findFile("design.fw.json"); }

signals:
    /// The history, or whether it runs.
    void changed();
    void finished(const std::optional<fw::Error>& problem, const std::vector<fw::Message>& warnings);

private:
    void readHistory();
    void finish(const std::optional<Error>& problem, const std::vector<Message>& warnings);

    HelperProcess m_process;
    QTimer m_timer;
    History m_history;
};

} // namespace fw
