#include "ui/document/quick_solver.h"

#include "design/design_solver.h"
#include "design/variation.h"
#include "model/io/project_reader.h"
#include "studies/frequency/quick_sweep.h"

#include <nlohmann/json.hpp>

namespace fw {

QuickSolver::QuickSolver() {
    connect(&m_worker, &Worker::failed, this, [this] { emit finished({}); });
    connect(&m_mesher, &MeshProcess::finished, this, [this](const Preview& preview) {
        if (preview.problem) {
            emit finished({});
            return;
        }
        emit meshed(preview.mesh);
        m_worker.start([this, project = m_project, spectrum = m_spectrum, frequency = m_shareFrequency,
                        mesh = preview.mesh](Progress& progress, const Worker::Post& post) {
            if (frequency)
                post([this, share = surfaceWaveShare(project, *mesh, *frequency, progress)] {
                    emit foundSurfaceWaves(share);
                });
            post([this, network = sweepQuickly(project, *mesh, spectrum.frequencies.values(), {}, 0.1, spectrum.matrix,
                                               progress)
                                      .network] { emit finished(network); });
        });
    });
}

void QuickSolver::start(const Json& project, const std::string& study, std::optional<double> shareFrequency) {
    stop();
    m_shareFrequency = shareFrequency;
    const Json coarse = coarsened(project);
    try {
        m_project = parseProjectWithConflicts(coarse.dump(), {});
    } catch (const InputError&) {
        emit finished({});
        return;
    }
    m_spectrum = m_project.studyNamed(study).spectrum();
    m_mesher.start(coarse, &m_project.studyNamed(study));
}

void QuickSolver::stop() {
    m_mesher.stop();
    m_worker.cancel();
}

} // namespace fw
