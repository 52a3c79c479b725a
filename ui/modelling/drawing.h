#pragma once

#include "ui/document/project_edits.h"

#include <nlohmann/json.hpp>

// Turns what is drawn with the mouse into parts that stay attached to what they were drawn on.
namespace fw {

enum class DrawKind { Rectangle, Circle, Polygon, Strip, Slot, Box, Cylinder, Wire };

struct WorkPlane {
    /// The normal points to the viewer. Where it lies along an axis, so do the two directions in the plane.
    WorkPlane(const Vec3& point, const Vec3& towards);

    Vec3 origin;
    Vec3 normal;
    std::array<Vec3, 2> directions;
    /// That of the normal, and then those of the directions; nothing if the plane is tilted.
    std::optional<std::array<int, 3>> axes;
    /// Whose face it is, or -1.
    int part = -1;

    Vec3 projected(const Vec3& point) const { return point - dot(point - origin, normal) * normal; }
};

/// Its coordinates may be expressions.
struct DrawnPoint {
    Vec3 at;
    Json coordinates;
};

struct Drawing {
    DrawKind kind;
    WorkPlane plane;
    std::vector<DrawnPoint> points;
    /// The radius of a circle, a cylinder or a wire, or the width of a strip or a slot.
    Json size;
    /// Of a solid, along the normal.
    Json height;
    /// Where the solid ends, if that is a measure of a part.
    Json top;
    std::string material;
};

/// A slot is cut from the sheet of its plane, or else from the infinite plane at its height. Returns what is new.
Item addDrawing(Json& project, const Drawing& drawing);
/// The heights of the infinite planes that take slots.
std::vector<double> slottedHeights(const Environment& environment);

/// A sheet itself becomes the solid. Any other face is given by `pick`, and becomes a new part.
Item pullFace(Json& project, int part, const Json& pick, const Vec3& normal, const Json& height);

/// A piece of a cylinder's side, between two heights along its axis and from one angle round it to a greater one.
struct WrappedStrip {
    int part;
    Frustum cylinder;
    std::array<Json, 2> heights;
    double firstDegrees;
    Json degrees;
};
Item wrapStrip(Json& json, const Project& project, const WrappedStrip& strip);

/// As a project writes it, without a unit.
Json directionValue(const Vec3& direction);

} // namespace fw
