#include "ui/modelling/placing.h"

#include "base/text.h"
#include "design/board_json.h"
#include "design/variation.h"
#include "ui/document/attachments.h"
#include "ui/style/text.h"

#include <QCoreApplication>
#include <nlohmann/json.hpp>

namespace fw {
namespace {

using Pointer = Json::json_pointer;

/// Of a value, or of its unit if that is more: above the rounding of twelve digits.
bool isReached(double value, double target) {
    return std::abs(value - target) < 1e-9 * std::max(std::abs(target), 1e-3);
}

QString offsetNote(const Json& value) {
    return QCoreApplication::translate("fw::Placing", "The expression has become %1").arg(qt(writtenNumber(value)));
}

/// By the secant method. The project is left as it was if that fails.
bool solveFor(Json& project, const std::string& variable, const Gauge& gauge, double target) {
    constexpr int mostSteps = 12;
    constexpr double firstStep = 1e-3;
    const Json start = project["variables"][variable];
    if (!start.is_number())
        return false;
    try {
        double last = start;
        double lastMiss = gauge(project) - target;
        double next = last + firstStep * (last == 0 ? 1 : last);
        for (int step = 0; step < mostSteps && std::isfinite(next); ++step) {
            project["variables"][variable] = Json::parse(formatNumber(std::abs(next) < 1e-12 ? 0 : next, 11));
            const double miss = gauge(project) - target;
            if (isReached(miss + target, target))
                return true;
            next -= miss * (next - std::exchange(last, next)) / (miss - std::exchange(lastMiss, miss));
        }
    } catch (const InputError&) {
        // It has left the range in which the expression holds.
    }
    project["variables"][variable] = start;
    return false;
}

QString variableNote(const Json& project, const std::string& variable) {
    return qt(variable + " = " + formatNumber(project["variables"][variable], 6));
}

Gauge valueAt(const std::string& pointer) {
    return [pointer](const Json& project) { return Values(project).of(project[Pointer(pointer)]); };
}

std::vector<std::string> namesOfParts(const Json& project, const std::vector<Item>& items) {
    std::vector<std::string> names;
    for (const Item& item : items)
        if (item.operand.empty())
            names.push_back(nameOf(project, item));
    return names;
}

/// Whether it is no more than a placed or picked copy of one of some parts.
bool isCopyOf(const Json& shape, const std::vector<std::string>& parts) {
    return shape.contains("shape") ? isCopyOf(shape["shape"], parts)
                                   : std::ranges::count(parts, shape.value("part", "")) > 0;
}

/// The coordinates that say where some shapes lie.
class PlaceFinder {
public:
    struct Coordinate {
        std::string pointer;
        int axis;
        double target = 0;
    };

    PlaceFinder(Json& project, std::vector<std::string> movedParts)
        : m_project(project), m_movedParts(std::move(movedParts)) {}

    /// It gives the shape a centre, or a move round it, if it has no such coordinates yet.
    void add(const std::string& pointer) {
        Json& shape = m_project[Pointer(pointer)];
        const std::string type = typeOf(shape);
        if (type == "part" && isCopyOf(shape, m_movedParts))
            return;
        if (type == "move")
            return isCopyOf(shape, m_movedParts) ? add(pointer + "/shape") : addPoint(pointer + "/by");
        if (type == "import" || type == "part" || type == "ogive" || type == "almond") {
            Json moved{{"type", "move"}, {"shape", shape}, {"by", {0, 0, 0}}};
            if (shape.contains("name"))
                moved["name"] = shape["name"];
            shape = moved;
            return addPoint(pointer + "/by");
        }
        const std::vector<std::string> keys = shapeSchema().alternative(type).keys();
        if (std::ranges::count(keys, "center") > 0 && !shape.contains("center"))
            shape["center"] = {0, 0, 0};
        if (type == "polygon") {
            shape["z"] = shape.value("z", Json(0));
            coordinates.push_back({pointer + "/z", 2});
        }
        for (const char* key : {"min", "max", "from", "to", "center", "at", "points", "holes"})
            if (shape.contains(key))
                addPoint(pointer + "/" + key);
        if (shape.contains("shape"))
            add(pointer + "/shape");
        for (std::size_t index = 0; shape.contains("of") && index < shape["of"].size(); ++index)
            add(pointer + "/of/" + std::to_string(index));
    }

    std::vector<Coordinate> coordinates;

private:
    /// Or a list of points, or of such lists.
    void addPoint(const std::string& pointer) {
        const Json& value = m_project[Pointer(pointer)];
        for (int index = 0; index < static_cast<int>(value.size()); ++index) {
            if (const std::string own = pointer + "/" + std::to_string(index); value[index].is_array())
                addPoint(own);
            else
                coordinates.push_back({own, index});
        }
    }

    Json& m_project;
    std::vector<std::string> m_movedParts;
};

using Coordinates = std::vector<PlaceFinder::Coordinate>;

/// If one variable carries them all along their axis, and changes none of the rest.
std::optional<std::string> moveByVariable(Json& project, const Coordinates& all, int axis) {
    const auto first = std::ranges::find(all, axis, &PlaceFinder::Coordinate::axis);
    for (const std::string& variable : variablesIn(project, project[Pointer(first->pointer)])) {
        Json trial = project;
        if (!solveFor(trial, variable, valueAt(first->pointer), first->target))
            continue;
        Values before(project);
        Values after(trial);
        if (std::ranges::all_of(all, [&](const PlaceFinder::Coordinate& own) {
                const Json& value = project[Pointer(own.pointer)];
                return isReached(after.of(value), own.axis == axis ? own.target : before.of(value));
            })) {
            project = trial;
            return variable;
        }
    }
    return std::nullopt;
}

/// Those that follow a part come last, since they may have moved with it by then.
QStringList moveByOffsets(Json& project, const Coordinates& all, int axis) {
    QStringList notes;
    // One round for numbers, and one for each link of a short chain of parts.
    constexpr int rounds = 4;
    for (int round = 0; round < rounds; ++round) {
        std::optional<Values> values;
        for (const auto& [pointer, own, target] : all) {
            Json& value = project[Pointer(pointer)];
            if (own != axis || value.is_number() != (round == 0))
                continue;
            const double now = (values ? *values : values.emplace(project)).of(value);
            if (isReached(now, target))
                continue;
            value = sumOf(value, target - now);
            if (value.is_string()) {
                notes = {offsetNote(value)};
                values.reset();
            }
        }
    }
    return notes;
}

} // namespace

QStringList adjust(Json& project, const std::string& pointer, const Gauge& gauge, double target) {
    const double now = gauge(project);
    if (isReached(now, target))
        return {};
    const Json value = project[Pointer(pointer)];
    const std::vector<std::string> variables = variablesIn(project, value);
    // In x0 + L, the last is the size.
    for (auto variable = variables.rbegin(); variable != variables.rend(); ++variable)
        if (solveFor(project, *variable, gauge, target))
            return {variableNote(project, *variable)};
    project[Pointer(pointer)] = sumOf(value, 1);
    const double slope = tidied(gauge(project) - now);
    const Json& changed = project[Pointer(pointer)] = slope != 0 ? sumOf(value, (target - now) / slope) : value;
    return changed.is_string() ? QStringList{offsetNote(changed)} : QStringList();
}

QStringList adjust(Json& project, const std::string& pointer, double target) {
    return adjust(project, pointer, valueAt(pointer), target);
}

QStringList moveShapes(Json& project, const std::vector<Item>& items, const Vec3& shift) {
    if (shift == Vec3())
        return {};
    PlaceFinder finder(project, namesOfParts(project, items));
    for (const Item& item : items)
        finder.add(shapePointer(item));
    Values values(project);
    for (PlaceFinder::Coordinate& own : finder.coordinates)
        own.target = values.of(project[Pointer(own.pointer)]) + shift[own.axis] / values.unit();
    QStringList notes;
    for (int axis = 0; axis < 3 && !finder.coordinates.empty(); ++axis) {
        if (shift[axis] == 0)
            continue;
        const std::optional<std::string> variable = moveByVariable(project, finder.coordinates, axis);
        notes << (variable ? QStringList{variableNote(project, *variable)}
                           : moveByOffsets(project, finder.coordinates, axis));
    }
    return notes;
}

QStringList turnShapes(Json& project, const std::vector<Item>& items, const Vec3& centre, const Vec3& axis,
                       double degrees) {
    const Json before = project;
    const std::vector<std::string> names = namesOfParts(project, items);
    Values values(before);
    QStringList notes;
    for (const Item& item : degrees != 0 ? items : std::vector<Item>()) {
        const std::string pointer = shapePointer(item);
        Json shape = project[Pointer(pointer)];
        if (typeOf(shape) == "pick" && isCopyOf(shape, names))
            continue;
        if (typeOf(shape) == "rotate" &&
            length(values.pointOf(shape.value("axis", Json{0, 0, 1})) / values.unit() - axis) < 1e-9 &&
            length(cross(values.pointOf(shape.value("center", Json{0, 0, 0})) - centre, axis)) < 1e-9) {
            notes << adjust(project, pointer + "/angle", values.of(shape["angle"]) + degrees);
            continue;
        }
        // Measures are those of parts as they lie, so under the turn they would count twice.
        for (const std::string& name : item.operand.empty() ? names : std::vector<std::string>())
            detach(shape, shapeSchema(), before, name);
        Json& turned = project[Pointer(pointer)] = {{"type", "rotate"},
                                                    {"shape", shape},
                                                    {"angle", timesFactor(degrees, 1)},
                                                    {"axis", pointValue(axis, Units())},
                                                    {"center", pointValue(centre, values.units())}};
        if (shape.contains("name"))
            turned["name"] = shape["name"];
    }
    return notes;
}

} // namespace fw
