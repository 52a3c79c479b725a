#include "mom/point_rule.h"

namespace fw {

SinhRule::SinhRule(double peak, double width, double leastPoints) {
    const double first = std::asinh(-peak / width);
    const double range = std::asinh((1 - peak) / width) - first;
    for (const LinePoint& point : gaussRule(static_cast<int>(leastPoints + 1.1 * range))) {
        const double growth = std::exp(first + range * point.x);
        m_points[m_count++] = {peak + width * (growth - 1 / growth) / 2,
                               point.weight * range * width * (growth + 1 / growth) / 2};
    }
}

std::vector<RulePack> packed(const TriangleRule& rule) {
    std::vector<RulePack> packs((rule.size() + packWidth - 1) / packWidth);
    for (std::size_t i = 0; i < rule.size(); ++i) {
        RulePack& pack = packs[i / packWidth];
        pack.u[i % packWidth] = rule[i].u;
        pack.v[i % packWidth] = rule[i].v;
        pack.weight[i % packWidth] = rule[i].weight;
    }
    return packs;
}

std::span<const RulePack> PointRule::operator()(const Triangle& source, const Vec3& observer) {
    static const std::vector<RulePack> distant = packed(triangleRule(6));
    static const std::vector<RulePack> close = packed(triangleRule(9));
    const double distance = length(observer - source.centre());
    if (distance > 1.5 * source.radius())
        return distance > 2.3 * source.radius() ? distant : close;
    m_count = 0;
    addPolarPoints(source, observer);
    while (m_count % packWidth != 0)
        add({-1, -1}, 0);
    return {m_packs.data(), static_cast<std::size_t>(m_count / packWidth)};
}

/// Polar coordinates round the nearest point P cancel the singularity. The triangle is cut into three with their tips
/// at P, and each is mapped from a square: P + t (A + s (B - A) - P). Sinh maps in s and t take up what remains when
/// the observer is close to the side AB or just off the surface.
void PointRule::addPolarPoints(const Triangle& source, const Vec3& observer) {
    const SurfacePoint foot = source.closestTo(observer);
    const double height = length(observer - foot.position);
    const double reach = length(foot.position - source.centre()) + source.radius();
    // On the surface the factor t of the map leaves nothing singular.
    const SinhRule radial(0, height > 1e-7 * reach ? height / reach : 2, 4);
    for (int edge = 0; edge < 3; ++edge) {
        const Uv start = referenceCorners[edgeStart(edge)] - foot.at;
        const Uv side = referenceCorners[edgeEnd(edge)] - referenceCorners[edgeStart(edge)];
        const double area = start.u * side.v - start.v * side.u;
        if (area < 1e-12)
            continue;
        const Vec3 toStart = foot.tangent(start);
        const Vec3 along = foot.tangent(side);
        const double peak = -dot(toStart, along) / dot(along, along);
        const Vec3 toLine = toStart + peak * along;
        const SinhRule angular(peak, std::sqrt((dot(toLine, toLine) + height * height) / dot(along, along)), 3.5);
        for (const LinePoint& s : angular.points())
            for (const LinePoint& t : radial.points())
                add(foot.at + t.x * (start + s.x * side), area * s.weight * t.weight * t.x);
    }
}

void PointRule::add(const Uv& at, double weight) {
    const int lane = m_count % packWidth;
    const std::size_t index = m_count++ / packWidth;
    if (index == m_packs.size())
        m_packs.emplace_back();
    m_packs[index].u[lane] = at.u;
    m_packs[index].v[lane] = at.v;
    m_packs[index].weight[lane] = weight;
}

std::vector<WeightedPoint> weightedPoints(const Triangle& shape, int exactDegree) {
    std::vector<WeightedPoint> points;
    points.reserve(triangleRule(exactDegree).size());
    for (const auto& [u, v, weight] : triangleRule(exactDegree)) {
        const SurfacePoint here = shape.at({u, v});
        points.push_back(
            {here.position, weight, {weight * here.basis(0), weight * here.basis(1), weight * here.basis(2)}});
    }
    return points;
}

WeightedPoint weightedPoint(const WireSegment& wire, const LinePoint& point) {
    const Vec3 step = point.weight * wire.axis.slope(point.x);
    return {wire.axis.at(point.x), point.weight / 2, {point.x * step, (point.x - 1) * step, Vec3{}}};
}

std::vector<WeightedPoint> weightedPoints(const WireSegment& wire, int exactDegree) {
    // Chebyshev's rule, exact to degree 3.
    static const std::vector<LinePoint> equal{
        {0.5 - std::sqrt(0.125), 1.0 / 3}, {0.5, 1.0 / 3}, {0.5 + std::sqrt(0.125), 1.0 / 3}};
    std::vector<WeightedPoint> points;
    for (const LinePoint& point : exactDegree == fillRuleDegree ? equal : gaussRule(exactDegree / 2 + 1))
        points.push_back(weightedPoint(wire, point));
    return points;
}

} // namespace fw
