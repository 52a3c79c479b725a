#include "ui/modelling/drawing.h"

#include "base/containers.h"
#include "base/text.h"
#include "design/board_json.h"
#include "model/stackup.h"
#include "ui/document/attachments.h"
#include "ui/modelling/part_edits.h"

namespace fw {
namespace {

Json timesLength(const Vec3& direction, const Json& length) {
    const Json rounded = directionValue(direction);
    return {timesFactor(length, rounded[0]), timesFactor(length, rounded[1]), timesFactor(length, rounded[2])};
}

/// A point, moved by the drawing's height.
Json raised(const Drawing& drawing, Json point) {
    const Json step = timesLength(drawing.plane.normal, drawing.height);
    for (int axis = 0; axis < 3; ++axis)
        point[axis] = sumOf(point[axis], step[axis]);
    if (drawing.plane.axes && !drawing.top.is_null())
        point[(*drawing.plane.axes)[0]] = drawing.top;
    return point;
}

Json pointsOf(const Drawing& drawing) {
    Json points = Json::array();
    for (const DrawnPoint& point : drawing.points)
        points.push_back(point.coordinates);
    return points;
}

Json withNormal(Json shape, const WorkPlane& plane) {
    if (!plane.axes || (*plane.axes)[0] != 2)
        shape["normal"] = directionValue(plane.normal);
    return shape;
}

Json rectangleOf(const Drawing& drawing, const Units& units) {
    const DrawnPoint& first = drawing.points[0];
    const DrawnPoint& second = drawing.points[1];
    if (!drawing.plane.axes) {
        const Vec3 side = dot(second.at - first.at, drawing.plane.directions[0]) * drawing.plane.directions[0];
        return {{"type", "facet"},
                {"points", Json::array({first.coordinates, pointValue(first.at + side, units), second.coordinates,
                                        pointValue(second.at - side, units)})}};
    }
    Json shape{{"type", "rectangle"}, {"min", first.coordinates}, {"max", second.coordinates}};
    for (int axis = 0; axis < 3; ++axis)
        if (first.at[axis] > second.at[axis])
            std::swap(shape["min"][axis], shape["max"][axis]);
    return shape;
}

Json boxOf(const Drawing& drawing, const Units& units) {
    Json shape = rectangleOf(drawing, units);
    if (!drawing.plane.axes)
        return {{"type", "extrusion"}, {"shape", shape}, {"by", timesLength(drawing.plane.normal, drawing.height)}};
    const bool risesAlongAxis =
        (drawing.plane.normal[(*drawing.plane.axes)[0]] > 0) ==
        (drawing.height.is_number() ? drawing.height > 0 : !writtenNumber(drawing.height).starts_with('-'));
    shape["type"] = "box";
    Json& corner = shape[risesAlongAxis ? "max" : "min"];
    corner = raised(drawing, corner);
    return shape;
}

Json polygonOf(const Drawing& drawing) {
    Json points = pointsOf(drawing);
    if (!drawing.plane.axes || (*drawing.plane.axes)[0] != 2)
        return {{"type", "facet"}, {"points", points}};
    for (Json& point : points)
        point.erase(2);
    return {{"type", "polygon"}, {"z", drawing.points[0].coordinates[2]}, {"points", points}};
}

Json shapeOf(const Drawing& drawing, const Units& units) {
    const Json& first = drawing.points[0].coordinates;
    switch (drawing.kind) {
    case DrawKind::Rectangle:
        return rectangleOf(drawing, units);
    case DrawKind::Box:
        return boxOf(drawing, units);
    case DrawKind::Circle:
        return withNormal({{"type", "disc"}, {"center", first}, {"radius", drawing.size}}, drawing.plane);
    case DrawKind::Cylinder:
        return {{"type", "cylinder"}, {"from", first}, {"to", raised(drawing, first)}, {"radius", drawing.size}};
    case DrawKind::Polygon:
        return polygonOf(drawing);
    case DrawKind::Wire:
        return {{"type", "wire"}, {"points", pointsOf(drawing)}, {"radius", drawing.size}};
    default:
        return withNormal({{"type", "strip"}, {"points", pointsOf(drawing)}, {"width", drawing.size}}, drawing.plane);
    }
}

Item addSlot(Json& project, const WorkPlane& plane, const Json& shape) {
    if (plane.part != -1) {
        cutFromPart(project, plane.part, shape, "slot");
        return operandsOf(project, {"parts", plane.part}).back();
    }
    Json* holder = &project["background"];
    if (holder->contains("planes")) {
        Values values(project);
        Json& planes = (*holder)["planes"];
        const auto distance = [&](const Json& own) { return std::abs(values.metresOf(own["z"]) - plane.origin.z); };
        holder = &*std::min_element(planes.begin(), planes.end(),
                                    [&](const Json& a, const Json& b) { return distance(a) < distance(b); });
    }
    (*holder)["slots"].push_back({{"shape", shape}});
    return {"background"};
}

} // namespace

Json directionValue(const Vec3& direction) {
    return pointValue(direction, Units());
}

WorkPlane::WorkPlane(const Vec3& point, const Vec3& towards)
    : origin(point), normal(towards), directions{perpendicularTo(towards), cross(towards, perpendicularTo(towards))} {
    // The rounding of sines and cosines.
    constexpr double rounding = 1e-12;
    for (const std::array<int, 3>& own : {std::array{0, 1, 2}, {1, 0, 2}, {2, 0, 1}}) {
        if (std::abs(towards[own[0]]) < 1 - rounding)
            continue;
        axes = own;
        normal = directions[0] = directions[1] = {};
        normal[own[0]] = std::copysign(1.0, towards[own[0]]);
        directions[0][own[1]] = directions[1][own[2]] = 1;
    }
}

Item addDrawing(Json& project, const Drawing& drawing) {
    const Json shape = shapeOf(drawing, unitsOf(project));
    if (drawing.kind == DrawKind::Slot)
        return addSlot(project, drawing.plane, shape);
    static constexpr std::array names{"rectangle", "circle", "polygon", "strip", "slot", "box", "cylinder", "wire"};
    adoptMaterial(project, drawing.material);
    return addEntry(project, "parts", names.at(static_cast<int>(drawing.kind)),
                    {{"material", drawing.material}, {"shape", shape}});
}

std::vector<double> slottedHeights(const Environment& environment) {
    if (!environment.stackup)
        return environment.hasGroundPlane && !environment.lowerHalfSpace ? std::vector{0.0} : std::vector<double>();
    std::vector<double> heights;
    for (const Stackup::Plane& plane : environment.stackup->planes)
        heights.push_back(plane.z);
    return heights;
}

Item pullFace(Json& project, int part, const Json& pick, const Vec3& normal, const Json& height) {
    Json whole = project["parts"][part];
    Json shape{{"type", "extrusion"}, {"shape", pick}, {"by", timesLength(normal, height)}};
    if (!pick.is_null())
        return addEntry(project, "parts", whole["name"].get<std::string>() + "_solid",
                        {{"material", whole["material"]}, {"shape", shape}});
    // The solid has other measures than the sheet had.
    detach(whole["shape"], shapeSchema(), project, whole["name"]);
    shape["shape"] = whole["shape"];
    project["parts"][part]["shape"] = shape;
    return {"parts", part};
}

Item wrapStrip(Json& json, const Project& project, const WrappedStrip& strip) {
    const Json radius = attachedRadius(project, strip.part, strip.cylinder.fromRadius);
    const Json foot = attachedPoint(project, strip.part, strip.cylinder.from);
    const Json axis = directionValue(normalized(strip.cylinder.to - strip.cylinder.from));
    const Json side{
        {"type", "revolution"},
        {"profile", Json::array({Json::array({radius, strip.heights[0]}), Json::array({radius, strip.heights[1]})})},
        {"solid", false},
        {"center", foot},
        {"axis", axis},
        {"angle", strip.degrees}};
    const Json shape{{"type", "rotate"},
                     {"shape", side},
                     {"angle", timesFactor(strip.firstDegrees, 1)},
                     {"axis", axis},
                     {"center", foot}};
    return addEntry(json, "parts", "strip", {{"material", "pec"}, {"shape", shape}});
}

} // namespace fw
