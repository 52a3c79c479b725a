#include "studies/modes/natural_modes.h"

#include "base/containers.h"
#include "base/text.h"
#include "cavity/cavity_modes.h"
#include "model/analysis/dispersive_study.h"
#include "numerics/quadrature.h"
#include "results/heating.h"
#include "studies/common/self_checks.h"
#include "studies/modes/surface_poles.h"
#include "studies/study_driver.h"

namespace fw {
namespace {

/// The factor that makes the root mean square of J over all surfaces 1 A/m, and J as nearly real as it can be.
Complex scaleOf(const SurfaceMesh& mesh, const std::vector<Complex>& values) {
    const std::vector<TriangleCurrents> currents = unpackCurrents(values);
    double area = 0;
    double magnitudes = 0;
    Complex squares;
    for (int t = 0; t < countOf(currents); ++t) {
        const SurfacePoint centre = mesh.centreOf(t);
        const ComplexVec3 current = surfaceCurrents(centre, currents[t]).electric;
        area += centre.jacobian();
        magnitudes += centre.jacobian() * std::pow(length(current), 2);
        squares += centre.jacobian() * dot(current, current);
    }
    return std::polar(std::sqrt(area / magnitudes), -std::arg(squares) / 2);
}

std::vector<Complex> scaled(std::vector<Complex> values, Complex factor) {
    for (Complex& value : values)
        value *= factor;
    return values;
}

/// For a point that radiates nothing.
void addEnclosedMode(std::vector<Complex> currents, std::vector<Complex> nearField, Results& results) {
    ExcitationResults& own = results.excitations[0];
    own.currents.push_back(std::move(currents));
    own.nearField.push_back(std::move(nearField));
    own.pattern.emplace_back(2 * results.patternGrid.count());
    own.farField.emplace_back(2 * results.farFieldGrid.count());
    own.portWaves.emplace_back();
    own.power.emplace_back();
    own.peakIntensity.emplace_back();
}

/// The fluxes of J = n × H and M = E × n out through an edge are -∫ H·dl and ∫ E·dl along it.
std::vector<Complex> currentsOf(const CavityMode& mode, const SurfaceMesh& mesh) {
    std::vector<Complex> values(valuesPerCell * mesh.triangles.size());
    std::map<std::pair<int, int>, std::array<Complex, 2>> integrals;
    for (int t = 0; t < countOf(mesh.triangles); ++t) {
        const Triangle shape = mesh.shapeOf(t);
        const Face& face = mesh.faceOf(t);
        for (int edge = 0; edge < 3; ++edge) {
            const std::array<int, 3>& nodes = mesh.triangles[t].nodes;
            const double sense = nodes[edgeStart(edge)] < nodes[edgeEnd(edge)] ? 1 : -1;
            const auto [entry, isNew] =
                integrals.try_emplace(std::minmax(nodes[edgeStart(edge)], nodes[edgeEnd(edge)]));
            const Uv step = referenceCorners[edgeEnd(edge)] - referenceCorners[edgeStart(edge)];
            for (const LinePoint& point : isNew ? gaussRule(2) : std::vector<LinePoint>()) {
                const SurfacePoint here = shape.at(referenceCorners[edgeStart(edge)] + point.x * step);
                const std::array<ComplexVec3, 2> fields = mode.fieldAt(here.position);
                for (const int kind : {0, 1})
                    entry->second[kind] += sense * point.weight * dot(fields[kind], here.tangent(step));
            }
            const double side = face.front == insideConductor ? -sense : sense;
            values[valuesPerCell * t + edge] = -side * entry->second[1];
            values[valuesPerCell * t + 3 + edge] = face.metal ? 0 : side * entry->second[0];
        }
    }
    return values;
}

/// Returns their frequencies.
std::vector<double> addMatchedModes(const Project& project, const Study& study, Results& results, Progress& progress) {
    const auto& settings = std::get<ModeStudy>(study.settings);
    progress.begin(Message(FW_TR("Matching modes")), meshedShare, 0.9);
    CavityModes found;
    {
        const ScopedTimer timer(results.report.seconds["match"]);
        found = findCavityModes(recogniseStack(project).value(), settings.spectrum.frequencies.first,
                                settings.spectrum.frequencies.last, project.mesh.refinement, study.item, progress);
    }
    std::erase_if(found.modes, [&](const CavityMode& mode) { return mode.q() <= settings.leastQ; });
    results.report.unknowns = found.unknowns;
    const ScopedTimer timer(results.report.seconds["fields"]);
    Swept currents(found.modes.size());
    Swept fields(found.modes.size());
    parallelFor(countOf(found.modes), [&](int index, int) {
        progress.throwIfCancelled();
        currents[index] = currentsOf(found.modes[index], results.mesh);
        for (const Vec3& point : results.nearFieldGrid.points())
            for (const ComplexVec3& field : found.modes[index].fieldAt(point))
                fields[index].insert(fields[index].end(), {field.x, field.y, field.z});
    });
    std::vector<double> frequencies;
    for (int index = 0; index < countOf(found.modes); ++index) {
        const CavityMode& mode = found.modes[index];
        const Complex factor = scaleOf(results.mesh, currents[index]);
        addEnclosedMode(scaled(currents[index], factor), scaled(fields[index], factor), results);
        results.resonances.value().push_back({mode.name, mode.q(), mode.multiplicity, mode.wallQ, mode.dielectricQ});
        frequencies.push_back(mode.frequency);
    }
    return frequencies;
}

/// The mesh splits a degenerate set a little, in frequency and in Q.
std::vector<std::vector<const SurfacePole*>> degenerateSets(const std::vector<SurfacePole>& poles) {
    std::vector<std::vector<const SurfacePole*>> sets;
    for (const SurfacePole& pole : poles) {
        const auto set = std::ranges::find_if(sets, [&](const std::vector<const SurfacePole*>& members) {
            const Complex step = pole.frequency - members.back()->frequency;
            const Complex f = pole.frequency;
            // Members lie within 0.015 % of their frequency plus a hundredth of their bandwidth, which is 2 Im f.
            constexpr double meshSplit = 1.5e-4;
            constexpr double splitInWidths = 0.02;
            // Their Q agree to 5 %, or are both so high, above a million, that Im f is mostly error.
            constexpr double dampingSplit = 0.05;
            constexpr double dampingNoise = 5e-7;
            return step.real() < meshSplit * f.real() + splitInWidths * f.imag() &&
                   std::abs(step.imag()) < dampingSplit * f.imag() + dampingNoise * f.real();
        });
        (set == sets.end() ? sets.emplace_back() : *set).push_back(&pole);
    }
    return sets;
}

std::vector<double> addSurfaceModes(const Project& project, const Study& study, FieldRecorder& recorder,
                                    Progress& progress) {
    Results& results = recorder.results();
    std::vector<SurfacePole> poles = findSurfacePoles(recorder, std::get<ModeStudy>(study.settings), progress);
    const bool isLossless = results.mesh.environment().hasWall && !hasLosses(results.mesh) &&
                            recorder.basis().skinTerms.empty() && project.terminals.empty();
    for (SurfacePole& pole : poles)
        pole.frequency.imag(isLossless ? 0 : std::max(pole.frequency.imag(), 0.0));
    std::vector<std::pair<Complex, const std::vector<const SurfacePole*>*>> means;
    const std::vector<std::vector<const SurfacePole*>> sets = degenerateSets(poles);
    for (const std::vector<const SurfacePole*>& set : sets) {
        Complex& mean = means.emplace_back(0, &set).first;
        for (const SurfacePole* pole : set) {
            mean += pole->frequency / static_cast<double>(set.size());
            results.fit.error = std::max(results.fit.error, pole->error);
        }
    }
    std::ranges::sort(means, {}, [](const auto& mean) { return mean.first.real(); });
    const ScopedTimer timer(results.report.seconds["fields"]);
    std::vector<double> frequencies;
    for (const auto& [frequency, set] : means) {
        const std::vector<Complex>& unknowns = set->front()->unknowns;
        recorder.addMode(scaled(unknowns, scaleOf(results.mesh, recorder.currentsOf(unknowns))), frequency,
                         results.excitations[0]);
        frequencies.push_back(frequency.real());
        results.resonances.value().push_back(
            {std::to_string(frequencies.size()), frequency.real() / (2 * frequency.imag()), countOf(*set)});
    }
    return frequencies;
}

} // namespace

Results runModeStudy(const Project& project, const Study& study, SurfaceMesh mesh, Progress& progress) {
    const auto& settings = std::get<ModeStudy>(study.settings);
    const auto run = [&](Results& results, const auto& addModes) {
        results.excitations = {{"modes", ExcitationKind::Mode}};
        results.resonances.emplace();
        if (settings.hasFallenBack && !dispersiveMaterialsOf(project).empty())
            results.report.warnings.emplace_back(
                FW_TR("Mode matching takes no dispersive material. The surface solver was used instead."));
        else if (settings.hasFallenBack)
            results.report.warnings.emplace_back(
                FW_TR("Mode matching takes only coaxial discs and rings of low loss, clear of the walls of a cavity "
                      "without ports. The surface solver was used instead."));
        std::vector<double> frequencies = addModes();
        if (const Grid& band = settings.spectrum.frequencies; frequencies.empty()) {
            results.report.warnings.emplace_back(FW_TR("No mode with a Q above %1 lies between %2 and %3."),
                                                 settings.leastQ, formatQuantity(band.first, "Hz"),
                                                 formatQuantity(band.last, "Hz"));
            addEnclosedMode(std::vector<Complex>(valuesPerCell * results.mesh.cells()),
                            std::vector<Complex>(6UL * results.nearFieldGrid.count()), results);
            frequencies = {band.first};
        }
        takeFrequencies(frequencies, results);
        if (!settings.matchesModes)
            judgeMesh(results);
        completeReport(results.report);
        return std::move(results);
    };
    if (settings.matchesModes) {
        Results results = emptyResults(project, study, std::move(mesh));
        return run(results, [&] { return addMatchedModes(project, study, results, progress); });
    }
    FieldRecorder recorder(project, study, std::move(mesh), progress);
    return run(recorder.results(), [&] { return addSurfaceModes(project, study, recorder, progress); });
}

const StudyDriver naturalModeDriver{.run = withoutHooks<runModeStudy>};

} // namespace fw
