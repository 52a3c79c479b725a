#pragma once

#include "base/error.h"
#include "model/schema/expression.h"
#include "model/schema/json.h"
#include "model/shape.h"

namespace fw {

/// What the numbers and expressions of a project come to. All of it throws InputError.
class Values {
public:
    explicit Values(const Json& project);

    /// In the project's units.
    double of(const Json& number);
    double metresOf(const Json& length) { return unit() * of(length); }
    /// From two or three coordinates.
    Vec3 pointOf(const Json& coordinates);
    /// The project's unit of length, in metres.
    double unit() const { return units().of(Quantity::Length).size; }
    const Units& units() const { return m_evaluator.units(); }

private:
    Evaluator m_evaluator;
};

/// One of the project's shapes, or an operand of one, with the shapes of the parts that it follows.
Shape readShapeIn(const Json& project, Json shape);
/// In lower case.
std::string typeOf(const Json& variant);
/// The names of the variables in a number or an expression, in their order.
std::vector<std::string> variablesIn(const Json& project, const Json& number);
/// The name that an error misses as a variable, if that is all that it is about.
std::optional<std::string> missingVariable(const Error& error);

/// A number if the text is one, and else an expression. A comma between digits is a decimal point, unless it parts the
/// arguments of a function.
Json typedNumber(const std::string& text);
/// As a field shows it.
std::string writtenNumber(const Json& number);
Json timesFactor(const Json& number, double factor);

} // namespace fw
