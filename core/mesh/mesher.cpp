#include "mesh/mesher.h"

#include "base/containers.h"
#include "base/text.h"
#include "geometry/kernel.h"
#include "mesh/edge_layers.h"
#include "mesh/face_mesher.h"
#include "mesh/mesh_checks.h"
#include "mesh/mesh_import.h"
#include "mesh/sharp_edges.h"
#include "surface/capacity.h"

namespace fw {
namespace {

/// The finest of the plans of the faces at an edge; null if one is a mesh file's, which is used as it is.
const FacePlan* planAt(const SharpEdge& edge, const std::vector<FacePlan>& plans) {
    if (std::ranges::max(edge.faces) >= countOf(plans))
        return nullptr;
    return &plans[std::ranges::min(edge.faces, {}, [&](int face) { return plans[face].size; })];
}

/// Triangles beside a slot, or over a close ground, shrink towards the clearance.
void addClearanceSources(const SurfaceMesh& trial, const std::vector<FacePlan>& plans,
                         std::vector<SizeSource>& sources) {
    for (const SharpEdge& edge : findSharpEdges(trial)) {
        const FacePlan& plan = *planAt(edge, plans);
        const double size = std::max(2 * edge.clearance / plan.refinement, plan.size / 1.5);
        for (int step = 0; size < plan.size && step <= 4; ++step)
            sources.push_back(
                {trial.nodes[edge.nodes[0]] + step / 4.0 * (trial.nodes[edge.nodes[1]] - trial.nodes[edge.nodes[0]]),
                 size});
    }
}

OwnedMesh meshShapes(const Project& project, const Arrangement& arrangement, const std::vector<FacePlan>& plans,
                     Progress& progress) {
    if (plans.empty())
        return {};
    std::vector<SizeSource> sources = shapeSources(project, arrangement, plans);
    FaceMesher mesher(project, arrangement, plans);
    OwnedMesh mesh = mesher.mesh(SizeField(sources, sizeGrowth), project.curvedTriangles);
    progress.advance(0.7);
    // Slots are easier to find in a mesh than in the shapes, so the first one is a trial.
    const std::size_t known = sources.size();
    addClearanceSources(withRegions(project, mesh), plans, sources);
    return sources.size() == known ? mesh : mesher.mesh(SizeField(sources, sizeGrowth), project.curvedTriangles);
}

/// Enough to make the thinnest layer small beside the clearance, where the field crowds.
int automaticLayers(const SharpEdge& edge, int least) {
    int layers = least;
    while (layers < 3 && edge.height * std::pow(layerShare, layers) > edge.clearance * 0.15)
        ++layers;
    return layers;
}

void gradeEdges(const Project& project, const std::vector<FacePlan>& plans, SurfaceMesh& mesh) {
    // With only the metal meshed, a second layer is cheap, and a patch's resonance gains much from it.
    const int leastLayers = project.background == Background::GroundedSlab ? 2 : 1;
    std::vector<LayeredEdge> layered;
    for (const SharpEdge& edge : findSharpEdges(mesh))
        if (const FacePlan* plan = planAt(edge, plans))
            layered.push_back({edge.nodes, plan->edgeLayers.value_or(automaticLayers(edge, leastLayers))});
    // An open contact has its gap in the triangles beside it, which must be narrow.
    const std::vector<Contact> contacts = project.openContacts();
    for (const Edge& edge : contacts.empty() ? std::vector<Edge>() : findEdges(mesh))
        if (std::ranges::any_of(contacts, [&](const Contact& contact) { return liesOn(mesh, edge, contact); }))
            layered.push_back({edge.nodes, 2});
    addEdgeLayers(mesh, layered);
}

void putIntoSlab(const Project& project, double frequency, SurfaceMesh& mesh) {
    const double top = mesh.slabThickness = project.slabThickness;
    mesh.regions[backgroundRegion].material = project.slabMaterial;
    for (Vec3& node : mesh.nodes)
        node.z = std::abs(node.z - top) < 1e-6 * top ? top : node.z;
    for (MeshTriangle& triangle : mesh.triangles) {
        const Face& face = mesh.faces[triangle.face];
        if (!face.metal || std::ranges::any_of(triangle.nodes, [&](int node) { return mesh.nodes[node].z > top; }))
            throw InputError(Message(FW_TR("A grounded slab takes only conductors in it or on it, up to z = %1. For "
                                           "anything else, make the substrate a part on the ground plane."),
                                     formatQuantity(top, "m")),
                             face.part != none ? itemPath("parts", face.part)
                                               : project.terminals.at(face.terminal).item);
        for (int edge = 0; edge < 3; ++edge)
            if (mesh.nodes[triangle.nodes[edgeStart(edge)]].z == top &&
                mesh.nodes[triangle.nodes[edgeEnd(edge)]].z == top)
                triangle.bulges[edge].z = 0;
    }
    // The tables grow with both of these.
    const double size = mesh.bounds().diagonal();
    if (size > 5000 * top || std::max(size / 8, top) * std::abs(project.slabMaterial.wavenumber(frequency)) > 60)
        throw InputError(
            Message(
                FW_TR("The slab is too thin for the model, or too many wavelengths thick or wide. Check the units.")),
            "background.thickness");
}

double extentOf(const Arrangement& arrangement) {
    Bounds all;
    for (const Bounds& part : arrangement.partBounds) {
        if (!part.empty()) {
            all.add(part.low);
            all.add(part.high);
        }
    }
    return all.extent()[all.longestAxis()];
}

std::mutex oneAtATime;

SurfaceMesh meshParts(const Project& project, const Arrangement& arrangement, const std::vector<FacePlan>& plans,
                      Progress& progress) {
    std::vector<OwnedMesh> pieces{
        guardKernel("parts", [&] { return meshShapes(project, arrangement, plans, progress); })};
    for (int part = 0; part < countOf(project.parts); ++part)
        if (const std::optional<PlacedMesh> placed = asPlacedMesh(project.parts[part].shape))
            pieces.push_back(importMesh(project, part, *placed));
    return withRegions(project, nest(project, std::move(pieces)));
}

/// Gmsh fails on some faces at some sizes, mostly coarse ones, so it gets a few finer tries. The plans become those
/// that worked.
SurfaceMesh meshPartsPatiently(const Project& project, const Arrangement& arrangement, std::vector<FacePlan>& plans,
                               Progress& progress) {
    std::exception_ptr firstFailure;
    for (int attempt = 0; attempt < 4; ++attempt) {
        try {
            return meshParts(project, arrangement, plans, progress);
        } catch (const InputError&) {
            firstFailure = firstFailure ? firstFailure : std::current_exception();
        }
        for (FacePlan& plan : plans) {
            plan.size *= 0.85;
            plan.curvatureAngle = std::min(0.85 * plan.curvatureAngle, pi / 2);
        }
    }
    std::rethrow_exception(firstFailure);
}

} // namespace

SurfaceMesh buildSketch(Project project) {
    const std::scoped_lock lock(oneAtATime);
    project.terminals.clear();
    project.mesh = {};
    for (Part& part : project.parts)
        part.mesh = {};
    const Arrangement arrangement = arrange(project);
    constexpr double noWavelengthMatters = 1e-9;
    Progress progress;
    return meshParts(project, arrangement,
                     guardKernel("parts", [&] { return planFaces(project, arrangement, noWavelengthMatters); }),
                     progress);
}

SurfaceMesh buildMesh(const Project& project, const Study& study, Progress& progress) {
    const std::scoped_lock lock(oneAtATime);
    const double frequency = study.highestFrequency();
    progress.begin(Message(FW_TR("Meshing")), 0, 0.05);

    const Arrangement arrangement = arrange(project);
    progress.advance(0.3);
    std::vector<FacePlan> plans = guardKernel("parts", [&] { return planFaces(project, arrangement, frequency); });
    requireMemory(estimateUnknowns(project, arrangement, plans), extentOf(arrangement), frequency, study.item);
    SurfaceMesh mesh = meshPartsPatiently(project, arrangement, plans, progress);
    progress.advance(0.9);
    if (mesh.triangles.empty())
        throw InputError(Message(FW_TR("There is nothing to solve. Add a part that differs from the background.")),
                         "parts");
    gradeEdges(project, plans, mesh);
    if (project.background == Background::GroundedSlab)
        putIntoSlab(project, frequency, mesh);
    mesh.sortAlongLongestAxis();
    mesh.warnings = checkMesh(project, mesh, frequency);
    return mesh;
}

} // namespace fw
