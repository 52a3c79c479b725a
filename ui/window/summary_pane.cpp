#include "ui/window/summary_pane.h"

#include "base/text.h"
#include "results/figures.h"
#include "surface/capacity.h"
#include "surface/junctions.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <QEvent>

namespace fw {
namespace {

QString heading(const QString& text) {
    return "<tr><td colspan=2 style='padding-top:8px; font-weight:600'>" + text.toHtmlEscaped() + "</td></tr>";
}

QString note(const QString& text, const QColor& colour) {
    return "<p style='color:" + colour.name() + "'>" + text.toHtmlEscaped() + "</p>";
}

QString percent(double share) {
    return share < 1e-4 ? "< 0.01 %" : qt(formatFixed(100 * share, 2)) + " %";
}

} // namespace

SummaryPane::SummaryPane(const Document& document, const Focus& focus) : m_document(document), m_focus(focus) {
    setObjectName("summary");
    this->document()->setDocumentMargin(8);
    connect(&document, &Document::opened, this, &SummaryPane::refresh);
    connect(&document, &Document::meshChanged, this, &SummaryPane::refresh);
    connect(&focus, &Focus::resultsChanged, this, &SummaryPane::refresh);
}

void SummaryPane::setError(const QString& error) {
    m_error = error;
    refresh();
}

QString SummaryPane::row(const QString& label, const QString& value) const {
    return QString("<tr><td style='color:%1; white-space:pre'>%2</td><td align=right>%3</td></tr>")
        .arg(palette().dark().color().name(), label.toHtmlEscaped(), value.toHtmlEscaped());
}

QString SummaryPane::resultRows(const Results& results) const {
    QString rows;
    std::string excitation;
    for (const Figure& figure : headlineFigures(results)) {
        if (figure.excitation != excitation)
            rows += heading(qt(excitation = figure.excitation));
        rows += row(translated(figure.label), qt(figure.text));
    }
    const RunReport& report = results.report;
    return rows + heading(tr("Run")) + row(tr("Unknowns"), QString::number(report.unknowns)) +
           row(tr("Solved"), tr("%1 of %2 points in %3 s")
                                 .arg(results.fit.solvedPoints.size())
                                 .arg(results.points())
                                 .arg(report.totalSeconds(), 0, 'f', 1)) +
           row(tr("Power balance error"), percent(report.powerBalanceError)) +
           row(tr("Reciprocity error"), percent(report.reciprocityError)) +
           (results.points() > 1 ? row(tr("Sweep error"), percent(results.fit.error)) : "");
}

QString SummaryPane::meshRows(const SurfaceMesh& mesh) const {
    const int unknowns = countUnknowns(findEdges(mesh));
    return heading(tr("Mesh")) + row(tr("Triangles"), QString::number(mesh.triangles.size())) +
           row(tr("Unknowns"), QString::number(unknowns)) +
           row(tr("Memory"), quantityText(memoryNeeded(unknowns), "B", 3));
}

void SummaryPane::refresh() {
    const Results* results = m_focus.results();
    const std::shared_ptr<const SurfaceMesh> mesh = m_document.mesh();
    QString html = m_error.isEmpty() ? "" : note(m_error, errorColour());
    if (results != nullptr || mesh) {
        for (const Message& warning : results != nullptr ? results->report.warnings : mesh->warnings)
            html += note(translated(warning), warningColour());
        html += "<table width=100% cellspacing=0 cellpadding=2>" +
                (results != nullptr ? resultRows(*results) : meshRows(*mesh)) + "</table>";
    }
    setHtml(html);
}

void SummaryPane::changeEvent(QEvent* event) {
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        refresh();
}

} // namespace fw
