#include "studies/common/field_recorder.h"

#include "base/containers.h"
#include "base/error.h"
#include "base/machine.h"
#include "base/text.h"
#include "mom/environments/environment_operator.h"
#include "results/hemispheres.h"
#include "results/passivity.h"
#include "studies/common/sampling.h"
#include "surface/memory_needs.h"

namespace fw {

namespace {

/// The pattern needs directions as the square of the model's width, however few its unknowns are.
void requireRoomForPattern(double width, double frequency, const std::string& item) {
    const double wavelengths = width * frequency / speedOfLight;
    // Eight quadrants, each of two steps to the radian of kR in both angles.
    const double directions = 8 * std::pow(2 * pi * wavelengths, 2);
    // Its two components, in the solve, in the results and in a file.
    constexpr double bytesOfDirection = 3 * 2 * sizeof(Complex);
    if (directions > std::min(memoryLimit() / bytesOfDirection, std::numeric_limits<int>::max() / 4.0))
        throw InputError(Message(FW_TR("The model is %1 wavelengths across at %2, so its pattern is too fine for the "
                                       "memory. Check the units, or bring its parts closer together."),
                                 formatNumber(wavelengths, 4), formatQuantity(frequency, "Hz")),
                         item);
}

/// The first that the environment has about a point of the near field, at either end of the band.
std::optional<Message> doubtOfNearField(const Study& study, const SurfaceMesh& mesh) {
    std::vector<Vec3> points = study.spectrum().nearField.points();
    if (study.transient() != nullptr && study.grid() == nullptr)
        for (const Probe& probe : study.transient()->probes)
            points.push_back(probe.position);
    const auto environment = operatorOf(mesh.environment());
    const Bounds model = mesh.bounds();
    for (const Vec3& point : points)
        for (const double frequency : {study.spectrum().frequencies.first, study.spectrum().frequencies.last})
            if (std::optional<Message> doubt = environment->nearFieldDoubt(model, point, frequency))
                return doubt;
    return std::nullopt;
}

} // namespace

Results emptyResults(const Project& project, const Study& study, SurfaceMesh mesh) {
    const FrequencyStudy& settings = study.spectrum();
    Results results{project.title, study.name, study.fingerprint, std::move(mesh)};
    results.variables = project.variables;
    results.report.warnings = results.mesh.warnings;
    if (const std::optional<Message> doubt = doubtOfNearField(study, results.mesh))
        results.report.warnings.push_back(*doubt);
    const Environment environment = results.mesh.environment();
    // Where the waves are shortest.
    const double width = boundsWithImages(results.mesh).diagonal() *
                         std::max(indexOfHalfSpace(environment, 1), indexOfHalfSpace(environment, -1));
    if (environment.radiates())
        requireRoomForPattern(width, settings.frequencies.last, study.item);
    results.network.frequencies = settings.frequencies.values();
    results.patternGrid =
        !environment.radiates()
            ? DirectionGrid{{0, pi, 3}, {0, 1.5 * pi, 4}}
            : sphereGrid(vacuumWavenumber(settings.frequencies.last) * width / 2,
                         environment.isSolidBelow() || (environment.stackup && !environment.radiatesDownwards()));
    results.farFieldGrid = settings.farField;
    results.nearFieldGrid = settings.nearField;
    results.monostaticGrid = settings.monostatic;
    return results;
}

void takeFrequencies(const std::vector<double>& frequencies, Results& results) {
    results.network.frequencies = frequencies;
    results.fit = SweepFit::ofEveryPoint(results.points(), results.fit.error);
    results.monostatic.resize(results.points());
}

void completeReport(RunReport& report) {
    report.peakMemory = peakMemory();
    report.instructionSet = instructionSets().front();
    report.threads = threadCount();
}

FieldRecorder::FieldRecorder(const Project& project, const Study& study, SurfaceMesh mesh, Progress& progress)
    : m_project(project), m_progress(progress), m_results(emptyResults(project, study, std::move(mesh))),
      m_basis(m_results.mesh, project), m_shares(fluxShares(m_basis)),
      m_nearField(m_results.mesh, m_results.nearFieldGrid.points(), progress),
      m_highestFrequency(study.spectrum().frequencies.last) {
    const Bounds bounds = m_results.mesh.bounds();
    requireMemory(m_basis.size(), bounds.extent()[bounds.longestAxis()], study.highestFrequency(), study.item,
                  blockForm(project, study));
    if (m_basis.size() == 0)
        throw InputError(Message(FW_TR("The mesh has no inner edge to carry a current. Refine it.")), "mesh");
    m_results.report.unknowns = m_basis.size();
    progress.begin(Message(FW_TR("Preparing %1 unknowns"), m_basis.size()), meshedShare, preparedShare);
}

Solver FieldRecorder::newSolver(Solver::Sources sources, const Ranks& ranks) {
    return timed("prepare", [&] { return Solver(m_basis, m_project, sources, m_progress, ranks); });
}

std::vector<Complex> FieldRecorder::currentsOf(std::span<const Complex> unknowns) const {
    return fw::currentsOf(m_results.mesh, m_shares, unknowns);
}

SampledFields FieldRecorder::sample(std::span<const Complex> unknowns, const std::optional<PlaneWave>& wave,
                                    Complex frequency, const Radiator* outside) const {
    SampledFields fields{currentsOf(unknowns)};
    fields.nearField = m_nearField.sample(unpackCurrents(fields.currents), wave, frequency, m_progress);
    if (m_results.mesh.environment().hasWall) {
        fields.pattern.resize(2UL * m_results.patternGrid.count());
        return fields;
    }
    const Radiator radiator =
        outside != nullptr ? *outside : Radiator(m_basis, backgroundRegion, unknowns, frequency.real());
    fields.pattern = sampleFarField(radiator, m_results.patternGrid, m_progress);
    fields.farField = sampleFarField(radiator, m_results.farFieldGrid, m_progress);
    const double highest = std::max(frequency.real(), m_highestFrequency);
    fields.surfaceWaves = radiator.surfaceWaveAmplitudes(highest);
    fields.radiatedWaves = radiator.radiatedAmplitudes(highest);
    return fields;
}

void FieldRecorder::addFields(SampledFields fields, ExcitationResults& own) {
    own.currents.push_back(std::move(fields.currents));
    own.nearField.push_back(std::move(fields.nearField));
    own.pattern.push_back(std::move(fields.pattern));
    own.farField.push_back(std::move(fields.farField));
}

void FieldRecorder::addMode(std::span<const Complex> unknowns, Complex frequency, ExcitationResults& own) const {
    SampledFields fields = sample(unknowns, own.wave, frequency);
    const Environment environment = m_results.mesh.environment();
    const Pattern pattern{m_results.patternGrid, fields.pattern};
    own.power.push_back(
        {.radiated = environment.stackup ? totalPower(fields.radiatedWaves) : radiatedPower(pattern, environment),
         .surfaceWaves = totalPower(fields.surfaceWaves)});
    own.peakIntensity.push_back(findPeak(pattern, environment).intensity);
    addFields(std::move(fields), own);
    own.portWaves.emplace_back();
}

} // namespace fw
