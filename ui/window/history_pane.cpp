#include "ui/window/history_pane.h"

#include "base/containers.h"
#include "base/text.h"
#include "ui/document/item_names.h"
#include "ui/editors/item_texts.h"
#include "ui/style/text.h"

#include <QEvent>
#include <QScrollBar>
#include <nlohmann/json.hpp>

namespace fw {

HistoryPane::HistoryPane(Document& document) : m_document(document) {
    setObjectName("history");
    setOpenLinks(false);
    setPlaceholderText(tr("Each design that you solve is listed here, to compare with or to go back to."));
    this->document()->setDocumentMargin(8);
    for (const auto signal : {&Document::changed, &Document::storeChanged})
        connect(&document, signal, this, &HistoryPane::refresh);
    connect(this, &QTextBrowser::anchorClicked, this, &HistoryPane::act, Qt::QueuedConnection);
}

QString HistoryPane::nameOf(int design) const {
    const std::vector<SolvedDesign>& all = m_document.history().designs();
    const int neighbour = design > 0 ? design - 1 : std::min(1, countOf(all) - 1);
    const QString difference = differenceOf(*all[design].project, *all[neighbour].project);
    return difference.isEmpty() ? qt(all[design].study) : difference;
}

int HistoryPane::overlayOf(int design) const {
    const std::vector<Overlay>& overlays = m_document.store().overlays;
    const auto found = std::ranges::find(overlays, m_document.history().designs()[design].network.values,
                                         [](const Overlay& overlay) { return overlay.network.values; });
    return found != overlays.end() && !found->network.values.empty() ? static_cast<int>(found - overlays.begin())
                                                                     : none;
}

QString HistoryPane::htmlOf(int design) const {
    // The first say where it is best, and how good.
    constexpr int firstFigures = 2;
    const SolvedDesign& own = m_document.history().designs()[design];
    QStringList variables;
    const Json given = own.project->value("variables", Json::object());
    for (const auto& entry : given.items())
        if (entry.value().is_number())
            variables << qt(entry.key() + "\u00a0=\u00a0" + formatNumber(entry.value(), 5));
    ItemTexts::Rows rows;
    for (const Figure& figure : own.figures)
        if (rows.size() < firstFigures || figure.key.find("band") != std::string::npos ||
            figure.key == "realized_gain_dbi")
            rows.append({translated(figure.label), qt(figure.text).replace('-', "−")});
    const auto link = [&](const char* verb, const QString& text) {
        return QString("<a href='%1:%2' style='text-decoration:none'>%3</a>").arg(verb).arg(design).arg(text);
    };
    const bool isPresent = m_document.isValid() &&
                           std::ranges::count(m_document.project().studies, own.fingerprint, &Study::fingerprint) > 0;
    const QString links = link("compare", overlayOf(design) == none ? tr("Compare") : tr("Stop comparing")) + " · " +
                          (isPresent ? tr("This is the present design") : link("restore", tr("Restore")));
    return "<table width=100% cellspacing=0 cellpadding=1 style='margin-bottom:10px'><tr><td colspan=2 "
           "style='font-weight:600'>" +
           nameOf(design).toHtmlEscaped() + "</td></tr><tr><td colspan=2>" + links + "</td></tr>" +
           (variables.isEmpty() ? "" : "<tr><td colspan=2>" + variables.join(", ") + "</td></tr>") +
           ItemTexts::asHtml(rows) + "</table>";
}

void HistoryPane::refresh() {
    // A pane behind another's tab counts as visible, but shows nothing.
    m_isStale = visibleRegion().isEmpty();
    if (m_isStale)
        return;
    QString html;
    for (int design = countOf(m_document.history().designs()) - 1; design >= 0; --design)
        html += htmlOf(design);
    const int scrolled = verticalScrollBar()->value();
    setHtml(html);
    verticalScrollBar()->setValue(scrolled);
}

void HistoryPane::act(const QUrl& link) {
    const int design = link.path().toInt();
    if (design >= countOf(m_document.history().designs()))
        return;
    const SolvedDesign own = m_document.history().designs()[design];
    if (link.scheme() == "restore") {
        m_document.edit(tr("Restore"), [&](Json& project) { project = *own.project; });
        if (own.results)
            m_document.setResults(own.results);
    } else if (const int overlay = overlayOf(design); overlay != none) {
        m_document.removeOverlay(overlay);
    } else if (own.results || own.network.ports() > 0) {
        m_document.addOverlay(
            {own.results ? own.study : nameOf(design).replace('/', "∕").toStdString(), own.network, own.results});
    }
}

void HistoryPane::paintEvent(QPaintEvent* event) {
    if (m_isStale)
        refresh();
    QTextBrowser::paintEvent(event);
}

void HistoryPane::changeEvent(QEvent* event) {
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        refresh();
}

} // namespace fw
