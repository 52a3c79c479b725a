#include "geometry/outlines.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepCheck_Wire.hxx>
#include <BRepClass_FaceClassifier.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <ShapeAnalysis_FreeBounds.hxx>
#include <ShapeFix_Face.hxx>
#include <TopExp.hxx>
#include <TopoDS.hxx>
#include <gp_Pln.hxx>

#include <algorithm>
#include <map>

namespace fw {
namespace {

/// BRepCheck_Analyzer says the same, but walks round the whole outline once for each of its vertices.
bool hasSimpleOutline(const TopoDS_Face& face) {
    BRepCheck_Wire outline(TopoDS::Wire(piecesOf(face, TopAbs_WIRE).at(0)));
    TopoDS_Edge first;
    TopoDS_Edge second;
    return outline.Closed() == BRepCheck_NoError && outline.SelfIntersect(face, first, second) == BRepCheck_NoError;
}

} // namespace

void Outlines::addClosed(const std::vector<TopoDS_Edge>& edges) {
    const auto placeOf = [](const TopoDS_Vertex& vertex) {
        const Vec3 point = fromKernel(BRep_Tool::Pnt(vertex)) / (10 * kernelTolerance);
        return std::pair(std::round(point.x), std::round(point.y));
    };
    std::vector<TopoDS_Edge> path;
    std::map<std::pair<double, double>, std::ptrdiff_t> starts;
    for (const TopoDS_Edge& edge : edges) {
        starts.try_emplace(placeOf(TopExp::FirstVertex(edge)), std::ssize(path));
        path.push_back(edge);
        const auto start = starts.find(placeOf(TopExp::LastVertex(edge)));
        if (start == starts.end())
            continue;
        const std::vector loop(path.begin() + start->second, path.end());
        path.resize(start->second);
        for (const TopoDS_Edge& own : loop)
            starts.erase(placeOf(TopExp::FirstVertex(own)));
        addLoose(loop);
    }
    if (!path.empty())
        addLoose(path);
}

void Outlines::addLoose(const std::vector<TopoDS_Edge>& edges) {
    Handle(TopTools_HSequenceOfShape) pieces = new TopTools_HSequenceOfShape;
    for (const TopoDS_Edge& edge : edges)
        pieces->Append(edge);
    Handle(TopTools_HSequenceOfShape) wires;
    ShapeAnalysis_FreeBounds::ConnectEdgesToWires(pieces, m_tolerance, false, wires);
    for (const TopoDS_Shape& wire : *wires) {
        if (!BRep_Tool::IsClosed(wire)) {
            ++m_open;
            continue;
        }
        ShapeFix_Face fixer(BRepBuilderAPI_MakeFace(gp_Pln(), TopoDS::Wire(wire)).Face());
        fixer.FixOrientation();
        const double area = areaOf(fixer.Face());
        // An outline that returns on its own track encloses nothing. One that crosses itself is refused later.
        if (std::abs(area) < std::pow(m_tolerance * kernelUnit, 2) && hasSimpleOutline(fixer.Face()))
            ++m_repeated;
        else
            m_faces.emplace_back(fixer.Face(), area);
    }
}

std::vector<TopoDS_Shape> Outlines::sheets(const std::function<void(const TopoDS_Face&)>& refuse) {
    struct Outline {
        TopoDS_Face face;
        double area;
        Bounds bounds;
        bool isHole = false;
        TopoDS_Face cut;
        std::vector<Bounds> holes;
        bool holesAreApart = true;
    };
    const auto addHole = [](Outline& outer, const Bounds& bounds, const TopoDS_Shape& rim) {
        for (const Bounds& other : outer.holes)
            if (bounds.low.x <= other.high.x && other.low.x <= bounds.high.x && bounds.low.y <= other.high.y &&
                other.low.y <= bounds.high.y)
                outer.holesAreApart = false;
        outer.holes.push_back(bounds);
        outer.cut.Free(true);
        BRep_Builder().Add(outer.cut, rim.Reversed());
    };
    std::vector<Outline> all;
    for (const auto& [face, area] : m_faces) {
        if (!hasSimpleOutline(face))
            refuse(face);
        all.push_back({face, area, boundsOf(face)});
    }
    std::ranges::stable_sort(all, std::greater(), &Outline::area);
    std::vector<Outline> kept;
    for (Outline& own : all) {
        const auto isRound = [&](const Outline& outer) {
            return std::max(outer.bounds.distanceTo(own.bounds.low), outer.bounds.distanceTo(own.bounds.high)) <
                       m_tolerance * kernelUnit &&
                   std::ranges::none_of(edgesOf(own.face), [&](const TopoDS_Edge& edge) {
                       const BRepAdaptor_Curve curve(edge);
                       const gp_Pnt point = curve.Value(std::lerp(curve.FirstParameter(), curve.LastParameter(), 0.4));
                       return BRepClass_FaceClassifier(outer.face, gp_Pnt2d(point.X(), point.Y()), m_tolerance)
                                  .State() == TopAbs_OUT;
                   });
        };
        const auto outer = std::find_if(kept.rbegin(), kept.rend(), isRound);
        if (outer != kept.rend() && outer->area < (1 + 1e-6) * own.area) {
            ++m_repeated;
            continue;
        }
        const TopoDS_Shape rim = piecesOf(own.face, TopAbs_WIRE).at(0);
        own.isHole = outer != kept.rend() && !outer->isHole;
        if (!own.isHole)
            own.cut = BRepBuilderAPI_MakeFace(gp_Pln(), TopoDS::Wire(rim), false);
        else
            addHole(*outer, own.bounds, rim);
        kept.push_back(own);
    }
    std::vector<TopoDS_Shape> faces;
    for (const Outline& own : kept) {
        // That takes a time that grows as the square of the holes.
        if (!own.holesAreApart && !BRepCheck_Analyzer(own.cut).IsValid())
            refuse(own.cut);
        if (!own.isHole)
            faces.push_back(own.cut);
    }
    return faces;
}

} // namespace fw
