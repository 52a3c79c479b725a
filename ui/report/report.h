#pragma once

#include "ui/plots/curves.h"
#include "ui/viewport/quick_shapes.h"

#include <QPixmap>

namespace fw {

/// All of it belongs to one set of results.
struct ReportContents {
    const Results& results;
    /// What they were solved from. Null if the project has changed since, and that is no longer known.
    const Json* project;
    const QuickShapes& shapes;
    /// The figures and checks, as blocks of HTML.
    QStringList summary;
    QPixmap view;
    QString viewCaption;
    /// With their captions.
    std::vector<std::pair<QString, Chart>> charts;
    std::vector<double> markers;
};

/// On A4 pages: the model with its drawing and tables, and then the results. Throws Error.
void writeReport(const QString& file, const ReportContents& contents);

} // namespace fw
