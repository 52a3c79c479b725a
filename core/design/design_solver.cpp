#include "design/design_solver.h"

#include "mesh/mesh_morph.h"
#include "mesh/mesher.h"
#include "studies/run_study.h"

namespace fw {
namespace {

std::function<std::shared_ptr<void>()> newMeshingGuard = [] { return nullptr; };

} // namespace

void guardDesignMeshing(std::function<std::shared_ptr<void>()> newGuard) {
    newMeshingGuard = std::move(newGuard);
}

std::shared_ptr<void> newDesignMeshingGuard() {
    return newMeshingGuard();
}

DesignSolver::DesignSolver(double tolerance, const Progress& progress, std::optional<Goals> goals)
    : m_tolerance(tolerance), m_progress(progress), m_goals(std::move(goals)) {}

DesignSolver::~DesignSolver() = default;

SurfaceMesh DesignSolver::meshFor(const Project& project, double frequency, const Trial* beside, Trial& trial) {
    constexpr std::size_t keptMeshes = 12;
    constexpr double mostStretch = 1.4;
    const std::shared_ptr<void> guard = newMeshingGuard();
    if (!m_meshes.empty()) {
        const auto chosen = beside != nullptr && m_meshes.contains(beside->mesh) ? m_meshes.find(beside->mesh)
                                                                                 : std::prev(m_meshes.end());
        trial.mesh = chosen->first;
        if (std::optional<SurfaceMesh> moved =
                chosen->second->movedTo(project, frequency, (beside != nullptr ? 2 : 1) * mostStretch))
            return std::move(*moved);
        trial.mesh = m_meshes.rbegin()->first + 1;
    }
    Progress step = Progress::silentPartOf(m_progress);
    m_meshes.emplace(trial.mesh, std::make_unique<MeshMorph>(
                                     project, Study{"", FrequencyStudy{{frequency, frequency, 1}}, "tuning"}, step));
    if (m_meshes.size() > keptMeshes)
        m_meshes.erase(m_meshes.begin());
    return m_meshes.rbegin()->second->mesh();
}

Trial DesignSolver::evaluate(const std::function<Project()>& describe, const Trial* beside) {
    Trial trial;
    try {
        const Project project = describe();
        const Goals goals(project.tuning.goals);
        if (!m_goals)
            m_goals = goals;
        // The mesh is as fine as the one that will show the result.
        const double frequency =
            std::max(goals.frequencies().back(), project.studies.empty() ? 0 : project.studies[0].highestFrequency());
        Progress step = Progress::silentPartOf(m_progress);
        trial.responses = goals.responsesOf(sweepQuickly(project, meshFor(project, frequency, beside, trial),
                                                         goals.frequencies(), goals.directions(), m_tolerance, step));
        if (const double cost = goals.costOf(trial.responses); std::isfinite(cost))
            trial.cost = cost;
    } catch (const Cancelled&) {
        throw;
    } catch (const Error& error) {
        trial.problem = error;
    }
    return trial;
}

std::optional<Band> measureBand(const Project& project, double frequency, const Progress& progress) {
    const Study& study = project.studies[0];
    Progress step = Progress::silentPartOf(progress);
    return sweepQuickly(project, buildMesh(project, study, step), study.spectrum().frequencies.values(), {},
                        study.spectrum().tolerance, step)
        .network.bandRound(frequency, 0, 1.0 / 3);
}

double surfaceWaveShare(const Project& project, const SurfaceMesh& mesh, double frequency, Progress& progress) {
    const Results results =
        runStudy(project, Study{"", FrequencyStudy{{frequency, frequency, 1}}, "studies"}, mesh, progress);
    const PowerBudget& power = results.excitations.at(0).power.at(0);
    return power.accepted() > 0 ? power.surfaceWaves / power.accepted() : 0;
}

} // namespace fw
