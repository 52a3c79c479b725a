#include "surface/region_locator.h"

#include "base/containers.h"

namespace fw {

RegionLocator::Location RegionLocator::locate(const Vec3& point) const {
    int nearest = none;
    SurfacePoint foot{};
    double distance = std::numeric_limits<double>::infinity();
    for (int t = 0; t < countOf(m_shapes); ++t) {
        if (length(point - m_shapes[t].centre()) - m_shapes[t].radius() >= distance)
            continue;
        const SurfacePoint candidate = m_shapes[t].closestTo(point);
        if (length(point - candidate.position) < distance) {
            distance = length(point - candidate.position);
            foot = candidate;
            nearest = t;
        }
    }
    if (m_levels.isInHalfSpace(point.z))
        return {insideConductor, distance};
    // Straight above a curved triangle its normal decides; a ray sees only the chords.
    if (nearest != none && bordersSection(nearest, m_levels.sectionAt(point.z)) && !m_levels.isConductor(point.z) &&
        std::abs(dot(point - foot.position, foot.normal())) >= 0.999 * distance)
        return {regionFacing(nearest, foot.normal(), point - foot.position), distance};
    return {castRay(point), distance};
}

std::pair<Vec3, int> RegionLocator::locateOffSurfaces(Vec3 point) const {
    for (int cell = countOf(m_shapes); cell < m_mesh.cells(); ++cell) {
        const auto [axis, radius] = m_mesh.wireOf(cell);
        const double t = axis.closestTo(point);
        if (const Vec3 offset = point - axis.at(t); length(offset) < 0.999 * radius) {
            const Vec3 along = normalized(axis.slope(t));
            const Vec3 across = offset - dot(offset, along) * along;
            point += radius * (length(across) > 1e-3 * radius ? normalized(across) : perpendicularTo(along)) - across;
            break;
        }
    }
    Location location = locate(point);
    if (location.distance < m_step / 10) {
        const Vec3 offset = m_step * Vec3{0.45, 0.65, 1};
        location = locate(point += offset);
        if (location.region == insideConductor && (m_mesh.environment().hasWall || point.z > m_levels.ceiling()))
            location = locate(point += -2 * offset);
    }
    // Bare soil holds no parts, but it has fields.
    if (point.z < 0 && m_mesh.environment().stackup && m_mesh.environment().lowerHalfSpace)
        return {point, backgroundRegion};
    return {point, location.region};
}

int RegionLocator::regionFacing(int triangle, const Vec3& normal, const Vec3& toPoint) const {
    const Face& face = m_mesh.faceOf(triangle);
    return dot(normal, toPoint) >= 0 ? face.front : face.back;
}

bool RegionLocator::bordersSection(int triangle, int section) const {
    const SurfacePoint centre = m_shapes[triangle].at(referenceCentre);
    const Face& face = m_mesh.faceOf(triangle);
    const int above = m_levels.sectionAt(centre.position.z);
    if (face.isSlot())
        return section == above || section == above + 1;
    const bool looksDown = face.onGround && centre.normal().z < 0 && centre.position.z < m_levels.ceiling();
    return section == above + (looksDown ? 1 : 0);
}

// Skew, so as to miss the edges of regular shapes. A body has no faces where it touches an infinite conductor, so the
// ray leaves the model before it meets one.
Vec3 RegionLocator::rayFrom(const Vec3& point) const {
    const auto [below, above] = m_levels.wallsAround(point.z);
    const double room = above - point.z >= point.z - below ? above - point.z : below - point.z;
    constexpr Vec3 aside{0.3183098861, 0.2718281828, 0};
    // No less than twice the run of `aside` to the far side of the model.
    constexpr double runsToLeave = 5;
    const double steepest = std::abs(room) / (runsToLeave * (m_bounds.distanceTo(point) + m_bounds.diagonal()));
    return aside + Vec3{0, 0, std::copysign(std::isinf(room) ? 1 : std::min(1.0, steepest), room)};
}

int RegionLocator::castRay(const Vec3& point) const {
    const Vec3 ray = rayFrom(point);
    const int section = m_levels.sectionAt(point.z);
    const Environment environment = m_mesh.environment();
    int region = environment.hasWall                   ? insideConductor
                 : environment.hasSlots && section > 0 ? m_mesh.lowerRegion
                                                       : section;
    double firstHit = std::numeric_limits<double>::infinity();
    for (int t = 0; t < countOf(m_shapes); ++t) {
        const auto& [a, b, c] = m_shapes[t].corners();
        const Vec3 normal = cross(b - a, c - a);
        const double reach = dot(a - point, normal) / dot(ray, normal);
        if (!(reach > 0 && reach < firstHit))
            continue;
        const Vec3 hit = point + reach * ray;
        if (dot(cross(b - a, hit - a), normal) >= 0 && dot(cross(c - b, hit - b), normal) >= 0 &&
            dot(cross(a - c, hit - c), normal) >= 0) {
            firstHit = reach;
            region = regionFacing(t, normal, -ray);
        }
    }
    return region;
}

} // namespace fw
