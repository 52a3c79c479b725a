#include "studies/run_study.h"

#include "base/error.h"
#include "results/port_mixes.h"
#include "studies/characteristic_modes.h"
#include "studies/frequency_study.h"
#include "studies/natural_modes.h"
#include "studies/transient_study.h"

namespace fw {

void checkSources(const Project& project, const Study& study) {
    if (study.isSourceFree() || project.portCount > 0 || !project.planeWaves.empty() ||
        study.spectrum().monostatic.count() > 0)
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
    if (std::holds_alternative<ModeStudy>(study.settings))
        return runModeStudy(project, study, std::move(mesh), progress);
    if (std::holds_alternative<CharacteristicStudy>(study.settings))
        return runCharacteristicStudy(project, study, std::move(mesh), progress);
    Results results = runFrequencyStudy(project, study, std::move(mesh), progress, onEstimate);
    setMixes(results, project.mixes);
    return results;
}

} // namespace fw
