#include "model/io/study_reader.h"

#include "base/containers.h"
#include "base/error.h"
#include "base/text.h"
#include "model/analysis/conflicts.h"
#include "model/analysis/dispersive_study.h"
#include "model/analysis/resonator_stack.h"
#include "model/analysis/weak_pulse.h"
#include "model/io/exhibit_reader.h"
#include "model/io/material_library.h"
#include "model/io/material_reader.h"
#include "model/io/pulse_file.h"
#include "model/io/scheme_reader.h"
#include "model/io/shape_reader.h"
#include "model/schema/schema_check.h"

namespace fw {
namespace {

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
    checkSamples(samples, keyPath(item, key));
    return grids;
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
    const bool isSpherical = json.contains("near_field_spherical");
    if (isSpherical && json.contains("near_field"))
        throw InputError(Message(FW_TR("A study takes one grid of near fields. Move this to another study.")),
                         keyPath(item, "near_field_spherical"));
    const std::vector<Grid> axes = isSpherical
                                       ? readGrids(json, "near_field_spherical", {"r", "theta", "phi"}, repeats, item)
                                       : readGrids(json, "near_field", {"x", "y", "z"}, repeats, item);
    study.nearField = {axes[0], axes[1], axes[2], isSpherical};
    if (json.contains("far_field"))
        study.coPolarAngle = optionalValue<double>(json["far_field"], "co_polar_angle");
    for (const double theta : study.monostatic.theta.values())
        checkWaveCanArrive(theta, project, keyPath(item, "monostatic.theta"));
}

Pulse readPulse(const Json& json, const std::string& item, const Project& project, const std::filesystem::path& folder,
                std::vector<Message>& warnings) {
    Pulse pulse{
        enumerator<PulseShape>(json["type"], {"gaussian", "differentiated_gaussian", "modulated_gaussian", "samples"}),
        json["amplitude"], json.value("tau", 0.0)};
    // In units of τ. A Gaussian has fallen to exp(-16) there, so the record starts at rest.
    constexpr int usualDelay = 4;
    pulse.delay = json.value("delay", usualDelay * pulse.tau);
    pulse.carrier = json.value("frequency", 0.0);
    if (pulse.amplitude == 0)
        throw InputError(Message(FW_TR("This may not be zero.")), keyPath(item, "amplitude"));
    if (pulse.shape == PulseShape::Samples)
        readPulseSamples({importPath(json["file"], folder), project.units.of(Quantity::Time).size,
                          optionalValue<int>(json, "column")},
                         keyPath(item, "file"), pulse, warnings);
    return pulse;
}

InputError outsidePulseBand(double frequency, const PulseBand& band, const std::string& item) {
    return InputError(
        Message(FW_TR("The pulse holds nothing at %1. Its band is %2 to %3: stay within it, or shorten the pulse."),
                formatQuantity(frequency, "Hz"), formatQuantity(band.low, "Hz", 2), formatQuantity(band.high, "Hz", 3)),
        item);
}

/// By default, round frequencies across the band.
Grid readSpectrum(const Json& study, const std::string& item, const PulseBand& band) {
    if (!study.contains("spectrum")) {
        // A pulse's band may reach down to zero, where the surface equations break down.
        constexpr int widestRatio = 20;
        const double low = std::max(band.low, band.high / widestRatio);
        // The step is a power of ten that gives at least this many, doubled if that gives too many.
        constexpr int leastSteps = 100;
        constexpr int tooManySteps = 400;
        const double unit = std::pow(10.0, std::floor(std::log10((band.high - low) / leastSteps)));
        const double step = unit * ((band.high - low) / unit > tooManySteps ? 2 : 1);
        const double first = std::ceil(low / step);
        const double last = std::floor(band.high / step);
        return {first * step, last * step, static_cast<int>(last - first) + 1};
    }
    const Grid asked = readFrequencies(study["spectrum"], keyPath(item, "spectrum"));
    if (asked.last > band.limit)
        throw outsidePulseBand(asked.last, band, keyPath(item, "spectrum"));
    return asked;
}

GridRegion readGridRegion(const Json& json, const std::string& item, const Project& project,
                          const TransientStudy& study) {
    GridRegion grid{{},
                    optionalValue<double>(json, "cell"),
                    optionalValue<double>(json, "margin"),
                    optionalValue<double>(json, "standoff")};
    for (const Part& part : project.parts)
        grid.holds.push_back(json["grid_parts"].empty() && !part.wire && !part.material.isMetal());
    for (const std::string name : json["grid_parts"]) {
        const auto part = std::ranges::find(project.parts, name, &Part::name);
        if (part == project.parts.end())
            throw InputError(Message(FW_TR("There is no part \"%1\"."), name), keyPath(item, "grid_parts"));
        requireOpaque(part->material, keyPath(item, "grid_parts"));
        grid.holds[part - project.parts.begin()] = true;
    }
    if (json.contains("slice_center"))
        grid.sliceCentre = readPoint(json["slice_center"]);
    const auto nearest = [&](double wanted) {
        return std::ranges::min(study.spectrum.frequencies.values(), {},
                                [&](double frequency) { return std::abs(frequency - wanted); });
    };
    grid.sarFrequency = json.value("sar_frequency", nearest(study.band.centre));
    if (isPulseWeakAt(study.pulse, study.band, grid.sarFrequency) && json.contains("sar_frequency"))
        throw outsidePulseBand(grid.sarFrequency, study.band, keyPath(item, "sar_frequency"));
    return grid;
}

Route readRoute(const Json& json, const Project& project) {
    const auto route =
        enumerator<Route>(json.value("route", "automatic"), {"automatic", "marching", "contour", "sweep"});
    return route == Route::Automatic && whyNot(featureOf(project.environment()), Feature::Marching) ? Route::Sweep
                                                                                                    : route;
}

TransientStudy readTransient(const Json& json, const std::string& item, const Project& project,
                             const std::filesystem::path& folder, std::vector<Message>& warnings) {
    TransientStudy study{readPulse(json["pulse"], keyPath(item, "pulse"), project, folder, warnings)};
    const double length = study.pulse.end() - study.pulse.start();
    // These are far beyond any real pulse, and catch mistakes in the units.
    constexpr double leastSeconds = 1e-20;
    constexpr double mostSeconds = 1e3;
    constexpr double mostCycles = 1e6;
    // Times within the pulse must keep some digits beside the delay.
    constexpr double mostDelayInLengths = 1e9;
    // Powers are squares of the amplitude, and must stay far within the range of a double.
    constexpr int mostDecades = 30;
    if (!(length > leastSeconds && length < mostSeconds && length * study.pulse.carrier < mostCycles &&
          std::abs(study.pulse.delay) < mostDelayInLengths * length) ||
        std::abs(std::log10(std::abs(study.pulse.amplitude))) > mostDecades)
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
    study.formulation = enumerator<Formulation>(json.value("formulation", "pmchwt"),
                                                {"pmchwt", "efie1", "efie2", "efie3", "mfie1", "mfie2", "mfie3"});
    study.route = readRoute(json, project);
    study.tolerance = json["tolerance"];
    // This scale reaches the edge of the band with the fewest degrees.
    const double best = 4 * pi * study.band.edge;
    study.scale = json.value("scale", best);
    // As the message says. A scale that is off by this factor takes ten times the degrees.
    constexpr int mostScaleFactor = 20;
    if (study.scale < best / mostScaleFactor || study.scale > mostScaleFactor * best)
        throw InputError(
            Message(FW_TR("This scale is too far from the %1 per second that suits the pulse. Stay within a "
                          "factor of 20, or leave it out."),
                    formatNumber(best, 2)),
            keyPath(item, "scale"));
    study.degrees = optionalValue<int>(json, "degrees");
    // Of the interpolation between the frequencies at which the series is transformed.
    constexpr double spectrumTolerance = 0.005;
    study.spectrum = {readSpectrum(json, item, study.band), spectrumTolerance};
    readOutputs(json, item, project, std::max(study.times.count, study.spectrum.frequencies.count), study.spectrum);
    return study;
}

TransientStudy readHybrid(const Json& json, const std::string& item, const Project& project,
                          const std::filesystem::path& folder, std::vector<Message>& warnings) {
    TransientStudy study = readTransient(json, item, project, folder, warnings);
    study.route = Route::Hybrid;
    study.grid = readGridRegion(json, item, project, study);
    return study;
}

/// A line from the axis to the wall, through the middle of the densest layer.
PointGrid radialCut(const ResonatorStack& stack) {
    const auto density = [&](int layer) {
        return std::ranges::max_element(stack.fillings, {},
                                        [&](const auto& shell) { return shell[layer].permittivity; })
            ->at(layer)
            .permittivity;
    };
    const int layer = std::ranges::max(firstIndices(countOf(stack.heights) - 1), {}, density);
    // A little off the middle, where half of a centred resonator's modes have no E.
    constexpr double shareOfLayer = 0.75;
    const Vec3 from =
        stack.origin + std::lerp(stack.heights[layer], stack.heights[layer + 1], shareOfLayer) * stack.axes[2];
    const Vec3 to = from + stack.bounds.high.x * stack.axes[0];
    const auto along = [&](int axis) {
        // The line runs along a global axis if its cosine is one but for this.
        constexpr double rounding = 1e-9;
        return Grid{from[axis], to[axis], std::abs(stack.axes[0][axis]) > 1 - rounding ? 201 : 1};
    };
    return {along(0), along(1), along(2)};
}

ModeStudy readModes(const Json& json, const std::string& item, const Project& project) {
    ModeStudy study{{readFrequencies(json, item, 2)}, json["min_q"]};
    if (study.spectrum.frequencies.count < 2)
        throw InputError(Message(FW_TR("The band is empty. Make \"stop\" higher than \"start\".")),
                         keyPath(item, "stop"));
    // Only to judge the size of the outputs, since the number of modes is not known yet.
    constexpr int usualModes = 20;
    readOutputs(json, item, project, usualModes, study.spectrum);
    const std::optional<ResonatorStack> stack = json["method"] == "surface" ? std::nullopt : recogniseStack(project);
    // Mode matching takes losses to first order, and the same constants at all frequencies.
    constexpr double smallLoss = 0.05;
    const auto isNearlyLossless = [&](const Part& part) {
        const Complex wavenumber = part.material.wavenumber(study.spectrum.frequencies.first);
        return part.isWall || (!part.material.dispersion && -2 * wavenumber.imag() < smallLoss * wavenumber.real());
    };
    study.matchesModes = stack && std::ranges::all_of(project.parts, isNearlyLossless);
    study.hasFallenBack = !study.matchesModes && json["method"] == "mode_matching";
    if (stack && study.matchesModes && !json.contains("near_field"))
        study.spectrum.nearField = radialCut(*stack);
    return study;
}

CharacteristicStudy readCharacteristic(const Json& json, const std::string& item, const Project& project) {
    CharacteristicStudy study{{readFrequencies(json, item, 31)}, json["modes"]};
    readOutputs(json, item, project, study.spectrum.frequencies.count * study.count, study.spectrum);
    return study;
}

ScanStudy readScanWithOutputs(const Json& json, const std::string& item, const std::filesystem::path& folder) {
    ScanStudy scan = readScan(json, item, folder);
    readOutputs(json, item, {}, 1, scan.spectrum);
    return scan;
}

FrequencyStudy readFrequencyStudy(const Json& json, const std::string& item, const Project& project) {
    FrequencyStudy study{readFrequencies(json, item), json["tolerance"]};
    readOutputs(json, item, project, study.frequencies.count, study);
    study.matrix = enumerator<MatrixForm>(json["matrix"], {"automatic", "dense", "compressed"});
    return study;
}

/// Where the capability table refuses the port, its band does not matter.
void checkWaveguideBands(const Study& study, const Project& project) {
    if (std::ranges::any_of(featuresOf(project, study), [](const FeatureUse& use) {
            return whyNot(use.feature, Feature::WaveguidePort).has_value();
        }))
        return;
    for (const Terminal& port : project.terminals) {
        const auto* guide = std::get_if<GuideAperture>(&port.place);
        if (guide == nullptr)
            continue;
        const double low = guide->cutoff(1, 0);
        const double high = std::min(guide->cutoff(2, 0), guide->cutoff(0, 1));
        if (study.spectrum().frequencies.first <= low || study.highestFrequency() >= high)
            throw InputError(Message(FW_TR("The waveguide \"%1\" carries one mode from %2 to %3. Stay within that "
                                           "band, or change its size."),
                                     port.name, formatQuantity(low, "Hz"), formatQuantity(high, "Hz")),
                             study.item);
    }
}

decltype(Study::settings) readSettings(const Json& json, const std::string& item, const Project& project,
                                       const std::filesystem::path& folder, std::vector<Message>& warnings) {
    const std::string type = json["type"];
    if (type == "frequency")
        return readFrequencyStudy(json, item, project);
    if (type == "transient")
        return readTransient(json, item, project, folder, warnings);
    if (type == "hybrid")
        return readHybrid(json, item, project, folder, warnings);
    if (type == "modes")
        return readModes(json, item, project);
    if (type == "characteristic_modes")
        return readCharacteristic(json, item, project);
    if (type == "near_to_far")
        return readScanWithOutputs(json, item, folder);
    if (type == "thin_strip")
        return readStrip(json, item, project);
    if (type == "caustic")
        return readCaustic(json, item);
    return readSchemeStudy(json, item, project);
}

void checkWavesAreCausal(const Study& study, const Project& project) {
    for (const PlaneWave& wave : project.planeWaves)
        if (wave.ellipticity != 0)
            throw InputError(Message(FW_TR("The ellipticity of \"%1\" has no meaning for a pulse. Remove it, or use a "
                                           "frequency study."),
                                     wave.name),
                             study.item);
}

} // namespace

Grid readFrequencies(const Json& json, const std::string& item, int usualPoints) {
    const double start = json["start"];
    const double stop = json.value("stop", start);
    const int points = json.value("points", stop > start ? usualPoints : 1);
    if (stop < start)
        throw InputError(Message(FW_TR("The sweep runs backwards. Swap \"start\" and \"stop\".")),
                         keyPath(item, "stop"));
    if ((points == 1) != (stop == start))
        throw InputError(
            Message(
                FW_TR("A single frequency takes one point, and a band at least two. Change \"points\" or \"stop\".")),
            keyPath(item, "points"));
    return {start, stop, points, json.value("spacing", "") == "logarithmic"};
}

void checkSamples(double samples, const std::string& item) {
    // A complex field takes 32 to 96 bytes a sample, so this keeps a table within 2 GB.
    constexpr double mostSamples = 2e7;
    if (samples > mostSamples)
        throw InputError(
            Message(FW_TR("This asks for %1 samples over all frequencies or times; the limit is %2. Use fewer points."),
                    samples, mostSamples),
            item);
}

const Material& findMaterial(const std::vector<Material>& materials, const std::string& name, const std::string& item) {
    std::vector<std::string> names;
    for (const Material& material : materials) {
        if (material.name == name)
            return material;
        names.push_back(material.name);
    }
    if (const std::string plain = lowerCase(name);
        plain != name && (plain == Material().name || plain == Material::perfectConductor().name))
        return findMaterial(materials, plain, item);
    for (const auto& entry : materialLibrary().items())
        if (lowerCase(entry.key()) == lowerCase(name) && lowerCase(nearestWord(name, names)) != lowerCase(name))
            throw InputError(
                Message(
                    FW_TR("There is no material \"%1\". For the library's values, put \"%1\": %2 under \"materials\"."),
                    name, entry.value().dump()),
                item);
    throw InputError(
        Message(FW_TR("There is no material \"%1\". Define it under \"materials\", or did you mean \"%2\"?"), name,
                nearestWord(name, names)),
        item);
}

void checkWaveCanArrive(double theta, const Project& project, const std::string& item) {
    const Environment environment = project.environment();
    const bool isFromBelow = isBelowHorizon(std::cos(theta));
    if (isFromBelow && environment.isSolidBelow())
        throw InputError(Message(FW_TR("A wave cannot come from below the ground plane. Keep θ within 90°.")), item);
    if (environment.stackup && !(isFromBelow ? environment.radiatesDownwards() : environment.radiatesUpwards()))
        throw InputError(Message(FW_TR("A wave cannot come from the half-space \"%1\", which conducts or has losses. "
                                       "Let it come from the other side, or make that material a layer."),
                                 isFromBelow ? "below" : "above"),
                         item);
}

Study readStudy(const Json& json, const std::string& item, const Project& project,
                const std::filesystem::path& folder) {
    std::vector<Message> unread;
    return readStudy(json, item, project, folder, unread);
}

Study readStudy(const Json& json, const std::string& item, const Project& project, const std::filesystem::path& folder,
                std::vector<Message>& warnings) {
    const std::string name = json["name"];
    if (name.find_first_of(std::string("/\\\0", 3)) != std::string::npos || name[0] == '.')
        throw InputError(
            Message(FW_TR("A study's name becomes a folder's, so it may not hold / or \\ or start with a dot.")),
            keyPath(item, "name"));
    Study study{name, readSettings(json, item, project, folder, warnings), item};
    if (study.transient() != nullptr)
        checkWavesAreCausal(study, project);
    if (study.grid() != nullptr && project.environment().earthing != Earthing())
        throw InputError(Message(FW_TR("A hybrid study has the soil itself in its grid. Draw radials as wires, and "
                                       "switch \"pattern_only\" off.")),
                         "background");
    if (study.needsMesh()) {
        checkWaveguideBands(study, project);
        checkDispersiveLayers(project, study);
    }
    return study;
}

} // namespace fw
