#pragma once

#include "ui/document/focus.h"
#include "ui/plots/curves.h"

#include <QDockWidget>

class QCheckBox;
class QComboBox;

namespace fw {

class Plot;

/// One entry of a pane's menu.
struct ChartChoice {
    QString name;
    /// Nothing if the results in focus have no such chart.
    std::function<std::optional<Chart>(const Results& results, int excitation, int point)> make;
    /// Set if S-parameters alone make the chart: those of a sweep as it converges, or of a file.
    std::optional<NetworkQuantity> ofNetwork;
};

/// A dock with a plot of the results in focus, and a menu of the charts that they offer. It hides while there are none.
class PlotPane : public QDockWidget {
    Q_OBJECT

public:
    PlotPane(const char* name, const QString& title, std::vector<ChartChoice> choices, const Document& document,
             Focus& focus);

    static PlotPane* sweepPane(const Document& document, Focus& focus);
    static PlotPane* smithPane(const Document& document, Focus& focus);
    static PlotPane* patternPane(const Document& document, Focus& focus);

    void showEstimate(const Network& network);
    void refresh();
    void showIfUseful();
    const Plot& plot() const { return *m_plot; }

    /// As PNG, PDF or CSV, by the name's ending. Throws Error.
    void exportTo(const QString& file) const;

signals:
    void exportRequested();

private:
    void listChoices();
    Chart makeChart() const;

    std::vector<ChartChoice> m_choices;
    const Document& m_document;
    Focus& m_focus;
    QCheckBox* m_polar;
    QComboBox* m_menu;
    Plot* m_plot;
    /// The results and excitation that the menu was filled for.
    std::pair<const Results*, int> m_listedFor;
};

} // namespace fw
