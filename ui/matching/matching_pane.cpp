#include "ui/matching/matching_pane.h"

#include "base/text.h"
#include "networks/matching.h"
#include "ui/editors/item_texts.h"
#include "ui/matching/ladder_drawing.h"
#include "ui/style/text.h"
#include "ui/style/tool_bars.h"

#include <QBoxLayout>
#include <QLabel>
#include <QScrollArea>
#include <QToolButton>
#include <nlohmann/json.hpp>

namespace fw {
namespace {

QString levelText(double reflection) {
    // Below this a match is perfect, as far as the search goes.
    constexpr double perfect = 1e-3;
    return qt((reflection < perfect ? "< " : "") + formatFixed(2 * decibels(std::max(reflection, perfect)), 1) + " dB")
        .replace('-', "−");
}

} // namespace

MatchingPane::MatchingPane(Document& document, Focus& focus)
    : m_document(document), m_focus(focus), m_drawing(new LadderDrawing), m_figures(new QLabel) {
    setObjectName("card");
    setAttribute(Qt::WA_StyledBackground);
    m_figures->setObjectName("matchFigures");
    m_figures->setTextFormat(Qt::RichText);
    m_figures->setWordWrap(true);
    m_figures->setAlignment(Qt::AlignTop);
    auto* sheet = new QWidget;
    sheet->setObjectName("card");
    auto* rows = new QVBoxLayout(sheet);
    rows->setContentsMargins(6, 0, 8, 0);
    rows->addWidget(m_drawing);
    rows->addWidget(m_figures, 1);
    auto* area = new QScrollArea;
    area->setWidget(sheet);
    area->setWidgetResizable(true);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* buttons = new QHBoxLayout;
    const auto add = [&](const char* name, const char* icon, const QString& text, const QString& tip, const auto& act) {
        QToolButton* button = newPaneButton(name, icon, text, tip);
        connect(button, &QToolButton::clicked, this, act);
        buttons->addWidget(button);
        return button;
    };
    m_find = add("findLadder", "search", tr("Find"), tr("Find the best ladder of any form for the band"),
                 [this] { search(Change::Form); });
    m_retune = add("retuneLadder", "tuning", tr("Retune"), tr("Keep the ladder's form, and find its best values"),
                   [this] { search(Change::Values); });
    m_clear = add("clearLadder", "remove", {}, tr("Remove the ladder"), [this] {
        m_document.edit(tr("Remove the Ladder"), [](Json& project) { project["matching"].erase("elements"); });
    });
    buttons->addStretch();
    buttons->setSpacing(0);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 2, 0, 4);
    column->addWidget(area);
    column->addLayout(buttons);
    connect(&document, &Document::changed, this, &MatchingPane::stop);
    connect(&focus, &Focus::resultsChanged, this, &MatchingPane::stop);
    connect(&m_worker, &Worker::failed, this, [this](const std::exception_ptr& error) {
        stop();
        emit refused(Worker::reasonOf(error));
    });
    refresh();
}

void MatchingPane::showEvent(QShowEvent* /*event*/) {
    refresh();
}

const Network* MatchingPane::antenna() const {
    const Results* results = m_focus.results().get();
    return results != nullptr && results->network.ports() > 0 ? &results->network : nullptr;
}

std::pair<double, double> MatchingPane::likelyBand() const {
    // On each side. Most radio services have a band of a few per cent.
    constexpr double reach = 0.025;
    const std::vector<double>& sweep = antenna()->frequencies;
    const std::vector<double>& marks = m_focus.markers().frequencies();
    const double middle = sweep[m_focus.point()];
    const auto ends = marks.size() > 1 ? std::pair<double, double>(std::minmax(marks[0], marks[1]))
                                       : std::pair((1 - reach) * middle, (1 + reach) * middle);
    const auto tidy = [&](double end) {
        return std::clamp(parseNumber(formatNumber(end, 4)).value(), sweep.front(), sweep.back());
    };
    return {tidy(ends.first), tidy(ends.second)};
}

void MatchingPane::search(Change change) {
    // A field that is being typed in writes its value when it loses the keyboard.
    setFocus();
    if (antenna() == nullptr || !m_document.isValid())
        return;
    Matching matching = m_document.matching();
    Json band = Json::object();
    if (!matching.start) {
        const auto [start, stop] = likelyBand();
        const double unit = m_document.project().units.of(Quantity::Frequency).size;
        matching.start = start;
        matching.stop = stop;
        band = {{"start", parseNumber(formatNumber(start / unit, 12)).value()},
                {"stop", parseNumber(formatNumber(stop / unit, 12)).value()}};
    }
    m_isSearching = true;
    m_worker.start([=, this, network = *antenna()](Progress& progress, const Worker::Post& post) {
        const BandLoad load = matching.loadIn(network);
        const Ladder ladder = change == Change::Form
                                  ? findLadder(load, matching.fixedElements(), matching.stock, progress)
                                  : LadderFit(load, matching.stock.series).fitted(matching.ladder);
        post([this, band, elements = elementsAsJson(ladder), centre = load.centre()] {
            m_document.edit(tr("Match"), [&](Json& project) {
                project["matching"].update(band);
                project["matching"]["elements"] = elements;
            });
            m_focus.setFrequency(centre);
            m_focus.select({"matching"});
            stop();
        });
    });
    refresh();
}

void MatchingPane::stop() {
    if (std::exchange(m_isSearching, false))
        m_worker.cancel();
    refresh();
}

QString MatchingPane::figures() const {
    const Matching& matching = m_document.matching();
    if (m_isSearching)
        return tr("Searching…");
    if (antenna() == nullptr)
        return tr("Solve a study with a port first.");
    if (!matching.start)
        return tr("Give the band under Properties, or put two markers at its ends. Then click Find.");
    try {
        const BandLoad load = matching.loadIn(*antenna());
        const std::vector<double>& band = load.samples.frequencies;
        ItemTexts::Rows rows{{tr("Band"), band.size() > 1 ? qt(describe(Band{band.front(), band.back(), false, false}))
                                                          : quantityText(band[0], "Hz")},
                             {tr("Worst reflection alone"), levelText(qualityOf({}, load).reflection)}};
        const MatchQuality quality = qualityOf(matching.ladder, load);
        if (!matching.ladder.empty())
            rows << ItemTexts::Rows{{tr("With the ladder"), levelText(quality.reflection)},
                                    {tr("Least power delivered"), qt(formatFixed(100 * quality.delivered, 1) + " %")}};
        if (const std::optional<BodeFanoLimit> limit = bodeFanoLimit(load))
            rows << ItemTexts::Rows{{tr("Q of the antenna"), qt(formatNumber(limit->q, 3))},
                                    {tr("Bode–Fano limit"), levelText(limit->reflection)}};
        QStringList notes;
        if (const std::optional<Message> warning = load.warning())
            notes << translated(*warning).toHtmlEscaped();
        if (m_document.isOutdated(*m_focus.results()))
            notes << tr("The antenna's results are outdated.");
        return "<table width=100%>" + ItemTexts::asHtml(rows) + "</table><p>" + notes.join(" ") + "</p>";
    } catch (const InputError& error) {
        return translated(error.message()).toHtmlEscaped();
    }
}

void MatchingPane::refresh() {
    if (!isVisible())
        return;
    const Ladder& ladder = m_document.matching().ladder;
    const bool canSearch = antenna() != nullptr && m_document.isValid() && !m_isSearching;
    m_drawing->showLadder(ladder);
    m_figures->setText(figures());
    m_find->setEnabled(canSearch);
    m_retune->setEnabled(canSearch && ladder.size() > m_document.matching().fixedElements().size());
    m_clear->setEnabled(m_document.json().contains("/matching/elements"_json_pointer));
}

} // namespace fw
