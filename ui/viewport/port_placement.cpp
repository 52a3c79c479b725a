#include "ui/viewport/port_placement.h"

#include "base/containers.h"
#include "base/error.h"

#include <nlohmann/json.hpp>

namespace fw {
namespace {

/// The radii of a 50 Ω line filled with PTFE.
constexpr double radiusRatio = 3.32;

Json newPort(const Project& project, const char* type) {
    return newValue(SchemaNode::root().member("ports").item(0), project.units, type);
}

Json directionValue(const Vec3& direction) {
    return pointValue(direction, Units());
}

Item addGap(Json& json, const Project& project, const Segment& ends, double width, const std::optional<Vec3>& across) {
    Json port = newPort(project, "lumped");
    port["from"] = pointValue(ends[0], project.units);
    port["to"] = pointValue(ends[1], project.units);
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

} // namespace

Item placeCoax(Json& json, const Project& project, const SurfaceMesh& mesh, const Picked& picked) {
    const Hit* hit = firstOnMetal(mesh, picked);
    const int part = hit != nullptr && hit->cell != none ? mesh.faceOf(hit->cell).part : none;
    const Frustum* pin = part != none && !project.parts.at(part).isWall
                             ? std::get_if<Frustum>(&project.parts.at(part).shape.form)
                             : nullptr;
    Json port = newPort(project, "coax");
    Vec3 direction;
    if (pin != nullptr && pin->fromRadius < length(pin->to - pin->from)) {
        // The pin's own expressions, so that the port moves with it.
        const Json& shape = json["parts"][part]["shape"];
        const bool reversed =
            isOnPlane(project, pin->to) && !isOnPlane(project, pin->from) && pin->fromRadius == pin->toRadius;
        direction = normalized(reversed ? pin->from - pin->to : pin->to - pin->from);
        port["position"] = shape[reversed ? "to" : "from"];
        port["inner_radius"] = shape["radius"];
        port["outer_radius"] =
            shape["radius"].is_string()
                ? Json(Json(radiusRatio).dump() + " * (" + shape["radius"].get<std::string>() + ")")
                : lengthValue(roundTo(radiusRatio * pin->fromRadius, pin->fromRadius / 20), project.units);
    } else if (hit != nullptr && (hit->cell == none || (!mesh.isWire(hit->cell) && mesh.shapeOf(hit->cell).isFlat()))) {
        direction = hit->normal;
        port["position"] = pointValue(hit->point, project.units);
        const double height =
            pinLength(project, *hit, port["inner_radius"].get<double>() * project.units.of(Quantity::Length).size);
        const Json shape{{"type", "cylinder"},
                         {"from", port["position"]},
                         {"to", pointValue(hit->point + height * direction, project.units)},
                         {"radius", port["inner_radius"]}};
        addEntry(json, "parts", "pin", {{"material", "pec"}, {"shape", shape}});
    } else {
        throw InputError(Message(FW_TR("Click a conducting pin, a flat conductor or the ground plane.")));
    }
    if (direction.z < 1 - 1e-12)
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
    return addGap(json, project, {middle - half, middle + half}, length(across), normalized(across));
}

Item placeGapFromEdge(Json& json, const Project& project, const SurfaceMesh& mesh, const Picked& picked) {
    if (!picked.edge || !picked.point || picked.edgePart == none ||
        !project.parts.at(picked.edgePart).material.isMetal())
        throw InputError(Message(FW_TR("Click a straight edge of a conductor.")));
    const auto& [start, end] = *picked.edge;
    const double span = length(end - start);
    const Vec3 along = (end - start) / span;
    const auto facing = [&](const Vec3& from) {
        std::optional<Vec3> nearest;
        const auto consider = [&](const Vec3& point) {
            const Vec3 step = point - from;
            if (length(step) > 1e-6 * span && std::abs(dot(step, along)) < 1e-6 * length(step) &&
                (!nearest || length(step) < length(*nearest - from)))
                nearest = point;
        };
        for (const double z : mesh.environment().conductorHeights())
            consider({from.x, from.y, z});
        for (int t = 0; t < countOf(mesh.triangles); ++t)
            if (const Face& face = mesh.faceOf(t);
                face.metal && !face.isSlot() && face.terminal == none && face.part != picked.edgePart)
                consider(mesh.shapeOf(t).closestTo(from).position);
        if (!nearest)
            throw InputError(
                Message(FW_TR("No other conductor faces this edge. Place the port between two points instead.")));
        return *nearest;
    };
    // The whole of a short edge, and on a long one about a square where the user clicked.
    const double distance = length(facing(*picked.point) - *picked.point);
    const double width = span < 5 * distance ? span : roundTo(distance, distance / 2);
    const Vec3 to =
        start + std::clamp(roundTo(dot(*picked.point - start, along), width / 2), width / 2, span - width / 2) * along;
    return addGap(json, project, {facing(to), to}, width, along);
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

Item placeGapBetween(Json& json, const Project& project, const Vec3& from, const Vec3& to) {
    if (from == to)
        throw InputError(Message(FW_TR("\"from\" and \"to\" are the same point. Move one.")));
    return addGap(json, project, {from, to}, roundTo(length(to - from) / 2, length(to - from) / 4), std::nullopt);
}

} // namespace fw
