#include "geometry/terminal_faces.h"

#include "geometry/kernel.h"
#include "geometry/primitives.h"

#include <BRepAdaptor_Curve.hxx>
#include <TopoDS.hxx>

namespace fw {
namespace {

/// In the plane of a sheet that the gap cuts; else along a straight edge at either end; else horizontal.
Vec3 naturalWidthDirection(const Gap& gap, const std::vector<TopoDS_Shape>& sheets) {
    const Vec3 along = normalized(gap.to - gap.from);
    const double close = 1e-4 * length(gap.to - gap.from);
    for (const TopoDS_Shape& sheet : sheets) {
        const Vec3 normal = middleOf(TopoDS::Face(sheet)).normal;
        if (std::abs(dot(normal, along)) < 1e-6 && distanceBetween(sheet, 0.5 * (gap.from + gap.to)) < close)
            return cross(normal, along);
    }
    for (const TopoDS_Edge& edge : edgesOf(compoundOf(sheets))) {
        const BRepAdaptor_Curve curve(edge);
        if (curve.GetType() != GeomAbs_Line)
            continue;
        const Vec3 direction = fromDirection(curve.Line().Direction());
        if (std::abs(dot(direction, along)) < 1e-6 &&
            std::min(distanceBetween(edge, gap.from), distanceBetween(edge, gap.to)) < close)
            return direction;
    }
    return perpendicularTo(along);
}

} // namespace

TopoDS_Shape makeTerminalFace(const Terminal& terminal, const std::vector<TopoDS_Shape>& sheets) {
    const auto makeRectangle = [&](const Vec3& from, const Vec3& to, const Vec3& half) {
        return makePolygon({{from - half, from + half, to + half, to - half}}, terminal.item);
    };
    return guardKernel(terminal.item, [&] {
        if (const auto* coax = std::get_if<CoaxAperture>(&terminal.place))
            return makeRing({coax->centre, coax->direction, coax->outerRadius}, coax->innerRadius);
        if (const auto* guide = std::get_if<GuideAperture>(&terminal.place)) {
            const Vec3 up = guide->height / 2 * guide->polarisation();
            return makeRectangle(guide->centre - up, guide->centre + up, guide->width / 2 * guide->across);
        }
        const auto& gap = std::get<Gap>(terminal.place);
        const Vec3 along = normalized(gap.to - gap.from);
        const Vec3 across = gap.across ? *gap.across : naturalWidthDirection(gap, sheets);
        return makeRectangle(gap.from, gap.to, gap.width / 2 * normalized(across - dot(across, along) * along));
    });
}

} // namespace fw
