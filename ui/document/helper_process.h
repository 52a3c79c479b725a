#pragma once

#include "base/error.h"
#include "base/files.h"
#include "model/schema/json.h"

#include <QProcess>

#include <optional>

namespace fw {

/// Runs a command of fieldwright-cli. OpenCASCADE and Gmsh cannot be interrupted and may crash on a bad file, so they
/// stay out of the window's process.
class HelperProcess : public QObject {
    Q_OBJECT

public:
    /// The command's arguments, from a new folder for its files.
    using Arguments = std::function<QStringList(const std::filesystem::path& folder)>;

    HelperProcess();
    ~HelperProcess() override { kill(); }

    /// Replaces whatever is running. The project goes to the command's standard input.
    void start(const Arguments& arguments, const Json& project);
    /// Lets the program load and wait for its project, which saves the next start() with these arguments that time.
    void warmUp(const Arguments& arguments);
    /// No signal follows.
    void stop();
    bool isRunning() const { return m_running; }
    /// What the last command printed. It can be read once.
    std::string output() { return m_process.readAllStandardOutput().toStdString(); }
    /// A file in the last command's folder, if it is there.
    std::optional<std::filesystem::path> findFile(const char* name) const;

signals:
    void finished(const std::optional<fw::Error>& problem, const std::vector<fw::Message>& warnings);

private:
    void kill();
    /// Throws Error.
    void launch(const Arguments& arguments);
    void collect();

    std::optional<TemporaryFolder> m_folder;
    QProcess m_process;
    bool m_running = false;
};

} // namespace fw
