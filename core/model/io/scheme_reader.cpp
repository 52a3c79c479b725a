#include "model/io/scheme_reader.h"

#include "base/error.h"
#include "model/io/material_reader.h"
#include "model/schema/schema_check.h"

#include <span>

namespace fw {
namespace {

std::vector<FlatSection::Body> readBodies(const Project& project) {
    std::vector<FlatSection::Body> bodies;
    // A background's wall is no cross-section, and the capability table refuses it.
    for (const Part& part :
         std::span(project.parts).first(project.parts.size() - (project.environment().hasWall ? 1 : 0))) {
        bodies.push_back({requireOpaque(part.material, part.shape.item), Profile::of(part.shape)});
        if (FlatSection{{}, {bodies.back()}}.bounds().empty())
            throw InputError(
                Message(FW_TR("\"%1\" has no area in the plane z = 0, where the cross-sections lie. Move it there."),
                        part.name),
                part.shape.item);
    }
    return bodies;
}

LayerStack readStack(const Json& json, const std::string& item, const Project& project) {
    LayerStack stack;
    for (int period = 0; period < json["periods"]; ++period)
        for (const Json& layer : json["layers"]) {
            const std::string own = keyPath(itemPath(keyPath(item, "layers"), stack.layers.size()), "material");
            const Material& material = requireConstant(findMaterial(project.materials, layer["material"], own), own);
            stack.layers.push_back({requireOpaque(material, keyPath(item, "layers")), layer["thickness"]});
        }
    if (constexpr std::size_t mostLayers = 2000; stack.layers.size() > mostLayers)
        throw InputError(Message(FW_TR("A stack takes up to %1 layers. Use fewer."), mostLayers),
                         keyPath(item, "layers"));
    return stack;
}

GuideRoute readGuideRoute(const Json& json, const std::string& item, const Project& project) {
    const auto materialOf = [&](const char* key) {
        const Material& material = findMaterial(project.materials, json[key], keyPath(item, key));
        if (material.isMetal() || material.relativePermeability() != 1.0)
            throw InputError(
                Message(FW_TR("A guide is made of dielectrics that are not magnetic. Choose another material.")),
                keyPath(item, key));
        return requireConstant(material, keyPath(item, key));
    };
    const Json& guide = json["guide"];
    const double width = json["width"];
    return {enumerator<GuideRoute::Form>(guide["type"], {"straight", "cosine_bend", "coupler"}),
            materialOf("core"),
            materialOf("cladding"),
            width,
            guide["length"],
            guide.contains("gap") ? width + guide["gap"].get<double>() : guide.value("offset", 0.0),
            json["mode"],
            readBodies(project)};
}

} // namespace

SchemeStudy readSchemeStudy(const Json& json, const std::string& item, const Project& project) {
    SchemeStudy study{.schemes = {enumerator<Scheme>(json["scheme"], schemeNames())},
                      .hasFullMatrix = json["material_matrix"] == "full",
                      .correctsTime = json["time_correction"],
                      .cell = optionalValue<double>(json, "cell"),
                      .timeStep = optionalValue<double>(json, "time_step")};
    for (const Json& name : json["compare"])
        if (const auto scheme = enumerator<Scheme>(name, schemeNames()); std::ranges::count(study.schemes, scheme) == 0)
            study.schemes.push_back(scheme);
    if (study.timeStep && !study.cell)
        throw InputError(Message(FW_TR("With these settings the study needs \"%1\". Add it."), std::string("cell")),
                         keyPath(item, "time_step"));
    if (json["type"] == "guided_wave") {
        const double frequency = speedOfLight / json["wavelength"].get<double>();
        study.spectrum = {{frequency, frequency, 1}, json["tolerance"]};
        study.model = readGuideRoute(json, item, project);
        return study;
    }
    study.spectrum = {readFrequencies(json, item), json["tolerance"]};
    if (json["type"] == "layer_stack") {
        study.model = readStack(json, item, project);
        return study;
    }
    const Json& angles = json["angles"];
    study.model = Scatterer{readBodies(project), json["incidence"], {angles[0], angles[1], angles[2]}};
    checkSamples(angles[2].get<double>() * study.spectrum.frequencies.count, keyPath(item, "angles"));
    return study;
}

} // namespace fw
