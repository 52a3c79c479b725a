#pragma once

#include "base/error.h"
#include "base/files.h"
#include "surface/surface_mesh.h"

#include <QProcess>

#include <memory>

namespace fw {

/// Meshes a project with fieldwright-cli. OpenCASCADE and Gmsh cannot be interrupted and may crash on a bad file, so
/// they stay out of the window's process. Destroying this ends the helper.
class MeshProcess : public QObject {
    Q_OBJECT

public:
    MeshProcess(const std::string& projectText, const std::filesystem::path& folder, const std::string& study);
    ~MeshProcess() override;

signals:
    void finished(const std::shared_ptr<const fw::SurfaceMesh>& mesh);
    void failed(const std::exception_ptr& error);

private:
    void collect();

    TemporaryFolder m_folder;
    QProcess m_process;
};

} // namespace fw
