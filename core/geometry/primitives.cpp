#include "geometry/primitives.h"

#include "geometry/kernel.h"

#include <BRepAlgoAPI_Cut.hxx>
#include <BRepBuilderAPI_GTransform.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepBuilderAPI_MakeWire.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepPrimAPI_MakeCone.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRepPrimAPI_MakeRevol.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <GC_MakeArcOfCircle.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <ShapeUpgrade_ShapeDivideClosed.hxx>
#include <TopoDS.hxx>
#include <gp_Circ.hxx>
#include <gp_Elips.hxx>
#include <gp_GTrsf.hxx>
#include <gp_Pln.hxx>

namespace fw {
namespace {

/// Coaxial shapes get their seams in one plane, whichever way they point, so that fusing them adds no stray corners.
gp_Ax2 frameAt(const Vec3& origin, const Vec3& axis) {
    const Vec3 across = perpendicularTo(axis);
    const bool backwards = std::abs(across.x) > 1e-9 ? across.x < 0 : across.y < 0;
    return {toKernel(origin), toDirection(axis), toDirection(backwards ? -across : across)};
}

TopoDS_Wire circleOf(const Disc& disc, double radius) {
    return BRepBuilderAPI_MakeWire(
        BRepBuilderAPI_MakeEdge(gp_Circ(frameAt(disc.centre, disc.normal), radius / kernelUnit)));
}

/// The solid of revolution under a profile that starts and ends on the x axis.
TopoDS_Shape turnAboutX(BRepBuilderAPI_MakeWire& profile, double firstX, double lastX) {
    profile.Add(BRepBuilderAPI_MakeEdge(gp_Pnt(firstX, 0, 0), gp_Pnt(lastX, 0, 0)));
    return BRepPrimAPI_MakeRevol(BRepBuilderAPI_MakeFace(profile.Wire()).Face(), gp::OX());
}

TopoDS_Wire wireThrough(const std::vector<Vec3>& points, bool closed, const std::string& item) {
    BRepBuilderAPI_MakePolygon wire;
    const std::size_t count =
        points.size() - (closed && length(points.back() - points.front()) < kernelTolerance ? 1 : 0);
    for (std::size_t i = 0; i < count; ++i)
        if (i == 0 || length(points[i] - points[i - 1]) > kernelTolerance)
            wire.Add(toKernel(points[i]));
    if (!wire.IsDone())
        throw InputError(Message(FW_TR("All points of the outline are the same. Move them apart.")), item);
    if (closed)
        wire.Close();
    return wire.Wire();
}

TopoDS_Shape faceWithin(const std::vector<Vec3>& outline, const std::string& item) {
    Vec3 area;
    for (std::size_t i = 2; i < outline.size(); ++i)
        area += cross(outline[i - 1] - outline[0], outline[i] - outline[0]);
    if (length(area) > kernelTolerance * kernelTolerance) {
        const TopoDS_Face face = BRepBuilderAPI_MakeFace(gp_Pln(toKernel(outline[0]), toDirection(normalized(area))),
                                                         wireThrough(outline, true, item));
        if (BRepCheck_Analyzer(face).IsValid())
            return {face};
    }
    throw InputError(
        Message(FW_TR("The outline crosses itself or encloses no area. List its corners in order round it.")), item);
}

} // namespace

TopoDS_Shape makePrimitive(const Box& box) {
    return BRepPrimAPI_MakeBox(toKernel(box.low), toKernel(box.high));
}

TopoDS_Shape makePrimitive(const Sphere& sphere) {
    return BRepPrimAPI_MakeSphere(toKernel(sphere.centre), sphere.radius / kernelUnit);
}

TopoDS_Shape makePrimitive(const Frustum& frustum) {
    const Vec3 along = frustum.to - frustum.from;
    const gp_Ax2 frame = frameAt(frustum.from, normalized(along));
    const double height = length(along) / kernelUnit;
    if (std::abs(frustum.fromRadius - frustum.toRadius) < kernelTolerance)
        return BRepPrimAPI_MakeCylinder(frame, frustum.fromRadius / kernelUnit, height);
    return withOpenFaces(
        BRepPrimAPI_MakeCone(frame, frustum.fromRadius / kernelUnit, frustum.toRadius / kernelUnit, height));
}

TopoDS_Shape makePrimitive(const Ogive& ogive) {
    const double tip = ogive.length / 2 / kernelUnit;
    const GC_MakeArcOfCircle arc(gp_Pnt(-tip, 0, 0), gp_Pnt(0, ogive.radius / kernelUnit, 0), gp_Pnt(tip, 0, 0));
    BRepBuilderAPI_MakeWire profile{BRepBuilderAPI_MakeEdge(arc.Value()).Edge()};
    return withOpenFaces(turnAboutX(profile, -tip, tip));
}

/// With t = x / length, the half-width is 0.193333 √(1 - (t / 0.416667)²) behind the widest point and
/// 4.83345 (√(1 - (t / 2.08335)²) - 0.96) before it: two arcs of ellipses. The height is a third of the width.
TopoDS_Shape makePrimitive(const Almond& almond) {
    const double d = almond.length / kernelUnit;
    const double noseRadius = 4.83345 * d;
    const double noseOffset = 0.96;
    const double tail = 0.416667 * d;
    const gp_Elips back(gp::XOY(), tail, (1 - noseOffset) * noseRadius);
    const gp_Elips nose(gp_Ax2(gp_Pnt(0, -noseOffset * noseRadius, 0), -gp::DZ(), gp::DY()), noseRadius, 2.08335 * d);
    BRepBuilderAPI_MakeWire profile(BRepBuilderAPI_MakeEdge(back, pi / 2, pi),
                                    BRepBuilderAPI_MakeEdge(nose, 0, std::acos(noseOffset)));
    gp_GTrsf flatten;
    flatten.SetValue(3, 3, 1.0 / 3);
    return BRepBuilderAPI_GTransform(turnAboutX(profile, -tail, nose.MinorRadius() * std::sin(std::acos(noseOffset))),
                                     flatten, true);
}

TopoDS_Shape makePrimitive(const Disc& disc) {
    return BRepBuilderAPI_MakeFace(circleOf(disc, disc.radius), true);
}

TopoDS_Shape withOpenFaces(const TopoDS_Shape& shape) {
    ShapeUpgrade_ShapeDivideClosed divider(shape);
    divider.SetNbSplitPoints(3);
    divider.Perform();
    return divider.Result();
}

TopoDS_Shape makeRing(const Disc& disc, double innerRadius) {
    return BRepBuilderAPI_MakeFace(TopoDS::Face(makePrimitive(disc)),
                                   TopoDS::Wire(circleOf(disc, innerRadius).Reversed()));
}

TopoDS_Shape makePolygon(const Polygon& polygon, const std::string& item) {
    if (!polygon.filled)
        return {wireThrough(polygon.outline, false, item)};
    TopoDS_Shape sheet = faceWithin(polygon.outline, item);
    // Cutting lets holes overlap each other and the outline.
    for (std::size_t i = 0; i < polygon.holes.size(); ++i)
        sheet = BRepAlgoAPI_Cut(sheet, faceWithin(polygon.holes[i], itemPath(item + ".holes", i)));
    return sheet;
}

} // namespace fw
