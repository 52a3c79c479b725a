#include "ui/matching/ladder_drawing.h"

#include "base/containers.h"
#include "ui/style/text.h"

#include <QPainter>
#include <QPainterPath>

namespace fw {
namespace {

/// The drawing's own units, which are pixels at the usual size of text.
constexpr double symbolLength = 44;
constexpr double earthLevel = 52;

/// From (0, 0) to (symbolLength, 0), with its leads.
QPainterPath symbolOf(LadderElement::Kind kind) {
    const double half = kind == LadderElement::Kind::Capacitor ? 3 : 14;
    const double first = symbolLength / 2 - half;
    QPainterPath path;
    path.lineTo(first, 0);
    if (kind == LadderElement::Kind::Inductor) {
        for (int turn = 0; turn < 4; ++turn)
            path.arcTo(first + turn * half / 2, -6, half / 2, 12, 180, -180);
    } else if (kind == LadderElement::Kind::Capacitor) {
        for (const double x : {first, first + 2 * half}) {
            path.moveTo(x, -9);
            path.lineTo(x, 9);
        }
    } else {
        path.addRect(first, -7, 2 * half, 14);
    }
    path.moveTo(first + 2 * half, 0);
    path.lineTo(symbolLength, 0);
    return path;
}

void paintEarth(QPainter& painter, double x) {
    painter.drawLine(QLineF(x, symbolLength, x, earthLevel - 4));
    for (int bar = 0; bar < 3; ++bar)
        painter.drawLine(
            QLineF(x - 7 + 2.5 * bar, earthLevel - 4 + 3 * bar, x + 7 - 2.5 * bar, earthLevel - 4 + 3 * bar));
}

void paintSource(QPainter& painter, double x) {
    constexpr double radius = 9;
    const double middle = symbolLength / 2;
    QPainterPath path({x - 5, middle});
    path.cubicTo(x - 1, middle - 10, x + 1, middle + 10, x + 5, middle);
    path.addEllipse({x, middle}, radius, radius);
    painter.drawPath(path);
    painter.drawLines({QLineF(x, 0, x, middle - radius), QLineF(x, middle + radius, x, symbolLength)});
    paintEarth(painter, x);
}

void paintAntenna(QPainter& painter, double x) {
    painter.drawLines({QLineF(x, 0, x, -24), QLineF(x, -12, x - 8, -24), QLineF(x, -12, x + 8, -24)});
}

} // namespace

LadderDrawing::LadderDrawing() {
    setObjectName("ladder");
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void LadderDrawing::showLadder(Ladder ladder) {
    m_ladder = std::move(ladder);
    update();
}

QSize LadderDrawing::sizeHint() const {
    return {280, 7 * fontMetrics().height()};
}

void LadderDrawing::paintEvent(QPaintEvent* /*event*/) {
    constexpr double margin = 14;
    constexpr double top = -34;
    constexpr double bottom = earthLevel + 22;
    constexpr double narrowestSlot = 52;
    constexpr double widestSlot = 80;
    const int count = countOf(m_ladder);
    const double scale = std::min(height() / (bottom - top), width() / (4 * margin + narrowestSlot * count));
    const double slot = std::min((width() / scale - 4 * margin) / std::max(count, 1), widestSlot);
    const double span = 2 * margin + slot * std::max(count, 1);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate((width() - scale * span) / 2, (height() - scale * (bottom + top)) / 2);
    painter.scale(scale, scale);
    QFont small = font();
    small.setPixelSize(12);
    painter.setFont(small);
    const QPen wire(palette().dark().color(), 1.3, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin);
    painter.setPen(wire);
    paintSource(painter, 0);
    paintAntenna(painter, span);
    double reached = 0;
    for (int place = 0; place < count; ++place) {
        const LadderElement& element = m_ladder[count - 1 - place];
        const bool isSeries = element.place == LadderElement::Place::Series;
        const double x = margin + (place + 0.5) * slot;
        painter.setPen(wire);
        painter.drawLine(QLineF(reached, 0, isSeries ? x - symbolLength / 2 : x, 0));
        reached = isSeries ? x + symbolLength / 2 : x;
        if (!isSeries)
            paintEarth(painter, x);
        painter.setPen(QPen(palette().highlight(), 1.6, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        const QTransform placement =
            isSeries ? QTransform().translate(x - symbolLength / 2, 0) : QTransform().translate(x, 0).rotate(90);
        painter.drawPath(placement.map(symbolOf(element.kind)));
        painter.setPen(palette().text().color());
        const QString text = painter.fontMetrics().elidedText(qt(element.text()), Qt::ElideMiddle, qRound(slot));
        painter.drawText(QRectF(x - slot, isSeries ? -28 : earthLevel + 4, 2 * slot, 16), Qt::AlignCenter, text);
    }
    painter.setPen(wire);
    painter.drawLine(QLineF(reached, 0, span, 0));
}

} // namespace fw
