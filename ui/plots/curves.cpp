#include "ui/plots/curves.h"

#include "base/containers.h"
#include "base/text.h"
#include "results/beam.h"
#include "results/files/tables.h"
#include "ui/style/text.h"

namespace fw {
namespace {

/// From the next multiple of five above the highest value, down to the lowest but no further than `depth`.
void limitDecibels(Chart& chart, double depth) {
    double low = Bounds::far;
    double high = -Bounds::far;
    for (const Curve& curve : chart.curves) {
        low = std::min(low, std::ranges::min(curve.y));
        high = std::max(high, std::ranges::max(curve.y));
    }
    high = 5 * std::ceil(high / 5);
    chart.yRange = {chart.paper == Chart::Paper::Polar
                        ? high - depth
                        : std::clamp(5 * std::floor(low / 5 - 0.1), high - depth, high - 5),
                    high};
}

/// Below 3 dB a wave counts as circular.
void scaleAxialRatio(Chart& chart) {
    chart.yRange = {0, std::max(10.0, 1.5 * std::ranges::min(chart.curves[0].y))};
    chart.threshold = 3;
}

QString parameterName(const Network& network, int row, int column) {
    return QString(network.ports() > 9 ? "S%1,%2" : "S%1%2").arg(row + 1).arg(column + 1);
}

/// A vertical cut runs over θ from -180° to 180°, with negative angles on the far side of the axis.
Curve cutOf(const DirectionGrid& grid, Cut cut, const std::function<double(int direction)>& valueAt) {
    const int rings = grid.theta.count;
    Curve curve;
    const auto add = [&](double angle, int ring, int meridian) {
        curve.x.append(angle / degree);
        curve.y.append(valueAt(meridian % grid.phi.count * rings + ring));
    };
    if (cut == Cut::Horizon) {
        for (int meridian = 0; meridian <= grid.phi.count; ++meridian)
            add(grid.phi[meridian], grid.phi.count / 4, meridian);
        return curve;
    }
    const int meridian = cut == Cut::PhiZero ? 0 : grid.phi.count / 4;
    for (int ring = 1 - rings; ring < rings; ++ring)
        add(grid.theta[ring], std::abs(ring), meridian + (ring < 0 ? grid.phi.count / 2 : 0));
    return curve;
}

/// Of the strongest curve. A scatterer has no front.
void describeBeam(Chart& chart, bool isAntenna) {
    const Curve& curve = std::ranges::max_element(
        chart.curves, {}, [](const Curve& own) { return std::round(10 * std::ranges::max(own.y)); })[0];
    const Beam beam = measureBeam({curve.x.begin(), curve.x.end()}, {curve.y.begin(), curve.y.end()});
    QStringList lines;
    if (beam.halfPowerAngles) {
        chart.marks = {beam.halfPowerAngles->first, beam.halfPowerAngles->second};
        lines << Charts::tr("Beamwidth %1°").arg(chart.marks[1] - chart.marks[0], 0, 'f', 0);
    }
    if (beam.frontToBack && isAntenna)
        lines << Charts::tr("Front/back %1 dB").arg(*beam.frontToBack, 0, 'f', 1);
    chart.note = lines.isEmpty() ? "" : curve.name + ": " + lines.join(", ");
}

struct CutCurve {
    QString name;
    Cut cut;
    Component component;
};

Chart cutChart(const Results& results, int excitation, int point, const std::vector<CutCurve>& curves) {
    const ExcitationResults& own = results.excitations[excitation];
    const Pattern pattern = results.pattern(excitation, point);
    const bool vertical = curves[0].cut != Cut::Horizon;
    Chart chart{Chart::Paper::Polar, vertical ? "θ" : "φ", "°", nameOf(own.measure()), unitOf(own.measure())};
    chart.upperHalf = vertical && !isBelowHorizon(std::cos(pattern.grid.theta.last));
    for (const CutCurve& wanted : curves) {
        Curve curve = cutOf(pattern.grid, wanted.cut, [&](int direction) {
            return decibels(own.scale(own.measure(), point) * pattern.intensity(direction, wanted.component));
        });
        curve.name = wanted.name;
        curve.series = countOf(chart.curves);
        chart.curves.push_back(curve);
    }
    limitDecibels(chart, 40);
    describeBeam(chart, !own.wave);
    return chart;
}

/// -dφ/dω in nanoseconds, between a point's neighbours.
double groupDelay(const Network& network, int point, int row, int column) {
    const int first = std::max(point - 1, 0);
    const int last = std::min(point + 1, countOf(network.frequencies) - 1);
    const auto turn = [&](int from, int to) {
        return std::arg(network.s(to, row, column) * std::conj(network.s(from, row, column)));
    };
    return last > first ? -1e9 * (turn(first, point) + turn(point, last)) /
                              (2 * pi * (network.frequencies[last] - network.frequencies[first]))
                        : 0;
}

} // namespace

QString valueWithUnit(double value, const QString& unit, int digits) {
    return qt(std::abs(value) >= 1e3 && std::abs(value) < 1e7 ? formatFixed(value, 0) : formatNumber(value, digits))
               .replace('-', "−") +
           (unit == "°" ? "" : " ") + unit;
}

std::optional<Complex> Curve::at(double place) const {
    constexpr double rounding = 1e-9;
    if (x.empty() || place < x.front() - rounding * std::abs(place) || place > x.back() + rounding * std::abs(place))
        return std::nullopt;
    const qsizetype next = std::min(std::ranges::lower_bound(x, place) - x.begin(), x.size() - 1);
    const qsizetype last = std::max<qsizetype>(next - 1, 0);
    const double share = next > last ? (place - x[last]) / (x[next] - x[last]) : 0;
    return Complex(std::lerp(y[last], y[next], share), std::lerp(imaginary.value(last), imaginary.value(next), share));
}

double Chart::frequencyOfMinimum() const {
    const Curve& curve = curves.at(0);
    return unitSize * curve.x[std::ranges::min(firstIndices(countOf(curve.x)), {}, [&](int point) {
        return paper == Paper::Smith ? std::hypot(curve.y[point], curve.imaginary[point]) : curve.y[point];
    })];
}

std::optional<std::pair<double, double>> Chart::bandAtMinimum() const {
    if (bands.empty())
        return std::nullopt;
    const double minimum = frequencyOfMinimum() / unitSize;
    const auto [low, high] = std::ranges::min(
        bands, {}, [&](const auto& band) { return std::max(band.first - minimum, minimum - band.second); });
    return std::pair(unitSize * low, unitSize * high);
}

QString Chart::textOf(Complex value) const {
    if (paper == Paper::Smith)
        return qt(formatImpedance(impedance * (1.0 + value) / (1.0 - value)));
    return value.real() < -150 && yUnit.startsWith("dB")
               ? "−∞ dB"
               : valueWithUnit(value.real(), yUnit, yUnit.endsWith("Hz") ? 4 : 3);
}

Chart Chart::overFrequency(const std::vector<double>& frequencies, const QString& label, const QString& unit) {
    const auto [symbol, size] = unitSuiting(frequencies.back(), "Hz");
    return {Paper::Cartesian, Charts::tr("Frequency"), symbol, label, unit, size};
}

Curve& Chart::addSweep(const std::vector<double>& frequencies, const QString& name,
                       const std::function<double(int)>& valueAt) {
    Curve& curve = curves.emplace_back(Curve{name, countOf(curves)});
    for (int point = 0; point < countOf(frequencies); ++point) {
        curve.x.append(frequencies[point] / unitSize);
        curve.y.append(valueAt(point));
    }
    return curve;
}

void Chart::colourAsDesign(int series) {
    for (int index = 0; index < countOf(curves); ++index) {
        curves[index].series = series;
        curves[index].stroke = index;
    }
}

void Chart::overlay(Chart other, const QString& name, int series) {
    if (other.xLabel != xLabel || other.yUnit.mid(other.yUnitSize < 1 ? 1 : 0) != yUnit.mid(yUnitSize < 1 ? 1 : 0))
        return;
    if (isOverFrequency() && other.isOverFrequency() && paper == Paper::Cartesian && curves[0].x.size() > 1) {
        const double first = other.curves[0].x.front() * other.unitSize;
        const double last = other.curves[0].x.back() * other.unitSize;
        if (last < curves[0].x.front() * unitSize || first > curves[0].x.back() * unitSize) {
            note += (note.isEmpty() ? "" : " ") + Charts::tr("%1 lies outside this band, from %2 to %3.")
                                                      .arg(name, quantityText(first, "Hz"), quantityText(last, "Hz"));
            return;
        }
    }
    other.colourAsDesign(series);
    for (Curve curve : other.curves) {
        for (double& x : curve.x)
            x *= unitSize != 0 ? other.unitSize / unitSize : 1;
        for (double& y : curve.y)
            y *= other.yUnitSize / yUnitSize;
        curve.name = other.curves.size() == 1 ? name : name + " " + curve.name;
        curve.dashed = true;
        curves.push_back(curve);
    }
    if (yRange && other.yRange && paper == Paper::Cartesian)
        yRange = {std::min(yRange->first, other.yRange->first), std::max(yRange->second, other.yRange->second)};
}

std::string Chart::asCsv() const {
    CsvText csv(std::string("curve,") +
                (!xColumn.isEmpty() ? xColumn.toStdString()
                 : overTime         ? "time_s"
                 : unitSize != 0    ? "frequency_hz"
                                    : "angle_deg") +
                (paper == Paper::Smith ? ",s_re,s_im" : ",value,unit"));
    for (const Curve& curve : curves) {
        for (qsizetype i = 0; i < curve.x.size(); ++i) {
            csv << curve.name.toStdString() << curve.x[i] * (unitSize != 0 ? unitSize : 1) << curve.y[i];
            paper == Paper::Smith ? csv << curve.imaginary[i] : csv << yUnit.toStdString();
            csv.endRow();
        }
    }
    return csv.text();
}

Chart Charts::network(const Network& network, int port, NetworkQuantity quantity) {
    const std::vector<double>& frequencies = network.frequencies;
    Chart chart;
    switch (quantity) {
    case NetworkQuantity::Magnitude:
        chart = Chart::overFrequency(frequencies, "|S|", "dB");
        for (int row = 0; row < network.ports(); ++row)
            chart.addSweep(frequencies, parameterName(network, row, port),
                           [&](int point) { return decibels(std::norm(network.s(point, row, port)) * (1 - 1e-9)); });
        limitDecibels(chart, 60);
        chart.threshold = -10;
        break;
    case NetworkQuantity::Phase:
        chart = Chart::overFrequency(frequencies, tr("Phase"), "°");
        for (int row = 0; row < network.ports(); ++row)
            chart.addSweep(frequencies, parameterName(network, row, port),
                           [&](int point) { return std::arg(network.s(point, row, port)) / degree; });
        chart.yRange = {-180, 180};
        break;
    case NetworkQuantity::GroupDelay:
        chart = Chart::overFrequency(frequencies, tr("Group delay"), "ns");
        for (int row = 0; row < network.ports(); ++row)
            chart.addSweep(frequencies, parameterName(network, row, port),
                           [&](int point) { return groupDelay(network, point, row, port); });
        break;
    case NetworkQuantity::Vswr:
        chart = Chart::overFrequency(frequencies, tr("VSWR"), "");
        chart.addSweep(frequencies, tr("VSWR"), [&](int point) { return network.vswr(point, port); });
        chart.yRange = {1, std::max(6.0, 2 * network.vswr(network.bestMatch(port), port))};
        chart.threshold = 2;
        break;
    case NetworkQuantity::Impedance:
        chart = Chart::overFrequency(frequencies, tr("Impedance"), "Ω");
        chart.addSweep(frequencies, tr("Resistance"),
                       [&](int point) { return network.inputImpedance(point, port).real(); });
        chart.addSweep(frequencies, tr("Reactance"),
                       [&](int point) { return network.inputImpedance(point, port).imag(); });
        break;
    case NetworkQuantity::Smith: {
        chart = Chart::overFrequency(frequencies, tr("Impedance"), "Ω");
        chart.paper = Chart::Paper::Smith;
        chart.impedance = network.impedances[port];
        Curve& curve = chart.addSweep(frequencies, parameterName(network, port, port),
                                      [&](int point) { return network.s(point, port, port).real(); });
        for (int point = 0; point < countOf(frequencies); ++point)
            curve.imaginary.append(network.s(point, port, port).imag());
        break;
    }
    }
    for (const Band& band : network.matchedBands(port))
        chart.bands.emplace_back(band.low / chart.unitSize, band.high / chart.unitSize);
    return chart;
}

void Charts::addLimits(Chart& chart, const std::vector<Goal>& goals, int port) {
    const bool isVswr = chart.yLabel == tr("VSWR");
    for (const Goal& goal :
         chart.isOverFrequency() && chart.paper == Chart::Paper::Cartesian ? goals : std::vector<Goal>()) {
        const bool isOfS = goal.kind == Goal::Kind::SParameter || goal.kind == Goal::Kind::Bandwidth;
        const bool isMatch = isOfS && goal.receivingPort == port && goal.limit < 0;
        if (goal.drivenPort != port || !(isVswr  ? isMatch
                                         : isOfS ? chart.yLabel == "|S|"
                                                 : goal.kind == Goal::Kind::Gain && chart.yUnit == "dBi"))
            continue;
        const double reflection = std::pow(10, goal.limit / 20);
        chart.limits.push_back({goal.start * (1 - goal.bandwidth / 2) / chart.unitSize,
                                goal.stop * (1 + goal.bandwidth / 2) / chart.unitSize,
                                isVswr ? (1 + reflection) / (1 - reflection) : goal.limit, goal.isUpperLimit});
        if (const double level = chart.limits.back().level; chart.yRange)
            chart.yRange = {std::min(chart.yRange->first, isVswr ? 1 : level - 2),
                            std::max(chart.yRange->second, level + 1)};
    }
}

Chart Charts::gainOverFrequency(const Results& results, int port) {
    Chart chart = Chart::overFrequency(results.frequencies(), tr("Peak"), "dBi");
    const ExcitationResults& own = results.excitations[port];
    for (const auto& entry :
         {std::pair(tr("Gain"), PatternMeasure::Gain), {tr("Realised gain"), PatternMeasure::RealisedGain}})
        chart.addSweep(results.frequencies(), entry.first,
                       [&](int point) { return decibels(own.peakIntensity[point] * own.scale(entry.second, point)); });
    limitDecibels(chart, 30);
    chart.ofOfferedPower = 1;
    return chart;
}

Chart Charts::efficiency(const Results& results, int port) {
    Chart chart = Chart::overFrequency(results.frequencies(), tr("Efficiency"), "%");
    const std::vector<PowerBudget>& power = results.excitations[port].power;
    chart.addSweep(results.frequencies(), tr("Radiation"), [&](int point) { return 100 * power[point].efficiency(); });
    chart.addSweep(results.frequencies(), tr("Total"),
                   [&](int point) { return 100 * power[point].radiated / results.excitations[port].offeredPower(); });
    chart.yRange = {0, 102};
    chart.ofOfferedPower = 1;
    return chart;
}

Chart Charts::crossSections(const Results& results, int excitation) {
    Chart chart = Chart::overFrequency(results.frequencies(), tr("Cross-section"), "dBsm");
    const std::vector<PowerBudget>& power = results.excitations[excitation].power;
    chart.addSweep(results.frequencies(), tr("Scattering"),
                   [&](int point) { return decibels(2 * vacuumImpedance * power[point].scattered()); });
    if (power[0].absorbed + power[0].dissipated > 0)
        chart.addSweep(results.frequencies(), tr("Absorption"), [&](int point) {
            return decibels(2 * vacuumImpedance * (power[point].absorbed + power[point].dissipated));
        });
    limitDecibels(chart, 50);
    return chart;
}

Chart Charts::monostatic(const Results& results, int point) {
    const DirectionGrid& grid = results.monostaticGrid;
    const bool overPhi = grid.phi.count > grid.theta.count;
    const Grid& angles = overPhi ? grid.phi : grid.theta;
    Chart chart = grid.count() == 1 ? Chart::overFrequency(results.frequencies(), tr("RCS"), "dBsm")
                                    : Chart{Chart::Paper::Cartesian, overPhi ? "φ" : "θ", "°", tr("RCS"), "dBsm"};
    for (const auto& polarisation : {std::pair("VV", 0), {"HH", 3}}) {
        const auto level = [&](const std::vector<Complex>& echoes, int direction) {
            return decibels(4 * pi * std::norm(echoes[4 * direction + polarisation.second]));
        };
        if (grid.count() == 1) {
            chart.addSweep(results.frequencies(), polarisation.first,
                           [&](int at) { return level(results.interpolate(results.monostatic, at), 0); });
            continue;
        }
        const std::vector<Complex> echoes = results.interpolate(results.monostatic, point);
        Curve& curve = chart.curves.emplace_back(Curve{polarisation.first, countOf(chart.curves)});
        for (int i = 0; i < angles.count; ++i) {
            curve.x.append(angles[i] / degree);
            curve.y.append(level(echoes, overPhi ? i * grid.theta.count : i));
        }
    }
    limitDecibels(chart, 60);
    return chart;
}

Chart Charts::principalCuts(const Results& results, int excitation, int point) {
    return cutChart(results, excitation, point,
                    {{"φ = 0°", Cut::PhiZero, Component::Total}, {"φ = 90°", Cut::PhiNinety, Component::Total}});
}

Chart Charts::polarisedCut(const Results& results, int excitation, int point, Cut cut) {
    if (cut == Cut::Horizon)
        return cutChart(results, excitation, point, {{"Eθ", cut, Component::Theta}, {"Eφ", cut, Component::Phi}});
    return cutChart(results, excitation, point,
                    {{tr("Co-polar"), cut, Component::CoPolar}, {tr("Cross-polar"), cut, Component::CrossPolar}});
}

Chart Charts::circularCut(const Results& results, int excitation, int point) {
    return cutChart(results, excitation, point,
                    {{tr("Right-hand"), Cut::PhiZero, Component::RightCircular},
                     {tr("Left-hand"), Cut::PhiZero, Component::LeftCircular}});
}

Chart Charts::axialRatio(const Results& results, int excitation) {
    Chart chart = Chart::overFrequency(results.frequencies(), tr("Axial ratio"), "dB");
    chart.addSweep(results.frequencies(), "θ = 0°",
                   [&](int point) { return 2 * decibels(results.atZenith(excitation, point).axialRatio(0)); });
    scaleAxialRatio(chart);
    return chart;
}

Chart Charts::axialRatioCuts(const Results& results, int excitation, int point) {
    const Pattern pattern = results.pattern(excitation, point);
    Chart chart{Chart::Paper::Cartesian, "θ", "°", tr("Axial ratio"), "dB"};
    for (const Cut cut : {Cut::PhiZero, Cut::PhiNinety}) {
        Curve& curve = chart.curves.emplace_back(
            cutOf(pattern.grid, cut, [&](int direction) { return 2 * decibels(pattern.axialRatio(direction)); }));
        curve.name = cut == Cut::PhiZero ? "φ = 0°" : "φ = 90°";
        curve.series = static_cast<int>(cut);
    }
    scaleAxialRatio(chart);
    return chart;
}

std::optional<Chart> Charts::fieldCut(const Results& results, int excitation, int point, bool magnetic) {
    const PointGrid& grid = results.nearFieldGrid;
    const std::array counts{grid.x.count, grid.y.count, grid.z.count};
    const auto axis = static_cast<int>(std::ranges::max_element(counts) - counts.begin());
    if (grid.count() < 2 || grid.isSpherical || counts.at(axis) != grid.count() || results.isBlank())
        return std::nullopt;
    const QString letters = "xyz";
    const auto [symbol, size] = unitSuiting(length(grid[grid.count() - 1] - grid[0]), "m");
    Chart chart{Chart::Paper::Cartesian, letters[axis], symbol, magnetic ? "|H|" : "|E|", magnetic ? "A/m" : "V/m"};
    chart.xColumn = chart.xLabel + "_" + symbol;
    const std::vector<Complex> fields = results.interpolate(results.excitations[excitation].nearField, point);
    QStringList places;
    for (int part = 0; part < 3; ++part) {
        Curve& curve = chart.curves.emplace_back(Curve{QString(magnetic ? "H" : "E") + letters[part], part});
        for (int step = 0; step < grid.count(); ++step) {
            const int place = grid[0][axis] < grid[1][axis] ? step : grid.count() - 1 - step;
            curve.x.append(grid[place][axis] / size);
            curve.y.append(std::abs(fields[6 * place + part + (magnetic ? 3 : 0)]) / (magnetic ? vacuumImpedance : 1));
        }
        if (part != axis)
            places << QString("%1 = %2 %3").arg(letters[part]).arg(grid[0][part] / size, 0, 'g', 4).arg(symbol);
    }
    chart.note = places.join(", ");
    return chart;
}

Chart Charts::ofDiagram(const Diagram& diagram) {
    Chart chart{Chart::Paper::Cartesian, translated(diagram.x.label), qt(diagram.x.unit), translated(diagram.y.label),
                qt(diagram.y.unit)};
    chart.xColumn = "x";
    chart.yRange = {diagram.low, diagram.high};
    chart.marks = diagram.marks;
    chart.isLogarithmic = {diagram.x.isLogarithmic, diagram.y.isLogarithmic};
    chart.note = translated(diagram.note);
    for (const Trace& trace : diagram.traces)
        chart.curves.push_back({translated(trace.name),
                                trace.series,
                                trace.isDashed,
                                {trace.x.begin(), trace.x.end()},
                                {trace.y.begin(), trace.y.end()}});
    return chart;
}

Chart Charts::convergence(const History& history) {
    Curve best{tr("Best"), 0};
    Curve each{.name = tr("Tried"), .series = 1, .dotted = true};
    for (int index = 0; index < countOf(history.attempts); ++index) {
        const double cost = history.attempts[index].cost;
        if (std::isfinite(cost)) {
            each.x.append(index + 1);
            each.y.append(cost);
            best.y.append(best.y.empty() ? cost : std::min(cost, best.y.back()));
        }
    }
    best.x = each.x;
    Chart chart{Chart::Paper::Cartesian, tr("Design"), "", tr("Missed by"), "dB"};
    if (best.x.empty())
        return chart;
    chart.curves = {best, each};
    chart.threshold = 0;
    chart.yRange = {std::min(best.y.back(), 0.0) - 0.5, std::max(1.2 * best.y.front(), 1.0)};
    return chart;
}

} // namespace fw
