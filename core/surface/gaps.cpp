#include "surface/gaps.h"

#include "base/containers.h"
#include "base/error.h"
#include "numerics/bisection.h"
#include "surface/triangle_cutter.h"

namespace fw {
namespace {

/// A gap that is narrow against both its own length and the part changes little but the capacitance at the feed.
constexpr double contactOverGap = 10;
constexpr double partOverGap = 50;
/// Of the width. A node this near to the gap's far side is taken for it, since a cut there would leave slivers.
constexpr double onFarSide = 0.1;

bool isOfPart(const SurfaceMesh& mesh, const MeshTriangle& triangle, int part) {
    return mesh.faces[triangle.face].metal && mesh.faces[triangle.face].part == part;
}

} // namespace

Gap asMeshed(const SurfaceMesh& mesh, int terminal, const Gap& gap) {
    const Vec3 along = gap.to - gap.from;
    double first = Bounds::far;
    double last = -Bounds::far;
    for (const MeshTriangle& triangle : mesh.triangles) {
        for (int corner = 0; corner < 3 && mesh.faces[triangle.face].terminal == terminal; ++corner) {
            const double share = dot(mesh.nodes[triangle.nodes[corner]] - gap.from, along) / dot(along, along);
            first = std::min(first, share);
            last = std::max(last, share);
        }
    }
    return first < last ? Gap{gap.from + first * along, gap.from + last * along, gap.width, gap.across} : gap;
}

ContactGap::ContactGap(const SurfaceMesh& mesh, const std::vector<Edge>& edges, const Contact& contact)
    : m_mesh(mesh), m_part(contact.parts[1]) {
    double span = 0;
    for (const Edge& edge : edges) {
        if (!liesOn(mesh, edge, contact))
            continue;
        const Wing& wing = *std::ranges::find_if(edge.wings, [](const Wing& own) { return own.triangle != none; });
        m_line.push_back({mesh.nodes[edge.nodes[0]], mesh.nodes[edge.nodes[1]],
                          mesh.triangles[wing.triangle].bulges[wing.localEdge]});
        m_lineNodes.insert(m_lineNodes.end(), edge.nodes.begin(), edge.nodes.end());
        span += m_line.back().span();
    }
    if (m_line.empty())
        return;
    double reach = 0;
    for (const MeshTriangle& triangle : mesh.triangles)
        for (int corner = 0; corner < 3 && isOfPart(mesh, triangle, m_part); ++corner)
            if (const auto [entry, isNew] = m_distances.try_emplace(triangle.nodes[corner]); isNew)
                reach = std::max(reach, entry->second = distanceTo(mesh.nodes[entry->first]));
    for (const int node : m_lineNodes)
        m_distances[node] = 0;
    m_width = contact.gap.value_or(std::min(span / contactOverGap, reach / partOverGap));
    if (m_width > reach / 2 && contact.gap)
        throw InputError(Message(FW_TR("The gap takes up more than half of the second part. Make it narrower, or name "
                                       "the parts the other way round.")),
                         contact.item + ".gap");
}

double ContactGap::distanceTo(const Vec3& point) const {
    double least = Bounds::far;
    for (const Arc& piece : m_line)
        least = std::min(least, length(piece.at(piece.closestTo(point)) - point));
    return least;
}

std::map<int, ContactGap::Share> ContactGap::shares() const {
    std::map<int, Share> shares;
    for (const auto& [node, distance] : m_distances)
        if (distance == 0 || distance < (1 - onFarSide) * m_width)
            shares[node] = {distance == 0 ? 1 : 1 - distance / m_width,
                            std::ranges::min(m_lineNodes, {}, [&, own = node](int foot) {
                                return length(m_mesh.nodes[foot] - m_mesh.nodes[own]);
                            })};
    return shares;
}

std::vector<std::array<int, 2>> ContactGap::cutInto(SurfaceMesh& mesh) const {
    std::vector<std::array<int, 2>> farSide;
    if (m_width == 0)
        return farSide;
    const auto sideOfNode = [&](int node) {
        const auto known = m_distances.find(node);
        const double beyond = known == m_distances.end() ? 0 : known->second / m_width - 1;
        return beyond < -onFarSide ? -1 : beyond > onFarSide ? 1 : 0;
    };
    const auto forEachEdge = [&](const auto& visit) {
        for (const MeshTriangle& triangle : mesh.triangles)
            for (int j = 0; j < 3 && isOfPart(mesh, triangle, m_part); ++j)
                visit(std::pair<int, int>(std::minmax(triangle.nodes[edgeStart(j)], triangle.nodes[edgeEnd(j)])),
                      triangle.bulges[j]);
    };
    std::map<std::pair<int, int>, double> cuts;
    forEachEdge([&](const std::pair<int, int>& ends, const Vec3& bulge) {
        const Arc edge{mesh.nodes[ends.first], mesh.nodes[ends.second], bulge};
        const double inside = sideOfNode(ends.first) < 0 ? 0 : 1;
        if (sideOfNode(ends.first) * sideOfNode(ends.second) < 0)
            cuts[ends] = bisect(inside, 1 - inside, [&](double share) { return distanceTo(edge.at(share)) < m_width; });
    });
    cutEdges(mesh, cuts);
    forEachEdge([&](const std::pair<int, int>& ends, const Vec3&) {
        if (sideOfNode(ends.first) == 0 && sideOfNode(ends.second) == 0)
            farSide.push_back({ends.first, ends.second});
    });
    return farSide;
}

} // namespace fw
