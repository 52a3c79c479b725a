#include "ui/document/values.h"

#include "base/text.h"
#include "model/io/part_references.h"
#include "model/io/project_reader.h"
#include "model/io/shape_reader.h"
#include "model/schema/schema_check.h"
#include "model/schema/unit_reading.h"

#include <QRegularExpression>
#include <nlohmann/json.hpp>

namespace fw {

Values::Values(const Json& project) : m_evaluator(makeEvaluator(project)) {}

double Values::of(const Json& number) {
    return number.is_number() ? number.get<double>() : m_evaluator.evaluate(number, "");
}

Vec3 Values::pointOf(const Json& coordinates) {
    return {metresOf(coordinates[0]), metresOf(coordinates[1]), coordinates.size() > 2 ? metresOf(coordinates[2]) : 0};
}

Shape readShapeIn(const Json& project, Json shape) {
    Evaluator evaluator = makeEvaluator(project);
    inlineParts(shape, project.value("parts", Json::array()), "");
    const SchemaNode schema = SchemaNode::root().member("parts").item(0).member("shape");
    return readShape(resolveAgainstSchema(shape, schema, &evaluator, ""), "", {});
}

std::string typeOf(const Json& variant) {
    return lowerCase(variant.value("type", ""));
}

std::vector<std::string> variablesIn(const Json& project, const Json& number) {
    // A name straight after a number is a unit.
    static const QRegularExpression word(R"((?<![\w.])(?<![\d.] )[A-Za-z_]\w*(?![\w(.]))");
    std::vector<std::string> names;
    if (number.is_string() && project.contains("variables"))
        for (const QRegularExpressionMatch& match : word.globalMatch(QString::fromStdString(number)))
            if (const std::string name = match.captured().toStdString(); project["variables"].contains(name))
                names.push_back(name);
    return names;
}

std::optional<std::string> missingVariable(const Error& error) {
    const Message& message = error.message();
    return message.pattern().starts_with("There is no variable \"%1\". Define it")
               ? std::optional(message.arguments()[0])
               : std::nullopt;
}

Json typedNumber(const std::string& text) {
    std::string plain = QString::fromStdString(text).trimmed().toStdString();
    // For each open bracket: whether it is a function's.
    std::vector<bool> brackets;
    for (std::size_t i = 0; i < plain.size(); ++i) {
        const auto isDigit = [&](std::size_t at) { return at < plain.size() && plain[at] >= '0' && plain[at] <= '9'; };
        if (plain[i] == '(')
            brackets.push_back(i > 0 && isVariableName(std::string("a") + plain[i - 1]));
        else if (plain[i] == ')' && !brackets.empty())
            brackets.pop_back();
        else if (plain[i] == ',' && isDigit(i - 1) && isDigit(i + 1) && std::ranges::count(brackets, true) == 0)
            plain[i] = '.';
    }
    const Json number = Json::parse(plain, nullptr, false);
    return number.is_number() ? number : Json(plain);
}

std::string writtenNumber(const Json& number) {
    return number.is_string() ? number.get<std::string>() : formatNumber(number, 15);
}

Json timesFactor(const Json& number, double factor) {
    if (number.is_number() || factor == 0)
        return Json::parse(formatNumber(factor == 0 || number == 0 ? 0 : factor * number.get<double>(), 12));
    const std::string text = number;
    std::string name = text;
    std::ranges::replace(name, '.', '_');
    const std::string term = isVariableName(name) ? text : "(" + text + ")";
    const std::string sign = factor < 0 ? "-" : "";
    if (std::abs(factor) == 1)
        return factor > 0 ? text : sign + term;
    return std::abs(factor) == 0.5 ? sign + term + " / 2" : formatNumber(factor, 12) + " * " + term;
}

} // namespace fw
