#include "ui/stackup/stackup_sketch.h"

#include "base/containers.h"
#include "base/text.h"
#include "design/board_json.h"
#include "model/dispersion.h"
#include "model/io/material_library.h"
#include "model/io/project_reader.h"
#include "model/schema/expression.h"
#include "ui/document/project_edits.h"
#include "ui/style/text.h"

#include <nlohmann/json.hpp>

namespace fw {
namespace {

/// In the project's units, or zero if it is wrong.
double sketchNumber(const Json& project, const Json& value) {
    try {
        return value.is_number() ? value.get<double>() : makeEvaluator(project).evaluate(value, "");
    } catch (const InputError&) {
        return 0;
    }
}

} // namespace

Material sketchMaterial(const Json& project, const std::string& name) {
    if (lowerCase(name) == Material::perfectConductor().name)
        return Material::perfectConductor();
    const Json values =
        project.value("materials", Json::object()).value(name, materialLibrary().value(name, Json::object()));
    Material material{name};
    for (const auto& [key, member] : {std::pair("eps_r", &Material::permittivity),
                                      {"tan_delta", &Material::lossTangent},
                                      {"mu_r", &Material::permeability},
                                      {"conductivity", &Material::conductivity},
                                      {"sheet_resistance", &Material::sheetResistance}})
        if (values.contains(key))
            material.*member = sketchNumber(project, values[key]);
    if (values.contains("dispersion"))
        material.dispersion = std::make_shared<Dispersion>();
    return material;
}

QString permittivityText(const Material& material) {
    return material.dispersion ? "εr(f)" : "εr " + qt(formatNumber(material.permittivity, 4));
}

StackupSketch::StackupSketch(const Json& project) : unit(unitsOf(project).of(Quantity::Length)) {
    const Json json = backgroundAsStackup(project);
    stackup.below = sketchMaterial(project, json.value("below", "pec"));
    stackup.above = sketchMaterial(project, json.value("above", "vacuum"));
    for (const Json& layer : json.value("layers", Json::array())) {
        stackup.layers.push_back({sketchMaterial(project, layer["material"]),
                                  unit.size * std::max(sketchNumber(project, layer["thickness"]), 0.0)});
        expressions << (layer["thickness"].is_string() ? qt(layer["thickness"]) : QString());
    }
    for (const Json& plane : json.value("planes", Json::array()))
        stackup.planes.push_back({unit.size * sketchNumber(project, plane["z"]),
                                  sketchMaterial(project, plane.value("material", "pec")),
                                  std::vector<Shape>(plane.value("slots", Json::array()).size())});
    for (const Json& part : project.value("parts", Json::array()))
        partNames << qt(part["name"]);
}

std::vector<double> StackupSketch::faces() const {
    std::vector<double> heights{0};
    for (const Stackup::Layer& layer : stackup.layers)
        heights.push_back(heights.back() + layer.thickness);
    return heights;
}

bool StackupSketch::has(const StackupItem& item) const {
    return item.index >= 0 && item.index < (item.kind == StackupItem::Kind::Layer   ? countOf(stackup.layers)
                                            : item.kind == StackupItem::Kind::Plane ? countOf(stackup.planes)
                                                                                    : 1);
}

const Material& StackupSketch::materialOf(const StackupItem& item) const {
    if (item.kind == StackupItem::Kind::Layer)
        return stackup.layers.at(item.index).material;
    if (item.kind == StackupItem::Kind::Plane)
        return stackup.planes.at(item.index).metal;
    return item.kind == StackupItem::Kind::Below ? stackup.below : stackup.above;
}

QString StackupSketch::lengthText(double metres) const {
    return qt(formatNumber(metres / unit.size, 4));
}

} // namespace fw
