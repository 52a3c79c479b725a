#include "ui/viewport/layer_spread.h"

#include "base/containers.h"

namespace fw {

double LayerSpread::lift(double z) const {
    double stretches = 0;
    for (int above = 1; above < countOf(m_interfaces); ++above)
        stretches +=
            std::clamp((z - m_interfaces[above - 1]) / (m_interfaces[above] - m_interfaces[above - 1]), 0.0, 1.0);
    return m_gap * stretches;
}

SurfaceMesh LayerSpread::shown(SurfaceMesh mesh) const {
    const auto stretch = [&](Vec3& bulge, const Vec3& from, const Vec3& to) {
        const double middle = (from.z + to.z) / 2;
        bulge.z += lift(middle + bulge.z) - lift(middle);
    };
    for (MeshTriangle& triangle : mesh.triangles)
        for (int edge = 0; edge < 3; ++edge)
            stretch(triangle.bulges[edge], mesh.nodes[triangle.nodes[edgeStart(edge)]],
                    mesh.nodes[triangle.nodes[edgeEnd(edge)]]);
    for (MeshSegment& segment : mesh.segments)
        stretch(segment.bulge, mesh.nodes[segment.nodes[0]], mesh.nodes[segment.nodes[1]]);
    for (Vec3& node : mesh.nodes)
        node = shown(node);
    return mesh;
}

Vec3 LayerSpread::real(const Vec3& point) const {
    // Of the gap. A nearer point is on the interface but for rounding.
    constexpr double onInterface = 1e-9;
    if (!isApart())
        return point;
    double z = point.z;
    for (int index = 0; index < countOf(m_interfaces); ++index) {
        const double above = point.z - m_interfaces[index] - index * m_gap;
        if (std::abs(above) < onInterface * m_gap)
            return {point.x, point.y, m_interfaces[index]};
        if (above < 0)
            break;
        const double thickness = index + 1 < countOf(m_interfaces) ? m_interfaces[index + 1] - m_interfaces[index] : 0;
        z = m_interfaces[index] + (thickness > 0 ? above * thickness / (thickness + m_gap) : above);
    }
    return {point.x, point.y, z};
}

} // namespace fw
