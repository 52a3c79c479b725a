#include "ui/viewport/geometry_buffer.h"

#include "base/containers.h"

#include <algorithm>
#include <unordered_map>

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

GeometryBuffer GeometryBuffer::thinned(double spacing) const {
    GeometryBuffer rough;
    std::unordered_map<std::int64_t, int> cubes;
    std::vector<int> places;
    places.reserve(points.size());
    for (std::size_t index = 0; index < points.size(); ++index) {
        std::int64_t cube = 0;
        for (int axis = 0; axis < 3; ++axis)
            cube = cube * 1000003 + std::llround((points[index][axis] - points[0][axis]) / spacing);
        const auto [entry, isNew] = cubes.try_emplace(cube, static_cast<int>(rough.points.size()));
        places.push_back(entry->second);
        if (!isNew)
            continue;
        rough.points.push_back(points[index]);
        if (!normals.empty())
            rough.normals.push_back(normals[index]);
        if (!shares.empty())
            rough.shares.push_back(shares[index]);
    }
    for (const auto& [a, b, c] : triangles)
        if (places[a] != places[b] && places[b] != places[c] && places[c] != places[a])
            rough.triangles.push_back({places[a], places[b], places[c]});
    for (const auto& [a, b] : lines)
        if (places[a] != places[b])
            rough.lines.push_back({std::min(places[a], places[b]), std::max(places[a], places[b])});
    std::ranges::sort(rough.lines);
    rough.lines.erase(std::unique(rough.lines.begin(), rough.lines.end()), rough.lines.end());
    return rough;
}

} // namespace fw
