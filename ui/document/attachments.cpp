#include "ui/document/attachments.h"

#include "base/containers.h"
#include "base/text.h"
#include "design/board_json.h"
#include "model/analysis/shape_extent.h"
#include "model/io/part_references.h"
#include "model/schema/measure_uses.h"
#include "model/schema/unit_reading.h"
#include "ui/document/project_edits.h"
#include "ui/document/values.h"

#include <nlohmann/json.hpp>

namespace fw {
namespace {

/// In metres: far below any dimension, and above the rounding of sums.
constexpr double sameCoordinate = 1e-11;

/// Nothing for a part that expressions cannot measure or name.
std::optional<Bounds> measuredBox(const Part& part) {
    return isVariableName(part.name) && !part.isWall ? extentOf(part.shape) : std::nullopt;
}

/// The nearest, and how far the coordinate lies beyond it. Of a flat part the high side serves for all three.
std::pair<std::string, double> nearestMeasure(const Part& part, const Bounds& box, int axis, double metres) {
    const std::array places{box.low[axis], box.centre()[axis], box.high[axis]};
    const int side = std::ranges::min(std::array{2, 0, 1}, {}, [&](int own) { return std::abs(places[own] - metres); });
    return {part.name + "." + boxMeasures[axis][side], metres - places[side]};
}

template <class Visit>
void forEachExpression(Json& value, const SchemaNode& schema, const Visit& visit) {
    forEachValue(value, schema, [&](Json& own, const SchemaNode& node) {
        if (own.is_string() && (node.kind() == SchemaNode::Kind::Number || node.kind() == SchemaNode::Kind::Integer))
            visit(own);
    });
}

bool isShapeOf(const Json& value, const std::string& part) {
    return value.is_object() && value.contains("part") && value["part"] == part;
}

template <class Visit>
void forEachShapeOf(Json& value, const std::string& part, const Visit& visit) {
    if (isShapeOf(value, part))
        return visit(value);
    if (value.is_structured())
        for (Json& child : value)
            forEachShapeOf(child, part, visit);
}

std::optional<Frustum> pinOf(const Shape& shape) {
    const auto* own = std::get_if<Frustum>(&unplaced(shape).form);
    if (own == nullptr)
        return std::nullopt;
    const Affine map = placementOf(shape);
    return Frustum{map(own->from), map(own->to), radiusOf(shape).value_or(0)};
}

void keepPortOnPin(const Project& project, int port, Json& after) {
    const auto* coax = std::get_if<CoaxAperture>(&project.terminals[port].place);
    Json& position = after["ports"][port]["position"];
    for (int part = 0; part < countOf(project.parts) && part < countOf(after["parts"]); ++part) {
        const std::optional<Frustum> pin = pinOf(project.parts[part].shape);
        if (!pin || !project.parts[part].material.isMetal() ||
            after["parts"][part]["name"] != project.parts[part].name ||
            std::min(length(pin->from - coax->centre), length(pin->to - coax->centre)) > sameCoordinate ||
            pin->fromRadius >= coax->outerRadius)
            continue;
        const std::optional<Frustum> moved = pinOf(readShapeIn(after, after["parts"][part]["shape"]));
        if (!moved)
            continue;
        const Vec3 foot = length(pin->from - coax->centre) > sameCoordinate ? moved->to : moved->from;
        // Along the pin the port belongs to the conductor that it lies in.
        for (int axis = 0; axis < countOf(position); ++axis)
            if (position[axis].is_number() && std::abs(coax->direction[axis]) < sameCoordinate &&
                std::abs(foot[axis] - coax->centre[axis]) > sameCoordinate)
                position[axis] = attachedCoordinate(project, {part}, axis, coax->centre[axis]).is_string()
                                     ? Json(project.parts[part].name + "." + boxMeasures[axis][1])
                                     : lengthValue(foot[axis], project.units);
    }
}

void keepPicksOnPart(const Json& before, const Project& project, int part, Json& after) {
    const Json& shape = before["parts"][part]["shape"];
    const std::optional<Bounds> box = extentOf(unplaced(project.parts[part].shape));
    if (!box || after["parts"][part]["name"] != project.parts[part].name || after["parts"][part]["shape"] == shape)
        return;
    for (Json& other : after["parts"])
        if (Json& pick = other["shape"]; typeOf(pick) == "pick" && pick.contains("at") && pick["shape"] == shape &&
                                         other["name"] != project.parts[part].name)
            pick = attachedPick(project.parts[part], *box, lowerCase(pick.value("what", "solid")).c_str(),
                                Values(before).pointOf(pick["at"]));
}

} // namespace

Json attachedCoordinate(const Project& project, const std::vector<int>& parts, int axis, double metres) {
    for (const int part : parts)
        if (const std::optional<Bounds> box = part != -1 ? measuredBox(project.parts[part]) : std::nullopt)
            if (const auto [measure, offset] = nearestMeasure(project.parts[part], *box, axis, metres);
                std::abs(offset) < sameCoordinate)
                return measure;
    return lengthValue(metres, project.units);
}

Json attachedPoint(const Project& project, int part, const Vec3& point) {
    Json coordinates = pointValue(point, project.units);
    const std::optional<Bounds> box = part >= 0 ? measuredBox(project.parts[part]) : std::nullopt;
    for (int axis = 0; axis < 3 && box; ++axis) {
        const auto [measure, offset] = nearestMeasure(project.parts[part], *box, axis, point[axis]);
        coordinates[axis] = sumOf(measure, lengthValue(offset, project.units));
    }
    return coordinates;
}

Json attachedRadius(const Project& project, int part, double metres) {
    const Part& own = project.parts[part];
    return measuredBox(own) && std::abs(radiusOf(own.shape).value_or(0) - metres) < sameCoordinate
               ? Json(own.name + ".radius")
               : lengthValue(metres, project.units);
}

Json attachedPick(const Part& part, const Bounds& box, const char* what, const Vec3& point) {
    // Fine enough to tell the two sides of a wall of a thousandth of the part.
    constexpr int digits = 5;
    const Vec3 own = inverted(placementOf(part.shape))(point);
    Json share;
    for (int axis = 0; axis < 3; ++axis)
        share.push_back(Json::parse(
            formatFixed(box.extent()[axis] > sameCoordinate ? (own - box.low)[axis] / box.extent()[axis] : 0, digits)));
    return {{"type", "pick"}, {"shape", {{"type", "part"}, {"part", part.name}}}, {"what", what}, {"share", share}};
}

void renameInMeasures(Json& project, const std::string& from, const std::string& to) {
    // Expressions cannot hold the new name, so they keep only the numbers.
    if (!isVariableName(to)) {
        const Json source = project;
        return forEachExpression(project, SchemaNode::root(), [&](Json& value) {
            detach(value, SchemaNode::root().member("variables").member("any"), source, from);
        });
    }
    forEachExpression(project, SchemaNode::root(), [&](Json& value) {
        value = withMeasuresReplaced(value, [&](const std::string& name, const std::string& measure) {
            return name == from ? std::optional(to + "." + measure) : std::nullopt;
        });
    });
}

bool follows(Json value, const SchemaNode& schema, const std::string& part) {
    bool isFound = false;
    forEachShapeOf(value, part, [&](const Json&) { isFound = true; });
    forEachExpression(value, schema, [&](const Json& expression) {
        withMeasuresReplaced(expression, [&](const std::string& name, const std::string&) {
            isFound |= name == part;
            return std::nullopt;
        });
    });
    return isFound;
}

void detach(Json& value, const SchemaNode& schema, const Json& source, const std::string& part) {
    try {
        forEachShapeOf(value, part, [&](Json& shape) { inlineParts(shape, source["parts"], ""); });
        std::optional<Values> values;
        forEachExpression(value, schema, [&](Json& expression) {
            const std::string text =
                withMeasuresReplaced(expression, [&](const std::string& name, const std::string& measure) {
                    if (name != part)
                        return std::optional<std::string>();
                    const double number = (values ? *values : values.emplace(source)).of(name + "." + measure);
                    return std::optional(number < 0 ? "(" + formatNumber(number, 12) + ")" : formatNumber(number, 12));
                });
            if (text != expression)
                expression = text.find_first_not_of("0123456789.+-*/() ") == std::string::npos
                                 ? Json::parse(formatNumber(values.value().of(text), 12))
                                 : Json(text);
        });
    } catch (const InputError&) {
        // The project says so itself.
    }
}

void keepAttached(const Json& before, const Project& project, Json& after) {
    if (!before.contains("parts") || !after.contains("parts"))
        return;
    try {
        for (int part = 0; part < std::min(countOf(before["parts"]), countOf(after["parts"])); ++part)
            keepPicksOnPart(before, project, part, after);
        for (int port = 0; port < project.portCount && after.contains("ports") && port < countOf(after["ports"]);
             ++port)
            if (after["ports"][port] == before["ports"][port] && typeOf(after["ports"][port]) == "coax")
                keepPortOnPin(project, port, after);
    } catch (const InputError&) {
        // The edit has made a mistake, which the project will report.
    }
}

} // namespace fw
