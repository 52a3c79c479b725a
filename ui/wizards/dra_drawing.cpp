#include "ui/wizards/dra_drawing.h"

#include "base/constants.h"
#include "ui/style/layer_colours.h"
#include "ui/wizards/drawing_painter.h"

#include <QPainterPath>

namespace fw {
namespace {

class DraView {
public:
    /// `origin` is where the resonator's axis meets the ground.
    DraView(DrawingPainter& painter, const QPalette& palette, const DraSpecification& specification, const Dra& dra,
            QPointF origin, double scale)
        : m_painter(painter), m_palette(palette), m_shape(specification.shape), m_feed(specification.feed),
          m_hasFilm(specification.airFilm > 0), m_boardPermittivity(specification.boardOrUsual().permittivity),
          m_dra(dra), m_origin(origin), m_scale(scale) {}

    void drawFromAbove() {
        const double a = m_dra.radius;
        if (m_feed == DraFeed::Coplanar) {
            const double half = m_dra.lineWidth / 2 + m_dra.lineGap;
            m_painter.setPen(Qt::NoPen);
            m_painter.setBrush(m_palette.dark());
            drawBox(-1.45 * a, m_dra.stub + m_dra.lineGap, -half, half);
        }
        if (m_feed >= DraFeed::Slot) {
            m_painter.useCopper();
            drawBox(-1.45 * a, m_dra.stub, -m_dra.lineWidth / 2, m_dra.lineWidth / 2);
        }
        QPainterPath outline;
        m_shape == DraShape::Rectangular ? outline.addRect(box(-a, a, -a, a)) : outline.addEllipse(box(-a, a, -a, a));
        outline.addEllipse(m_origin, m_scale * m_dra.hole * a, m_scale * m_dra.hole * a);
        useCeramic(false);
        m_painter.drawPath(outline);
        dimension("2a", -a, 0, a, 0, m_scale * a + 10);
        if (m_feed == DraFeed::Probe) {
            m_painter.useCopper();
            m_painter.drawEllipse(at(m_dra.offset * a, 0), m_scale * m_dra.probeRadius, m_scale * m_dra.probeRadius);
            dimension("offset", 0, 0, m_dra.offset * a, 0, -m_scale * a - 10);
        } else if (m_feed == DraFeed::Strip) {
            m_painter.useCopper();
            drawBox(-a - 3 / m_scale, -a, -m_dra.stripWidth / 2, m_dra.stripWidth / 2);
            dimension("w", -a, -m_dra.stripWidth / 2, -a, m_dra.stripWidth / 2, 14);
        } else {
            dimension("stub", std::min(m_dra.stub, 0.0), 0, std::max(m_dra.stub, 0.0), 0, -m_scale * a - 10);
        }
        if (m_feed < DraFeed::Slot || m_feed == DraFeed::Microstrip)
            return;
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(m_palette.dark());
        for (const double side : {-0.5, 0.5})
            drawBox(-m_dra.slotWidth / 2, m_dra.slotWidth / 2, m_feed == DraFeed::Coplanar ? side * m_dra.lineWidth : 0,
                    side * m_dra.slotLength);
        dimension("Ls", 0, -m_dra.slotLength / 2, 0, m_dra.slotLength / 2, -m_scale * std::max(a, m_dra.stub) - 10);
    }

    void drawFromTheFront() {
        const double a = m_dra.radius;
        const double h = m_shape == DraShape::Hemisphere ? a : m_dra.height;
        useCeramic(false);
        if (m_shape == DraShape::Hemisphere) {
            m_painter.drawChord(box(-a, a, -a, a), 0, 180 * 16);
        } else {
            for (const double side : m_dra.hole > 0 ? std::vector{-1.0, 1.0} : std::vector{1.0})
                drawBox(m_dra.hole > 0 ? side * m_dra.hole * a : -a, side * a, 0, h);
            dimension("h", a, 0, a, h, -12 - m_painter.row());
        }
        if (m_dra.topHeight > 0) {
            useCeramic(true);
            drawBox(-a, a, h, h + m_dra.topHeight);
            dimension("h_top", a, h, a, h + m_dra.topHeight, -12 - m_painter.row());
        }
        const double thin = 3 / m_scale;
        // A film is drawn thicker than it is, by lowering all that lies under it.
        m_origin.ry() += m_hasFilm ? 3 : 0;
        drawGround(thin);
        if (m_feed >= DraFeed::Slot)
            return;
        const bool isProbe = m_feed == DraFeed::Probe;
        const double x = isProbe ? m_dra.offset * a : -a - thin / 2;
        const double half = isProbe ? m_dra.probeRadius : thin / 2;
        const double top =
            m_dra.reach * (isProbe && m_shape == DraShape::Hemisphere ? std::sqrt(a * a - (x + half) * (x + half)) : h);
        if (!isProbe && m_shape == DraShape::Hemisphere) {
            m_painter.setPen(QPen(m_painter.brush(), 3, Qt::SolidLine, Qt::FlatCap));
            m_painter.drawArc(box(x, -x, x, -x), 180 * 16, -qRound(16 * std::asin(m_dra.reach) / degree));
        } else {
            drawBox(x - half, x + half, 0, top);
        }
        dimension("reach", x, 0, x, top, isProbe ? -m_scale * (a - x) - 12 : 14);
    }

private:
    /// With its board and its line, if it has those.
    void drawGround(double thin) {
        const double edge = std::max(1.45 * m_dra.radius, m_feed >= DraFeed::Slot ? m_dra.stub : 0);
        const double under = -m_dra.boardThickness - thin;
        if (m_feed >= DraFeed::Slot) {
            m_painter.setPen(Qt::NoPen);
            m_painter.setBrush(layerColour({.permittivity = m_boardPermittivity}).lighter(115));
            drawBox(-edge, edge, under, -thin);
        }
        m_painter.useCopper();
        const bool isLineOnTop = m_feed == DraFeed::Microstrip;
        const double ground = isLineOnTop ? under : 0;
        const double opening = m_feed >= DraFeed::Slot && !isLineOnTop ? m_dra.slotWidth / 2 : 0;
        for (const double side : {-1.0, 1.0})
            drawBox(side * opening, side * edge, ground - thin, ground);
        if (const double line = isLineOnTop ? 0 : under; m_feed >= DraFeed::Slot && m_feed != DraFeed::Coplanar)
            drawBox(-edge, m_dra.stub, line - thin, line);
    }

    QPointF at(double x, double y) const { return m_origin + m_scale * QPointF(x, -y); }
    QRectF box(double left, double right, double low, double high) const {
        return QRectF(at(left, high), at(right, low)).normalized();
    }
    void drawBox(double left, double right, double low, double high) {
        m_painter.drawRect(box(left, right, low, high));
    }
    void dimension(const char* symbol, double x1, double y1, double x2, double y2, double offset) {
        m_painter.drawDimension(symbol, {at(x1, y1), at(x2, y2)}, offset, m_scale);
    }
    void useCeramic(bool isUpper) {
        m_painter.setPen(QColor(0x3a, 0x8a, 0x96));
        m_painter.setBrush(isUpper ? QColor(0x7f, 0xbf, 0x6a, 130) : QColor(0x58, 0xb7, 0xc4, 130));
    }

    DrawingPainter& m_painter;
    const QPalette& m_palette;
    DraShape m_shape;
    DraFeed m_feed;
    bool m_hasFilm;
    double m_boardPermittivity;
    const Dra& m_dra;
    QPointF m_origin;
    double m_scale;
};

} // namespace

void DraDrawing::showDesign(const DraSpecification& specification, const std::optional<Dra>& dra) {
    m_specification = specification;
    m_dra = dra;
    update();
}

void DraDrawing::paintEvent(QPaintEvent* /*event*/) {
    if (!m_dra)
        return;
    DrawingPainter painter(*this);
    const double a = m_dra->radius;
    const double tall = std::max(m_dra->height + m_dra->topHeight, a) + m_dra->boardThickness;
    const double margin = painter.row() + 16;
    const double scale = std::min((width() / 2.0 - 1.5 * margin) /
                                      std::max(1.3 * a, m_specification.feed >= DraFeed::Slot ? m_dra->stub : 0),
                                  (height() - 4 * margin) / (2 * a + tall));
    const double top = (height() - scale * (2 * a + tall) - 1.5 * margin) / 2;
    DraView(painter, palette(), m_specification, *m_dra, {width() / 2.0, top + scale * a}, scale).drawFromAbove();
    DraView(painter, palette(), m_specification, *m_dra, {width() / 2.0, top + scale * (2 * a + tall) + 1.5 * margin},
            scale)
        .drawFromTheFront();
}

} // namespace fw
