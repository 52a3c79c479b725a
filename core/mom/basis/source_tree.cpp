#include "mom/basis/source_tree.h"

#include "base/containers.h"

namespace fw {
namespace {

constexpr int cellsInLeaf = 4;
constexpr int mostProxiesAlong = 4;
/// In the radii of a cell or a cluster, from its centre. Beyond this its few points will do.
constexpr double plainReach = 3.5;

CurrentPoint currentPointOf(const WeightedPoint& point, const Fluxes& fluxes) {
    const auto& [electric, magnetic] = fluxes;
    return {point.position,
            {point.momentOf(electric), point.momentOf(magnetic)},
            {2 * point.weight * (electric[0] + electric[1] + electric[2]),
             2 * point.weight * (magnetic[0] + magnetic[1] + magnetic[2])}};
}

ClusterTree treeOfCells(const std::vector<CurrentCell>& cells) {
    std::vector<Bounds> boxes(cells.size());
    std::ranges::transform(cells, boxes.begin(), [](const CurrentCell& cell) { return boundsOf(cell); });
    return {boxes, cellsInLeaf};
}

/// The points that stand for a cluster, along one side of its box.
struct ProxyLine {
    ProxyLine(const Bounds& box, int axis) {
        // Of the diagonal. The error along a side falls as this share to the power of its points.
        constexpr std::array leastShares{1e-6, 0.03, 0.2};
        const double side = box.extent()[axis];
        for (const double least : leastShares)
            count += side > least * box.diagonal() ? 1 : 0;
        for (int i = 0; i < count; ++i)
            nodes[i] = box.centre()[axis] + side / 2 * std::cos(pi * (i + 0.5) / count);
    }

    /// Lagrange's.
    std::array<double, mostProxiesAlong> weightsAt(double x) const {
        std::array<double, mostProxiesAlong> weights{};
        for (int i = 0; i < count; ++i) {
            weights[i] = 1;
            for (int j = 0; j < count; ++j)
                weights[i] *= i == j ? 1 : (x - nodes[j]) / (nodes[i] - nodes[j]);
        }
        return weights;
    }

    int count = 1;
    std::array<double, mostProxiesAlong> nodes{};
};

std::vector<CurrentPoint> proxiesFor(std::span<const CurrentPoint> points, const Bounds& box) {
    const std::array lines{ProxyLine(box, 0), ProxyLine(box, 1), ProxyLine(box, 2)};
    const int count = lines[0].count * lines[1].count * lines[2].count;
    if (count >= countOf(points))
        return {};
    std::vector<CurrentPoint> proxies(count);
    for (const CurrentPoint& point : points) {
        const std::array weights{lines[0].weightsAt(point.position.x), lines[1].weightsAt(point.position.y),
                                 lines[2].weightsAt(point.position.z)};
        CurrentPoint* proxy = proxies.data();
        for (int i = 0; i < lines[0].count; ++i) {
            for (int j = 0; j < lines[1].count; ++j) {
                for (int k = 0; k < lines[2].count; ++k, ++proxy) {
                    const double weight = weights[0][i] * weights[1][j] * weights[2][k];
                    proxy->position = {lines[0].nodes[i], lines[1].nodes[j], lines[2].nodes[k]};
                    for (const int kind : {0, 1}) {
                        proxy->moments[kind] += weight * point.moments[kind];
                        proxy->divergences[kind] += weight * point.divergences[kind];
                    }
                }
            }
        }
    }
    return proxies;
}

bool isCloseTo(const CurrentCell& cell, const Vec3& observer) {
    return std::visit(
        [&](const auto& shape) { return length(observer - shape.centre()) < plainReach * shape.radius(); }, cell.shape);
}

void addClosePoints(const CurrentCell& cell, const Vec3& observer, PointRule& rule, std::vector<CurrentPoint>& points) {
    if (const auto* wire = std::get_if<WireSegment>(&cell.shape)) {
        const SinhRule along = ruleAlong(*wire, observer);
        for (const LinePoint& at : along.points())
            points.push_back(currentPointOf(weightedPoint(*wire, at), cell.fluxes));
        return;
    }
    const auto& shape = std::get<Triangle>(cell.shape);
    for (const RulePack& pack : rule(shape, observer)) {
        for (int lane = 0; lane < packWidth; ++lane) {
            const double weight = pack.weight[lane];
            if (weight == 0)
                continue;
            points.push_back(currentPointOf(weightedPoint(shape, {pack.u[lane], pack.v[lane], weight}), cell.fluxes));
        }
    }
}

} // namespace

Bounds boundsOf(const CurrentCell& cell) {
    // Along a side. What a curved cell bulges between so many is next to nothing.
    constexpr int steps = 4;
    Bounds bounds;
    const auto* wire = std::get_if<WireSegment>(&cell.shape);
    for (int i = 0; i <= steps; ++i)
        for (int j = 0; j <= (wire != nullptr ? 0 : steps - i); ++j)
            bounds.add(wire != nullptr
                           ? wire->axis.at(1.0 * i / steps)
                           : std::get<Triangle>(cell.shape).at({1.0 * i / steps, 1.0 * j / steps}).position);
    return bounds;
}

SourceTree::SourceTree(std::vector<CurrentCell> cells, double wavenumber) : m_tree(treeOfCells(cells)) {
    for (const int index : m_tree.order()) {
        const CurrentCell& cell = m_cells.emplace_back(cells[index]);
        for (const WeightedPoint& point :
             std::visit([](const auto& shape) { return weightedPoints(shape, fillRuleDegree); }, cell.shape))
            m_points.push_back(currentPointOf(point, cell.fluxes));
    }
    // Across a cluster's longest side. Four points follow that to 1e-3.
    constexpr double mostPhase = 1.2;
    for (const Cluster& cluster : m_tree.clusters())
        m_proxies.push_back(wavenumber * cluster.bounds.extent()[cluster.bounds.longestAxis()] < mostPhase
                                ? proxiesFor(pointsOf(cluster), cluster.bounds)
                                : std::vector<CurrentPoint>());
}

std::span<const CurrentPoint> SourceTree::pointsOf(const Cluster& cluster) const {
    return std::span(m_points).subspan(1UL * fillRulePoints * cluster.first, 1UL * fillRulePoints * cluster.count);
}

double SourceTree::distanceTo(const Vec3& point) const {
    double least = Bounds::far;
    const auto gapTo = [&](int cluster) { return m_tree.clusters()[cluster].bounds.distanceTo(point); };
    for (std::vector open{0}; !open.empty();) {
        const int index = open.back();
        open.pop_back();
        const Cluster& cluster = m_tree.clusters()[index];
        if (gapTo(index) >= least)
            continue;
        if (!cluster.isLeaf()) {
            const int nearer = gapTo(cluster.halves) < gapTo(cluster.halves + 1) ? 0 : 1;
            open.insert(open.end(), {cluster.halves + 1 - nearer, cluster.halves + nearer});
            continue;
        }
        for (const CurrentCell& cell : std::span(m_cells).subspan(cluster.first, cluster.count)) {
            const auto* wire = std::get_if<WireSegment>(&cell.shape);
            least = std::min(
                least, length(point - (wire != nullptr ? wire->axis.at(wire->axis.closestTo(point))
                                                       : std::get<Triangle>(cell.shape).closestTo(point).position)));
        }
    }
    return least;
}

void SourceTree::forEachSource(const Vec3& observer, PointRule& rule, const Sink& take) const {
    std::vector<CurrentPoint> close;
    for (std::vector open{0}; !open.empty();) {
        const int index = open.back();
        open.pop_back();
        const Cluster& cluster = m_tree.clusters()[index];
        if (!m_proxies[index].empty() &&
            length(observer - cluster.bounds.centre()) > plainReach * cluster.bounds.diagonal() / 2) {
            take(m_proxies[index]);
        } else if (!cluster.isLeaf()) {
            open.insert(open.end(), {cluster.halves, cluster.halves + 1});
        } else {
            close.clear();
            for (int cell = cluster.first; cell < cluster.first + cluster.count; ++cell) {
                if (isCloseTo(m_cells[cell], observer))
                    addClosePoints(m_cells[cell], observer, rule, close);
                else
                    std::ranges::copy(pointsOf({cell, 1}), std::back_inserter(close));
            }
            take(close);
        }
    }
}

} // namespace fw
