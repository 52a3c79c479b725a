#include "design/u_slot_project.h"

#include "base/containers.h"
#include "base/text.h"
#include "design/board_json.h"

#include <nlohmann/json.hpp>

namespace fw {
namespace {

const char* const patchAndFeed = R"json({
  "parts": [
    {"name": "patch", "material": "pec", "shape": {"type": "polygon", "z": "h",
      "points": [["-W/2", "-L/2"], ["W/2", "-L/2"], ["W/2", "L/2"], ["-W/2", "L/2"]],
      "holes": [[["-Ws/2", "b - L/2"], ["Ws/2", "b - L/2"], ["Ws/2", "b + Ls - L/2"], ["Ws/2 - t", "b + Ls - L/2"],
                 ["Ws/2 - t", "b + t - L/2"], ["t - Ws/2", "b + t - L/2"], ["t - Ws/2", "b + Ls - L/2"],
                 ["-Ws/2", "b + Ls - L/2"]]]}},
    {"name": "probe", "material": "pec",
     "shape": {"type": "cylinder", "from": [0, "F - L/2", 0], "to": [0, "F - L/2", "h"], "radius": "r"}}
  ],
  "ports": [{"name": "feed", "type": "coax", "position": [0, "F - L/2"], "inner_radius": "r",
             "outer_radius": "r * 2.11 / 0.635", "eps_r": 2.08, "impedance": 50}]
})json";

const char* const upperPatch = R"json({"name": "upper_patch", "material": "pec",
  "shape": {"type": "rectangle", "min": ["-W2/2", "-L2/2", 0], "max": ["W2/2", "L2/2", 0]}})json";

/// From the ground up, with the patches at their heights.
void addLayers(Json& project, const USlotSpecification& s) {
    Json layers = Json::array();
    const auto add = [&](const char* material, const char* variable, const DesignLayer& layer) {
        project["variables"][variable] = tidied(1e3 * layer.thickness);
        if (!layer.isAir())
            project["materials"][material] = {{"eps_r", layer.permittivity}, {"tan_delta", layer.lossTangent}};
        layers.push_back({{"material", layer.isAir() ? "vacuum" : material}, {"thickness", variable}});
        return faceHeight(layers, countOf(layers));
    };
    if (s.spacer)
        add("foam", "h_spacer", *s.spacer);
    const Json height = add("substrate", "h", {s.permittivity, s.lossTangent, s.thickness});
    project["parts"][0]["shape"]["z"] = height;
    project["parts"][1]["shape"]["to"][2] = height;
    if (s.upper) {
        add("foam", "h_gap", s.upper->spacer);
        const Json top = add("substrate", "h_upper", {s.permittivity, s.lossTangent, s.upper->thickness});
        project["parts"].push_back(Json::parse(upperPatch));
        forEachHeight(project["parts"].back(), [&](Json& z) { z = top; });
    }
    if (s.cover)
        add("cover", "h_cover", *s.cover);
    project["background"] = {{"type", "stackup"}, {"layers", layers}};
}

} // namespace

Assignment variablesOf(const USlotSpecification& specification, const USlot& shape) {
    Assignment values{{"W", shape.width}, {"L", shape.length}, {"Ws", shape.slotWidth}, {"Ls", shape.slotLength},
                      {"t", shape.gap},   {"b", shape.base},   {"F", shape.feed}};
    if (specification.upper)
        values.insert({{"W2", shape.upperWidth}, {"L2", shape.upperLength}});
    for (auto& entry : values)
        entry.second = inMillimetres(entry.second);
    values["h"] = tidied(1e3 * specification.thickness);
    if (specification.spacer)
        values["h_spacer"] = tidied(1e3 * specification.spacer->thickness);
    return values;
}

USlot shapeOf(const Assignment& variables) {
    const auto metres = [&](const char* name) { return variables.at(name) / 1e3; };
    USlot shape{metres("W"), metres("L"), metres("Ws"), metres("Ls"), metres("t"), metres("b"), metres("F")};
    if (variables.contains("W2")) {
        shape.upperWidth = metres("W2");
        shape.upperLength = metres("L2");
    }
    return shape;
}

Json uSlotProject(const USlotSpecification& specification, const USlot& shape) {
    const double gigahertz = specification.frequency / 1e9;
    Json project{{"format", "fieldwright/1"},
                 {"title", "U-slot patch for " + formatQuantity(specification.frequency, "Hz")},
                 {"units", {{"length", "mm"}, {"frequency", "GHz"}}}};
    const Assignment values = variablesOf(specification, shape);
    for (const char* name : {"W", "L", "Ws", "Ls", "t", "b", "F", "W2", "L2", "h"})
        if (values.contains(name))
            project["variables"][name] = values.at(name);
    project["variables"]["r"] = inMillimetres(specification.probeRadius);
    project["materials"]["substrate"] = {{"eps_r", specification.permittivity},
                                         {"tan_delta", specification.lossTangent}};
    project["background"] = {{"type", "grounded_slab"}, {"material", "substrate"}, {"thickness", "h"}};
    project.update(Json::parse(patchAndFeed));
    if (specification.spacer || specification.cover || specification.upper)
        addLayers(project, specification);
    if (specification.boardMargin) {
        project["variables"]["margin"] = inMillimetres(*specification.boardMargin);
        const std::string width = specification.upper ? "max(W, W2)" : "W";
        const std::string length = specification.upper ? "max(L, L2)" : "L";
        project = onFiniteBoard(project, {"-" + width + "/2 - margin", "-" + length + "/2 - margin"},
                                {width + "/2 + margin", length + "/2 + margin"});
    }
    const double reach = std::max(0.25, specification.bandwidth);
    project["studies"] = {{{"name", "sweep"},
                           {"type", "frequency"},
                           {"start", tidied(gigahertz / (1 + 1.3 * reach), 3)},
                           {"stop", tidied(gigahertz * (1 + 1.7 * reach), 3)},
                           {"points", 201}}};
    project["tuning"]["goals"] = {{{"type", "bandwidth"},
                                   {"frequency", tidied(gigahertz)},
                                   {"percent", tidied(100 * specification.bandwidth)},
                                   {"margin", tidied(12 * specification.bandwidth)}}};
    for (const auto& [name, share] : {std::pair("W", 0.3),
                                      {"L", 0.15},
                                      {"Ws", 0.3},
                                      {"Ls", 0.15},
                                      {"t", 0.5},
                                      {"b", 0.5},
                                      {"F", 0.25},
                                      {"W2", 0.3},
                                      {"L2", 0.25}})
        if (values.contains(name))
            project["tuning"]["ranges"].push_back({{"variable", name},
                                                   {"min", tidied(values.at(name) * (1 - share), 3)},
                                                   {"max", tidied(values.at(name) * (1 + share), 3)}});
    return project;
}

} // namespace fw
