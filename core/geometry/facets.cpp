#include "geometry/facets.h"

#include "base/containers.h"
#include "geometry/kernel.h"

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Geom2d_BSplineCurve.hxx>
#include <Geom_BezierCurve.hxx>
#include <Geom_BezierSurface.hxx>
#include <Geom_Plane.hxx>
#include <ShapeUpgrade_UnifySameDomain.hxx>
#include <TopoDS.hxx>

#include <map>

namespace fw {
namespace {

/// Of the file's size. Its coordinates have about seven digits.
constexpr double facetRounding = 2e-7;
/// In radians: what that rounding does to the normal of a small triangle.
constexpr double facetAngleRounding = 1e-4;
/// In u and v. The kernel finds cuts poorly on the very border of a surface, so each reaches beyond its triangle.
constexpr double facetOverhang = 0.1;

/// The polynomial r(u, v) as a biquadratic Bézier surface. Its poles are the polynomial's blossom at the ends of the
/// range: u stands for the mean of two arguments, and u² for their product.
Handle(Geom_Surface) surfaceOfFacet(const Triangle& shape) {
    constexpr double low = -facetOverhang;
    constexpr double high = 1 + facetOverhang;
    constexpr std::array linear{low, (low + high) / 2, high};
    constexpr std::array square{low * low, low * high, high * high};
    const auto& [c0, cu, cv, cuu, cuv, cvv] = shape.coefficients();
    TColgp_Array2OfPnt poles(1, 3, 1, 3);
    for (int i = 0; i < 3; ++i)
        for (int j = 0; j < 3; ++j)
            poles(i + 1, j + 1) = toKernel(c0 + linear[i] * cu + linear[j] * cv + square[i] * cuu +
                                           linear[i] * linear[j] * cuv + square[j] * cvv);
    return new Geom_BezierSurface(poles);
}

/// A side of the reference triangle on that surface, with the parameter of its edge.
Handle(Geom2d_Curve) traceOfFacetEdge(const TopoDS_Edge& edge, const std::array<Uv, 2>& ends) {
    TColgp_Array1OfPnt2d poles(1, 2);
    TColStd_Array1OfReal knots(1, 2);
    TColStd_Array1OfInteger multiplicities(1, 2);
    multiplicities.Init(2);
    BRep_Tool::Range(edge, knots(1), knots(2));
    for (const int end : {0, 1})
        poles(end + 1) = gp_XY(ends[end].u + facetOverhang, ends[end].v + facetOverhang) / (1 + 2 * facetOverhang);
    return new Geom2d_BSplineCurve(poles, knots, multiplicities, 1);
}

class FacetBuilder {
public:
    explicit FacetBuilder(const Facets& facets)
        : m_facets(facets), m_vertices(facets.nodes.size()),
          m_tolerance(std::max(facetRounding * SurfaceMesh{facets.nodes}.bounds().diagonal() / kernelUnit,
                               Precision::Confusion())) {
        for (int node = 0; node < countOf(m_vertices); ++node)
            m_builder.MakeVertex(m_vertices[node], toKernel(facets.nodes[node]), m_tolerance);
    }

    TopoDS_Shape run() {
        std::vector<TopoDS_Shell> shells(m_facets.shells.size());
        for (TopoDS_Shell& shell : shells)
            m_builder.MakeShell(shell);
        for (const MeshTriangle& triangle : m_facets.triangles)
            m_builder.Add(shells[triangle.face], faceOf(triangle));
        ShapeUpgrade_UnifySameDomain unifier(assemble(shells), true, true, false);
        unifier.SetLinearTolerance(m_tolerance);
        unifier.SetAngularTolerance(facetAngleRounding);
        keepCuts(unifier);
        unifier.Build();
        return unifier.Shape();
    }

private:
    /// To cut curved facets again along their own edges would take the kernel many seconds.
    void keepCuts(ShapeUpgrade_UnifySameDomain& unifier) const {
        for (const MeshTriangle& triangle : m_facets.triangles) {
            const auto heightOf = [&](int corner) { return m_facets.nodes[triangle.nodes[corner]].z; };
            for (int side = 0; side < 3; ++side)
                if (const double z = heightOf(edgeStart(side)); heightOf(edgeEnd(side)) == z && heightOf(side) != z &&
                                                                std::ranges::count(m_facets.cutHeights, z) > 0)
                    unifier.KeepShape(
                        m_edges.at(std::minmax(triangle.nodes[edgeStart(side)], triangle.nodes[edgeEnd(side)])));
        }
    }

    /// A hollow belongs to the smallest solid whose box holds it.
    TopoDS_Shape assemble(std::vector<TopoDS_Shell>& shells) const {
        std::vector<TopoDS_Shape> bodies;
        std::vector<std::pair<Bounds, TopoDS_Solid>> solids;
        for (int shell = 0; shell < countOf(shells); ++shell) {
            shells[shell].Closed(m_facets.shells[shell] != Facets::Shell::Open);
            if (m_facets.shells[shell] == Facets::Shell::Open)
                bodies.push_back(shells[shell]);
            if (m_facets.shells[shell] != Facets::Shell::Outer)
                continue;
            TopoDS_Solid& solid = solids.emplace_back(boundsOf(shells[shell]), TopoDS_Solid()).second;
            m_builder.MakeSolid(solid);
            m_builder.Add(solid, shells[shell]);
        }
        for (int shell = 0; shell < countOf(shells); ++shell) {
            if (m_facets.shells[shell] != Facets::Shell::Hollow)
                continue;
            const Bounds hollow = boundsOf(shells[shell]);
            const auto holder = std::ranges::min_element(solids, {}, [&](const auto& solid) {
                return std::pair(solid.first.distanceTo(hollow.low) + solid.first.distanceTo(hollow.high),
                                 solid.first.diagonal());
            });
            m_builder.Add(holder->second, shells[shell].Reversed());
        }
        for (const auto& solid : solids)
            bodies.push_back(solid.second);
        return compoundOf(bodies);
    }

    /// It runs from the lower node to the higher.
    const TopoDS_Edge& edgeOf(const std::pair<int, int>& ends, const Vec3& bulge) {
        const auto [entry, isNew] = m_edges.try_emplace(ends);
        if (!isNew)
            return entry->second;
        const auto [start, end] = ends;
        if (length(bulge) < m_tolerance * kernelUnit) {
            entry->second = BRepBuilderAPI_MakeEdge(m_vertices[start], m_vertices[end]);
        } else {
            TColgp_Array1OfPnt poles(1, 3);
            poles(1) = toKernel(m_facets.nodes[start]);
            poles(2) = toKernel(0.5 * (m_facets.nodes[start] + m_facets.nodes[end]) + 2 * bulge);
            poles(3) = toKernel(m_facets.nodes[end]);
            entry->second =
                BRepBuilderAPI_MakeEdge(new Geom_BezierCurve(poles), m_vertices[start], m_vertices[end], 0, 1);
        }
        m_builder.UpdateEdge(entry->second, m_tolerance);
        return entry->second;
    }

    TopoDS_Face faceOf(const MeshTriangle& triangle) {
        const auto& [a, b, c] = triangle.nodes;
        const std::vector<Vec3>& nodes = m_facets.nodes;
        const Vec3 normal = normalized(cross(nodes[b] - nodes[a], nodes[c] - nodes[a]));
        const bool isFlat = std::ranges::all_of(triangle.bulges, [&](const Vec3& bulge) {
            return std::abs(dot(bulge, normal)) < m_tolerance * kernelUnit;
        });
        TopoDS_Face face;
        m_builder.MakeFace(face,
                           isFlat ? Handle(Geom_Surface)(new Geom_Plane(toKernel(nodes[a]), toDirection(normal)))
                                  : surfaceOfFacet(Triangle({nodes[a], nodes[b], nodes[c]}, triangle.bulges)),
                           Precision::Confusion());
        TopoDS_Wire rim;
        m_builder.MakeWire(rim);
        for (int side = 0; side < 3; ++side) {
            const int start = triangle.nodes[edgeStart(side)];
            const int end = triangle.nodes[edgeEnd(side)];
            const TopoDS_Edge& edge = edgeOf(std::minmax(start, end), triangle.bulges[side]);
            std::array ends{referenceCorners[edgeStart(side)], referenceCorners[edgeEnd(side)]};
            if (start > end)
                std::swap(ends[0], ends[1]);
            if (!isFlat)
                m_builder.UpdateEdge(edge, traceOfFacetEdge(edge, ends), face, m_tolerance);
            m_builder.Add(rim, edge.Oriented(start < end ? TopAbs_FORWARD : TopAbs_REVERSED));
        }
        rim.Closed(true);
        m_builder.Add(face, rim);
        return face;
    }

    const Facets& m_facets;
    BRep_Builder m_builder;
    std::vector<TopoDS_Vertex> m_vertices;
    std::map<std::pair<int, int>, TopoDS_Edge> m_edges;
    /// In the kernel's unit.
    double m_tolerance;
};

} // namespace

TopoDS_Shape buildFacets(const Facets& facets) {
    return FacetBuilder(facets).run();
}

bool hasFacets(const Shape& shape) {
    const auto* import = std::get_if<Import>(&shape.form);
    return (import != nullptr && import->facets) ||
           std::ranges::any_of(shape.operands, [](const Shape& operand) { return hasFacets(operand); });
}

bool hasFacets(const Project& project) {
    return std::ranges::any_of(project.parts, [](const Part& part) { return hasFacets(part.shape); });
}

} // namespace fw
