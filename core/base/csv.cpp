#include "base/csv.h"

#include "base/error.h"
#include "base/files.h"
#include "base/text.h"

#include <algorithm>
#include <cmath>
#include <sstream>

namespace fw {
namespace {

char separatorOf(const std::string& header) {
    for (const char separator : {';', '\t', ','})
        if (header.find(separator) != std::string::npos)
            return separator;
    return ' ';
}

std::string plainName(const std::string& cell) {
    std::string name;
    for (const char letter : lowerCase(cell)) {
        if ((letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9'))
            name += letter;
        else if (!name.empty() && name.back() != '_')
            name += '_';
    }
    return name.substr(0, name.find_last_not_of('_') + 1);
}

} // namespace

std::vector<std::string> cellsOf(const std::string& line, char separator) {
    std::vector<std::string> cells(1);
    bool isQuoted = false;
    for (const char letter : line) {
        if (letter == '"')
            isQuoted = !isQuoted;
        else if (letter == separator && !isQuoted)
            cells.emplace_back();
        else
            cells.back() += letter;
    }
    for (std::string& cell : cells) {
        cell.erase(cell.find_last_not_of(" \t") + 1);
        cell.erase(0, cell.find_first_not_of(" \t"));
    }
    if (separator == ' ')
        std::erase(cells, "");
    while (!cells.empty() && cells.back().empty())
        cells.pop_back();
    return cells;
}

std::vector<std::string> readLines(const std::filesystem::path& file, const std::string& item) {
    std::string text;
    try {
        text = readTextFile(file);
    } catch (const InputError& error) {
        throw InputError(error.message(), item);
    }
    std::erase(text, '\r');
    std::istringstream stream(text);
    std::vector<std::string> lines;
    for (std::string line; std::getline(stream, line);)
        lines.push_back(line);
    return lines;
}

CsvTable::CsvTable(const std::filesystem::path& file, const std::vector<std::string>& stems, std::string item)
    : m_file(file.string()), m_item(std::move(item)) {
    const auto isKnown = [&](const std::string& name) {
        return std::ranges::any_of(stems, [&](const std::string& stem) { return name.starts_with(stem); });
    };
    char separator = ',';
    int number = 0;
    for (const std::string& line : readLines(file, m_item)) {
        ++number;
        if (m_names.empty()) {
            std::vector<std::string> names = cellsOf(line, separator = separatorOf(line));
            std::ranges::transform(names, names.begin(), plainName);
            if (std::ranges::any_of(names, isKnown))
                m_names = names;
            continue;
        }
        std::vector<std::string> cells = cellsOf(line, separator);
        if (cells.empty() || cells[0].starts_with('#'))
            continue;
        if (cells.size() > m_names.size())
            throw InputError(
                Message(FW_TR("%1, line %2: there are more cells than the header has. With decimal commas, "
                              "part the cells by semicolons."),
                        m_file, number),
                m_item);
        cells.resize(m_names.size());
        m_rows.push_back({number, std::move(cells)});
    }
    for (const std::string& name : m_names)
        if (!name.empty() && std::ranges::count(m_names, name) > 1)
            throw InputError(Message(FW_TR("%1 has the column \"%2\" twice. Remove one."), m_file, name), m_item);
}

std::optional<int> CsvTable::find(const std::string& name) const {
    const auto found = std::ranges::find(m_names, name);
    return found == m_names.end() ? std::nullopt : std::optional(static_cast<int>(found - m_names.begin()));
}

double CsvTable::number(int row, int column) const {
    const std::string& cell = m_rows[row].cells[column];
    std::string text = cell.substr(cell.starts_with('+') ? 1 : 0);
    std::ranges::replace(text, ',', '.');
    if (const std::string minus = "−"; text.starts_with(minus))
        text.replace(0, minus.size(), 1, '-');
    const std::optional<double> value = parseNumber(text);
    if (!value || !std::isfinite(*value))
        throw InputError(Message(FW_TR("%1, line %2: \"%3\" under %4 is no number. Correct it, or remove the line."),
                                 m_file, lineOf(row), cell.substr(0, 40), m_names[column]),
                         m_item);
    return *value;
}

} // namespace fw
