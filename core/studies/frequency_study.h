#pragma once

#include "results/results.h"

namespace fw {

/// Throws InputError if the project gives the study nothing to solve for.
void checkSources(const Project& project, const Study& study);

/// Solves a study on the mesh that buildMesh() made for it. Throws InputError, Error or Cancelled.
/// `onEstimate`, if set, gets the S-parameters as they stand after each solve of a sweep.
Results runFrequencyStudy(const Project& project, const Study& study, SurfaceMesh mesh, Progress& progress,
                          const std::function<void(const Network&)>& onEstimate = {});

} // namespace fw
