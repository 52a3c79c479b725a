#pragma once

#include "ui/document/focus.h"
#include "ui/plots/curves.h"

#include <QWidget>

class QDoubleSpinBox;
class QLabel;
class QTableWidget;

namespace fw {

/// The table of the markers, with what a chart has at each, and the reference plane of the port in focus.
class MarkerPane : public QWidget {
    Q_OBJECT

public:
    explicit MarkerPane(Focus& focus);

    void setChart(const Chart& chart);

protected:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

private:
    QWidget* makeButtons();
    /// None if no row is selected.
    int selectedMarker() const;
    int port() const;
    void refresh();
    void takeTyped(int marker, const QString& text);

    Focus& m_focus;
    Markers& m_markers;
    Chart m_chart;
    QTableWidget* m_table;
    QLabel* m_planeLabel;
    QDoubleSpinBox* m_plane;
    QAction* m_delta = nullptr;
    /// Each with what it needs.
    std::vector<std::pair<QAction*, std::function<bool()>>> m_actions;
};

/// A marker goes to the chart's minimum: this one, or a new one if that is none.
void markMinimum(Markers& markers, const Chart& chart, int marker);
/// Two new ones, where the chart has a band.
void markBandEdges(Markers& markers, const Chart& chart);

} // namespace fw
