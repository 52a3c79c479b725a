#include "design/variation.h"

#include "base/error.h"
#include "base/text.h"
#include "model/project.h"

#include <nlohmann/json.hpp>

namespace fw {

double tidied(double value, int digits) {
    return parseNumber(formatNumber(value, digits)).value_or(value);
}

Json withValues(Json project, const Assignment& values) {
    for (const auto& [name, value] : values)
        project["variables"][name] = value;
    return project;
}

Json coarsened(Json project) {
    Json& mesh = project["mesh"];
    mesh["refinement"] = 0.5;
    mesh["edge_layers"] = 1;
    return project;
}

std::vector<Assignment> sweepPoints(const std::vector<VariableRange>& ranges) {
    constexpr std::size_t mostPoints = 1000;
    if (ranges.empty())
        throw InputError(Message(FW_TR("No variable has a range. Give one to each that should move.")),
                         "tuning.ranges");
    std::vector<Assignment> points(1);
    for (const VariableRange& range : ranges) {
        if (points.size() * range.steps > mostPoints)
            throw InputError(
                Message(FW_TR("The sweep has more than %1 designs. Take fewer variables or steps."), mostPoints),
                "tuning.ranges");
        std::vector<Assignment> longer;
        for (const Assignment& point : points)
            for (const double value : Grid{range.low, range.high, range.steps}.values())
                longer.emplace_back(point)[range.name] = tidied(value);
        points = std::move(longer);
    }
    return points;
}

std::string describe(const Assignment& values) {
    std::vector<std::string> words;
    for (const auto& [name, value] : values)
        words.push_back(name + " = " + formatNumber(value, 4));
    return joined(words);
}

} // namespace fw
