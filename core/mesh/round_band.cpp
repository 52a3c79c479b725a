#include "mesh/round_band.h"

#include "base/containers.h"
#include "geometry/kernel.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRep_Tool.hxx>
#include <gp_Circ.hxx>

namespace fw {

std::optional<RoundBand> RoundBand::recognise(const TopoDS_Face& face) {
    const GeomAbs_SurfaceType type = BRepAdaptor_Surface(face).GetType();
    if (type != GeomAbs_Cylinder && type != GeomAbs_Plane)
        return std::nullopt;
    RoundBand band;
    band.m_tube = type == GeomAbs_Cylinder;
    std::array<double, 2> turns{};
    Vec3 axis;
    for (const TopoDS_Edge& edge : edgesOf(face)) {
        if (BRep_Tool::IsClosed(edge, face))
            continue;
        const BRepAdaptor_Curve curve(edge);
        if (curve.GetType() != GeomAbs_Circle)
            return std::nullopt;
        const Vec3 centre = fromKernel(curve.Circle().Location());
        const double radius = curve.Circle().Radius() * kernelUnit;
        const auto known = std::ranges::find_if(band.m_circles, [&](const Circle& circle) {
            return circle.edges.empty() ||
                   length(circle.centre - centre) + std::abs(circle.radius - radius) < kernelTolerance;
        });
        if (known == band.m_circles.end())
            return std::nullopt;
        known->centre = centre;
        known->radius = radius;
        known->edges.push_back(edge);
        turns.at(known - band.m_circles.begin()) += (curve.LastParameter() - curve.FirstParameter()) / (2 * pi);
        axis = fromDirection(curve.Circle().Axis().Direction());
    }
    const bool concentric = length(band.m_circles[0].centre - band.m_circles[1].centre) < kernelTolerance;
    if (std::abs(turns[0] - 1) + std::abs(turns[1] - 1) > 1e-6 || concentric == band.m_tube)
        return std::nullopt;

    band.m_zero = perpendicularTo(axis);
    band.m_quarter = cross(axis, band.m_zero);
    const FacePoint middle = middleOf(face);
    const double angle = band.m_tube ? band.angleOf(middle.position) : 0;
    const Vec3 here = band.pointAt(0, angle);
    if (dot(cross(band.pointAt(0, angle + 0.01) - here, band.pointAt(1, angle) - here), middle.normal) < 0)
        band.m_quarter = -band.m_quarter;
    return band;
}

double RoundBand::width() const {
    return length(pointAt(1, 0) - pointAt(0, 0));
}

Vec3 RoundBand::pointAt(double across, double angle) const {
    const auto& [start, end] = m_circles;
    const double radius = start.radius * std::pow(end.radius / start.radius, across);
    return start.centre + across * (end.centre - start.centre) +
           radius * (std::cos(angle) * m_zero + std::sin(angle) * m_quarter);
}

double RoundBand::angleOf(const Vec3& point) const {
    const Vec3 offset = point - m_circles[0].centre;
    return std::atan2(dot(offset, m_quarter), dot(offset, m_zero));
}

std::vector<MeshTriangle> RoundBand::mesh(const std::array<std::vector<int>, 2>& rimNodes,
                                          const std::vector<double>& rows, std::vector<Vec3>& nodes,
                                          EdgeBulges& bulges) const {
    // Each circle of nodes is sorted by angle, starts near `origin`, and ends with its first node a turn later.
    const double origin = angleOf(nodes[rimNodes[0][0]]);
    const auto circleOf = [&](const std::vector<int>& members, double across) {
        const double halfStep = pi / countOf(members);
        std::vector<RowNode> circle;
        circle.reserve(members.size() + 1);
        for (const int node : members)
            circle.push_back(
                {node, across,
                 origin - halfStep + std::fmod(angleOf(nodes[node]) - origin + halfStep + 4 * pi, 2 * pi)});
        std::ranges::sort(circle, {}, &RowNode::angle);
        circle.push_back({circle[0].node, across, circle[0].angle + 2 * pi});
        return circle;
    };
    std::vector<std::vector<RowNode>> circles{circleOf(rimNodes[0], 0)};
    for (const double across : rows) {
        // Even rims get even rows, so that no triangle crosses a plane of symmetry.
        const int step = rimNodes[0].size() % 2 == 0 && rimNodes[1].size() % 2 == 0 ? 2 : 1;
        const int count =
            step * static_cast<int>(std::lround(std::lerp(countOf(rimNodes[0]), countOf(rimNodes[1]), across) / step));
        std::vector<int> members;
        for (int i = 0; i < count; ++i) {
            members.push_back(countOf(nodes));
            nodes.push_back(pointAt(across, origin + 2 * pi * i / count));
        }
        circles.push_back(circleOf(members, across));
    }
    circles.push_back(circleOf(rimNodes[1], 1));

    std::vector<MeshTriangle> triangles;
    const auto add = [&](const std::array<RowNode, 3>& corners) {
        triangles.push_back({{corners[0].node, corners[1].node, corners[2].node}});
        for (int j = 0; j < 3; ++j) {
            const RowNode& a = corners[edgeStart(j)];
            const RowNode& b = corners[edgeEnd(j)];
            const double angle = (a.angle + b.angle) / 2;
            const Vec3 bulge =
                0.5 * (pointAt(a.across, angle) + pointAt(b.across, angle) - nodes[a.node] - nodes[b.node]);
            bulges.try_emplace(std::minmax(a.node, b.node), bulge);
        }
    };
    for (std::size_t row = 1; row < circles.size(); ++row) {
        const std::vector<RowNode>& low = circles[row - 1];
        const std::vector<RowNode>& high = circles[row];
        // Where the two circles line up, the diagonals alternate from row to row, lest the band become a helix.
        const double lean = row % 2 == 0 ? 1e-6 : -1e-6;
        for (std::size_t i = 0, j = 0; i + 1 < low.size() || j + 1 < high.size();) {
            if (j + 1 == high.size() ||
                (i + 1 < low.size() && low[i].angle + low[i + 1].angle + lean < high[j].angle + high[j + 1].angle)) {
                add({low[i], low[i + 1], high[j]});
                ++i;
            } else {
                add({low[i], high[j + 1], high[j]});
                ++j;
            }
        }
    }
    return triangles;
}

} // namespace fw
