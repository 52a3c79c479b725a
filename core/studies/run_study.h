#pragma once

#include "results/results.h"

namespace fw {

class Ranks;

/// Throws InputError if the project gives the study nothing to solve for.
void checkSources(const Project& project, const Study& study);

using NetworkListener = std::function<void(const Network&)>;

/// Each may be left out.
struct RunHooks {
    /// Gets the S-parameters as they stand after each solve of a sweep.
    NetworkListener onEstimate;
    /// Gets the field of a grid scheme while it runs.
    PictureListener onFrame;
    /// The folder of a frequency study's SolveJournal.
    std::filesystem::path journal;
    /// If set, the other ranks must be in assistFrequencyStudy() for a frequency study.
    const Ranks* ranks = nullptr;
};

/// Solves a study of any type on the mesh that buildMesh() made for it, if it needs one. Throws InputError, Error or
/// Cancelled.
Results runStudy(const Project& project, const Study& study, SurfaceMesh mesh, Progress& progress,
                 const RunHooks& hooks = {});

/// The closed-form curves of a thin strip or a caustic, in milliseconds; nothing for any other study. Throws
/// InputError.
std::optional<Results> sketchStudy(const Project& project, const Study& study);

/// What a grid scheme would solve; nothing for any other study, or if it would be refused.
std::optional<Picture> drawCrossSection(const Study& study);

} // namespace fw
