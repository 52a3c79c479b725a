#include "model/study_reader.h"

#include "base/containers.h"
#include "base/error.h"
#include "base/text.h"
#include "model/pulse_file.h"
#include "model/schema_check.h"
#include "model/shape_reader.h"

namespace fw {
namespace {

/// The most rows that one result table may have.
constexpr double mostSamples = 2e7;

/// The grids named `axes` of the output `key`; empty ones if the study does not ask for it.
std::vector<Grid> readGrids(const Json& study, const char* key, std::initializer_list<const char*> axes, int repeats,
                            const std::string& item) {
    if (!study.contains(key))
        return std::vector<Grid>(axes.size());
    std::vector<Grid> grids;
    double samples = repeats;
    for (const char* axis : axes) {
        const Json& grid = study[key][axis];
        grids.push_back({grid[0], grid[1], grid[2]});
        samples *= grids.back().count;
    }
    if (samples > mostSamples)
        throw InputError(
            Message(FW_TR("This asks for %1 samples over all frequencies or times; the limit is %2. Use fewer points."),
                    samples, mostSamples),
            keyPath(item, key));
    return grids;
}

Grid readFrequencies(const Json& json, const std::string& item) {
    const double start = json["start"];
    const double stop = json.value("stop", start);
    const int points = json.value("points", stop > start ? 201 : 1);
    if (stop < start)
        throw InputError(Message(FW_TR("The sweep runs backwards. Swap \"start\" and \"stop\".")),
                         keyPath(item, "stop"));
    if ((points == 1) != (stop == start))
        throw InputError(
            Message(
                FW_TR("A single frequency takes one point, and a band at least two. Change \"points\" or \"stop\".")),
            keyPath(item, "points"));
    return {start, stop, points};
}

/// The outputs of a study, each of which is written `repeats` times.
void readOutputs(const Json& json, const std::string& item, const Project& project, int repeats,
                 FrequencyStudy& study) {
    const auto directions = [&](const char* key) {
        const std::vector<Grid> grids = readGrids(json, key, {"theta", "phi"}, repeats, item);
        return DirectionGrid{grids[0], grids[1]};
    };
    study.farField = directions("far_field");
    study.monostatic = directions("monostatic");
    const std::vector<Grid> axes = readGrids(json, "near_field", {"x", "y", "z"}, repeats, item);
    study.nearField = {axes[0], axes[1], axes[2]};
    if (json.contains("far_field"))
        study.coPolarAngle = optionalValue<double>(json["far_field"], "co_polar_angle");
    for (const double theta : study.monostatic.theta.values())
        checkAboveGround(theta, project, keyPath(item, "monostatic.theta"));
}

Pulse readPulse(const Json& json, const std::string& item, const Project& project,
                const std::filesystem::path& folder) {
    Pulse pulse{
        enumerator<PulseShape>(json["type"], {"gaussian", "differentiated_gaussian", "modulated_gaussian", "samples"}),
        json["amplitude"], json.value("tau", 0.0)};
    pulse.delay = json.value("delay", 4 * pulse.tau);
    pulse.carrier = json.value("frequency", 0.0);
    if (pulse.amplitude == 0)
        throw InputError(Message(FW_TR("This may not be zero.")), keyPath(item, "amplitude"));
    if (pulse.shape == PulseShape::Samples)
        readPulseSamples(importPath(json["file"], folder), project.units.of(Quantity::Time).size, keyPath(item, "file"),
                         pulse);
    return pulse;
}

/// By default, round frequencies across the band.
Grid readSpectrum(const Json& study, const std::string& item, const PulseBand& band) {
    if (!study.contains("spectrum")) {
        const double low = std::max(band.low, band.high / 20);
        const double unit = std::pow(10.0, std::floor(std::log10((band.high - low) / 100)));
        const double step = unit * ((band.high - low) / unit > 400 ? 2 : 1);
        const double first = std::ceil(low / step);
        const double last = std::floor(band.high / step);
        return {first * step, last * step, static_cast<int>(last - first) + 1};
    }
    const Grid asked = readFrequencies(study["spectrum"], keyPath(item, "spectrum"));
    if (asked.last > band.limit)
        throw InputError(
            Message(FW_TR("The pulse holds nothing at %1. Its band is %2 to %3: stay within it, or shorten the pulse."),
                    formatQuantity(asked.last, "Hz"), formatQuantity(band.low, "Hz", 2),
                    formatQuantity(band.high, "Hz", 3)),
            keyPath(item, "spectrum"));
    return asked;
}

TransientStudy readTransient(const Json& json, const std::string& item, const Project& project,
                             const std::filesystem::path& folder) {
    TransientStudy study{readPulse(json["pulse"], keyPath(item, "pulse"), project, folder)};
    const double length = study.pulse.end() - study.pulse.start();
    if (!(length > 1e-20 && length < 1e3 && length * study.pulse.carrier < 1e6 &&
          std::abs(study.pulse.delay) < 1e9 * length) ||
        std::abs(std::log10(std::abs(study.pulse.amplitude))) > 30)
        throw InputError(Message(FW_TR("The pulse's numbers are out of range. Check their units.")),
                         keyPath(item, "pulse"));
    study.band = measureBand(study.pulse);
    study.times = {0, json["duration"], json["samples"]};
    for (const Json& probe : json["probes"]) {
        if (std::ranges::count(study.probes, probe["name"].get<std::string>(), &Probe::name) > 0)
            throw InputError(
                Message(FW_TR("The name \"%1\" is used twice. Rename one."), probe["name"].get<std::string>()),
                keyPath(itemPath(keyPath(item, "probes"), study.probes.size()), "name"));
        study.probes.push_back({probe["name"], readPoint(probe["position"])});
    }
    study.formulation =
        enumerator<Formulation>(json["formulation"], {"pmchwt", "efie1", "efie2", "efie3", "mfie1", "mfie2", "mfie3"});
    study.route = enumerator<Route>(json["route"], {"automatic", "marching", "contour", "sweep"});
    if (project.background == Background::GroundedSlab) {
        if (study.route == Route::Marching || study.route == Route::Contour)
            throw InputError(
                Message(FW_TR("A grounded slab takes the route \"sweep\". Choose that, or \"automatic\".")),
                keyPath(item, "route"));
        study.route = Route::Sweep;
    }
    study.tolerance = json["tolerance"];
    // This scale reaches the edge of the band with the fewest degrees.
    const double best = 4 * pi * study.band.edge;
    study.scale = json.value("scale", best);
    if (study.scale < best / 20 || study.scale > 20 * best)
        throw InputError(
            Message(FW_TR("This scale is too far from the %1 per second that suits the pulse. Stay within a "
                          "factor of 20, or leave it out."),
                    formatNumber(best, 2)),
            keyPath(item, "scale"));
    study.degrees = optionalValue<int>(json, "degrees");
    study.spectrum = {readSpectrum(json, item, study.band), 0.005};
    readOutputs(json, item, project, std::max(study.times.count, study.spectrum.frequencies.count), study.spectrum);
    return study;
}

} // namespace

void checkAboveGround(double theta, const Project& project, const std::string& item) {
    if (project.hasGround() && std::cos(theta) < -1e-9)
        throw InputError(Message(FW_TR("A wave cannot come from below the ground plane. Keep θ within 90°.")), item);
}

Study readStudy(const Json& json, const std::string& item, const Project& project,
                const std::filesystem::path& folder) {
    const std::string name = json["name"];
    if (name.find_first_of(std::string("/\\\0", 3)) != std::string::npos || name[0] == '.')
        throw InputError(
            Message(FW_TR("A study's name becomes a folder's, so it may not hold / or \\ or start with a dot.")),
            keyPath(item, "name"));
    if (project.background == Background::GroundedSlab &&
        (json.contains("near_field") || !json.value("probes", Json()).empty()))
        throw InputError(
            Message(FW_TR("A grounded slab gives no near fields, and so takes no probes. For those, make the "
                          "substrate a part on the ground plane.")),
            item);
    if (json["type"] == "transient")
        return {name, readTransient(json, item, project, folder), item};
    FrequencyStudy study{readFrequencies(json, item), json["tolerance"]};
    readOutputs(json, item, project, study.frequencies.count, study);
    return {name, study, item};
}

} // namespace fw
