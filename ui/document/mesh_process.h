#pragma once

#include "base/files.h"
#include "ui/document/document.h"

#include <QProcess>

namespace fw {

/// Meshes a project with fieldwright-cli. OpenCASCADE and Gmsh cannot be interrupted and may crash on a bad file, so
/// they stay out of the window's process.
class MeshProcess : public QObject {
    Q_OBJECT

public:
    MeshProcess();
    ~MeshProcess() override { stop(); }

    /// Replaces whatever is running. With no study, the result is a sketch.
    void start(const Json& project, const Study* study);
    /// No signal follows.
    void stop();
    bool isRunning() const { return m_running; }

signals:
    /// If there is a problem, the mesh is a sketch or null.
    void finished(const fw::Preview& preview);

private:
    void collect();

    std::optional<TemporaryFolder> m_folder;
    QProcess m_process;
    std::string m_fingerprint;
    bool m_running = false;
};

} // namespace fw
