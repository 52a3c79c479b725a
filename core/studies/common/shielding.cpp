#include "studies/common/shielding.h"

#include "base/containers.h"
#include "model/analysis/skin_effect.h"
#include "model/stackup.h"
#include "surface/junctions.h"

#include <map>

namespace fw {
namespace {

using Corners = std::array<Vec3, 3>;

/// The metal round a piece of space, with its normals pointing into that.
struct MetalShell {
    std::vector<Corners> walls;
    /// Below zero if it is the outside of a body.
    double volume = 0;
    bool hasSlot = false;
};

bool isOpaque(const Project& project, const Face& face, double frequency) {
    // A foil of this many skin depths passes less than -150 dB.
    constexpr double leastSkinDepths = 10;
    if (!face.metal || face.isSlot())
        return false;
    // An aperture has its line behind it, but a gap is open to both sides.
    if (face.terminal != none)
        return std::holds_alternative<CoaxAperture>(project.terminals[face.terminal].place) ||
               std::holds_alternative<GuideAperture>(project.terminals[face.terminal].place);
    if (face.type() == FaceType::SolidConductor || face.part < 0)
        return true;
    const Material& metal = project.parts[face.part].material;
    return metal.sheetResistance == 0 && (metal.thickness == 0 || !isImperfect(metal) ||
                                          metal.thickness > leastSkinDepths * skinDepth(metal, frequency));
}

/// Joins the sides of triangles, front 2t and back 2t + 1, that see each other round an edge or through their face.
std::map<int, MetalShell> findShells(const Project& project, const SurfaceMesh& mesh, double frequency) {
    DisjointSets sides(2 * countOf(mesh.triangles));
    for (const Edge& edge : findEdges(mesh)) {
        for (std::size_t wedge = 0; wedge < edge.wings.size(); ++wedge) {
            const Wing& one = edge.wings[wedge];
            const Wing& other = edge.wings[(wedge + 1) % edge.wings.size()];
            if (one.triangle != none && other.triangle != none)
                sides.unite(2 * one.triangle + (one.frontIsAhead ? 0 : 1),
                            2 * other.triangle + (other.frontIsAhead ? 1 : 0));
        }
    }
    std::vector<int> walls;
    for (int t = 0; t < countOf(mesh.triangles); ++t) {
        if (!mesh.faceOf(t).inGrid && isOpaque(project, mesh.faceOf(t), frequency))
            walls.push_back(t);
        else
            sides.unite(2 * t, 2 * t + 1);
    }
    std::map<int, MetalShell> shells;
    for (const int t : walls) {
        const auto [a, b, c] = mesh.triangles[t].nodes;
        for (const int side : {0, 1}) {
            if ((side == 0 ? mesh.faceOf(t).front : mesh.faceOf(t).back) == insideConductor)
                continue;
            MetalShell& shell = shells[sides.find(2 * t + side)];
            const Corners& wall = shell.walls.emplace_back(
                Corners{mesh.nodes[a], mesh.nodes[side == 0 ? b : c], mesh.nodes[side == 0 ? c : b]});
            shell.volume -= dot(wall[0], cross(wall[1], wall[2])) / 6;
        }
    }
    for (int t = 0; t < countOf(mesh.triangles); ++t)
        if (mesh.faceOf(t).isSlot())
            shells[sides.find(2 * t)].hasSlot = true;
    return shells;
}

/// The share of all directions in which a point sees the walls' fronts, less that of their backs (Van Oosterom and
/// Strackee, IEEE Trans. Biomed. Eng., 1983).
double coveredShare(const MetalShell& shell, const Vec3& point) {
    double sum = 0;
    for (const Corners& wall : shell.walls) {
        const Vec3 a = normalized(wall[0] - point);
        const Vec3 b = normalized(wall[1] - point);
        const Vec3 c = normalized(wall[2] - point);
        sum -= std::atan2(dot(a, cross(b, c)), 1 + dot(a, b) + dot(b, c) + dot(c, a)) / (2 * pi);
    }
    return sum;
}

/// Just in front of it. Nothing if it has no cell of its own.
std::optional<Vec3> placeOfPort(const SurfaceMesh& mesh, int port) {
    // Of a triangle's edge.
    constexpr double offset = 1e-3;
    for (const MeshTriangle& triangle : mesh.triangles) {
        if (mesh.faces[triangle.face].terminal != port)
            continue;
        const Corners at{mesh.nodes[triangle.nodes[0]], mesh.nodes[triangle.nodes[1]], mesh.nodes[triangle.nodes[2]]};
        return (at[0] + at[1] + at[2]) / 3 +
               offset * length(at[1] - at[0]) * normalized(cross(at[1] - at[0], at[2] - at[0]));
    }
    const auto gap = std::ranges::find(mesh.gapShares, port, &GapShare::terminal);
    return gap != mesh.gapShares.end() ? std::optional(mesh.wireOf(countOf(mesh.triangles) + gap->segment).centre())
                                       : std::nullopt;
}

} // namespace

std::vector<bool> shieldedPorts(const Project& project, const SurfaceMesh& mesh, double frequency) {
    std::vector<bool> shielded(project.portCount);
    // A line may carry the power out.
    if (project.portCount == 0 || !project.lines.empty() || !mesh.environment().radiates())
        return shielded;
    // A shell that stands on a plane of a stack-up is open there, and may have slots under it.
    if (const Environment environment = mesh.environment(); environment.stackup && !environment.stackup->planes.empty())
        return shielded;
    // Of the cube of the model's size. An open sheet encloses only rounding.
    constexpr double leastVolume = 1e-12;
    const double least = leastVolume * std::pow(mesh.bounds().diagonal(), 3);
    for (const auto& [side, shell] : findShells(project, mesh, frequency)) {
        for (int port = 0; shell.volume > least && !shell.hasSlot && port < project.portCount; ++port) {
            const std::optional<Vec3> place = placeOfPort(mesh, port);
            // The ground plane closes a shell that stands on it, as its image would.
            if (place && coveredShare(shell, *place) +
                                 (mesh.environment().hasGroundPlane ? coveredShare(shell, mirrored(*place)) : 0) >
                             0.5)
                shielded[port] = true;
        }
    }
    return shielded;
}

} // namespace fw
