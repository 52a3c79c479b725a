#pragma once

#include "ui/document/document.h"
#include "ui/document/helper_process.h"

namespace fw {

/// Meshes a project in a helper process.
class MeshProcess : public QObject {
    Q_OBJECT

public:
    MeshProcess();

    /// Replaces whatever is running. With no study, the result is a sketch.
    void start(const Json& project, const Study* study);
    /// For when the next project is likely to come in a hurry.
    void warmUp(const std::string& study);
    /// No signal follows.
    void stop() { m_process.stop(); }
    bool isRunning() const { return m_process.isRunning(); }

signals:
    /// If there is a problem, the mesh is a sketch or null.
    void finished(const fw::Preview& preview);

private:
    void collect(const std::optional<Error>& problem);

    HelperProcess m_process;
    std::string m_fingerprint;
};

} // namespace fw
