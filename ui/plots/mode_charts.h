#pragma once

#include "design/applicator.h"
#include "ui/plots/curves.h"

namespace fw {

enum class ModalQuantity { Significance, Angle, Eigenvalue, Conductance };

/// Makes charts of modes. Each gives nothing if the results have no such chart.
class ModeCharts {
    Q_DECLARE_TR_FUNCTIONS(fw::ModeCharts)

public:
    /// A line for each natural mode, as high as its Q or, without losses, as its multiplicity.
    static std::optional<Chart> resonances(const Results& results);
    /// The natural frequencies of several runs, over the one of `variables` in which they differ. The first run names
    /// the study.
    static std::optional<Chart> overVariable(std::vector<const Results*> runs, std::vector<std::string> variables);
    static std::optional<Chart> characteristic(const Results& results, ModalQuantity quantity);
    /// An empty cylinder's modes near a frequency, over its height. TE modes are dashed.
    static Chart ofCylinder(double frequency, double radius);
};

} // namespace fw
