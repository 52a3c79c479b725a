#pragma once

#include "model/project.h"
#include "model/schema/json.h"
#include "model/schema/schema.h"

// Changes to a project's JSON. Each keeps its structure valid, though not always its meaning.
namespace fw {

/// An entry of a top-level list or dictionary, or with no key the section itself. Sections that are not in the file,
/// such as "junctions", name what follows from it.
struct Item {
    std::string section;
    /// An index in a list, or a name in a dictionary.
    std::string key;
    /// The pointer from a part to one of the shapes that it is combined from; empty for the part itself.
    std::string operand;

    Item() = default;
    Item(std::string inSection, std::string name = {}) : section(std::move(inSection)), key(std::move(name)) {}
    Item(std::string inSection, int index) : Item(std::move(inSection), std::to_string(index)) {}

    int index() const { return std::stoi(key); }
    bool isEntryOf(const char* name) const { return section == name && !key.empty(); }
    /// A JSON pointer.
    std::string pointer() const;

    friend bool operator==(const Item&, const Item&) = default;
};

Json emptyProject();
bool isEntry(const Json& project, const Item& item);
std::string nameOf(const Json& project, const Item& item);
/// Tolerates a project that is otherwise wrong.
Units unitsOf(const Json& project);

/// A length in metres, as a number in the project's unit without digits from rounding.
Json lengthValue(double metres, const Units& units);
Json pointValue(const Vec3& point, const Units& units);

/// A value to start from, in the project's units. A variant gets the given type, or its first.
Json newValue(const SchemaNode& schema, const Units& units, const std::string& type = {});

bool isTaken(const Json& project, const std::string& section, const std::string& name);
/// Appends an entry under `name`, with a number after it if that is taken.
Item addEntry(Json& project, const std::string& section, const std::string& name, Json value);
Item duplicateEntry(Json& project, const Item& item);
/// A part takes its contacts with it, and what follows it stays where it is.
void removeEntry(Json& project, const Item& item);
/// Returns where it ends up.
Item moveEntry(Json& project, const Item& item, int step);
/// Also renames all that refers to it. Throws InputError if the name is empty or taken.
Item renameEntry(Json& project, const Item& item, const std::string& name);

/// The shapes that a part, or one of those, is combined from.
std::vector<Item> operandsOf(const Json& project, const Item& item);
/// Of a part's shape, or of an operand.
std::string shapePointer(const Item& item);
SchemaNode shapeSchema();

/// The built-in materials, the project's, and then the library's.
std::vector<std::string> materialChoices(const Json& project);
std::vector<std::string> wireNames(const Json& project);
/// The ports, then the loads.
std::vector<std::string> terminalNames(const Json& project);
/// Copies a material from the library if the project lacks it.
void adoptMaterial(Json& project, const std::string& name);

enum class ContactUse { Joined, Insulated, Port, Load };
ContactUse contactUse(const Json& project, const std::string& first, const std::string& second);
void setContactUse(Json& project, const std::string& first, const std::string& second, ContactUse use);

/// Lets a variable move in parameter sweeps and searches or, without bounds, holds it.
void setRange(Json& project, const std::string& variable, const std::optional<std::pair<double, double>>& bounds);

/// Puts keys in the order of the schema.
void sortKeys(Json& project);

} // namespace fw
