#include "mesh/edge_grading.h"

#include "base/containers.h"
#include "geometry/shape_builder.h"
#include "mesh/sharp_edges.h"
#include "surface/gaps.h"

namespace fw {
namespace {

/// The finest of the plans of the faces at an edge; null if one is a mesh file's.
const FacePlan* planAt(const SharpEdge& edge, const std::vector<FacePlan>& plans) {
    if (std::ranges::max(edge.faces) >= countOf(plans))
        return nullptr;
    return &plans[std::ranges::min(edge.faces, {}, [&](int face) { return plans[face].size; })];
}

/// Enough to make the thinnest layer small beside the clearance, where the field crowds.
int automaticLayers(const SharpEdge& edge, int least) {
    int layers = least;
    while (layers < 3 && edge.height * std::pow(layerShare, layers) > edge.clearance * 0.15)
        ++layers;
    return layers;
}

bool isRemeshed(const Part& part) {
    const std::optional<PlacedMesh> placed = asPlacedMesh(part.shape);
    return placed && std::get<Import>(placed->import->form).isRemeshed();
}

} // namespace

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

void addSourcesOverSlots(const SurfaceMesh& trial, const std::vector<FacePlan>& plans,
                         std::vector<SizeSource>& sources) {
    constexpr int samplesOnEdge = 4;
    constexpr double sizeOverDistance = 2;
    // Of the metal's usual size. A very thin laminate would else take many triangles for little gain.
    constexpr double finestShare = 1.0 / 3;
    if (std::ranges::none_of(trial.faces, &Face::isSlot))
        return;
    std::vector<Vec3> rim;
    for (const Edge& edge : findEdges(trial))
        if (isInSlot(trial, edge.wings.front()) != isInSlot(trial, edge.wings.back()))
            for (int step = 0; step < samplesOnEdge; ++step)
                rim.push_back(
                    Arc{trial.nodes[edge.nodes[0]], trial.nodes[edge.nodes[1]]}.at((step + 0.5) / samplesOnEdge));
    for (int t = 0; t < countOf(trial.triangles); ++t) {
        if (const Face& face = trial.faceOf(t); !face.metal || face.onGround)
            continue;
        const FacePlan& plan = plans[trial.triangles[t].face];
        const Triangle shape = trial.shapeOf(t);
        for (const Vec3& point : rim) {
            if (length(point - shape.centre()) > shape.radius() + plan.size)
                continue;
            const Vec3 foot = shape.closestTo(point).position;
            const double distance = length(foot - point);
            const double size = std::max(sizeOverDistance * distance / plan.refinement, finestShare * plan.size);
            if (size < plan.size && std::abs(foot.z - point.z) > distance / 2)
                sources.insert(sources.end(), {{foot, size}, {point, size}});
        }
    }
}

void gradeEdges(const Project& project, const std::vector<FacePlan>& plans, const MatchedFaces& matched,
                SurfaceMesh& mesh) {
    const int leastLayers = project.environment().leastEdgeLayers();
    constexpr int layersAtGaps = 2;
    const std::vector<Contact> contacts = project.openContacts();
    std::vector<LayeredEdge> layered;
    for (const Contact& contact : contacts)
        for (const std::array<int, 2>& edge : ContactGap(mesh, findEdges(mesh), contact).cutInto(mesh))
            layered.push_back({edge, layersAtGaps});
    for (const SharpEdge& edge : findSharpEdges(mesh)) {
        const FacePlan* plan = planAt(edge, plans);
        const Part* part = plan == nullptr ? &project.parts[mesh.faces[std::ranges::max(edge.faces)].part] : nullptr;
        // The edge of a solid is less singular than a sheet's, and has layers on two faces.
        const bool isOfSolid = std::ranges::all_of(
            edge.faces, [&](int face) { return mesh.faces[face].type() == FaceType::SolidConductor; });
        if (plan != nullptr || isRemeshed(*part))
            layered.push_back({edge.nodes, (plan != nullptr ? plan->edgeLayers : part->mesh.edgeLayers)
                                               .value_or(automaticLayers(edge, isOfSolid ? 1 : leastLayers))});
    }
    // The charge is singular on both sides of a gap.
    for (const Edge& edge : contacts.empty() ? std::vector<Edge>() : findEdges(mesh))
        if (std::ranges::any_of(contacts, [&](const Contact& contact) { return liesOn(mesh, edge, contact); }))
            layered.push_back({edge.nodes, layersAtGaps});
    if (matched.empty())
        addEdgeLayers(mesh, layered);
    else
        addLikeEdgeLayers(mesh, matched.withOpposites(layered));
}

} // namespace fw
