#include "ui/modelling/dimensions.h"

#include "base/containers.h"
#include "base/text.h"
#include "design/board_json.h"
#include "model/analysis/shape_extent.h"
#include "model/schema/unit_reading.h"
#include "ui/style/text.h"

#include <nlohmann/json.hpp>

namespace fw {
namespace {

using Pointer = Json::json_pointer;

Vec3 unitAlong(int axis) {
    Vec3 unit;
    unit[axis] = 1;
    return unit;
}

/// The axis that a step runs along, if any.
std::optional<int> axisAlong(const Vec3& step) {
    for (int axis = 0; axis < 3; ++axis)
        if (step[axis] != 0 && length(step) < std::abs(step[axis]) * (1 + 1e-12))
            return axis;
    return std::nullopt;
}

/// The map of a shape that only places its operand, and else none.
Affine mapOf(const Json& project, Json shape) {
    if (const std::string type = typeOf(shape);
        type != "move" && type != "rotate" && type != "mirror" && type != "scale")
        return {};
    shape["shape"] = {{"type", "sphere"}, {"radius", 1}};
    return placementOf(readShapeIn(project, shape));
}

class DimensionFinder {
public:
    DimensionFinder(const Json& project, Dimensions& found) : m_project(project), m_values(project), m_found(found) {}

    void add(const std::string& pointer, const Affine& placement) {
        const Json& shape = m_project[Pointer(pointer)];
        const std::string type = typeOf(shape);
        m_pointer = pointer;
        m_map = placement;
        if (type == "box" || type == "rectangle")
            addBox();
        else if (type == "cylinder" || type == "cone")
            addCylinder();
        else if (shape.contains("points"))
            addPath(type);
        else if (shape.contains("radius") && type != "ogive")
            addRadius(m_values.pointOf(shape.value("center", Json{0, 0, 0})),
                      m_values.pointOf(shape.value("normal", shape.value("axis", Json{0, 0, 1}))));
        else if (type == "difference")
            add(pointer + "/of/0", placement);
        else if (type == "extrusion")
            addExtrusion();
        if (shape.contains("shape") && type != "pick" && type != "revolution")
            add(pointer + "/shape", composed(placement, mapOf(m_project, shape)));
    }

private:
    std::string at(const std::string& key, int index) const {
        return m_pointer + "/" + key + "/" + std::to_string(index);
    }
    Vec3 pointAt(const std::string& key) { return m_values.pointOf(m_project[Pointer(m_pointer + "/" + key)]); }
    Freedom along(const Vec3& step, std::vector<std::string> pointers) const {
        return {m_map.linear(step), std::move(pointers)};
    }
    void addGrip(const Vec3& point, std::vector<Freedom> freedoms) {
        m_found.grips.push_back({m_map(point), std::move(freedoms)});
    }
    /// From a point that stays to one that moves, along an axis.
    void addSize(const QString& symbol, const Vec3& from, const Vec3& to, std::vector<std::string> pointers,
                 const std::string& base) {
        m_found.sizes.push_back({symbol, m_map(from), m_map(to), std::move(pointers), base,
                                 base.empty() || dot(to - from, Vec3{1, 1, 1}) > 0 ? 1 : -1});
    }

    void addBox() {
        const Vec3 first = pointAt("min");
        const Vec3 second = pointAt("max");
        for (int axis = 0; axis < 3; ++axis) {
            if (std::abs(second[axis] - first[axis]) < 1e-12 * length(second - first))
                continue;
            for (const auto& [key, corner] : {std::pair("min", first), {"max", second}}) {
                Vec3 middle = 0.5 * (first + second);
                middle[axis] = corner[axis];
                addGrip(middle, {along(unitAlong(axis), {at(key, axis)})});
            }
            // On the edges that the usual view has in front.
            Vec3 from{std::max(first.x, second.x), std::min(first.y, second.y), std::min(first.z, second.z)};
            from.x = axis == 2 ? std::min(first.x, second.x) : from.x;
            Vec3 to = from;
            from[axis] = first[axis];
            to[axis] = second[axis];
            addSize({}, from, to, {at("max", axis)}, at("min", axis));
        }
    }

    void addRadius(const Vec3& centre, const Vec3& normal) {
        const Vec3 outwards = perpendicularTo(normal);
        const Vec3 rim = centre + m_values.metresOf(m_project[Pointer(m_pointer + "/radius")]) * outwards;
        addGrip(rim, {along(outwards, {m_pointer + "/radius"})});
        addSize("r", centre, rim, {m_pointer + "/radius"}, {});
    }

    void addCylinder() {
        const Vec3 from = pointAt("from");
        const Vec3 to = pointAt("to");
        addRadius(from, to - from);
        const std::optional<int> axis = axisAlong(to - from);
        if (!axis)
            return;
        addGrip(from, {along(unitAlong(*axis), {at("from", *axis)})});
        addGrip(to, {along(unitAlong(*axis), {at("to", *axis)})});
        const Vec3 aside = -m_values.metresOf(m_project[Pointer(m_pointer + "/radius")]) * perpendicularTo(to - from);
        addSize({}, from + aside, to + aside, {at("to", *axis)}, at("from", *axis));
    }

    void addExtrusion() {
        const Vec3 by = pointAt("by");
        const std::optional<int> axis = axisAlong(by);
        const std::optional<Bounds> box = extentOf(readShapeIn(m_project, m_project[Pointer(m_pointer + "/shape")]));
        if (!axis || !box)
            return;
        addGrip(box->centre() + by, {along(unitAlong(*axis), {at("by", *axis)})});
        addSize({}, box->low, box->low + by, {at("by", *axis)}, {});
        m_found.sizes.back().sign = by[*axis] > 0 ? 1 : -1;
    }

    void addPath(const std::string& type) {
        // More would hide the shape.
        constexpr int mostPoints = 24;
        constexpr int mostSizedPoints = 5;
        const Json& shape = m_project[Pointer(m_pointer)];
        const int count = countOf(shape["points"]);
        if (count > mostPoints)
            return;
        std::vector<Vec3> points;
        Bounds box;
        for (const Json& point : shape["points"])
            box.add(points.emplace_back(m_values.pointOf(point) +
                                        Vec3{0, 0, m_values.metresOf(shape.value("z", Json(0)))}));
        const Vec3 normal = type == "strip" ? m_values.pointOf(shape.value("normal", Json{0, 0, 1})) : Vec3();
        std::vector<int> axes;
        for (int axis = 0; axis < 3; ++axis)
            if (type == "wire" || (type == "strip" ? normal[axis] == 0 : box.extent()[axis] > 0))
                axes.push_back(axis);
        // The points of a tilted sheet cannot move along the axes and stay in its plane.
        if (type != "wire" && axes.size() != 2)
            return;
        const auto coordinate = [&](int point, int axis) {
            return at("points/" + std::to_string(point % count), axis);
        };
        for (int point = 0; point < count; ++point) {
            std::vector<Freedom> freedoms;
            for (const int axis : axes)
                freedoms.push_back(along(unitAlong(axis), {coordinate(point, axis)}));
            addGrip(points[point], freedoms);
        }
        const bool isOpen = type == "wire" || type == "strip";
        for (int piece = 0; piece < count - (isOpen ? 1 : 0); ++piece) {
            const Vec3 end = points[(piece + 1) % count];
            const std::optional<int> axis = axisAlong(end - points[piece]);
            if (const int across = axes[0] + axes[1] - axis.value_or(0); axis && axes.size() == 2)
                addGrip(0.5 * (points[piece] + end),
                        {along(unitAlong(across), {coordinate(piece, across), coordinate(piece + 1, across)})});
            if (!axis || !isOpen || count > mostSizedPoints)
                continue;
            // The first piece grows at its free end, and the others take all that follows along.
            if (piece == 0 && count > 2) {
                addSize({}, end, points[0], {coordinate(0, *axis)}, coordinate(1, *axis));
                continue;
            }
            std::vector<std::string> moved;
            for (int point = piece + 1; point < count; ++point)
                moved.push_back(coordinate(point, *axis));
            addSize({}, points[piece], end, moved, coordinate(piece, *axis));
        }
        if (type == "strip") {
            const Vec3 half = m_values.metresOf(shape["width"]) / 2 * normalized(cross(normal, points[1] - points[0]));
            addSize("w", points[0] - half, points[0] + half, {m_pointer + "/width"}, {});
        }
    }

    const Json& m_project;
    Values m_values;
    Dimensions& m_found;
    /// Of the shape at hand.
    std::string m_pointer;
    Affine m_map;
};

/// Whether its two ends are written as each other's opposites.
bool isCentred(const Json& project, const Size& size) {
    if (size.base.empty() || size.pointers.size() > 1)
        return false;
    const Json& end = project[Pointer(size.pointers[0])];
    const Json& base = project[Pointer(size.base)];
    return end.is_number()
               ? base.is_number() && base == -end.get<double>()
               : writtenNumber(size.sign > 0 ? base : end) == "-" + writtenNumber(size.sign > 0 ? end : base);
}

} // namespace

Dimensions::Dimensions(const Json& project, const Item& item)
    : shape(readShapeIn(project, project[Pointer(shapePointer(item))])) {
    for (Pointer outer(shapePointer(item)); outer.to_string() != shapePointer({item.section, item.key});) {
        outer.pop_back();
        if (project[outer].is_object())
            placement = composed(mapOf(project, project[outer]), placement);
    }
    DimensionFinder(project, *this).add(shapePointer(item), placement);
}

QStringList pull(Json& project, const Freedom& freedom, double metres) {
    Values before(project);
    std::vector<double> targets;
    for (const std::string& pointer : freedom.pointers)
        targets.push_back(before.of(project[Pointer(pointer)]) + metres / before.unit());
    QStringList notes;
    for (std::size_t index = 0; index < targets.size(); ++index)
        notes << adjust(project, freedom.pointers[index], targets[index]);
    return notes;
}

double valueOf(const Json& project, const Size& size) {
    Values values(project);
    return size.sign * (values.of(project[Pointer(size.pointers[0])]) -
                        (size.base.empty() ? 0 : values.of(project[Pointer(size.base)])));
}

Json writtenSize(const Json& project, const Size& size) {
    const Json& end = project[Pointer(size.pointers[0])];
    if (end.is_string() && size.sign > 0) {
        const QString text = qt(end);
        const QString base = size.base.empty() ? "0" : qt(writtenNumber(project[Pointer(size.base)]));
        if (base == "0")
            return end;
        for (const char* half : {" / 2", "/2"})
            if (isCentred(project, size) && text.endsWith(half))
                return text.chopped(static_cast<qsizetype>(std::strlen(half))).toStdString();
        if (text.startsWith(base + " + ") && !parseNumber(text.mid(base.size() + 3).toStdString()))
            return text.mid(base.size() + 3).toStdString();
        for (const std::string& variable : variablesIn(project, end))
            if (sumOf(project[Pointer(size.base)], variable) == end)
                return variable;
    }
    return timesFactor(valueOf(project, size), 1);
}

QStringList setSize(Json& project, const Size& size, const Json& typed) {
    const double old = valueOf(project, size);
    const Json end = project[Pointer(size.pointers[0])];
    const double oldEnd = Values(project).of(end);
    QStringList notes;
    if (typed.is_string() && isVariableName(typed) && typed != "pi" && typed != "c0" &&
        !isTaken(project, "variables", typed)) {
        addEntry(project, "variables", typed, timesFactor(old, 1));
        notes << qt(writtenNumber(typed) + " = " + formatNumber(old, 6));
    }
    if (!(Values(project).of(typed) > 0))
        throw InputError(Message(FW_TR("Must be greater than %1, but is %2."), 0, Values(project).of(typed)));
    if (isCentred(project, size) && (typed.is_string() || end.is_number())) {
        project[Pointer(size.pointers[0])] = timesFactor(typed, 0.5 * size.sign);
        project[Pointer(size.base)] = timesFactor(typed, -0.5 * size.sign);
    } else if (typed.is_string()) {
        const Json base = size.base.empty() ? Json(0) : project[Pointer(size.base)];
        project[Pointer(size.pointers[0])] = sumOf(base, timesFactor(typed, size.sign));
    } else {
        notes << adjust(
            project, size.pointers[0], [&](const Json& own) { return valueOf(own, size); }, typed);
    }
    const Json moved = project[Pointer(size.pointers[0])];
    for (const std::string& pointer : std::span(size.pointers).subspan(1))
        if (Json& follower = project[Pointer(pointer)]; follower == end)
            follower = moved;
        else
            follower = sumOf(follower, Values(project).of(moved) - oldEnd);
    return notes;
}

} // namespace fw
