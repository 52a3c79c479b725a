#include "nec/cards.h"

#include "base/text.h"

#include <algorithm>
#include <optional>

namespace fw::nec {
namespace {

std::string trimmed(std::string_view text) {
    const std::size_t first = text.find_first_not_of(" \t");
    return std::string(first == std::string::npos ? "" : text.substr(first, text.find_last_not_of(" \t") + 1 - first));
}

bool isNumber(std::string text) {
    std::ranges::replace(text, 'D', 'E');
    return parseNumber(std::string_view(text).substr(text.starts_with('+') ? 1 : 0)).has_value();
}

/// Blanks, tabs and commas part the fields, but not within an expression.
std::vector<std::string> freeFields(const std::string& rest) {
    std::vector<std::string> fields;
    int depth = 0;
    int commas = 0;
    bool isParted = true;
    for (std::size_t i = 0; i < rest.size(); ++i) {
        const char letter = rest[i];
        if (depth == 0 && (letter == ' ' || letter == '\t' || letter == ',')) {
            if (letter == ',' && commas++ > 0)
                fields.emplace_back();
            isParted = true;
            continue;
        }
        const auto isOneOf = [](char own, std::string_view all) { return all.find(own) != std::string::npos; };
        const bool goesOn = commas == 0 && !fields.empty() && !fields.back().empty() &&
                            (isOneOf(fields.back().back(), "+-*/^") || isOneOf(letter, "*/^") ||
                             (isOneOf(letter, "+-") && rest[i + 1] == ' '));
        if (isParted && !goesOn)
            fields.emplace_back();
        fields.back() += letter;
        depth += letter == '(' ? 1 : letter == ')' ? -1 : 0;
        isParted = false;
        commas = 0;
    }
    return fields;
}

/// Whole numbers of three and then five columns, and real ones of ten, which may run together or be blank.
std::optional<std::vector<std::string>> fixedFields(const std::string& rest, std::size_t wholeNumbers) {
    std::vector<std::string> fields;
    for (std::size_t start = 0; start < rest.size();) {
        const bool isWhole = fields.size() < wholeNumbers;
        const std::size_t end = start + (fields.empty() ? 3 : isWhole ? 5 : 10);
        const std::string& field = fields.emplace_back(trimmed(rest.substr(start, end - start)));
        if (!field.empty() &&
            (!isNumber(field) || (isWhole && (end > rest.size() || rest[end - 1] == ' ' ||
                                              field.find_first_not_of("-0123456789") != std::string::npos))))
            return std::nullopt;
        // One number that lies across two columns' border is free form.
        if (end < rest.size() && rest[end - 1] != ' ' && rest[end] != ' ') {
            const std::size_t first = rest.find_last_of(' ', end) + 1;
            const std::string word = rest.substr(first, rest.find(' ', end) - first);
            if (isNumber(word) && (!isWhole || word.find('.') == std::string::npos))
                return std::nullopt;
        }
        start = end;
    }
    return fields;
}

} // namespace

bool Card::isGeometry() const {
    return name[0] == 'G' && name != "GN" && name != "GD";
}

std::vector<std::string> Card::fields() const {
    const auto fixed =
        rest.find_first_of(",\t") == std::string::npos ? fixedFields(rest, isGeometry() ? 2 : 4) : std::nullopt;
    return fixed ? *fixed : freeFields(rest);
}

std::vector<Card> readCards(const std::string& text) {
    std::vector<Card> cards;
    int number = 0;
    for (std::size_t start = 0; start < text.size();) {
        const std::size_t end = std::min(text.find_first_of("\r\n", start), text.size());
        const std::string line = trimmed(std::string_view(text).substr(start, end - start));
        start = end + (text.compare(end, 2, "\r\n") == 0 ? 2 : 1);
        ++number;
        // The last is the end-of-file mark of DOS.
        if (line.empty() || line.find_first_of("'!#\x1a") == 0)
            continue;
        Card card{line.substr(0, 2), number};
        std::ranges::transform(card.name, card.name.begin(), [](char letter) {
            return letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
        });
        if (card.name.size() < 2 || card.name.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ") != std::string::npos)
            throw InputError(
                Message(FW_TR("This is no NEC card, which starts with two letters. Put CM before a comment.")),
                card.item());
        if (card.name == "EN")
            break;
        const bool isComment = card.name == "CM" || card.name == "CE";
        card.rest = line.substr(2, isComment ? std::string::npos : line.find_first_of("'!") - 2);
        card.rest.erase(card.rest.find_last_not_of(" \t") + 1);
        cards.push_back(isComment ? Card{card.name, number, trimmed(card.rest)} : card);
    }
    return cards;
}

} // namespace fw::nec
