#include "mom/integrals/point_rule.h"

namespace fw {
namespace {

inline void place(RulePack* packs, std::size_t index, const Uv& at, double weight) {
    RulePack& pack = packs[index / packWidth];
    pack.u[index % packWidth] = at.u;
    pack.v[index % packWidth] = at.v;
    pack.weight[index % packWidth] = weight;
}

} // namespace

SinhRule::SinhRule(double peak, double width, double leastPoints) {
    const double first = std::asinh(-peak / width);
    const double range = std::asinh((1 - peak) / width) - first;
    // Of τ. The mapped integrand varies on a scale of one, so the points grow with the range.
    constexpr double pointsPerUnit = 1.1;
    for (const LinePoint& point : gaussRule(static_cast<int>(leastPoints + pointsPerUnit * range))) {
        const double growth = std::exp(first + range * point.x);
        m_points[m_count++] = {peak + width * (growth - 1 / growth) / 2,
                               point.weight * range * width * (growth + 1 / growth) / 2};
    }
}

std::vector<RulePack> packed(const TriangleRule& rule) {
    std::vector<RulePack> packs((rule.size() + packWidth - 1) / packWidth);
    for (std::size_t i = 0; i < rule.size(); ++i)
        place(packs.data(), i, {rule[i].u, rule[i].v}, rule[i].weight);
    return packs;
}

std::span<const RulePack> PointRule::operator()(const Triangle& source, const Vec3& observer) {
    static const std::vector<RulePack> distant = packed(triangleRule(6));
    static const std::vector<RulePack> close = packed(triangleRule(9));
    const double distance = length(observer - source.centre());
    // From the centre. Nearer than this, 1/R is too peaked for a fixed rule.
    constexpr double polarRadii = 1.5;
    // Beyond this it is smooth enough for the rule of lower degree.
    constexpr double distantRadii = 2.3;
    if (distance > polarRadii * source.radius())
        return distance > distantRadii * source.radius() ? distant : close;
    m_count = 0;
    addPolarPoints(source, observer);
    while (m_count % packWidth != 0)
        place(m_packs.data(), m_count++, {-1, -1}, 0);
    return {m_packs.data(), m_count / packWidth};
}

/// Polar coordinates round the nearest point P cancel the singularity (Duffy, SIAM J. Numer. Anal., 1982). The triangle
/// is cut into three with their tips at P, and each is mapped from a square: P + t (A + s (B - A) - P). Sinh maps in s
/// and t take up what remains when the observer is close to the side AB or just off the surface.
void PointRule::addPolarPoints(const Triangle& source, const Vec3& observer) {
    // For the smooth factors, the basis functions and the curvature. SinhRule adds what the peak needs.
    constexpr double leastRadialPoints = 4;
    constexpr double leastAngularPoints = 3.5;
    // Of the reach. A lower observer counts as on the surface, which bounds the number of radial points.
    constexpr double leastHeight = 1e-7;
    // In the reference triangle. With P on a side, that side's part is empty but for rounding.
    constexpr double leastArea = 1e-12;
    const SurfacePoint foot = source.closestTo(observer);
    const double height = length(observer - foot.position);
    const double reach = length(foot.position - source.centre()) + source.radius();
    // Wider than the interval, so that the rule is nearly Gauss's own.
    constexpr double gentleWidth = 2;
    // On the surface the factor t of the map leaves nothing singular.
    static const SinhRule onSurface(0, gentleWidth, leastRadialPoints);
    const SinhRule radial = height > leastHeight * reach ? SinhRule(0, height / reach, leastRadialPoints) : onSurface;
    for (int edge = 0; edge < 3; ++edge) {
        const Uv start = referenceCorners[edgeStart(edge)] - foot.at;
        const Uv side = referenceCorners[edgeEnd(edge)] - referenceCorners[edgeStart(edge)];
        const double area = start.u * side.v - start.v * side.u;
        if (area < leastArea)
            continue;
        const Vec3 toStart = foot.tangent(start);
        const Vec3 along = foot.tangent(side);
        const double peak = -dot(toStart, along) / dot(along, along);
        const Vec3 toLine = toStart + peak * along;
        const SinhRule angular(peak, std::sqrt((dot(toLine, toLine) + height * height) / dot(along, along)),
                               leastAngularPoints);
        std::size_t count = m_count;
        m_count += angular.points().size() * radial.points().size();
        m_packs.resize(std::max(m_packs.size(), m_count / packWidth + 1));
        for (const LinePoint& s : angular.points()) {
            const Uv ray = start + s.x * side;
            const double weight = area * s.weight;
            for (const LinePoint& t : radial.points())
                place(m_packs.data(), count++, foot.at + t.x * ray, weight * t.weight * t.x);
        }
    }
}

std::vector<WeightedPoint> weightedPoints(const Triangle& shape, const TriangleRule& rule) {
    std::vector<WeightedPoint> points;
    points.reserve(rule.size());
    for (const TrianglePoint& point : rule)
        points.push_back(weightedPoint(shape, point));
    return points;
}

std::vector<WeightedPoint> weightedPoints(const Triangle& shape, int exactDegree) {
    return weightedPoints(shape, triangleRule(exactDegree));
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
