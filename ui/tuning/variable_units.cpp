#include "ui/tuning/variable_units.h"

#include "model/schema/schema.h"
#include "ui/document/values.h"

#include <nlohmann/json.hpp>

namespace fw {
namespace {

/// Whether an expression grows with a variable about one to one, whatever the values of all the variables are.
bool isTermOf(const Json& project, const Json& expression, const std::string& variable) {
    constexpr double leastSlope = 0.2;
    constexpr double mostSlope = 3;
    const auto slopeAt = [&](double scale) {
        Json trial = project;
        for (Json& value : trial["variables"])
            value = value.is_number() ? Json(scale * value.get<double>()) : value;
        const double before = Values(trial).of(expression);
        const double step = 1e-3 * std::max(std::abs(trial["variables"][variable].get<double>()), 1e-3);
        trial["variables"][variable] = trial["variables"][variable].get<double>() + step;
        return std::abs(Values(trial).of(expression) - before) / step;
    };
    const double slope = slopeAt(1);
    return slope >= leastSlope && slope <= mostSlope && std::abs(slopeAt(1.1) - slope) < 1e-6;
}

} // namespace

std::map<std::string, std::string> unitsOfVariables(const Json& project) {
    std::map<std::string, std::string> symbols;
    try {
        const Units units = Values(project).units();
        Json copy = project;
        forEachValue(copy, SchemaNode::root(), [&](const Json& value, const SchemaNode& schema) {
            if (schema.kind() != SchemaNode::Kind::Number || schema.quantity() == Quantity::Plain)
                return;
            std::vector<std::string> names = variablesIn(project, value);
            // Also those behind a variable that is an expression, as far as a few steps lead.
            constexpr std::size_t mostNames = 24;
            for (std::size_t next = 0; next < std::min(names.size(), mostNames); ++next) {
                const std::string name = names[next];
                if (const Json& definition = project["variables"][name]; !definition.is_number())
                    std::ranges::copy(variablesIn(project, definition), std::back_inserter(names));
                else if (!symbols.contains(name) && isTermOf(project, value, name))
                    symbols[name] = units.of(schema.quantity()).symbol;
            }
        });
    } catch (const InputError&) {
        // A project with a mistake tells no more.
    }
    return symbols;
}

} // namespace fw
