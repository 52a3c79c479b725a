#include "ui/modelling/clippings.h"

#include "base/containers.h"
#include "model/io/project_paths.h"
#include "model/schema/schema_check.h"
#include "ui/document/attachments.h"

#include <nlohmann/json.hpp>

#include <set>

namespace fw {
namespace {

bool isNumber(const SchemaNode& schema) {
    return schema.kind() == SchemaNode::Kind::Number || schema.kind() == SchemaNode::Kind::Integer;
}

/// A port or a load that lies on these parts and on no others.
bool belongsTo(const Json& terminal, const SchemaNode& schema, const std::set<std::string>& names) {
    if (terminal.contains("between"))
        return std::ranges::all_of(std::array{0, 1},
                                   [&](int side) { return names.contains(terminal["between"][side]); });
    return std::ranges::any_of(names, [&](const std::string& name) {
        return terminal.value("wire", "") == name || follows(terminal, schema, name);
    });
}

void addUsedVariables(const Json& project, Json& clipping) {
    std::set<std::string> used;
    const std::function<void(const Json&)> use = [&](const Json& number) {
        for (const std::string& name : variablesIn(project, number))
            if (used.insert(name).second)
                use(project["variables"][name]);
    };
    forEachValue(clipping, SchemaNode::root(), [&](const Json& value, const SchemaNode& schema) {
        if (isNumber(schema))
            use(value);
    });
    const Json variables = project.value("variables", Json::object());
    for (const auto& entry : variables.items())
        if (used.contains(entry.key()))
            clipping["variables"][entry.key()] = entry.value();
}

/// Plain numbers and variables have no unit of their own, so an expression cannot be converted as a text.
void convertUnits(Json& clipping, const Units& to) {
    Values values(clipping);
    clipping.erase("variables");
    forEachValue(clipping, SchemaNode::root(), [&](Json& value, const SchemaNode& schema) {
        if (isNumber(schema))
            value = timesFactor(values.of(value),
                                values.units().of(schema.quantity()).size / to.of(schema.quantity()).size);
    });
}

/// Renames the clipping's entries of a section until the project has none of their names, but for shared values.
void freeNames(const Json& project, Json& clipping, const std::string& section) {
    const Json entries = clipping.value(section, Json::array());
    for (const auto& entry : entries.items()) {
        const Item item(section, entry.key());
        const std::string name = nameOf(clipping, item);
        if (const Json::json_pointer pointer(item.pointer());
            !isTaken(project, section, name) ||
            (entries.is_object() && project.contains(pointer) && project[pointer] == clipping[pointer] &&
             (section != "variables" || Values(project).of(name) == Values(clipping).of(name))))
            continue;
        std::string free = name;
        for (int number = 2; isTaken(project, section, free) || isTaken(clipping, section, free); ++number)
            free = name.substr(0, name.find_last_not_of("0123456789") + 1) + std::to_string(number);
        renameEntry(clipping, item, free);
    }
}

} // namespace

Json clipParts(const Json& project, std::vector<int> parts) {
    std::ranges::sort(parts);
    Json clipping{{"format", project["format"]}, {"units", project.value("units", Json::object())}};
    std::set<std::string> names;
    for (const int part : parts) {
        clipping["parts"].push_back(project["parts"][part]);
        names.insert(nameOf(project, {"parts", part}));
    }
    for (const char* list : {"ports", "loads"})
        for (const Json& terminal : project.value(list, Json::array()))
            if (belongsTo(terminal, SchemaNode::root().member(list).item(0), names))
                clipping[list].push_back(terminal);
    // The shape of a part may bring in measures of others.
    for (int round = 0; round < 2; ++round)
        for (const Json& other : project["parts"])
            if (!names.contains(other["name"]))
                detach(clipping, SchemaNode::root(), project, other["name"]);
    Json materials = Json::object();
    forEachReference(clipping, "material", [&](const Json& name) {
        if (const Json::json_pointer pointer(Item("materials", name.get<std::string>()).pointer());
            project.contains(pointer))
            materials[name] = project[pointer];
    });
    clipping["materials"] = materials;
    addUsedVariables(project, clipping);
    return clipping;
}

std::vector<int> pasteParts(Json& project, Json clipping) {
    resolveAgainstSchema(clipping, SchemaNode::root(), nullptr, "");
    if (const Units own = unitsOf(clipping), wanted = unitsOf(project);
        own.length != wanted.length || own.frequency != wanted.frequency)
        convertUnits(clipping, wanted);
    const int first = countOf(project.value("parts", Json::array()));
    const std::array sections{"variables", "materials", "parts", "ports", "loads"};
    for (const char* section : sections)
        freeNames(project, clipping, section);
    for (const char* section : sections) {
        const Json entries = clipping.value(section, Json::array());
        for (const auto& entry : entries.items())
            if (entries.is_object())
                project[section][entry.key()] = entry.value();
            else
                project[section].push_back(entry.value());
    }
    std::vector<int> parts(clipping.value("parts", Json::array()).size());
    std::iota(parts.begin(), parts.end(), first);
    return parts;
}

} // namespace fw
