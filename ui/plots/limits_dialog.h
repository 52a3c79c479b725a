#pragma once

#include "ui/plots/curves.h"

class QWidget;

namespace fw {

/// The low and the high end of x, and then those of y.
using AxisLimits = std::array<std::pair<double, double>, 2>;

/// On polar paper it asks only for y. Nothing if the user cancels.
std::optional<AxisLimits> askForLimits(const Chart& chart, const AxisLimits& present, QWidget* parent);

} // namespace fw
