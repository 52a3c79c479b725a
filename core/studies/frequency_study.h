#pragma once

#include "studies/run_study.h"

namespace fw {

/// See runStudy().
Results runFrequencyStudy(const Project& project, const Study& study, SurfaceMesh mesh, Progress& progress,
                          const RunHooks& hooks);

} // namespace fw
