#include "surface/junctions.h"

#include "base/containers.h"
#include "base/error.h"
#include "model/analysis/levels.h"

#include <unordered_map>

namespace fw {
namespace {

Wing makeWing(const SurfaceMesh& mesh, int triangle, const Triangle& shape, int localEdge, const Edge& edge) {
    const Face& face = mesh.faceOf(triangle);
    const bool aligned = mesh.triangles[triangle].nodes[edgeStart(localEdge)] == edge.nodes[0];
    // A short chord instead of the tangent tells apart faces that touch at a cusp.
    const SurfacePoint middle = shape.at(edgeMiddle(localEdge));
    const Vec3 along = normalized(mesh.nodes[edge.nodes[1]] - mesh.nodes[edge.nodes[0]]);
    // It leaves at right angles, since along a curved sliver the bend would outweigh the height.
    const Uv inwards = referenceCorners[localEdge] - middle.at;
    const Uv side = referenceCorners[edgeEnd(localEdge)] - referenceCorners[edgeStart(localEdge)];
    const Uv step = inwards - dot(middle.tangent(inwards), along) / dot(middle.tangent(side), along) * side;
    const Vec3 chord = shape.at(middle.at + 0.05 * step).position - middle.position;
    return {face.metal,
            aligned ? face.back : face.front,
            aligned ? face.front : face.back,
            face.onGround,
            triangle,
            localEdge,
            aligned,
            normalized(chord - dot(chord, along) * along),
            0,
            face.isImpedanceBoundary};
}

bool liesInConductor(const SurfaceMesh& mesh, const Levels& levels, const Edge& edge) {
    const Wing& wing = edge.wings[0];
    const double z = mesh.nodes[edge.nodes[0]].z;
    return mesh.nodes[edge.nodes[1]].z == z && mesh.triangles[wing.triangle].bulges[wing.localEdge].z == 0 &&
           levels.isConductor(z);
}

/// A plane with space on both sides parts an edge in it into one above and one below. A slot's wing belongs to both,
/// and for each has the conductor on its far side. An aperture's belongs to the side that it opens to.
Edge sideOf(const SurfaceMesh& mesh, const Edge& edge, double up) {
    Edge half{edge.nodes};
    for (Wing wing : edge.wings) {
        if (isInSlot(mesh, wing))
            (wing.frontIsAhead == (up > 0) ? wing.behind : wing.ahead) = insideConductor;
        const Vec3 away = wing.onGround ? mesh.shapeOf(wing.triangle).at(referenceCentre).normal() : wing.direction;
        if (isInSlot(mesh, wing) || up * away.z > 0)
            half.wings.push_back(wing);
    }
    return half;
}

/// Sorts the wings anticlockwise. In an infinite conductor the first and the last are that conductor, on the side `up`
/// of it. Elsewhere `up` is zero.
void arrangeWings(const SurfaceMesh& mesh, Edge& edge, double up) {
    const Vec3 along = normalized(mesh.nodes[edge.nodes[1]] - mesh.nodes[edge.nodes[0]]);
    const bool grounded = up != 0;
    const Vec3 zero = grounded ? cross(Vec3{0, 0, up}, along) : edge.wings[0].direction;
    // From 0 to 2π. With a cut at ±π, rounding would choose the order on a flat sheet, and with it the sign of the
    // edge's function, which must stay as a mesh moves.
    const auto angleOf = [&](const Wing& wing) {
        const double angle = std::atan2(dot(cross(zero, wing.direction), along), dot(zero, wing.direction));
        return grounded || wing.direction == zero || angle >= 0 ? std::abs(angle) : angle + 2 * pi;
    };
    std::vector<Wing>& wings = edge.wings;
    std::ranges::sort(wings, {}, angleOf);
    if (grounded && (!wings.front().onGround || angleOf(wings.front()) > pi / 2))
        wings.insert(wings.begin(), {true, insideConductor, wings.front().behind, true, none, 0, true, zero});
    if (grounded && (!wings.back().onGround || angleOf(wings.back()) < pi / 2))
        wings.push_back({true, wings.back().ahead, insideConductor, true, none, 0, true, -zero});
    for (std::size_t i = 0; i < wings.size(); ++i) {
        const bool last = i + 1 == wings.size();
        const Wing& next = wings[last ? 0 : i + 1];
        wings[i].opening = angleOf(next) - angleOf(wings[i]) + (last ? 2 * pi : 0);
        if (wings[i].ahead != next.behind) {
            const Vec3 place = inMillimetres(mesh.nodes[edge.nodes[0]]);
            throw InputError(
                Message(FW_TR("The surfaces near (%1, %2, %3) mm do not close properly. Let parts there overlap "
                              "or stand clear instead of grazing each other."),
                        place.x, place.y, place.z),
                "parts");
        }
    }
}

/// A dielectric interface that only grazes a conductor, like a resonator's wall beside its probe, makes no junction:
/// a contact of no width can neither carry a current nor short the field. This takes such an interface's two wings out.
std::optional<Edge> takeGrazingInterface(Edge& edge) {
    constexpr double grazing = 8 * degree;
    std::vector<Wing>& wings = edge.wings;
    const int count = countOf(wings);
    for (int i = 0; i < count && count >= 4; ++i) {
        Wing& before = wings[i];
        const Wing first = wings[(i + 1) % count];
        Wing second = wings[(i + 2) % count];
        const Wing& after = wings[(i + 3) % count];
        if (!before.metal || first.metal || second.metal || !after.metal || before.ahead != after.behind ||
            before.opening > grazing || second.opening > grazing)
            continue;
        before.opening += first.opening + second.opening;
        second.opening = 2 * pi - first.opening;
        std::erase_if(wings, [&](const Wing& wing) {
            return wing.triangle == first.triangle || wing.triangle == second.triangle;
        });
        return Edge{edge.nodes, {first, second}};
    }
    return std::nullopt;
}

} // namespace

std::vector<Edge> findEdges(const SurfaceMesh& mesh) {
    std::vector<Edge> edges;
    std::unordered_map<std::size_t, int> numbers(2 * mesh.triangles.size());
    for (int t = 0; t < countOf(mesh.triangles); ++t) {
        const Triangle shape = mesh.shapeOf(t);
        for (int j = 0; j < 3 && !mesh.faceOf(t).inGrid; ++j) {
            const std::array<int, 3>& nodes = mesh.triangles[t].nodes;
            const std::pair<int, int> ends = std::minmax(nodes[edgeStart(j)], nodes[edgeEnd(j)]);
            const auto [entry, isNew] =
                numbers.try_emplace(ends.first * mesh.nodes.size() + ends.second, countOf(edges));
            if (isNew)
                edges.push_back({{ends.first, ends.second}});
            Edge& edge = edges[entry->second];
            edge.wings.push_back(makeWing(mesh, t, shape, j, edge));
        }
    }
    std::vector<Edge> arranged;
    const auto arrange = [&](Edge edge, double up) {
        arrangeWings(mesh, edge, up);
        if (const std::optional<Edge> interface = takeGrazingInterface(edge))
            arranged.push_back(*interface);
        arranged.push_back(std::move(edge));
    };
    const Levels levels(mesh.environment());
    for (Edge& edge : edges) {
        const double z = mesh.nodes[edge.nodes[0]].z;
        if (!liesInConductor(mesh, levels, edge)) {
            arrange(std::move(edge), 0);
        } else if (!levels.isOpen(z, 1) || !levels.isOpen(z, -1)) {
            arrange(std::move(edge), levels.isOpen(z, 1) ? 1 : -1);
        } else {
            for (const double up : {1.0, -1.0})
                if (Edge half = sideOf(mesh, edge, up); !half.wings.empty())
                    arrange(std::move(half), up);
        }
    }
    return arranged;
}

std::vector<int> sectorStarts(std::span<const Wing> wings) {
    std::vector<int> starts(wings.size(), none);
    int start = none;
    // Twice round, because the first sector may begin at the last metal wing.
    for (int step = 0; step < 2 * countOf(wings); ++step) {
        const int i = step % countOf(wings);
        starts[i] = start = wings[i].metal ? i : start;
    }
    return starts;
}

JunctionPlan planJunction(std::span<const Wing> wings) {
    const int count = countOf(wings);
    const std::vector<int> starts = sectorStarts(wings);
    if (starts[0] == none)
        return {std::vector<int>(count, 0), 1, 1};

    std::vector<int> sectors = firstIndices(count);
    std::erase_if(sectors, [&](int i) {
        return !wings[i].metal || wings[i].ahead == insideConductor ||
               (wings[i].onGround && wings[(i + 1) % count].onGround);
    });
    // Mirror images have neighbouring numbers, so this drops sectors that are images of each other.
    if (!sectors.empty() && std::ranges::all_of(wings, [](const Wing& wing) {
            return wing.onGround || (wing.metal && wing.behind == wing.ahead);
        }))
        sectors.erase(std::ranges::min_element(sectors, {}, [&](int i) {
            return std::minmax({wings[i].triangle / 2, wings[(i + 1) % count].triangle / 2});
        }));
    JunctionPlan plan{std::vector<int>(count, none)};
    for (const int sector : sectors)
        plan.sectorOfWedge[sector] = plan.electricUnknowns++;
    for (int i = 0; i < count; ++i)
        plan.sectorOfWedge[i] = plan.sectorOfWedge[starts[i]];
    if (std::ranges::all_of(wings, [](const Wing& wing) { return !wing.metal || wing.isImpedanceBoundary; }) &&
        std::ranges::any_of(wings, [](const Wing& wing) { return wing.behind != wing.ahead; }))
        plan.magneticUnknowns = 1;
    return plan;
}

int JunctionPlan::basisFunctions() const {
    const auto wedges = std::ranges::count_if(sectorOfWedge, [](int sector) { return sector != none; });
    return static_cast<int>(wedges) * (1 + magneticUnknowns);
}

bool isInSlot(const SurfaceMesh& mesh, const Wing& wing) {
    return wing.triangle != none && mesh.faceOf(wing.triangle).isSlot();
}

int conductorOf(const SurfaceMesh& mesh, const Wing& wing) {
    if (wing.onGround)
        return groundPlanePart;
    return wing.metal ? mesh.faceOf(wing.triangle).part : none;
}

bool liesOn(const SurfaceMesh& mesh, const Edge& edge, const Contact& contact) {
    return std::ranges::all_of(contact.parts, [&](int part) {
        return std::ranges::count(edge.wings, part, [&](const Wing& wing) { return conductorOf(mesh, wing); }) > 0;
    });
}

int countUnknowns(const std::vector<Edge>& edges) {
    int count = 0;
    for (const Edge& edge : edges)
        count += planJunction(edge.wings).unknowns();
    return count;
}

} // namespace fw
