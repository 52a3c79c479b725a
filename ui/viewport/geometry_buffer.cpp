#include "ui/viewport/geometry_buffer.h"

#include "base/containers.h"

namespace fw {

int GeometryBuffer::addPoint(const Vec3& point) {
    points.push_back(point);
    return countOf(points) - 1;
}

void GeometryBuffer::addLine(const Vec3& from, const Vec3& to) {
    lines.push_back({addPoint(from), addPoint(to)});
}

void GeometryBuffer::addArrow(const Vec3& tail, const Vec3& tip, double headRadius) {
    const Vec3 neck = tip - std::min(3 * headRadius, length(tip - tail)) * normalized(tip - tail);
    addTube(tip - tail, {{tail, 0.3 * headRadius}, {neck, 0.3 * headRadius}, {neck, headRadius}, {tip, 0}});
}

void GeometryBuffer::addTube(const Vec3& axis, const std::vector<std::pair<Vec3, double>>& circles) {
    constexpr int sides = 8;
    const Vec3 across = perpendicularTo(axis);
    const Vec3 third = cross(normalized(axis), across);
    const int first = countOf(points);
    for (const auto& [centre, radius] : circles)
        for (int side = 0; side <= sides; ++side)
            addPoint(centre +
                     radius * (std::cos(2 * pi * side / sides) * across + std::sin(2 * pi * side / sides) * third));
    joinGrid(first, countOf(circles), sides + 1);
}

void GeometryBuffer::joinGrid(int first, int rows, int columns) {
    for (int row = 0; row + 1 < rows; ++row) {
        for (int column = 0; column + 1 < columns; ++column) {
            const int corner = first + row * columns + column;
            triangles.push_back({corner, corner + 1, corner + columns + 1});
            triangles.push_back({corner, corner + columns + 1, corner + columns});
        }
    }
}

void GeometryBuffer::smoothNormals() {
    normals.assign(points.size(), {0, 0, 1e-30});
    for (const auto& [a, b, c] : triangles)
        for (const int corner : {a, b, c})
            normals[corner] += cross(points[b] - points[a], points[c] - points[a]);
    std::ranges::transform(normals, normals.begin(), normalized);
}

} // namespace fw
