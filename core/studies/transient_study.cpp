#include "studies/transient_study.h"

#include "base/containers.h"
#include "base/text.h"
#include "numerics/laguerre.h"
#include "studies/pulse_series.h"
#include "studies/sampling.h"
#include "studies/synthesis.h"

namespace fw {
namespace {

/// The step response ρ is the running integral of the reflected wave over the whole integral of the pulse, and the
/// impedance is Z₀ (1 + ρ) / (1 - ρ).
std::vector<double> reflectometry(const Transient& transient, const Matrix& voltage, double impedance) {
    const double area = transient.pulse.spectrum(0).real();
    if (std::abs(area) < 0.3 * transient.band.peak)
        return {};
    // On a grid of its own, since the record's may be too coarse to integrate on.
    const double end = std::min(transient.times.last, transient.origin + spanOf(transient.scale, voltage.columns));
    const double step = 1 / (100 * transient.band.edge);
    const int count = 2 + static_cast<int>(std::max(end - transient.origin, 0.0) / step);
    const Grid fine{transient.origin, transient.origin + (count - 1) * step, count};
    const Matrix values = transient.evaluate(voltage, fine.values());
    const auto reflected = [&](int i) { return values(0, i) - transient.pulse.at(fine[i]); };
    std::vector<double> response(count);
    for (int i = 1; i < count; ++i)
        response[i] = response[i - 1] + step * (reflected(i - 1) + reflected(i)) / (2 * area);
    std::vector<double> trace;
    for (const double time : transient.times.values()) {
        const double place = std::clamp((time - fine.first) / step, 0.0, count - 1.001);
        const int i = static_cast<int>(place);
        const double reflection = std::clamp(std::lerp(response[i], response[i + 1], place - i), -1.0, 0.999);
        trace.push_back(impedance * (1 + reflection) / (1 - reflection));
    }
    return trace;
}

class TransientRun {
public:
    TransientRun(const Project& project, const Study& study, SurfaceMesh mesh, Progress& progress)
        : m_project(project), m_settings(std::get<TransientStudy>(study.settings)), m_progress(progress),
          m_recorder(project, study, std::move(mesh), progress), m_results(m_recorder.results()),
          m_transient(m_results.transient.emplace(solvePulseSeries(project, study, m_recorder, progress))),
          m_times(m_settings.times.values()) {}

    Results run() {
        m_recorder.timed("fields", [&] {
            m_progress.begin(Message(FW_TR("Computing the waveforms")), 0.85, 0.9);
            for (int index = 0; index < countOf(m_transient.responses); ++index) {
                recordPorts(index);
                recordFarField(index);
                recordProbes(index);
            }
            m_progress.begin(Message(FW_TR("Computing the spectrum")), 0.9, 1);
            recordSpectrum();
            checkPowerBalance();
        });
        warn();
        return m_recorder.finish();
    }

private:
    void recordPorts(int index) {
        PulseResponse& response = m_transient.responses[index];
        response.ports = Matrix(2 * m_project.portCount, countOf(m_times));
        for (int port = 0; port < m_project.portCount; ++port) {
            const Matrix series = rowsOf(response.series, m_recorder.basis().terminals[port].voltage, 1);
            const Matrix voltage = m_transient.evaluate(series, m_times);
            const double impedance = m_project.terminals[port].referenceImpedance();
            for (int i = 0; i < voltage.columns; ++i) {
                const double incident = port == index ? m_transient.pulse.at(m_times[i]) : 0;
                response.ports(2 * port, i) = voltage(0, i);
                response.ports(2 * port + 1, i) = (2 * incident - voltage(0, i)) / impedance;
            }
            if (port == index)
                response.reflectometry = reflectometry(m_transient, series, impedance);
        }
    }

    void recordFarField(int index) {
        const DirectionGrid& grid = m_results.farFieldGrid;
        Matrix& waveforms = m_transient.responses[index].farField = Matrix(0, countOf(m_times));
        if (grid.count() == 0)
            return;
        const Bounds model = boundsWithImages(m_results.mesh);
        double earliest = Bounds::far;
        double latest = -Bounds::far;
        for (int direction = 0; direction < grid.count(); ++direction) {
            const double middle = -dot(grid[direction].radial, model.centre());
            earliest = std::min(earliest, (middle - model.diagonal() / 2) / speedOfLight);
            latest = std::max(latest, (middle + model.diagonal() / 2) / speedOfLight);
        }
        // What runs to and fro in a slab leaves it late.
        latest += 8 * m_project.slabThickness * slowness(m_project.slabMaterial, m_settings.band);
        const auto spectra = [&](double frequency, std::span<const Complex> unknowns) {
            return sampleFarField(Radiator(m_recorder.basis(), backgroundRegion, unknowns, frequency), grid,
                                  m_progress);
        };
        waveforms =
            synthesise(m_transient, index, {2 * grid.count(), earliest, latest, spectra}, m_progress).at(m_times);
    }

    void recordProbes(int index) {
        Matrix& waveforms = m_transient.responses[index].probes =
            Matrix(12 * countOf(m_settings.probes), countOf(m_times));
        std::vector<Vec3> points;
        for (const Probe& probe : m_settings.probes)
            points.push_back(probe.position);
        if (points.empty())
            return;
        const Matrix fields =
            NearFieldProbes(m_results.mesh, points, m_progress).sample(m_results, index, 2e-5, m_progress).at(m_times);
        for (int probe = 0; probe < countOf(points); ++probe) {
            const auto [triangle, place] = nearestPlace(m_results.mesh, points[probe]);
            const Matrix currents = m_transient.currentsOn(index, triangle, place);
            for (int i = 0; i < countOf(m_times); ++i) {
                for (int row = 0; row < 6; ++row) {
                    waveforms(12 * probe + row, i) = fields(6 * probe + row, i) / (row < 3 ? 1 : vacuumImpedance);
                    waveforms(12 * probe + 6 + row, i) = currents(row, i);
                }
            }
        }
    }

    /// The series gives every frequency. The sweep only picks the few from which Results interpolates the others.
    void recordSpectrum() {
        for (const PulseResponse& response : m_transient.responses)
            m_shorter.push_back(fadedOut(response.series, response.series.columns * 5 / 6));
        m_reactions.resize(m_shorter.size());
        m_recorder.adopt(sweepAdaptively(m_results.frequencies(), m_settings.spectrum.tolerance,
                                         [&](int point) { return recordFrequency(m_results.frequencies()[point]); }));
        m_recorder.derivePowers();
    }

    /// A scatterer takes next to nothing at the low end of the band, so defects count against the largest power. A
    /// small one takes little anywhere, and there the series' own error in the reactive power would pass for the
    /// mesh's.
    void checkPowerBalance() {
        RunReport& report = m_results.report;
        for (int index = 0; index < countOf(m_reactions); ++index) {
            const std::vector<PowerBudget>& power = m_results.excitations[index].power;
            const double largest = std::max(std::ranges::max(power, {}, &PowerBudget::accepted).accepted(),
                                            0.1 * m_reactions[index].apparentPower);
            for (int solve = 0; solve < countOf(m_results.fit.solvedPoints); ++solve) {
                const double watts =
                    m_recorder.powerDefects()[index][solve] * power[m_results.fit.solvedPoints[solve]].accepted();
                report.powerBalanceError = std::max(report.powerBalanceError, std::abs(watts) / largest);
            }
        }
    }

    Response recordFrequency(double frequency) {
        m_progress.advance(static_cast<double>(m_results.monostatic.size()) / std::min(m_results.points(), 30));
        m_results.monostatic.emplace_back();
        std::vector<Complex> allTested;
        std::vector<Complex> allUnknowns;
        for (int index = 0; index < countOf(m_shorter); ++index) {
            const Excitation& excitation = m_recorder.excitations()[index];
            const Complex drive = passedSpectrum(m_transient, frequency) * unitsPerAmplitude(m_project, excitation);
            const auto unknownsOf = [&](const Matrix& series) {
                std::vector<Complex> unknowns = spectrumOf(m_transient, series, frequency);
                for (Complex& value : unknowns)
                    value /= std::abs(drive) > 0 ? drive : 1;
                return unknowns;
            };
            const std::vector<Complex> tested =
                rightHandSide(m_recorder.basis(), m_project.terminals, excitation, frequency);
            const std::vector<Complex> unknowns = unknownsOf(m_transient.responses[index].series);
            allTested.insert(allTested.end(), tested.begin(), tested.end());
            allUnknowns.insert(allUnknowns.end(), unknowns.begin(), unknowns.end());
            // This product is the echo of a wave, or the voltage of a port.
            const std::vector<Complex> sooner = unknownsOf(m_shorter[index]);
            const auto reactionOf = [&](const std::vector<Complex>& solution) {
                return (index < m_project.portCount ? 1 : frequency) *
                       std::inner_product(tested.begin(), tested.end(), solution.begin(), Complex());
            };
            Reaction& reaction = m_reactions[index];
            reaction.largest = std::max(reaction.largest, std::abs(reactionOf(unknowns)));
            reaction.change = std::max(reaction.change, std::abs(reactionOf(unknowns) - reactionOf(sooner)));
            reaction.apparentPower =
                std::max(reaction.apparentPower,
                         std::inner_product(tested.begin(), tested.end(), unknowns.begin(), 0.0, std::plus(),
                                            [](Complex b, Complex x) { return std::abs(b * x); }) /
                             (2 * vacuumImpedance));
        }
        m_recorder.linePorts().terminate(frequency, allTested, allUnknowns);
        Response response;
        const std::size_t size = m_recorder.basis().size();
        for (int index = 0; index < countOf(m_shorter); ++index)
            m_recorder.record(index, std::span(allUnknowns).subspan(index * size, size),
                              std::span(allTested).subspan(index * size, size), frequency, response);
        return response;
    }

    void warn() {
        std::vector<Message>& warnings = m_results.report.warnings;
        const PulseBand& band = m_settings.band;
        const auto percent = [](double share) { return formatFixed(100 * share, 1); };
        if (m_transient.truncationError > std::max(3 * m_settings.tolerance, 0.003))
            warnings.emplace_back(FW_TR("With %1 degrees the waveforms may be off by %2 %, most of all late in the "
                                        "record. Allow more degrees, or shorten the duration."),
                                  m_transient.degrees(), percent(m_transient.truncationError));
        for (const Reaction& reaction : m_reactions) {
            if (reaction.change > 0.02 * reaction.largest) {
                warnings.emplace_back(
                    FW_TR("The model still rings where the series ends, so the results over frequency "
                          "may be off by %1 %. Lengthen the duration."),
                    percent(reaction.change / reaction.largest));
                break;
            }
        }
        if (std::ranges::any_of(m_results.frequencies(), [&](double frequency) {
                return std::abs(m_transient.pulse.spectrum(frequency)) < 0.02 * band.peak;
            }))
            warnings.emplace_back(FW_TR("The pulse is weak in a part of the spectrum, where the results over frequency "
                                        "may be wrong. Its band is %1 to %2."),
                                  formatQuantity(band.low, "Hz", 2), formatQuantity(band.high, "Hz", 3));
        if (m_transient.route == Route::Marching && !m_recorder.basis().skinTerms.empty())
            warnings.emplace_back(
                FW_TR("Marching takes all metal as perfect. To include its loss, choose the route \"sweep\"."));
        if (band.lost > 0.01)
            warnings.emplace_back(FW_TR("The pulse was smoothed above %1, which changes it by %2 %. Give it finer "
                                        "samples, or less noise."),
                                  formatQuantity(band.edge, "Hz", 3), percent(band.lost));
        if (m_transient.activeTimes(0, 0.01).first > m_settings.times.last)
            warnings.emplace_back(
                FW_TR("The record ends before the pulse arrives. Lengthen the duration, or shorten the delay."));
    }

    struct Reaction {
        double largest = 0;
        double change = 0;
        double apparentPower = 0;
    };

    const Project& m_project;
    const TransientStudy& m_settings;
    Progress& m_progress;
    SweepRecorder m_recorder;
    Results& m_results;
    Transient& m_transient;
    std::vector<double> m_times;
    /// For each excitation: its series cut off sooner, what that does to the spectrum, and the spectrum's size.
    std::vector<Matrix> m_shorter;
    std::vector<Reaction> m_reactions;
};

} // namespace

Results runTransientStudy(const Project& project, const Study& study, SurfaceMesh mesh, Progress& progress) {
    return TransientRun(project, study, std::move(mesh), progress).run();
}

} // namespace fw
