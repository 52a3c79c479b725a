#include "mesh/mesher.h"

#include "base/containers.h"
#include "geometry/kernel.h"
#include "mesh/conductor_models.h"
#include "mesh/edge_grading.h"
#include "mesh/face_mesher.h"
#include "mesh/mesh_checks.h"
#include "mesh/mesh_import.h"
#include "mesh/stackup_checks.h"
#include "mesh/study_plans.h"
#include "mesh/wire_cuts.h"
#include "mesh/wire_mesher.h"
#include "model/analysis/dispersive_study.h"
#include "surface/memory_needs.h"

#include <utility>

namespace fw {
namespace {

OwnedMesh meshShapes(const Project& project, const Arrangement& arrangement, const std::vector<FacePlan>& plans,
                     const std::optional<MirrorSymmetry>& symmetry, Progress& progress) {
    if (plans.empty())
        return {};
    std::vector<SizeSource> sources = shapeSources(project, arrangement, plans);
    const std::vector<ThinLayer> layers = findThinLayers(project, arrangement, sizesOf(plans));
    FaceMesher mesher(project, arrangement, plans, symmetry);
    const auto meshBySources = [&] {
        std::vector<SizeSource> all = sources;
        addOppositeSources(arrangement, layers, all);
        return mesher.mesh(SizeField(std::move(all), sizeGrowth), project.curvedTriangles);
    };
    OwnedMesh mesh = meshBySources();
    progress.advance(0.7);
    // Slots are easier to find in a mesh than in the shapes, so the first one is a trial.
    const std::size_t known = sources.size();
    const SurfaceMesh trial = withRegions(project, mesh);
    addClearanceSources(trial, plans, sources);
    addSourcesOverSlots(trial, plans, sources);
    std::ranges::copy(wireSources(project, trial, sizesOf(plans)), std::back_inserter(sources));
    return sources.size() == known ? mesh : meshBySources();
}

/// Ports in the plane need only one half of the system. Other sources need both, which repays the triangles that the
/// cut adds only once factoring takes most of the time.
std::optional<MirrorSymmetry> chooseSymmetry(const Project& project, const Study& study, const Arrangement& arrangement,
                                             double leastUnknowns) {
    // Contacts are graded by their parts' names, and mesh files stay as they are.
    if (project.symmetry == SymmetryUse::Never || !study.usesSymmetry() || !project.environment().allowsSymmetry() ||
        !project.openContacts().empty() || !project.lines.empty() ||
        std::ranges::any_of(project.parts, [](const Part& part) { return part.wire || asPlacedMesh(part.shape); }))
        return std::nullopt;
    const bool onlyPorts = project.portCount > 0 && !study.isSourceFree() && project.planeWaves.empty() &&
                           study.spectrum().monostatic.count() == 0;
    const bool bothHalvesPay = project.symmetry == SymmetryUse::Always || leastUnknowns > 1500;
    if (!onlyPorts && !bothHalvesPay)
        return std::nullopt;
    const std::vector<MirrorSymmetry> found = findMirrorSymmetries(project, arrangement);
    for (const MirrorSymmetry& symmetry : found)
        if (std::ranges::equal(arrangement.faces, symmetry.twins, [&](const ArrangedFace& face, const FaceTwin& twin) {
                return face.owners.terminal >= project.portCount ||
                       face.owners.terminal == arrangement.faces[twin.face].owners.terminal;
            }))
            return symmetry;
    return bothHalvesPay && !found.empty() ? std::optional(found[0]) : std::nullopt;
}

/// In a hybrid study the soil is in the grid, so nothing is cut off or mirrored, and a part of vacuum is a hollow in
/// it.
Project withoutGround(Project project) {
    project.setEnvironment({.lowerHalfSpace = project.environment().lowerHalfSpace});
    for (Part& part : project.parts)
        if (part.material.name == Material().name)
            part.material = {.name = "hollow", .density = 0};
    return project;
}

/// A mesh that was sized for constant materials, with the project's own again.
SurfaceMesh withDispersionOf(const Project& project, const Study& study, SurfaceMesh mesh) {
    mesh.setEnvironment(project.environment());
    for (const Material& material : dispersiveMaterialsOf(project))
        for (Region& region : mesh.regions)
            if (region.material.name == material.name)
                region.material = material;
    std::ranges::copy(dispersionWarnings(project, study), std::back_inserter(mesh.warnings));
    return mesh;
}

std::recursive_mutex oneAtATime;

SurfaceMesh meshParts(const Project& project, const Arrangement& arrangement, const std::vector<FacePlan>& plans,
                      const std::optional<MirrorSymmetry>& symmetry, std::optional<double> frequency,
                      Progress& progress) {
    std::vector<Message> warnings = project.repairs;
    std::ranges::copy(arrangement.warnings, std::back_inserter(warnings));
    std::vector<OwnedMesh> pieces{
        guardKernel("parts", [&] { return meshShapes(project, arrangement, plans, symmetry, progress); })};
    for (int part = 0; part < countOf(project.parts); ++part)
        if (const std::optional<PlacedMesh> placed = asPlacedMesh(project.parts[part].shape))
            pieces.push_back(importMesh(project, part, *placed, frequency, warnings));
    SurfaceMesh mesh = withRegions(project, nest(project, std::move(pieces)));
    mesh.warnings = std::move(warnings);
    return mesh;
}

/// Gmsh fails on some faces at some sizes, mostly coarse ones, so it gets a try without the symmetry and a few finer
/// ones. The plans and the symmetry become those that worked.
SurfaceMesh meshPartsPatiently(const Project& project, const Arrangement& arrangement, std::vector<FacePlan>& plans,
                               std::optional<MirrorSymmetry>& symmetry, double frequency, Progress& progress) {
    std::exception_ptr firstFailure;
    for (int attempt = symmetry ? 0 : 1; attempt < 5; ++attempt) {
        try {
            return meshParts(project, arrangement, plans, symmetry, frequency, progress);
        } catch (const MeshFileMeetsShape&) {
            throw;
        } catch (const InputError&) {
            if (std::exchange(symmetry, std::nullopt))
                continue;
            firstFailure = firstFailure ? firstFailure : std::current_exception();
        }
        for (FacePlan& plan : plans) {
            plan.size *= 0.85;
            plan.curvatureAngle = std::min(0.85 * plan.curvatureAngle, pi / 2);
        }
    }
    std::rethrow_exception(firstFailure);
}

/// mesh(project), with its mesh files as they are if they stand clear of everything else, and otherwise as shapes of
/// the geometry kernel.
template <class Mesh>
SurfaceMesh withMeshFilesJoined(const Project& project, double frequency, const Mesh& mesh) {
    if (!needsFacets(project)) {
        try {
            return mesh(project);
        } catch (const MeshFileMeetsShape&) {
        }
    }
    return mesh(withFacets(project, frequency));
}

} // namespace

SurfaceMesh buildSketch(Project project) {
    const std::scoped_lock lock(oneAtATime);
    project.terminals.clear();
    project.groundMetal.reset();
    project.mesh = {};
    for (Part& part : project.parts)
        part.mesh = {};
    return withMeshFilesJoined(project, noWavelengthMatters, [](const Project& own) {
        const Arrangement faces = arrange(own);
        Progress progress;
        SurfaceMesh mesh =
            meshParts(own, faces, guardKernel("parts", [&] { return planFaces(own, faces, noWavelengthMatters); }),
                      std::nullopt, std::nullopt, progress);
        addWires(own, noWavelengthMatters, mesh);
        return mesh;
    });
}

SurfaceMesh buildMesh(const Project& project, const Study& study, Progress& progress) {
    const std::scoped_lock lock(oneAtATime);
    progress.begin(Message(FW_TR("Meshing")), 0, 0.05);
    if (study.grid() != nullptr && project.environment().hasGroundPlane)
        return buildMesh(withoutGround(project), study, progress);
    return withMeshFilesJoined(project, study.highestFrequency(), [&](const Project& own) {
        const Project solved = withSurfaceConductors(own, study);
        return buildMesh(solved, arrangeFor(solved, study), study, progress);
    });
}

SurfaceMesh buildMesh(const Project& project, const Arrangement& arrangement, const Study& study, Progress& progress) {
    const std::scoped_lock lock(oneAtATime);
    if (!dispersiveMaterialsOf(project).empty())
        return withDispersionOf(project, study,
                                buildMesh(withDensestConstants(project, study), arrangement, study, progress));
    const double frequency = study.highestFrequency();
    progress.advance(0.3);
    std::vector<FacePlan> plans = guardKernel("parts", [&] { return planFacesFor(project, arrangement, study); });
    const Bounds bounds = arrangement.bounds();
    const double leastUnknowns = estimateUnknowns(project, arrangement, plans);
    requireMemory(leastUnknowns, bounds.extent()[bounds.longestAxis()], frequency, study.item,
                  blockForm(project, study));
    std::optional<MirrorSymmetry> symmetry =
        guardKernel("parts", [&] { return chooseSymmetry(project, study, arrangement, leastUnknowns); });
    SurfaceMesh mesh = meshPartsPatiently(project, arrangement, plans, symmetry, frequency, progress);
    progress.advance(0.9);
    const auto markGrid = [&] {
        for (Face& face : mesh.faces)
            face.inGrid = isInGrid(study, face.part);
    };
    markGrid();
    describeSkins(project, study, arrangement.foilThicknesses, mesh);
    // Mode matching only shows its fields on the mesh.
    if (!study.matchesModes()) {
        const MatchedFaces matched = guardKernel("parts", [&] {
            return MatchedFaces(arrangement, findThinLayers(project, arrangement, sizesOf(plans)), mesh);
        });
        gradeEdges(project, plans, matched, mesh);
        mesh.removeUnusedNodes();
    }
    mesh.sortAlongLongestAxis();
    if (symmetry) {
        mirrorLowerHalf(*symmetry, mesh.nodes, mesh.triangles);
        mesh.removeUnusedNodes();
    }
    addWires(project, frequency, mesh);
    markGrid();
    if (mesh.cells() == 0)
        throw InputError(Message(FW_TR("There is nothing to solve. Add a part that differs from the background.")),
                         "parts");
    checkStackup(project, mesh, frequency);
    std::ranges::copy(checkMesh(project, mesh, frequency, arrangement.partsInSlots), std::back_inserter(mesh.warnings));
    return mesh;
}

} // namespace fw
