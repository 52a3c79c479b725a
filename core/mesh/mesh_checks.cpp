#include "mesh/mesh_checks.h"

#include "base/containers.h"
#include "base/error.h"
#include "base/text.h"
#include "mesh/line_checks.h"
#include "mesh/matched_faces.h"
#include "mesh/mesh_import.h"
#include "model/analysis/levels.h"
#include "surface/felt_wavenumber.h"
#include "surface/gaps.h"
#include "surface/junctions.h"

#include <set>

namespace fw {
namespace {

/// The middles of the edges at which a terminal meets metal other than itself or a slot, with that metal's wing.
std::vector<std::pair<Vec3, Wing>> contactsOf(const SurfaceMesh& mesh, const std::vector<Edge>& edges, int terminal) {
    const auto terminalOf = [&](const Wing& wing) {
        return wing.triangle == none ? none : mesh.faceOf(wing.triangle).terminal;
    };
    std::vector<std::pair<Vec3, Wing>> contacts;
    for (const Edge& edge : edges) {
        if (std::ranges::count(edge.wings, terminal, terminalOf) == 0)
            continue;
        for (const Wing& wing : edge.wings)
            if (wing.metal && terminalOf(wing) != terminal && !isInSlot(mesh, wing))
                contacts.emplace_back(0.5 * (mesh.nodes[edge.nodes[0]] + mesh.nodes[edge.nodes[1]]), wing);
    }
    return contacts;
}

void checkGap(const SurfaceMesh& mesh, const Terminal& terminal, const Gap& gap,
              const std::vector<std::pair<Vec3, Wing>>& contacts) {
    const Vec3 along = gap.to - gap.from;
    std::array<bool, 2> endTouches{};
    for (const auto& [place, wing] : contacts) {
        const double share = dot(place - gap.from, along) / dot(along, along);
        if (share < 1e-4 || share > 1 - 1e-4)
            endTouches.at(share < 0.5 ? 0 : 1) = true;
        else if (wing.triangle == none || mesh.faceOf(wing.triangle).terminal == none)
            throw InputError(
                Message(
                    FW_TR("Metal runs along the gap \"%1\" and shorts it. Make it as wide as the sheet that it cuts."),
                    terminal.name),
                terminal.item);
    }
    if (!endTouches[0] || !endTouches[1])
        throw InputError(
            Message(FW_TR("This end of the gap \"%1\" touches no conductor along its width. Move it onto one, or "
                          "turn the gap with \"across\"."),
                    terminal.name),
            terminal.item + (endTouches[0] ? ".to" : ".from"));
}

std::set<double> heightsOf(const SurfaceMesh& mesh, const std::vector<Edge>& edges, const Contact& contact) {
    std::set<double> heights;
    for (const Edge& edge : edges)
        if (liesOn(mesh, edge, contact))
            heights.insert(mesh.nodes[edge.nodes[0]].z);
    return heights;
}

void checkContacts(const Project& project, const SurfaceMesh& mesh, const std::vector<Edge>& edges) {
    std::set<std::pair<int, int>> taken;
    for (const Contact& contact : project.openContacts()) {
        const auto refuse = [&](const char* pattern) {
            throw InputError(
                Message(pattern, project.conductorName(contact.parts[0]), project.conductorName(contact.parts[1])),
                contact.item);
        };
        if (std::ranges::none_of(edges, [&](const Edge& edge) { return liesOn(mesh, edge, contact); }))
            refuse(FW_TR("\"%1\" and \"%2\" do not touch along a line. Move them together, or remove this."));
        if (std::ranges::count(project.insulations, contact.item, &Contact::item) == 0 &&
            contact.parts[0] == groundPlanePart && heightsOf(mesh, edges, contact).size() > 1)
            refuse(
                FW_TR("\"%2\" touches more than one infinite conductor, so \"%1\" names no single place. Make it two "
                      "parts, or use a lumped gap."));
        if (!taken.insert(std::minmax(contact.parts[0], contact.parts[1])).second)
            refuse(FW_TR("The contact of \"%1\" and \"%2\" already has a port, a load or an insulation. Remove one."));
    }
}

/// Where no conductor lies behind an aperture, it closes the end of a line, whose metal must be all round it.
void checkAperture(const Project& project, const SurfaceMesh& mesh, const std::vector<Edge>& edges, int index) {
    const Terminal& terminal = project.terminals[index];
    for (const Edge& edge : edges) {
        const auto metal = std::ranges::find_if(edge.wings, &Wing::metal);
        if (std::ranges::count(edge.wings, true, &Wing::metal) != 1 || metal->triangle == none)
            continue;
        if (const Face& face = mesh.faceOf(metal->triangle); face.terminal != index || face.part != none)
            continue;
        // It may lie on a curved side of one.
        if (hasMeshFiles(project))
            throw MeshFileMeetsShape(terminal.item);
        throw InputError(Message(FW_TR("The aperture of \"%1\" must lie wholly in a conductor, or close the open "
                                       "end of a line exactly. Check its position, its direction and its size, or "
                                       "choose the ground_plane background."),
                                 terminal.name),
                         terminal.item);
    }
}

/// Whether metal stands on the inner conductor, out of the aperture's plane.
bool hasPin(const SurfaceMesh& mesh, const CoaxAperture& coax, const std::vector<std::pair<Vec3, Wing>>& contacts) {
    const auto risesFromInnerRim = [&](const std::pair<Vec3, Wing>& contact) {
        return length(cross(contact.first - coax.centre, coax.direction)) < 1.001 * coax.innerRadius &&
               dot(contact.second.direction, coax.direction) > std::numbers::sqrt2 / 2;
    };
    const auto heightOf = [&](int node) {
        return dot(mesh.nodes[node] - coax.centre, coax.direction) / coax.innerRadius;
    };
    const auto onInnerConductor = [&](int node) {
        return std::abs(heightOf(node)) < 1e-5 && length(mesh.nodes[node] - coax.centre) < 1.001 * coax.innerRadius;
    };
    const auto standsThere = [&](const MeshSegment& segment) {
        return std::ranges::any_of(segment.nodes, onInnerConductor);
    };
    return std::ranges::any_of(contacts, risesFromInnerRim) || std::ranges::any_of(mesh.segments, standsThere) ||
           std::ranges::any_of(mesh.triangles, [&](const MeshTriangle& triangle) {
               return mesh.faces[triangle.face].metal && std::ranges::count_if(triangle.nodes, onInnerConductor) >= 2 &&
                      std::ranges::any_of(triangle.nodes, [&](int node) { return heightOf(node) > 1e-5; });
           });
}

void checkParts(const Project& project, const SurfaceMesh& mesh, const std::vector<int>& partsInSlots,
                std::vector<Message>& warnings) {
    std::set<int> shown(partsInSlots.begin(), partsInSlots.end());
    for (int cell = 0; cell < mesh.cells(); ++cell)
        shown.insert(mesh.faceOf(cell).part);
    for (int index = 0; index < countOf(project.parts); ++index) {
        const Part& part = project.parts[index];
        const bool fillsRegion = std::ranges::any_of(
            mesh.regions, [&](const Region& region) { return region.material.name == part.material.name; });
        if (!shown.contains(index) && !fillsRegion && part.material.name != Material().name)
            warnings.emplace_back(
                FW_TR("The part \"%1\" has no effect: later parts, conductors or the background cover all of it. "
                      "Where solids overlap, the later one wins."),
                part.name);
    }
}

/// No current can cross a single point, and the fields there are too singular for any mesh.
void checkPointContacts(const SurfaceMesh& mesh, const std::vector<Edge>& edges, std::vector<Message>& warnings) {
    // Corners of metal triangles are joined across their edges; the last member stands for the infinite conductors.
    const int ground = 3 * countOf(mesh.triangles);
    DisjointSets corners(ground + 1);
    for (const Edge& edge : edges) {
        for (const int node : edge.nodes) {
            int previous = none;
            for (const Wing& wing : edge.wings) {
                if (!wing.metal)
                    continue;
                const int corner =
                    wing.onGround
                        ? ground
                        : 3 * wing.triangle + (mesh.triangles[wing.triangle].nodes[edgeStart(wing.localEdge)] == node
                                                   ? edgeStart(wing.localEdge)
                                                   : edgeEnd(wing.localEdge));
                corners.unite(corner, previous == none ? corner : previous);
                previous = corner;
            }
        }
    }
    const Levels levels(mesh.environment());
    std::vector<int> setAt(mesh.nodes.size(), none);
    for (int corner = 0; corner < ground; ++corner) {
        const Face& face = mesh.faceOf(corner / 3);
        const int node = mesh.triangles[corner / 3].nodes[corner % 3];
        if (!face.metal || face.onGround || face.inGrid)
            continue;
        if (setAt[node] == none)
            setAt[node] = corners.find(levels.isConductor(mesh.nodes[node].z) ? ground : corner);
        if (setAt[node] != corners.find(corner)) {
            const Vec3 place = inMillimetres(mesh.nodes[node]);
            warnings.emplace_back(FW_TR("Conductors touch in a single point at (%1, %2, %3) mm, which carries no "
                                        "current and spoils the accuracy. "
                                        "Let them overlap, or leave a gap."),
                                  place.x, place.y, place.z);
            return;
        }
    }
}

void checkResolution(const Project& project, const SurfaceMesh& mesh, double frequency,
                     std::vector<Message>& warnings) {
    constexpr double fewestPerWavelength = 4;
    const Environment environment = mesh.environment();
    const std::vector<Stackup::Section> sections =
        environment.stackup ? environment.stackup->sections() : std::vector<Stackup::Section>();
    std::map<int, std::vector<double>> sharesByPart;
    // By face, since sizes are chosen for its middle.
    std::vector<Bounds> faceBounds(mesh.faces.size());
    for (const MeshTriangle& triangle : mesh.triangles)
        for (const int node : triangle.nodes)
            faceBounds[triangle.face].add(mesh.nodes[node]);
    for (int t = 0; t < countOf(mesh.triangles); ++t) {
        const Face& face = mesh.faceOf(t);
        const Triangle shape = mesh.shapeOf(t);
        const auto& [a, b, c] = shape.corners();
        double wavenumber = 0;
        for (const int region : {face.front, face.back})
            if (region != insideConductor)
                wavenumber = std::max(
                    wavenumber,
                    region < countOf(sections)
                        ? wavenumberOnFace(sections[region], faceBounds[mesh.triangles[t].face].centre().z, frequency)
                        : std::abs(mesh.regions[region].material.wavenumber(frequency)));
        if (face.part != none && !face.inGrid)
            sharesByPart[face.part].push_back((length(b - a) + length(c - b) + length(a - c)) / 3 * wavenumber /
                                              (2 * pi));
    }
    for (auto& [part, shares] : sharesByPart) {
        // Gmsh leaves an odd large triangle even in a good mesh.
        std::ranges::sort(shares, std::greater());
        if (const double share = shares[std::min<std::size_t>(shares.size() / 100, 4)]; share > 1 / fewestPerWavelength)
            warnings.emplace_back(FW_TR("The mesh of \"%1\" has only %2 triangles to a wavelength at %3, so results "
                                        "may be wrong. Refine it."),
                                  project.parts[part].name, formatNumber(1 / share, 2),
                                  formatQuantity(frequency, "Hz"));
    }
}

} // namespace

std::vector<Message> checkMesh(const Project& project, const SurfaceMesh& mesh, double frequency) {
    return checkMesh(project, mesh, frequency, {});
}

std::vector<Message> checkMesh(const Project& project, const SurfaceMesh& mesh, double frequency,
                               const std::vector<int>& partsInSlots) {
    std::vector<Message> warnings;
    const std::vector<Edge> edges = findEdges(mesh);
    checkContacts(project, mesh, edges);
    for (int index = 0; index < countOf(project.terminals); ++index) {
        const Terminal& terminal = project.terminals[index];
        if (const auto* gap = std::get_if<Gap>(&terminal.place); gap != nullptr && !terminal.line)
            checkGap(mesh, terminal, asMeshed(mesh, index, *gap), contactsOf(mesh, edges, index));
        if (terminal.opening())
            checkAperture(project, mesh, edges, index);
        if (const auto* coax = std::get_if<CoaxAperture>(&terminal.place);
            coax != nullptr && !hasPin(mesh, *coax, contactsOf(mesh, edges, index)))
            warnings.emplace_back(
                FW_TR(
                    "No pin stands on the inner conductor of \"%1\", so it is an open-ended line. For a probe, add a "
                    "conducting cylinder that starts in the aperture's plane and comes after any dielectric round it."),
                terminal.name);
    }
    checkLines(project, mesh, frequency, warnings);
    checkParts(project, mesh, partsInSlots, warnings);
    checkPointContacts(mesh, edges, warnings);
    checkResolution(project, mesh, frequency, warnings);
    checkThinLayers(project, mesh, warnings);
    return warnings;
}

} // namespace fw
