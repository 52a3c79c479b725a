#include "mesh/sharp_edges.h"

#include "base/containers.h"
#include "model/analysis/levels.h"

namespace fw {
namespace {

/// In a sector of angle α between conductors the fields grow as ρ^(π/α - 1) towards the edge.
/// The rim of a slot is a sheet's edge too, on a side where no other metal stands on it.
bool isSharp(const SurfaceMesh& mesh, const Edge& edge) {
    if (std::ranges::count_if(edge.wings, [&](const Wing& wing) { return isInSlot(mesh, wing); }) == 1 &&
        std::ranges::none_of(edge.wings, [](const Wing& wing) { return wing.metal && !wing.onGround; }))
        return true;
    const std::vector<int> starts = sectorStarts(edge.wings);
    std::vector<double> sectorAngles(starts.size());
    for (int i = 0; i < countOf(starts); ++i)
        if (starts[i] != none && edge.wings[i].ahead != insideConductor)
            sectorAngles[starts[i]] += edge.wings[i].opening;
    return std::ranges::max(sectorAngles) > 220 * degree;
}

/// Only conductors that lie across from the edge count: not along it, and not in the direction of its own metal.
double clearanceOf(const SurfaceMesh& mesh, const Levels& levels, const std::vector<Triangle>& shapes, const Edge& edge,
                   double limit) {
    const Wing& anyWing = *std::ranges::find_if(edge.wings, [](const Wing& wing) { return wing.triangle != none; });
    const Vec3 middle = shapes[anyWing.triangle].at(edgeMiddle(anyWing.localEdge)).position;
    const Vec3 along = normalized(mesh.nodes[edge.nodes[1]] - mesh.nodes[edge.nodes[0]]);
    double clearance = limit;
    const auto consider = [&](const Vec3& point) {
        const double distance = length(point - middle);
        if (distance >= clearance || distance < 1e-6 * limit)
            return;
        const Vec3 direction = (point - middle) / distance;
        if (std::abs(dot(direction, along)) < 0.3 && std::ranges::none_of(edge.wings, [&](const Wing& wing) {
                return wing.metal && dot(wing.direction, direction) > 0.5;
            }))
            clearance = distance;
    };
    for (const double z : levels.conductors())
        consider({middle.x, middle.y, z});
    for (int t = 0; t < countOf(shapes); ++t)
        if (mesh.faceOf(t).metal && length(shapes[t].centre() - middle) - shapes[t].radius() < clearance &&
            std::ranges::count(edge.wings, t, &Wing::triangle) == 0)
            consider(shapes[t].closestTo(middle).position);
    return clearance;
}

} // namespace

std::vector<SharpEdge> findSharpEdges(const SurfaceMesh& mesh) {
    const std::vector<Triangle> shapes = mesh.shapes();
    const Levels levels(mesh.environment());
    std::vector<SharpEdge> sharpEdges;
    for (const Edge& edge : findEdges(mesh)) {
        if (!isSharp(mesh, edge))
            continue;
        const double span = length(mesh.nodes[edge.nodes[1]] - mesh.nodes[edge.nodes[0]]);
        SharpEdge sharp{edge.nodes, {}, clearanceOf(mesh, levels, shapes, edge, 10 * span), 0};
        for (const Wing& wing : edge.wings) {
            if (wing.triangle == none)
                continue;
            sharp.faces.push_back(mesh.triangles[wing.triangle].face);
            sharp.height += 2 * shapes[wing.triangle].area() / span;
        }
        sharp.height /= countOf(sharp.faces);

        sharpEdges.push_back(sharp);
    }
    return sharpEdges;
}

} // namespace fw
