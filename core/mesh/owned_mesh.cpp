#include "mesh/owned_mesh.h"

#include "base/containers.h"
#include "base/error.h"
#include "surface/region_locator.h"

namespace fw {
namespace {

/// A mesh in which "region" p + 1 is part p, to find the part that holds a point.
SurfaceMesh withPartsAsRegions(const OwnedMesh& owned) {
    SurfaceMesh mesh{owned.nodes, owned.triangles};
    for (const FaceOwners& owners : owned.faces)
        mesh.faces.push_back({owners.frontPart + 1, owners.onGround ? backgroundRegion : owners.backPart + 1});
    return mesh;
}

/// Whether an edge of a triangle passes through one of the others, as a pin does through a sheet.
bool piercesAny(const OwnedMesh& mesh, const MeshTriangle& triangle, const std::vector<Triangle>& others) {
    for (int j = 0; j < 3; ++j) {
        const Vec3& start = mesh.nodes[triangle.nodes[edgeStart(j)]];
        const Vec3& end = mesh.nodes[triangle.nodes[edgeEnd(j)]];
        const Vec3 middle = 0.5 * (start + end);
        const double reach = length(end - middle);
        for (const Triangle& other : others) {
            if (length(other.centre() - middle) > reach + other.radius())
                continue;
            if (const auto hit = other.meet(middle, normalized(end - start));
                hit && length(hit->position - middle) < reach)
                return true;
        }
    }
    return false;
}

/// Hands the sides of the inner mesh's faces to the parts of `outer` that enclose them and come later.
void applyEnclosure(const Project& project, OwnedMesh& inner, const SurfaceMesh& outer) {
    const RegionLocator locator(outer);
    const Bounds bounds = outer.bounds();
    const double touching = 1e-7 * bounds.diagonal();
    const std::vector<Triangle> shapes = outer.shapes();
    constexpr int unseen = -2;
    std::vector<int> enclosing(inner.faces.size(), unseen);
    for (const MeshTriangle& triangle : inner.triangles) {
        const Vec3& point = inner.nodes[triangle.nodes[0]];
        const auto location = bounds.distanceTo(point) > touching
                                  ? RegionLocator::Location{backgroundRegion, Bounds::far}
                                  : locator.locate(point);
        int& part = enclosing[triangle.face];
        if (location.distance < touching || (part != unseen && part != location.region - 1) ||
            piercesAny(inner, triangle, shapes)) {
            const FaceOwners& owners = inner.faces[triangle.face];
            const int culprit = std::max({owners.frontPart, owners.backPart, owners.sheetPart});
            throw MeshFileMeetsShape(culprit != none           ? itemPath("parts", culprit)
                                     : owners.terminal != none ? project.terminals[owners.terminal].item
                                                               : "background");
        }
        part = location.region - 1;
    }
    for (int face = 0; face < countOf(inner.faces); ++face)
        for (int* side : {&inner.faces[face].frontPart, &inner.faces[face].backPart})
            *side = std::max(*side, enclosing[face]);
}

void appendVisible(const Project& project, OwnedMesh& whole, const OwnedMesh& piece) {
    for (MeshTriangle triangle : piece.triangles) {
        if (!isVisibleToFields(project, piece.faces[triangle.face]))
            continue;
        triangle.face += countOf(whole.faces);
        for (int& node : triangle.nodes)
            node += countOf(whole.nodes);
        whole.triangles.push_back(triangle);
    }
    whole.nodes.insert(whole.nodes.end(), piece.nodes.begin(), piece.nodes.end());
    whole.faces.insert(whole.faces.end(), piece.faces.begin(), piece.faces.end());
    whole.mergedParts.insert(whole.mergedParts.end(), piece.mergedParts.begin(), piece.mergedParts.end());
    for (const FaceOwners& owners : piece.faces)
        if (!isVisibleToFields(project, owners))
            whole.mergedParts.emplace_back(owners.frontPart, owners.backPart);
}

/// A conductor shows rather than the dielectric that it touches, and a later dielectric rather than an earlier. Solid
/// metal shorts a film that lies on it.
int shownPart(const Project& project, const FaceOwners& owners) {
    const Material& sheet = materialOf(project, owners.sheetPart);
    const bool isFilm = sheet.thickness > 0 || sheet.sheetResistance > 0;
    for (const int part : {isFilm ? none : owners.sheetPart, owners.frontPart, owners.backPart, owners.sheetPart})
        if (materialOf(project, part).isMetal())
            return part;
    return owners.terminal != none || owners.onGround ? none : std::max(owners.frontPart, owners.backPart);
}

} // namespace

double areaOf(const OwnedMesh& mesh) {
    double area = 0;
    for (const Triangle& shape : SurfaceMesh{mesh.nodes, mesh.triangles}.shapes())
        for (int j = 0; j < 3; ++j) {
            const SurfacePoint point = shape.at(edgeMiddle(j));
            area += length(cross(point.alongU, point.alongV)) / 6;
        }
    return area;
}

OwnedMesh nest(const Project& project, std::vector<OwnedMesh> pieces) {
    std::vector<SurfaceMesh> originals;
    std::ranges::transform(pieces, std::back_inserter(originals), withPartsAsRegions);
    OwnedMesh whole;
    for (int inner = 0; inner < countOf(pieces); ++inner) {
        for (int outer = 0; outer < countOf(pieces); ++outer)
            if (outer != inner && !originals[outer].triangles.empty())
                applyEnclosure(project, pieces[inner], originals[outer]);
        appendVisible(project, whole, pieces[inner]);
    }
    return whole;
}

SurfaceMesh withRegions(const Project& project, const OwnedMesh& owned) {
    DisjointSets bodies(countOf(project.parts) + 1);
    for (const auto& [first, second] : owned.mergedParts)
        bodies.unite(first + 1, second + 1);
    for (int part = 0; part < countOf(project.parts); ++part)
        if (project.parts[part].material.name == Material().name && !isVacuumABody(project))
            bodies.unite(0, part + 1);

    SurfaceMesh mesh{owned.nodes, owned.triangles};
    mesh.setEnvironment(project.environment());
    std::map<std::pair<int, int>, int> regionOfPiece;
    const auto regionOf = [&](int part, int section) {
        if (materialOf(project, part).isMetal())
            return insideConductor;
        const int body = bodies.find(part + 1);
        if (body == 0)
            return section;
        const auto [entry, isNew] = regionOfPiece.try_emplace({body, section}, countOf(mesh.regions));
        if (isNew)
            mesh.regions.push_back({project.parts[body - 1].name, project.parts[part].material});
        return entry->second;
    };
    for (FaceOwners owners : owned.faces) {
        owners.section = std::max(owners.section, owners.isBelowGround ? 1 : 0);
        const bool visible = isVisibleToFields(project, owners);
        const int front = visible ? regionOf(owners.frontPart, owners.section) : insideConductor;
        const int back = visible && (owners.isSlot || !owners.onGround)
                             ? regionOf(owners.backPart, owners.backSection())
                             : insideConductor;
        const bool metal = owners.onGround || owners.sheetPart != none || owners.terminal != none ||
                           front == insideConductor || back == insideConductor;
        mesh.faces.push_back({front, back, metal, shownPart(project, owners), owners.terminal, owners.onGround});
        mesh.faces.back().isImpedanceBoundary = owners.isLossyGround();
    }
    mesh.removeUnusedNodes();
    return mesh;
}

} // namespace fw
