#include "model/io/shape_reader.h"

#include "base/error.h"
#include "model/analysis/flat_box.h"
#include "model/io/wire_reader.h"
#include "model/units.h"

#include <nlohmann/json.hpp>

namespace fw {
namespace {

/// The affine map that acts as `linear` on offsets from the fixed point `centre`.
template <class Linear>
Affine mapAbout(const Vec3& centre, Linear linear) {
    Affine map;
    for (int column = 0; column < 3; ++column) {
        Vec3 unit;
        unit[column] = 1;
        const Vec3 image = linear(unit);
        // The cosine of a right angle is not quite zero, and would tilt what should stay along the axes.
        constexpr double rounding = 1e-15;
        for (int row = 0; row < 3; ++row)
            map.rows[row][column] = std::abs(image[row]) < rounding * length(image) ? 0 : image[row];
    }
    map.offset = centre - map.linear(centre);
    return map;
}

Affine stretchAbout(const Vec3& centre, const Vec3& factors) {
    return mapAbout(centre, [&](const Vec3& p) { return Vec3{factors.x * p.x, factors.y * p.y, factors.z * p.z}; });
}

Affine readMap(const std::string& type, const Json& shape, const std::string& item) {
    if (type == "move")
        return {.offset = readPoint(shape["by"])};
    const Vec3 centre = readPoint(shape["center"]);
    if (type == "scale")
        return stretchAbout(centre, shape["factor"].get<double>() * readPoint(shape["stretch"]));
    if (type == "mirror") {
        const Vec3 normal = readDirection(shape, "normal", item);
        return mapAbout(centre, [&](const Vec3& p) { return p - 2 * dot(p, normal) * normal; });
    }
    const Vec3 axis = readDirection(shape, "axis", item);
    const double angle = shape["angle"];
    // Rodrigues' rotation formula.
    return mapAbout(centre, [&](const Vec3& p) {
        return std::cos(angle) * p + std::sin(angle) * cross(axis, p) + (1 - std::cos(angle)) * dot(axis, p) * axis;
    });
}

/// The box between the corners "min" and "max", and the axes along which it has no extent.
std::pair<Bounds, std::vector<int>> readCorners(const Json& shape) {
    Bounds box;
    box.add(readPoint(shape["min"]));
    box.add(readPoint(shape["max"]));
    std::vector<int> flatAxes;
    // Two expressions for one coordinate may differ by rounding.
    constexpr double flatness = 1e-12;
    for (int axis = 0; axis < 3; ++axis)
        if (box.extent()[axis] <= flatness * box.diagonal())
            flatAxes.push_back(axis);
    return {box, flatAxes};
}

Box readBox(const Json& shape, const std::string& item) {
    const auto [box, flatAxes] = readCorners(shape);
    if (!flatAxes.empty())
        throw InputError(Message(FW_TR("The box has no thickness. Move a corner, or use a rectangle for a sheet.")),
                         item);
    return {box.low, box.high};
}

Polygon readRectangle(const Json& shape, const std::string& item) {
    const auto [box, flatAxes] = readCorners(shape);
    if (flatAxes.size() != 1)
        throw InputError(
            Message(FW_TR("A rectangle's corners must be equal in exactly one coordinate. Use a box for a solid.")),
            item);
    return flatBoxAsSheet({box.low, box.high}, flatAxes[0]);
}

Polygon readPolygon(const Json& shape) {
    const auto ring = [&](const Json& points) {
        std::vector<Vec3> corners;
        for (const Json& point : points)
            corners.push_back(readPoint(point) + Vec3{0, 0, shape["z"]});
        return corners;
    };
    Polygon polygon{ring(shape["points"])};
    for (const Json& hole : shape["holes"])
        polygon.holes.push_back(ring(hole));
    return polygon;
}

Polygon readFacet(const Json& shape, const std::string& item) {
    Polygon facet;
    Vec3 area;
    for (const Json& point : shape["points"])
        facet.outline.push_back(readPoint(point));
    const Vec3 first = facet.outline[0];
    for (std::size_t i = 2; i < facet.outline.size(); ++i)
        area += 0.5 * cross(facet.outline[i - 1] - first, facet.outline[i] - first);
    // Of its size: the rounding of typed coordinates, which the geometry kernel would not forgive.
    constexpr double mostWarp = 1e-5;
    for (Vec3& corner : facet.outline) {
        const double height = dot(corner - first, area) / length(area);
        if (!(std::abs(height) < mostWarp * std::sqrt(length(area))))
            throw InputError(Message(FW_TR("A facet's corners must lie in one plane, and not on one line. Move one, or "
                                           "use triangles.")),
                             item);
        corner = corner - height * normalized(area);
    }
    return facet;
}

/// Each bend is mitred, and the ends are square.
Polygon readStrip(const Json& shape, const std::string& item) {
    // Of the angle between a piece and the plane: the rounding of typed coordinates.
    constexpr double mostTilt = 1e-5;
    // Of the angle between two pieces. The mitre of a sharper bend is over ten widths long.
    constexpr double leastCosine = -0.995;
    const Vec3 normal = readDirection(shape, "normal", item);
    const double halfWidth = shape["width"].get<double>() / 2;
    std::vector<Vec3> path;
    std::vector<Vec3> sides;
    for (const Json& coordinates : shape["points"]) {
        const std::string place = itemPath(keyPath(item, "points"), path.size());
        const Vec3 point = readPoint(coordinates);
        const Vec3 step = path.empty() ? Vec3() : point - path.back();
        if (!path.empty() && !(std::abs(dot(step, normal)) < mostTilt * length(step)))
            throw InputError(Message(FW_TR("Each point of a strip must differ from the last, and lie in the plane that "
                                           "\"normal\" stands on. Move this one.")),
                             place);
        if (!path.empty())
            sides.push_back(normalized(cross(normal, step)));
        if (sides.size() > 1 && dot(sides.back(), sides.end()[-2]) < leastCosine)
            throw InputError(Message(FW_TR("The strip turns back on itself. Move this point.")), place);
        path.push_back(point - dot(step, normal) * normal);
    }
    Polygon strip{std::vector<Vec3>(2 * path.size())};
    for (std::size_t i = 0; i < path.size(); ++i) {
        const Vec3& before = sides[i > 0 ? i - 1 : 0];
        const Vec3& after = sides[std::min(i, sides.size() - 1)];
        const Vec3 offset = halfWidth / (1 + dot(before, after)) * (before + after);
        strip.outline[i] = path[i] - offset;
        strip.outline[strip.outline.size() - 1 - i] = path[i] + offset;
    }
    return strip;
}

/// A pick by shares goes under the maps that place its operand, so that it keeps its face when those change.
void readPick(const Json& json, Shape& shape) {
    const bool isRelative = json.contains("share");
    if (json.contains("at") == isRelative)
        throw InputError(Message(FW_TR("A pick needs either \"at\" or \"share\".")), shape.item);
    shape.form = Pick{readPoint(json[isRelative ? "share" : "at"]), json["what"] == "face", isRelative};
    for (Shape* pick = &shape; isRelative && std::holds_alternative<Affine>(pick->operands[0].form);
         pick = pick->operands.data())
        std::swap(pick->form, pick->operands[0].form);
}

void readRevolution(const Json& json, Shape& shape) {
    const Revolution turn{readPoint(json["center"]), readDirection(json, "axis", shape.item), json["angle"]};
    shape.form = turn;
    if (json.contains("profile") == json.contains("shape"))
        throw InputError(Message(FW_TR("A revolution needs either \"profile\" or \"shape\".")), shape.item);
    if (!json.contains("profile"))
        return;
    Polygon profile{.filled = json["solid"]};
    for (const Json& pair : json["profile"]) {
        const Vec3 point = readPoint(pair);
        if (point.x < 0)
            throw InputError(Message(FW_TR("A distance from the axis cannot be negative.")),
                             itemPath(keyPath(shape.item, "profile"), profile.outline.size()));
        profile.outline.push_back(turn.centre + point.x * perpendicularTo(turn.axis) + point.y * turn.axis);
    }
    shape.operands.push_back({profile, {}, keyPath(shape.item, "profile")});
}

Import readImport(const Json& shape, const std::filesystem::path& folder) {
    Import import{importPath(shape["file"], folder)};
    if (shape.contains("unit"))
        import.unit = Units{.length = shape["unit"]}.of(Quantity::Length).size;
    import.layer = shape.value("layer", "");
    import.component = shape.value("component", "");
    return import;
}

} // namespace

Vec3 readPoint(const Json& coordinates) {
    return {coordinates[0], coordinates[1], coordinates.size() > 2 ? coordinates[2].get<double>() : 0};
}

Vec3 readDirection(const Json& object, const std::string& key, const std::string& item) {
    const Vec3 direction = readPoint(object[key]);
    if (length(direction) == 0)
        throw InputError(Message(FW_TR("A direction cannot be zero.")), keyPath(item, key));
    return normalized(direction);
}

std::pair<Vec3, Vec3> readEnds(const Json& object, const std::string& item) {
    const std::pair ends(readPoint(object["from"]), readPoint(object["to"]));
    if (ends.first == ends.second)
        throw InputError(Message(FW_TR("\"from\" and \"to\" are the same point. Move one.")), item);
    return ends;
}

std::filesystem::path importPath(std::string name, const std::filesystem::path& folder) {
    std::ranges::replace(name, '\\', '/');
    return (folder / name).lexically_normal();
}

Shape readShape(const Json& json, const std::string& item, const std::filesystem::path& folder) {
    Shape shape{.item = item};
    if (json.contains("shape"))
        shape.operands.push_back(readShape(json["shape"], keyPath(item, "shape"), folder));
    for (std::size_t i = 0; json.contains("of") && i < json["of"].size(); ++i)
        shape.operands.push_back(readShape(json["of"][i], itemPath(keyPath(item, "of"), i), folder));

    const std::string type = json["type"];
    if (std::optional<Wire> wire = readWire(json, item)) {
        shape.form = std::move(*wire);
    } else if (type == "box") {
        shape.form = readBox(json, item);
    } else if (type == "sphere") {
        shape.form = Sphere{readPoint(json["center"]), json["radius"]};
    } else if (type == "cylinder" || type == "cone") {
        const auto [from, to] = readEnds(json, item);
        shape.form = Frustum{from, to, json["radius"], json[type == "cone" ? "top_radius" : "radius"]};
    } else if (type == "ellipsoid") {
        const Vec3 centre = readPoint(json["center"]);
        const Vec3 radii = readPoint(json["radii"]);
        shape.form = stretchAbout(centre, radii / radii.x);
        shape.operands.push_back({Sphere{centre, radii.x}, {}, item});
    } else if (type == "ogive") {
        const Ogive ogive{json["length"], json["radius"]};
        if (ogive.radius >= ogive.length / 2)
            throw InputError(Message(FW_TR("An ogive's radius must be less than half its length.")), item);
        shape.form = ogive;
    } else if (type == "almond") {
        shape.form = Almond{json["length"]};
    } else if (type == "rectangle") {
        shape.form = readRectangle(json, item);
    } else if (type == "disc") {
        shape.form = Disc{readPoint(json["center"]), readDirection(json, "normal", item), json["radius"]};
    } else if (type == "polygon") {
        shape.form = readPolygon(json);
    } else if (type == "facet") {
        shape.form = readFacet(json, item);
    } else if (type == "extrusion") {
        shape.form = Extrusion{readPoint(json["by"])};
    } else if (type == "revolution") {
        readRevolution(json, shape);
    } else if (json.contains("of")) {
        shape.form = type == "union"        ? Boolean::Union
                     : type == "difference" ? Boolean::Difference
                                            : Boolean::Intersection;
    } else if (type == "pick") {
        readPick(json, shape);
    } else if (type == "strip") {
        shape.form = readStrip(json, item);
    } else if (type == "part") {
        throw InputError(Message(FW_TR("There is no part \"%1\". Add it."), json["part"].get<std::string>()), item);
    } else if (type == "import") {
        shape.form = readImport(json, folder);
    } else {
        shape.form = readMap(type, json, item);
    }
    return shape;
}

} // namespace fw
