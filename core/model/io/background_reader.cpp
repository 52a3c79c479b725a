#include "model/io/background_reader.h"

#include "base/error.h"
#include "model/analysis/skin_effect.h"
#include "model/io/shape_reader.h"
#include "model/io/stackup_reader.h"
#include "model/io/study_reader.h"

namespace fw {
namespace {

constexpr const char* materialItem = "background.material";

const Material& backgroundMaterial(const Json& json, const Project& project) {
    return findMaterial(project.materials, json["material"], materialItem);
}

Material readSoil(const Json& json, const Project& project) {
    const Material& soil = backgroundMaterial(json, project);
    if (soil.isMetal() || soil.permeability != 1 || soil.permittivity < 1)
        throw InputError(Message(FW_TR("Soil must be no metal, with eps_r of at least 1 and mu_r of 1. Choose "
                                       "another material, or the ground plane.")),
                         materialItem);
    return soil;
}

Earthing readEarthing(const Json& json) {
    const Json radials = json.value("radials", Json::object());
    return {radials.value("count", 0), radials.value("length", 0.0), radials.value("wire_radius", 0.0),
            json.value("pattern_only", false)};
}

Stackup::Layer readSlab(const Json& json, const Project& project) {
    const Material& material = backgroundMaterial(json, project);
    if (material.isMetal() || material.permeability != 1 || material.magneticLossTangent != 0 ||
        material.permittivity < 1)
        throw InputError(
            Message(
                FW_TR("A slab must be a dielectric with eps_r of at least 1 and mu_r of 1. Choose another material.")),
            materialItem);
    return {material, json["thickness"]};
}

/// Nothing for a perfect conductor.
std::optional<Material> readGroundMetal(const Json& json, const Project& project) {
    const Material& metal = backgroundMaterial(json, project);
    if (!canBePlane(metal))
        throw InputError(Message(FW_TR("The ground plane must be a good conductor. For soil, choose real ground; for a "
                                       "resistive film, draw a sheet.")),
                         materialItem);
    return isImperfect(metal) ? std::optional(metal) : std::nullopt;
}

Environment readEnvironment(const Json& json, const std::filesystem::path& folder, const Project& project) {
    if (json["type"] == "ground_plane")
        return {.hasGroundPlane = true};
    if (json["type"] == "grounded_slab")
        return Environment::of({{readSlab(json, project)}});
    if (json["type"] == "stackup")
        return Environment::of(readStackup(json, folder, project));
    if (json["type"] == "real_ground")
        return Environment::ofRealGround(readSoil(json, project), readEarthing(json));
    return {.hasWall = json["type"] == "cavity"};
}

} // namespace

void readBackground(const Json& json, const std::filesystem::path& folder, Project& project) {
    project.setEnvironment(readEnvironment(json, folder, project));
    if (json["type"] == "ground_plane" && json.contains("material"))
        project.groundMetal = readGroundMetal(json, project);
    for (const Json& slot : json.value("slots", Json::array()))
        project.groundSlots.push_back(readShape(
            slot["shape"], keyPath(itemPath("background.slots", project.groundSlots.size()), "shape"), folder));
}

Part readWall(const Json& json, const Project& project, const std::filesystem::path& folder) {
    const Material& material = backgroundMaterial(json, project);
    if (!material.isMetal())
        throw InputError(Message(FW_TR("A cavity's wall must be a metal. To fill the cavity, add a part.")),
                         materialItem);
    return {"cavity", material, readShape(json["shape"], "background.shape", folder), project.mesh, false, true};
}

} // namespace fw
