#pragma once

#include "ui/plots/curves.h"

namespace fw {

/// In the order of a probe's rows.
enum class ProbeQuantity { E, H, J, M };

/// Makes charts over time. Each gives nothing if the results have no such waveform.
class WaveformCharts {
    Q_DECLARE_TR_FUNCTIONS(fw::WaveformCharts)

public:
    using Made = std::optional<Chart>;

    /// The wave that goes into the driven port, and those that leave all ports.
    static Made portWaves(const Results& results, int excitation);
    static Made portVoltages(const Results& results, int excitation);
    static Made portCurrents(const Results& results, int excitation);
    static Made reflectometry(const Results& results, int excitation);
    /// A few directions, evenly from the study's grid.
    static Made farField(const Results& results, int excitation);
    static Made probes(const Results& results, int excitation, ProbeQuantity quantity);
    /// At the point of the surface that is nearest to `spot`.
    static Made currentsAt(const Results& results, int excitation, const Vec3& spot, bool magnetic);
    static Made pulse(const Results& results, int excitation);
};

} // namespace fw
