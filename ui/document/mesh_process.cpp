#include "ui/document/mesh_process.h"

#include "base/machine.h"
#include "results/results_file.h"
#include "ui/style/text.h"

#include <QCoreApplication>
#include <nlohmann/json.hpp>

namespace fw {

MeshProcess::MeshProcess() {
    connect(&m_process, &QProcess::finished, this, &MeshProcess::collect);
    connect(
        &m_process, &QProcess::errorOccurred, this,
        [this](QProcess::ProcessError error) {
            if (error == QProcess::FailedToStart)
                collect();
        },
        Qt::QueuedConnection);
}

void MeshProcess::start(const Json& project, const Study* study) {
    stop();
    try {
        m_folder.emplace();
    } catch (const Error& error) {
        emit finished({.problem = error});
        return;
    }
    m_running = true;
    m_fingerprint = study != nullptr ? study->fingerprint : "";
    QStringList arguments{
        "mesh", "-", "--output", qt(m_folder->path() / "mesh.h5"), "--error-file", qt(m_folder->path() / "error.h5")};
    if (study != nullptr)
        arguments << "--study=" + qt(study->name);
    m_process.start(QCoreApplication::applicationDirPath() + "/fieldwright-cli", arguments);
    if (m_process.processId() > 0)
        yieldToWindow(static_cast<int>(m_process.processId()));
    m_process.write(QByteArray::fromStdString(project.dump()));
    m_process.closeWriteChannel();
}

void MeshProcess::stop() {
    m_running = false;
    if (m_process.state() != QProcess::NotRunning) {
        m_process.kill();
        m_process.waitForFinished();
    }
}

void MeshProcess::collect() {
    if (!m_running || m_process.state() != QProcess::NotRunning || !m_folder)
        return;
    m_running = false;
    Preview preview;
    try {
        if (exists(m_folder->path() / "error.h5"))
            preview.problem = loadInputError(m_folder->path() / "error.h5");
        if (exists(m_folder->path() / "mesh.h5")) {
            const auto mesh = std::make_shared<const SurfaceMesh>(loadMesh(m_folder->path() / "mesh.h5"));
            preview.statistics = measureMesh(*mesh);
            preview.mesh = mesh->triangles.empty() ? nullptr : mesh;
        }
    } catch (const Error& error) {
        preview.problem = preview.problem.value_or(error);
    }
    if (!preview.problem && !preview.mesh)
        preview.problem = Error(m_process.error() == QProcess::FailedToStart
                                    ? Message(FW_TR("Cannot start %1. Build or install Fieldwright again."),
                                              m_process.program().toStdString())
                                    : Message(FW_TR("The geometry kernel stopped unexpectedly. Simplify the shapes "
                                                    "that you changed last, or export the CAD file again. %1"),
                                              m_process.readAllStandardError().right(300).trimmed().toStdString()));
    preview.fingerprint = preview.problem ? "" : m_fingerprint;
    emit finished(preview);
}

} // namespace fw
