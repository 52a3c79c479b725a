#include "surface/triangle.h"

#include "numerics/quadrature.h"

namespace fw {
namespace {

/// The point of the reference triangle that is nearest to `point` if the surface is its tangent plane at `here`.
Uv closestOnTangentPlane(const SurfacePoint& here, const Vec3& point) {
    const Vec3 offset = point - here.position;
    const Vec3 normal = cross(here.alongU, here.alongV);
    const Uv foot = here.at + (1 / dot(normal, normal)) *
                                  Uv{dot(cross(offset, here.alongV), normal), dot(cross(here.alongU, offset), normal)};
    if (foot.u >= 0 && foot.v >= 0 && foot.u + foot.v <= 1)
        return foot;
    Uv best = here.at;
    double least = std::numeric_limits<double>::max();
    for (int edge = 0; edge < 3; ++edge) {
        const Uv start = referenceCorners[edgeStart(edge)];
        const Uv step = referenceCorners[edgeEnd(edge)] - start;
        const Vec3 fromStart = offset - here.tangent(start - here.at);
        const Vec3 along = here.tangent(step);
        const double share = std::clamp(dot(fromStart, along) / dot(along, along), 0.0, 1.0);
        const Vec3 miss = fromStart - share * along;
        if (dot(miss, miss) < least) {
            least = dot(miss, miss);
            best = start + share * step;
        }
    }
    return best;
}

} // namespace

Triangle::Triangle(const std::array<Vec3, 3>& corners, const std::array<Vec3, 3>& bulges)
    : m_corners(corners),
      m_coefficients{corners[0],     corners[1] - corners[0] + 4 * bulges[2], corners[2] - corners[0] + 4 * bulges[1],
                     -4 * bulges[2], 4 * (bulges[0] - bulges[1] - bulges[2]), -4 * bulges[1]},
      m_flat(bulges == std::array<Vec3, 3>{}), m_centre(at(referenceCentre).position) {
    for (int j = 0; j < 3; ++j)
        m_radius = std::max({m_radius, length(corners[j] - m_centre), length(at(edgeMiddle(j)).position - m_centre)});
}

SurfacePoint Triangle::closestTo(const Vec3& point) const {
    SurfacePoint here = at(referenceCentre);
    for (int iteration = 0; iteration < (m_flat ? 1 : 8); ++iteration) {
        const Vec3 before = here.position;
        here = at(closestOnTangentPlane(here, point));
        const Vec3 step = here.position - before;
        const Vec3 rest = point - here.position;
        if (dot(step, step) < 1e-3 * dot(rest, rest) + 1e-16 * m_radius * m_radius)
            break;
    }
    return here;
}

// Newton's iteration; one step is exact if it is flat.
std::optional<SurfacePoint> Triangle::meet(const Vec3& origin, const Vec3& direction) const {
    if (length(cross(m_centre - origin, direction)) > m_radius)
        return std::nullopt;
    SurfacePoint here = at(referenceCentre);
    for (int step = 0; step < (m_flat ? 1 : 5); ++step) {
        const Vec3 miss = origin - here.position;
        const double facing = dot(cross(here.alongU, here.alongV), direction);
        here = at(here.at + (1 / facing) *
                                Uv{dot(cross(miss, here.alongV), direction), dot(cross(here.alongU, miss), direction)});
    }
    const bool inside = here.at.u >= -1e-9 && here.at.v >= -1e-9 && here.at.u + here.at.v <= 1 + 1e-9;
    return inside && length(cross(here.position - origin, direction)) < 1e-3 * m_radius ? std::optional(here)
                                                                                        : std::nullopt;
}

Triangle Triangle::mirroredInGround() const {
    Triangle image = *this;
    for (Vec3& corner : image.m_corners)
        corner = mirrored(corner);
    for (Vec3& coefficient : image.m_coefficients)
        coefficient = mirrored(coefficient);
    image.m_centre = mirrored(m_centre);
    return image;
}

double Triangle::area() const {
    double sum = 0;
    for (const TrianglePoint& point : triangleRule(4))
        sum += point.weight * at({point.u, point.v}).jacobian();
    return sum;
}

} // namespace fw
