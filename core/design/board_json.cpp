#include "design/board_json.h"

#include "base/containers.h"
#include "base/text.h"
#include "model/io/project_paths.h"
#include "model/project.h"

#include <nlohmann/json.hpp>

namespace fw {
namespace {

/// Enough for any length, and few enough to drop the rounding of a sum.
constexpr int sumDigits = 12;

/// An expression, which may be empty, plus a number.
struct LengthTerms {
    std::string expression;
    double number = 0;
};

LengthTerms termsOf(const Json& length) {
    if (length.is_number())
        return {{}, length};
    const std::string text = length;
    // Only a condition binds more loosely than a sum.
    if (text.find('?') != std::string::npos)
        return {"(" + text + ")"};
    for (const auto& [sign, factor] : {std::pair(" + ", 1), {" - ", -1}})
        if (const std::size_t at = text.rfind(sign); at != std::string::npos)
            if (const std::optional<double> number = parseNumber(std::string_view(text).substr(at + 3)))
                return {text.substr(0, at), factor * *number};
    return {text};
}

std::string backgroundType(const Json& project) {
    return lowerCase(project.value("/background/type"_json_pointer, "free_space"));
}

bool keepsHeights(const Json& shape) {
    const std::string type = lowerCase(shape.value("type", ""));
    if (type == "move")
        return shape["by"][2] == 0;
    if (type == "mirror")
        return shape["normal"][2] == 0;
    if (type == "rotate")
        return !shape.contains("axis") || (shape["axis"][0] == 0 && shape["axis"][1] == 0);
    return type != "scale" && type != "revolution";
}

Json definitionOf(const Json& project, const std::string& material) {
    return project.value("materials", Json::object()).value(material, Json::object());
}

bool isEmptySpace(const Json& project, const std::string& material) {
    const Json definition = definitionOf(project, material);
    const auto members = definition.items();
    return lowerCase(material) != "pec" && std::all_of(members.begin(), members.end(), [](const auto& member) {
               return member.value() == (member.key() == "eps_r" || member.key() == "mu_r" ? 1 : 0);
           });
}

bool isMetalNamed(const Json& project, const std::string& material) {
    const Json conductivity = definitionOf(project, material).value("conductivity", Json());
    return lowerCase(material) == "pec" ||
           (conductivity.is_number() && Material{.conductivity = conductivity}.isMetal());
}

} // namespace

Json sumOf(const Json& first, const Json& second) {
    const LengthTerms a = termsOf(first);
    const LengthTerms b = termsOf(second);
    const std::string text = a.expression + (a.expression.empty() || b.expression.empty() ? "" : " + ") + b.expression;
    const bool cancels = std::abs(a.number + b.number) <= std::pow(10.0, 2 - sumDigits) * std::abs(a.number);
    const double number = cancels ? 0 : a.number + b.number;
    if (text.empty())
        return Json::parse(formatNumber(number, sumDigits));
    return number == 0 ? text : text + (number > 0 ? " + " : " - ") + formatNumber(std::abs(number), sumDigits);
}

Json faceHeight(const Json& layers, int count) {
    Json height = 0;
    for (int layer = 0; layer < count; ++layer)
        height = sumOf(height, layers[layer]["thickness"]);
    return height;
}

bool canBeStackup(const Json& project) {
    return backgroundType(project) != "cavity" && !project.contains("/background/radials"_json_pointer) &&
           !project.value("/background/pattern_only"_json_pointer, false);
}

Json backgroundAsStackup(const Json& project) {
    const std::string type = backgroundType(project);
    if (type == "stackup")
        return project["background"];
    const Json old = project.value("background", Json::object());
    Json stackup{{"type", "stackup"}, {"layers", Json::array()}};
    if (type == "grounded_slab") {
        stackup["layers"].push_back({{"material", old["material"]}, {"thickness", old["thickness"]}});
    } else if (!old.value("slots", Json::array()).empty()) {
        stackup["below"] = "vacuum";
        stackup["planes"].push_back({{"z", 0}, {"slots", old["slots"]}});
        if (old.contains("material"))
            stackup["planes"][0]["material"] = old["material"];
    } else if (type == "free_space" || old.contains("material")) {
        stackup["below"] = old.value("material", "vacuum");
    }
    return stackup;
}

void forEachHeight(Json& item, const std::function<void(Json& z)>& visit) {
    if (!keepsHeights(item))
        return;
    // Those that are at z = 0 unless they say otherwise.
    const std::string type = lowerCase(item.value("type", ""));
    const auto visitOrigin = [&](const char* key, const std::function<Json(const Json&)>& valueAt) {
        Json z = 0;
        visit(z);
        if (z != 0)
            item[key] = valueAt(z);
    };
    for (const char* key : {"min", "max", "from", "to", "center", "position", "at"})
        if (item.contains(key) && item[key].is_array() && item[key].size() == 3)
            visit(item[key][2]);
    if (item.contains("points") && type != "polygon")
        for (Json& point : item["points"])
            visit(point[2]);
    if (item.contains("z"))
        visit(item["z"]);
    else if (type == "polygon")
        visitOrigin("z", [](const Json& z) { return z; });
    else if (type == "coax" && item["position"].size() == 2)
        visitOrigin("position", [&](const Json& z) { return Json{item["position"][0], item["position"][1], z}; });
    else if (!item.contains("center") && (type == "sphere" || type == "ellipsoid" || type == "disc" || type == "arc" ||
                                          type == "helix" || type == "spiral"))
        visitOrigin("center", [](const Json& z) { return Json{0, 0, z}; });
    if (item.contains("shape"))
        forEachHeight(item["shape"], visit);
    if (item.contains("of"))
        for (Json& operand : item["of"])
            forEachHeight(operand, visit);
}

bool canBeFiniteBoard(const Json& project) {
    if (backgroundType(project) != "stackup" && backgroundType(project) != "grounded_slab")
        return false;
    const Json stackup = backgroundAsStackup(project);
    const auto hasEnd = [&](const std::string& halfSpace) {
        return isEmptySpace(project, halfSpace) || isMetalNamed(project, halfSpace);
    };
    return hasEnd(stackup.value("below", "pec")) && hasEnd(stackup.value("above", "vacuum"));
}

Json onFiniteBoard(Json project, const std::array<Json, 2>& low, const std::array<Json, 2>& high) {
    const Json stackup = backgroundAsStackup(project);
    const Json layers = stackup.value("layers", Json::array());
    const Json others = project.value("parts", Json::array());
    Json parts = Json::array();
    const auto add = [&](const std::string& wanted, const Json& material, const Json& shape) {
        std::string name = wanted;
        const auto hasName = [&](const Json& part) { return part["name"] == name; };
        for (int number = 2;
             std::any_of(parts.begin(), parts.end(), hasName) || std::any_of(others.begin(), others.end(), hasName);
             ++number)
            name = wanted + std::to_string(number);
        parts.push_back({{"name", name}, {"material", material}, {"shape", shape}});
        return name;
    };
    const auto between = [&](const char* type, const Json& bottom, const Json& top) {
        return Json{{"type", type}, {"min", {low[0], low[1], bottom}}, {"max", {high[0], high[1], top}}};
    };
    for (int layer = 0; layer < countOf(layers); ++layer)
        if (!isEmptySpace(project, layers[layer]["material"]))
            add("board", layers[layer]["material"],
                between("box", faceHeight(layers, layer), faceHeight(layers, layer + 1)));

    Json planes = stackup.value("planes", Json::array());
    if (const std::string below = stackup.value("below", "pec"); isMetalNamed(project, below))
        planes.insert(planes.begin(), Json{{"z", 0}, {"material", below}});
    if (const std::string above = stackup.value("above", "vacuum"); isMetalNamed(project, above))
        planes.push_back({{"z", faceHeight(layers, countOf(layers))}, {"material", above}});
    for (const Json& plane : planes) {
        Json cut = Json::array({between("rectangle", plane["z"], plane["z"])});
        for (const Json& slot : plane.value("slots", Json::array()))
            cut.push_back(slot["shape"]);
        const std::string name = add("ground", plane.value("material", "pec"),
                                     cut.size() == 1 ? cut[0] : Json{{"type", "difference"}, {"of", cut}});
        forEachReference(project, "conductor", [&](Json& conductor) {
            conductor = conductor == Project().conductorName(groundPlanePart) ? Json(name) : conductor;
        });
    }
    // Later parts displace earlier ones.
    parts.insert(parts.end(), others.begin(), others.end());
    project["parts"] = parts;
    project.erase("background");
    return project;
}

} // namespace fw
