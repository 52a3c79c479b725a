#include "ui/document/mesh_process.h"

#include "results/results_file.h"
#include "ui/style/text.h"

#include <QCoreApplication>

namespace fw {

MeshProcess::MeshProcess(const std::string& projectText, const std::filesystem::path& folder,
                         const std::string& study) {
    connect(&m_process, &QProcess::finished, this, &MeshProcess::collect);
    // Queued, because a failure to start may be reported before the caller has connected to this object.
    connect(
        &m_process, &QProcess::errorOccurred, this,
        [this](QProcess::ProcessError error) {
            if (error == QProcess::FailedToStart)
                emit failed(
                    std::make_exception_ptr(Error(Message(FW_TR("Cannot start %1. Build or install Fieldwright again."),
                                                          m_process.program().toStdString()))));
        },
        Qt::QueuedConnection);
    m_process.setWorkingDirectory(qt(folder.string()));
    m_process.start(QCoreApplication::applicationDirPath() + "/fieldwright-cli",
                    {"mesh", "-", "--study=" + qt(study), "--output", qt((m_folder.path() / "mesh.h5").string()),
                     "--error-file", qt((m_folder.path() / "error.h5").string())});
    m_process.write(QByteArray::fromStdString(projectText));
    m_process.closeWriteChannel();
}

MeshProcess::~MeshProcess() {
    m_process.disconnect(this);
    m_process.kill();
    m_process.waitForFinished();
}

void MeshProcess::collect() {
    std::shared_ptr<const SurfaceMesh> mesh;
    try {
        if (std::filesystem::exists(m_folder.path() / "error.h5"))
            throw loadInputError(m_folder.path() / "error.h5");
        if (m_process.exitStatus() != QProcess::NormalExit || m_process.exitCode() != 0)
            throw Error(Message(
                FW_TR("The geometry kernel stopped unexpectedly. Simplify the shapes that you changed last, or export "
                      "the CAD file again. %1"),
                m_process.readAllStandardError().right(300).trimmed().toStdString()));
        mesh = std::make_shared<const SurfaceMesh>(loadMesh(m_folder.path() / "mesh.h5"));
    } catch (const Error&) {
        emit failed(std::current_exception());
        return;
    }
    emit finished(mesh);
}

} // namespace fw
