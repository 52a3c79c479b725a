#include "geometry/curved_apertures.h"

#include "geometry/booleans.h"
#include "geometry/kernel.h"
#include "model/analysis/levels.h"

#include <BRepAdaptor_Surface.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepGProp_Face.hxx>
#include <BRep_Tool.hxx>
#include <ShapeAnalysis_Surface.hxx>

namespace fw {
namespace {

/// Between a wall's normal and the port's direction: about 30°. The line's modes are those of a flat cross-section.
constexpr double leastWallCosine = 0.85;

struct Opening {
    Vec3 centre;
    Vec3 direction;
    /// How far the wall may lie before or behind the centre.
    double depth;
    /// A point of the aperture itself.
    Vec3 sample;
};

Opening openingOf(const Terminal& terminal) {
    if (const auto* coax = std::get_if<CoaxAperture>(&terminal.place))
        return {coax->centre, coax->direction, coax->outerRadius / 2,
                coax->centre + (coax->innerRadius + coax->outerRadius) / 2 * perpendicularTo(coax->direction)};
    const auto& guide = std::get<GuideAperture>(terminal.place);
    return {guide.centre, guide.direction, guide.width / 4, guide.centre};
}

/// On the face's whole surface, with the normal that its orientation gives it.
FacePoint footOnSurface(const TopoDS_Face& face, const Vec3& point) {
    const gp_Pnt2d place =
        ShapeAnalysis_Surface(BRep_Tool::Surface(face)).ValueOfUV(toKernel(point), kernelTolerance / kernelUnit);
    gp_Pnt foot;
    gp_Vec normal;
    BRepGProp_Face(face).Normal(place.X(), place.Y(), foot, normal);
    // At a pole the normal vanishes, and one from just beside it serves.
    if (normal.Magnitude() < Precision::Confusion()) {
        constexpr double step = 1e-3;
        gp_Pnt beside;
        const BRepAdaptor_Surface surface(face);
        BRepGProp_Face(face).Normal(
            place.X(), std::lerp(place.Y(), (surface.FirstVParameter() + surface.LastVParameter()) / 2, step), beside,
            normal);
    }
    return {fromKernel(foot), normalized({normal.X(), normal.Y(), normal.Z()})};
}

std::vector<TopoDS_Face> curvedWallsAt(const Project& project, const Opening& opening,
                                       const std::vector<Body>& bodies) {
    const double level = dot(opening.centre, opening.direction);
    std::vector<TopoDS_Face> walls;
    for (const Body& body : bodies) {
        const Part& part = project.parts[body.part];
        if (!part.material.isMetal())
            continue;
        for (const TopoDS_Face& face : facesInPlane(body.shape, opening.direction, level, kernelTolerance))
            if (distanceBetween(face, opening.sample) < kernelTolerance)
                return {};
        for (const TopoDS_Face& face : facesOf(body.shape)) {
            if (BRepAdaptor_Surface(face).GetType() == GeomAbs_Plane ||
                boundsOf(face).distanceTo(opening.centre) > 3 * opening.depth)
                continue;
            const FacePoint foot = footOnSurface(face, opening.centre);
            const double cosine = (part.isWall ? -1 : 1) * dot(foot.normal, opening.direction);
            if ((body.isSheet() ? std::abs(cosine) : cosine) > leastWallCosine &&
                std::abs(dot(foot.position - opening.centre, opening.direction)) < opening.depth)
                walls.push_back(face);
        }
    }
    return walls;
}

/// A flat foot touches a curved wall only in a point or a line.
void sinkPins(const Project& project, const CoaxAperture& coax, std::vector<Body>& bodies) {
    for (Body& body : bodies) {
        if (body.isSheet() || !project.parts[body.part].material.isMetal() || project.parts[body.part].isWall)
            continue;
        // A position on a curved wall is typed to a few digits.
        std::vector<TopoDS_Face> feet =
            facesInPlane(body.shape, coax.direction, dot(coax.centre, coax.direction), coax.innerRadius / 100);
        std::erase_if(feet, [&](const TopoDS_Face& foot) {
            return dot(middleOf(foot).normal, coax.direction) > 0 ||
                   distanceBetween(foot, coax.centre) > coax.innerRadius;
        });
        if (feet.empty())
            continue;
        if (const TopoDS_Shape longer = withFacesMoved(body.shape, feet, -coax.innerRadius / 2 * coax.direction);
            !longer.IsNull())
            body.shape = longer;
    }
}

} // namespace

std::vector<TopoDS_Face> fitToCurvedWall(const Project& project, const Terminal& terminal, const TopoDS_Shape& flat,
                                         std::vector<Body>& bodies) {
    const Opening opening = openingOf(terminal);
    if (std::abs(Levels(project.environment()).nearestConductor(opening.centre.z) - opening.centre.z) < kernelTolerance)
        return {};
    const std::vector<TopoDS_Face> walls = curvedWallsAt(project, opening, bodies);
    if (walls.empty())
        return {};
    gp_Trsf back;
    back.SetTranslation(gp_Vec(toKernel(-opening.depth * opening.direction).XYZ()));
    const TopoDS_Shape line =
        prismOf(BRepBuilderAPI_Transform(flat, back, true), 2 * opening.depth * opening.direction);
    const TopoDS_Shape covered = combine(BOPAlgo_COMMON, compoundOf({walls.begin(), walls.end()}), line);
    if (covered.IsNull() || facesOf(covered).empty())
        return {};
    // A slanted wall has more area than the aperture, and never less but for the kernel's quadrature.
    constexpr double leastShare = 0.995;
    if (const double share = areaOf(covered) / areaOf(flat); share < leastShare || share > 1 / leastWallCosine)
        throw InputError(Message(FW_TR("The aperture of \"%1\" reaches beyond the curved wall, or the wall bends too "
                                       "much under it. Move it, turn its direction to the wall's normal, or draw a "
                                       "short line and feed that."),
                                 terminal.name),
                         terminal.item);
    if (const auto* coax = std::get_if<CoaxAperture>(&terminal.place))
        sinkPins(project, *coax, bodies);
    return facesOf(covered);
}

} // namespace fw
