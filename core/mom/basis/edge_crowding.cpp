#include "mom/basis/edge_crowding.h"

#include "base/containers.h"
#include "model/analysis/skin_effect.h"
#include "numerics/quadrature.h"

#include <algorithm>

namespace fw {
namespace {

/// The widest angle between two neighbouring metal faces that is not filled with metal.
double widestOpening(const Edge& edge) {
    const std::vector<int> starts = sectorStarts(edge.wings);
    std::vector<double> openings(edge.wings.size());
    for (int wedge = 0; wedge < countOf(edge.wings); ++wedge)
        if (starts[wedge] != none && edge.wings[wedge].ahead != insideConductor)
            openings[starts[wedge]] += edge.wings[wedge].opening;
    return std::ranges::max(openings);
}

} // namespace

EdgeCrowding::EdgeCrowding(const Basis& basis, const std::vector<Edge>& edges)
    : m_basis(basis), m_edges(basis.mesh.nodes.size()) {
    // A bend of 30°, whose factor is 1.03. Less is the mark of a round surface in flat facets.
    constexpr double mostExponent = 6.0 / 7;
    // A blade of 33°. The factor of a sharper one depends on how its tip is rounded.
    constexpr double leastExponent = 0.55;
    for (const Edge& edge : edges) {
        const auto metals = std::ranges::count(edge.wings, true, &Wing::metal);
        const bool isOfSolid = std::ranges::count(edge.wings, insideConductor, &Wing::ahead) > 0;
        if (metals != 1 && !isOfSolid)
            continue;
        const double exponent = isOfSolid ? std::max(pi / widestOpening(edge), leastExponent) : 0;
        if (exponent < mostExponent)
            for (const int node : edge.nodes)
                m_edges[node].push_back({edge.nodes, isOfSolid ? exponent * exponent / (2 * exponent - 1) : 0});
    }
}

std::vector<std::pair<EdgeCrowding::SharpEdge, double>> EdgeCrowding::edgesAt(int triangle) const {
    const std::array<int, 3>& corners = m_basis.mesh.triangles[triangle].nodes;
    const auto isCorner = [&](int node) { return std::ranges::count(corners, node) > 0; };
    std::vector<std::pair<SharpEdge, double>> sides;
    std::vector<std::pair<SharpEdge, double>> touched;
    for (const int node : corners) {
        for (const SharpEdge& edge : m_edges[node]) {
            if (!std::ranges::all_of(edge.nodes, isCorner))
                touched.emplace_back(edge, 0);
            else if (node == edge.nodes[0])
                sides.emplace_back(edge, 1);
        }
    }
    for (auto& entry : touched)
        entry.second = 1.0 / countOf(touched);
    return sides.empty() ? touched : sides;
}

std::optional<ByEdgePair<double>> EdgeCrowding::excessOn(int triangle, double thickness) const {
    const std::vector<std::pair<SharpEdge, double>> edges = edgesAt(triangle);
    if (edges.empty())
        return std::nullopt;
    const Triangle& shape = m_basis.shapes[triangle];
    ByEdgePair<double> overlaps{};
    for (const auto& [edge, weight] : edges) {
        const Vec3& start = m_basis.mesh.nodes[edge.nodes[0]];
        const Vec3 along = normalized(m_basis.mesh.nodes[edge.nodes[1]] - start);
        double width = 0;
        for (const Vec3& corner : shape.corners())
            width = std::max(width, length(cross(corner - start, along)));
        const double factor = edge.factorOfSolid > 0 ? edge.factorOfSolid : std::log(width / edgeStop(thickness)) / 4;
        const double excess = weight * std::max(factor - 1, 0.0);
        for (const TrianglePoint& point : triangleRule(2)) {
            const SurfacePoint here = shape.at({point.u, point.v});
            for (int i = 0; i < 3; ++i)
                for (int j = 0; j < 3; ++j)
                    overlaps[i][j] +=
                        excess * point.weight * dot(here.basis(i), along) * dot(here.basis(j), along) / here.jacobian();
        }
    }
    return overlaps;
}

} // namespace fw
