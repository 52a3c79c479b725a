#include "studies/transient/pulse_series.h"

#include "base/containers.h"
#include "base/error.h"
#include "base/machine.h"
#include "base/parallel.h"
#include "base/text.h"
#include "model/capabilities.h"
#include "mom/fields/absorption.h"
#include "mom/solvers/swept_solver.h"
#include "mom/transient/series_solver.h"
#include "numerics/spectra/laguerre.h"
#include "results/hemispheres.h"
#include "studies/common/sampling.h"
#include "studies/transient/eddies.h"
#include "studies/transient/layer_delays.h"
#include "studies/transient/pulse_span.h"
#include "studies/transient/synthesis.h"
#include "surface/memory_needs.h"

#include <random>

namespace fw {
namespace {

/// Bounds the time of a run, and the memory of its series.
constexpr int mostDegrees = 20000;
/// The shares of the whole job that are done after the fill, and after the march.
constexpr double filledShare = 0.35;
constexpr double solvedShare = 0.85;
/// The rest is for the series and the results.
constexpr double marchingMemoryShare = 0.8;
/// Room for the ringing that outlasts a short record, which the spectra need.
constexpr int leastRingingDegrees = 1000;

class SeriesRun {
public:
    SeriesRun(const Project& project, const Study& study, SweepRecorder& recorder, Progress& progress)
        : m_project(project), m_study(study), m_settings(std::get<TransientStudy>(study.settings)),
          m_recorder(recorder), m_basis(recorder.basis()),
          m_progress(progress), m_transient{m_settings.pulse, m_settings.band, m_settings.times, m_settings.probes} {
        m_transient.shares = fluxShares(m_basis);
        m_transient.scale = m_settings.scale;
        planTimes();
    }

    Transient run() {
        const bool classical = m_settings.formulation != Formulation::Pmchwt;
        if (classical && (!SingleFieldEquation::suits(m_basis) || m_settings.route > Route::Marching))
            throw InputError(whyNot(Feature::SingleField, Feature::Conductor).value(), m_study.item + ".formulation");
        std::optional<Matrix> series = m_settings.route <= Route::Marching ? march() : std::nullopt;
        if (!series)
            series = m_settings.route == Route::Sweep ? followSweep() : followContour();
        m_transient.truncationError = std::max(m_transient.truncationError, truncationError(*series));
        for (int first = 0; first < series->rows; first += m_basis.size()) {
            Matrix own = rowsOf(*series, first, m_basis.size());
            removeEddies(m_transient, m_basis, m_project, own);
            m_transient.responses.push_back({fadedOut(std::move(own), series->columns)});
        }
        return std::move(m_transient);
    }

private:
    /// The series starts when the pulse first reaches the model, however early or late that is.
    void planTimes() {
        const PulseBand& band = m_settings.band;
        double earliest = m_project.portCount > 0 ? 0 : Bounds::far;
        double latest = -earliest;
        double reach = 0;
        const Environment environment = m_basis.mesh.environment();
        const double densest = std::max(indexOfHalfSpace(environment, 1), indexOfHalfSpace(environment, -1));
        for (const Vec3& node : m_basis.mesh.nodes) {
            reach = std::max(reach, length(node) * densest / speedOfLight);
            for (const PlaneWave& wave : m_project.planeWaves) {
                const auto [first, last] =
                    passageOfWave(environment, SphericalFrame(wave.theta, wave.phi).radial, node);
                earliest = std::min(earliest, first);
                latest = std::max(latest, last);
            }
        }
        const PulseSpan span = spanOfPulse(m_settings.pulse, band);
        m_transient.origin = span.origin + earliest;
        const double passed = span.end + latest;
        double crossing = 0;
        for (int region = 0; region < countOf(m_basis.mesh.regions); ++region)
            crossing = std::max(crossing, boundsWithImages(m_basis.mesh).diagonal() *
                                              slownessTo(m_basis.mesh, region, m_basis.mesh.bounds().centre().z, band));
        // A retarded time in the far field belongs to currents up to `reach` later.
        m_end = std::max(m_settings.times.last + reach, passed);
        m_pulseDegrees = degreesFor(passed, band.limit);
        m_leastDegrees =
            degreesFor(std::min(m_end, (m_settings.pulse.start() + m_settings.pulse.end()) / 2 + latest + 2 * crossing),
                       band.edge);
        // The estimate of the error needs two fades beyond the record.
        m_recordDegrees = std::min(degreesFor(m_end, (2 * band.edge + band.limit) / 3) * 3 / 2, mostDegrees);
        if (m_pulseDegrees >= mostDegrees)
            throw InputError(Message(FW_TR("The pulse alone takes more than %1 degrees. Shorten it, or leave the scale "
                                           "to be chosen."),
                                     mostDegrees),
                             m_study.item);
    }

    /// n = t (ω²/s + s/4) carries the angular frequency ω at the time t after the origin.
    int degreesFor(double time, double frequency) const {
        const double degrees = degreeAt(m_transient.scale, time - m_transient.origin, 2 * pi * frequency);
        // Beyond n the coefficients die away over a width that grows as ∛n.
        constexpr int transitionWidths = 4;
        constexpr int spareDegrees = 8;
        return static_cast<int>(
            std::min(degrees + transitionWidths * std::cbrt(degrees) + spareDegrees, 1.0 * mostDegrees));
    }

    SeriesPlan planFor(int degrees) const {
        SeriesPlan plan{m_transient.scale, degrees, m_settings.band.edge};
        for (const Region& region : m_basis.mesh.regions)
            plan.materials.emplace_back(region.material, m_settings.band);
        return plan;
    }

    /// Of all excitations, one after the other, for a pulse of unit amplitude.
    std::vector<Complex> testedAt(double frequency, Complex factor) const {
        m_progress.throwIfCancelled();
        std::vector<Complex> all;
        for (const Excitation& excitation : m_recorder.excitations())
            for (const Complex value : rightHandSide(m_basis, m_project.terminals, excitation, frequency))
                all.push_back(factor * unitsPerAmplitude(m_project, excitation) * value);
        return all;
    }

    Matrix rightHandSides() const {
        const ScopedTimer timer(m_recorder.results().report.seconds["prepare"]);
        const bool differentiates =
            m_settings.formulation == Formulation::Efie3 || m_settings.formulation == Formulation::Mfie3;
        // Of the pulse's peak. These lines take no solve, so next to none are left out.
        constexpr double negligible = 1e-9;
        const SpectralLines lines(m_transient, m_pulseDegrees, negligible);
        return lines.seriesOf(m_basis.size() * countOf(m_recorder.excitations()), [&](int line) {
            const double frequency = lines.frequencies()[line];
            return testedAt(frequency, differentiates ? Complex(0, 2 * pi * frequency) : 1);
        });
    }

    /// What the last sixth of the degrees changes within the record, relative to the whole, for the worst excitation.
    /// A few random sums of the unknowns stand for all of them.
    double truncationError(const Matrix& series) const {
        std::mt19937 random(1);
        // Each has the norm of all unknowns as its root mean square, and a few steady that estimate.
        constexpr int randomSums = 8;
        Matrix sums(randomSums, m_basis.size());
        std::ranges::generate(sums.values, [&] { return random() % 2 == 0 ? 1.0 : -1.0; });
        const double end = std::min(m_end, m_transient.origin + spanOf(m_transient.scale, series.columns));
        // Beside two to a period of the band's edge, for a very short record.
        constexpr int leastTimes = 16;
        const std::vector<double> times =
            Grid{m_transient.origin, end,
                 leastTimes + static_cast<int>(2 * m_settings.band.edge * (end - m_transient.origin))}
                .values();
        const auto changeOf = [&](const Matrix& few) {
            const Matrix whole = m_transient.evaluate(fadedOut(few, few.columns), times);
            Matrix change = m_transient.evaluate(fadedOut(few, few.columns * 5 / 6), times);
            std::ranges::transform(change.values, whole.values, change.values.begin(), std::minus());
            // An excitation that drives nothing would give 0/0.
            constexpr double leastNorm = 1e-300;
            return norm(change.values) / std::max(norm(whole.values), leastNorm);
        };
        double worst = 0;
        for (int first = 0; first < series.rows; first += m_basis.size()) {
            const Matrix few = product(sums, rowsOf(series, first, m_basis.size()));
            // What radiates is the rate of change, which leans on the later degrees. This applies p / (p + s/2).
            Matrix rates = few;
            for (int j = 1; j < few.columns; ++j)
                for (int i = 0; i < few.rows; ++i)
                    rates(i, j) += few(i, j - 1);
            worst = std::max({worst, changeOf(rates), endsInEddies(few, rates) ? 0 : changeOf(few)});
        }
        return std::isfinite(norm(series.values)) ? worst : 1;
    }

    /// S-parameters need the ports' voltages until they have died away, even after the record.
    bool portsHaveSettled(const Matrix& series) const {
        for (int driven = 0; driven < m_project.portCount; ++driven)
            if (!hasDiedAway(rowsOf(series, driven * m_basis.size() + m_basis.terminals[driven].voltage, 1),
                             m_settings.tolerance))
                return false;
        return true;
    }

    /// Once the pulse has passed, the coefficients of a true solution do not rise again far above their earlier level.
    bool grows(const Matrix& series) const {
        const int quarter = series.columns / 4;
        const double last = levelOf(series, series.columns - quarter, quarter);
        if (!std::isfinite(last) || series.columns < 2 * std::max(m_leastDegrees, m_pulseDegrees))
            return !std::isfinite(last);
        const double early = levelOf(series, 0, m_pulseDegrees);
        // The last quarter against the degrees of the pulse itself.
        constexpr int mostOverPulse = 3;
        // Against the quarter before. Beats may rise a little, but an instability rises exponentially.
        constexpr int mostRise = 10;
        return last > mostOverPulse * early ||
               (last > m_settings.tolerance * early && last > mostRise * levelOf(series, 2 * quarter, quarter));
    }

    bool isDone(const Matrix& series) const {
        return series.columns >= m_leastDegrees && truncationError(series) < m_settings.tolerance &&
               portsHaveSettled(series);
    }

    int capacity() const {
        return std::min(m_project.portCount > 0 ? std::max(2 * m_recordDegrees, leastRingingDegrees) : m_recordDegrees,
                        mostDegrees);
    }

    /// Nothing if the contour must take over.
    std::optional<Matrix> march() {
        const auto assembler =
            m_recorder.timed("prepare", [&] { return std::make_shared<Assembler>(m_basis, m_progress); });
        m_recorder.measureAbsorptionWith(
            [assembler, &basis = m_basis](double frequency, std::span<const Complex> unknowns) {
                return absorbedInRegions(basis, assembler->closePairs(), unknowns, frequency);
            });
        // Most responses die away long before a very long record ends, so the tables start shorter.
        constexpr int firstOverLeast = 3;
        constexpr int firstDegrees = 2000;
        int degrees =
            m_settings.degrees.value_or(std::min(capacity(), std::max(firstOverLeast * m_leastDegrees, firstDegrees)));
        // Each new start fills the matrices again, so there should be few.
        constexpr int growth = 4;
        for (;; degrees = std::min(growth * degrees, capacity())) {
            MarchingSolver solver = m_recorder.timed("prepare", [&] {
                return MarchingSolver(m_basis, m_project, planFor(degrees), m_settings.formulation, m_progress);
            });
            if (!fits(solver))
                return std::nullopt;
            m_transient.matrices = solver.matrices();
            Matrix series = marchUpTo(degrees, *assembler, solver);
            if (grows(series)) {
                if (mayUseContour())
                    return std::nullopt;
                throw Error(Message(FW_TR("The series grows without bound. Refine the mesh, shorten the duration, or "
                                          "use the formulation \"pmchwt\" and the route \"automatic\".")),
                            m_study.item);
            }
            if (m_settings.degrees || degrees == capacity() || isDone(series)) {
                Progress step = Progress::silentPartOf(m_progress);
                solver.finish(series, step);
                return series;
            }
        }
    }

    bool mayUseContour() const {
        return m_settings.route == Route::Automatic && m_settings.formulation == Formulation::Pmchwt;
    }

    bool fits(const MarchingSolver& solver) const {
        const double bytes = solver.bytes() + memoryNeeded(m_basis.size());
        if (bytes > marchingMemoryShare * memoryLimit() && !mayUseContour())
            throw InputError(Message(FW_TR("Marching takes %1 for its %2 matrices, but this machine has %3. Use the "
                                           "formulation \"pmchwt\" and the route \"automatic\", or a longer pulse."),
                                     formatQuantity(bytes, "B", 3), solver.matrices(),
                                     formatQuantity(memoryLimit(), "B", 3)),
                             m_study.item);
        return bytes <= marchingMemoryShare * memoryLimit();
    }

    Matrix marchUpTo(int degrees, const Assembler& assembler, MarchingSolver& solver) {
        const Matrix tested = rightHandSides();
        m_progress.begin(Message(FW_TR("Filling %1 matrices"), solver.matrices()), preparedShare, filledShare);
        m_recorder.timed("fill", [&] { solver.fill(assembler, m_progress); });
        m_progress.begin(Message(FW_TR("Marching on in degree")), filledShare, solvedShare);
        m_recorder.timed("factor", [&] {
            Progress step = Progress::silentPartOf(m_progress);
            solver.start(tested, step);
        });
        const ScopedTimer timer(m_recorder.results().report.seconds["solve"]);
        for (int reached = 0;;) {
            // The solver applies its matrices to this many degrees in one product.
            constexpr int degreesAtOnce = 16;
            // A check reads the whole series, so the checks thin out as it grows.
            constexpr int degreesPerLongerStride = 256;
            reached = std::min(reached + degreesAtOnce * (1 + reached / degreesPerLongerStride), degrees);
            Matrix series = solver.extendTo(reached, m_progress);
            m_progress.advance(std::sqrt(1.0 * reached / degrees));
            if (reached == degrees || grows(series) || (!m_settings.degrees && isDone(series)))
                return series;
        }
    }

    Matrix followContour() {
        m_transient.route = Route::Contour;
        m_transient.matrices = 0;
        m_recorder.measureAbsorptionWith({});
        const auto solver = std::make_shared<Solver>(m_recorder.newSolver());
        m_recorder.measureAbsorptionWith(std::bind_front(&Solver::absorption, solver));
        const Matrix tested = rightHandSides();
        const ScopedTimer timer(m_recorder.results().report.seconds["solve"]);
        for (int degrees = m_settings.degrees.value_or(std::min(capacity(), 2 * m_leastDegrees));;
             degrees = std::min(2 * degrees, capacity())) {
            m_progress.begin(Message(FW_TR("Solving %1 degrees on a contour"), degrees), preparedShare, solvedShare);
            Matrix series = solveOnContour(*solver, planFor(degrees), tested, m_progress);
            if (m_settings.degrees || degrees == capacity() || isDone(series))
                return series;
        }
    }

    /// What still rings at the end of the lines' period comes round again at its start. This is its size against the
    /// strongest ringing, by the sums of neighbouring degrees, in which all that is steady cancels.
    static double wrappedShare(const Matrix& series) {
        std::vector<double> levels(series.columns);
        for (int j = 1; j < series.columns; ++j)
            for (int row = 0; row < series.rows; ++row)
                levels[j] += std::pow(series(row, j) + series(row, j - 1), 2);
        const double peak = std::ranges::max(levels);
        return peak > 0 ? std::sqrt(std::ranges::max(std::span(levels).last(series.columns / 6)) / peak) : 0;
    }

    /// A rational fit to solves at real frequencies stands for the whole spectrum.
    Matrix followSweep() {
        m_transient.route = Route::Sweep;
        const std::shared_ptr<SweptSolver> solver = newSweptSolver(m_recorder, m_settings.tolerance);
        // Lines where the pulse is well below the tolerance are not worth a solve.
        constexpr int toleranceOverNegligible = 4;
        // Ringing that outlasts the lines' period would wrap round to the start.
        const SpectralLines lines(m_transient,
                                  std::max(m_settings.degrees.value_or(0), std::max(capacity(), leastRingingDegrees)),
                                  m_settings.tolerance / toleranceOverNegligible);
        m_progress.begin(Message(FW_TR("Sweeping the pulse's band")), preparedShare, solvedShare);
        Swept solutions;
        // The sweep's own estimate overstates its error.
        constexpr int fitOverTolerance = 5;
        const SweepFit fit =
            sweepAdaptively(lines.frequencies(), fitOverTolerance * m_settings.tolerance, [&](int line) {
                m_progress.advance(1 - 30.0 / (30 + countOf(solutions)));
                Progress step = Progress::silentPartOf(m_progress);
                const double frequency = lines.frequencies()[line];

                return Response{{solutions.emplace_back(solver->solve(frequency, testedAt(frequency, 1), step))}};
            });
        const Matrix whole =
            lines.seriesOf(countOf(solutions[0]), [&](int line) { return fit.interpolate(solutions, line); });
        for (int degrees = m_settings.degrees.value_or(m_leastDegrees);; degrees += degrees / 4) {
            Matrix series = whole;
            series.setColumns(std::min(degrees, whole.columns));
            if (!m_settings.degrees && degrees < whole.columns && !isDone(series))
                continue;
            m_transient.truncationError = wrappedShare(whole);
            return series;
        }
    }

    const Project& m_project;
    const Study& m_study;
    const TransientStudy& m_settings;
    SweepRecorder& m_recorder;
    const Basis& m_basis;
    Progress& m_progress;
    Transient m_transient;
    /// The time up to which the currents are needed.
    double m_end = 0;
    /// The degrees that hold the pulse as it passes the model; those before which an echo may yet come; and those that
    /// hold any signal of the band until the end.
    int m_pulseDegrees = 0;
    int m_leastDegrees = 0;
    int m_recordDegrees = 0;
};

} // namespace

double unitsPerAmplitude(const Project& project, const Excitation& excitation) {
    const int* port = std::get_if<int>(&excitation);
    return port != nullptr ? 1 / std::sqrt(2 * project.terminals[*port].referenceImpedance()) : 1;
}

bool hasDiedAway(const Matrix& series, double tolerance) {
    return norm(std::span(series.values).last(series.columns / 6)) <= tolerance * norm(series.values);
}

std::shared_ptr<SweptSolver> newSweptSolver(SweepRecorder& recorder, double tolerance) {
    // The last meter may hold the memory of another solver.
    recorder.measureAbsorptionWith({});
    auto solver = std::make_shared<SweptSolver>(recorder.newSolver(), interpolationShare * tolerance,
                                                recorder.results().report.seconds);
    recorder.measureAbsorptionWith(
        [solver](double frequency, std::span<const Complex> unknowns) {
            return solver->solver().absorption(frequency, unknowns);
        },
        std::bind_front(&Solver::reactionPower, &solver->solver()));
    return solver;
}

Transient solvePulseSeries(const Project& project, const Study& study, SweepRecorder& recorder, Progress& progress) {
    return SeriesRun(project, study, recorder, progress).run();
}

} // namespace fw
