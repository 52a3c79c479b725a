#pragma once

#include "results/results.h"

#include <QList>
#include <QPixmap>

namespace fw {

class Plot;

/// Writes one A4 page about a run: its figures, a picture of the 3-D view, and the plots. Throws Error.
void writeReport(const QString& file, const Results& results, const QPixmap& view, const QList<const Plot*>& plots);

} // namespace fw
