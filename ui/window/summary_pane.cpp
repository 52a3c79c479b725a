#include "ui/window/summary_pane.h"

#include "base/text.h"
#include "results/checks.h"
#include "results/figures.h"
#include "ui/document/item_names.h"
#include "ui/editors/item_texts.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QEvent>

namespace fw {
namespace {

QString section(const QString& title, const ItemTexts::Rows& rows) {
    if (rows.isEmpty())
        return {};
    return "<table width=100% cellspacing=0 cellpadding=1 style='margin-bottom:8px'><tr><td colspan=2 "
           "style='font-weight:600'>" +
           title.toHtmlEscaped() + "</td></tr>" + ItemTexts::asHtml(rows) + "</table>";
}

QString note(const QString& text, const QColor& colour, const QString& more = {}) {
    return "<p style='margin-top:0; margin-bottom:8px; color:" + colour.name() + "'>" + text.toHtmlEscaped() + more +
           "</p>";
}

QString warningsAsHtml(const std::vector<Message>& warnings) {
    QString html;
    for (const Message& warning : warnings)
        html += note(translated(warning), warningColour());
    return html;
}

QString textOf(const Figure& figure) {
    const bool isWords = figure.values.size() == 1 && std::isnan(figure.values[0]);
    return isWords ? translated(Message(figure.text)) : qt(figure.text).replace('-', "−");
}

ItemTexts::Rows rowsOf(const std::vector<Figure>& figures, const std::string& excitation) {
    ItemTexts::Rows rows;
    for (const Figure& figure : figures)
        if (figure.excitation == excitation)
            rows.append({translated(figure.label), textOf(figure)});
    return rows;
}

} // namespace

SummaryPane::SummaryPane(const Document& document, Focus& focus) : m_document(document), m_focus(focus) {
    setObjectName("summary");
    setOpenLinks(false);
    this->document()->setDocumentMargin(8);
    connect(&document, &Document::changed, this, [this] { showError({}); });
    connect(&document, &Document::solved, this, [this] { showError({}); });
    connect(&document, &Document::previewChanged, this, &SummaryPane::refresh);
    connect(&focus, &Focus::resultsChanged, this, &SummaryPane::refresh);
    connect(this, &QTextBrowser::anchorClicked, this, &SummaryPane::selectProblem);
}

void SummaryPane::showError(const QString& error) {
    m_error = error;
    refresh();
}

QStringList SummaryPane::blocksOf(const Results& results, const Preview& preview) {
    const RunReport& report = results.report;
    QStringList html{warningsAsHtml(report.warnings),
                     section(tr("Convergence"), rowsOf(convergenceFigures(results), {}))};
    const std::vector<Figure> figures = headlineFigures(results);
    // A mix is what the model is for, so it comes before its ports.
    for (const bool mixes : {true, false})
        for (const ExcitationResults& own : results.excitations)
            if ((own.kind == ExcitationKind::Mix) == mixes)
                html += section(results.resonances ? tr("Modes") : qt(own.name), rowsOf(figures, own.name));
    if (results.exhibit)
        return html;
    const std::optional<Transient>& transient = results.transient;
    const bool isHybrid = transient && transient->route == Route::Hybrid;
    const QString solved = isHybrid    ? tr("%1 points in %2 s").arg(transient->hybrid.samples)
                           : transient ? tr("%1 degrees in %2 s").arg(transient->degrees())
                           : results.resonances
                               ? tr("%1 modes in %2 s").arg(results.resonances->size())
                               : tr("%1 of %2 in %3 s").arg(results.fit.solvedPoints.size()).arg(results.points());
    ItemTexts::Rows run{{tr("Unknowns"), QString::number(report.unknowns)},
                        {tr("Solved"), solved.arg(report.totalSeconds(), 0, 'f', 1)}};
    // A plane of symmetry leaves half of them, and some more for what lies in it.
    if (const int ofMesh = preview.fingerprint == results.fingerprint && !isHybrid ? preview.statistics.unknowns : 0;
        report.unknowns > 0.4 * ofMesh && report.unknowns < 0.7 * ofMesh)
        run.insert(1, {tr("Halved by symmetry from"), QString::number(ofMesh)});
    for (const Check& check : checksOf(results))
        if (check.verdict)
            run.append({translated(check.label), translated(*check.verdict)});
    if (report.iterations > 0)
        run << ItemTexts::Rows{{tr("Compressed matrix"), quantityText(report.compressedBytes, "B", 3)},
                               {tr("Iterations"), QString::number(report.iterations)}};
    if (isHybrid)
        run.append({tr("Matrices filled"), QString::number(report.fills)});
    if (transient && transient->hybrid.passes > 0) {
        const HybridReport& hybrid = transient->hybrid;
        run << ItemTexts::Rows{
            {tr("Grid"), QString("%1 × %2 × %3").arg(hybrid.cells[0]).arg(hybrid.cells[1]).arg(hybrid.cells[2])},
            {tr("Cell"), quantityText(hybrid.cell, "m", 3)},
            {tr("Passes"), QString::number(hybrid.passes)}};
    }
    if (transient && !isHybrid)
        run.append({tr("Scale s"), qt(formatNumber(transient->scale * 1e-9, 3)) + " / ns"});
    return html << section(tr("Checks"), run);
}

void SummaryPane::refresh() {
    const std::optional<Error> problem = m_document.problem();
    const Results* results = m_focus.results().get();
    const bool outdated = results != nullptr && m_document.isOutdated(*results);
    QString html;
    if (problem)
        html += note(explained(m_document.json(), *problem), errorColour(),
                     problem->item().empty() ? "" : " <a href='problem'>" + tr("Show") + "</a>");
    if (!m_error.isEmpty() && (!problem || m_error != explained(m_document.json(), *problem)))
        html += note(m_error, errorColour());
    if (const Preview& preview = m_document.preview(); preview.mesh && (results == nullptr || outdated))
        html += warningsAsHtml(preview.mesh->warnings) + section(tr("Mesh"), ItemTexts(m_document).explainMesh());
    if (outdated)
        html += note(tr("The project has changed since these results."), warningColour());
    setHtml(html + (results != nullptr ? blocksOf(*results, m_document.preview()).join("") : ""));
}

void SummaryPane::selectProblem() {
    const std::string path = m_document.problem() ? m_document.problem()->item() : "";
    const std::size_t end = path.find_first_of(".[");
    const std::string section = path.substr(0, end);
    const std::string key =
        end == std::string::npos ? "" : path.substr(end + 1, path.find_first_of(".]", end + 1) - end - 1);
    const bool hasEntries = !section.empty() && SchemaNode::root().member(section).kind() != SchemaNode::Kind::Record;
    m_focus.select(hasEntries || section == "mesh" ? Item(section, hasEntries ? key : "") : Item("project"));
}

void SummaryPane::changeEvent(QEvent* event) {
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        refresh();
}

} // namespace fw
