#include "geometry/shape_builder.h"

#include "base/containers.h"
#include "geometry/booleans.h"
#include "geometry/facets.h"
#include "geometry/kernel.h"
#include "geometry/primitives.h"

#include <BRepBuilderAPI_GTransform.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepPrimAPI_MakeRevol.hxx>
#include <gp_GTrsf.hxx>
#include <limits>

namespace fw {
namespace {

bool hasSolid(const TopoDS_Shape& shape) {
    return !piecesOf(shape, TopAbs_SOLID).empty();
}

TopoDS_Shape applyBoolean(Boolean kind, const Shape& shape, ImportNotes& notes) {
    const BOPAlgo_Operation operation = kind == Boolean::Union        ? BOPAlgo_FUSE
                                        : kind == Boolean::Difference ? BOPAlgo_CUT
                                                                      : BOPAlgo_COMMON;
    TopoDS_Shape result = buildShape(shape.operands[0], notes);
    for (std::size_t i = 1; i < shape.operands.size(); ++i) {
        const TopoDS_Shape operand = buildShape(shape.operands[i], notes);
        if (kind == Boolean::Union && hasSolid(result) != hasSolid(operand))
            throw InputError(
                Message(FW_TR("A union cannot mix solids and sheets. Make them separate parts; conductors that "
                              "touch are joined anyway.")),
                shape.operands[i].item);
        if (kind == Boolean::Difference && hasSolid(result) && !hasSolid(operand))
            throw InputError(Message(FW_TR("A sheet cannot cut a solid. Give it a thickness.")),
                             shape.operands[i].item);
        result = combine(operation, result, operand);
        if (result.IsNull())
            throw InputError(
                Message(FW_TR(
                    "The geometry kernel cannot combine these shapes. Let them overlap clearly instead of grazing.")),
                shape.operands[i].item);
        if (facesOf(result).empty())
            throw InputError(
                Message(FW_TR("Nothing is left of this shape. Check the positions and the order of its operands.")),
                shape.item);
    }
    return kind == Boolean::Union ? withoutNeedlessBorders(result) : result;
}

TopoDS_Shape applyMap(const Affine& map, const TopoDS_Shape& operand) {
    const auto& [x, y, z] = map.rows;
    const Vec3 shift = map.offset / kernelUnit;
    const double distortion = std::abs(dot(x, x) - dot(y, y)) + std::abs(dot(x, x) - dot(z, z)) + std::abs(dot(x, y)) +
                              std::abs(dot(y, z)) + std::abs(dot(z, x));
    if (distortion < 1e-12 * dot(x, x)) {
        gp_Trsf similarity;
        similarity.SetValues(x.x, x.y, x.z, shift.x, y.x, y.y, y.z, shift.y, z.x, z.y, z.z, shift.z);
        return BRepBuilderAPI_Transform(operand, similarity, true);
    }
    const gp_GTrsf general(gp_Mat(x.x, x.y, x.z, y.x, y.y, y.z, z.x, z.y, z.z), gp_XYZ(shift.x, shift.y, shift.z));
    return BRepBuilderAPI_GTransform(withOpenFaces(operand), general, true);
}

TopoDS_Shape applyPick(const Pick& pick, const Shape& shape, ImportNotes& notes) {
    const TopoDS_Shape whole = buildShape(shape.operands[0], notes);
    std::vector<TopoDS_Shape> pieces = pick.face ? piecesOf(whole, TopAbs_FACE) : bodiesOf(whole);
    Vec3 at = pick.at;
    if (pick.isRelative) {
        const Bounds box = boundsOf(whole);
        for (int axis = 0; axis < 3; ++axis)
            at[axis] = std::lerp(box.low[axis], box.high[axis], pick.at[axis]);
    }
    // Exact distances are slow, so pieces whose boxes are further off than the best so far are skipped.
    TopoDS_Shape nearest;
    double least = Bounds::far;
    for (const TopoDS_Shape& piece : pieces) {
        if (boundsOf(piece).distanceTo(at) >= least)
            continue;
        if (const double distance = distanceBetween(piece, at); distance < least) {
            least = distance;
            nearest = piece;
        }
    }
    return nearest;
}

/// Sweeps each face of the operand, or its outline if it has none, with `sweep`.
template <class Sweep>
TopoDS_Shape sweepSheet(const Shape& shape, ImportNotes& notes, const Sweep& sweep) {
    const TopoDS_Shape sheet = buildShape(shape.operands[0], notes);
    if (hasSolid(sheet))
        throw InputError(Message(FW_TR("Only a sheet can be extruded or revolved, such as a polygon or a disc.")),
                         shape.operands[0].item);
    std::vector<TopoDS_Shape> bodies;
    for (const TopoDS_Face& face : facesOf(sheet)) {
        bodies.push_back(sweep(face));
        const double volume = volumeOf(bodies.back());
        if (std::abs(volume) < kernelTolerance * areaOf(face))
            throw InputError(Message(FW_TR("The sheet sweeps out no volume. It must move out of its own plane.")),
                             shape.item);
        if (volume < 0)
            bodies.back().Reverse();
    }
    return bodies.empty() ? sweep(sheet) : compoundOf(bodies);
}

} // namespace

TopoDS_Shape buildShape(const Shape& shape) {
    ImportNotes unread;
    return buildShape(shape, unread);
}

TopoDS_Shape buildShape(const Shape& shape, ImportNotes& notes) {
    const Overloaded builder{
        [&](const Polygon& polygon) { return makePolygon(polygon, shape.item); },
        [&](const Extrusion& extrusion) {
            const gp_Vec displacement(toKernel(extrusion.displacement).XYZ());
            return sweepSheet(shape, notes, [&](const TopoDS_Shape& sheet) -> TopoDS_Shape {
                return BRepPrimAPI_MakePrism(sheet, displacement);
            });
        },
        [&](const Revolution& turn) {
            const gp_Ax1 axis(toKernel(turn.centre), toDirection(turn.axis));
            return sweepSheet(shape, notes, [&](const TopoDS_Shape& sheet) -> TopoDS_Shape {
                return BRepPrimAPI_MakeRevol(sheet, axis, turn.angle);
            });
        },
        [&](const Boolean& kind) { return applyBoolean(kind, shape, notes); },
        [&](const Affine& map) { return applyMap(map, buildShape(shape.operands[0], notes)); },
        [&](const Pick& pick) { return applyPick(pick, shape, notes); },
        [&](const Import& import) {
            if (import.facets)
                return buildFacets(*import.facets);
            if (import.isMesh())
                throw InputError(Message(FW_TR("This needs the exact shape, which a mesh file does not have. Import "
                                               "the CAD file instead.")),
                                 shape.item);
            return importCad(import, shape.item, notes);
        },
        [&](const Wire&) -> TopoDS_Shape {
            throw InputError(Message(FW_TR("A wire can be moved, rotated, mirrored and scaled, but not combined or "
                                           "swept. Make it a part of its own; wires that touch are joined anyway.")),
                             shape.item);
        },
        [](const auto& primitive) { return makePrimitive(primitive); }};
    return guardKernel(shape.item, [&] { return std::visit(builder, shape.form); });
}

TopoDS_Shape betweenHeights(const TopoDS_Shape& shape, double low, double high) {
    const Bounds bounds = boundsOf(shape);
    if (bounds.low.z > low - kernelTolerance && bounds.high.z < high + kernelTolerance)
        return shape;
    const Vec3 margin = bounds.diagonal() * Vec3{1, 1, 1};
    Box room{bounds.low - margin, bounds.high + margin};
    room.low.z = std::max(low, std::min(room.low.z, high - margin.z));
    room.high.z = std::min(high, std::max(room.high.z, low + margin.z));
    return combine(BOPAlgo_COMMON, shape, makePrimitive(room));
}

TopoDS_Shape aboveGround(const TopoDS_Shape& shape) {
    return betweenHeights(shape, 0, std::numeric_limits<double>::infinity());
}

std::optional<PlacedMesh> asPlacedMesh(const Shape& shape) {
    if (const auto* import = std::get_if<Import>(&shape.form); import != nullptr && import->isMesh() && !import->facets)
        return PlacedMesh{&shape};
    const auto* map = std::get_if<Affine>(&shape.form);
    std::optional<PlacedMesh> placed = map != nullptr ? asPlacedMesh(shape.operands[0]) : std::nullopt;
    if (placed)
        placed->maps.push_back(*map);
    return placed;
}

} // namespace fw
