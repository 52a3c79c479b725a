#include "ui/tools/snapping.h"

#include "base/containers.h"
#include "ui/viewport/overlay.h"
#include "ui/viewport/view_pane.h"
#include "ui/viewport/vtk_widget.h"

#include <QApplication>
#include <QPainter>

namespace fw {
namespace {

/// Where a line meets a triangle, as the distance along it.
std::optional<double> meeting(const Vec3& origin, const Vec3& way, const Vec3& a, const Vec3& b, const Vec3& c) {
    const Vec3 normal = cross(b - a, c - a);
    const double facing = dot(normal, way);
    if (facing == 0)
        return std::nullopt;
    const double distance = dot(a - origin, normal) / facing;
    const Vec3 point = origin + distance * way;
    const auto isWithin = [&](const Vec3& from, const Vec3& to) {
        return dot(cross(to - from, point - from), normal) >= 0;
    };
    return isWithin(a, b) && isWithin(b, c) && isWithin(c, a) ? std::optional(distance) : std::nullopt;
}

} // namespace

Snapper::Snapper(const Project& project, ViewPane& pane)
    : m_view(pane.view()), m_unit(project.units.of(Quantity::Length).size) {
    for (const Part& part : project.parts)
        m_boxes.push_back(
            m_shapes.emplace_back(part.hidden || part.isWall ? QuickShape() : pane.quickShapes().of(part.shape))
                .bounds());
}

double Snapper::gridStep() const {
    // The step is then from four to ten pixels.
    constexpr double mostPixels = 10;
    return m_unit * roundStep(mostPixels * m_view.metresPerPixel() / m_unit);
}

double Snapper::onGrid(double metres) const {
    return gridStep() * std::round(metres / gridStep());
}

bool Snapper::isSheet(int part) const {
    const std::vector<QuickFace>& faces = m_shapes[part].faces;
    return !faces.empty() && faces[0].normal && std::ranges::all_of(faces, [&](const QuickFace& face) {
        return face.isCut || (face.normal && length(cross(*face.normal, *faces[0].normal)) < 1e-9 &&
                              std::abs(dot(face.surface.points[0] - faces[0].surface.points[0], *face.normal)) < 1e-12);
    });
}

std::vector<FaceHit> Snapper::facesAt(const QPointF& pixel) const {
    const Vec3 origin = m_view.camera().pointAt(pixel, m_view.size());
    const Vec3 back = m_view.camera().towardsViewer();
    std::vector<FaceHit> hits;
    for (int part = 0; part < countOf(m_shapes); ++part) {
        for (const QuickFace& face : m_shapes[part].faces) {
            const std::vector<Vec3>& points = face.surface.points;
            for (const auto& [a, b, c] : face.surface.triangles) {
                const std::optional<double> distance =
                    face.isCut ? std::nullopt : meeting(origin, back, points[a], points[b], points[c]);
                if (!distance)
                    continue;
                const Vec3 normal = face.normal.value_or(face.surface.normals[a]);
                FaceHit& hit =
                    hits.emplace_back(FaceHit{origin + *distance * back, dot(normal, back) > 0 ? normal : -normal, part,
                                              face.normal.has_value()});
                for (const Vec3& point : points)
                    hit.box.add(point);
            }
        }
    }
    // Far less than any layer, and more than rounding.
    const double lead = 1e-6 * m_view.metresPerPixel();
    std::ranges::sort(hits, std::greater(),
                      [&](const FaceHit& hit) { return dot(hit.point, back) + (isSheet(hit.part) ? lead : 0); });
    return hits;
}

std::optional<std::pair<SnapPoint, int>> Snapper::pointAt(const QPointF& pixel, const WorkPlane* plane) const {
    constexpr double reachInPixels = 8;
    constexpr double offPlaneInPixels = 3;
    std::optional<std::pair<SnapPoint, int>> nearest;
    double least = reachInPixels;
    for (int part = 0; part < countOf(m_shapes); ++part) {
        for (const SnapPoint& snap : m_shapes[part].snaps) {
            const bool isOff = plane != nullptr && length(plane->projected(snap.at) - snap.at) > 1e-12;
            if (const double distance =
                    QLineF(m_view.pixelOf(snap.at), pixel).length() + (isOff ? offPlaneInPixels : 0);
                distance <= least) {
                least = distance;
                nearest = {snap, part};
            }
        }
    }
    return nearest;
}

std::optional<std::pair<double, int>> Snapper::levelNear(int axis, double metres,
                                                         const std::vector<int>& without) const {
    constexpr double reachInPixels = 4;
    std::optional<std::pair<double, int>> nearest;
    double least = reachInPixels * m_view.metresPerPixel();
    for (int part = 0; part < countOf(m_boxes); ++part) {
        const Bounds& box = m_boxes[part];
        for (const double level : {box.centre()[axis], box.low[axis], box.high[axis]}) {
            if (!box.empty() && std::ranges::count(without, part) == 0 && std::abs(level - metres) <= least) {
                least = std::abs(level - metres);
                nearest = {level, part};
            }
        }
    }
    return nearest;
}

std::optional<Vec3> Snapper::onPlane(const QPointF& pixel, const WorkPlane& plane) const {
    constexpr double leastFacing = 0.02;
    const Vec3 origin = m_view.camera().pointAt(pixel, m_view.size());
    const Vec3 back = m_view.camera().towardsViewer();
    const double facing = dot(back, plane.normal);
    return std::abs(facing) < leastFacing
               ? std::nullopt
               : std::optional(origin + dot(plane.origin - origin, plane.normal) / facing * back);
}

double Snapper::stepsFor(const QPointF& pixels, const Vec3& step) const {
    constexpr double leastShown = 0.15;
    const double whole = length(step) / m_view.metresPerPixel();
    QPointF shown = m_view.pixelOf(step) - m_view.pixelOf({});
    if (std::hypot(shown.x(), shown.y()) < leastShown * whole)
        shown = {0, -whole};
    return QPointF::dotProduct(pixels, shown) / QPointF::dotProduct(shown, shown);
}

void paintSnapMark(QPainter& painter, const QPointF& pixel, std::optional<SnapPoint::Kind> kind) {
    painter.save();
    painter.translate(pixel);
    painter.setPen(QPen(kind ? QColor(0x12957a) : QApplication::palette().highlight().color(), kind ? 2 : 1.2));
    painter.setBrush(Qt::NoBrush);
    if (!kind)
        painter.drawLines(QList<QLineF>{{-5, 0, 5, 0}, {0, -5, 0, 5}});
    else if (kind == SnapPoint::Kind::Vertex)
        painter.drawRect(QRectF(-5, -5, 10, 10));
    else if (kind == SnapPoint::Kind::Centre)
        painter.drawEllipse(QPointF(), 6, 6);
    else
        painter.drawPolygon(QPolygonF{{0, -7}, {6.5, 4.5}, {-6.5, 4.5}});
    painter.restore();
}

} // namespace fw
