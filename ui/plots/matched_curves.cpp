#include "ui/plots/matched_curves.h"

#include "base/containers.h"

namespace fw {

void addMatchedCurves(Chart& chart, std::optional<NetworkQuantity> quantity, const Network& antenna,
                      const Matching& matching, double frequency, int series) {
    if (!quantity && !chart.ofOfferedPower)
        return;
    const MatchedPort matched = throughLadder(antenna, matching.port, matching.ladder);
    if (matched.points.empty())
        return;
    Chart other = quantity ? Charts::network(matched.network, matching.port, *quantity) : chart;
    if (!quantity) {
        const QList<double> alone = chart.curves[chart.ofOfferedPower.value()].y;
        other.curves.clear();
        other.addSweep(matched.network.frequencies, {}, [&](int index) {
            const double own = alone[matched.points[index]];
            return chart.yUnit == "%" ? own * matched.incidentShare[index]
                                      : own + decibels(matched.incidentShare[index]);
        });
    }
    const int first = countOf(chart.curves);
    chart.overlay(other, Charts::tr("Matched"), series);
    for (Curve& curve : std::span(chart.curves).subspan(first))
        curve.dashed = false;
    chart.bands.clear();
    for (const auto& [low, high] : other.bands)
        chart.bands.emplace_back(low * other.unitSize / chart.unitSize, high * other.unitSize / chart.unitSize);
    if (chart.paper == Chart::Paper::Smith && covers(matched.network, frequency))
        chart.path = pathOnSmithChart(antenna, matching.port, matching.ladder, frequency);
}

} // namespace fw
