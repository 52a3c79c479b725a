#include "ui/stackup/side_view.h"

#include "base/containers.h"
#include "ui/style/layer_colours.h"
#include "ui/viewport/model_bounds.h"

#include <QApplication>
#include <QPainter>
#include <QPainterPath>
#include <QPalette>

#include <map>

namespace fw {
namespace {

/// In the order of painting.
enum class Coat { Dielectric, Slot, Metal, Terminal };

struct Silhouette {
    QPainterPath area;
    QList<QLineF> wires;
    QColor colour;
};

Coat coatOf(const Face& face) {
    return face.terminal != none ? Coat::Terminal
           : face.isSlot()       ? Coat::Slot
           : face.metal          ? Coat::Metal
                                 : Coat::Dielectric;
}

QColor colourOfCoat(const SurfaceMesh& mesh, const Face& face) {
    switch (coatOf(face)) {
    case Coat::Terminal:
        return {0xe8, 0x45, 0x3c};
    case Coat::Slot:
        return QApplication::palette().base().color();
    case Coat::Metal:
        return {0xc9, 0x7a, 0x2b};
    case Coat::Dielectric:
        break;
    }
    QColor colour = layerColour(mesh.regions[std::max(face.front, face.back)].material);
    colour.setAlpha(colour.alpha() * 3 / 5);
    return colour;
}

/// A level one shows as a strip of foil. All run the same way round, so that they add up where they overlap.
void addTriangle(QPainterPath& area, QPolygonF corners, double foil, double leastWidth) {
    const QRectF box = corners.boundingRect();
    if (box.height() < 0.5) {
        const double spare = std::max(leastWidth - box.width(), 0.0) / 2;
        return area.addRect(box.adjusted(-spare, -foil / 2, spare, foil / 2));
    }
    const QPointF first = corners[1] - corners[0];
    const QPointF second = corners[2] - corners[0];
    if (first.x() * second.y() < first.y() * second.x())
        std::swap(corners[1], corners[2]);
    area.addPolygon(corners);
    area.closeSubpath();
}

/// The one along which the feeds lie further from the middle, since that shows how they are placed; or else the longer.
int axisOfSideView(const SurfaceMesh& mesh, const Bounds& model) {
    // The model's length decides only where the feeds are about central.
    constexpr double weightOfLength = 0.05;
    Vec3 reach;
    for (int cell = 0; cell < mesh.cells(); ++cell)
        for (int axis = 0; axis < 2 && mesh.faceOf(cell).terminal != none; ++axis)
            reach[axis] = std::max(reach[axis], std::abs((mesh.centreOf(cell).position - model.centre())[axis]));
    reach += weightOfLength * model.extent();
    return reach.x >= reach.y ? 0 : 1;
}

/// By coat and part.
using Silhouettes = std::map<std::pair<Coat, int>, Silhouette>;

Silhouettes silhouettesOf(const SurfaceMesh& mesh, const std::function<QPointF(int node)>& pixelOf) {
    Silhouettes all;
    for (int cell = 0; cell < mesh.cells(); ++cell) {
        const Face& face = mesh.faceOf(cell);
        const Coat coat = coatOf(face);
        if (isLossyGround(face) && coat == Coat::Metal)
            continue;
        Silhouette& own = all[{coat, face.part}];
        own.colour = colourOfCoat(mesh, face);
        own.area.setFillRule(Qt::WindingFill);
        if (mesh.isWire(cell)) {
            own.wires << QLineF(pixelOf(mesh.segmentOf(cell).nodes[0]), pixelOf(mesh.segmentOf(cell).nodes[1]));
            continue;
        }
        QPolygonF corners;
        for (const int node : mesh.triangles[cell].nodes)
            corners << pixelOf(node);
        // A gap seen from its edge has no width.
        if (const QRectF box = corners.boundingRect(); coat != Coat::Dielectric && box.width() < 0.5)
            own.wires << QLineF(box.topLeft(), box.bottomLeft());
        addTriangle(own.area, corners, coat == Coat::Dielectric ? 0 : drawnFoil + (coat == Coat::Slot ? 2 : 0),
                    coat == Coat::Slot ? 6 : 0);
    }
    return all;
}

void paintNames(QPainter& painter, const Silhouettes& all, const QRectF& section, const QStringList& names) {
    QList<QRectF> taken;
    painter.setPen(QApplication::palette().text().color());
    for (const auto& [key, own] : all) {
        if (key.second < 0 || key.second >= names.size() || key.first == Coat::Terminal || key.first == Coat::Slot)
            continue;
        QRectF shape = own.area.boundingRect();
        for (const QLineF& wire : own.wires)
            shape |= QRectF(wire.p1(), wire.p2()).normalized().adjusted(-1, -1, 1, 1);
        QRectF box(QPointF(), painter.fontMetrics().size(0, names[key.second]));
        if (shape.width() < box.width() && shape.height() > box.height())
            box.moveTopLeft({shape.right() + 5, shape.center().y() - box.height() / 2});
        else
            box.moveBottomLeft(shape.topLeft() + QPointF(6, -1));
        if (section.contains(box) &&
            std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(box); }))
            painter.drawText(taken.emplace_back(box), Qt::TextDontClip, names[key.second]);
    }
}

} // namespace

void paintSideView(QPainter& painter, const SurfaceMesh& mesh, const QRectF& section,
                   const std::function<double(double z)>& rowOf, const QStringList& names) {
    constexpr double filledShare = 0.76;
    const Bounds model = modelBounds(mesh);
    const int axis = axisOfSideView(mesh, model);
    // A slender model stays slender.
    const double scale = filledShare * section.width() / std::max(model.extent()[axis], model.extent().z);
    const Silhouettes all = silhouettesOf(mesh, [&](int node) {
        return QPointF(section.center().x() + scale * (mesh.nodes[node][axis] - model.centre()[axis]),
                       rowOf(mesh.nodes[node].z));
    });
    for (const auto& [key, own] : all) {
        // Smoothing would show the seams between the triangles.
        painter.setRenderHint(QPainter::Antialiasing, false);
        painter.fillPath(own.area, own.colour);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(own.colour, 2.5));
        painter.drawLines(own.wires);
    }
    paintNames(painter, all, section, names);
}

} // namespace fw
