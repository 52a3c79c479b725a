#pragma once

#include "ui/plots/curves.h"

#include <QLabel>

namespace fw {

/// Names a chart's curves and gives their values. It takes only a few lines: the rest are counted, and in its tooltip.
class PlotLegend : public QLabel {
    Q_OBJECT

public:
    PlotLegend();

    /// Without a place along x it only names them.
    void showCurves(const Chart& chart, std::optional<double> x);
    /// With every curve.
    QString wholeText() const { return joined(m_entries.size()); }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Entry {
        QString html;
        int width;
    };

    QString joined(qsizetype count) const;
    void fit();

    QList<Entry> m_entries;
};

Qt::PenStyle penStyleOf(const Curve& curve);

} // namespace fw
