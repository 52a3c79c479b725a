#include "results/archive/results_file.h"

#include "base/containers.h"
#include "results/archive/exhibit_file.h"
#include "results/archive/grid_file.h"
#include "results/archive/mesh_file.h"
#include "results/heating.h"
#include "results/line_figures.h"

namespace fw {
namespace {

void transferReport(Transfer& file, RunReport& report) {
    file.value("report/unknowns", report.unknowns);
    if (file.has("report/fills", report.fills > 0))
        file.value("report/fills", report.fills);
    if (file.has("report/iterations", report.iterations > 0)) {
        file.value("report/iterations", report.iterations);
        file.value("report/compressed_bytes", report.compressedBytes);
    }
    if (file.has("report/ranks", report.ranks > 1))
        file.value("report/ranks", report.ranks);
    file.value("report/peak_memory", report.peakMemory);
    file.value("report/power_balance_error", report.powerBalanceError);
    file.value("report/reciprocity_error", report.reciprocityError);
    file.value("report/instruction_set", report.instructionSet);
    file.value("report/threads", report.threads);
    file.messages("report/warnings", report.warnings);
    file.value("report/convergence/refined_unknowns", report.convergence.refinedUnknowns);
    file.value("report/convergence/s_change", report.convergence.sChange);
    file.value("report/convergence/pattern_change", report.convergence.patternChange);
    file.value("report/convergence/match_shift", report.convergence.matchShift);
    file.dictionary("report/phases", "report/seconds", report.seconds);
}

void transferChecks(Transfer& file, const SurfaceMesh& mesh, RunReport& report) {
    if (file.has("report/mesh_coarseness", report.meshCoarseness.has_value()))
        file.value("report/mesh_coarseness",
                   file.reading() ? report.meshCoarseness.emplace() : report.meshCoarseness.value());
    if (!file.has("report/check_states", true)) {
        // A file without them tells by a balance that closes to rounding that its absorption is what was left over.
        constexpr double rounding = 1e-12;
        if (report.powerBalanceError < rounding && (hasLosses(mesh) || mesh.environment().lowerHalfSpace))
            report.powerBalanceCheck = CheckState::Skipped;
        if (report.iterations == 0)
            report.reciprocityCheck = CheckState::HoldsByConstruction;
        return;
    }
    std::vector states{static_cast<int>(report.powerBalanceCheck), static_cast<int>(report.reciprocityCheck)};
    file.list("report/check_states", states);
    const auto isState = [](int state) { return state >= 0 && state <= static_cast<int>(CheckState::Skipped); };
    file.archive().require(states.size() == 2 && std::ranges::all_of(states, isState), "report/check_states");
    if (file.reading()) {
        report.powerBalanceCheck = static_cast<CheckState>(states[0]);
        report.reciprocityCheck = static_cast<CheckState>(states[1]);
    }
}

/// The modes of coupled lines have a table of their own.
void transferLine(Transfer& file, const std::string& group, Swept& line, std::size_t solves) {
    Swept own;
    Swept modes;
    for (const std::vector<Complex>& row : line) {
        own.emplace_back(row.begin(), row.begin() + valuesOfLine);
        modes.emplace_back(row.begin() + valuesOfLine, row.end());
    }
    file.rows(group + "line", own, solves, valuesOfLine);
    int count = modes.empty() ? 0 : countOf(modes.front()) / valuesOfLineMode;
    if (file.has(group + "line_modes", count > 0)) {
        file.value(group + "line_mode_count", count);
        file.archive().require(count > 0, group + "line_mode_count");
        file.rows(group + "line_modes", modes, solves, static_cast<std::size_t>(count) * valuesOfLineMode);
        for (std::size_t solve = 0; solve < solves; ++solve)
            own[solve].insert(own[solve].end(), modes[solve].begin(), modes[solve].end());
    }
    line = std::move(own);
}

void transferExcitation(Transfer& file, const Results& results, int index, ExcitationResults& excitation) {
    const std::string group = "excitations/" + std::to_string(index) + "/";
    const std::size_t solves = results.fit.solvedPoints.size();
    if (file.reading()) {
        const auto has = [&](const char* name) { return file.archive().contains(group + name); };
        excitation.kind = index < results.network.ports() ? ExcitationKind::Port
                          : has("wave")                   ? ExcitationKind::Wave
                          : has("incident")               ? ExcitationKind::Mix
                                                          : ExcitationKind::Mode;
        if (excitation.kind == ExcitationKind::Wave)
            excitation.wave = PlaneWave{excitation.name};
    }
    const auto optionalList = [&](const char* name, auto& values, int size) {
        if (!file.has(group + name, !values.empty()))
            return;
        file.list(group + name, values);
        file.archive().require(countOf(values) == size, group + name);
    };
    optionalList("incident", excitation.incident, results.network.ports());
    if (file.has(group + "holds_voltages", excitation.holdsVoltages))
        file.value(group + "holds_voltages", excitation.holdsVoltages);
    if (file.has(group + "current_sources", !excitation.currentSources.empty()))
        file.list(group + "current_sources", excitation.currentSources);
    optionalList("eigenvalues", excitation.eigenvalues, results.points());
    optionalList("conductances", excitation.conductances, results.points());
    if (excitation.wave) {
        std::vector waves{*excitation.wave};
        file.table<double>(group + "wave", waves,
                           [](PlaneWave& w, const auto& cell) { cell(w.theta), cell(w.phi), cell(w.polarisation); });
        if (file.has(group + "wave_ellipse", !waves.at(0).isPlain()))
            file.table<double>(group + "wave_ellipse", waves,
                               [](PlaneWave& w, const auto& cell) { cell(w.tilt), cell(w.ellipticity); });
        if (file.reading())
            excitation.wave = waves.at(0);
    }
    file.rows(group + "currents", excitation.currents, solves, valuesPerCell * results.mesh.cells());
    file.rows(group + "pattern", excitation.pattern, solves, 2UL * results.patternGrid.count());
    file.rows(group + "far_field", excitation.farField, solves, 2UL * results.farFieldGrid.count());
    file.rows(group + "near_field", excitation.nearField, solves, 6UL * results.nearFieldGrid.count());
    file.rows(group + "port_waves", excitation.portWaves, solves, results.network.ports());
    file.table<double>(group + "power", excitation.power, [](PowerBudget& p, const auto& cell) {
        cell(p.radiated), cell(p.absorbed), cell(p.dissipated);
    });
    if (file.has(group + "in_metal", true))
        file.table<double>(group + "in_metal", excitation.power,
                           [](PowerBudget& p, const auto& cell) { cell(p.inMetal); });
    else if (!hasLosses(results.mesh) && !results.mesh.environment().lowerHalfSpace)
        for (PowerBudget& power : excitation.power)
            power.inMetal = power.absorbed;
    if (file.has(group + "surface_waves", results.mesh.environment().stackup != nullptr))
        file.table<double>(group + "surface_waves", excitation.power,
                           [](PowerBudget& p, const auto& cell) { cell(p.surfaceWaves); });
    const Environment environment = results.mesh.environment();
    if (file.has(group + "behind", environment.reflects() && environment.radiatesDownwards()))
        file.table<double>(group + "behind", excitation.power,
                           [](PowerBudget& p, const auto& cell) { cell(p.behind); });
    if (file.reading())
        for (PowerBudget& power : excitation.power)
            power.radiatedHasBehind = isBelowHorizon(std::cos(results.patternGrid.theta.last));
    if (file.has(group + "line", !excitation.line.empty()))
        transferLine(file, group, excitation.line, solves);
    file.list(group + "peak_intensity", excitation.peakIntensity);
    file.archive().require(countOf(excitation.power) == results.points() &&
                               countOf(excitation.peakIntensity) == results.points(),
                           group + "power");
    file.value(group + "co_polar_angle", excitation.coPolarAngle);
}

void transferPulse(Transfer& file, Pulse& pulse, PulseBand& band) {
    std::vector both{std::pair(pulse, band)};
    file.table<double>("transient/pulse", both, [](auto& own, const auto& cell) {
        Pulse& p = own.first;
        cell(p.shape), cell(p.amplitude), cell(p.tau), cell(p.delay), cell(p.carrier);
    });
    file.table<double>("transient/band", both, [](auto& own, const auto& cell) {
        PulseBand& b = own.second;
        cell(b.low), cell(b.high), cell(b.centre), cell(b.edge), cell(b.limit), cell(b.peak), cell(b.lost);
    });
    if (file.reading())
        std::tie(pulse, band) = both[0];
    file.list("transient/pulse_times", pulse.times);
    file.list("transient/pulse_values", pulse.values);
    file.archive().require(pulse.times.size() == pulse.values.size() &&
                               (pulse.shape != PulseShape::Samples || !pulse.times.empty()) && band.edge > 0 &&
                               band.limit > band.edge,
                           "transient/pulse");
}

void transferTransient(Transfer& file, const Results& results, Transient& transient) {
    transferPulse(file, transient.pulse, transient.band);
    file.grids("transient/times", {&transient.times});
    file.value("transient/scale", transient.scale);
    file.value("transient/origin", transient.origin);
    file.value("transient/truncation_error", transient.truncationError);
    file.value("transient/matrices", transient.matrices);
    std::vector routes{transient.route};
    file.table<int>("transient/route", routes, [](Route& route, const auto& cell) { cell(route); });
    if (file.reading())
        transient.route = std::clamp(routes[0], Route::Marching, Route::Hybrid);
    file.table<std::string>("transient/probe_names", transient.probes,
                            [](Probe& p, const auto& cell) { cell(p.name); });
    file.table<double>("transient/probe_positions", transient.probes,
                       [](Probe& p, const auto& cell) { cell(p.position.x), cell(p.position.y), cell(p.position.z); });
    file.table<double>("transient/shares", transient.shares,
                       [](FluxShare& s, const auto& cell) { cell(s.value), cell(s.unknown), cell(s.weight); });
    const auto isSound = [&](const FluxShare& share) {
        return share.unknown >= 0 && share.unknown < results.report.unknowns && share.value >= 0 &&
               share.value < static_cast<int>(valuesPerCell * results.mesh.cells());
    };
    file.archive().require(transient.scale > 0 && transient.times.count > 1 &&
                               std::ranges::all_of(transient.shares, isSound),
                           "transient");
    if (file.reading())
        transient.responses.resize(results.excitations.size());
    for (int index = 0; index < countOf(transient.responses); ++index) {
        const std::string group = "transient/" + std::to_string(index) + "/";
        PulseResponse& response = transient.responses[index];
        const int samples = transient.times.count;
        file.matrix(group + "series", response.series, results.report.unknowns, -1);
        file.matrix(group + "ports", response.ports, 2 * results.network.ports(), samples);
        file.matrix(group + "probes", response.probes, 12 * countOf(transient.probes), samples);
        file.matrix(group + "far_field", response.farField, 2 * results.farFieldGrid.count(), samples);
        file.list(group + "reflectometry", response.reflectometry);
        file.archive().require(response.series.columns > 0 &&
                                   (response.reflectometry.empty() || countOf(response.reflectometry) == samples),
                               group);
    }
    if (transient.route == Route::Hybrid)
        transferHybrid(file, transient);
}

void transferResonances(Transfer& file, const Results& results, std::vector<Resonance>& resonances) {
    file.table<std::string>("resonances/names", resonances, [](Resonance& r, const auto& cell) { cell(r.name); });
    file.table<double>("resonances/figures", resonances, [](Resonance& r, const auto& cell) {
        cell(r.q), cell(r.multiplicity), cell(r.wallQ), cell(r.dielectricQ);
    });
    file.archive().require(std::max(countOf(resonances), 1) == results.points(), "resonances");
}

void transferResults(Transfer& file, Results& results) {
    file.value("title", results.title);
    file.value("study", results.study);
    file.value("fingerprint", results.fingerprint);
    transferReport(file, results.report);
    if (!file.reading() || file.archive().contains("variables"))
        file.dictionary("variables/names", "variables/values", results.variables);
    Network& network = results.network;
    file.list("frequencies", network.frequencies);
    if (file.reading() && file.archive().contains("exhibit"))
        results.startExhibit();
    if (results.exhibit) {
        file.archive().require(results.points() > 0, "frequencies");
        return transferExhibit(file, *results.exhibit);
    }

    transferMesh(file, results.mesh);
    transferChecks(file, results.mesh, results.report);
    file.list("network/impedances", network.impedances);
    file.list("network/s", network.values, network.impedances.size() * network.impedances.size());
    file.archive().require(results.points() > 0 &&
                               countOf(network.values) == results.points() * network.ports() * network.ports(),
                           "network/s");

    SweepFit& fit = results.fit;
    file.list("sweep/solved_points", fit.solvedPoints);
    file.archive().require(!fit.solvedPoints.empty() && std::ranges::min(fit.solvedPoints) >= 0 &&
                               std::ranges::max(fit.solvedPoints) < results.points(),
                           "sweep");
    file.rows("sweep/weights", fit.weights, results.points(), fit.solvedPoints.size());
    file.value("sweep/error", fit.error);

    file.grids("grids/pattern", {&results.patternGrid.theta, &results.patternGrid.phi});
    file.grids("grids/far_field", {&results.farFieldGrid.theta, &results.farFieldGrid.phi});
    file.grids("grids/near_field", {&results.nearFieldGrid.x, &results.nearFieldGrid.y, &results.nearFieldGrid.z});
    if (file.has("grids/near_field_is_spherical", results.nearFieldGrid.isSpherical))
        file.value("grids/near_field_is_spherical", results.nearFieldGrid.isSpherical);
    file.grids("grids/monostatic", {&results.monostaticGrid.theta, &results.monostaticGrid.phi});
    file.rows("monostatic", results.monostatic, fit.solvedPoints.size(), 4UL * results.monostaticGrid.count());

    file.table<std::string>("excitations/names", results.excitations,
                            [](ExcitationResults& e, const auto& cell) { cell(e.name); });
    file.archive().require(countOf(results.excitations) >= std::max(network.ports(), 1) &&
                               results.patternGrid.theta.count > 2 && results.patternGrid.phi.count > 2,
                           "excitations");
    for (int index = 0; index < countOf(results.excitations); ++index)
        transferExcitation(file, results, index, results.excitations[index]);
    if (file.reading() && file.archive().contains("transient"))
        results.transient.emplace();
    if (results.transient)
        transferTransient(file, results, *results.transient);
    if (file.reading() && file.archive().contains("resonances"))
        results.resonances.emplace();
    if (results.resonances)
        transferResonances(file, results, *results.resonances);
}

void transferHelperReport(Transfer& file, HelperReport& report) {
    file.messages("warnings", report.warnings);
    file.messages("refusal", report.refusal);
    file.value("item", report.item);
}

template <class Content>
void save(const Content& content, const std::filesystem::path& path, void (*transfer)(Transfer&, Content&)) {
    Transfer file(path, Archive::Mode::Create);
    // A transfer that writes changes nothing.
    transfer(file, const_cast<Content&>(content));
    file.archive().flush();
}

template <class Content>
Content load(const std::filesystem::path& path, void (*transfer)(Transfer&, Content&)) {
    Transfer file(path, Archive::Mode::Read);
    Content content;
    transfer(file, content);
    return content;
}

} // namespace

void saveResults(const Results& results, const std::filesystem::path& path) {
    save(results, path, transferResults);
}

void saveMesh(const SurfaceMesh& mesh, const std::filesystem::path& path) {
    save(mesh, path, transferMesh);
}

Results loadResults(const std::filesystem::path& path) {
    return load(path, transferResults);
}

SurfaceMesh loadMesh(const std::filesystem::path& path) {
    return load(path, transferMesh);
}

void saveHelperReport(const HelperReport& report, const std::filesystem::path& path) {
    save(report, path, transferHelperReport);
}

HelperReport loadHelperReport(const std::filesystem::path& path) {
    return load(path, transferHelperReport);
}

} // namespace fw
