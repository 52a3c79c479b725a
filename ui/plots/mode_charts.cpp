#include "ui/plots/mode_charts.h"

#include "base/containers.h"
#include "ui/style/text.h"

namespace fw {

std::optional<Chart> ModeCharts::resonances(const Results& results) {
    if (!results.resonances || results.isBlank())
        return std::nullopt;
    const std::vector<Resonance>& modes = *results.resonances;
    const bool showsQ = std::ranges::none_of(modes, [](const Resonance& mode) { return std::isinf(mode.q); });
    std::vector<double> frequencies{0.97 * results.frequencies().front()};
    std::vector<double> heights{0};
    for (int point = 0; point < countOf(modes); ++point) {
        for (const int side : {-1, 0, 1}) {
            frequencies.push_back(results.frequencies()[point] * (1 + 1e-9 * side));
            heights.push_back(side != 0 ? 0 : showsQ ? modes[point].q : modes[point].multiplicity);
        }
    }
    frequencies.push_back(1.03 * frequencies.back());
    heights.push_back(0);
    Chart chart = Chart::overFrequency(frequencies, showsQ ? "Q" : tr("Multiplicity"), "");
    chart.addSweep(frequencies, chart.yLabel, [&](int index) { return heights[index]; });
    chart.yRange = {0, 1.15 * std::ranges::max(heights)};
    return chart;
}

std::optional<Chart> ModeCharts::overVariable(std::vector<const Results*> runs, std::vector<std::string> variables) {
    std::erase_if(runs, [&own = *runs.at(0)](const Results* run) {
        return !run->resonances || run->study != own.study ||
               !std::ranges::equal(run->variables, own.variables,
                                   [](const auto& a, const auto& b) { return a.first == b.first; });
    });
    if (runs.size() < 2)
        return std::nullopt;
    const std::map<std::string, double>& last = runs.back()->variables;
    const auto differs = [&](const std::string& name) {
        return std::ranges::any_of(runs, [&](const Results* run) { return run->variables.at(name) != last.at(name); });
    };
    std::erase_if(variables, [&](const std::string& name) { return !last.contains(name) || !differs(name); });
    if (variables.size() != 1)
        return std::nullopt;
    const std::string& variable = variables[0];
    std::ranges::stable_sort(runs, {}, [&](const Results* run) { return run->variables.at(variable); });
    const auto [symbol, size] = unitSuiting(runs[0]->frequencies().back(), "Hz");
    Chart chart{Chart::Paper::Cartesian, qt(variable), {}, Charts::tr("Frequency"), symbol};
    chart.xColumn = chart.xLabel;
    for (const Results* run : runs) {
        for (int point = 0; run->resonances && point < countOf(*run->resonances); ++point) {
            const QString name = qt((*run->resonances)[point].name);
            const auto known = std::ranges::find(chart.curves, name, &Curve::name);
            Curve& curve =
                known != chart.curves.end() ? *known : chart.curves.emplace_back(Curve{name, countOf(chart.curves)});
            curve.x.append(run->variables.at(variable));
            curve.y.append(run->frequencies()[point] / size);
        }
    }
    // The first curve sets the axis.
    std::ranges::stable_sort(chart.curves, std::greater(), [](const Curve& curve) { return curve.x.size(); });
    return chart.curves.empty() ? std::nullopt : std::optional(chart);
}

std::optional<Chart> ModeCharts::characteristic(const Results& results, ModalQuantity quantity) {
    if (!results.hasCharacteristicModes() ||
        (quantity == ModalQuantity::Conductance && results.excitations[0].conductances.empty()))
        return std::nullopt;
    const std::array<std::pair<QString, QString>, 4> axes{
        {{tr("Significance"), ""}, {tr("Characteristic angle"), "°"}, {"λ", ""}, {tr("Conductance"), "mS"}}};
    const auto which = static_cast<int>(quantity);
    Chart chart = Chart::overFrequency(results.frequencies(), axes.at(which).first, axes.at(which).second);
    for (const ExcitationResults& mode : results.excitations) {
        chart.addSweep(results.frequencies(), qt(mode.name), [&](int point) {
            return quantity == ModalQuantity::Conductance
                       ? 1e3 * mode.conductances[point]
                       : std::array{mode.significance(point), mode.characteristicAngle(point) / degree,
                                    mode.eigenvalues[point]}
                             .at(which);
        });
    }
    if (quantity != ModalQuantity::Conductance) {
        chart.yRange = std::array<std::pair<double, double>, 3>{{{0, 1.03}, {90, 270}, {-10, 10}}}.at(which);
        chart.threshold = std::array{std::sqrt(0.5), 180.0, 0.0}.at(which);
    }
    return chart;
}

Chart ModeCharts::ofCylinder(double frequency, double radius) {
    constexpr double reach = 0.12;
    const auto [lowest, highest] = applicatorHeights(frequency);
    const auto [symbol, size] = unitSuiting(frequency, "Hz");
    Chart chart{Chart::Paper::Cartesian, tr("Height"), "mm", Charts::tr("Frequency"), symbol};
    chart.xColumn = "height_mm";
    chart.yRange = {(1 - reach) * frequency / size, (1 + reach) * frequency / size};
    chart.threshold = frequency / size;
    for (const CylinderMode& mode : cylinderModes(radius, highest, 1.03 * frequency)) {
        if (mode.frequency(radius, lowest) < 0.97 * frequency)
            continue;
        Curve& curve =
            chart.curves.emplace_back(Curve{qt(mode.name()), countOf(chart.curves), mode.type == WaveType::Te});
        for (const double height : Grid{lowest, highest, 201}.values()) {
            curve.x.append(1e3 * height);
            curve.y.append(mode.frequency(radius, height) / size);
        }
    }
    return chart;
}

} // namespace fw
