#include "design/u_slot_project.h"

#include "base/text.h"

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

const char* const finiteBoard = R"json([
  {"name": "board", "material": "substrate",
   "shape": {"type": "box", "min": ["-W/2 - margin", "-L/2 - margin", 0], "max": ["W/2 + margin", "L/2 + margin", "h"]}},
  {"name": "ground", "material": "pec",
   "shape": {"type": "rectangle", "min": ["-W/2 - margin", "-L/2 - margin", 0], "max": ["W/2 + margin", "L/2 + margin", 0]}}
])json";

} // namespace

Assignment variablesOf(const USlotSpecification& specification, const USlot& shape) {
    Assignment values{{"W", shape.width}, {"L", shape.length}, {"Ws", shape.slotWidth}, {"Ls", shape.slotLength},
                      {"t", shape.gap},   {"b", shape.base},   {"F", shape.feed}};
    for (auto& entry : values)
        entry.second = inMillimetres(entry.second);
    values["h"] = tidied(1e3 * specification.thickness);
    return values;
}

USlot shapeOf(const Assignment& variables) {
    const auto metres = [&](const char* name) { return variables.at(name) / 1e3; };
    return {metres("W"), metres("L"), metres("Ws"), metres("Ls"), metres("t"), metres("b"), metres("F")};
}

Json uSlotProject(const USlotSpecification& specification, const USlot& shape) {
    const double gigahertz = specification.frequency / 1e9;
    Json project{{"format", "fieldwright/1"},
                 {"title", "U-slot patch for " + formatQuantity(specification.frequency, "Hz")},
                 {"units", {{"length", "mm"}, {"frequency", "GHz"}}}};
    const Assignment values = variablesOf(specification, shape);
    for (const char* name : {"W", "L", "Ws", "Ls", "t", "b", "F", "h"})
        project["variables"][name] = values.at(name);
    project["variables"]["r"] = inMillimetres(specification.probeRadius);
    project["materials"]["substrate"] = {{"eps_r", specification.permittivity},
                                         {"tan_delta", specification.lossTangent}};
    project["background"] = {{"type", "grounded_slab"}, {"material", "substrate"}, {"thickness", "h"}};
    project.update(Json::parse(patchAndFeed));
    if (specification.boardMargin) {
        project["variables"]["margin"] = inMillimetres(*specification.boardMargin);
        project.erase("background");
        const Json board = Json::parse(finiteBoard);
        // Air needs no surface.
        const bool isAir = specification.permittivity == 1 && specification.lossTangent == 0;
        project["parts"].insert(project["parts"].begin(), board.begin() + (isAir ? 1 : 0), board.end());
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
    for (const auto& [name, share] :
         {std::pair("W", 0.3), {"L", 0.15}, {"Ws", 0.3}, {"Ls", 0.15}, {"t", 0.5}, {"b", 0.5}, {"F", 0.25}})
        project["tuning"]["ranges"].push_back({{"variable", name},
                                               {"min", tidied(values.at(name) * (1 - share), 3)},
                                               {"max", tidied(values.at(name) * (1 + share), 3)}});
    return project;
}

} // namespace fw
