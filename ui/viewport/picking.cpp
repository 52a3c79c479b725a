#include "ui/viewport/picking.h"

#include "base/containers.h"
#include "ui/viewport/layer_scene.h"
#include "ui/viewport/model_bounds.h"

namespace fw {
namespace {

constexpr double snapPixels = 7;

/// The point of a wire's axis that appears nearest to the line of sight.
Vec3 nearestInView(const Arc& axis, const Vec3& origin, const Vec3& back) {
    const auto flat = [&](const Vec3& step) { return step - dot(step, back) * back; };
    const Arc seen{flat(axis.from - origin), flat(axis.to - origin), flat(axis.bulge)};
    return axis.at(length(seen.to - seen.from) > 1e-6 * axis.span() ? seen.closestTo({}) : 0.5);
}

/// On a face at right angles to an axis, the other two coordinates become round numbers.
Vec3 tidiedPoint(Vec3 point, const Vec3& normal, double step) {
    const bool square = std::max({std::abs(normal.x), std::abs(normal.y), std::abs(normal.z)}) > 1 - 1e-12;
    for (int axis = 0; axis < 3 && square; ++axis)
        point[axis] = std::abs(normal[axis]) < 0.5 ? roundTo(point[axis], step) : point[axis];
    return point;
}

/// Lengthens a segment by all that continue it in line.
Segment straightRun(Segment run, const std::vector<Segment>& all) {
    const Vec3 along = normalized(run[1] - run[0]);
    for (bool grew = true; grew;) {
        grew = false;
        for (const Segment& other : all) {
            for (const int end : {0, 1}) {
                for (const int side : {0, 1}) {
                    if (other[side] == run[end] &&
                        dot(normalized(other[1 - side] - other[side]), along) * (end == 0 ? -1 : 1) > 1 - 1e-9) {
                        run[end] = other[1 - side];
                        grew = true;
                    }
                }
            }
        }
    }
    return run;
}

/// Along the line of sight through `origin`, where `back` points to the viewer. Edges attract it within `reach`.
Picked pickOnMesh(const Vec3& origin, const Vec3& back, double reach, const SurfaceMesh& mesh,
                  const FaceFilter& visible, const std::optional<ClipPlane>& clip) {
    const auto isShown = [&](const Vec3& point) { return !clip || dot(point - clip->point, clip->kept) >= 0; };

    Picked picked;
    double opaqueDepth = -Bounds::far;
    for (int t = 0; t < countOf(mesh.triangles); ++t) {
        const std::optional<SurfacePoint> here =
            visible(mesh.faceOf(t)) ? mesh.shapeOf(t).meet(origin, back) : std::nullopt;
        if (!here || !isShown(here->position))
            continue;
        const Vec3 normal = dot(here->normal(), back) > 0 ? here->normal() : -here->normal();
        picked.hits.push_back({tidiedPoint(here->position, normal, reach), normal, t});
        opaqueDepth = mesh.faceOf(t).metal ? std::max(opaqueDepth, dot(here->position, back)) : opaqueDepth;
    }
    std::optional<Hit> onWire;
    double miss = reach + leastDrawnRadius(mesh);
    for (int cell = countOf(mesh.triangles); cell < mesh.cells(); ++cell) {
        const Vec3 point = nearestInView(mesh.wireOf(cell).axis, origin, back);
        if (const double own = length(cross(point - origin, back));
            own < miss && visible(mesh.faceOf(cell)) && isShown(point)) {
            miss = own;
            onWire = {point, back, cell};
        }
    }
    if (onWire)
        picked.hits.push_back(*onWire);
    std::ranges::sort(picked.hits, std::greater(), [&](const Hit& hit) { return dot(hit.point, back); });
    if (!picked.hits.empty())
        picked.point = picked.hits[0].point;

    // Edges are compared as they appear on the screen.
    const auto flattened = [&](const Vec3& point) { return point - dot(point - origin, back) * back; };
    const std::vector<TriangleEdge> borders = edgesOfFaces(mesh, visible, true);
    std::vector<Segment> segments;
    double least = reach;
    for (const TriangleEdge& border : borders) {
        const Segment& segment = segments.emplace_back(endsOf(mesh, border));
        const Vec3 along = flattened(segment[1]) - flattened(segment[0]);
        const double share = length(along) > 0
                                 ? std::clamp(dot(origin - flattened(segment[0]), along) / dot(along, along), 0.0, 1.0)
                                 : 0;
        const Vec3 point = segment[0] + share * (segment[1] - segment[0]);
        if (length(flattened(point) - origin) >= least || !isShown(point) || dot(point, back) < opaqueDepth - 4 * reach)
            continue;
        least = length(flattened(point) - origin);
        picked.point = point;
        picked.edge = segment;
        picked.edgePart = mesh.faceOf(border.first).part;
    }
    if (!picked.edge)
        return picked;
    const Segment run = straightRun(*picked.edge, segments);
    picked.edge = run;
    for (const Vec3& notable : {0.5 * (run[0] + run[1]), run[0], run[1]})
        if (length(flattened(notable) - origin) < 1.5 * reach)
            picked.point = notable;
    return picked;
}

/// Each counts as far as it is drawn, and a ground plane everywhere.
std::vector<Hit> pickOnLayers(const Vec3& origin, const Vec3& back, double reach, const SurfaceMesh& mesh,
                              const LayerSpread& spread) {
    // Seen from its edge, a plane has no point under the mouse.
    constexpr double leastSlope = 1e-3;
    const Environment environment = mesh.environment();
    const std::vector<double> conductors = environment.conductorHeights();
    const Vec3 normal{0, 0, back.z > 0 ? 1.0 : -1.0};
    std::vector<Hit> hits;
    for (const double z : std::abs(back.z) > leastSlope ? environment.interfaceHeights() : std::vector<double>()) {
        Vec3 point = tidiedPoint(origin + (z + spread.lift(z) - origin.z) / back.z * back, normal, reach);
        point.z = z;
        const bool isDrawn = mesh.cells() == 0 || LayerDisc(modelBounds(mesh), environment).covers(point);
        if (z == 0 && environment.hasGroundPlane ? back.z > 0 || (environment.hasSlots && isDrawn) : isDrawn)
            hits.push_back({point, normal, none, std::ranges::count(conductors, z) == 0});
    }
    if (back.z > 0)
        std::ranges::reverse(hits);
    return hits;
}

} // namespace

Segment endsOf(const SurfaceMesh& mesh, const TriangleEdge& edge) {
    const std::array<int, 3>& nodes = mesh.triangles[edge.first].nodes;
    return {mesh.nodes[nodes[edgeStart(edge.second)]], mesh.nodes[nodes[edgeEnd(edge.second)]]};
}

double roundTo(double value, double step) {
    const double decade = std::pow(10.0, std::floor(std::log10(step)));
    return std::round(value / decade) * decade;
}

Picked pickAt(const QPointF& pixel, const QSizeF& view, const Camera& camera, const SurfaceMesh& mesh,
              const FaceFilter& visible, const Scene& scene) {
    const Vec3 origin = camera.pointAt(pixel, view);
    const double reach = snapPixels * camera.metresPerPixel(view);
    Picked picked = pickOnMesh(origin, camera.towardsViewer(), reach, scene.spread.shown(mesh), visible, scene.clip);
    for (Hit& hit : picked.hits)
        hit.point = scene.spread.real(hit.point);
    if (picked.point)
        picked.point = scene.spread.real(*picked.point);
    if (picked.edge)
        picked.edge = {scene.spread.real((*picked.edge)[0]), scene.spread.real((*picked.edge)[1])};
    std::ranges::copy(pickOnLayers(origin, camera.towardsViewer(), reach, mesh, scene.spread),
                      std::back_inserter(picked.hits));
    if (!picked.point && !picked.hits.empty())
        picked.point = picked.hits[0].point;
    return picked;
}

} // namespace fw
