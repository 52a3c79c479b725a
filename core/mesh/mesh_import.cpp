#include "mesh/mesh_import.h"

#include "base/containers.h"
#include "base/error.h"
#include "geometry/facets.h"
#include "mesh/mesh_repair.h"
#include "mesh/remesher.h"
#include "mesh/triangle_files.h"
#include "model/analysis/levels.h"
#include "surface/interface_cuts.h"
#include "surface/memory_needs.h"

namespace fw {
namespace {

void standOnGround(OwnedMesh& mesh) {
    snapToGround(mesh.nodes, mesh.triangles, 1e-6 * SurfaceMesh{mesh.nodes}.bounds().diagonal());
    std::erase_if(mesh.triangles, [&](const MeshTriangle& triangle) {
        if (std::ranges::any_of(triangle.nodes, [&](int node) { return mesh.nodes[node].z < 0; }))
            throw MeshFileMeetsShape("background");
        return std::ranges::all_of(triangle.nodes, [&](int node) { return mesh.nodes[node].z == 0; });
    });
}

OwnedMesh readPlaced(const PlacedMesh& placed, std::vector<Message>& warnings) {
    OwnedMesh mesh = readTriangles(std::get<Import>(placed.import->form), placed.import->item, warnings);
    std::vector<Message> repairs;
    weld(mesh, repairs);
    for (const Affine& map : placed.maps) {
        std::ranges::transform(mesh.nodes, mesh.nodes.begin(), map);
        for (MeshTriangle& triangle : mesh.triangles)
            for (Vec3& bulge : triangle.bulges)
                bulge = map.linear(bulge);
    }
    return mesh;
}

/// `scale` is what the mesh will be scaled by.
void remeshFor(const Project& project, const Part& part, const Shape& file, double frequency, double scale,
               bool groundCloses, OwnedMesh& mesh, std::vector<Shell>& shells, std::vector<Message>& warnings) {
    const Bounds bounds = SurfaceMesh{mesh.nodes}.bounds();
    FacePlan plan =
        planFacets(project, part, scale * bounds.diagonal(), frequency, {scale * bounds.low, scale * bounds.high});
    plan.size /= scale;
    requireMemory(2 * std::sqrt(3.0) * areaOf(mesh) / (plan.size * plan.size),
                  scale * bounds.extent()[bounds.longestAxis()], frequency, file.item, MatrixForm::Automatic);
    std::optional<OwnedMesh> renewed = remesh(mesh, plan, project.curvedTriangles);
    if (renewed && groundCloses)
        snapToGround(renewed->nodes, renewed->triangles, 1e-7 * bounds.diagonal());
    std::vector<Message> repairs;
    const std::vector<Shell> own = renewed ? separateShells(*renewed, groundCloses, repairs) : shells;
    if (renewed && own.size() == shells.size() &&
        std::ranges::count(own, true, &Shell::isClosed) == std::ranges::count(shells, true, &Shell::isClosed))
        std::tie(mesh, shells) = std::pair(*renewed, own);
    else
        warnings.emplace_back(FW_TR("%1 could not be remeshed, so its facets are used as they are. Long thin ones "
                                    "spoil the accuracy: import a STEP file instead."),
                              std::get<Import>(file.form).file.filename().string());
}

/// The interfaces but for the faces of conducting half-spaces, which cut off what lies beyond them.
std::vector<double> innerInterfaces(const Project& project) {
    const Levels levels(project.environment());
    std::vector<double> heights = levels.interfaces();
    std::erase_if(heights, [&](double z) { return z == levels.floor() || z == levels.ceiling(); });
    return heights;
}

void requireClosed(const std::vector<Shell>& shells, const Material& material, const std::string& item) {
    if (!material.isMetal() && !std::ranges::all_of(shells, &Shell::isClosed))
        throw InputError(
            Message(FW_TR("The mesh has holes or inner walls, so it bounds no solid of \"%1\". Close it, or make "
                          "the part \"pec\"."),
                    material.name),
            item);
}

/// Closes a shell that is open towards the ground plane with its image, which the plane later cuts off again.
void addImageInGround(OwnedMesh& mesh) {
    const int count = countOf(mesh.nodes);
    for (int node = 0; node < count; ++node)
        mesh.nodes.push_back(mirrored(mesh.nodes[node]));
    for (MeshTriangle triangle : std::vector(mesh.triangles)) {
        for (int corner = 0; corner < 3; ++corner) {
            triangle.nodes[corner] += mesh.nodes[triangle.nodes[corner]].z == 0 ? 0 : count;
            triangle.bulges[corner] = mirrored(triangle.bulges[corner]);
        }
        mesh.triangles.push_back(triangle);
    }
}

/// `isInPlace` if the mesh lies where it will be solved.
Facets facetsOf(Project& project, const Part& part, const PlacedMesh& placed, double frequency, double scale,
                bool isInPlace) {
    // The kernel takes about a millisecond for each, and a dense solve could not take more.
    constexpr int mostFacets = 20000;
    const Shape& file = *placed.import;
    OwnedMesh mesh = readPlaced(placed, project.repairs);
    if (mesh.triangles.empty())
        refuseAsDamaged(std::get<Import>(file.form), file.item);
    std::vector<Message> repairs;
    std::vector<Shell> shells = separateShells(mesh, false, repairs);
    bool groundCloses =
        isInPlace && project.environment().isSolidBelow() && !std::ranges::all_of(shells, &Shell::isClosed);
    if (groundCloses) {
        snapToGround(mesh.nodes, mesh.triangles, 1e-6 * SurfaceMesh{mesh.nodes}.bounds().diagonal());
        groundCloses = std::ranges::all_of(separateShells(mesh, true, repairs), &Shell::isClosed) &&
                       std::ranges::none_of(mesh.triangles, [&](const MeshTriangle& own) {
                           return std::ranges::any_of(own.nodes, [&](int node) { return mesh.nodes[node].z < 0; });
                       });
        shells = separateShells(mesh, groundCloses, repairs);
    }
    if (std::get<Import>(file.form).isRemeshed())
        remeshFor(project, part, file, frequency, scale, groundCloses, mesh, shells, project.repairs);
    const std::vector<double> cutHeights = isInPlace ? innerInterfaces(project) : std::vector<double>();
    cutAtHeights(mesh.nodes, mesh.triangles, cutHeights);
    if (groundCloses) {
        addImageInGround(mesh);
        shells = separateShells(mesh, false, repairs);
    }
    requireClosed(shells, part.material, file.item);
    if (countOf(mesh.triangles) > mostFacets)
        throw InputError(Message(FW_TR("A mesh file that touches or cuts other shapes may have at most %1 triangles. "
                                       "Make it coarser, move it clear, or import the CAD file instead."),
                                 mostFacets),
                         file.item);
    Facets facets{std::move(mesh.nodes), std::move(mesh.triangles), {}, cutHeights};
    for (const auto [isClosed, isEnclosed] : shells)
        facets.shells.push_back(!isClosed    ? Facets::Shell::Open
                                : isEnclosed ? Facets::Shell::Hollow
                                             : Facets::Shell::Outer);
    return facets;
}

void loadFacets(Project& project, const Part& part, Shape& shape, double frequency, double scale) {
    if (const std::optional<PlacedMesh> placed = asPlacedMesh(shape)) {
        Shape loaded = *placed->import;
        std::get<Import>(loaded.form).facets =
            std::make_shared<Facets>(facetsOf(project, part, *placed, frequency, scale, &shape == &part.shape));
        shape = std::move(loaded);
    }
    if (const auto* map = std::get_if<Affine>(&shape.form))
        scale *= std::max({length(map->rows[0]), length(map->rows[1]), length(map->rows[2])});
    for (Shape& operand : shape.operands)
        loadFacets(project, part, operand, frequency, scale);
}

bool holdsMeshFile(const Shape& shape) {
    return asPlacedMesh(shape) || std::ranges::any_of(shape.operands, holdsMeshFile);
}

} // namespace

bool hasMeshFiles(const Project& project) {
    return std::ranges::any_of(project.parts, holdsMeshFile, &Part::shape);
}

bool needsFacets(const Project& project) {
    const Environment environment = project.environment();
    const bool hasOtherConductors = countOf(environment.conductorHeights()) > (environment.hasGroundPlane ? 1 : 0);
    return std::ranges::any_of(project.parts, [&](const Part& part) {
        return holdsMeshFile(part.shape) &&
               (!asPlacedMesh(part.shape) || part.isWall || project.groundMetal || hasOtherConductors);
    });
}

Project withFacets(Project project, double frequency) {
    for (Part& part : project.parts)
        loadFacets(project, part, part.shape, frequency, 1);
    return project;
}

Bulk bulkOf(const PlacedMesh& placed) {
    std::vector<Message> repairs;
    OwnedMesh mesh = readPlaced(placed, repairs);
    const std::vector<Shell> shells = separateShells(mesh, false, repairs);
    Bulk bulk;
    for (const MeshTriangle& triangle : mesh.triangles) {
        const auto& [a, b, c] = triangle.nodes;
        const Vec3 normal = cross(mesh.nodes[b] - mesh.nodes[a], mesh.nodes[c] - mesh.nodes[a]) / 2.0;
        if (const Shell& shell = shells[triangle.face]; shell.isClosed)
            bulk = {bulk.volume + (shell.isEnclosed ? -1 : 1) * dot(mesh.nodes[a], normal) / 3,
                    bulk.area + length(normal)};
    }
    return bulk;
}

OwnedMesh importMesh(const Project& project, int part, const PlacedMesh& placed, std::optional<double> frequency,
                     std::vector<Message>& warnings) {
    const std::string& item = placed.import->item;
    const auto& import = std::get<Import>(placed.import->form);
    std::vector<Message> repairs;
    OwnedMesh mesh = readPlaced(placed, warnings);
    if (project.environment().hasGroundPlane)
        standOnGround(mesh);

    if (mesh.triangles.empty())
        refuseAsDamaged(import, item);
    std::vector<Shell> shells = separateShells(mesh, project.environment().hasGroundPlane, repairs);
    if (import.isRemeshed() && frequency)
        remeshFor(project, project.parts[part], *placed.import, *frequency, 1, project.environment().hasGroundPlane,
                  mesh, shells, warnings);
    cutAtHeights(mesh.nodes, mesh.triangles, innerInterfaces(project));
    const Material& material = project.parts[part].material;
    requireClosed(shells, material, item);
    for (const auto [isClosed, isEnclosed] : shells) {
        const int around = isEnclosed && material.sheetResistance == 0 ? part : none;
        mesh.faces.push_back(isClosed && material.sheetResistance == 0 ? FaceOwners{around, isEnclosed ? none : part}
                                                                       : FaceOwners{around, around, part});
    }
    return mesh;
}

} // namespace fw
