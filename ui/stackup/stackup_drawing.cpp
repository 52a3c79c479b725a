#include "ui/stackup/stackup_drawing.h"

#include "base/containers.h"
#include "base/text.h"
#include "ui/stackup/side_view.h"
#include "ui/style/layer_colours.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"
#include "ui/viewport/model_bounds.h"

#include <QKeyEvent>
#include <QPainter>

namespace fw {
namespace {

using ItemKind = StackupItem::Kind;

/// From the section to its captions, in pixels.
constexpr double leaderWidth = 22;

QColor withAlpha(QColor colour, int alpha) {
    colour.setAlpha(colour.alpha() * alpha / 255);
    return colour;
}

} // namespace

StackupDrawing::StackupDrawing(Detail detail) : m_detail(detail) {
    setMouseTracking(true);
    setFocusPolicy(isFull() ? Qt::StrongFocus : Qt::NoFocus);
    layOut();
}

void StackupDrawing::showStackup(StackupSketch sketch, std::shared_ptr<const SurfaceMesh> mesh) {
    m_sketch = std::move(sketch);
    m_mesh = std::move(mesh);
    m_hovered.reset();
    const int rows = countOf(m_sketch.stackup.layers) + countOf(m_sketch.stackup.planes) + 2;
    setMinimumHeight(qRound(rows * rowHeight()) + (isFull() ? 24 : 6));
    layOut();
}

void StackupDrawing::setSelection(const std::optional<StackupItem>& item) {
    m_selection = item;
    update();
}

double StackupDrawing::rowHeight() const {
    return isFull() ? 2 * fontMetrics().height() + 8 : fontMetrics().height() + 1;
}

// Each stretch between two heights has room for its caption. The rest is shared out by the square roots of their
// thicknesses, so that the thicker always looks thicker.
void StackupDrawing::layOut() {
    const double margin = isFull() ? 12 : 3;
    const double left = isFull() ? fontMetrics().horizontalAdvance("88.888") + 26 : 8;
    const double captions = isFull() ? std::min(0.42 * width(), 18.0 * fontMetrics().height())
                                     : std::min(0.64 * width(), 14.0 * fontMetrics().height());
    m_section = QRectF(left, margin, width() - left - captions, height() - 2 * margin);

    m_heights = m_sketch.faces();
    double lowest = 0;
    double highest = m_heights.back();
    if (m_mesh) {
        lowest = std::min(lowest, modelBounds(*m_mesh).low.z);
        highest = std::max(highest, modelBounds(*m_mesh).high.z);
    }
    for (const Stackup::Plane& plane : m_sketch.stackup.planes) {
        lowest = std::min(lowest, plane.z);
        highest = std::max(highest, plane.z);
    }
    m_heights.insert(m_heights.begin(), lowest);
    m_heights.push_back(highest);

    const int stretches = countOf(m_heights) - 1;
    std::vector<double> weights;
    for (int index = 0; index < stretches; ++index)
        weights.push_back(std::sqrt(m_heights[index + 1] - m_heights[index]));
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    const double spare = std::max(m_section.height() - stretches * rowHeight(), 0.0);
    // A single layer should not fill the picture.
    const double perWeight =
        total > 0 ? std::min(0.85 * spare / total, 3 * rowHeight() / std::ranges::max(weights)) : 0;
    m_rows = {m_section.bottom() - rowHeight() - (spare - perWeight * total) / 2};
    for (int index = 0; index < stretches; ++index) {
        const bool isLayer = index > 0 && index + 1 < stretches;
        m_rows.push_back(m_rows.back() - perWeight * weights[index] - (isLayer ? rowHeight() : 0));
    }
    for (double& row : m_rows)
        row = std::round(row);
    placeCaptions();
    update();
}

double StackupDrawing::rowOf(double z) const {
    const auto index = std::ranges::lower_bound(m_heights.begin() + 1, m_heights.end() - 1, z) - m_heights.begin();
    const double span = m_heights[index] - m_heights[index - 1];
    return std::lerp(m_rows[index - 1], m_rows[index], span > 0 ? (z - m_heights[index - 1]) / span : 0);
}

QRectF StackupDrawing::areaOf(const StackupItem& item) const {
    const auto between = [&](double top, double bottom) {
        return QRectF(m_section.left(), top, m_section.width(), bottom - top);
    };
    if (item.kind == ItemKind::Layer)
        return between(m_rows[item.index + 2], m_rows[item.index + 1]);
    if (item.kind == ItemKind::Plane) {
        const double row = rowOf(m_sketch.stackup.planes[item.index].z);
        return between(row - drawnFoil / 2, row + drawnFoil / 2);
    }
    return item.kind == ItemKind::Below ? between(m_rows[1], m_section.bottom())
                                        : between(m_section.top(), m_rows[m_rows.size() - 2]);
}

StackupDrawing::Caption StackupDrawing::captionOf(const StackupItem& item) const {
    const Material& material = m_sketch.materialOf(item);
    const QString unit = " " + qt(std::string(m_sketch.unit.symbol));
    const QString name = material.name == Material::perfectConductor().name ? tr("Perfect conductor")
                         : material.name == Material().name                 ? tr("Air")
                                                                            : qt(material.name);
    if (item.kind == ItemKind::Plane) {
        const int count = countOf(m_sketch.stackup.planes[item.index].slots);
        const QString openings = count == 0 ? "" : count == 1 ? tr("1 slot") : tr("%1 slots").arg(count);
        return {item, tr("Plane"), !isFull() ? openings : count == 0 ? name : name + " · " + openings};
    }
    QStringList values;
    if (item.kind == ItemKind::Layer) {
        const QString& expression = m_sketch.expressions[item.index];
        values << (isFull() && !expression.isEmpty() ? expression + " = " : "") +
                      m_sketch.lengthText(m_sketch.stackup.layers[item.index].thickness) + unit;
    } else if (isFull()) {
        values << (item.kind == ItemKind::Below ? tr("All below") : tr("All above"));
    }
    if (isFull() && !material.isMetal() && material.name != Material().name)
        values << permittivityText(material);
    if (isFull() && !material.isMetal() && material.permeability != 1)
        values << "μr " + qt(formatNumber(material.permeability, 4));
    return {item, name, values.join(" · ")};
}

// Each lies beside its item, unless a neighbour pushes it away.
void StackupDrawing::placeCaptions() {
    std::vector<StackupItem> items{{ItemKind::Above}, {ItemKind::Below}};
    for (const int index : firstIndices(countOf(m_sketch.stackup.layers)))
        items.push_back({ItemKind::Layer, index});
    for (const int index : firstIndices(countOf(m_sketch.stackup.planes)))
        items.push_back({ItemKind::Plane, index});
    std::ranges::stable_sort(items, {}, [&](const StackupItem& item) { return areaOf(item).center().y(); });
    m_captions.clear();
    const double left = m_section.right() + leaderWidth;
    double free = m_section.top();
    for (const StackupItem& item : items) {
        const double top = std::max(free, areaOf(item).center().y() - rowHeight() / 2);
        m_captions.emplace_back(captionOf(item)).box = QRectF(left, top, width() - left - 6, rowHeight());
        free = top + rowHeight();
    }
    free = m_section.bottom();
    for (auto caption = m_captions.rbegin(); caption != m_captions.rend(); ++caption) {
        caption->box.moveBottom(std::min(free, caption->box.bottom()));
        free = caption->box.top();
    }
}

std::optional<StackupItem> StackupDrawing::itemAt(const QPointF& pixel) const {
    std::optional<StackupItem> found;
    for (const Caption& caption : m_captions) {
        // A plane is too thin to hit without some room round it.
        const bool isPlane = caption.item.kind == ItemKind::Plane;
        const double room = isPlane ? 4 : 0;
        if (!caption.box.contains(pixel) && !areaOf(caption.item).adjusted(0, -room, 0, room).contains(pixel))
            continue;
        found = caption.item;
        if (isPlane)
            break;
    }
    return found;
}

void StackupDrawing::paintMedium(QPainter& painter, const StackupItem& item) const {
    const Material& material = m_sketch.materialOf(item);
    const QColor colour = layerColour(material);
    const QRectF area = areaOf(item);
    if (item.kind == ItemKind::Plane)
        return painter.fillRect(area, colour);
    if (item.kind == ItemKind::Layer) {
        painter.fillRect(area, withAlpha(colour, isDarkTheme() ? 105 : 125));
        painter.setPen(QPen(palette().mid(), 1, Qt::DashLine));
        if (colour.alpha() > 0)
            painter.setPen(QPen(withAlpha(colour, 220), 1));
        painter.drawLines({QLineF(area.topLeft(), area.topRight()), QLineF(area.bottomLeft(), area.bottomRight())});
        return;
    }
    // A half-space fades away from its face.
    const bool isBelow = item.kind == ItemKind::Below;
    const double face = isBelow ? area.top() : area.bottom();
    QLinearGradient fading(0, face, 0, isBelow ? area.bottom() : area.top());
    fading.setColorAt(0, withAlpha(colour, 140));
    fading.setColorAt(1, withAlpha(colour, 0));
    painter.fillRect(area, fading);
    if (material.isMetal())
        painter.fillRect(QRectF(area.left(), face - drawnFoil / 2, area.width(), drawnFoil), colour);
}

void StackupDrawing::paintHeights(QPainter& painter) const {
    const double left = m_section.left();
    const double line = fontMetrics().height();
    painter.setPen(palette().dark().color());
    painter.drawText(QRectF(0, m_section.top(), left - 6, line), Qt::AlignRight,
                     "z (" + qt(std::string(m_sketch.unit.symbol)) + ")");
    for (int face = 1; face + 1 < countOf(m_rows); ++face) {
        painter.drawLine(QLineF(left - 9, m_rows[face], left - 4, m_rows[face]));
        painter.drawText(QRectF(0, m_rows[face] - line / 2, left - 13, line), Qt::AlignRight | Qt::AlignVCenter,
                         m_sketch.lengthText(m_heights[face]));
    }
}

void StackupDrawing::paintCaption(QPainter& painter, const Caption& caption) const {
    const bool isSelected = caption.item == m_selection;
    const QRectF area = areaOf(caption.item);
    const QRectF& box = caption.box;
    painter.setPen(Qt::NoPen);
    painter.setBrush(isSelected ? palette().alternateBase() : palette().midlight());
    if (isSelected || caption.item == m_hovered)
        painter.drawRoundedRect(box.adjusted(0, 1, 0, -1), 5, 5);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(isSelected ? palette().highlight() : palette().placeholderText(), 1));
    painter.drawLine(QLineF(area.right() + 4, area.center().y(), box.left() - 2, box.center().y()));

    QFont bold = font();
    bold.setWeight(QFont::DemiBold);
    QRectF room = box.adjusted(isFull() ? 8 : 3, isFull() ? 4 : 0, -2, 0);
    const auto write = [&](const QString& text, const QFont& own, const QBrush& ink) {
        const QFontMetricsF metrics(own);
        painter.setFont(own);
        painter.setPen(ink.color());
        painter.drawText(room, Qt::AlignLeft | Qt::AlignTop, metrics.elidedText(text, Qt::ElideRight, room.width()));
        room.adjust(isFull() ? 0 : metrics.horizontalAdvance(text) + 6, isFull() ? fontMetrics().height() : 0, 0, 0);
    };
    write(caption.name, isFull() ? bold : font(), palette().text());
    const bool isWrong =
        caption.item.kind == ItemKind::Layer && m_sketch.stackup.layers[caption.item.index].thickness == 0;
    write(caption.values, font(), isWrong ? errorColour() : palette().dark());
}

void StackupDrawing::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const auto paintAll = [&](ItemKind kind) {
        for (const Caption& caption : m_captions)
            if (caption.item.kind == kind)
                paintMedium(painter, caption.item);
    };
    for (const ItemKind kind : {ItemKind::Layer, ItemKind::Below, ItemKind::Above})
        paintAll(kind);
    if (m_selection && m_sketch.has(*m_selection)) {
        const double room = m_selection->kind == ItemKind::Plane ? 3 : 0;
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(palette().highlight(), 2));
        painter.drawRoundedRect(areaOf(*m_selection).adjusted(-1, -room, 1, room), 2, 2);
    }
    paintAll(ItemKind::Plane);
    if (m_mesh)
        paintSideView(
            painter, *m_mesh, m_section, [this](double z) { return rowOf(z); },
            isFull() ? m_sketch.partNames : QStringList());
    if (isFull())
        paintHeights(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Caption& caption : m_captions)
        paintCaption(painter, caption);
}

void StackupDrawing::resizeEvent(QResizeEvent* /*event*/) {
    layOut();
}

void StackupDrawing::mousePressEvent(QMouseEvent* event) {
    if (const std::optional<StackupItem> item = itemAt(event->position()))
        emit picked(*item);
}

void StackupDrawing::mouseMoveEvent(QMouseEvent* event) {
    m_hovered = receivers(SIGNAL(picked(fw::StackupItem))) > 0 ? itemAt(event->position()) : std::nullopt;
    setCursor(m_hovered ? Qt::PointingHandCursor : Qt::ArrowCursor);
    update();
}

void StackupDrawing::leaveEvent(QEvent* /*event*/) {
    m_hovered.reset();
    update();
}

void StackupDrawing::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Up && event->key() != Qt::Key_Down)
        return QWidget::keyPressEvent(event);
    const auto present = std::ranges::find_if(m_captions, [&](const Caption& own) { return own.item == m_selection; });
    const int next = static_cast<int>(present - m_captions.begin()) + (event->key() == Qt::Key_Up ? -1 : 1);
    emit picked(m_captions[std::clamp(next, 0, countOf(m_captions) - 1)].item);
}

} // namespace fw
