#include "ui/tools/port_placement.h"

#include "base/containers.h"
#include "base/error.h"
#include "model/analysis/shape_extent.h"
#include "ui/document/attachments.h"
#include "ui/document/values.h"
#include "ui/modelling/drawing.h"

#include <nlohmann/json.hpp>

namespace fw {
namespace {

/// The radii of a 50 Ω line filled with PTFE.
constexpr double radiusRatio = 3.32;

Json newPort(const Project& project, const char* type) {
    return newValue(SchemaNode::root().member("ports").item(0), project.units, type);
}

/// The second end follows its part, and the first follows that as far as the two are in line.
Item addGap(Json& json, const Project& project, const Segment& ends, const std::array<int, 2>& parts, double width,
            const std::optional<Vec3>& across) {
    Json port = newPort(project, "lumped");
    port["from"] = attachedPoint(project, parts[0], ends[0]);
    port["to"] = attachedPoint(project, parts[1], ends[1]);
    for (int axis = 0; axis < 3; ++axis)
        if (std::abs(ends[0][axis] - ends[1][axis]) < 1e-12)
            port["from"][axis] = port["to"][axis];
    port["width"] = lengthValue(width, project.units);
    if (across)
        port["across"] = directionValue(*across);
    return addEntry(json, "ports", "port", port);
}

/// Dielectrics are drawn translucent, so the user means the metal behind them.
const Hit* firstOnMetal(const SurfaceMesh& mesh, const Picked& picked) {
    const auto hit = std::ranges::find_if(picked.hits, [&](const Hit& own) {
        return own.cell == none ? !own.isOnInterface : mesh.faceOf(own.cell).metal;
    });
    return hit != picked.hits.end() ? &*hit : nullptr;
}

bool isOnPlane(const Project& project, const Vec3& point) {
    // In metres: the rounding of a sum of thicknesses.
    constexpr double rounding = 1e-12;
    return std::ranges::any_of(project.environment().conductorHeights(),
                               [&](double z) { return std::abs(point.z - z) < rounding; });
}

/// From an infinite plane through the layer on it, or else a length that is easy to see.
double pinLength(const Project& project, const Hit& hit, double radius) {
    std::optional<double> nearest;
    for (const double z : project.environment().interfaceHeights())
        if (const double distance = (z - hit.point.z) * hit.normal.z; hit.cell == none && distance > 0)
            nearest = std::min(distance, nearest.value_or(distance));
    return nearest.value_or(10 * radius);
}

/// The nearest point of another conductor for which `counts` the step to it, with its part.
template <class Test>
std::optional<std::pair<Vec3, int>> facingConductor(const SurfaceMesh& mesh, const Vec3& from, int part,
                                                    const Test& counts) {
    std::optional<std::pair<Vec3, int>> nearest;
    const auto consider = [&](const Vec3& point, int own) {
        if (counts(point - from) && (!nearest || length(point - from) < length(nearest->first - from)))
            nearest = {point, own};
    };
    for (const double z : mesh.environment().conductorHeights())
        consider({from.x, from.y, z}, none);
    for (int t = 0; t < countOf(mesh.triangles); ++t)
        if (const Face& face = mesh.faceOf(t);
            face.metal && !face.isSlot() && face.terminal == none && face.part != part)
            consider(mesh.shapeOf(t).closestTo(from).position, face.part);
    return nearest;
}

/// Adds a pin: from the conductor behind a sheet up to that sheet, or else standing on what was hit.
int addPin(Json& json, const Project& project, const SurfaceMesh& mesh, const Hit& hit, const Json& radius) {
    const int part = hit.cell != none ? mesh.faceOf(hit.cell).part : none;
    const bool isSheet = hit.cell != none && mesh.faceOf(hit.cell).type() != FaceType::SolidConductor;
    const auto behind = !isSheet ? std::nullopt : facingConductor(mesh, hit.point, part, [&](const Vec3& step) {
        return -dot(step, hit.normal) > std::max((1 - 1e-9) * length(step), 1e-12);
    });
    const double height = pinLength(project, hit, radius.get<double>() * project.units.of(Quantity::Length).size);
    const Segment ends =
        behind ? Segment{behind->first, hit.point} : Segment{hit.point, hit.point + height * hit.normal};
    Json shape{{"type", "cylinder"},
               {"from", pointValue(ends[0], project.units)},
               {"to", pointValue(ends[1], project.units)},
               {"radius", radius}};
    // A face that covers another has no measures, but the part under it has.
    const auto attach = [&](const char* key, int own, int axis, const Vec3& end) {
        std::vector<int> parts = firstIndices(std::max(own, 0));
        parts.insert(parts.begin(), own);
        shape[key][axis] = attachedCoordinate(project, parts, axis, end[axis]);
    };
    if (const std::optional<std::array<int, 3>> axes = WorkPlane(hit.point, hit.normal).axes) {
        attach("from", behind ? behind->second : part, (*axes)[0], ends[0]);
        attach("to", behind ? part : none, (*axes)[0], ends[1]);
    }
    return addEntry(json, "parts", "pin", {{"material", "pec"}, {"shape", shape}}).index();
}

bool isPin(const Part& part) {
    const auto* pin = std::get_if<Frustum>(&unplaced(part.shape).form);
    return !part.isWall && pin != nullptr && pin->fromRadius < length(pin->to - pin->from) && radiusOf(part.shape);
}

} // namespace

Item placeCoax(Json& json, const Project& project, const SurfaceMesh& mesh, const Picked& picked) {
    const Hit* hit = firstOnMetal(mesh, picked);
    int part = hit != nullptr && hit->cell != none ? mesh.faceOf(hit->cell).part : none;
    Json port = newPort(project, "coax");
    if (part == none || !isPin(project.parts.at(part))) {
        if (hit == nullptr || (hit->cell != none && (mesh.isWire(hit->cell) || !mesh.shapeOf(hit->cell).isFlat())))
            throw InputError(Message(FW_TR("Click a conducting pin, a flat conductor or the ground plane.")));
        part = addPin(json, project, mesh, *hit, port["inner_radius"]);
    }
    // With the pin, if that is new.
    Project own = project;
    own.parts = {{.name = json["parts"][part]["name"], .shape = readShapeIn(json, json["parts"][part]["shape"])}};
    const Shape& shape = own.parts[0].shape;
    const Frustum& pin = std::get<Frustum>(unplaced(shape).form);
    Segment ends{placementOf(shape)(pin.from), placementOf(shape)(pin.to)};
    if (isOnPlane(project, ends[1]) && !isOnPlane(project, ends[0]) && pin.fromRadius == pin.toRadius)
        std::swap(ends[0], ends[1]);
    const double radius = radiusOf(shape).value();
    port["position"] = attachedPoint(own, 0, ends[0]);
    port["inner_radius"] = attachedRadius(own, 0, radius);
    port["outer_radius"] = timesFactor(port["inner_radius"], radiusRatio);
    if (const Vec3 direction = normalized(ends[1] - ends[0]); direction.z < 1 - 1e-12)
        port["direction"] = directionValue(direction);
    return addEntry(json, "ports", "port", port);
}

Item placeGapAcross(Json& json, const Project& project, const SurfaceMesh& mesh, const Picked& picked) {
    const Hit* hit = firstOnMetal(mesh, picked);
    const auto refuse = [] {
        return InputError(Message(FW_TR("Click a flat conducting strip, where its sides are parallel.")));
    };
    if (hit == nullptr || hit->cell == none || mesh.isWire(hit->cell) ||
        mesh.faceOf(hit->cell).type() == FaceType::SolidConductor)
        throw refuse();
    const Face& face = mesh.faceOf(hit->cell);
    std::vector<Segment> sides;
    for (const TriangleEdge& border : edgesOfFaces(
             mesh, [&](const Face& other) { return &other == &face; }, true))
        sides.push_back(endsOf(mesh, border));
    // The shortest chord through the point that meets a side squarely at both ends.
    std::optional<Segment> cut;
    for (const Segment& side : sides) {
        const Vec3 along = normalized(side[1] - side[0]);
        const auto footOn = [&](const Segment& other) -> std::optional<Vec3> {
            const Vec3 foot = closestOnSegment(hit->point, other[0], other[1]);
            const bool square = std::abs(dot(foot - hit->point, along)) < 1e-9 * length(side[1] - side[0]) &&
                                length(cross(normalized(other[1] - other[0]), along)) < 1e-9;
            return square ? std::optional(foot) : std::nullopt;
        };
        const std::optional<Vec3> first = footOn(side);
        for (const Segment& other : sides)
            if (const std::optional<Vec3> second = first ? footOn(other) : std::nullopt;
                second && *second != *first && dot(*first - hit->point, *second - hit->point) <= 0 &&
                (!cut || length(*second - *first) < length((*cut)[1] - (*cut)[0])))
                cut = {*first, *second};
    }
    if (!cut)
        throw refuse();
    const Vec3 across = (*cut)[1] - (*cut)[0];
    const Vec3 middle = (*cut)[0] + 0.5 * across;
    const Vec3 half = roundTo(length(across) / 4, length(across) / 8) * normalized(cross(across, hit->normal));
    return addGap(json, project, {middle - half, middle + half}, {face.part, face.part}, length(across),
                  normalized(across));
}

Item placeGapFromEdge(Json& json, const Project& project, const SurfaceMesh& mesh, const Picked& picked) {
    if (!picked.edge || !picked.point || picked.edgePart == none ||
        !project.parts.at(picked.edgePart).material.isMetal())
        throw InputError(Message(FW_TR("Click a straight edge of a conductor.")));
    const auto& [start, end] = *picked.edge;
    const double span = length(end - start);
    const Vec3 along = (end - start) / span;
    const auto facing = [&](const Vec3& from) {
        const auto nearest = facingConductor(mesh, from, picked.edgePart, [&](const Vec3& step) {
            return length(step) > 1e-6 * span && std::abs(dot(step, along)) < 1e-6 * length(step);
        });
        if (!nearest)
            throw InputError(
                Message(FW_TR("No other conductor faces this edge. Place the port between two points instead.")));
        return *nearest;
    };
    // The whole of a short edge, and on a long one about a square where the user clicked.
    const double distance = length(facing(*picked.point).first - *picked.point);
    const double width = span < 5 * distance ? span : roundTo(distance, distance / 2);
    const Vec3 to =
        start + std::clamp(roundTo(dot(*picked.point - start, along), width / 2), width / 2, span - width / 2) * along;
    return addGap(json, project, {facing(to).first, to}, {facing(to).second, picked.edgePart}, width, along);
}

Item placeWirePort(Json& json, const Project& project, const SurfaceMesh& mesh, const Picked& picked) {
    for (const Hit& hit : picked.hits) {
        if (hit.cell == none || !mesh.isWire(hit.cell))
            continue;
        const Part& part = project.parts.at(mesh.faceOf(hit.cell).part);
        const double share = part.wire ? part.wire->closestTo(hit.point) : 0.5;
        // The ends and the middle attract the mouse.
        const double notable = std::round(2 * share) / 2;
        Json port = newPort(project, "wire");
        port["wire"] = part.name;
        port["at"] = std::abs(share - notable) < 0.03 ? notable : std::round(100 * share) / 100;
        return addEntry(json, "ports", "port", port);
    }
    throw InputError(Message(FW_TR("Click a thin wire.")));
}

Item placeGapBetween(Json& json, const Project& project, const Segment& ends, const std::array<int, 2>& parts) {
    const auto& [from, to] = ends;
    if (from == to)
        throw InputError(Message(FW_TR("\"from\" and \"to\" are the same point. Move one.")));
    return addGap(json, project, ends, parts, roundTo(length(to - from) / 2, length(to - from) / 4), std::nullopt);
}

} // namespace fw
