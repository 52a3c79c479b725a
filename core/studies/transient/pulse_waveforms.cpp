#include "studies/transient/pulse_waveforms.h"

#include "base/containers.h"
#include "base/text.h"
#include "model/analysis/weak_pulse.h"
#include "numerics/spectra/laguerre.h"
#include "results/hemispheres.h"
#include "studies/common/sampling.h"
#include "studies/transient/layer_delays.h"
#include "studies/transient/synthesis.h"

namespace fw {
namespace {

/// The step response ρ is the running integral of the reflected wave over the whole integral of the pulse, and the
/// impedance is Z₀ (1 + ρ) / (1 - ρ).
std::vector<double> reflectometry(const Transient& transient, const Matrix& voltage, double impedance) {
    const double area = transient.pulse.spectrum(0).real();
    // Of the spectrum's peak. The integral of a pulse with little at zero frequency is no step.
    constexpr double leastArea = 0.3;
    if (std::abs(area) < leastArea * transient.band.peak)
        return {};
    // On a grid of its own, since the record's may be too coarse to integrate on.
    const double end = std::min(transient.times.last, transient.origin + spanOf(transient.scale, voltage.columns));
    // At the band's edge, where the trapezoidal rule is then good to 0.03 %.
    constexpr int stepsPerPeriod = 100;
    const double step = 1 / (stepsPerPeriod * transient.band.edge);
    const int count = 2 + static_cast<int>(std::max(end - transient.origin, 0.0) / step);
    const Grid fine{transient.origin, transient.origin + (count - 1) * step, count};
    const Matrix values = transient.evaluate(voltage, fine.values());
    const auto reflected = [&](int i) { return values(0, i) - transient.pulse.at(fine[i]); };
    std::vector<double> response(count);
    for (int i = 1; i < count; ++i)
        response[i] = response[i - 1] + step * (reflected(i - 1) + reflected(i)) / (2 * area);
    std::vector<double> trace;
    for (const double time : transient.times.values()) {
        // Just short of the last sample, so that i + 1 is still one.
        constexpr double lastInterval = 1.001;
        const double place = std::clamp((time - fine.first) / step, 0.0, count - lastInterval);
        const int i = static_cast<int>(place);
        // An open end would have an infinite impedance.
        constexpr double mostReflection = 0.999;
        const double reflection = std::clamp(std::lerp(response[i], response[i + 1], place - i), -1.0, mostReflection);
        trace.push_back(impedance * (1 + reflection) / (1 - reflection));
    }
    return trace;
}

} // namespace

Matrix voltagesOf(const Matrix& unknowns, const Basis& basis, int ports) {
    Matrix voltages(ports, unknowns.columns);
    for (int column = 0; column < unknowns.columns; ++column)
        for (int port = 0; port < ports; ++port)
            voltages(port, column) = unknowns(basis.terminals[port].voltage, column);
    return voltages;
}

void recordPorts(const Project& project, const Basis& basis, int excitation, const Matrix& voltages,
                 Transient& transient) {
    PulseResponse& response = transient.responses[excitation];
    response.ports = Matrix(2 * project.portCount, transient.times.count);
    for (int port = 0; port < project.portCount; ++port) {
        const double impedance = project.terminals[port].referenceImpedance();
        for (int i = 0; i < transient.times.count; ++i) {
            const double incident = port == excitation ? transient.pulse.at(transient.times[i]) : 0;
            response.ports(2 * port, i) = voltages(port, i);
            response.ports(2 * port + 1, i) = (2 * incident - voltages(port, i)) / impedance;
        }
        if (port == excitation)
            response.reflectometry =
                reflectometry(transient, rowsOf(response.series, basis.terminals[port].voltage, 1), impedance);
    }
}

void recordFarField(const Project& project, int excitation,
                    const std::function<Radiator(double, std::span<const Complex>)>& radiatorAt, double ringing,
                    Results& results, Progress& progress) {
    Transient& transient = results.transient.value();
    const DirectionGrid& grid = results.farFieldGrid;
    Matrix& waveforms = transient.responses[excitation].farField = Matrix(0, transient.times.count);
    if (grid.count() == 0)
        return;
    const Bounds model = boundsWithImages(results.mesh);
    const Environment environment = project.environment();
    double earliest = Bounds::far;
    double latest = -Bounds::far;
    for (int direction = 0; direction < grid.count(); ++direction) {
        const double middle = -dot(grid[direction].radial, model.centre());
        const double speed = speedOfLight / indexOfHalfSpace(environment, grid[direction].radial.z);
        earliest = std::min(earliest, (middle - model.diagonal() / 2) / speed);
        latest = std::max(latest, (middle + model.diagonal() / 2) / speed);
    }
    latest += ringing + ringingOfLayers(environment, transient.band);
    const auto spectra = [&](double frequency, std::span<const Complex> unknowns) {
        return sampleFarField(radiatorAt(frequency, unknowns), grid, progress);
    };
    waveforms = synthesise(transient, excitation, {2 * grid.count(), earliest, latest, spectra}, progress)
                    .at(transient.times.values());
}

void recordProbes(int excitation, const Matrix& fields, Results& results) {
    Transient& transient = results.transient.value();
    Matrix& waveforms = transient.responses[excitation].probes =
        Matrix(12 * countOf(transient.probes), transient.times.count);
    for (int probe = 0; probe < countOf(transient.probes); ++probe) {
        const Matrix currents = transient.currentsNear(results.mesh, excitation, transient.probes[probe].position);
        for (int i = 0; i < transient.times.count; ++i) {
            for (int row = 0; row < 6; ++row) {
                waveforms(12 * probe + row, i) = fields(6 * probe + row, i) / (row < 3 ? 1 : vacuumImpedance);
                waveforms(12 * probe + 6 + row, i) = currents(row, i);
            }
        }
    }
}

void warnOfPulse(Results& results) {
    const Transient& transient = results.transient.value();
    std::vector<Message>& warnings = results.report.warnings;
    const PulseBand& band = transient.band;
    if (std::ranges::any_of(results.frequencies(),
                            [&](double frequency) { return isPulseWeakAt(transient.pulse, band, frequency); }))
        warnings.emplace_back(FW_TR("The pulse is weak in a part of the spectrum, where the results over frequency may "
                                    "be wrong. Its band is %1 to %2."),
                              formatQuantity(band.low, "Hz", 2), formatQuantity(band.high, "Hz", 3));
    // Of the pulse, in the root mean square. More would show in the waveforms.
    constexpr double mostLost = 0.01;
    if (band.lost > mostLost)
        warnings.emplace_back(
            FW_TR("The pulse was smoothed above %1, which changes it by %2 %. Give it finer samples, or less noise."),
            formatQuantity(band.edge, "Hz", 3), formatFixed(100 * band.lost, 1));
    // Of the currents' peak. A record that ends below this shows next to nothing.
    constexpr double onset = 0.01;
    if (transient.activeTimes(0, onset).first > transient.times.last)
        warnings.emplace_back(
            FW_TR("The record ends before the pulse arrives. Lengthen the duration, or shorten the delay."));
}

} // namespace fw
