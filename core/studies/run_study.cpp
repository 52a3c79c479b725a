#include "studies/run_study.h"

#include "base/error.h"
#include "studies/frequency_study.h"
#include "studies/transient_study.h"

namespace fw {

void checkSources(const Project& project, const Study& study) {
    if (project.portCount > 0 || !project.planeWaves.empty() || study.spectrum().monostatic.count() > 0)
        return;
    throw InputError(
        Message(std::holds_alternative<TransientStudy>(study.settings)
                    ? FW_TR("Nothing drives the study \"%1\". Add a port or a plane wave.")
                    : FW_TR("Nothing drives the study \"%1\". Add a port, a plane wave or a monostatic RCS."),
                study.name),
        study.item);
}

Results runStudy(const Project& project, const Study& study, SurfaceMesh mesh, Progress& progress,
                 const NetworkListener& onEstimate) {
    checkSources(project, study);
    if (std::holds_alternative<TransientStudy>(study.settings))
        return runTransientStudy(project, study, std::move(mesh), progress);
    return runFrequencyStudy(project, study, std::move(mesh), progress, onEstimate);
}

} // namespace fw
