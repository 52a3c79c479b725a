#include "ui/plots/waveform_charts.h"

#include "base/containers.h"
#include "ui/style/text.h"

namespace fw {
namespace {

constexpr int mostCurves = 6;

/// Collects curves over the record of a transient study.
class TimeChart {
public:
    TimeChart(const Results& results, const QString& label, const char* unit)
        : m_transient(results.transient ? &*results.transient : nullptr),
          m_chart{Chart::Paper::Cartesian, WaveformCharts::tr("Time"), "s", label, unit, 1, true} {
        if (m_transient != nullptr)
            std::tie(m_chart.xUnit, m_chart.unitSize) = unitSuiting(m_transient->times.last, "s");
    }

    /// Null if the study is not a transient one.
    const Transient* transient() const { return m_transient; }

    template <class ValueAt>
    void add(const QString& name, const ValueAt& valueAt) {
        Curve& curve = m_chart.curves.emplace_back(Curve{name});
        for (int i = 0; i < m_transient->times.count; ++i) {
            curve.x.append(m_transient->times[i] / m_chart.unitSize);
            curve.y.append(valueAt(i));
        }
    }
    void addRow(const QString& name, const Matrix& values, int row) {
        add(name, [&](int i) { return values(row, i); });
    }

    /// Without the curves that are below a share of the strongest, such as components that symmetry forbids.
    WaveformCharts::Made finish(double faint = 0) {
        const auto peakOf = [](const Curve& curve) {
            return std::max(std::ranges::max(curve.y), -std::ranges::min(curve.y));
        };
        double peak = 0;
        for (const Curve& curve : m_chart.curves)
            peak = std::max(peak, peakOf(curve));
        if (peak == 0)
            return std::nullopt;
        std::erase_if(m_chart.curves, [&](const Curve& curve) { return peakOf(curve) < faint * peak; });
        // Small values go into thousandths or millionths of the unit.
        const int steps = peak >= 0.1 ? 0 : peak >= 1e-4 ? 1 : 2;
        m_chart.yUnit.prepend(std::array{"", "m", "µ"}[steps]);
        m_chart.yUnitSize = std::pow(1000.0, -steps);
        for (int index = 0; index < countOf(m_chart.curves); ++index) {
            m_chart.curves[index].series = index;
            for (double& y : m_chart.curves[index].y)
                y = std::abs(y) < 1e-5 * peak ? 0 : y / m_chart.yUnitSize;
        }
        return m_chart;
    }

private:
    const Transient* m_transient;
    Chart m_chart;
};

WaveformCharts::Made portChart(const Results& results, int excitation, const QString& label, const char* unit,
                               int row) {
    TimeChart chart(results, label, unit);
    for (int port = 0; chart.transient() != nullptr && port < results.network.ports(); ++port)
        chart.addRow(qt(results.excitations[port].name), chart.transient()->responses[excitation].ports,
                     2 * port + row);
    return chart.finish();
}

} // namespace

WaveformCharts::Made WaveformCharts::portWaves(const Results& results, int excitation) {
    TimeChart chart(results, tr("Voltage"), "V");
    const Transient* transient = chart.transient();
    if (transient == nullptr || excitation >= results.network.ports())
        return std::nullopt;
    const auto incident = [&](int i) { return transient->pulse.at(transient->times[i]); };
    chart.add(tr("Incident"), incident);
    for (int port = 0; port < results.network.ports(); ++port)
        chart.add(port == excitation ? tr("Reflected") : qt(results.excitations[port].name), [&](int i) {
            return transient->responses[excitation].ports(2 * port, i) - (port == excitation ? incident(i) : 0);
        });
    return chart.finish();
}

WaveformCharts::Made WaveformCharts::portVoltages(const Results& results, int excitation) {
    return portChart(results, excitation, tr("Voltage"), "V", 0);
}

WaveformCharts::Made WaveformCharts::portCurrents(const Results& results, int excitation) {
    return portChart(results, excitation, tr("Current"), "A", 1);
}

WaveformCharts::Made WaveformCharts::reflectometry(const Results& results, int excitation) {
    TimeChart chart(results, tr("Impedance"), "Ω");
    if (chart.transient() == nullptr || chart.transient()->responses[excitation].reflectometry.empty())
        return std::nullopt;
    const std::vector<double>& trace = chart.transient()->responses[excitation].reflectometry;
    chart.add(qt(results.excitations[excitation].name), [&](int i) { return trace[i]; });
    Made made = chart.finish();
    // An open end rises without bound.
    if (const double line = results.network.impedances[excitation]; made) {
        made->yRange = {0, std::min(1.1 * std::ranges::max(trace), 10 * line) / made->yUnitSize};
        made->threshold = line / made->yUnitSize;
    }
    return made;
}

WaveformCharts::Made WaveformCharts::farField(const Results& results, int excitation) {
    TimeChart chart(results, "r·E", "V");
    const DirectionGrid& grid = results.farFieldGrid;
    const int shown = chart.transient() != nullptr ? std::min(grid.count(), mostCurves / 2) : 0;
    for (int index = 0; index < shown; ++index) {
        const int direction = index * (grid.count() - 1) / std::max(shown - 1, 1);
        const QString where =
            shown == 1
                ? ""
                : QString(" (%1°, %2°)").arg(grid.thetaAt(direction) / degree).arg(grid.phiAt(direction) / degree);
        chart.addRow("Eθ" + where, chart.transient()->responses[excitation].farField, 2 * direction);
        chart.addRow("Eφ" + where, chart.transient()->responses[excitation].farField, 2 * direction + 1);
    }
    return chart.finish(0.02);
}

WaveformCharts::Made WaveformCharts::probes(const Results& results, int excitation, ProbeQuantity quantity) {
    const int which = static_cast<int>(quantity);
    const QString symbol = QString("EHJM")[which];
    TimeChart chart(results, symbol, quantity == ProbeQuantity::E || quantity == ProbeQuantity::M ? "V/m" : "A/m");
    for (int probe = 0;
         chart.transient() != nullptr && probe < std::min(countOf(chart.transient()->probes), mostCurves); ++probe)
        for (int axis = 0; axis < 3; ++axis)
            chart.addRow(qt(chart.transient()->probes[probe].name) + " " + symbol + QChar('x' + axis),
                         chart.transient()->responses[excitation].probes, 12 * probe + 3 * which + axis);
    return chart.finish(0.02);
}

WaveformCharts::Made WaveformCharts::currentsAt(const Results& results, int excitation, const Vec3& spot,
                                                bool magnetic) {
    const QString symbol = magnetic ? "M" : "J";
    TimeChart chart(results, symbol, magnetic ? "V/m" : "A/m");
    if (chart.transient() == nullptr)
        return std::nullopt;

    const Matrix currents = chart.transient()->currentsNear(results.mesh, excitation, spot);
    for (int axis = 0; axis < 3; ++axis)
        chart.addRow(symbol + QChar('x' + axis), currents, (magnetic ? 3 : 0) + axis);
    return chart.finish(0.02);
}

WaveformCharts::Made WaveformCharts::pulse(const Results& results, int excitation) {
    const bool isWave = results.excitations[excitation].wave.has_value();
    TimeChart chart(results, isWave ? "E" : tr("Voltage"), isWave ? "V/m" : "V");
    if (const Transient* transient = chart.transient())
        chart.add(tr("Incident"), [&](int i) { return transient->pulse.at(transient->times[i]); });
    return chart.finish();
}

} // namespace fw
