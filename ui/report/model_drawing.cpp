#include "ui/report/model_drawing.h"

#include "base/containers.h"
#include "base/text.h"
#include "model/stackup.h"
#include "ui/style/dimension_line.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QApplication>
#include <QPainter>
#include <QPainterPath>

namespace fw {
namespace {

/// In pixels, from one dimension line to the next.
constexpr double dimensionPitch = 17;
constexpr int mostDimensions = 4;

} // namespace

ModelDrawing::ModelDrawing(const Project& project, const QuickShapes& shapes)
    : m_interfaces(project.environment().interfaceHeights()), m_unit(project.units.of(Quantity::Length).size) {
    for (const Part& part : project.parts)
        m_parts.push_back({shapes.of(part.shape), part.material.isMetal() && !part.isWall});
    std::vector<Shape> slots = project.groundSlots;
    if (const Environment environment = project.environment(); environment.stackup)
        for (const Stackup::Plane& plane : environment.stackup->planes)
            slots.insert(slots.end(), plane.slots.begin(), plane.slots.end());
    for (const Shape& slot : slots)
        for (QuickFace& face : m_parts.emplace_back(DrawnPart{shapes.of(slot)}).shape.faces)
            face.isCut = true;
    for (const DrawnPart& part : m_parts) {
        Bounds cuts;
        for (const QuickFace& face : part.shape.faces)
            for (const Vec3& point : face.isCut ? face.surface.points : std::vector<Vec3>())
                cuts.add(point);
        for (const Bounds& box : {part.shape.bounds(), cuts}) {
            if (box.empty())
                continue;
            m_boxes.push_back(box);
            m_whole.add(box.low);
            m_whole.add(box.high);
        }
    }
    // The heights over the ground or in the layers are sizes too.
    if (!m_interfaces.empty() && !m_whole.empty()) {
        for (const double z : m_interfaces)
            m_whole.add({m_whole.low.x, m_whole.low.y, z});
        m_boxes.push_back(m_whole);
    }
}

std::vector<ModelDrawing::Span> ModelDrawing::spansAlong(int axis) const {
    const double rounding = 1e-6 * m_whole.diagonal();
    std::vector<Span> spans;
    for (const Bounds& box : m_boxes)
        if (box.extent()[axis] > rounding && std::ranges::none_of(spans, [&](const Span& own) {
                return std::abs(own.second - own.first - box.extent()[axis]) < rounding;
            }))
            spans.emplace_back(box.low[axis], box.high[axis]);
    std::ranges::sort(spans, {}, [](const Span& span) { return span.second - span.first; });
    spans.erase(spans.begin(), spans.end() - std::min(countOf(spans), mostDimensions));
    return spans;
}

void ModelDrawing::paintView(QPainter& painter, int up, const QPointF& corner, double scale) const {
    const auto at = [&](double x, double y) {
        return corner + scale * QPointF(x - m_whole.low.x, m_whole.low[up] - y);
    };
    const auto pixelOf = [&](const Vec3& point) { return at(point.x, point[up]); };
    const QPalette palette = QApplication::palette();
    painter.setPen(QPen(palette.placeholderText(), 0.7, Qt::DashLine));
    for (const double z : up == 2 ? m_interfaces : std::vector<double>())
        painter.drawLine(at(m_whole.low.x, z) - QPointF(8, 0), at(m_whole.high.x, z) + QPointF(8, 0));
    // Lower parts first. From the front all are seen through.
    std::vector<const DrawnPart*> order;
    for (const DrawnPart& part : m_parts)
        order.push_back(&part);
    std::ranges::stable_sort(
        order, {}, [](const DrawnPart* part) { return std::pair(part->shape.bounds().high.z, part->isMetal); });
    for (const DrawnPart* part : order) {
        for (const bool isCut : {false, true}) {
            QPainterPath filled;
            filled.setFillRule(Qt::WindingFill);
            for (const QuickFace& face : part->shape.faces) {
                for (const auto& [a, b, c] :
                     face.isCut == isCut ? face.surface.triangles : std::vector<std::array<int, 3>>()) {
                    QPolygonF triangle{pixelOf(face.surface.points[a]), pixelOf(face.surface.points[b]),
                                       pixelOf(face.surface.points[c])};
                    const QPointF u = triangle[1] - triangle[0];
                    const QPointF v = triangle[2] - triangle[0];
                    if (u.x() * v.y() < u.y() * v.x())
                        std::swap(triangle[1], triangle[2]);
                    filled.addPolygon(triangle);
                }
            }
            painter.fillPath(filled, isCut           ? QColor(255, 255, 255, 225)
                                     : part->isMetal ? QColor(224, 168, 110, 190)
                                                     : QColor(88, 183, 196, 70));
        }
        painter.setPen(QPen(palette.dark(), 0.8));
        for (const QuickFace& face : part->shape.faces)
            for (const auto& [from, to] : face.border)
                painter.drawLine(pixelOf(from), pixelOf(to));
    }
    const auto textOf = [&](const Span& span) { return qt(formatNumber((span.second - span.first) / m_unit, 4)); };
    double offset = -4;
    for (const Span& span : up == 1 ? spansAlong(0) : std::vector<Span>())
        drawDimensionLine(painter, palette, textOf(span),
                          {at(span.first, m_whole.high.y), at(span.second, m_whole.high.y)}, offset += dimensionPitch);
    offset = -4;
    for (const Span& span : spansAlong(up))
        drawDimensionLine(painter, palette, textOf(span),
                          {at(m_whole.low.x, span.first), at(m_whole.low.x, span.second)}, offset += dimensionPitch);
    painter.setPen(palette.dark().color());
    painter.drawText(QRectF(corner + QPointF(0, 6), QSizeF(200, 20)),
                     up == 1 ? QCoreApplication::translate("fw::Report", "From above: x to the right, y upwards")
                             : QCoreApplication::translate("fw::Report", "From the front: z upwards"));
}

void ModelDrawing::paint(QPainter& painter, const QRectF& room) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(copyable(QFont(QApplication::font().family(), 8)));
    const auto marginFor = [&](int axis) { return dimensionPitch * (countOf(spansAlong(axis)) + 1); };
    const Vec3 size = m_whole.extent() + 1e-6 * m_whole.diagonal() * Vec3{1, 1, 1};
    const double height = room.height() - marginFor(0) - 24;
    const double scale =
        std::min({(room.width() - marginFor(1) - marginFor(2) - 30) / (2 * size.x), height / size.y, height / size.z});
    const double foot = room.top() + marginFor(0) + (height + scale * std::max(size.y, size.z)) / 2;
    const double second = std::max(room.center().x(), room.left() + marginFor(1) + scale * size.x + 20) + marginFor(2);
    paintView(painter, 1, {room.left() + marginFor(1), foot}, scale);
    paintView(painter, 2, {std::min(second, room.right() - 8 - scale * size.x), foot}, scale);
    painter.restore();
}

} // namespace fw
