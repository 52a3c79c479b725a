#include "model/analysis/shape_extent.h"

#include "base/containers.h"

namespace fw {
namespace {

using Reach = std::optional<double>;

Vec3 transposedTimes(const Affine& map, const Vec3& v) {
    return v.x * map.rows[0] + v.y * map.rows[1] + v.z * map.rows[2];
}

double reachOfCircle(const Vec3& centre, const Vec3& normal, double radius, const Vec3& direction) {
    return dot(centre, direction) + radius * length(cross(normalized(normal), direction));
}

double reachOfArc(const Arc& arc, const Vec3& direction) {
    const double bulge = dot(arc.bulge, direction);
    const double rise = dot(arc.to - arc.from, direction);
    const double top = bulge > 0 ? std::clamp(0.5 + rise / (8 * bulge), 0.0, 1.0) : rise > 0 ? 1 : 0;
    return dot(arc.at(top), direction);
}

/// The support function: the greatest d·p of its points p.
Reach reachOf(const Shape& shape, const Vec3& d) {
    const auto ofOperand = [&](const Vec3& direction, double more) -> Reach {
        const Reach inner = reachOf(shape.operands[0], direction);
        return inner ? Reach(*inner + more) : std::nullopt;
    };
    const Overloaded reach{
        [&](const Box& box) -> Reach {
            return dot(d, Vec3{(d.x > 0 ? box.high : box.low).x, (d.y > 0 ? box.high : box.low).y,
                               (d.z > 0 ? box.high : box.low).z});
        },
        [&](const Sphere& sphere) -> Reach { return dot(sphere.centre, d) + sphere.radius * length(d); },
        [&](const Frustum& own) -> Reach {
            return std::max(reachOfCircle(own.from, own.to - own.from, own.fromRadius, d),
                            reachOfCircle(own.to, own.to - own.from, own.toRadius, d));
        },
        [&](const Disc& disc) -> Reach { return reachOfCircle(disc.centre, disc.normal, disc.radius, d); },
        [&](const Polygon& polygon) -> Reach {
            return dot(d, std::ranges::max(polygon.outline, {}, [&](const Vec3& point) { return dot(point, d); }));
        },
        [&](const Wire& wire) -> Reach {
            double most = -Bounds::far;
            for (const Arc& piece : wire.pieces)
                most = std::max(most, reachOfArc(piece, d));
            return most;
        },
        [&](const Extrusion& extrusion) { return ofOperand(d, std::max(dot(extrusion.displacement, d), 0.0)); },
        [&](const Affine& map) { return ofOperand(transposedTimes(map, d), dot(map.offset, d)); },
        [&](Boolean kind) {
            Reach all = ofOperand(d, 0);
            for (std::size_t i = 1; kind != Boolean::Difference && i < shape.operands.size(); ++i) {
                const Reach own = reachOf(shape.operands[i], d);
                if (!all || !own)
                    return Reach();
                all = kind == Boolean::Union ? std::max(*all, *own) : std::min(*all, *own);
            }
            return all;
        },
        [](const auto&) { return Reach(); }};
    return std::visit(reach, shape.form);
}

} // namespace

std::optional<Bounds> extentOf(const Shape& shape) {
    Bounds box;
    for (int axis = 0; axis < 3; ++axis) {
        Vec3 direction;
        direction[axis] = 1;
        const Reach high = reachOf(shape, direction);
        const Reach low = reachOf(shape, -direction);
        if (!high || !low)
            return std::nullopt;
        box.low[axis] = -*low;
        box.high[axis] = *high;
    }
    return box;
}

std::optional<double> radiusOf(const Shape& shape) {
    // The rounding of sines and cosines.
    constexpr double rounding = 1e-12;
    const auto& [x, y, z] = placementOf(shape).rows;
    const double scale = length(x);
    if (std::abs(length(y) - scale) + std::abs(length(z) - scale) > rounding * scale)
        return std::nullopt;
    const Shape& own = unplaced(shape);
    const Overloaded radius{[](const Frustum& frustum) -> Reach { return frustum.fromRadius; },
                            [](const Sphere& sphere) -> Reach { return sphere.radius; },
                            [](const Disc& disc) -> Reach { return disc.radius; },
                            [](const Wire& wire) -> Reach { return wire.radius; },
                            [&](Boolean kind) { return kind == Boolean::Union ? Reach() : radiusOf(own.operands[0]); },
                            [](const auto&) { return Reach(); }};
    const Reach found = std::visit(radius, own.form);
    return found ? Reach(scale * *found) : std::nullopt;
}

const Shape& unplaced(const Shape& shape) {
    return std::holds_alternative<Affine>(shape.form) ? unplaced(shape.operands[0]) : shape;
}

Affine placementOf(const Shape& shape) {
    const auto* map = std::get_if<Affine>(&shape.form);
    return map != nullptr ? composed(*map, placementOf(shape.operands[0])) : Affine();
}

Affine composed(const Affine& outer, const Affine& inner) {
    Affine map{.offset = outer(inner.offset)};
    for (int row = 0; row < 3; ++row)
        map.rows[row] = transposedTimes(inner, outer.rows[row]);
    return map;
}

Affine inverted(const Affine& map) {
    const auto& [a, b, c] = map.rows;
    const std::array columns{cross(b, c), cross(c, a), cross(a, b)};
    Affine inverse;
    for (int row = 0; row < 3; ++row)
        for (int column = 0; column < 3; ++column)
            inverse.rows[row][column] = columns[column][row] / dot(a, columns[0]);
    inverse.offset = -inverse.linear(map.offset);
    return inverse;
}

} // namespace fw
