#pragma once

#include "ui/plots/limits_dialog.h"

#include <QPointer>
#include <QWidget>

class QCPPainter;
class QCustomPlot;
class QLabel;
class QMenu;

namespace fw {

class PlotLegend;

/// Draws a Chart with QCustomPlot. A line above it names the curves and gives their values at the marker, or under the
/// mouse. The wheel zooms it, the middle button or Shift moves it, and a double click shows all of it again.
class Plot : public QWidget {
    Q_OBJECT

public:
    Plot();
    ~Plot() override;

    /// The marker is in hertz or seconds, and does not show on a chart over angle.
    void setChart(Chart chart, std::optional<double> marker);
    void moveMarker(double marker);
    /// Numbered ones, in hertz.
    void setMarkers(std::vector<double> frequencies, std::optional<int> reference);
    const Chart& chart() const { return m_chart; }
    /// What the paper shows.
    AxisLimits limits() const;
    /// Of a point of the paper, in the canvas.
    QPointF pixelOf(const QPointF& point) const;

    /// Draws it with its readout, as lines and text, for a file or a page.
    void paintOn(QCPPainter& painter, const QRect& area) const;

signals:
    /// The user clicked or dragged there.
    void picked(double value);
    void markerMoved(int marker, double frequency);
    /// For the owner's own entries. The frequency is that under the mouse, and the marker may be none.
    void menuOpening(QMenu* menu, double frequency, int marker);

protected:
    void changeEvent(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    class Layer;

    void redraw();
    void drawCartesianPaper();
    void keepRound();
    QPointF placeOf(const Curve& curve, qsizetype index) const;
    qsizetype indexAt(const QPointF& pixel) const;
    qsizetype markedIndex() const;
    void showValuesAt(qsizetype index);
    void placeMarks(qsizetype index);
    void addCursor(double x);
    QPointF pointAt(const QPointF& pixel) const;
    double frequencyAt(const QPointF& pixel) const;
    int markerAt(const QPointF& pixel) const;
    void followMouse(const QMouseEvent& event);
    /// What lies at `from` goes to `to`, and grows round that by a factor for each axis.
    void zoom(const QPointF& from, const QPointF& to, const QPointF& factors);
    void showAll();
    void offerMenu(const QPoint& pixel);

    /// All that is seen, which may be lent to the whole window.
    QWidget* m_sheet;
    QPointer<QWidget> m_filler;
    PlotLegend* m_readout;
    QLabel* m_note;
    QCustomPlot* m_plot;
    Chart m_chart;
    std::optional<double> m_marker;
    bool m_drawn = false;
    std::vector<double> m_markers;
    std::optional<int> m_reference;
    int m_draggedMarker = none;
    QPointF m_lastMouse;
    /// What the user has chosen in place of the chart's own ranges. On polar paper only y counts.
    std::optional<AxisLimits> m_limits;
    /// The polar chart's own range of y, while the user's stands in it.
    std::optional<std::pair<double, double>> m_ownRange;
    /// Of round paper: the point that has moved to its middle, and how much it is enlarged.
    QPointF m_roundShift;
    double m_roundScale = 1;
};

} // namespace fw
