#pragma once

#include "design/goals.h"
#include "design/search.h"

namespace fw {

class MeshMorph;

/// Solves one version of a project after another against its goals. It moves an earlier mesh where it can, and meshes
/// again only where that would be too distorted.
class DesignSolver {
public:
    /// `tolerance` is that of each sweep. Without `goals`, those of the first design count.
    DesignSolver(double tolerance, const Progress& progress, std::optional<Goals> goals = {});
    ~DesignSolver();

    /// See Objective. Whatever `describe`, the mesher or the solver refuses makes an impossible trial. Throws
    /// Cancelled.
    Trial evaluate(const std::function<Project()>& describe, const Trial* beside);
    double costOf(std::span<const Complex> responses) const { return m_goals.value().costOf(responses); }

private:
    SurfaceMesh meshFor(const Project& project, double frequency, const Trial* beside, Trial& trial);

    double m_tolerance;
    const Progress& m_progress;
    std::optional<Goals> m_goals;
    /// The last few, by number.
    std::map<int, std::unique_ptr<MeshMorph>> m_meshes;
};

/// For a program that guards against the geometry kernel: what `newGuard` makes lives while a design is meshed.
void guardDesignMeshing(std::function<std::shared_ptr<void>()> newGuard);
std::shared_ptr<void> newDesignMeshingGuard();

/// Where the first port's VSWR is below 2 round a frequency, by the project's first study.
std::optional<Band> measureBand(const Project& project, double frequency, const Progress& progress);

/// Of the power that the first port delivers at a frequency. Throws like runStudy().
double surfaceWaveShare(const Project& project, const SurfaceMesh& mesh, double frequency, Progress& progress);

} // namespace fw
