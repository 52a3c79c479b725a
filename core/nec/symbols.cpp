#include "nec/symbols.h"

#include "base/constants.h"
#include "base/text.h"

#include <nlohmann/json.hpp>

#include <regex>
#include <utility>

namespace fw::nec {
namespace {

std::string termOf(const Value& value) {
    const std::string text = value.expression.empty() ? formatNumber(value.number, 15) : value.expression;
    return text.find_first_of("+-*/^") == std::string::npos ? text : "(" + text + ")";
}

Value combined(double number, const Value& a, const char* sign, const Value& b) {
    return {number, a.expression.empty() && b.expression.empty() ? "" : termOf(a) + sign + termOf(b)};
}

/// As factors to SI.
const std::map<std::string, std::string> units{{"mm", "0.001"},  {"cm", "0.01"},  {"m", "1"},     {"in", "0.0254"},
                                               {"ft", "0.3048"}, {"pf", "1e-12"}, {"nf", "1e-9"}, {"uf", "1e-6"},
                                               {"nh", "1e-9"},   {"uh", "1e-6"},  {"mh", "1e-3"}};

const std::map<std::string, std::string> functions{{"sqr", "sqrt"},  {"atn", "atan"},  {"log", "ln"},
                                                   {"int", "round"}, {"fix", "trunc"}, {"sgn", "sign"}};

/// Names that mean something else in a project.
bool isReserved(const std::string& name) {
    static const std::regex reserved(
        "a?(sin|cos|tan)h?|atan2|log(2|10)?|ln|exp|sqrt|sign|rint|abs|min|max|sum|avg|round|trunc|floor|ceil|c0");
    return std::regex_match(name, reserved);
}

} // namespace

Json Value::json() const {
    if (!expression.empty())
        return expression;
    return std::isfinite(number) ? Json::parse(formatNumber(number, 13)) : Json();
}

int Value::whole() const {
    return static_cast<int>(std::lround(std::clamp(number, -1e9, 1e9)));
}

Value operator+(const Value& a, const Value& b) {
    return a.isZero() ? b : b.isZero() ? a : combined(a.number + b.number, a, " + ", b);
}

Value operator-(const Value& a, const Value& b) {
    return b.isZero() ? a : combined(a.number - b.number, a, " - ", b);
}

Value operator*(const Value& a, const Value& b) {
    if (a.isZero() || b.isZero())
        return 0;
    return b.expression.empty() && b.number == 1 ? a : combined(a.number * b.number, a, " * ", b);
}

Value operator/(const Value& a, const Value& b) {
    return combined(a.number / b.number, a, " / ", b);
}

Value cosineOf(const Value& degrees) {
    return {std::cos(degrees.number * degree), degrees.expression.empty() ? "" : "cos(" + degrees.expression + ")"};
}

Value sineOf(const Value& degrees) {
    return cosineOf(degrees - 90);
}

std::string Symbols::translateWord(const std::string& word, bool isCall, bool& usesSymbols) const {
    std::string lower = lowerCase(word);
    if (isCall)
        return functions.contains(lower) ? functions.at(lower) : lower;
    if (m_names.contains(lower)) {
        usesSymbols = true;
        return m_names.at(lower);
    }
    return units.contains(lower) ? units.at(lower) : lower == "pi" ? lower : word;
}

Value Symbols::evaluate(const std::string& text, const Card& card) {
    if (const std::optional<double> number = text.empty() ? 0 : parseNumber(text); number && std::isfinite(*number))
        return *number;
    constexpr std::size_t longestExpression = 1000;
    if (text.size() > longestExpression)
        throw InputError(Message(FW_TR("An expression is longer than %1 letters. Shorten it."), longestExpression),
                         card.item());
    // A wire gauge; a number, perhaps with Fortran's D and a unit; or a name.
    static const std::regex token(
        R"(#(\d\d?)|(\d+\.?\d*|\.\d+)(?:[eEdD]([-+]?\d+))?\s*([A-Za-z]+\b)?|([A-Za-z_]\w*)(?=\s*(\(?)))");
    std::string translated;
    bool usesSymbols = false;
    auto copied = text.begin();
    for (auto next = std::sregex_iterator(text.begin(), text.end(), token); next != std::sregex_iterator(); ++next) {
        const std::smatch& match = *next;
        translated.append(std::exchange(copied, match[0].second), match[0].first);
        if (match[1].matched) {
            translated += formatNumber(0.127e-3 / 2 * std::pow(92, (36 - std::stoi(match[1])) / 39.0), 6);
        } else if (match[2].matched) {
            const std::string number = match.str(2) + (match[3].matched ? "e" + match.str(3) : "");
            const auto unit = units.find(lowerCase(match.str(4)));
            translated += unit != units.end() ? "(" + number + "*" + unit->second + ")" : number + match.str(4);
        } else {
            translated += translateWord(match[5], match.length(6) > 0, usesSymbols);
        }
    }
    translated.append(copied, text.end());
    return {m_evaluator.evaluate(translated, card.item()), usesSymbols ? translated : ""};
}

void Symbols::define(const Card& card) {
    // Commas part the definitions, but for those between a function's arguments.
    std::vector<std::string> definitions(1);
    int depth = 0;
    for (const char letter : card.rest) {
        depth += letter == '(' ? 1 : letter == ')' ? -1 : 0;
        if (letter == ',' && depth == 0)
            definitions.emplace_back();
        else if (letter != ' ' && letter != '\t')
            definitions.back() += letter;
    }
    std::erase(definitions, "");
    for (const std::string& definition : definitions) {
        const std::size_t equals = definition.find('=');
        const std::string symbol = definition.substr(0, equals);
        if (static const std::regex word(R"([A-Za-z_]\w*)"); equals > 100 || !std::regex_match(symbol, word))
            throw InputError(Message(FW_TR("SY takes NAME=VALUE, with commas between several.")), card.item());
        const Value value = evaluate(definition.substr(equals + 1), card);
        std::string name = symbol;
        for (int count = 2; isReserved(name) || m_evaluator.values().contains(name); ++count)
            name = symbol + "_" + std::to_string(count);
        m_variables.emplace_back(m_names[lowerCase(symbol)] = name, value);
        m_evaluator.define(name, value.number);
    }
}

std::vector<Value> Symbols::valuesOf(const Card& card) {
    std::vector<std::string> fields = card.fields();
    fields.resize(10);
    std::vector<Value> values(fields.size());
    std::ranges::transform(fields, values.begin(), [&](const std::string& field) { return evaluate(field, card); });
    return values;
}

} // namespace fw::nec
