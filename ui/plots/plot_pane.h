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
    /// It draws the overlays itself.
    bool holdsOverlays = false;
    /// For a chart that takes too long to make, only to see whether there is one.
    std::function<bool(const Results&, int excitation)> isOffered;
};

/// A dock with a plot of the results in focus, and a menu of the charts that they offer. It hides while there are none.
class PlotPane : public QDockWidget {
    Q_OBJECT

public:
    /// Whether the pane shows while a film is in focus, while none is, or both.
    enum class Shown { InTime, OverFrequency, Always };

    PlotPane(const char* name, const QString& title, Shown shown, std::vector<ChartChoice> choices,
             const Document& document, Focus& focus, std::optional<Diagram::Pane> diagrams = {});

    static PlotPane* waveformPane(const Document& document, Focus& focus);
    static PlotPane* sweepPane(const Document& document, Focus& focus);
    static PlotPane* smithPane(const Document& document, Focus& focus);
    static PlotPane* patternPane(const Document& document, Focus& focus);
    static PlotPane* cutPane(const Document& document, Focus& focus);
    static PlotPane* accuracyPane(const Document& document, Focus& focus);

    /// These take the place of the results until they are dropped, or there are new ones.
    void showEstimate(const Network& network);
    void showSketch(const std::shared_ptr<const Results>& sketch);
    void dropEstimate();
    void refresh();
    void showIfUseful();
    const Plot& plot() const { return *m_plot; }
    /// That of the results in focus, whatever is being solved. It has no curves if the pane has none for them.
    Chart solvedChart() const;

    /// As PNG, PDF or CSV, by the name's ending. Throws Error.
    void exportTo(const QString& file) const;

signals:
    void exportRequested();
    void charted(const fw::Chart& chart);

private:
    /// An exhibit's diagrams are numbered after the pane's own choices.
    ChartChoice choiceAt(int index) const;
    void listChoices();
    Chart makeChart(const Results& results) const;
    /// Beside the curves of a network, or of results that have it.
    void addOverlays(Chart& chart, const Network& network, const Results* results) const;
    void showChart(const Chart& chart, std::optional<double> marker);
    void fillMenu(QMenu& menu, double frequency, int marker);
    /// False if there is none that suits the chosen chart.
    bool drawEstimate();
    /// The other transient studies that have current results.
    std::vector<const Results*> otherFilms() const;

    Shown m_shown;
    std::vector<ChartChoice> m_choices;
    const Document& m_document;
    Focus& m_focus;
    QCheckBox* m_polar;
    QCheckBox* m_allStudies;
    QComboBox* m_menu;
    Plot* m_plot;
    std::optional<Diagram::Pane> m_diagrams;
    std::optional<Network> m_estimate;
    std::shared_ptr<const Results> m_sketch;
    /// The results, the excitation and the film that the menu was filled for.
    std::tuple<const Results*, int, const Transient*> m_listedFor;
};

} // namespace fw
