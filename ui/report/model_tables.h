#pragma once

#include "ui/plots/curves.h"
#include "ui/viewport/quick_shapes.h"

namespace fw {

struct ModelTable {
    QString title;
    QStringList columns;
    QList<QStringList> rows;
};

/// The variables, the materials, the background, the parts, the ports and loads, and one study. Some may have no rows.
std::vector<ModelTable> modelTables(const Json& json, const Project& project, const QuickShapes& shapes,
                                    const std::string& study);
ModelTable markerTable(const Chart& chart, const std::vector<double>& frequencies);

} // namespace fw
