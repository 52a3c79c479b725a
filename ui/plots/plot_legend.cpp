#include "ui/plots/plot_legend.h"

#include "ui/style/theme.h"

namespace fw {

Qt::PenStyle penStyleOf(const Curve& curve) {
    return curve.stroke == 0 ? (curve.dashed ? Qt::DashLine : Qt::SolidLine)
                             : std::array{Qt::DashDotDotLine, Qt::DotLine, Qt::DashDotLine}.at(curve.stroke % 3);
}

PlotLegend::PlotLegend() {
    setObjectName("readout");
    setTextFormat(Qt::RichText);
    setContentsMargins(8, 0, 8, 2);
    setWordWrap(true);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
}

void PlotLegend::showCurves(const Chart& chart, std::optional<double> x) {
    // Longer names are cut, so that one cannot take a whole line.
    const int widestName = 24 * fontMetrics().averageCharWidth();
    m_entries.clear();
    const auto add = [&](const QString& html, const QString& plain) {
        m_entries.append({"<nobr>" + html + "</nobr>", fontMetrics().horizontalAdvance(plain + "    ")});
    };
    if (const QString first = x                                    ? valueWithUnit(*x, chart.xUnit, 4)
                              : chart.paper == Chart::Paper::Polar ? chart.yLabel + " (" + chart.yUnit + ")"
                                                                   : "";
        !first.isEmpty())
        add(first.toHtmlEscaped(), first);
    for (const Curve& curve : chart.curves) {
        const std::optional<Complex> value = x ? curve.at(*x) : std::nullopt;
        const QString text = value ? chart.textOf(*value) : "";
        const QString name = fontMetrics().elidedText(curve.name, Qt::ElideMiddle, widestName);
        const QString sample = curve.stroke == 0 ? "●" : curve.stroke % 3 == 1 ? "··" : "–·";
        add(QString("<b style='color:%1'>%2</b> %3 <b>%4</b>")
                .arg(seriesColour(curve.series).name(), sample, name.toHtmlEscaped(), text.toHtmlEscaped()),
            sample + " " + name + " " + text);
    }
    fit();
}

QString PlotLegend::joined(qsizetype count) const {
    QStringList parts;
    for (const Entry& entry : m_entries.first(count))
        parts << entry.html;
    return parts.join(" &nbsp; ");
}

void PlotLegend::fit() {
    // Of the plot's height.
    constexpr double mostShare = 0.15;
    const int lines = std::max(2, static_cast<int>(mostShare * parentWidget()->height() / fontMetrics().lineSpacing()));
    const int room = contentsRect().width();
    const int forCount = fontMetrics().horizontalAdvance(" +00 ");
    qsizetype count = 0;
    for (int line = 1, used = 0; count < m_entries.size(); used += m_entries[count++].width) {
        const int wanted = m_entries[count].width + (line == lines && count + 1 < m_entries.size() ? forCount : 0);
        if (used == 0 || used + wanted <= room)
            continue;
        if (++line > lines)
            break;
        used = 0;
    }
    const qsizetype left = m_entries.size() - count;
    setText(joined(count) + (left > 0 ? QString(" &nbsp; +%1").arg(left) : ""));
    setToolTip(left > 0 ? "<qt>" + wholeText().replace(" &nbsp; ", "<br>") + "</qt>" : "");
}

void PlotLegend::resizeEvent(QResizeEvent* event) {
    QLabel::resizeEvent(event);
    fit();
}

} // namespace fw
