#include "studies/modes/characteristic_modes.h"

#include "base/containers.h"
#include "base/error.h"
#include "base/text.h"
#include "model/capabilities.h"
#include "numerics/dense/eigenpairs.h"
#include "studies/common/field_recorder.h"
#include "studies/common/hermitian_product.h"
#include "studies/common/self_checks.h"
#include "studies/study_driver.h"

namespace fw {
namespace {

/// A short circuit that still has a voltage to tell its current by.
constexpr double shortCircuit = 1e-6;
/// A significance that is of no interest.
constexpr double faint = 0.01;

/// The most significant, with real currents that take 1 W: subspace iteration on Z⁻¹ R, with a Rayleigh-Ritz step each
/// time. A mode's error falls in each step by the significance of the first mode beyond the block over its own.
std::vector<Eigenpair> modesOf(const Solver& solver, int size, int count, const Progress& progress) {
    const auto apply = [&](const std::vector<Complex>& block) {
        return solver.solve(solver.timesResistance(block), progress);
    };
    const auto byStrength = [](const Eigenpair& mode) { return std::abs(mode.value); };
    // The more there are beyond those wanted, the quicker the wanted ones converge.
    constexpr int spareVectors = 16;
    std::vector<Complex> block = apply(randomBlock(size, std::min(count + spareVectors, size)));
    for (int step = 1;; ++step) {
        std::vector<Eigenpair> modes = ritzPairs(block, apply(block), size);
        std::ranges::sort(modes, std::greater(), byStrength);
        // About the error of a significance, which is at most one.
        constexpr double mostResidual = 1e-4;
        // The losses of a slab give it a crowd of faint modes, which never settle.
        const auto isVague = [&](const Eigenpair& mode) {
            return mode.residual > mostResidual && byStrength(mode) > faint;
        };
        // After that the residual that is left is reported as the error.
        constexpr int mostSteps = 30;
        if (step < mostSteps && std::any_of(modes.begin(), modes.begin() + std::min(countOf(modes), count), isVague)) {
            // A block that is slow to converge is widened by half.
            constexpr int stepsBetweenWidening = 4;
            block = randomBlock(
                size, step % stepsBetweenWidening == 0 ? std::min(countOf(modes) / 2, size - countOf(modes)) : 0);
            for (const Eigenpair& mode : modes)
                block.insert(block.end(), mode.vector.begin(), mode.vector.end());
            block = apply(block);
            continue;
        }
        modes.resize(std::min(countOf(modes), count));
        for (Eigenpair& mode : modes) {
            const double watts =
                std::abs(hermitianProduct(mode.vector, solver.timesResistance(mode.vector))) / (2 * vacuumImpedance);
            const Complex turn = std::polar(
                1 / std::sqrt(watts),
                -std::arg(std::inner_product(mode.vector.begin(), mode.vector.end(), mode.vector.begin(), Complex())) /
                    2);
            for (Complex& value : mode.vector)
                value *= turn;
        }
        return modes;
    }
}

/// Puts each mode in the place of the earlier one that it is most like, with the same sign.
std::vector<Eigenpair> followed(const std::vector<Eigenpair>& earlier, const std::vector<Eigenpair>& modes) {
    const auto sizeOf = [](const Eigenpair& mode) {
        return std::sqrt(hermitianProduct(mode.vector, mode.vector).real());
    };
    std::vector<std::tuple<double, int, int>> pairs;
    for (int before = 0; before < countOf(earlier); ++before)
        for (int now = 0; now < countOf(modes); ++now)
            pairs.emplace_back(std::abs(hermitianProduct(earlier[before].vector, modes[now].vector)) /
                                   (sizeOf(earlier[before]) * sizeOf(modes[now])),
                               before, now);
    std::ranges::sort(pairs, std::greater());
    std::vector<Eigenpair> sorted(earlier.size());
    std::vector<bool> taken(modes.size());
    for (const auto& [likeness, before, now] : pairs) {
        if (taken[now] || !sorted[before].vector.empty())
            continue;
        taken[now] = true;
        sorted[before] = modes[now];
        if (hermitianProduct(earlier[before].vector, modes[now].vector).real() < 0)
            std::ranges::transform(modes[now].vector, sorted[before].vector.begin(), std::negate());
    }
    return sorted;
}

class CharacteristicRun {
public:
    CharacteristicRun(const Project& project, const Study& study, SurfaceMesh mesh, Progress& progress)
        : m_project(shorted(project)), m_count(std::get<CharacteristicStudy>(study.settings).count),
          m_progress(progress), m_recorder(m_project, study, std::move(mesh), progress),
          m_results(m_recorder.results()) {}

    Results run() {
        takeFrequencies(std::vector(m_results.frequencies()), m_results);
        const std::vector<std::vector<Eigenpair>> modes = solveAll();
        // The modes that are the most significant over the band as a whole, in the order of their peaks.
        std::vector<int> tracks = firstIndices(countOf(modes[0]));
        const auto significance = [&](int track, int point) { return std::abs(modes[point][track].value); };
        const auto peakOf = [&](int track) {
            return std::ranges::max(firstIndices(m_results.points()), {},
                                    [&](int point) { return significance(track, point); });
        };
        std::ranges::stable_sort(tracks, std::greater(), [&](int track) { return significance(track, peakOf(track)); });
        tracks.resize(std::min(countOf(tracks), m_count));
        std::ranges::stable_sort(tracks, {}, peakOf);
        m_progress.begin(Message(FW_TR("Computing the modes' fields")), 0.9, 1);
        for (const int track : tracks) {
            ExcitationResults& own = m_results.excitations.emplace_back(
                ExcitationResults{"J" + std::to_string(m_results.excitations.size() + 1), ExcitationKind::Mode});
            for (int point = 0; point < m_results.points(); ++point)
                m_recorder.timed("fields", [&] { record(modes[point][track], m_results.frequencies()[point], own); });
            own.coPolarAngle = dominantPolarisation({m_results.patternGrid, own.pattern[peakOf(track)]});
        }
        warnIfTooLow(m_results.frequencies().front(), m_results);
        judgeMesh(m_results);
        completeReport(m_results.report);
        return std::move(m_results);
    }

private:
    static Project shorted(Project project) {
        for (int port = 0; port < project.portCount; ++port)
            project.terminals[port].circuit = {.resistance = shortCircuit};
        return project;
    }

    /// By point and track. There are spare tracks, for modes that rise or fade within the band.
    std::vector<std::vector<Eigenpair>> solveAll() {
        Solver solver = m_recorder.newSolver(Solver::Sources::Any);
        m_results.report.unknowns = solver.unknowns();
        std::vector<std::vector<Eigenpair>> modes;
        int tracks = 2 * m_count + 6;
        for (const double frequency : m_results.frequencies()) {
            const auto shareAt = [&](int point) {
                return std::lerp(preparedShare, 0.9, 1.0 * point / m_results.points());
            };
            m_progress.begin(Message(FW_TR("Solving at %1"), formatQuantity(frequency, "Hz")), shareAt(countOf(modes)),
                             shareAt(countOf(modes) + 1));
            m_recorder.timed("fill", [&] { solver.fill(frequency, m_progress); });
            solver.keepResistance();
            m_recorder.timed("factor", [&] { solver.factor(m_progress); });
            modes.push_back(m_recorder.timed(
                "solve", [&] { return modesOf(solver, m_recorder.basis().size(), tracks, m_progress); }));
        }
        // A small body has few modes that rise above rounding.
        for (const std::vector<Eigenpair>& own : modes)
            tracks = std::min(tracks, countOf(own));
        for (int point = 0; point < countOf(modes); ++point) {
            modes[point].resize(tracks);
            if (point > 0)
                modes[point] = followed(modes[point - 1], modes[point]);
        }
        return modes;
    }

    void record(const Eigenpair& mode, double frequency, ExcitationResults& own) {
        m_recorder.addMode(mode.vector, frequency, own);
        own.eigenvalues.push_back((1.0 / mode.value).imag());
        m_results.fit.error = std::max(m_results.fit.error, mode.residual);
        if (m_project.portCount == 0)
            return;
        // Of the eigenvalue. A mode with a larger residual is made of rounding, and so is the voltage across its short.
        constexpr double meaninglessResidual = 0.1;
        const Complex current = mode.vector[m_recorder.basis().terminals[0].voltage] / shortCircuit;
        own.conductances.push_back(mode.residual < meaninglessResidual * std::abs(mode.value)
                                       ? std::norm(current) * mode.value.real() / 2
                                       : 0);
    }

    const Project m_project;
    int m_count;
    Progress& m_progress;
    FieldRecorder m_recorder;
    Results& m_results;
};

} // namespace

Results runCharacteristicStudy(const Project& project, const Study& study, SurfaceMesh mesh, Progress& progress) {
    // A part of vacuum is a dielectric only where it makes a hole in a layer, which the mesh is the first to tell.
    for (const Face& face : mesh.faces)
        if (!face.metal && face.front != face.back && face.part != none && mesh.environment().hasLayers())
            throw InputError(whyNot(Feature::CharacteristicModes, Feature::Dielectric).value(),
                             itemPath("parts", face.part));
    return CharacteristicRun(project, study, std::move(mesh), progress).run();
}

const StudyDriver characteristicModeDriver{.run = withoutHooks<runCharacteristicStudy>};

} // namespace fw
