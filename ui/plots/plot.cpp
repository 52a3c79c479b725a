#include "ui/plots/plot.h"

#include "base/containers.h"
#include "ui/plots/plot_legend.h"
#include "ui/plots/plot_marks.h"
#include "ui/plots/round_grid.h"
#include "ui/plots/window_filler.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <qcustomplot.h>

#include <QLabel>
#include <QMenu>
#include <QTextDocument>
#include <QVBoxLayout>

namespace fw {
namespace {

using Paper = Chart::Paper;

const char* const markerLayer = "overlay";

QString withUnit(const QString& label, const QString& unit) {
    return unit.isEmpty() ? label : label + " (" + unit + ")";
}

/// Ticks at 1, 2 and 5 in a short range, and else at whole decades.
class DecadeTicker : public QCPAxisTicker {
protected:
    QVector<double> createTickVector(double /*step*/, const QCPRange& range) override {
        QVector<double> ticks;
        for (auto power = std::lround(std::floor(std::log10(range.lower))); std::pow(10, power) <= 1.001 * range.upper;
             ++power)
            for (const double digit : {1.0, 2.0, 5.0})
                if (digit == 1 || range.upper < 150 * range.lower)
                    ticks.append(digit * std::pow(10, power));
        return ticks;
    }
};

void setScale(QCPAxis& axis, bool isLogarithmic) {
    axis.setScaleType(isLogarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    axis.setTicker(QSharedPointer<QCPAxisTicker>(isLogarithmic ? new DecadeTicker : new QCPAxisTicker));
}

/// Qt fills a long winding line much more slowly than its pieces.
class PiecewiseCurve : public QCPCurve {
public:
    using QCPCurve::QCPCurve;

protected:
    void drawCurveLine(QCPPainter* painter, const QVector<QPointF>& points) const override {
        constexpr qsizetype piece = 12;
        applyDefaultAntialiasingHint(painter);
        QPen pen = painter->pen();
        double drawn = 0;
        for (qsizetype first = 0; first + 1 < points.size(); first += piece) {
            const QVector<QPointF> own = points.mid(first, piece + 1);
            if (pen.style() != Qt::SolidLine) {
                pen.setDashOffset(drawn / pen.widthF());
                painter->setPen(pen);
            }
            drawPolyline(painter, own);
            for (qsizetype i = 1; i < own.size(); ++i)
                drawn += std::fmax(QLineF(own[i - 1], own[i]).length(), 0);
        }
    }
};

/// QCustomPlot draws within every resize, and panes that come or go cause several in a row.
class Canvas : public QCustomPlot {
protected:
    void resizeEvent(QResizeEvent* /*event*/) override {
        setViewport(rect());
        replot(rpQueuedReplot);
    }
    void showEvent(QShowEvent* /*event*/) override { replot(rpQueuedReplot); }
};

} // namespace

/// What is painted with the curves: under them the grid of a polar or Smith chart and the limits, or else the markers
/// over them.
class Plot::Layer : public QCPLayerable {
public:
    Layer(const Plot& plot, bool isOver)
        : QCPLayerable(plot.m_plot, isOver ? markerLayer : "grid"), m_plot(plot), m_isOver(isOver) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(true); }
    QRect clipRect() const override {
        return m_plot.m_chart.paper == Paper::Cartesian ? mParentPlot->axisRect()->rect() : mParentPlot->viewport();
    }

    void draw(QCPPainter* painter) override {
        const Chart& chart = m_plot.m_chart;
        const ToPixels toPixels = [this](const QPointF& point) { return m_plot.pixelOf(point); };
        painter->setFont(mParentPlot->xAxis->tickLabelFont());
        if (m_isOver) {
            paintPath(*painter, chart, toPixels, m_plot.palette());
            return paintMarkers(*painter, chart, toPixels, m_plot.palette(), m_plot.m_markers, m_plot.m_reference);
        }
        if (chart.paper == Paper::Cartesian) {
            paintShade(*painter, chart, toPixels);
            return paintLimits(*painter, chart, toPixels);
        }
        const QPointF origin = toPixels({});
        const double radius = toPixels({1, 0}).x() - origin.x();
        const QTransform round(radius, 0, 0, -radius, origin.x(), origin.y());
        if (chart.paper == Paper::Smith)
            paintSmithGrid(*painter, round, m_plot.palette());
        else
            paintPolarGrid(*painter, round, m_plot.palette(), chart);
    }

private:
    const Plot& m_plot;
    bool m_isOver;
};

Plot::Plot() : m_sheet(new QWidget), m_readout(new PlotLegend), m_note(new QLabel), m_plot(new Canvas) {
    m_note->setObjectName("note");
    m_note->setTextFormat(Qt::PlainText);
    m_note->setContentsMargins(m_readout->contentsMargins());
    m_note->setWordWrap(true);
    m_note->setSizePolicy(m_readout->sizePolicy());
    m_plot->setObjectName("canvas");
    // Else each plot would put the whole window on the screen by itself.
    m_plot->setPlottingHint(QCP::phImmediateRefresh, false);
    m_plot->setMinimumSize(180, 130);
    m_plot->setLocale(QLocale::c());
    m_plot->axisRect()->setMinimumMargins({2, 10, 12, 2});
    (new QVBoxLayout(this))->setContentsMargins({});
    this->layout()->addWidget(m_sheet);
    auto* layout = new QVBoxLayout(m_sheet);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_readout);
    layout->addWidget(m_plot, 1);
    layout->addWidget(m_note);
    for (const bool isOver : {false, true})
        new Layer(*this, isOver); // NOLINT(bugprone-unused-raii): the plot owns it.
    connect(m_plot, &QCustomPlot::afterLayout, this, &Plot::keepRound);
    connect(m_plot, &QCustomPlot::afterReplot, this, [this] { m_drawn = true; });
    m_plot->installEventFilter(this);
    redraw();
}

Plot::~Plot() {
    delete m_filler;
}

void Plot::setChart(Chart chart, std::optional<double> marker) {
    const auto subjectOf = [](const Chart& own) {
        return std::tie(own.paper, own.xLabel, own.xUnit, own.yLabel, own.yUnit);
    };
    const bool isInSight =
        !chart.curves.empty() &&
        (!m_limits || chart.paper != Paper::Cartesian ||
         (chart.curves[0].x.front() < (*m_limits)[0].second && chart.curves[0].x.back() > (*m_limits)[0].first));
    const bool keepsZoom = isInSight && subjectOf(chart) == subjectOf(m_chart);
    m_chart = std::move(chart);
    m_ownRange.reset();
    m_marker = marker;
    if (m_chart.curves.empty())
        delete m_filler;
    keepsZoom ? redraw() : showAll();
}

void Plot::showAll() {
    m_limits.reset();
    m_roundShift = {};
    m_roundScale = 1;
    if (m_ownRange)
        m_chart.yRange = std::exchange(m_ownRange, {});
    redraw();
}

void Plot::moveMarker(double marker) {
    m_marker = marker;
    if (!m_sheet->isVisible())
        return;
    placeMarks(markedIndex());
    // The curves stay as they are drawn. A layer has a buffer of its own only once the whole plot has been drawn.
    m_drawn ? m_plot->layer(markerLayer)->replot() : m_plot->replot();
}

void Plot::setMarkers(std::vector<double> frequencies, std::optional<int> reference) {
    m_markers = std::move(frequencies);
    m_reference = reference;
    showValuesAt(markedIndex());
}

AxisLimits Plot::limits() const {
    const auto endsOf = [](const QCPAxis* axis) { return std::pair(axis->range().lower, axis->range().upper); };
    return {endsOf(m_plot->xAxis),
            m_chart.paper == Paper::Polar ? m_chart.yRange.value_or(std::pair(0, 1)) : endsOf(m_plot->yAxis)};
}

QPointF Plot::pixelOf(const QPointF& point) const {
    return {m_plot->xAxis->coordToPixel(point.x()), m_plot->yAxis->coordToPixel(point.y())};
}

QPointF Plot::pointAt(const QPointF& pixel) const {
    return {m_plot->xAxis->pixelToCoord(pixel.x()), m_plot->yAxis->pixelToCoord(pixel.y())};
}

QPointF Plot::placeOf(const Curve& curve, qsizetype index) const {
    return paperPoint(m_chart, curve.x[index], {curve.y[index], curve.imaginary.value(index)});
}

void Plot::redraw() {
    if (m_limits && m_chart.paper == Paper::Polar) {
        m_ownRange = m_ownRange ? m_ownRange : m_chart.yRange;
        m_chart.yRange = (*m_limits)[1];
    }
    m_readout->setMinimumHeight(0);
    m_plot->clearPlottables();
    m_plot->clearItems();
    m_plot->setBackground(palette().base());
    m_note->setText(m_chart.note);
    m_note->setVisible(!m_chart.note.isEmpty());
    QFont small = copyable(font());
    small.setPointSizeF(font().pointSizeF() * 0.9);
    for (QCPAxis* axis : {m_plot->xAxis, m_plot->yAxis}) {
        axis->setVisible(m_chart.paper == Paper::Cartesian && !m_chart.curves.empty());
        axis->setTickLabelFont(small);
        axis->setLabelFont(small);
        setScale(*axis, m_chart.isLogarithmic[axis == m_plot->xAxis ? 0 : 1]);
    }
    for (const Curve& curve : m_chart.curves) {
        auto* line = new PiecewiseCurve(m_plot->xAxis, m_plot->yAxis);
        // Round caps and joins would double the time to draw.
        line->setPen(
            QPen(seriesColour(curve.series), 1.8 * strokeScale(), penStyleOf(curve), Qt::FlatCap, Qt::BevelJoin));
        if (curve.x.size() == 1 || curve.dotted) {
            line->setScatterStyle({QCPScatterStyle::ssDisc, curve.dotted ? 2.0 : 6.0});
            line->setLineStyle(QCPCurve::lsNone);
        } else if (m_chart.isLogarithmic[0] && curve.x.size() < 30) {
            line->setScatterStyle({QCPScatterStyle::ssDisc, 3});
        }
        for (qsizetype i = 0; i < curve.x.size(); ++i)
            line->addData(placeOf(curve, i).x(), placeOf(curve, i).y());
    }
    if (m_plot->xAxis->visible())
        drawCartesianPaper();
    showValuesAt(markedIndex());
}

void Plot::drawCartesianPaper() {
    m_plot->xAxis->setLabel(withUnit(m_chart.xLabel, m_chart.xUnit));
    m_plot->yAxis->setLabel(withUnit(m_chart.yLabel, m_chart.yUnit));
    const QList<double>& x = m_chart.curves[0].x;
    const double spare = x.size() == 1 ? 0.1 * std::abs(x.front()) : 0;
    m_plot->xAxis->setRange(x.front() - spare, x.back() + spare);
    if (!m_chart.xColumn.isEmpty())
        m_plot->xAxis->rescale();
    if (m_chart.isLogarithmic[0])
        m_plot->xAxis->scaleRange(1.06);
    if (m_chart.yRange) {
        m_plot->yAxis->setRange(m_chart.yRange->first, m_chart.yRange->second);
    } else {
        m_plot->yAxis->rescale();
        m_plot->yAxis->scaleRange(1.1);
    }
    if (m_limits) {
        m_plot->xAxis->setRange((*m_limits)[0].first, (*m_limits)[0].second);
        m_plot->yAxis->setRange((*m_limits)[1].first, (*m_limits)[1].second);
    }
    for (QCPAxis* axis : {m_plot->xAxis, m_plot->yAxis}) {
        axis->setBasePen(palette().placeholderText().color());
        axis->setTickPen(Qt::NoPen);
        axis->setSubTicks(false);
        axis->setTickLabelColor(palette().dark().color());
        axis->setLabelColor(palette().dark().color());
        axis->setLabelPadding(2);
        axis->grid()->setPen(palette().midlight().color());
        axis->grid()->setZeroLinePen(palette().mid().color());
    }
    QColor shade = palette().highlight().color();
    shade.setAlpha(26);
    for (const auto& [low, high] : m_chart.bands) {
        auto* band = new QCPItemRect(m_plot);
        band->setLayer("grid");
        band->setPen(Qt::NoPen);
        band->setBrush(shade);
        band->topLeft->setCoords(low, m_plot->yAxis->range().upper);
        band->bottomRight->setCoords(high, m_plot->yAxis->range().lower);
    }
    const auto addRule = [&](const QPointF& from, const QPointF& to) {
        auto* rule = new QCPItemStraightLine(m_plot);
        rule->setLayer("grid");
        rule->setPen(QPen(palette().placeholderText().color(), 1, Qt::DashLine));
        rule->point1->setCoords(from);
        rule->point2->setCoords(to);
    };
    if (m_chart.threshold)
        addRule({0, *m_chart.threshold}, {1, *m_chart.threshold});
    for (const double mark : m_chart.marks) {
        const double wrapped = m_chart.xUnit != "°" ? mark : mark - 360 * std::floor((mark - x.front()) / 360);
        addRule({wrapped, m_plot->yAxis->range().lower}, {wrapped, m_plot->yAxis->range().upper});
    }
}

/// Gives both axes one scale, with room for the labels round the circle.
void Plot::keepRound() {
    if (m_chart.paper == Paper::Cartesian)
        return;
    const QSizeF area = m_plot->axisRect()->size();
    const double radius =
        m_roundScale * std::max(10.0, std::min(area.width() / 2 - 32, (area.height() - (m_chart.upperHalf ? 42 : 36)) /
                                                                          (m_chart.upperHalf ? 1 : 2)));
    m_plot->xAxis->setRange(m_roundShift.x(), area.width() / radius, Qt::AlignCenter);
    m_plot->yAxis->setRange((m_chart.upperHalf ? 0.5 : 0) + m_roundShift.y(), area.height() / radius, Qt::AlignCenter);
}

qsizetype Plot::markedIndex() const {
    if (m_chart.curves.empty() || !m_marker || m_chart.unitSize == 0)
        return none;
    const Curve& curve = m_chart.curves[0];
    const double x = *m_marker / m_chart.unitSize;
    return curve.at(x) ? std::ranges::min_element(curve.x, {}, [&](double value) { return std::abs(value - x); }) -
                             curve.x.begin()
                       : none;
}

void Plot::paintOn(QCPPainter& painter, const QRect& area) const {
    QTextDocument caption;
    caption.setDefaultFont(copyable(font()));
    caption.setHtml("<span style='color:" + palette().text().color().name() + "'>" + m_readout->wholeText() + "<br>" +
                    m_chart.note.toHtmlEscaped() + "</span>");
    caption.setTextWidth(area.width());
    const int height = static_cast<int>(caption.size().height());
    painter.save();
    painter.fillRect(area, palette().base());
    painter.translate(area.topLeft());
    caption.drawContents(&painter);
    painter.translate(0, height);
    m_plot->toPainter(&painter, area.width(), area.height() - height);
    painter.restore();
}

qsizetype Plot::indexAt(const QPointF& pixel) const {
    const QPointF place = pointAt(pixel);
    const Curve& curve = m_chart.curves[0];
    const auto distance = [&](qsizetype i) {
        if (m_chart.paper == Paper::Polar)
            return std::abs(std::remainder(curve.x[i] - std::atan2(place.x(), place.y()) / degree, 360));
        return m_chart.paper == Paper::Smith ? QLineF(place, placeOf(curve, i)).length()
                                             : std::abs(curve.x[i] - place.x());
    };
    qsizetype nearest = 0;
    for (qsizetype i = 1; i < curve.x.size(); ++i)
        nearest = distance(i) < distance(nearest) ? i : nearest;
    return nearest;
}

void Plot::showValuesAt(qsizetype index) {
    placeMarks(index);
    if (m_sheet->isVisible())
        m_plot->replot(QCustomPlot::rpQueuedReplot);
}

void Plot::placeMarks(qsizetype index) {
    for (int item = m_plot->itemCount() - 1; item >= 0; --item)
        if (m_plot->item(item)->layer()->name() == markerLayer)
            m_plot->removeItem(item);
    if (m_chart.overTime && m_marker)
        addCursor(*m_marker / m_chart.unitSize);
    const std::optional<double> x = index != none ? std::optional(m_chart.curves[0].x[index]) : std::nullopt;
    m_readout->showCurves(m_chart, x);
    for (const Curve& curve : m_chart.curves) {
        const std::optional<Complex> value = x ? curve.at(*x) : std::nullopt;
        if (!value)
            continue;
        auto* dot = new QCPItemTracer(m_plot);
        dot->setLayer(markerLayer);
        dot->setStyle(QCPItemTracer::tsCircle);
        dot->setSize(9 * std::sqrt(strokeScale()));
        dot->setPen(QPen(palette().base(), 1.5));
        dot->setBrush(seriesColour(curve.series));
        dot->position->setCoords(paperPoint(m_chart, *x, *value));
    }
    // While a film plays, the plot must not jump with the length of the readout.
    if (m_chart.overTime && m_sheet->isVisible())
        m_readout->setMinimumHeight(std::max(m_readout->minimumHeight(), m_readout->heightForWidth(m_sheet->width())));
}

void Plot::addCursor(double x) {
    auto* cursor = new QCPItemStraightLine(m_plot);
    cursor->setLayer(markerLayer);
    cursor->setPen(QPen(palette().highlight(), 1));
    cursor->point1->setCoords(x, 0);
    cursor->point2->setCoords(x, 1);
}

double Plot::frequencyAt(const QPointF& pixel) const {
    const QList<double>& x = m_chart.curves[0].x;
    return m_chart.unitSize * (m_chart.paper == Paper::Cartesian ? std::clamp(pointAt(pixel).x(), x.front(), x.back())
                                                                 : x[indexAt(pixel)]);
}

int Plot::markerAt(const QPointF& pixel) const {
    constexpr double reachInPixels = 13;
    for (int marker = countOf(m_markers) - 1; marker >= 0; --marker)
        if (const std::optional<QPointF> point = markerPoint(m_chart, m_markers[marker]);
            point && QLineF(pixelOf(*point), pixel).length() < reachInPixels)
            return marker;
    return none;
}

void Plot::followMouse(const QMouseEvent& event) {
    const QPointF pixel = event.position();
    const QPointF last = std::exchange(m_lastMouse, pixel);
    const bool isPress = event.type() == QEvent::MouseButtonPress;
    const bool isLeftDown = event.buttons().testFlag(Qt::LeftButton);
    if (isPress)
        m_draggedMarker = markerAt(pixel);
    if (event.buttons().testFlag(Qt::MiddleButton) || (isLeftDown && event.modifiers().testFlag(Qt::ShiftModifier)))
        return isPress ? void() : zoom(last, pixel, {1, 1});
    if (isLeftDown && m_draggedMarker != none && m_draggedMarker < countOf(m_markers))
        return isPress ? void() : emit markerMoved(m_draggedMarker, frequencyAt(pixel));
    if (isLeftDown && m_chart.unitSize != 0)
        emit picked(m_chart.curves[0].x[indexAt(pixel)] * m_chart.unitSize);
    else
        showValuesAt(indexAt(pixel));
}

void Plot::zoom(const QPointF& from, const QPointF& to, const QPointF& factors) {
    const QRectF area = m_plot->axisRect()->rect();
    const auto source = [&](const QPointF& pixel) {
        return pointAt(from + QPointF((pixel - to).x() / factors.x(), (pixel - to).y() / factors.y()));
    };
    if (m_chart.paper == Paper::Cartesian) {
        const QPointF low = source(pixelOf({limits()[0].first, limits()[1].first}));
        const QPointF high = source(pixelOf({limits()[0].second, limits()[1].second}));
        if (QCPRange::validRange(low.x(), high.x()) && QCPRange::validRange(low.y(), high.y()))
            m_limits = {{{low.x(), high.x()}, {low.y(), high.y()}}};
    } else if (constexpr double mostScale = 100;
               m_roundScale * factors.x() > 0.5 && m_roundScale * factors.x() < mostScale) {
        m_roundShift += source(area.center()) - pointAt(area.center());
        m_roundScale *= factors.x();
        keepRound();
    }
    redraw();
}

void Plot::offerMenu(const QPoint& pixel) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    emit menuOpening(menu, frequencyAt(pixel), markerAt(pixel));
    menu->addSeparator();
    if (m_chart.paper != Paper::Smith) {
        menu->addAction(tr("Axis Limits…"), this,
                        [this] {
                            if (const std::optional<AxisLimits> chosen = askForLimits(m_chart, limits(), this)) {
                                m_limits = chosen;
                                redraw();
                            }
                        })
            ->setObjectName("axisLimits");
    }
    menu->addAction(tr("Show All"), this, &Plot::showAll)->setObjectName("showAll");
    QAction* fill = menu->addAction(tr("Fill the Window"), this, [this] {
        if (m_filler)
            m_filler->deleteLater();
        else
            m_filler = new WindowFiller(*m_sheet);
    });
    fill->setObjectName("fillWindow");
    fill->setCheckable(true);
    fill->setChecked(m_filler != nullptr);
    menu->popup(m_plot->mapToGlobal(pixel));
}

bool Plot::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (m_chart.curves.empty())
        return false;
    if (event->type() == QEvent::MouseMove || event->type() == QEvent::MouseButtonPress) {
        followMouse(*static_cast<QMouseEvent*>(event));
    } else if (event->type() == QEvent::MouseButtonDblClick) {
        showAll();
    } else if (event->type() == QEvent::Wheel) {
        const auto& wheel = *static_cast<QWheelEvent*>(event);
        const double factor = std::pow(1.25, wheel.angleDelta().y() / 120.0);
        const auto unless = [&](Qt::KeyboardModifier key) {
            return m_chart.paper == Paper::Cartesian && wheel.modifiers().testFlag(key) ? 1 : factor;
        };
        zoom(wheel.position(), wheel.position(), {unless(Qt::ShiftModifier), unless(Qt::ControlModifier)});
    } else if (event->type() == QEvent::ContextMenu) {
        offerMenu(static_cast<QContextMenuEvent*>(event)->pos());
    } else {
        if (event->type() == QEvent::Leave)
            showValuesAt(markedIndex());
        return false;
    }
    return true;
}

void Plot::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)
        redraw();
    QWidget::changeEvent(event);
}

} // namespace fw
