#include "model/io/stackup_reader.h"

#include "base/error.h"
#include "base/text.h"
#include "model/io/shape_reader.h"
#include "model/io/study_reader.h"

namespace fw {
namespace {

/// Of the stack-up's height. Closer heights differ only by the rounding of a sum of thicknesses.
constexpr double sameHeightShare = 1e-7;

Stackup::Layer readStackupLayer(const Json& json, const std::string& item, const Project& project) {
    const Material& material = findMaterial(project.materials, json["material"], keyPath(item, "material"));
    if (material.isMetal())
        throw InputError(
            Message(FW_TR("A layer cannot be of the metal \"%1\". Add an infinite conductor to \"planes\", "
                          "or draw the copper as a part."),
                    material.name),
            keyPath(item, "material"));
    if (!(json["thickness"].get<double>() > 0))
        throw InputError(Message(FW_TR("The layer of \"%1\" has no thickness. Give it one above zero, or remove it."),
                                 material.name),
                         keyPath(item, "thickness"));
    return {material, json["thickness"]};
}

Material readPlaneMetal(const Material& metal, const std::string& item) {
    if (!canBePlane(metal))
        throw InputError(Message(FW_TR("An infinite plane must be a good conductor, which \"%1\" is not. Choose a "
                                       "metal; for a resistive film, draw a sheet."),
                                 metal.name),
                         item);
    return metal;
}

Material readHalfSpace(const Json& json, const char* key, const Material& usual, const Project& project) {
    if (!json.contains(key))
        return usual;
    const std::string item = keyPath("background", key);
    const Material& material = findMaterial(project.materials, json[key], item);
    return material.isMetal() ? readPlaneMetal(material, item) : material;
}

/// Exactly that of a layer's face, if it is meant to be.
double planeHeight(double z, const Stackup& stackup) {
    double face = 0;
    for (const Stackup::Layer& layer : stackup.layers) {
        if (std::abs(z - face) < sameHeightShare * stackup.height())
            return face;
        face += layer.thickness;
    }
    return std::abs(z - face) < sameHeightShare * face ? face : z;
}

Stackup::Plane readPlane(const Json& json, const std::string& item, const std::filesystem::path& folder,
                         const Project& project, const Stackup& stackup) {
    Stackup::Plane plane{planeHeight(json["z"], stackup)};
    const bool isBelow = stackup.below.isMetal() && plane.z <= 0;
    if (isBelow || (stackup.above.isMetal() && plane.z >= stackup.height()))
        throw InputError(Message(FW_TR("The plane at z = %1 lies on or in the conductor that \"%2\" names. Set \"%2\" "
                                       "to \"vacuum\", or move the plane between the layers."),
                                 formatQuantity(plane.z, "m"), std::string(isBelow ? "below" : "above")),
                         keyPath(item, "z"));
    for (const Stackup::Plane& other : stackup.planes)
        if (std::abs(other.z - plane.z) <= sameHeightShare * stackup.height())
            throw InputError(Message(FW_TR("There are two planes at z = %1. Give one of them all the slots, and remove "
                                           "the other."),
                                     formatQuantity(plane.z, "m")),
                             keyPath(item, "z"));
    if (const std::string own = keyPath(item, "material"); json.contains("material"))
        plane.metal = readPlaneMetal(findMaterial(project.materials, json["material"], own), own);
    for (const Json& slot : json.value("slots", Json::array()))
        plane.slots.push_back(
            readShape(slot["shape"], keyPath(itemPath(keyPath(item, "slots"), plane.slots.size()), "shape"), folder));
    return plane;
}

} // namespace

bool canBePlane(const Material& metal) {
    // In ohms per square. A perfect conductor stands for the plane but for a small correction.
    constexpr double mostResistance = 5;
    return metal.isMetal() && metal.sheetResistance == 0 &&
           (metal.thickness == 0 || metal.conductivity * metal.thickness * mostResistance >= 1);
}

Stackup readStackup(const Json& json, const std::filesystem::path& folder, const Project& project) {
    Stackup stackup;
    stackup.below = readHalfSpace(json, "below", stackup.below, project);
    stackup.above = readHalfSpace(json, "above", stackup.above, project);
    for (const Json& layer : json.value("layers", Json::array()))
        stackup.layers.push_back(
            readStackupLayer(layer, itemPath("background.layers", stackup.layers.size()), project));
    if (stackup.layers.empty() && stackup.below.isMetal() && stackup.above.isMetal())
        throw InputError(Message(FW_TR("There is no room between the conductors below and above. Add a layer.")),
                         "background.layers");
    for (const Json& plane : json.value("planes", Json::array()))
        stackup.planes.push_back(
            readPlane(plane, itemPath("background.planes", stackup.planes.size()), folder, project, stackup));
    std::ranges::sort(stackup.planes, {}, &Stackup::Plane::z);
    return stackup;
}

} // namespace fw
