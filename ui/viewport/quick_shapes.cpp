#include "ui/viewport/quick_shapes.h"

#include "base/containers.h"
#include "model/analysis/flat_box.h"
#include "model/analysis/shape_extent.h"
#include "ui/viewport/vtk_data.h"

namespace fw {
namespace {

using Snap = SnapPoint::Kind;

constexpr int circleSides = 48;

void append(QuickShape& whole, const QuickShape& more) {
    whole.faces.insert(whole.faces.end(), more.faces.begin(), more.faces.end());
    whole.snaps.insert(whole.snaps.end(), more.snaps.begin(), more.snaps.end());
}

std::vector<Vec3> circleOf(const Vec3& centre, const Vec3& normal, double radius) {
    const Vec3 u = perpendicularTo(normal);
    const Vec3 v = cross(normalized(normal), u);
    std::vector<Vec3> points(circleSides);
    for (int side = 0; side < circleSides; ++side)
        points[side] =
            centre + radius * (std::cos(2 * pi * side / circleSides) * u + std::sin(2 * pi * side / circleSides) * v);
    return points;
}

void addRing(const std::vector<Vec3>& ring, std::vector<Segment>& border) {
    for (std::size_t i = 0; i < ring.size(); ++i)
        border.push_back({ring[i], ring[(i + 1) % ring.size()]});
}

void addFlat(QuickShape& shape, const std::vector<Vec3>& outline, bool hasCorners) {
    QuickFace& face = shape.faces.emplace_back();
    Vec3 area;
    Bounds box;
    addRing(outline, face.border);
    for (const auto& [from, to] : face.border) {
        area += cross(from - outline[0], to - outline[0]);
        box.add(from);
        if (hasCorners)
            shape.snaps.insert(shape.snaps.end(), {{from, Snap::Vertex}, {0.5 * (from + to), Snap::Midpoint}});
    }
    if (!(length(area) > 0))
        return;
    face.normal = normalized(area);
    face.surface.points = outline;
    face.surface.normals.assign(outline.size(), *face.normal);
    face.surface.triangles = trianglesFilling(outline);
    shape.snaps.push_back({box.centre() - dot(box.centre() - outline[0], *face.normal) * *face.normal, Snap::Centre});
}

/// A curved face through rows of points.
void addRows(QuickShape& shape, const std::vector<std::vector<Vec3>>& rows, bool isClosed) {
    GeometryBuffer& surface = shape.faces.emplace_back().surface;
    for (const std::vector<Vec3>& row : rows) {
        surface.points.insert(surface.points.end(), row.begin(), row.end());
        if (isClosed)
            surface.points.push_back(row[0]);
    }
    surface.joinGrid(0, countOf(rows), countOf(rows[0]) + (isClosed ? 1 : 0));
    surface.smoothNormals();
}

QuickShape ofForm(const Box& box) {
    QuickShape shape;
    for (int axis = 0; axis < 3; ++axis) {
        for (const double level : {box.low[axis], box.high[axis]}) {
            Box side = box;
            side.low[axis] = level;
            addFlat(shape, flatBoxAsSheet(side, axis).outline, true);
        }
    }
    return shape;
}

QuickShape ofForm(const Sphere& sphere) {
    std::vector<std::vector<Vec3>> rows;
    for (int row = 0; row <= circleSides / 2; ++row)
        rows.push_back(circleOf(sphere.centre - Vec3{0, 0, sphere.radius * std::cos(2 * pi * row / circleSides)},
                                {0, 0, 1}, sphere.radius * std::sin(2 * pi * row / circleSides)));
    QuickShape shape{.snaps = {{sphere.centre, Snap::Centre}}};
    addRows(shape, rows, true);
    return shape;
}

QuickShape ofForm(const Frustum& frustum) {
    QuickShape shape;
    const std::vector rims{circleOf(frustum.from, frustum.to - frustum.from, frustum.fromRadius),
                           circleOf(frustum.to, frustum.to - frustum.from, frustum.toRadius)};
    addRows(shape, rims, true);
    for (const std::vector<Vec3>& rim : rims)
        addFlat(shape, rim, false);
    return shape;
}

QuickShape ofForm(const Disc& disc) {
    QuickShape shape;
    addFlat(shape, circleOf(disc.centre, disc.normal, disc.radius), false);
    return shape;
}

QuickShape ofForm(const Polygon& polygon) {
    QuickShape shape;
    addFlat(shape, polygon.outline, true);
    if (!polygon.filled)
        shape.faces[0].border.pop_back();
    for (const std::vector<Vec3>& hole : polygon.holes) {
        addFlat(shape, hole, true);
        shape.faces.back().isCut = true;
    }
    return shape;
}

QuickShape ofForm(const Wire& wire) {
    QuickShape shape{{{}}, {{wire.pieces.back().to, Snap::Vertex}}};
    for (const Arc& piece : wire.pieces) {
        shape.faces[0].border.insert(shape.faces[0].border.end(),
                                     {{piece.from, piece.at(0.5)}, {piece.at(0.5), piece.to}});
        if (piece.bulge == Vec3())
            shape.snaps.insert(shape.snaps.end(), {{piece.from, Snap::Vertex}, {piece.at(0.5), Snap::Midpoint}});
    }
    return shape;
}

QuickShape ellipsoidOf(const Vec3& centre, const Vec3& radii) {
    QuickShape shape = ofForm(Sphere{{}, 1});
    shape.place({{Vec3{radii.x, 0, 0}, Vec3{0, radii.y, 0}, Vec3{0, 0, radii.z}}, centre});
    return shape;
}

QuickShape ofForm(const Ogive& ogive) {
    return ellipsoidOf({}, {ogive.length / 2, ogive.radius, ogive.radius});
}

QuickShape ofForm(const Almond& almond) {
    return ellipsoidOf({almond.length / 12, 0, 0}, almond.length * Vec3{0.5, 0.193, 0.064});
}

QuickShape extruded(const QuickShape& sheet, const Vec3& displacement) {
    QuickShape shape = sheet;
    shape.place({.offset = displacement});
    append(shape, sheet);
    for (const QuickFace& face : sheet.faces) {
        QuickShape sides;
        for (const auto& [from, to] : face.border)
            addFlat(sides, {from, to, to + displacement, from + displacement}, false);
        for (QuickFace& side : sides.faces) {
            side.isCut = face.isCut;
            if (face.border.size() >= circleSides)
                side.border.clear();
            shape.faces.push_back(side);
        }
    }
    return shape;
}

QuickShape revolved(const QuickShape& sheet, const Revolution& turn) {
    QuickShape shape;
    for (const QuickFace& face : sheet.faces) {
        for (const Segment& segment : face.border) {
            std::vector<std::vector<Vec3>> rows;
            for (const Vec3& end : segment) {
                const Vec3 foot = turn.centre + dot(end - turn.centre, turn.axis) * turn.axis;
                std::vector<Vec3>& row = rows.emplace_back();
                for (int side = 0; side <= circleSides; ++side)
                    row.push_back(foot + std::cos(turn.angle * side / circleSides) * (end - foot) +
                                  std::sin(turn.angle * side / circleSides) * cross(turn.axis, end - foot));
            }
            addRows(shape, rows, false);
        }
    }
    return shape;
}

double distanceTo(const QuickFace& face, const Vec3& point) {
    double least = Bounds::far;
    const std::vector<Vec3>& points = face.surface.points;
    for (const auto& [a, b, c] : face.surface.triangles)
        if (length(cross(points[b] - points[a], points[c] - points[a])) > 0)
            least = std::min(least,
                             length(Triangle({points[a], points[b], points[c]}, {}).closestTo(point).position - point));
    return least;
}

/// A picked solid is left out, since the part that it is picked from shows it.
QuickShape picked(const QuickShape& whole, const Pick& pick) {
    if (!pick.face || whole.faces.empty())
        return {};
    const Bounds box = whole.bounds();
    Vec3 at = pick.at;
    for (int axis = 0; axis < 3 && pick.isRelative; ++axis)
        at[axis] = std::lerp(box.low[axis], box.high[axis], pick.at[axis]);
    std::vector<double> distances;
    for (const QuickFace& face : whole.faces)
        distances.push_back(distanceTo(face, at));
    return {{whole.faces[std::ranges::min_element(distances) - distances.begin()]}};
}

QuickShape ofMesh(const SurfaceMesh& mesh) {
    // Of the cosine between two normals of one flat face.
    constexpr double flatness = 1e-9;
    QuickShape shape{std::vector<QuickFace>(mesh.faces.size())};
    std::vector<Bounds> boxes(mesh.faces.size());
    for (int t = 0; t < countOf(mesh.triangles); ++t) {
        QuickFace& face = shape.faces[mesh.triangles[t].face];
        const Triangle triangle = mesh.shapeOf(t);
        const int first = countOf(face.surface.points);
        for (int corner = 0; corner < 3; ++corner) {
            const Vec3 normal = triangle.at(referenceCorners[corner]).normal();
            if (face.surface.points.empty())
                face.normal = normal;
            else if (face.normal && dot(*face.normal, normal) < 1 - flatness)
                face.normal.reset();
            boxes[mesh.triangles[t].face].add(face.surface.points.emplace_back(triangle.corners()[corner]));
            face.surface.normals.push_back(normal);
        }
        face.surface.triangles.push_back({first, first + 1, first + 2});
    }
    // For each node on a straight border, the sum of the directions in which borders leave it.
    std::map<int, Vec3> pulls;
    for (const TriangleEdge& edge : edgesOfFaces(
             mesh, [](const Face&) { return true; }, true)) {
        const MeshTriangle& triangle = mesh.triangles[edge.first];
        const Segment& ends = shape.faces[triangle.face].border.emplace_back(endsOf(mesh, edge));
        if (triangle.bulges[edge.second] == Vec3()) {
            pulls[triangle.nodes[edgeStart(edge.second)]] += normalized(ends[1] - ends[0]);
            pulls[triangle.nodes[edgeEnd(edge.second)]] += normalized(ends[0] - ends[1]);
        }
    }
    for (const auto& [node, pull] : pulls)
        if (length(pull) > 0.5)
            shape.snaps.push_back({mesh.nodes[node], Snap::Vertex});
    for (int face = 0; face < countOf(boxes); ++face)
        if (shape.faces[face].normal)
            shape.snaps.push_back({boxes[face].centre(), Snap::Centre});
    return shape;
}

} // namespace

Bounds QuickShape::bounds() const {
    Bounds box;
    for (const QuickFace& face : faces) {
        if (face.isCut)
            continue;
        for (const Vec3& point : face.surface.points)
            box.add(point);
        for (const Segment& segment : face.border)
            for (const Vec3& end : segment)
                box.add(end);
    }
    return box;
}

void QuickShape::place(const Affine& map) {
    const Affine inverse = inverted(map);
    const auto turn = [&](Vec3& normal) {
        normal = normalized(normal.x * inverse.rows[0] + normal.y * inverse.rows[1] + normal.z * inverse.rows[2]);
    };
    for (QuickFace& face : faces) {
        std::ranges::transform(face.surface.points, face.surface.points.begin(), map);
        std::ranges::for_each(face.surface.normals, turn);
        for (Segment& segment : face.border)
            segment = {map(segment[0]), map(segment[1])};
        if (face.normal)
            turn(*face.normal);
    }
    for (SnapPoint& snap : snaps)
        snap.at = map(snap.at);
}

QuickShape QuickShapes::of(const Shape& shape) const {
    const Overloaded likeness{[&](const Extrusion& own) { return extruded(of(shape.operands[0]), own.displacement); },
                              [&](const Revolution& turn) { return revolved(of(shape.operands[0]), turn); },
                              [&](const Boolean& kind) { return ofBoolean(kind, shape); },
                              [&](const Pick& pick) { return picked(of(shape.operands[0]), pick); },
                              [&](const Import& import) { return ofFile(import); },
                              [&](const Affine& map) {
                                  QuickShape placed = of(shape.operands[0]);
                                  placed.place(map);
                                  return placed;
                              },
                              [](const auto& form) { return ofForm(form); }};
    return std::visit(likeness, shape.form);
}

QuickShape QuickShapes::ofBoolean(Boolean kind, const Shape& shape) const {
    QuickShape whole = of(shape.operands[0]);
    for (std::size_t index = 1; kind != Boolean::Intersection && index < shape.operands.size(); ++index) {
        QuickShape operand = of(shape.operands[index]);
        for (QuickFace& face : operand.faces)
            face.isCut |= kind == Boolean::Difference;
        append(whole, operand);
    }
    return whole;
}

QuickShape QuickShapes::ofFile(const Import& import) const {
    const ImportSketch* sketch = m_document.sketchOf(import);
    if (sketch == nullptr || !sketch->mesh)
        return {};
    std::erase_if(m_files, [](const auto& file) { return file.first.use_count() == 1; });
    if (!m_files.contains(sketch->mesh))
        m_files[sketch->mesh] = ofMesh(*sketch->mesh);
    return m_files[sketch->mesh];
}

const Import* importOf(const Shape& shape) {
    return std::get_if<Import>(&unplaced(shape).form);
}

} // namespace fw
