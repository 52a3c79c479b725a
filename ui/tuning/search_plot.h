#pragma once

#include "ui/document/search_process.h"

class QWidget;

namespace fw {

/// The convergence plot of a search, which it keeps up to date.
QWidget* newSearchPlot(const SearchProcess& search);

} // namespace fw
