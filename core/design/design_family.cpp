#include "design/design_family.h"

#include "base/containers.h"
#include "base/error.h"
#include "design/design_solver.h"
#include "mesh/mesh_morph.h"
#include "mesh/mesher.h"
#include "mesh/wire_morph.h"
#include "model/io/project_reader.h"
#include "studies/frequency/solve_plan.h"

#include <nlohmann/json.hpp>

namespace fw {

DesignFamily::DesignFamily(const Json& project, std::string study, const Progress& progress)
    : m_json(std::make_unique<Json>(project)), m_study(std::move(study)), m_progress(progress), m_first{projectAt({})} {
    const std::shared_ptr<void> guard = newDesignMeshingGuard();
    Progress step = Progress::silentPartOf(m_progress);
    m_morph = std::make_unique<MeshMorph>(m_first.project, this->study(), step);
    m_first.mesh = m_morph->mesh();
}

DesignFamily::~DesignFamily() = default;

bool DesignFamily::suits(const Project& project, const Study& study) {
    return study.type() == StudyType::Frequency && project.portCount > 0;
}

void DesignFamily::requireSuited(const Project& project, const Study& study) {
    if (!suits(project, study))
        throw InputError(Message(FW_TR("This needs a frequency study with a port. Choose or add one.")), study.item);
}

Project DesignFamily::projectAt(const Assignment& values) const {
    return parseProject(withValues(*m_json, values).dump(), {});
}

std::optional<MeshedDesign> DesignFamily::moved(const Assignment& values) const {
    // A few triangles in a closing gap may be squeezed this much and change S by under 0.01.
    constexpr double mostStretch = 8;
    Project project = projectAt(values);
    {
        const std::shared_ptr<void> guard = newDesignMeshingGuard();
        if (std::optional<SurfaceMesh> mesh = m_morph->movedTo(project, study().highestFrequency(), mostStretch))
            return MeshedDesign{std::move(project), std::move(*mesh)};
    }
    // Wires follow a new mesh, and that of a file of triangles often has the same cells.
    std::optional<SurfaceMesh> mesh = withCellsOf(m_first.mesh, meshedAfresh(values).mesh);
    return mesh ? std::optional(MeshedDesign{std::move(project), std::move(*mesh)}) : std::nullopt;
}

double DesignFamily::strainAt(const Assignment& values) const try {
    const std::optional<MeshedDesign> design = moved(values);
    double strain = design ? 0 : HUGE_VAL;
    for (int triangle = 0; design && triangle < countOf(m_first.mesh.triangles); ++triangle)
        strain = std::max(
            strain, std::abs(std::log(design->mesh.shapeOf(triangle).area() / m_first.mesh.shapeOf(triangle).area())));
    return strain;
} catch (const InputError&) {
    return HUGE_VAL;
}

MeshedDesign DesignFamily::meshedAfresh(const Assignment& values) const {
    const std::shared_ptr<void> guard = newDesignMeshingGuard();
    Progress step = Progress::silentPartOf(m_progress);
    MeshedDesign design{projectAt(values)};
    design.mesh = buildMesh(design.project, study(), step);
    return design;
}

QuickResults DesignFamily::solve(const MeshedDesign& design, double tolerance) const {
    Progress step = Progress::silentPartOf(m_progress);
    const FrequencyStudy& spectrum = study().spectrum();
    return sweepQuickly(design.project, design.mesh, spectrum.frequencies.values(), {}, tolerance, spectrum.matrix,
                        step);
}

std::optional<ProjectedSystem> DesignFamily::systemOf(const MeshedDesign& design, const Projection& projection) const {
    Progress step = Progress::silentPartOf(m_progress);
    return projection.systemOf(design.project, design.mesh, step);
}

std::optional<CheckedProjection> DesignFamily::projectionOn(const Matrix& currents, const Network& first) const {
    // Well below the error of a mesh, and above that of the sweep that it is compared with.
    constexpr double mostError = 0.004;
    // A band that needs more holds a resonance of a load or a material, which no polynomial follows.
    constexpr int mostFills = 24;
    if (planSolves(m_first.project, study(), m_first.mesh, currents.rows, singleRank).method != SolveMethod::Dense)
        return std::nullopt;
    const std::vector<double>& frequencies = first.frequencies;
    for (int fills = std::min(Projection::likelyFills(m_first.mesh, frequencies), countOf(frequencies));
         fills <= mostFills; fills += std::max(fills / 2, 2)) {
        const Projection projection(currents, frequencies, fills);
        const ProjectedSystem system = systemOf(m_first, projection).value();
        const Network network = projection.sweep(system.entries, m_first.project, 0);
        if (rmsDifference(network, first) < mostError)
            return CheckedProjection{projection, system, network};
        if (fills >= countOf(frequencies))
            break;
    }
    return std::nullopt;
}

double rmsDifference(const Network& a, const Network& b) {
    double sum = 0;
    for (std::size_t index = 0; index < a.values.size(); ++index)
        sum += std::norm(a.values[index] - b.values.at(index));
    return std::sqrt(sum / static_cast<double>(a.values.size()));
}

} // namespace fw
