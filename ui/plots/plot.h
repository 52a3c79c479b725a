#pragma once

#include "ui/plots/curves.h"

#include <QWidget>

class QCPPainter;
class QCustomPlot;
class QLabel;

namespace fw {

/// Draws a Chart with QCustomPlot. A line above it names the curves and gives their values at the marker, or under the
/// mouse.
class Plot : public QWidget {
    Q_OBJECT

public:
    Plot();

    /// The marker is in hertz or seconds, and does not show on a chart over angle.
    void setChart(Chart chart, std::optional<double> marker);
    void moveMarker(double marker);
    const Chart& chart() const { return m_chart; }

    /// Draws it with its readout, as lines and text, for a file or a page.
    void paintOn(QCPPainter& painter, const QRect& area) const;

signals:
    /// The user clicked or dragged there.
    void picked(double value);

protected:
    void changeEvent(QEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    class RoundPaper;

    void redraw();
    void drawCartesianPaper();
    void keepRound();
    QPointF placeOf(const Curve& curve, qsizetype index) const;
    qsizetype indexAt(const QPointF& pixel) const;
    qsizetype markedIndex() const;
    static qsizetype nearestIndex(const Curve& curve, double x);
    void showValuesAt(qsizetype index);
    void placeMarks(qsizetype index);
    void addCursor(double x);
    QString valueText(const Curve& curve, qsizetype index) const;
    void followMouse(const QMouseEvent* event);

    QLabel* m_readout;
    QLabel* m_note;
    QCustomPlot* m_plot;
    Chart m_chart;
    std::optional<double> m_marker;
    bool m_drawn = false;
};

} // namespace fw
