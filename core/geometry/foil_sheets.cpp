#include "geometry/foil_sheets.h"

#include "base/containers.h"
#include "geometry/booleans.h"
#include "geometry/kernel.h"
#include "model/analysis/foil.h"
#include "numerics/compression/cluster_tree.h"

#include <BRepExtrema_DistShapeShape.hxx>

namespace fw {
namespace {

/// In thicknesses. What is this near to a face of the foil lies on it, in spite of a file's rounding.
constexpr double onFoil = 1e-3;

bool isBeyondRepair(const Shape& shape) {
    const auto* map = std::get_if<Affine>(&shape.form);
    return std::holds_alternative<Import>(shape.form) || (map != nullptr && map->rows != Affine().rows) ||
           std::ranges::any_of(shape.operands, isBeyondRepair);
}

bool touches(const TopoDS_Shape& a, const TopoDS_Shape& b, double tolerance) {
    return gapBetween(boundsOf(a), boundsOf(b)) < tolerance &&
           BRepExtrema_DistShapeShape(a, b).Value() * kernelUnit < tolerance;
}

/// The places that a terminal is given by, and how far it reaches round them.
std::pair<std::vector<Vec3*>, double> anchorsOf(Terminal& terminal) {
    if (auto* coax = std::get_if<CoaxAperture>(&terminal.place))
        return {{&coax->centre}, coax->outerRadius};
    if (auto* guide = std::get_if<GuideAperture>(&terminal.place))
        return {{&guide->centre}, guide->width};
    if (auto* gap = std::get_if<Gap>(&terminal.place))
        return {{&gap->from, &gap->to}, gap->width};
    return {};
}

} // namespace

FoilSheets::FoilSheets(const Project& project, double modelDiagonal, std::vector<Body>& bodies,
                       std::vector<Message>& notes)
    : m_project(project), m_thicknesses(project.parts.size()) {
    const double thickest = thickestFoil(project, modelDiagonal);
    for (int index = 0; index < countOf(bodies) && project.allowsRepairs; ++index) {
        const Part& part = project.parts[bodies[index].part];
        if (bodies[index].isSheet() || !isMetal(bodies[index]) || part.isWall || !isBeyondRepair(part.shape))
            continue;
        std::optional<Foil> foil = asFoil(bodies[index].shape, thickest);
        if (!foil || !hasClearance(*foil, bodies))
            continue;
        if (supportAt(foil->lost, *foil, bodies) > supportAt(foil->kept, *foil, bodies))
            std::swap(foil->kept, foil->lost);
        if (flatten(*foil, bodies, notes))
            m_foils.push_back(*foil);
    }
}

std::optional<FoilSheets::Foil> FoilSheets::asFoil(const TopoDS_Shape& solid, double thickest) {
    const double volume = std::abs(volumeOf(solid));
    const double area = areaOf(solid);
    if (2 * volume > thickest * area)
        return std::nullopt;
    const std::vector<TopoDS_Face> faces = facesOf(solid);
    Foil foil{middleOf(std::ranges::max(faces, {}, areaOf)).normal, Bounds::far, -Bounds::far, boundsOf(solid)};
    // So that, with nothing to go by, the sheet lies on the lower side.
    if (foil.normal.x + foil.normal.y + foil.normal.z < 0)
        foil.normal = -foil.normal;
    for (const Vec3& corner : cornersOf(solid)) {
        foil.kept = std::min(foil.kept, dot(corner, foil.normal));
        foil.lost = std::max(foil.lost, dot(corner, foil.normal));
    }
    const double thickness = foil.thickness();
    if (thickness > thickest || thickness < kernelTolerance)
        return std::nullopt;
    // Etching leaves the two sides a little unlike.
    constexpr double mostTaper = 0.1;
    for (const double level : {foil.kept, foil.lost}) {
        double side = 0;
        for (const TopoDS_Face& face : facesInPlane(solid, foil.normal, level, onFoil * thickness))
            side += areaOf(face);
        if (std::abs(side * thickness / volume - 1) > mostTaper)
            return std::nullopt;
    }
    // Four times the area over the perimeter: the side of a square, or twice the width of a track.
    const double width = 4 * volume / (area - 2 * volume / thickness);
    return width > widthOverFoil * thickness ? std::optional(foil) : std::nullopt;
}

std::vector<Vec3> FoilSheets::interfacesAlong(const Foil& foil) const {
    std::vector<Vec3> points;
    if (std::abs(foil.normal.z) > 1 - onFoil)
        for (const double z : m_project.environment().interfaceHeights())
            points.push_back({foil.bounds.centre().x, foil.bounds.centre().y, z});
    return points;
}

bool FoilSheets::hasClearance(const Foil& foil, const std::vector<Body>& bodies) const {
    const auto isTooNear = [&](const Vec3& point) {
        return foil.beyond(point) > onFoil && foil.beyond(point) < foilClearance;
    };
    // Foil that fills a layer, or that an interface runs through, has no one place to go to.
    const std::vector<Vec3> interfaces = interfacesAlong(foil);
    if (std::ranges::any_of(interfaces,
                            [&](const Vec3& point) { return isTooNear(point) || foil.beyond(point) < -onFoil; }) ||
        std::ranges::count_if(interfaces, [&](const Vec3& point) { return foil.beyond(point) < onFoil; }) > 1)
        return false;
    return std::ranges::none_of(bodies, [&](const Body& body) {
        return gapBetween(boundsOf(body.shape), foil.bounds) < foilClearance * foil.thickness() &&
               std::ranges::any_of(cornersOf(body.shape), isTooNear);
    });
}

// The background or a dielectric must keep its height. Else a port tells the side.
std::pair<int, double> FoilSheets::supportAt(double level, const Foil& foil, const std::vector<Body>& bodies) const {
    const double tolerance = onFoil * foil.thickness();
    const auto isOnIt = [&](const Vec3& point) { return std::abs(dot(point, foil.normal) - level) < tolerance; };
    if (std::ranges::any_of(interfacesAlong(foil), isOnIt))
        return {3, 0};
    double area = 0;
    for (const Body& body : bodies)
        if (!isMetal(body))
            for (const TopoDS_Face& face : facesInPlane(body.shape, foil.normal, level, tolerance))
                area += gapBetween(boundsOf(face), foil.bounds) < tolerance ? areaOf(face) : 0;
    if (area > 0)
        return {2, area};
    for (Terminal terminal : m_project.terminals)
        if (std::ranges::any_of(anchorsOf(terminal).first, [&](const Vec3* point) { return isOnIt(*point); }))
            return {1, 0};
    return {0, 0};
}

bool FoilSheets::flatten(const Foil& foil, std::vector<Body>& bodies, std::vector<Message>& notes) {
    const double tolerance = onFoil * foil.thickness();
    // By body: what becomes of it.
    std::vector<std::vector<TopoDS_Shape>> results;
    std::vector<int> flattened;
    std::vector<Message> ownNotes;
    for (const Body& body : bodies) {
        std::vector<TopoDS_Shape>& result = results.emplace_back(1, body.shape);
        if (body.isSheet() || gapBetween(boundsOf(body.shape), foil.bounds) > tolerance)
            continue;
        const std::string& name = m_project.parts[body.part].name;
        const std::vector<Vec3> corners = cornersOf(body.shape);
        if (std::ranges::all_of(corners, [&](const Vec3& corner) { return foil.beyond(corner) < onFoil; })) {
            const std::vector<TopoDS_Face> sheets = facesInPlane(body.shape, foil.normal, foil.kept, tolerance);
            if (!isMetal(body) || sheets.empty())
                return false;
            result.assign(sheets.begin(), sheets.end());
            flattened.push_back(countOf(results) - 1);
            ownNotes.push_back(foilNote(name, foil.thickness()));
        } else if (const std::vector<TopoDS_Face> ends = facesInPlane(body.shape, foil.normal, foil.lost, tolerance);
                   !ends.empty()) {
            result[0] = withFacesMoved(body.shape, ends, (foil.kept - foil.lost) * foil.normal);
            if (result[0].IsNull())
                return false;
            if (!isMetal(body) && facesInPlane(body.shape, foil.normal, foil.kept, tolerance).empty() &&
                dot(middleOf(ends[0]).normal, foil.normal) * (foil.kept - foil.lost) > 0)
                ownNotes.push_back(loweredNote(name, foil.thickness()));
        }
    }
    for (const int sheet : flattened)
        for (int other = 0; other < countOf(bodies); ++other)
            if (other != sheet && isMetal(bodies[other]) &&
                !touches(compoundOf(results[sheet]), compoundOf(results[other]), tolerance) &&
                touches(bodies[sheet].shape, bodies[other].shape, tolerance))
                return false;

    for (const int sheet : flattened)
        m_thicknesses[bodies[sheet].part] = foil.thickness();
    std::vector<Body> renewed;
    for (int index = 0; index < countOf(bodies); ++index)
        for (const TopoDS_Shape& shape : results[index])
            renewed.push_back({shape, bodies[index].part});
    bodies = std::move(renewed);
    for (const Message& note : ownNotes)
        if (std::ranges::count(notes, note) == 0)
            notes.push_back(note);
    return true;
}

Terminal FoilSheets::follower(Terminal terminal) const {
    const auto [points, reach] = anchorsOf(terminal);
    for (const Foil& foil : m_foils)
        for (Vec3* point : points)
            if (foil.beyond(*point) < onFoil && foil.bounds.distanceTo(*point) < reach)
                *point += (foil.kept - dot(*point, foil.normal)) * foil.normal;
    return terminal;
}

} // namespace fw
