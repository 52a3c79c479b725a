#include "geometry/dxf_entities.h"

#include "base/text.h"

#include <algorithm>
#include <sstream>

namespace fw {
namespace {

bool readTrimmed(std::istream& lines, std::string& line) {
    if (!std::getline(lines, line))
        return false;
    line.erase(line.find_last_not_of(" \t\r") + 1);
    line.erase(0, line.find_first_not_of(" \t+"));
    return true;
}

/// By the value of $INSUNITS.
std::optional<double> unitOf(double code) {
    static const std::map<double, double> units{{1, 0.0254},  {2, 0.3048}, {4, 1e-3},  {5, 1e-2}, {6, 1},
                                                {9, 2.54e-5}, {12, 1e-9},  {13, 1e-6}, {14, 0.1}};
    return units.contains(code) ? std::optional(units.at(code)) : std::nullopt;
}

/// Sorts the records into their sections.
DxfDrawing drawingOf(std::vector<DxfEntity> records) {
    DxfDrawing drawing;
    std::vector<DxfEntity>* list = nullptr;
    for (DxfEntity& record : records) {
        if (record.type == "SECTION" || record.type == "ENDSEC" || record.type == "ENDBLK")
            list = record.name == "ENTITIES" ? &drawing.entities : nullptr;
        else if (record.type == "BLOCK")
            list = &(drawing.blocks[record.name] = {record});
        else if (list == nullptr || record.type == "SEQEND" || record.number(67) == 1)
            continue;
        else if (record.type != "VERTEX")
            list->push_back(std::move(record));
        else if (!list->empty() && !record.hasFlag(16))
            for (const int code : {10, 20, 42})
                list->back().numbers.emplace_back(code, record.number(code));
    }
    return drawing;
}

} // namespace

double DxfEntity::number(int code, double otherwise) const {
    const auto found = std::ranges::find(numbers, code, &std::pair<int, double>::first);
    return found != numbers.end() ? found->second : otherwise;
}

std::vector<double> DxfEntity::all(int code) const {
    std::vector<double> values;
    for (const auto& [own, value] : numbers)
        if (own == code)
            values.push_back(value);
    return values;
}

std::optional<DxfDrawing> DxfDrawing::parse(const std::string& text) {
    std::istringstream lines(text);
    std::vector<DxfEntity> records(1);
    std::optional<double> unit;
    std::string variable;
    for (std::string first, value;
         records.back().type != "EOF" && readTrimmed(lines, first) && readTrimmed(lines, value);) {
        const double code = parseNumber(first).value_or(-1);
        if (code < 0 || code > 1071)
            return std::nullopt;
        DxfEntity& record = records.back();
        if (code == 0) {
            records.push_back({value});
        } else if (code == 2 || code == 8 || code == 9) {
            (code == 2 ? record.name : code == 8 ? record.layer : variable) = value;
        } else if ((code >= 10 && code < 80) || code == 230) {
            std::ranges::replace(value, ',', '.');
            const std::optional<double> number = parseNumber(value);
            if (!number || !std::isfinite(*number))
                return std::nullopt;
            if (record.name == "HEADER" && variable == "$INSUNITS")
                unit = unitOf(*number);
            // An old-style polyline's own point is no vertex.
            if (record.type != "POLYLINE" || code > 20)
                record.numbers.emplace_back(static_cast<int>(code), *number);
        }
    }
    if (records.back().type != "EOF" && records.back().type != "ENDSEC")
        return std::nullopt;
    DxfDrawing drawing = drawingOf(std::move(records));
    drawing.unit = unit;
    return drawing;
}

} // namespace fw
