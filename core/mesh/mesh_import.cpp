#include "mesh/mesh_import.h"

#include "base/containers.h"
#include "base/error.h"
#include "base/files.h"
#include "geometry/cad_import.h"
#include "mesh/gmsh_session.h"
#include "surface/region_locator.h"

#include <gmsh.h>

#include <map>
#include <set>

namespace fw {
namespace {

OwnedMesh readTriangles(const Import& import, const std::string& item) {
    const std::string content = contentOf(import, item);
    const double unit = requiredUnit(import, item);
    OwnedMesh mesh;
    std::string problem;
    // Gmsh would run anything else as a script, and also a script that lies beside the file: hence the check and the
    // copy.
    if (content.starts_with("$MeshFormat")) {
        const TemporaryFolder folder;
        writeFile(folder.path() / "import.msh", content);
        GmshSession session;
        gmsh::merge((folder.path() / "import.msh").string());
        problem = GmshSession::firstError();
        if (problem.empty()) {
            mesh.nodes = session.readNodes(unit);
            for (const GmshElement& element : session.elements(2, -1))
                mesh.triangles.push_back(
                    {element.corners, 0, {element.bulges[1], element.bulges[2], element.bulges[0]}});
            std::vector<int> types;
            gmsh::model::mesh::getElementTypes(types, 2);
            if (std::ranges::any_of(types, [](int type) { return type != 2 && type != 9; }))
                problem = "quadrangles or higher orders";
        }
    }
    if (mesh.triangles.empty() || !problem.empty())
        throw InputError(Message(FW_TR("%1 is not a Gmsh mesh of three-node or six-node triangles%2. Export it again."),
                                 import.file.string(), problem.empty() ? "" : " (" + problem + ")"),
                         item + ".file");
    return mesh;
}

/// Joins nodes that a file repeats, and drops triangles that it repeats or that have no area.
void weld(OwnedMesh& mesh) {
    std::map<std::array<double, 3>, int> firstAt;
    std::set<std::array<int, 3>> seen;
    for (MeshTriangle& triangle : mesh.triangles)
        for (int& node : triangle.nodes)
            node =
                firstAt.try_emplace({mesh.nodes[node].x, mesh.nodes[node].y, mesh.nodes[node].z}, node).first->second;
    std::erase_if(mesh.triangles, [&](const MeshTriangle& triangle) {
        std::array<int, 3> nodes = triangle.nodes;
        std::ranges::sort(nodes);
        return nodes[0] == nodes[1] || nodes[1] == nodes[2] || !seen.insert(nodes).second;
    });
}

bool runsFrom(const MeshTriangle& triangle, int start, int end) {
    const auto corner = std::ranges::find(triangle.nodes, start) - triangle.nodes.begin();
    return triangle.nodes[(corner + 1) % 3] == end;
}

/// Numbers the connected surfaces as faces, orients each alike, and returns whether each is closed.
std::vector<bool> separateSurfaces(OwnedMesh& mesh, bool groundCloses) {
    std::map<std::pair<int, int>, std::vector<int>> trianglesAt;
    for (int t = 0; t < countOf(mesh.triangles); ++t) {
        mesh.triangles[t].face = none;
        for (int j = 0; j < 3; ++j)
            trianglesAt[std::minmax(mesh.triangles[t].nodes[edgeStart(j)], mesh.triangles[t].nodes[edgeEnd(j)])]
                .push_back(t);
    }
    std::vector<bool> closed;
    for (int seed = 0; seed < countOf(mesh.triangles); ++seed) {
        if (mesh.triangles[seed].face != none)
            continue;
        const int face = mesh.triangles[seed].face = countOf(closed);
        closed.push_back(true);
        for (std::vector<int> pending{seed}; !pending.empty();) {
            const int t = pending.back();
            pending.pop_back();
            for (int j = 0; j < 3; ++j) {
                const int start = mesh.triangles[t].nodes[edgeStart(j)];
                const int end = mesh.triangles[t].nodes[edgeEnd(j)];
                const std::vector<int>& sharing = trianglesAt[std::minmax(start, end)];
                closed[face] =
                    closed[face] && (sharing.size() == 2 || (sharing.size() == 1 && groundCloses &&
                                                             mesh.nodes[start].z == 0 && mesh.nodes[end].z == 0));
                for (const int other : sharing) {
                    MeshTriangle& neighbour = mesh.triangles[other];
                    if (neighbour.face != none)
                        continue;
                    neighbour.face = face;
                    if (runsFrom(neighbour, start, end))
                        flip(neighbour);
                    pending.push_back(other);
                }
            }
        }
    }
    return closed;
}

/// Turns each closed surface outward. Measured from the ground plane, the volume needs no floor.
void orientOutward(OwnedMesh& mesh, int faces) {
    std::vector<double> volumes(faces);
    for (const MeshTriangle& triangle : mesh.triangles) {
        const Vec3& a = mesh.nodes[triangle.nodes[0]];
        const Vec3& b = mesh.nodes[triangle.nodes[1]];
        const Vec3& c = mesh.nodes[triangle.nodes[2]];
        volumes[triangle.face] += (a.z + b.z + c.z) * cross(b - a, c - a).z;
    }
    for (MeshTriangle& triangle : mesh.triangles)
        if (volumes[triangle.face] < 0)
            flip(triangle);
}

/// For each surface, whether an odd number of closed ones surround it.
std::vector<bool> findEnclosed(const OwnedMesh& mesh, const std::vector<bool>& closed) {
    std::vector<SurfaceMesh> surfaces(closed.size(), SurfaceMesh{.faces = {{backgroundRegion, 1}}});
    for (const MeshTriangle& triangle : mesh.triangles) {
        SurfaceMesh& surface = surfaces[triangle.face];
        const int first = countOf(surface.nodes);
        for (const int node : triangle.nodes)
            surface.nodes.push_back(mesh.nodes[node]);
        surface.triangles.push_back({{first, first + 1, first + 2}, 0, triangle.bulges});
    }
    std::vector<bool> enclosed(closed.size());
    for (int outer = 0; outer < countOf(closed); ++outer) {
        const RegionLocator locator(surfaces[outer]);
        for (int inner = 0; closed[outer] && inner < countOf(closed); ++inner)
            if (inner != outer && locator.locate(surfaces[inner].shapeOf(0).centre()).region != backgroundRegion)
                enclosed[inner] = !enclosed[inner];
    }
    return enclosed;
}

void standOnGround(OwnedMesh& mesh, const std::string& item) {
    snapToGround(mesh.nodes, mesh.triangles, 1e-9 * SurfaceMesh{mesh.nodes}.bounds().diagonal());
    std::erase_if(mesh.triangles, [&](const MeshTriangle& triangle) {
        if (std::ranges::any_of(triangle.nodes, [&](int node) { return mesh.nodes[node].z < 0; }))
            throw InputError(Message(FW_TR("A mesh file cannot be cut off at the ground plane. Move it up to z ≥ 0.")),
                             item);
        return std::ranges::all_of(triangle.nodes, [&](int node) { return mesh.nodes[node].z == 0; });
    });
}

} // namespace

OwnedMesh importMesh(const Project& project, int part, const PlacedMesh& placed) {
    const std::string& item = placed.import->item;
    OwnedMesh mesh = readTriangles(std::get<Import>(placed.import->form), item);
    weld(mesh);
    for (const Affine& map : placed.maps) {
        std::ranges::transform(mesh.nodes, mesh.nodes.begin(), map);
        for (MeshTriangle& triangle : mesh.triangles)
            for (Vec3& bulge : triangle.bulges)
                bulge = map.linear(bulge);
    }
    if (project.hasGround())
        standOnGround(mesh, item);

    const std::vector<bool> closed = separateSurfaces(mesh, project.hasGround());
    orientOutward(mesh, countOf(closed));
    const std::vector<bool> enclosed = findEnclosed(mesh, closed);
    const Material& material = project.parts[part].material;
    for (int face = 0; face < countOf(closed); ++face) {
        if (!closed[face] && !material.isMetal())
            throw InputError(
                Message(FW_TR("The mesh has holes or inner walls, so it bounds no solid of \"%1\". Close it, or make "
                              "the part \"pec\"."),
                        material.name),
                item);
        const int around = enclosed[face] ? part : none;
        mesh.faces.push_back(closed[face] ? FaceOwners{around, enclosed[face] ? none : part}
                                          : FaceOwners{around, around, part});
    }
    return mesh;
}

} // namespace fw
