#pragma once

#include "base/vec3.h"

#include <QColor>

#include <array>
#include <vector>

namespace fw {

/// Something to draw, free of VTK's types.
struct GeometryBuffer {
    std::vector<Vec3> points;
    /// One for each point, or none for flat light.
    std::vector<Vec3> normals;
    /// One for each point, as a share of the colour map; or none for `colour`.
    std::vector<double> shares;
    std::vector<std::array<int, 3>> triangles;
    std::vector<std::array<int, 2>> lines;
    QColor colour;

    bool shiny = false;
    bool frontOnly = false;
    /// Whether fitting the view takes it in.
    bool framed = true;
    /// Whether the clip plane cuts it.
    bool clipped = true;

    int addPoint(const Vec3& point);
    void addLine(const Vec3& from, const Vec3& to);
    void addArrow(const Vec3& tail, const Vec3& tip, double headRadius);
    void addRod(const Vec3& from, const Vec3& to, double radius) { addTube(to - from, {{from, radius}, {to, radius}}); }
    /// Through circles, each a centre and a radius.
    void addTube(const Vec3& axis, const std::vector<std::pair<Vec3, double>>& circles);
    /// Joins a grid of points that have been added row by row, starting at `first`.
    void joinGrid(int first, int rows, int columns);
    /// From the triangles round each point.
    void smoothNormals();
    /// A likeness in which all points within one cube of a lattice are the first of them.
    GeometryBuffer thinned(double spacing) const;
};

} // namespace fw
