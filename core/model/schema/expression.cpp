#include "model/schema/expression.h"

#include "base/constants.h"
#include "base/error.h"
#include "base/text.h"
#include "model/schema/measure_uses.h"
#include "model/schema/unit_reading.h"

#include <muParser.h>

#include <algorithm>
#include <cmath>

namespace fw {
namespace {

/// Variables are evaluated by recursion, which must not run out of stack.
constexpr std::size_t longestChainOfVariables = 200;

void defineFunctions(mu::Parser& parser) {
    parser.ClearConst();
    parser.DefineFun(
        "sin", +[](double x) { return std::sin(x * degree); });
    parser.DefineFun(
        "cos", +[](double x) { return std::cos(x * degree); });
    parser.DefineFun(
        "tan", +[](double x) { return std::tan(x * degree); });
    parser.DefineFun(
        "asin", +[](double x) { return std::asin(x) / degree; });
    parser.DefineFun(
        "acos", +[](double x) { return std::acos(x) / degree; });
    parser.DefineFun(
        "atan", +[](double x) { return std::atan(x) / degree; });
    parser.DefineFun(
        "atan2", +[](double y, double x) { return std::atan2(y, x) / degree; });
    parser.DefineFun(
        "round", +[](double x) { return std::round(x); });
    parser.DefineFun(
        "trunc", +[](double x) { return std::trunc(x); });
    parser.DefineFun(
        "floor", +[](double x) { return std::floor(x); });
    parser.DefineFun(
        "ceil", +[](double x) { return std::ceil(x); });
}

} // namespace

Evaluator::Evaluator(Units units, std::map<std::string, std::string> variables)
    : m_units(std::move(units)), m_definitions(std::move(variables)) {
    for (const auto& [name, expression] : m_definitions) {
        if (!isVariableName(name))
            throw InputError(
                Message(FW_TR("A variable's name may hold only the letters a to z, digits and _, and may not "
                              "start with a digit.")),
                "variables." + name);
    }
    for (const auto& [name, expression] : m_definitions)
        valueOf(name, "variables." + name);
}

double Evaluator::valueOf(const std::string& name, const std::string& item) {
    if (const auto known = m_values.find(name); known != m_values.end())
        return known->second;
    if (!m_definitions.contains(name)) {
        if (name == "pi")
            return pi;
        if (name == "c0")
            return speedOfLight / m_units.of(Quantity::Length).size / m_units.of(Quantity::Frequency).size;
        std::vector<std::string> names{"pi", "c0"};
        for (const auto& definition : m_definitions)
            names.push_back(definition.first);
        throw InputError(Message(FW_TR("There is no variable \"%1\". Define it, or did you mean \"%2\"?"), name,
                                 nearestWord(name, names)),
                         item);
    }
    if (const auto start = std::ranges::find(m_beingEvaluated, name); start != m_beingEvaluated.end())
        throw InputError(Message(FW_TR("These variables depend on each other in a circle: %1 → %2. Give one a number."),
                                 joined({start, m_beingEvaluated.end()}, " → "), name),
                         "variables." + name);
    if (m_beingEvaluated.size() >= longestChainOfVariables)
        throw InputError(Message(FW_TR("More than %1 variables depend on each other in a chain. Shorten it."),
                                 longestChainOfVariables),
                         item);
    m_beingEvaluated.push_back(name);
    Dimension dimension;
    const double value = read(m_definitions.at(name), std::nullopt, "variables." + name, dimension);
    m_beingEvaluated.pop_back();
    if (dimension.hasUnits())
        m_dimensions[name] = std::make_shared<const Dimension>(dimension);
    return m_values[name] = value;
}

/// `plain` is the expression without its units.
double Evaluator::compute(const std::string& plain, const std::string& expression, const std::string& item) {
    try {
        mu::Parser parser;
        defineFunctions(parser);
        parser.SetExpr(plain);
        std::map<std::string, double> used;
        for (const auto& variable : parser.GetUsedVar())
            used[variable.first] = valueOf(variable.first, item);
        for (const auto& [name, number] : used)
            parser.DefineConst(name, number);
        const double value = parser.Eval();
        if (parser.GetNumResults() != 1)
            throw InputError(Message(FW_TR("\"%1\" holds a comma. Write decimals with a point."), expression), item);
        return value;
    } catch (const mu::ParserError& error) {
        throw InputError(Message(FW_TR("Cannot read the expression \"%1\": %2"), expression, error.GetMsg()), item);
    }
}

double Evaluator::read(const std::string& expression, std::optional<Quantity> quantity, const std::string& item,
                       Dimension& dimension) {
    std::optional<double> value = parseNumber(expression);
    if (!value) {
        const auto variableOf = [&](const std::string& name) -> std::optional<KnownVariable> {
            if (!m_definitions.contains(name) || std::ranges::count(m_beingEvaluated, name) > 0)
                return std::nullopt;
            const double own = valueOf(name, item);
            return KnownVariable{own, m_dimensions.contains(name) ? *m_dimensions[name] : Dimension::unknown()};
        };
        const auto valueOfPlain = [&](const std::string& plain) { return compute(plain, expression, item); };
        const std::string measured =
            withMeasuresReplaced(expression, [&](const std::string& name, const std::string& measure) {
                // Enough for any length, and few enough to drop the rounding of its way through metres.
                constexpr int digits = 14;
                if (!m_measurer || !m_beingEvaluated.empty())
                    throw InputError(Message(FW_TR("\"%1\" is the measure of a part, which cannot be used here. Use a "
                                                   "number or a variable."),
                                             name + "." + measure),
                                     item);
                return "(" + formatNumber(m_measurer(*this, name, measure, item), digits) + ")";
            });
        std::tie(value, dimension) = readWithUnits(measured, {m_units, quantity, item, variableOf, valueOfPlain});
    }
    if (!std::isfinite(*value))
        throw InputError(Message(FW_TR("\"%1\" is not a finite number. Look for a division by zero or the root of a "
                                       "negative number."),
                                 expression),
                         item);
    return *value;
}

double Evaluator::evaluate(const std::string& expression, const std::string& item) {
    Dimension dimension;
    return read(expression, std::nullopt, item, dimension);
}

double Evaluator::evaluateAs(Quantity quantity, const std::string& expression, const std::string& item) {
    Dimension dimension;
    return read(expression, quantity, item, dimension);
}

} // namespace fw
