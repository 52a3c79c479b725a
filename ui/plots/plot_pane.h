#pragma once

#include "ui/document/focus.h"
#include "ui/plots/curves.h"

#include <QDockWidget>

class QComboBox;

namespace fw {

class Plot;

/// One entry of a pane's menu.
struct ChartChoice {
    QString name;
    /// Nothing if the results in focus have no such chart.
    std::function<std::optional<Chart>(const Results& results, int excitation, int point)> make;
    /// Set if the chart can follow a sweep as it converges.
    std::optional<NetworkQuantity> live;
};

/// A dock with a plot of the results in focus, and a menu of the charts that they offer.
class PlotPane : public QDockWidget {
    Q_OBJECT

public:
    PlotPane(const char* name, const QString& title, std::vector<ChartChoice> choices, Focus& focus);

    static PlotPane* sweepPane(Focus& focus);
    static PlotPane* smithPane(Focus& focus);
    static PlotPane* patternPane(Focus& focus);

    void showEstimate(const Network& network);
    void refresh();
    const Plot& plot() const { return *m_plot; }

signals:
    /// Whether the results in focus offer any of its charts.
    void usefulChanged(bool useful);

private:
    void listChoices();

    std::vector<ChartChoice> m_choices;
    Focus& m_focus;
    QComboBox* m_menu;
    Plot* m_plot;
    /// The results and excitation that the menu was filled for.
    std::pair<const Results*, int> m_listedFor;
};

} // namespace fw
