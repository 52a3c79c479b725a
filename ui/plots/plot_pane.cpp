#include "ui/plots/plot_pane.h"

#include "base/containers.h"
#include "base/files.h"
#include "ui/document/spread_band.h"
#include "ui/plots/marker_pane.h"
#include "ui/plots/matched_curves.h"
#include "ui/plots/mode_charts.h"
#include "ui/plots/picture_files.h"
#include "ui/plots/plot.h"
#include "ui/plots/waveform_charts.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLayout>
#include <QMenu>
#include <QTimer>
#include <nlohmann/json.hpp>

namespace fw {
namespace {

using Made = std::optional<Chart>;

bool isFed(const ExcitationResults& own) {
    return own.kind == ExcitationKind::Port || own.kind == ExcitationKind::Mix;
}

/// A mix shows its first port's.
int portOf(const Results& results, int excitation) {
    return results.excitations[excitation].kind == ExcitationKind::Mix ? 0 : excitation;
}

ChartChoice networkChoice(const QString& name, NetworkQuantity quantity, const Markers& markers) {
    return {
        name,
        [quantity, &markers](const Results& results, int excitation, int) -> Made {
            if (!isFed(results.excitations[excitation]))
                return std::nullopt;
            const Network network = markers.extended(results.network);
            Chart chart = Charts::network(network, portOf(results, excitation), quantity);
            // And the other ports' matches.
            for (int port = 1; excitation >= network.ports() && port < network.ports() &&
                               (quantity == NetworkQuantity::Magnitude || quantity == NetworkQuantity::Smith);
                 ++port) {
                chart.curves.push_back(
                    Charts::network(network, port, quantity).curves.at(quantity == NetworkQuantity::Smith ? 0 : port));
                chart.curves.back().series = countOf(chart.curves) - 1;
            }
            return chart;
        },
        quantity};
}

ChartChoice antennaChoice(const QString& name, Chart (*make)(const Results&, int)) {
    return {name, [make](const Results& results, int excitation, int) {
                return isFed(results.excitations[excitation]) && results.excitations[excitation].radiates()
                           ? Made(make(results, excitation))
                           : std::nullopt;
            }};
}

ChartChoice activeChoice(const QString& name, NetworkQuantity quantity) {
    return {name, [quantity](const Results& results, int excitation, int) {
                return results.excitations[excitation].kind == ExcitationKind::Mix
                           ? Made(Charts::activePorts(results, excitation, quantity))
                           : std::nullopt;
            }};
}

ChartChoice patternChoice(const QString& name, const std::function<Chart(const Results&, int, int)>& make) {
    return {name, [make](const Results& results, int excitation, int point) {
                return results.isBlank() || !results.excitations[excitation].radiates()
                           ? std::nullopt
                           : Made(make(results, excitation, point));
            }};
}

ChartChoice cutChoice(const QString& name, Cut cut) {
    return patternChoice(name, [cut](const Results& results, int excitation, int point) {
        return Charts::polarisedCut(results, excitation, point, cut);
    });
}

ChartChoice modalChoice(const QString& name, ModalQuantity quantity) {
    return {name,
            [quantity](const Results& results, int, int) { return ModeCharts::characteristic(results, quantity); }};
}

/// The first colour stays the present design's.
int seriesOfOverlay(int index) {
    constexpr int otherColours = 8;
    return 1 + index % otherColours;
}

/// To a chart of a port's reflection, in decibels or as a VSWR.
void addSpread(Chart& chart, const SpreadBand& spread, int port, NetworkQuantity quantity) {
    if (!spread.ports.contains(port) || (quantity != NetworkQuantity::Magnitude && quantity != NetworkQuantity::Vswr))
        return;
    const auto pointOf = [&](double frequency, double level) {
        const double reflection = std::min(std::pow(10, level / 20), 0.999);
        return QPointF(frequency / chart.unitSize,
                       quantity == NetworkQuantity::Vswr ? (1 + reflection) / (1 - reflection) : level);
    };
    const std::vector<SpreadBand::Point>& points = spread.ports.at(port);
    for (const SpreadBand::Point& own : points)
        chart.shade << pointOf(own.frequency, own.low);
    for (auto own = points.rbegin(); own != points.rend(); ++own)
        chart.shade << pointOf(own->frequency, own->high);
    chart.bands.clear();
    chart.note = spread.note;
}

/// From a parameter sweep's overlays.
Made modeChartOf(const Results& results, const Document& document) {
    std::vector<const Results*> runs{&results};
    for (const Overlay& overlay : document.store().overlays)
        if (overlay.results)
            runs.push_back(overlay.results.get());
    std::vector<std::string> plainVariables;
    const Json variables = document.json().value("variables", Json::object());
    for (const auto& entry : variables.items())
        if (entry.value().is_number())
            plainVariables.push_back(entry.key());
    return ModeCharts::overVariable(runs, plainVariables);
}

} // namespace

PlotPane* PlotPane::waveformPane(const Document& document, Focus& focus) {
    const auto plain = [](const QString& name, WaveformCharts::Made (*make)(const Results&, int)) {
        return ChartChoice{name,
                           [make](const Results& results, int excitation, int) { return make(results, excitation); }};
    };
    const auto atSpot = [&focus](const QString& symbol, bool magnetic) {
        return ChartChoice{
            tr("%1 at the clicked point").arg(symbol), [&focus, magnetic](const Results& results, int excitation, int) {
                const std::optional<Vec3>& spot = focus.spot();
                return spot ? WaveformCharts::currentsAt(results, excitation, *spot, magnetic) : std::nullopt;
            }};
    };
    const auto atProbes = [](const QString& symbol, ProbeQuantity quantity) {
        return ChartChoice{tr("%1 at the probes").arg(symbol), [quantity](const Results& results, int excitation, int) {
                               return WaveformCharts::probes(results, excitation, quantity);
                           }};
    };
    auto* pane = new PlotPane(
        "waveformPane", tr("Waveforms"), Shown::InTime,
        {atSpot("J", false), atSpot("M", true), plain(tr("Port waves"), WaveformCharts::portWaves),
         plain(tr("Far field"), WaveformCharts::farField), plain(tr("Port voltages"), WaveformCharts::portVoltages),
         plain(tr("Port currents"), WaveformCharts::portCurrents), plain(tr("TDR"), WaveformCharts::reflectometry),
         atProbes("E", ProbeQuantity::E), atProbes("H", ProbeQuantity::H), atProbes("J", ProbeQuantity::J),
         atProbes("M", ProbeQuantity::M), plain(tr("Pulse"), WaveformCharts::pulse)},
        document, focus);
    connect(&focus, &Focus::timeChanged, pane, [pane] { pane->m_plot->moveMarker(pane->m_focus.time()); });
    // A click on the body asks for its current, which is the first choice.
    connect(&focus, &Focus::spotChanged, pane, [pane] {
        if (pane->m_focus.spot() && pane->m_menu->currentData().toInt() > 1)
            pane->m_menu->clear();
        pane->m_listedFor = {};
    });
    return pane;
}

PlotPane* PlotPane::sweepPane(const Document& document, Focus& focus) {
    return new PlotPane(
        "sweepPane", tr("Response"), Shown::Always,
        {networkChoice(tr("S-parameters"), NetworkQuantity::Magnitude, focus.markers()),
         networkChoice(tr("Phase"), NetworkQuantity::Phase, focus.markers()),
         networkChoice(tr("VSWR"), NetworkQuantity::Vswr, focus.markers()),
         networkChoice(tr("Impedance"), NetworkQuantity::Impedance, focus.markers()),
         networkChoice(tr("Group delay"), NetworkQuantity::GroupDelay, focus.markers()),
         antennaChoice(tr("Gain"), Charts::gainOverFrequency),
         antennaChoice(tr("Efficiency"), Charts::efficiency),
         antennaChoice(tr("Axial ratio"), Charts::axialRatio),
         activeChoice(tr("Active reflection"), NetworkQuantity::Magnitude),
         activeChoice(tr("Active impedance"), NetworkQuantity::Impedance),
         {.name = tr("Envelope correlation"),
          .make = [](const Results& results, int port, int) { return Made(Charts::correlation(results, port)); },
          .isOffered =
              [](const Results& results, int port) {
                  return results.network.ports() > 1 && port < results.network.ports() &&
                         results.excitations[port].radiates();
              }},
         {tr("Mode chart"),
          [&document](const Results& results, int, int) { return modeChartOf(results, document); },
          {},
          true},
         {tr("Resonances"), [](const Results& results, int, int) { return ModeCharts::resonances(results); }},
         modalChoice(tr("Modal significance"), ModalQuantity::Significance),
         modalChoice(tr("Characteristic angle"), ModalQuantity::Angle),
         modalChoice(tr("Eigenvalues"), ModalQuantity::Eigenvalue),
         modalChoice(tr("Modal conductance"), ModalQuantity::Conductance),
         {tr("Monostatic RCS"),
          [](const Results& results, int, int point) {
              return results.monostaticGrid.count() > 0 ? std::optional(Charts::monostatic(results, point))
                                                        : std::nullopt;
          }},
         {tr("Cross-sections"),
          [](const Results& results, int excitation, int) {
              return results.excitations[excitation].wave && results.points() > 1
                         ? std::optional(Charts::crossSections(results, excitation))
                         : std::nullopt;
          }}},
        document, focus, Diagram::Pane::Response);
}

PlotPane* PlotPane::smithPane(const Document& document, Focus& focus) {
    return new PlotPane("smithPane", tr("Smith chart"), Shown::OverFrequency,
                        {networkChoice({}, NetworkQuantity::Smith, focus.markers())}, document, focus);
}

PlotPane* PlotPane::patternPane(const Document& document, Focus& focus) {
    return new PlotPane("patternPane", tr("Pattern"), Shown::OverFrequency,
                        {patternChoice("φ = 0°, 90°", Charts::principalCuts), cutChoice("φ = 0°", Cut::PhiZero),
                         cutChoice("φ = 90°", Cut::PhiNinety), cutChoice("θ = 90°", Cut::Horizon),
                         patternChoice(tr("Circular"), Charts::circularCut),
                         patternChoice(tr("Axial ratio"), Charts::axialRatioCuts)},
                        document, focus, Diagram::Pane::Pattern);
}

PlotPane* PlotPane::cutPane(const Document& document, Focus& focus) {
    const auto choice = [](const QString& name, bool magnetic) {
        return ChartChoice{name, [magnetic](const Results& results, int excitation, int point) {
                               return Charts::fieldCut(results, excitation, point, magnetic);
                           }};
    };
    return new PlotPane("cutPane", tr("Field cut"), Shown::OverFrequency, {choice("E", false), choice("H", true)},
                        document, focus, Diagram::Pane::Cut);
}

PlotPane* PlotPane::accuracyPane(const Document& document, Focus& focus) {
    return new PlotPane("accuracyPane", tr("Accuracy"), Shown::OverFrequency, {}, document, focus,
                        Diagram::Pane::Accuracy);
}

PlotPane::PlotPane(const char* name, const QString& title, Shown shown, std::vector<ChartChoice> choices,
                   const Document& document, Focus& focus, std::optional<Diagram::Pane> diagrams)
    : QDockWidget(title), m_shown(shown), m_choices(std::move(choices)), m_document(document), m_focus(focus),
      m_polar(new QCheckBox(tr("Polar"))), m_allStudies(new QCheckBox(tr("All studies"))), m_menu(new QComboBox),
      m_plot(new Plot), m_diagrams(diagrams) {
    setObjectName(name);
    QWidget* header = newPaneHeader(title);
    QLayout* row = header->layout();
    row->addWidget(m_polar);
    row->addWidget(m_allStudies);
    row->addWidget(m_menu);
    m_allStudies->setObjectName("allStudies");
    m_allStudies->setChecked(true);
    m_allStudies->hide();
    m_polar->setObjectName("polar");
    m_polar->setChecked(true);
    m_menu->setObjectName("chart");
    m_menu->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_menu->hide();
    m_plot->setMinimumWidth(265);
    m_plot->setObjectName("card");
    m_plot->setAttribute(Qt::WA_StyledBackground);
    setTitleBarWidget(header);
    setWidget(m_plot);

    connect(&focus, &Focus::resultsChanged, this, [this] {
        m_listedFor = {};
        m_estimate.reset();
        m_sketch.reset();
    });
    connect(&focus, &Focus::changed, this, &PlotPane::refresh);
    connect(&document, &Document::changed, this, &PlotPane::refresh);
    connect(&document, &Document::storeChanged, this, [this] {
        // A sweep of natural modes brings their chart, which comes first.
        if (m_focus.results() && m_focus.results()->resonances && m_shown == Shown::Always) {
            m_menu->clear();
            m_listedFor = {};
        }
        refresh();
    });
    for (const QCheckBox* box : {m_polar, m_allStudies})
        connect(box, &QCheckBox::toggled, this, &PlotPane::refresh);
    Markers& markers = focus.markers();
    connect(m_plot, &Plot::menuOpening, this,
            [this](QMenu* menu, double frequency, int marker) { fillMenu(*menu, frequency, marker); });
    connect(m_plot, &Plot::markerMoved, &markers, &Markers::move);
    connect(&markers, &Markers::changed, this,
            [this, &markers] { m_plot->setMarkers(markers.frequencies(), markers.reference()); });
    connect(&markers, &Markers::planesMoved, this, &PlotPane::refresh);
    connect(m_menu, &QComboBox::activated, this, &PlotPane::refresh);
    connect(m_plot, &Plot::picked, &focus, shown == Shown::InTime ? &Focus::setTime : &Focus::setFrequency);
}

void PlotPane::fillMenu(QMenu& menu, double frequency, int marker) {
    Markers& markers = m_focus.markers();
    const auto add = [&](const char* name, const QString& text, bool isOffered, const auto& act) {
        if (isOffered && m_plot->chart().isOverFrequency())
            menu.addAction(text, this, act)->setObjectName(name);
    };
    add("markHere", tr("Add a Marker Here"), marker == none, [&markers, frequency] { markers.add(frequency); });
    add("markLowest", MarkerPane::tr("Marker to the Minimum"), true,
        [this, &markers, marker] { markMinimum(markers, m_plot->chart(), marker); });
    add("markEdges", MarkerPane::tr("Markers at the Band's Edges"), !m_plot->chart().bands.empty(),
        [this, &markers] { markBandEdges(markers, m_plot->chart()); });
    add("markReference", MarkerPane::tr("Read the Others against This Marker"),
        marker != none && marker != markers.reference(), [&markers, marker] { markers.setReference(marker); });
    add("unmark", MarkerPane::tr("Remove the Marker"), marker != none, [&markers, marker] { markers.remove(marker); });
    add("unmarkAll", tr("Remove All Markers"), !markers.frequencies().empty(), [&markers] { markers.removeAll(); });
    menu.addSeparator();
    menu.addAction(tr("Export Plot…"), this, &PlotPane::exportRequested);
}

ChartChoice PlotPane::choiceAt(int index) const {
    if (index < countOf(m_choices))
        return m_choices[index];
    const Results* shown = m_focus.results().get();
    index -= countOf(m_choices);
    const Message title = shown != nullptr && shown->exhibit && index < countOf(shown->exhibit->diagrams)
                              ? shown->exhibit->diagrams[index].title
                              : Message();
    return {translated(title), [this, title](const Results& results, int, int) -> Made {
                if (results.exhibit)
                    for (const Diagram& diagram : results.exhibit->diagrams)
                        if (diagram.title == title && diagram.pane == m_diagrams)
                            return Charts::ofDiagram(diagram);
                return std::nullopt;
            }};
}

void PlotPane::listChoices() {
    const QVariant chosen = m_menu->currentData();
    m_menu->clear();
    const bool wanted = m_shown == Shown::Always || (m_shown == Shown::InTime) == (m_focus.film() != nullptr);
    const Results* results = m_focus.results().get();
    const int diagrams = results != nullptr && results->exhibit ? countOf(results->exhibit->diagrams) : 0;
    for (int index = 0; wanted && results != nullptr && index < countOf(m_choices) + diagrams; ++index)
        if (const ChartChoice choice = choiceAt(index);
            choice.isOffered ? choice.isOffered(*results, m_focus.excitation())
                             : choice.make(*results, m_focus.excitation(), m_focus.point()).has_value())
            m_menu->addItem(choice.name, index);
    m_menu->setCurrentIndex(std::max(m_menu->findData(chosen), 0));
    showIfUseful();
}

void PlotPane::showIfUseful() {
    setVisible(m_menu->count() > 0);
}

std::vector<const Results*> PlotPane::otherFilms() const {
    std::vector<const Results*> others;
    for (const Study& study : m_document.project().studies)
        if (const Results* results = m_document.results(study.name).get();
            m_shown == Shown::InTime && results != nullptr && results != m_focus.results().get() &&
            results->transient && !m_document.isOutdated(*results) &&
            m_focus.excitation() < countOf(results->excitations))
            others.push_back(results);
    return others;
}

Chart PlotPane::solvedChart() const {
    return m_menu->count() > 0 ? makeChart(*m_focus.results()) : Chart();
}

Chart PlotPane::makeChart(const Results& results) const {
    const int excitation = m_focus.excitation();
    const ChartChoice choice = choiceAt(m_menu->currentData().toInt());
    Chart chart = choice.make(results, excitation, m_focus.point()).value_or(Chart());
    // The n-th mode of another run need not be the same mode.
    if (choice.holdsOverlays || (results.resonances && m_shown != Shown::Always))
        return chart;
    const std::vector<const Results*> others = m_allStudies->isChecked() ? otherFilms() : std::vector<const Results*>();
    if (!others.empty() && chart.curves.size() == 1)
        chart.curves[0].name = qt(results.study);
    if (!others.empty())
        chart.colourAsDesign(0);
    if (const SpreadBand* spread = m_document.spread();
        spread != nullptr && spread->fingerprint == results.fingerprint && choice.ofNetwork)
        addSpread(chart, *spread, excitation, *choice.ofNetwork);
    addOverlays(chart, results.network, &results);
    int design = countOf(m_document.store().overlays);
    for (const Results* other : others)
        if (const std::optional<Chart> made = choice.make(*other, excitation, 0))
            chart.overlay(*made, qt(other->study), seriesOfOverlay(design++));
    return chart;
}

void PlotPane::addOverlays(Chart& chart, const Network& network, const Results* results) const {
    const int excitation = m_focus.excitation();
    const int port = results != nullptr ? portOf(*results, excitation) : std::min(excitation, network.ports() - 1);
    const ChartChoice choice = choiceAt(m_menu->currentData().toInt());
    const std::vector<Overlay>& overlays = m_document.store().overlays;
    // An exhibit's colours are those of its methods.
    const bool isExhibit = results != nullptr && results->exhibit;
    const Matching& matching = m_document.matching();
    const bool isMatched = !matching.ladder.empty() && excitation == matching.port && excitation < network.ports() &&
                           (choice.ofNetwork || chart.ofOfferedPower);
    if ((!overlays.empty() && !isExhibit) || isMatched)
        chart.colourAsDesign(0);
    if (isMatched)
        addMatchedCurves(chart, choice.ofNetwork, network, matching,
                         results != nullptr ? results->frequencies()[m_focus.point()] : 0,
                         seriesOfOverlay(countOf(overlays)));
    Charts::addLimits(chart, m_document.project().tuning.goals, port);
    if (const double extension = m_focus.markers().extensionOf(port); choice.ofNetwork && extension != 0)
        chart.note = tr("The reference plane is moved by %1.").arg(quantityText(extension, "m"));
    for (int index = 0; index < countOf(overlays); ++index) {
        const Overlay& overlay = overlays[index];
        std::optional<Chart> other;
        if (choice.ofNetwork && port < overlay.network.ports() && port < network.ports()) {
            const Network own = overlay.network.impedances[port] == network.impedances[port]
                                    ? overlay.network
                                    : overlay.network.referredTo(network.impedances[port]);
            // A measurement has its own plane, which the design's is moved to meet.
            other = Charts::network(overlay.results ? m_focus.markers().extended(own) : own, port, *choice.ofNetwork);
        } else if (results != nullptr && overlay.results && excitation < countOf(overlay.results->excitations) &&
                   (!choice.isOffered || choice.isOffered(*overlay.results, excitation))) {
            other = choice.make(*overlay.results, excitation,
                                overlay.results->nearestPoint(results->frequencies()[m_focus.point()]));
        }
        // One method of each design is enough.
        if (other && isExhibit)
            std::erase_if(other->curves, [](const Curve& curve) { return curve.dashed; });
        if (other)
            chart.overlay(*other, m_document.history().nameOf(overlay, m_focus.results().get()),
                          seriesOfOverlay(index + (isExhibit ? 2 : 0)));
    }
}

void PlotPane::showChart(const Chart& chart, std::optional<double> marker) {
    m_plot->setChart(chart, marker);
    emit charted(chart);
}

void PlotPane::refresh() {
    if (drawEstimate())
        return;
    const Results* results = m_focus.results().get();
    if (const std::tuple subject(results, m_focus.excitation(), m_focus.film());
        std::exchange(m_listedFor, subject) != subject || results == nullptr)
        listChoices();
    Chart chart = m_menu->count() > 0 ? makeChart(m_sketch ? *m_sketch : *results) : Chart();
    m_menu->setVisible(m_menu->count() > 0 && (m_choices.size() > 1 || m_diagrams));
    m_allStudies->setVisible(!otherFilms().empty());
    m_polar->setVisible(chart.paper == Chart::Paper::Polar);
    if (chart.paper == Chart::Paper::Polar && !m_polar->isChecked())
        chart.paper = Chart::Paper::Cartesian;
    if (results != nullptr && m_document.isOutdated(m_sketch ? *m_sketch : *results))
        chart.note = tr("Outdated");
    std::optional<double> marker;
    if (results != nullptr)
        marker = chart.overTime ? m_focus.time() : results->frequencies()[m_focus.point()];
    showChart(chart, marker);
}

bool PlotPane::drawEstimate() {
    const auto quantity = choiceAt(m_menu->currentData().toInt()).ofNetwork;
    if (!quantity || !m_estimate || m_estimate->ports() == 0)
        return false;
    Chart chart = Charts::network(m_focus.markers().extended(*m_estimate),
                                  std::min(m_focus.excitation(), m_estimate->ports() - 1), *quantity);
    addOverlays(chart, *m_estimate, nullptr);
    chart.note = tr("Converging…");
    showChart(chart,
              m_focus.results() ? std::optional(m_focus.results()->frequencies()[m_focus.point()]) : std::nullopt);
    return true;
}

void PlotPane::dropEstimate() {
    m_estimate.reset();
    m_sketch.reset();
    refresh();
}

void PlotPane::showSketch(const std::shared_ptr<const Results>& sketch) {
    if (m_focus.results() && m_focus.results()->exhibit) {
        m_sketch = sketch;
        refresh();
    }
}

void PlotPane::showEstimate(const Network& network) {
    m_estimate = network;
    if (drawEstimate()) {
        // One pane at a time, since each that appears makes the whole window be drawn again.
        QTimer::singleShot(m_shown == Shown::Always ? 0 : 150, this, [this] {
            if (!m_plot->chart().curves.empty())
                show();
        });
    }
}

void PlotPane::exportTo(const QString& file) const {
    const QRect area(0, 0, 720, 480);
    const auto paint = [&](QCPPainter& painter) { m_plot->paintOn(painter, area); };
    if (file.endsWith(".csv", Qt::CaseInsensitive))
        writeFile(file.toStdString(), m_plot->chart().asCsv());
    else if (file.endsWith(".pdf", Qt::CaseInsensitive))
        writePdf(file, QPageSize(area.size() * 0.75, QPageSize::Point, {}, QPageSize::ExactMatch), paint);
    else
        writePng(file, paintedImage(area.size(), paint));
}

} // namespace fw
