#include "model/io/exhibit_reader.h"

#include "base/error.h"
#include "base/text.h"
#include "model/io/material_reader.h"
#include "model/io/shape_reader.h"

namespace fw {
namespace {

/// Anything smaller is likelier a mistake in the units.
constexpr double leastSizeInWavelengths = 0.01;
/// Bounds the samples of a scan, which grow with its square.
constexpr int largestAntennaInWavelengths = 100;

FrequencyStudy singleFrequency(const Json& json) {
    return {{json["frequency"], json["frequency"], 1}};
}

Grid gridOf(const Json& json, const char* key) {
    return json.contains(key) ? Grid{json[key][0], json[key][1], json[key][2]} : Grid();
}

/// Refuses a length that lies outside a range of wavelengths.
void checkWavelengths(double metres, const Json& study, double least, double most, const std::string& item) {
    if (const double size = metres * study["frequency"].get<double>() / speedOfLight; size < least || size > most)
        throw InputError(Message(FW_TR("This is %1 wavelengths, and must be from %2 to %3. Check the units."),
                                 formatNumber(size, 3), least, most),
                         item);
}

void checkNeeded(const Json& json, const char* key, bool isNeeded, const std::string& item) {
    if (isNeeded && !json.contains(key))
        throw InputError(Message(FW_TR("With these settings the study needs \"%1\". Add it."), std::string(key)), item);
}

CircularArray readArray(const Json& json, const Json& study, const std::string& item) {
    // In wavelengths. Below one, a broadside beam has no grating lobes.
    constexpr double usualSpacing = 0.7;
    const CircularArray array{json["diameter"],
                              json.value("spacing", usualSpacing * speedOfLight / study["frequency"].get<double>()),
                              optionalValue<double>(json, "sidelobes"), json["steering"]};
    checkWavelengths(array.diameter, study, leastSizeInWavelengths, largestAntennaInWavelengths,
                     keyPath(item, "diameter"));
    // In wavelengths. Closer elements add only work, and wider ones only grating lobes.
    constexpr double leastSpacing = 0.25;
    constexpr int mostSpacing = 2;
    checkWavelengths(array.spacing, study, leastSpacing, mostSpacing, keyPath(item, "spacing"));
    return array;
}

} // namespace

StripStudy readStrip(const Json& json, const std::string& item, const Project& project) {
    const Material& material = findMaterial(project.materials, json["material"], keyPath(item, "material"));
    if (material.isMetal() || material.relativePermeability() != 1.0)
        throw InputError(
            Message(FW_TR("A thin strip must be a dielectric that is not magnetic. Choose another material.")),
            keyPath(item, "material"));
    StripStudy study{singleFrequency(json),
                     json["width"],
                     json["thickness"],
                     requireConstant(material, keyPath(item, "material")).relativePermittivity(json["frequency"]),
                     json["incidence"],
                     gridOf(json, "angles"),
                     {gridOf(json, "widths"), gridOf(json, "permittivities"), gridOf(json, "losses")}};
    // In wavelengths. The moment method's unknowns grow with the width.
    constexpr int mostWidth = 500;
    checkWavelengths(study.width, json, leastSizeInWavelengths, mostWidth, keyPath(item, "width"));
    // In wavelengths. The strip is a thin sheet, but one of no thickness scatters nothing.
    constexpr double leastThickness = 1e-9;
    constexpr int mostThickness = 1;
    checkWavelengths(study.thickness, json, leastThickness, mostThickness, keyPath(item, "thickness"));
    for (const double width : study.sweeps[0].values())
        checkWavelengths(width, json, leastSizeInWavelengths, mostWidth, keyPath(item, "widths"));
    return study;
}

CausticStudy readCaustic(const Json& json, const std::string& item) {
    CausticStudy study{singleFrequency(json), json["radius"], json["ray"], gridOf(json, "distances")};
    // In wavelengths. Rays need a large reflector, and the work of physical optics grows with it.
    constexpr int leastRadius = 1;
    constexpr int mostRadius = 5000;
    checkWavelengths(study.radius, json, leastRadius, mostRadius, keyPath(item, "radius"));
    const double caustic = study.radius * std::cos(study.ray) / 2;
    if (study.distances.count == 0)
        study.distances = {0.1 * caustic, 1.5 * caustic, 421};
    study.point = json.value("point", caustic);
    if (std::min(study.distances.first, study.distances.last) <= 0)
        throw InputError(Message(FW_TR("Distances run from the reflector, and must be greater than 0.")),
                         keyPath(item, "distances"));
    return study;
}

ScanStudy readScan(const Json& json, const std::string& item, const std::filesystem::path& folder) {
    using Source = ScanStudy::Source;
    ScanStudy study{singleFrequency(json)};
    if (json.contains("samples") && json.contains("source"))
        throw InputError(Message(FW_TR("Give either measured samples or a source to scan, not both.")),
                         keyPath(item, "source"));
    if (json.contains("samples")) {
        study.source = Source::File;
        study.samples = importPath(json["samples"], folder);
    } else if (json.contains("source")) {
        study.source = json["source"]["type"] == "array" ? Source::Array : Source::Model;
    }
    if (study.source == Source::Array)
        study.array = readArray(json["source"], json, keyPath(item, "source"));
    const Json& errors = json["errors"];
    study.errors = {errors["radial"],
                    errors["angular"],
                    errors.contains("noise") ? std::pow(10, errors["noise"].get<double>() / 20) : 0,
                    errors["amplitude"].get<double>() * std::numbers::ln10 / 20,
                    errors["phase"],
                    errors["seed"]};
    study.distance = json["distance"];
    // In wavelengths: clear of the reactive field, and no farther than the widest scan's radius.
    constexpr double leastDistance = 0.5;
    constexpr int mostDistance = 400;
    checkWavelengths(study.distance, json, leastDistance, mostDistance, keyPath(item, "distance"));
    checkNeeded(json, "ellipsoid", study.source <= Source::File, item);
    if ((study.ellipsoid = optionalValue<std::array<double, 2>>(json, "ellipsoid"))) {
        checkWavelengths((*study.ellipsoid)[0], json, leastSizeInWavelengths, largestAntennaInWavelengths,
                         keyPath(item, "ellipsoid"));
        if ((*study.ellipsoid)[1] > (*study.ellipsoid)[0])
            throw InputError(Message(FW_TR("The ellipsoid must be oblate. Give the longer semi-axis first.")),
                             keyPath(item, "ellipsoid"));
    }
    study.scanRadius = optionalValue<double>(json, "scan_radius");
    study.arm = optionalValue<double>(json, "arm");
    study.enlargement = optionalValue<double>(json, "enlargement");
    study.oversampling = json["oversampling"];
    study.retained = json["retained"];
    study.probe = enumerator<ProbeKind>(json["probe"], {"ideal", "circular_waveguide", "table"});
    checkNeeded(json, "probe_radius", study.probe == ProbeKind::CircularWaveguide, item);
    checkNeeded(json, "probe_file", study.probe == ProbeKind::Table, item);
    study.probeRadius = json.value("probe_radius", 0.0);
    // In wavelengths: above the cutoff of TE11 at 1.841 / 2π, and below that of TM11 at 3.832 / 2π.
    constexpr double leastProbeRadius = 0.294;
    constexpr double mostProbeRadius = 0.6;
    if (study.probe == ProbeKind::CircularWaveguide)
        checkWavelengths(study.probeRadius, json, leastProbeRadius, mostProbeRadius, keyPath(item, "probe_radius"));
    if (study.probe == ProbeKind::Table)
        study.probeFile = importPath(json["probe_file"], folder);
    return study;
}

} // namespace fw
