#include "networks/array_figures.h"
#include "ui/plots/curves.h"
#include "ui/style/text.h"

namespace fw {

Chart Charts::correlation(const Results& results, int port) {
    const int ports = results.network.ports();
    std::vector<std::vector<double>> values;
    for (int point = 0; point < results.points(); ++point)
        values.push_back(envelopeCorrelations(results, point));
    Chart chart = Chart::overFrequency(results.frequencies(), tr("Envelope correlation"), "");
    for (int other = 0; other < ports; ++other)
        if (other != port && results.excitations[other].radiates())
            chart.addSweep(results.frequencies(), qt(results.excitations[other].name),
                           [&](int point) { return values[point][port * ports + other]; });
    chart.yRange = {0, 1};
    return chart;
}

Chart Charts::activePorts(const Results& results, int mix, NetworkQuantity quantity) {
    std::vector<std::vector<ActivePort>> values;
    for (int point = 0; point < results.points(); ++point)
        values.push_back(fw::activePorts(results, mix, point));
    const bool isImpedance = quantity == NetworkQuantity::Impedance;
    Chart chart =
        Chart::overFrequency(results.frequencies(), isImpedance ? tr("Active impedance") : tr("Active reflection"),
                             isImpedance ? "Ω" : "dB");
    for (int port = 0; port < results.network.ports(); ++port) {
        if (!std::ranges::all_of(values, [&](const auto& own) { return own[port].reflection.has_value(); }))
            continue;
        const QString name = qt(results.excitations[port].name);
        const auto add = [&](const QString& title, const auto& valueOf) {
            chart.addSweep(results.frequencies(), title, [&](int point) { return valueOf(values[point][port]); });
        };
        if (isImpedance) {
            add(name + " R", [](const ActivePort& own) { return own.impedance.real(); });
            add(name + " X", [](const ActivePort& own) { return own.impedance.imag(); });
        } else {
            add(name, [](const ActivePort& own) { return decibels(std::norm(own.reflection.value())); });
            chart.threshold = -10;
        }
    }
    return chart;
}

} // namespace fw
