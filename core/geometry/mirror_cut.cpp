#include "geometry/mirror_cut.h"

#include "base/containers.h"
#include "geometry/kernel.h"

#include <BOPAlgo_Builder.hxx>
#include <BOPTools_AlgoTools.hxx>
#include <BRepAdaptor_Curve.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepGProp.hxx>
#include <BRepGProp_Face.hxx>
#include <BRepTools.hxx>
#include <BRep_Tool.hxx>
#include <GProp_GProps.hxx>
#include <IntTools_Context.hxx>
#include <ShapeAnalysis_Curve.hxx>
#include <ShapeAnalysis_Surface.hxx>
#include <gp_Pln.hxx>

namespace fw {
namespace {

Vec3 centreOf(const TopoDS_Shape& shape) {
    GProp_GProps properties;
    if (shape.ShapeType() == TopAbs_EDGE)
        BRepGProp::LinearProperties(shape, properties);
    else
        BRepGProp::SurfaceProperties(shape, properties);
    return fromKernel(properties.CentreOfMass());
}

/// The edges of a face but for its seam, which lies anywhere.
std::vector<TopoDS_Edge> rimOf(const TopoDS_Face& face) {
    std::vector<TopoDS_Edge> edges = edgesOf(face);
    std::erase_if(edges, [&](const TopoDS_Edge& edge) { return BRep_Tool::IsClosed(edge, face); });
    return edges;
}

bool rimIsMirrored(const TopoDS_Face& face, const TopoDS_Face& twin, const MirrorSymmetry& symmetry) {
    std::vector<std::pair<BRepAdaptor_Curve, Bounds>> targets;
    for (const TopoDS_Edge& edge : rimOf(twin))
        targets.emplace_back(edge, boundsOf(edge));
    for (const TopoDS_Edge& edge : rimOf(face)) {
        const BRepAdaptor_Curve curve(edge);
        for (const double share : {0.0, 0.29, 0.63, 1.0}) {
            const Vec3 image = symmetry.plane.imageOf(
                fromKernel(curve.Value(std::lerp(curve.FirstParameter(), curve.LastParameter(), share))));
            if (std::ranges::none_of(targets, [&](const auto& target) {
                    gp_Pnt foot;
                    double parameter = 0;
                    return target.second.distanceTo(image) < symmetry.tolerance &&
                           ShapeAnalysis_Curve().Project(target.first, toKernel(image), 1e-9, foot, parameter, false) *
                                   kernelUnit <
                               symmetry.tolerance;
                }))
                return false;
        }
    }
    return true;
}

/// Whether the twin is reversed; nothing if its surface is not the image of the face's.
std::optional<bool> compareSurfaces(const TopoDS_Face& face, const TopoDS_Face& twin, const MirrorSymmetry& symmetry) {
    std::array<double, 4> range{};
    BRepTools::UVBounds(face, range[0], range[1], range[2], range[3]);
    ShapeAnalysis_Surface target(BRep_Tool::Surface(twin));
    bool reversed = false;
    for (const auto& [u, v] : {std::pair(0.23, 0.31), {0.81, 0.44}, {0.37, 0.86}, {0.57, 0.52}}) {
        std::array<gp_Pnt, 2> points;
        std::array<gp_Vec, 2> normals;
        BRepGProp_Face(face).Normal(std::lerp(range[0], range[1], u), std::lerp(range[2], range[3], v), points[0],
                                    normals[0]);
        const Vec3 image = symmetry.plane.imageOf(fromKernel(points[0]));
        const gp_Pnt2d place = target.ValueOfUV(toKernel(image), 1e-9);
        BRepGProp_Face(twin).Normal(place.X(), place.Y(), points[1], normals[1]);
        if (length(fromKernel(points[1]) - image) > symmetry.tolerance)
            return std::nullopt;
        reversed = dot(symmetry.plane.turned(fromDirection(normals[0])), fromDirection(normals[1])) < 0;
    }
    return reversed;
}

bool areAlike(const Project& project, const FaceOwners& own, FaceOwners other, bool reversed) {
    if (reversed)
        std::swap(other.frontPart, other.backPart);
    const auto alike = [&](int a, int b) {
        return a == b || (a != none && b != none && project.parts[a].material.name == project.parts[b].material.name &&
                          project.parts[a].mesh == project.parts[b].mesh);
    };
    return alike(own.frontPart, other.frontPart) && alike(own.backPart, other.backPart) &&
           alike(own.sheetPart, other.sheetPart) && own.isSlot == other.isSlot &&
           (own.terminal == none) == (other.terminal == none);
}

/// Completes `symmetry`, or returns false.
bool findTwins(const Project& project, const std::vector<ArrangedFace>& faces, const std::vector<Vec3>& centres,
               MirrorSymmetry& symmetry) {
    for (int index = 0; index < countOf(faces); ++index) {
        const Vec3 image = symmetry.plane.imageOf(centres[index]);
        for (int other = 0; other < countOf(faces) && countOf(symmetry.twins) == index; ++other) {
            // The centres come from a coarse quadrature.
            if (length(centres[other] - image) > 1e4 * symmetry.tolerance)
                continue;
            const std::optional<bool> reversed = compareSurfaces(faces[index].shape, faces[other].shape, symmetry);
            if (reversed && !(*reversed && other == index) &&
                areAlike(project, faces[index].owners, faces[other].owners, *reversed) &&
                rimIsMirrored(faces[index].shape, faces[other].shape, symmetry))
                symmetry.twins.push_back({other, *reversed});
        }
        if (countOf(symmetry.twins) == index)
            return false;
    }
    return true;
}

} // namespace

std::vector<MirrorSymmetry> findMirrorSymmetries(const Project& project, const Arrangement& arrangement) {
    const Bounds bounds = arrangement.bounds();
    std::vector<MirrorSymmetry> found;
    std::vector<Vec3> centres;
    for (const ArrangedFace& face : arrangement.faces)
        centres.push_back(centreOf(face.shape));
    for (int axis = 0; axis < (project.environment().isSameUpsideDown() ? 3 : 2); ++axis) {
        MirrorSymmetry symmetry{{axis, bounds.centre()[axis]}, 1e-7 * bounds.diagonal()};
        if (std::abs(symmetry.plane.position) < symmetry.tolerance)
            symmetry.plane.position = 0;
        if (findTwins(project, arrangement.faces, centres, symmetry))
            found.push_back(symmetry);
    }
    return found;
}

LowerHalf::LowerHalf(const std::vector<TopoDS_Shape>& shapes, const MirrorSymmetry& symmetry) : m_symmetry(symmetry) {
    const TopoDS_Shape all = compoundOf(shapes);
    const Bounds bounds = boundsOf(all);
    Vec3 middle = bounds.centre();
    Vec3 normal;
    middle[symmetry.plane.axis] = symmetry.plane.position;
    normal[symmetry.plane.axis] = 1;
    const double reach = bounds.diagonal() / kernelUnit;
    BOPAlgo_Builder cutter;
    cutter.SetNonDestructive(true);
    cutter.AddArgument(all);
    cutter.AddArgument(
        BRepBuilderAPI_MakeFace(gp_Pln(toKernel(middle), toDirection(normal)), -reach, reach, -reach, reach));
    cutter.Perform();
    if (cutter.HasErrors())
        throw InputError(Message(FW_TR("The model cannot be cut at its plane of symmetry. Switch symmetry off.")),
                         "mesh");
    m_images = cutter.Images();
}

std::vector<TopoDS_Shape> LowerHalf::piecesOf(const TopoDS_Shape& shape) const {
    std::vector<TopoDS_Shape> pieces{shape};
    if (const TopTools_ListOfShape* images = m_images.Seek(shape)) {
        pieces.assign(images->begin(), images->end());
        const Handle(IntTools_Context) context = new IntTools_Context;
        for (TopoDS_Shape& piece : pieces)
            if (shape.ShapeType() == TopAbs_FACE && BOPTools_AlgoTools::IsSplitToReverse(piece, shape, context))
                piece.Reverse();
    }
    std::erase_if(pieces, [&](const TopoDS_Shape& piece) { return !holds(piece); });
    return pieces;
}

bool LowerHalf::holds(const TopoDS_Shape& shape) const {
    return centreOf(shape)[m_symmetry.plane.axis] < m_symmetry.plane.position + m_symmetry.tolerance;
}

} // namespace fw
