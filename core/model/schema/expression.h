#pragma once

#include "model/units.h"

#include <functional>
#include <map>
#include <memory>
#include <string>
#include <vector>

namespace fw {

struct Dimension;

/// Evaluates the expressions of one project. All values are in the project's units.
class Evaluator {
public:
    /// `variables` maps names to expressions, which may use each other in any order. Throws InputError.
    Evaluator(Units units, std::map<std::string, std::string> variables);

    /// For a value of any quantity, such as a variable's. Throws InputError, naming `item`.
    double evaluate(const std::string& expression, const std::string& item);
    /// Also refuses units that do not make up that quantity.
    double evaluateAs(Quantity quantity, const std::string& expression, const std::string& item);
    /// Adds a variable whose value is known.
    void define(const std::string& name, double value) {
        m_definitions[name];
        m_values[name] = value;
    }

    /// Gives `name.measure`, such as board.zmax, in the project's units. Throws InputError, naming `item`.
    using Measurer =
        std::function<double(Evaluator&, const std::string& name, const std::string& measure, const std::string& item)>;
    /// Without one, and so in variables, such measures are refused.
    void setMeasurer(Measurer measurer) { m_measurer = std::move(measurer); }

    const Units& units() const { return m_units; }
    const std::map<std::string, double>& values() const { return m_values; }

private:
    double valueOf(const std::string& name, const std::string& item);
    double compute(const std::string& plain, const std::string& expression, const std::string& item);
    double read(const std::string& expression, std::optional<Quantity> quantity, const std::string& item,
                Dimension& dimension);

    Units m_units;
    std::map<std::string, std::string> m_definitions;
    std::map<std::string, double> m_values;
    std::map<std::string, std::shared_ptr<const Dimension>> m_dimensions;
    std::vector<std::string> m_beingEvaluated;
    Measurer m_measurer;
};

} // namespace fw
