#include "geometry/thin_layers.h"

#include "base/containers.h"
#include "geometry/kernel.h"
#include "numerics/compression/cluster_tree.h"

#include <BOPAlgo_Splitter.hxx>
#include <BOPTools_AlgoTools.hxx>
#include <BRepAdaptor_Curve.hxx>
#include <BRepAdaptor_Surface.hxx>
#include <BRepAlgoAPI_Common.hxx>
#include <BRepBuilderAPI_GTransform.hxx>
#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_MakeVertex.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRep_Tool.hxx>
#include <IntTools_Context.hxx>
#include <ShapeAnalysis_Curve.hxx>
#include <TopoDS.hxx>
#include <gp_Circ.hxx>
#include <gp_GTrsf.hxx>

namespace fw {
namespace {

/// Of a triangle's size. Across a thicker layer, the field of an edge has spread enough for a plain mesh.
constexpr double thickestLayer = 0.08;
/// The same for a film beside a denser dielectric, which holds a strong image of every edge.
constexpr double thickestFilm = 0.15;
/// The same for a ground plane of real metal, whose loss needs the current's shape under every strip.
constexpr double thickestOverLossyGround = 1;
/// The same beside the conductors of a model with lines, whose impedance needs the field's shape on a board's far side.
constexpr double thickestOfLine = 0.7;
/// Each pass carries the edges across one more layer of a stack, and the last adds the corners that it made.
constexpr int mostImprintPasses = 4;

bool areParallel(const Carrier& a, const Carrier& b) {
    constexpr double mostSine = 1e-7;
    if (a.kind != b.kind)
        return false;
    if (a.kind == Carrier::Kind::Sphere)
        return length(a.origin - b.origin) < kernelTolerance;
    return length(cross(a.axis, b.axis)) < mostSine &&
           (a.kind == Carrier::Kind::Plane || length(cross(a.origin - b.origin, a.axis)) < kernelTolerance);
}

/// The edge of a face on one carrier, carried over to a parallel one.
TopoDS_Shape carriedOver(const TopoDS_Edge& edge, const Carrier& from, const Carrier& to) {
    const BRepAdaptor_Curve curve(edge);
    const Vec3 start = fromKernel(curve.Value(curve.FirstParameter()));
    gp_Trsf map;
    if (to.kind == Carrier::Kind::Plane || curve.GetType() == GeomAbs_Line) {
        map.SetTranslation(toKernel(start), toKernel(to.footOf(start)));
    } else if (to.kind == Carrier::Kind::Sphere) {
        map.SetScale(toKernel(to.origin), to.radius / from.radius);
    } else if (curve.GetType() == GeomAbs_Circle) {
        map.SetScale(curve.Circle().Location(), to.radius / from.radius);
    } else {
        gp_GTrsf widening;
        widening.SetAffinity(gp_Ax1(toKernel(to.origin), toDirection(to.axis)), to.radius / from.radius);
        return BRepBuilderAPI_GTransform(edge, widening, true);
    }
    return BRepBuilderAPI_Transform(edge, map, true);
}

/// Finds what one face lacks of the edges and corners of another.
class ImprintTarget {
public:
    /// What lies within `margin` of the face's own edges would only make slivers.
    ImprintTarget(const TopoDS_Face& face, double size, double margin)
        : m_face(face), m_carrier(*carrierOf(face)), m_corners(cornersOf(face)), m_bounds(boundsOf(face)), m_size(size),
          m_margin(margin) {
        for (const TopoDS_Edge& edge : edgesOf(face))
            if (!BRep_Tool::IsClosed(edge, face))
                m_rim.emplace_back(edge);
    }

    void addTools(const TopoDS_Face& source, std::vector<TopoDS_Shape>& edges, std::vector<Vec3>& corners) const {
        for (const TopoDS_Edge& edge : edgesOf(source)) {
            if (BRep_Tool::IsClosed(edge, source))
                continue;
            if (crosses(BRepAdaptor_Curve(edge))) {
                BRepAlgoAPI_Common inside(reachingTheRim(edge, *carrierOf(source)), m_face);
                if (!inside.HasErrors())
                    std::ranges::copy(piecesOf(inside.Shape(), TopAbs_EDGE), std::back_inserter(edges));
            }
            for (const Vec3& corner : cornersOf(edge)) {
                const Vec3 foot = m_carrier.footOf(corner);
                const Vec3 onRim = nearestOnRim(foot);
                const auto isThere = [&](const Vec3& own) { return length(own - onRim) < 2 * m_margin; };
                if (length(onRim - foot) < m_margin && std::ranges::none_of(m_corners, isThere) &&
                    std::ranges::none_of(corners, [&](const Vec3& own) {
                        return isThere(own) && std::abs(m_carrier.heightOf(own)) < kernelTolerance;
                    }))
                    corners.push_back(onRim);
            }
        }
    }

private:
    Vec3 nearestOnRim(const Vec3& point) const {
        // Far off, but with a finite square.
        Vec3 nearest = point + Vec3{1e9, 0, 0};
        for (int edge = 0; edge < countOf(m_rim) && m_bounds.distanceTo(point) < m_size; ++edge) {
            const BRepAdaptor_Curve& curve = m_rim[edge];
            gp_Pnt foot;
            double parameter = 0;
            ShapeAnalysis_Curve().Project(curve, toKernel(point), kernelTolerance / kernelUnit, foot, parameter, false);
            for (const double place : {std::clamp(parameter, curve.FirstParameter(), curve.LastParameter()),
                                       curve.FirstParameter(), curve.LastParameter()})
                if (const Vec3 own = fromKernel(curve.Value(place)); length(own - point) < length(nearest - point))
                    nearest = own;
        }
        return nearest;
    }

    /// Whether some of the curve lies over the face, and clear of its rim.
    bool crosses(const BRepAdaptor_Curve& curve) const {
        constexpr int samplesPerTriangle = 4;
        constexpr double fewestSamples = 8;
        constexpr double mostSamples = 400;
        const int samples = static_cast<int>(
            std::clamp(samplesPerTriangle * boundsOf(curve.Edge()).diagonal() / m_size, fewestSamples, mostSamples));
        for (int sample = 0; sample < samples; ++sample) {
            const Vec3 foot = m_carrier.footOf(fromKernel(
                curve.Value(std::lerp(curve.FirstParameter(), curve.LastParameter(), (sample + 0.5) / samples))));
            if (m_bounds.distanceTo(foot) < m_margin &&
                m_context->IsPointInFace(toKernel(foot), m_face, kernelTolerance / kernelUnit) &&
                length(nearestOnRim(foot) - foot) > m_margin)
                return true;
        }
        return false;
    }

    /// A straight edge that ends just short of the rim, as under a thin cover, runs on to it.
    TopoDS_Shape reachingTheRim(const TopoDS_Edge& edge, const Carrier& from) const {
        const BRepAdaptor_Curve curve(edge);
        if (curve.GetType() != GeomAbs_Line)
            return carriedOver(edge, from, m_carrier);
        std::array ends{m_carrier.footOf(fromKernel(curve.Value(curve.FirstParameter()))),
                        m_carrier.footOf(fromKernel(curve.Value(curve.LastParameter())))};
        const Vec3 along = normalized(ends[1] - ends[0]);
        for (const int end : {0, 1})
            if (const Vec3 toRim = nearestOnRim(ends[end]) - ends[end]; length(toRim) < m_margin)
                ends[end] += (end == 0 ? -4 : 4) * length(toRim) * along;
        return BRepBuilderAPI_MakeEdge(toKernel(ends[0]), toKernel(ends[1]));
    }

    TopoDS_Face m_face;
    Carrier m_carrier;
    std::vector<BRepAdaptor_Curve> m_rim;
    std::vector<Vec3> m_corners;
    Bounds m_bounds;
    double m_size;
    double m_margin;
    Handle(IntTools_Context) m_context = new IntTools_Context;
};

/// False, with nothing changed, if the kernel fails.
bool splitFaces(Arrangement& arrangement, std::vector<double>& sizes, const std::vector<TopoDS_Shape>& tools) {
    std::vector<TopoDS_Shape> shapes;
    for (const ArrangedFace& face : arrangement.faces)
        shapes.push_back(face.shape);
    BOPAlgo_Splitter splitter;
    splitter.SetNonDestructive(true);
    splitter.AddArgument(compoundOf(shapes));
    for (const TopoDS_Shape& tool : tools)
        splitter.AddTool(tool);
    splitter.Perform();
    if (splitter.HasErrors())
        return false;
    const Handle(IntTools_Context) context = new IntTools_Context;
    std::vector<ArrangedFace> pieces;
    std::vector<double> pieceSizes;
    for (int index = 0; index < countOf(shapes); ++index) {
        const ArrangedFace& face = arrangement.faces[index];
        if (const TopTools_ListOfShape* images = splitter.Images().Seek(face.shape))
            for (const TopoDS_Shape& image : *images)
                pieces.push_back(
                    {TopoDS::Face(BOPTools_AlgoTools::IsSplitToReverse(image, face.shape, context) ? image.Reversed()
                                                                                                   : image),
                     face.owners});
        else
            pieces.push_back(face);
        pieceSizes.resize(pieces.size(), sizes[index]);
    }
    arrangement.faces = std::move(pieces);
    sizes = std::move(pieceSizes);
    return true;
}

} // namespace

Vec3 Carrier::normalAt(const Vec3& point) const {
    const Vec3 offset = point - origin;
    return kind == Kind::Plane ? axis : normalized(kind == Kind::Sphere ? offset : offset - dot(offset, axis) * axis);
}

double Carrier::heightOf(const Vec3& point) const {
    return dot(point - origin, normalAt(point)) - radius;
}

std::optional<Carrier> carrierOf(const TopoDS_Face& face) {
    const BRepAdaptor_Surface surface(face, false);
    const auto carrier = [](Carrier::Kind kind, const gp_Ax3& frame, double radius) {
        return Carrier{kind, fromKernel(frame.Location()), fromDirection(frame.Direction()), radius * kernelUnit};
    };
    switch (surface.GetType()) {
    case GeomAbs_Plane:
        return carrier(Carrier::Kind::Plane, surface.Plane().Position(), 0);
    case GeomAbs_Cylinder:
        return carrier(Carrier::Kind::Cylinder, surface.Cylinder().Position(), surface.Cylinder().Radius());
    case GeomAbs_Sphere:
        return carrier(Carrier::Kind::Sphere, surface.Sphere().Position(), surface.Sphere().Radius());
    default:
        return std::nullopt;
    }
}

std::vector<ThinLayer> findThinLayers(const Project& project, const Arrangement& arrangement,
                                      const std::vector<double>& sizes) {
    const std::vector<ArrangedFace>& faces = arrangement.faces;
    std::vector<std::optional<Carrier>> carriers;
    std::vector<FacePoint> middles;
    for (const ArrangedFace& face : faces) {
        carriers.push_back(carrierOf(face.shape));
        middles.push_back(carriers.back() ? middleOf(face.shape) : FacePoint());
    }
    const auto looksAt = [&](int own, int other) {
        const auto& [position, normal] = middles[own];
        return dot(carriers[other]->footOf(position) - position, normal) > 0;
    };
    const auto sectionTowards = [&](int own, int other) {
        return looksAt(own, other) ? faces[own].owners.section : faces[own].owners.backSection();
    };
    // What lies on a face's side towards another's carrier, or away from it; null in an infinite conductor.
    const auto facing = [&](int own, int other, bool isAway = false) -> const Material* {
        const FaceOwners& owners = faces[own].owners;
        const bool isFront = looksAt(own, other) != isAway;
        return owners.onGround && !owners.isSlot && !isFront
                   ? nullptr
                   : &materialOf(project, isFront ? owners.frontPart : owners.backPart);
    };
    const auto isConductor = [&](const FaceOwners& owners) {
        return owners.sheetPart != none || materialOf(project, owners.frontPart).isMetal() ||
               materialOf(project, owners.backPart).isMetal();
    };
    const bool hasLines =
        std::ranges::any_of(project.terminals, [](const Terminal& own) { return own.line.has_value(); });
    std::vector<ThinLayer> layers;
    for (int a = 0; a < countOf(faces); ++a) {
        for (int b = 0; b < a && carriers[a]; ++b) {
            if (!carriers[b] || !areParallel(*carriers[a], *carriers[b]))
                continue;
            const bool isOverLossyGround = (faces[a].owners.isLossyGround() && isConductor(faces[b].owners)) ||
                                           (faces[b].owners.isLossyGround() && isConductor(faces[a].owners));
            // On a curved carrier a triangle spans about a radian at most.
            const double size =
                std::min({sizes[a], sizes[b], carriers[a]->radius > 0 ? carriers[a]->radius : sizes[a]});
            const double thickness = std::abs(carriers[b]->heightOf(middles[a].position));
            if (thickness < 10 * kernelTolerance || thickness > thickestOverLossyGround * size)
                continue;
            const Material* between = facing(a, b);
            if (between == nullptr || between->isMetal() || facing(b, a) == nullptr ||
                facing(b, a)->name != between->name || sectionTowards(a, b) != sectionTowards(b, a))
                continue;
            const auto isBareAndDenser = [&](int own, int other) {
                const Material* behind = facing(own, other, true);
                return behind != nullptr && !isConductor(faces[own].owners) &&
                       behind->permittivity > between->permittivity;
            };
            const bool isOfLine = hasLines && (isConductor(faces[a].owners) || isConductor(faces[b].owners));
            const double thickest = isOverLossyGround                                ? thickestOverLossyGround
                                    : isOfLine                                       ? thickestOfLine
                                    : isBareAndDenser(a, b) || isBareAndDenser(b, a) ? thickestFilm
                                                                                     : thickestLayer;
            if (thickness < thickest * size &&
                gapBetween(boundsOf(faces[a].shape), boundsOf(faces[b].shape)) < 2 * thickness)
                layers.push_back({{a, b}, thickness});
        }
    }
    return layers;
}

void imprintThinLayers(const Project& project, Arrangement& arrangement, std::vector<double> sizes) {
    for (int pass = 0; pass < mostImprintPasses; ++pass) {
        std::vector<TopoDS_Shape> tools;
        std::vector<Vec3> corners;
        for (const auto& [faces, thickness] : findThinLayers(project, arrangement, sizes)) {
            const double size = std::min(sizes[faces[0]], sizes[faces[1]]);
            // The edges of a cover lie one thickness outside those of what it wraps.
            const double margin = 2 * std::min(thickness, thickestLayer * size);
            for (const int side : {0, 1})
                if (!arrangement.faces[faces[1 - side]].owners.isLossyGround() || thickness < thickestLayer * size)
                    ImprintTarget(arrangement.faces[faces[side]].shape, size, margin)
                        .addTools(arrangement.faces[faces[1 - side]].shape, tools, corners);
        }
        // New edges bring corners of their own, which others must not crowd.
        if (tools.empty())
            for (const Vec3& corner : corners)
                tools.push_back(BRepBuilderAPI_MakeVertex(toKernel(corner)));
        if (tools.empty() || !splitFaces(arrangement, sizes, tools))
            return;
    }
}

} // namespace fw
