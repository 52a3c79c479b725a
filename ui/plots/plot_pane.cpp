#include "ui/plots/plot_pane.h"

#include "base/containers.h"
#include "ui/plots/plot.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLabel>

namespace fw {
namespace {

ChartChoice networkChoice(const QString& name, NetworkQuantity quantity) {
    return {name,
            [quantity](const Results& results, int excitation, int) {
                return results.excitations[excitation].wave
                           ? std::nullopt
                           : std::optional(Charts::network(results.network, excitation, quantity));
            },
            quantity};
}

ChartChoice cutChoice(const QString& name, Cut cut) {
    return {name, [cut](const Results& results, int excitation, int point) {
                return Charts::polarisedCut(results, excitation, point, cut);
            }};
}

} // namespace

PlotPane* PlotPane::sweepPane(Focus& focus) {
    return new PlotPane("sweepPane", tr("Response"),
                        {networkChoice(tr("S-parameters"), NetworkQuantity::Magnitude),
                         networkChoice(tr("Phase"), NetworkQuantity::Phase),
                         networkChoice(tr("VSWR"), NetworkQuantity::Vswr),
                         networkChoice(tr("Impedance"), NetworkQuantity::Impedance),
                         {tr("Gain"),
                          [](const Results& results, int excitation, int) {
                              return results.excitations[excitation].wave
                                         ? std::nullopt
                                         : std::optional(Charts::gainOverFrequency(results, excitation));
                          }},
                         {tr("Monostatic RCS"),
                          [](const Results& results, int, int point) {
                              return results.monostaticGrid.count() > 0
                                         ? std::optional(Charts::monostatic(results, point))
                                         : std::nullopt;
                          }},
                         {tr("Cross-sections"),
                          [](const Results& results, int excitation, int) {
                              return results.excitations[excitation].wave && results.points() > 1
                                         ? std::optional(Charts::crossSections(results, excitation))
                                         : std::nullopt;
                          }}},
                        focus);
}

PlotPane* PlotPane::smithPane(Focus& focus) {
    return new PlotPane("smithPane", tr("Smith chart"), {networkChoice({}, NetworkQuantity::Smith)}, focus);
}

PlotPane* PlotPane::patternPane(Focus& focus) {
    return new PlotPane("patternPane", tr("Pattern"),
                        {{tr("Principal planes"), Charts::principalCuts},
                         cutChoice("φ = 0°", Cut::PhiZero),
                         cutChoice("φ = 90°", Cut::PhiNinety),
                         cutChoice("θ = 90°", Cut::Horizon)},
                        focus);
}

PlotPane::PlotPane(const char* name, const QString& title, std::vector<ChartChoice> choices, Focus& focus)
    : QDockWidget(title), m_choices(std::move(choices)), m_focus(focus), m_menu(new QComboBox), m_plot(new Plot) {
    setObjectName(name);
    auto* header = new QWidget;
    auto* row = new QHBoxLayout(header);
    row->setContentsMargins(8, 4, 6, 2);
    auto* label = new QLabel(title);
    label->setObjectName("paneTitle");
    label->setMinimumHeight(m_menu->sizeHint().height());
    row->addWidget(label, 1);
    row->addWidget(m_menu);
    m_menu->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_menu->hide();
    for (QWidget* part : {header, static_cast<QWidget*>(m_plot)}) {
        part->setObjectName("card");
        part->setAttribute(Qt::WA_StyledBackground);
    }
    setTitleBarWidget(header);
    setWidget(m_plot);

    connect(&focus, &Focus::resultsChanged, this, [this] { m_listedFor = {}; });
    connect(&focus, &Focus::changed, this, &PlotPane::refresh);
    connect(m_menu, &QComboBox::activated, this, &PlotPane::refresh);
    connect(m_plot, &Plot::frequencyPicked, &focus, &Focus::setFrequency);
}

void PlotPane::listChoices() {
    const QVariant chosen = m_menu->currentData();
    m_menu->clear();
    for (int index = 0; index < countOf(m_choices); ++index)
        if (m_choices[index].make(*m_focus.results(), m_focus.excitation(), m_focus.point()))
            m_menu->addItem(m_choices[index].name, index);
    m_menu->setCurrentIndex(std::max(m_menu->findData(chosen), 0));
    emit usefulChanged(m_menu->count() > 0);
}

void PlotPane::refresh() {
    const Results* results = m_focus.results();
    if (const std::pair subject(results, m_focus.excitation());
        results != nullptr && std::exchange(m_listedFor, subject) != subject)
        listChoices();
    const bool hasChart = results != nullptr && m_menu->count() > 0;
    m_menu->setVisible(hasChart && m_choices.size() > 1);
    if (hasChart)
        m_plot->setChart(m_choices[m_menu->currentData().toInt()]
                             .make(*results, m_focus.excitation(), m_focus.point())
                             .value_or(Chart()),
                         results->frequencies()[m_focus.point()]);
    else
        m_plot->setChart({}, {});
}

void PlotPane::showEstimate(const Network& network) {
    if (const auto quantity = m_choices[m_menu->currentData().toInt()].live; quantity && network.ports() > 0)
        m_plot->setChart(Charts::network(network, 0, *quantity), {});
}

} // namespace fw
