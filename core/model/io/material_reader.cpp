#include "model/io/material_reader.h"

#include "base/error.h"
#include "model/io/dispersion_reader.h"

#include <nlohmann/json.hpp>

namespace fw {
namespace {

void readSurface(const Json& json, const std::string& item, Material& material) {
    material.thickness = json.value("thickness", 0.0);
    material.roughness = json.value("roughness", 0.0);
    if (json.contains("sheet_resistance")) {
        if (material.conductivity > 0 || material.thickness > 0 || material.roughness > 0)
            throw InputError(Message(FW_TR("A sheet resistance takes the place of conductivity, thickness and "
                                           "roughness. Give either it or those.")),
                             keyPath(item, "sheet_resistance"));
        material.sheetResistance = json["sheet_resistance"];
        if (material.sheetResistance == 0)
            material.conductivity = Material::perfectConductor().conductivity;
    } else if (material.conductivity == 0 && (material.thickness > 0 || material.roughness > 0)) {
        throw InputError(Message(FW_TR("Only a conductor has this. Give the material a conductivity, or remove it.")),
                         keyPath(item, material.thickness > 0 ? "thickness" : "roughness"));
    }
    material.actsAsMetal = material.thickness > 0;
}

} // namespace

std::vector<Material> readMaterials(const Json& materials) {
    std::vector<Material> result{Material(), Material::perfectConductor()};
    for (const auto& entry : materials.items()) {
        const std::string item = keyPath("materials", entry.key());
        if (entry.key() == "pec" || entry.key() == "vacuum")
            throw InputError(Message(FW_TR("This material is built in. Choose another name.")), item);
        const Json& json = entry.value();
        result.push_back({entry.key(), json["eps_r"], json["tan_delta"], json["mu_r"], json["magnetic_tan_delta"],
                          json["conductivity"], json["density"]});
        readSurface(json, item, result.back());
        if (json.contains("dispersion"))
            readDispersion(json["dispersion"], item, result.back());
    }
    return result;
}

const Material& requireConstant(const Material& material, const std::string& item) {
    if (material.dispersion)
        throw InputError(Message(FW_TR("This kind of study takes no dispersive material, such as \"%1\". Give it "
                                       "constant values for the frequency of interest."),
                                 material.name),
                         item);
    return material;
}

const Material& requireOpaque(const Material& material, const std::string& item) {
    // In ohms per square. Such a foil lets a thirty-thousandth of the power through.
    constexpr double mostResistance = 1;
    if (material.sheetResistance > mostResistance ||
        (material.thickness > 0 && material.conductivity * material.thickness * mostResistance < 1))
        throw InputError(Message(FW_TR("A grid takes no resistive sheet or film, such as \"%1\". Draw it as a solid "
                                       "with a conductivity, or use a frequency study."),
                                 material.name),
                         item);
    return material;
}

} // namespace fw
