#include "ui/document/project_edits.h"

#include "base/containers.h"
#include "base/error.h"
#include "base/text.h"
#include "model/io/material_library.h"
#include "model/io/project_paths.h"
#include "model/schema/expression.h"
#include "model/schema/schema_check.h"
#include "model/schema/unit_reading.h"
#include "ui/document/attachments.h"
#include "ui/document/values.h"

#include <QRegularExpression>
#include <nlohmann/json.hpp>

namespace fw {
namespace {

using Kind = SchemaNode::Kind;
using Pointer = Json::json_pointer;

/// The lists that hold contacts, in the order of ContactUse after Joined.
const std::array<std::string, 3> contactLists{"insulations", "ports", "loads"};

Json tidyNumber(double value) {
    return Json::parse(formatNumber(value, 12));
}

bool isDictionary(const std::string& section) {
    return SchemaNode::root().member(section).kind() == Kind::Dictionary;
}

void renameInExpressions(Json& project, const std::string& from, const std::string& to) {
    // A name straight after a number is a unit.
    const QRegularExpression use("(?<![\\w.])(?<![\\d.] )" + QRegularExpression::escape(QString::fromStdString(from)) +
                                 "(?![\\w(.])");
    forEachValue(project, SchemaNode::root(), [&](Json& value, const SchemaNode& schema) {
        if (value.is_string() && (schema.kind() == Kind::Number || schema.kind() == Kind::Integer))
            value = QString::fromStdString(value).replace(use, QString::fromStdString(to)).toStdString();
    });
}

bool joins(const Json& entry, const std::string& first, const std::string& second) {
    return entry.contains("between") &&
           (entry["between"] == Json::array({first, second}) || entry["between"] == Json::array({second, first}));
}

template <class Matches>
void removeContacts(Json& project, const Matches& matches) {
    for (const std::string& name : contactLists)
        if (project.contains(name))
            std::erase_if(project[name].get_ref<Json::array_t&>(), matches);
}

/// A boolean that is left with one operand becomes that.
void removeOperand(Json& project, const Item& item) {
    const Pointer pointer(item.pointer());
    Json& combined = project[pointer.parent_pointer().parent_pointer()];
    combined["of"].erase(std::stoul(pointer.back()));
    if (combined["of"].size() == 1)
        combined = Json(combined["of"][0]);
}

} // namespace

std::string Item::pointer() const {
    return (key.empty() ? Pointer() / section : Pointer() / section / key).to_string() + operand;
}

Json emptyProject() {
    return Json::parse(R"({"format": "fieldwright/1", "units": {"length": "mm", "frequency": "GHz"},
                           "studies": [{"name": "sweep", "type": "frequency", "start": 2, "stop": 4}]})");
}

bool isEntry(const Json& project, const Item& item) {
    return !item.key.empty() && project.contains(Pointer(item.pointer()));
}

std::string nameOf(const Json& project, const Item& item) {
    if (isDictionary(item.section))
        return item.key;
    const Json& entry = project[Pointer(item.pointer())];
    if (!item.operand.empty())
        return entry.value("name", typeOf(entry));
    return entry.contains("name") ? entry["name"].get<std::string>() : joined(entry["between"], " – ");
}

Units unitsOf(const Json& project) {
    const Json units = resolveAgainstSchema(project.value("units", Json::object()), SchemaNode::root().member("units"),
                                            nullptr, "units");
    return {units["length"], units["frequency"], units["time"]};
}

Json lengthValue(double metres, const Units& units) {
    return tidyNumber(std::abs(metres) < 1e-12 ? 0 : metres / units.of(Quantity::Length).size);
}

Json pointValue(const Vec3& point, const Units& units) {
    return {lengthValue(point.x, units), lengthValue(point.y, units), lengthValue(point.z, units)};
}

Json newValue(const SchemaNode& schema, const Units& units, const std::string& type) {
    const auto listOf = [&](const Json* count) {
        Json list = Json::array();
        while (count != nullptr && list.size() < count->get<std::size_t>())
            list.push_back(newValue(schema.item(list.size()), units));
        return list;
    };
    switch (schema.kind()) {
    case Kind::Variant:
        return newValue(schema.alternative(type.empty() ? schema.choices()[0] : type), units);
    case Kind::List:
        return listOf(schema.find("minItems"));
    case Kind::Choice:
        return schema.choices()[0];
    case Kind::Text:
        return "";
    case Kind::Record:
        break;
    default:
        return 0;
    }
    Json record = schema.find("x-template") != nullptr ? *schema.find("x-template") : Json::object();
    for (const std::string& key : schema.keys())
        if (schema.isRequired(key) && !record.contains(key))
            record[key] = newValue(schema.member(key), units);
    Evaluator evaluator(units, {});
    forEachValue(record, schema, [&](Json& value, const SchemaNode& node) {
        if (node.kind() == Kind::Number && value.is_string())
            value = tidyNumber(evaluator.evaluate(value, ""));
    });
    return record;
}

bool isTaken(const Json& project, const std::string& section, const std::string& name) {
    if (isDictionary(section))
        return project.contains(Pointer(Item(section, name).pointer())) ||
               (section == "materials" && (name == "pec" || name == "vacuum"));
    const bool sharesNames = section == "ports" || section == "loads" || section == "excitations";
    for (const std::string& list :
         sharesNames ? std::vector<std::string>{"ports", "loads", "excitations"} : std::vector{section})
        for (const Json& entry : project.value(list, Json::array()))
            if (entry.value("name", "") == name)
                return true;
    return false;
}

Item addEntry(Json& project, const std::string& section, const std::string& name, Json value) {
    std::string free = name;
    for (int number = 2; isTaken(project, section, free); ++number)
        free = name.substr(0, name.find_last_not_of("0123456789") + 1) + std::to_string(number);
    if (isDictionary(section)) {
        project[section][free] = std::move(value);
        return {section, free};
    }
    if (section != "insulations")
        value["name"] = free;
    project[section].push_back(std::move(value));
    return {section, countOf(project[section]) - 1};
}

Item duplicateEntry(Json& project, const Item& item) {
    if (!item.operand.empty()) {
        Json& operands = project[Pointer(item.pointer()).parent_pointer()];
        operands.push_back(Json(project[Pointer(item.pointer())]));
        Item copy = item;
        copy.operand = (Pointer(item.operand).parent_pointer() / (operands.size() - 1)).to_string();
        return copy;
    }
    const std::string name = nameOf(project, item);
    Item copy = addEntry(project, item.section, name, project[Pointer(item.pointer())]);
    // What is cut from the copy follows the copy.
    if (item.section == "parts") {
        Json alone{{"parts", Json::array({project[Pointer(copy.pointer())]})}};
        if (isVariableName(nameOf(project, copy)))
            renameInMeasures(alone, name, nameOf(project, copy));
        project[Pointer(copy.pointer())] = alone["parts"][0];
    }
    return copy;
}

void removeEntry(Json& project, const Item& item) {
    if (!item.operand.empty())
        return removeOperand(project, item);
    if (item.section == "parts")
        detach(project, SchemaNode::root(), Json(project), nameOf(project, item));
    if (item.section == "parts")
        removeContacts(project, [name = nameOf(project, item)](const Json& entry) {
            return entry.value("wire", "") == name ||
                   (entry.contains("between") && (entry["between"][0] == name || entry["between"][1] == name));
        });
    if (item.section == "variables")
        setRange(project, item.key, std::nullopt);
    if (isDictionary(item.section))
        project[item.section].erase(item.key);
    else
        project[item.section].erase(item.index());
}

Item moveEntry(Json& project, const Item& item, int step) {
    Json& section = project[item.section];
    std::vector<std::string> keys;
    for (const auto& entry : section.items())
        keys.push_back(entry.key());
    const int from = static_cast<int>(std::ranges::find(keys, item.key) - keys.begin());
    const int to = std::clamp(from + step, 0, countOf(keys) - 1);
    if (section.is_array()) {
        std::swap(section[from], section[to]);
        return {item.section, to};
    }
    std::swap(keys[from], keys[to]);
    Json reordered;
    for (const std::string& key : keys)
        reordered[key] = section[key];
    section = reordered;
    return item;
}

Item renameEntry(Json& project, const Item& item, const std::string& name) {
    const std::string old = nameOf(project, item);
    if (name == old)
        return item;
    if (name.empty())
        throw InputError(Message(FW_TR("This may not be empty.")));
    if (!item.operand.empty()) {
        project[Pointer(item.pointer())]["name"] = name;
        return item;
    }
    if (isTaken(project, item.section, name))
        throw InputError(Message(FW_TR("The name \"%1\" is taken. Choose another."), name));
    if (item.section == "variables") {
        // Refuses a name that expressions could not use.
        [[maybe_unused]] const Evaluator trial({}, {{name, "0"}});
        renameInExpressions(project, old, name);
    }
    if (item.section == "parts")
        renameInMeasures(project, old, name);
    for (const auto& [section, kind] : {std::pair("parts", "conductor"),
                                        {"parts", "part"},
                                        {"parts", "wire"},
                                        {"variables", "variable"},
                                        {"materials", "material"},
                                        {"ports", "port"},
                                        {"ports", "terminal"},
                                        {"loads", "terminal"}})
        if (item.section == section)
            forEachReference(project, kind, [&](Json& value) { value = value == old ? Json(name) : value; });
    if (!isDictionary(item.section)) {
        project[Pointer(item.pointer())]["name"] = name;
        return item;
    }
    Json renamed;
    for (const auto& entry : project[item.section].items())
        renamed[entry.key() == old ? name : entry.key()] = entry.value();
    project[item.section] = renamed;
    return {item.section, name};
}

std::vector<Item> operandsOf(const Json& project, const Item& item) {
    std::string path = item.operand.empty() ? "/shape" : item.operand;
    const Json* shape = &project[Pointer(shapePointer(item))];
    for (; shape->contains("shape") && typeOf(*shape) != "pick"; path += "/shape")
        shape = &(*shape)["shape"];
    std::vector<Item> operands(shape->contains("of") ? (*shape)["of"].size() : 0, item);
    for (std::size_t index = 0; index < operands.size(); ++index)
        operands[index].operand = path + "/of/" + std::to_string(index);
    return operands;
}

std::string shapePointer(const Item& item) {
    return item.pointer() + (item.operand.empty() ? "/shape" : "");
}

SchemaNode shapeSchema() {
    return SchemaNode::root().member("parts").item(0).member("shape");
}

std::vector<std::string> materialChoices(const Json& project) {
    std::vector<std::string> names{"pec", "vacuum"};
    if (project.contains("materials"))
        for (const auto& entry : project["materials"].items())
            names.push_back(entry.key());
    for (const auto& entry : materialLibrary().items())
        if (std::ranges::count(names, entry.key()) == 0)
            names.push_back(entry.key());
    return names;
}

std::vector<std::string> wireNames(const Json& project) {
    std::vector<std::string> names;
    for (const Json& part : project.value("parts", Json::array())) {
        const Json* shape = &part["shape"];
        while (shape->contains("shape"))
            shape = &(*shape)["shape"];
        if (shape->contains("wire_radius") || (*shape)["type"] == "wire" ||
            std::ranges::count(names, shape->value("part", "")) > 0)
            names.push_back(part["name"]);
    }
    return names;
}

std::vector<std::string> terminalNames(const Json& project) {
    std::vector<std::string> names;
    for (const char* list : {"ports", "loads"})
        for (const Json& entry : project.value(list, Json::array()))
            names.push_back(entry["name"]);
    return names;
}

void adoptMaterial(Json& project, const std::string& name) {
    if (materialLibrary().contains(name) && !isTaken(project, "materials", name))
        project["materials"][name] = materialLibrary()[name];
}

ContactUse contactUse(const Json& project, const std::string& first, const std::string& second) {
    for (int list = 0; list < countOf(contactLists); ++list)
        for (const Json& entry : project.value(contactLists[list], Json::array()))
            if (joins(entry, first, second))
                return static_cast<ContactUse>(list + 1);
    return ContactUse::Joined;
}

void setContactUse(Json& project, const std::string& first, const std::string& second, ContactUse use) {
    removeContacts(project, [&](const Json& entry) { return joins(entry, first, second); });
    if (use == ContactUse::Joined)
        return;
    const std::string& list = contactLists.at(static_cast<int>(use) - 1);
    Json entry = newValue(SchemaNode::root().member(list).item(0), unitsOf(project), "contact");
    entry["between"] = Json::array({first, second});
    addEntry(project, list, use == ContactUse::Port ? "port" : "load", entry);
}

void setRange(Json& project, const std::string& variable, const std::optional<std::pair<double, double>>& bounds) {
    if (const Pointer ranges("/tuning/ranges"); project.contains(ranges))
        std::erase_if(project[ranges].get_ref<Json::array_t&>(),
                      [&](const Json& range) { return range["variable"] == variable; });
    if (bounds)
        project["tuning"]["ranges"].push_back(
            {{"variable", variable}, {"min", bounds->first}, {"max", bounds->second}});
}

void sortKeys(Json& project) {
    forEachValue(project, SchemaNode::root(), [](Json& value, const SchemaNode& schema) {
        if (schema.kind() != Kind::Record)
            return;
        Json sorted = Json::object();
        for (const std::string& key : schema.keys())
            if (value.contains(key))
                sorted[key] = value[key];
        value = sorted;
    });
}

} // namespace fw
