#include "ui/report/report.h"

#include "model/io/project_reader.h"
#include "ui/plots/picture_files.h"
#include "ui/plots/plot.h"
#include "ui/report/model_drawing.h"
#include "ui/report/model_tables.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"

#include <qcustomplot.h>

#include <QDate>
#include <QPagedPaintDevice>
#include <QTextDocument>
#include <nlohmann/json.hpp>

namespace fw {
namespace {

const char* const muted = "#5f6978";

/// Fills pages from the top down.
class ReportPages {
    Q_DECLARE_TR_FUNCTIONS(fw::Report)

public:
    ReportPages(QCPPainter& painter, QString title) : m_painter(painter), m_title(std::move(title)) { paintFoot(); }

    int width() const { return m_page.width(); }

    /// Room of this height, on a new page if need be.
    QRect take(int height) {
        if (m_top + height > m_page.bottom() && m_top > m_page.top()) {
            static_cast<QPagedPaintDevice*>(m_painter.device())->newPage();
            m_top = m_page.top();
            paintFoot();
        }
        const QRect room(m_page.left(), m_top, width(), height);
        m_top += height + 8;
        return room;
    }

    static int heightOf(const QString& html, int width) { return qCeil(textOf(html, width)->size().height()); }

    /// Shrinks the text if it would not fit.
    void paint(const QString& html, const QRect& room) {
        const double scale = std::min(1.0, 1.0 * room.height() / heightOf(html, room.width()));
        m_painter.save();
        m_painter.translate(room.topLeft());
        m_painter.scale(scale, scale);
        textOf(html, qRound(room.width() / scale))->drawContents(&m_painter);
        m_painter.restore();
    }

    void add(const QString& html) { paint(html, take(std::min(heightOf(html, width()), m_page.height()))); }

    /// Room under a heading, which stays with it.
    QRect takeUnder(const QString& heading, int height) {
        const int own = heightOf(heading, width()) + 4;
        QRect room = take(std::min(own + height, m_page.height()));
        paint(heading, room);
        room.setTop(room.top() + own);
        return room;
    }

private:
    static std::unique_ptr<QTextDocument> textOf(const QString& html, int width) {
        auto text = std::make_unique<QTextDocument>();
        text->setDefaultFont(copyable(QFont(QApplication::font().family(), 9)));
        text->setDocumentMargin(0);
        text->setHtml(html);
        text->setTextWidth(width);
        return text;
    }

    void paintFoot() {
        paint(
            QString(
                "<table width=100% style='color:%1; font-size:8pt'><tr><td>%2</td><td align=right>%3</td></tr></table>")
                .arg(muted, m_title.toHtmlEscaped(), tr("Page %1").arg(++m_number)),
            QRect(m_page.left(), m_page.bottom() + 14, width(), 20));
    }

    QCPPainter& m_painter;
    QString m_title;
    /// In pixels of 1/96 inch.
    QRect m_page{56, 52, 682, 1005};
    int m_top = m_page.top();
    int m_number = 0;
};

QString heading(const QString& text) {
    return "<span style='font-size:12pt; font-weight:600'>" + text.toHtmlEscaped() + "</span>";
}

QString caption(const QString& text) {
    return "<span style='font-weight:600'>" + text.toHtmlEscaped() + "</span>";
}

void addTable(ReportPages& pages, const ModelTable& table) {
    // So many rows of two lines still fit on a page.
    constexpr qsizetype mostRows = 24;
    constexpr const char* cellStart = "<td style='padding-right:10px'>";
    for (qsizetype first = 0; first < table.rows.size(); first += mostRows) {
        QString html =
            QString("<table width=100% cellspacing=0 cellpadding=2><tr style='color:%1' bgcolor=#eef1f5>").arg(muted);
        for (const QString& title : table.columns)
            html += cellStart + title.toHtmlEscaped() + "</td>";
        for (const QStringList& row : table.rows.mid(first, mostRows)) {
            html += "</tr><tr>";
            for (const QString& cell : row)
                html += cellStart + cell.toHtmlEscaped() + "</td>";
        }
        html += "</tr></table>";
        pages.paint(
            html, pages.takeUnder(first == 0 ? heading(table.title) : "", ReportPages::heightOf(html, pages.width())));
    }
}

void addModel(ReportPages& pages, QCPPainter& painter, const ReportContents& contents) {
    if (contents.project == nullptr)
        return pages.add(
            ReportPages::tr("The project has changed since these results, so its drawing and tables are left out."));
    const Json& json = *contents.project;
    const Project project = parseProjectWithConflicts(json.dump(), {});
    if (json.contains("description"))
        pages.add(qt(json["description"]).toHtmlEscaped());
    const QString unit = qt(std::string(project.units.of(Quantity::Length).symbol));
    if (const ModelDrawing drawing(project, contents.shapes); !drawing.isEmpty())
        drawing.paint(painter, pages.takeUnder(heading(ReportPages::tr("Drawing, in %1").arg(unit)), 360));
    for (const ModelTable& table : modelTables(json, project, contents.shapes, contents.results.study))
        addTable(pages, table);
}

void addResults(ReportPages& pages, QCPPainter& painter, const ReportContents& contents) {
    constexpr int summaryWidth = 270;
    constexpr int pictureHeight = 330;
    const int pictureWidth = pages.width() - summaryWidth - 16;
    QStringList blocks = contents.summary;
    QString beside;
    while (!blocks.isEmpty() &&
           (beside.isEmpty() || ReportPages::heightOf(beside + blocks[0], summaryWidth) < 1.4 * pictureHeight))
        beside += blocks.takeFirst();
    const QRect room = pages.takeUnder(heading(ReportPages::tr("Results")),
                                       std::max(pictureHeight, ReportPages::heightOf(beside, summaryWidth)));
    pages.paint(beside, QRect(room.right() - summaryWidth, room.top(), summaryWidth, room.height()));
    pages.paint(caption(contents.viewCaption), QRect(room.topLeft(), QSize(pictureWidth, 20)));
    painter.drawPixmap(QRect(room.topLeft() + QPoint(0, 20),
                             contents.view.size().scaled(pictureWidth, pictureHeight - 20, Qt::KeepAspectRatio)),
                       contents.view);
    for (const QString& block : blocks)
        pages.paint(block, pages.take(ReportPages::heightOf(block, pages.width())));

    // With an odd number of plots, the first takes a whole row.
    QRect row;
    for (std::size_t index = 0; index < contents.charts.size(); ++index) {
        const bool isWide = index == 0 && contents.charts.size() % 2 == 1;
        const bool isLeft = isWide || (index + contents.charts.size()) % 2 == 0;
        row = isLeft ? pages.take(300) : row;
        const QRect cell =
            isWide ? row : QRect(row.left() + (isLeft ? 0 : row.width() / 2), row.top(), row.width() / 2, row.height());
        const auto& [title, chart] = contents.charts[index];
        pages.paint(caption(title), cell);
        Plot plot;
        const Results& results = contents.results;
        plot.setChart(chart, chart.isOverFrequency() ? std::optional(results.frequencies()[results.headlinePoint()])
                                                     : std::nullopt);
        plot.setMarkers(contents.markers, {});
        plot.paintOn(painter, cell.adjusted(0, 18, 0, 0));
    }
    if (contents.markers.empty() || contents.charts.empty())
        return;
    const auto over =
        std::ranges::find_if(contents.charts, [](const auto& own) { return own.second.isOverFrequency(); });
    if (over != contents.charts.end())
        addTable(pages, markerTable(over->second, contents.markers));
}

} // namespace

void writeReport(const QString& file, const ReportContents& contents) {
    const Results& results = contents.results;
    const QString title = qt(results.title.empty() ? results.study : results.title);
    writePdf(file, QPageSize(QPageSize::A4), [&](QCPPainter& painter) {
        const QString shown = contents.project != nullptr && !contents.project->value("title", "").empty()
                                  ? qt((*contents.project)["title"])
                                  : title;
        ReportPages pages(painter, shown);
        pages.add("<span style='font-size:17pt; font-weight:600'>" + shown.toHtmlEscaped() +
                  "</span><br><span style='color:" + muted + "'>" + qt(results.study).toHtmlEscaped() + " · " +
                  QDate::currentDate().toString(Qt::ISODate) + " · Fieldwright " FIELDWRIGHT_VERSION "</span>");
        addModel(pages, painter, contents);
        addResults(pages, painter, contents);
    });
}

} // namespace fw
