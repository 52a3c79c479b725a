#pragma once

#include "ui/document/mesh_process.h"
#include "ui/document/worker.h"

namespace fw {

/// Gives a project's S-parameters in a moment, from a coarse mesh.
class QuickSolver : public QObject {
    Q_OBJECT

public:
    QuickSolver();

    /// Replaces whatever is running. The project's paths are absolute. With a frequency, it also finds the share of
    /// the power that surface waves take there.
    void start(const Json& project, const std::string& study, std::optional<double> shareFrequency = {});
    void warmUp(const std::string& study) { m_mesher.warmUp(study); }
    /// No signal follows.
    void stop();

signals:
    /// These two come before finished().
    void meshed(const std::shared_ptr<const fw::SurfaceMesh>& mesh);
    void foundSurfaceWaves(double share);
    /// Without ports if the project could not be solved. The accurate solve then says why.
    void finished(const fw::Network& network);

private:
    Project m_project;
    FrequencyStudy m_spectrum;
    std::optional<double> m_shareFrequency;
    MeshProcess m_mesher;
    Worker m_worker;
};

} // namespace fw
