#pragma once

#include "base/arc.h"

#include <array>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <variant>
#include <vector>

// Lengths are metres, angles radians, and directions unit vectors.
namespace fw {

/// p → (rows · p) + offset.
struct Affine {
    std::array<Vec3, 3> rows{Vec3{1, 0, 0}, Vec3{0, 1, 0}, Vec3{0, 0, 1}};
    Vec3 offset;

    Vec3 linear(const Vec3& p) const { return {dot(rows[0], p), dot(rows[1], p), dot(rows[2], p)}; }
    Vec3 operator()(const Vec3& p) const { return linear(p) + offset; }

    friend bool operator==(const Affine&, const Affine&) = default;
};

struct Box {
    Vec3 low;
    Vec3 high;

    friend bool operator==(const Box&, const Box&) = default;
};

struct Sphere {
    Vec3 centre;
    double radius;

    friend bool operator==(const Sphere&, const Sphere&) = default;
};

/// A cylinder or a cone.
struct Frustum {
    Vec3 from;
    Vec3 to;
    double fromRadius;
    double toRadius;

    friend bool operator==(const Frustum&, const Frustum&) = default;
};

struct Ogive {
    double length;
    double radius;

    friend bool operator==(const Ogive&, const Ogive&) = default;
};

struct Almond {
    double length;

    friend bool operator==(const Almond&, const Almond&) = default;
};

/// A flat sheet, or only its outline as an open line.
struct Polygon {
    std::vector<Vec3> outline;
    std::vector<std::vector<Vec3>> holes;
    bool filled = true;

    friend bool operator==(const Polygon&, const Polygon&) = default;
};

struct Disc {
    Vec3 centre;
    Vec3 normal;
    double radius;

    friend bool operator==(const Disc&, const Disc&) = default;
};

/// A thin round conductor. Each piece starts where the last one ends.
struct Wire {
    std::vector<Arc> pieces;
    double radius;

    double span() const;
    /// The point at a share of its length.
    Vec3 at(double share) const;
    /// The share of its length at which it comes nearest to a point.
    double closestTo(const Vec3& point) const;

    friend bool operator==(const Wire&, const Wire&) = default;
};

struct Extrusion {
    Vec3 displacement;

    friend bool operator==(const Extrusion&, const Extrusion&) = default;
};

struct Revolution {
    Vec3 centre;
    Vec3 axis;
    double angle;

    friend bool operator==(const Revolution&, const Revolution&) = default;
};

enum class Boolean { Union, Difference, Intersection };

/// The solid, or the face, of the operand that is nearest to a point.
struct Pick {
    Vec3 at;
    bool face;
    /// Then `at` is in shares of the operand's bounding box, from 0 at its low corner to 1.
    bool isRelative = false;

    friend bool operator==(const Pick&, const Pick&) = default;
};

struct Facets;

struct Import {
    std::filesystem::path file;
    /// Metres in the file's unit, for files that state none.
    std::optional<double> unit;
    /// Of a DXF file; all if empty.
    std::string layer;
    /// Of a STEP assembly; all if empty.
    std::string component;
    /// Of a file of triangles that the geometry kernel must cut against other shapes. The mesher loads them.
    std::shared_ptr<const Facets> facets;

    /// The file's ending, with its dot and in lower case.
    std::string ending() const;
    /// It holds triangles, and bypasses the geometry kernel.
    bool isMesh() const;
    /// Those only describe a shape, and others are made to solve on.
    bool isRemeshed() const { return ending() == ".stl"; }

    friend bool operator==(const Import&, const Import&) = default;
};

struct Shape {
    std::variant<Box, Sphere, Frustum, Ogive, Almond, Polygon, Disc, Wire, Extrusion, Revolution, Boolean, Affine, Pick,
                 Import>
        form;
    /// What an extrusion, a revolution, a boolean, an affine map or a pick acts on.
    std::vector<Shape> operands;
    /// The path in the project file, for messages.
    std::string item;

    friend bool operator==(const Shape&, const Shape&) = default;
};

} // namespace fw
