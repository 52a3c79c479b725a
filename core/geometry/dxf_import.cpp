#include "geometry/dxf_import.h"

#include "base/containers.h"
#include "base/files.h"
#include "base/text.h"
#include "geometry/dxf_entities.h"
#include "geometry/outlines.h"

#include <BRepBuilderAPI_MakeEdge.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <GC_MakeArcOfCircle.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_TrimmedCurve.hxx>
#include <TopoDS.hxx>
#include <gp_Circ.hxx>
#include <gp_Elips.hxx>

#include <set>

namespace fw {
namespace {

constexpr int mostEdges = 200000;

/// Turns entities into edges, by layer.
class Tracer {
public:
    Tracer(const DxfDrawing& drawing, double unit, const Import& import, const std::string& item)
        : m_drawing(drawing), m_unit(unit), m_import(import), m_item(item) {}

    /// The edges of one entity, which may be a whole outline.
    struct Trace {
        std::vector<TopoDS_Edge> edges;
        bool isClosed = false;
    };

    void trace(const DxfEntity& entity, gp_Trsf placement, const std::string& outerLayer, int depth) {
        if (++m_visits > mostEdges || depth > 20)
            throw InputError(Message(FW_TR("%1 has more than %2 curves, or blocks within themselves. Simplify it."),
                                     m_import.file.string(), mostEdges),
                             m_item + ".file");
        static const std::set<std::string> lettering{"BLOCK",  "TEXT",   "MTEXT",    "DIMENSION", "POINT",
                                                     "ATTDEF", "ATTRIB", "VIEWPORT", "LEADER"};
        if (lettering.contains(entity.type))
            return;
        // OpenCASCADE crashes where squares overflow.
        if (std::ranges::any_of(entity.numbers, [](const auto& entry) { return std::abs(entry.second) > 1e21; }))
            refuseAsDamaged(m_import, m_item);
        const std::string& layer = entity.layer == "0" ? outerLayer : entity.layer;
        // What is seen from below has its x turned round. Lines, ellipses and splines are in world coordinates.
        const bool isFromBelow = entity.number(230, 1) < 0;
        if (isFromBelow && entity.type != "LINE" && entity.type != "ELLIPSE" && entity.type != "SPLINE")
            placement.Multiply(mirrorAcross(gp::DX()));
        if (entity.type == "INSERT")
            return insert(entity, placement, layer, depth);
        Trace own = traceCurve(entity, isFromBelow);
        m_visits += countOf(own.edges);
        for (TopoDS_Edge& edge : own.edges)
            if (placement.Form() != gp_Identity)
                edge = TopoDS::Edge(BRepBuilderAPI_Transform(edge, placement, true).Shape());
        if (!own.edges.empty())
            layers[layer].push_back(std::move(own));
    }

    std::map<std::string, std::vector<Trace>> layers;
    std::set<std::string> skipped;
    int repeatedVertices = 0;

private:
    static gp_Trsf mirrorAcross(const gp_Dir& normal) {
        gp_Trsf mirror;
        mirror.SetMirror(gp_Ax2(gp::Origin(), normal));
        return mirror;
    }

    gp_Pnt at(Complex point) const { return toKernel(m_unit * Vec3{point.real(), point.imag(), 0}); }
    bool isSame(Complex a, Complex b) const { return m_unit * std::abs(a - b) < 10 * kernelTolerance; }

    void insert(const DxfEntity& entity, const gp_Trsf& outer, const std::string& layer, int depth) {
        const auto block = m_drawing.blocks.find(entity.name);
        const Complex scale(entity.number(41, 1), entity.number(42, 1));
        if (block == m_drawing.blocks.end() || std::abs(std::abs(scale.real() / scale.imag()) - 1) > 1e-9 ||
            scale == 0.0) {
            skipped.insert("INSERT " + entity.name);
            return;
        }
        const Complex turn = std::polar(1.0, entity.number(50) * degree);
        const auto countOfCopies = [&](int code) {
            return static_cast<int>(std::clamp(entity.number(code), 1.0, 1e4));
        };
        for (int copy = 0; copy < countOfCopies(70) * countOfCopies(71); ++copy) {
            const auto [row, column] = std::div(copy, countOfCopies(70));
            const Complex base = block->second[0].point(10);
            const Complex x = turn * scale.real();
            const Complex y = turn * Complex(0, scale.imag());
            const gp_Pnt origin =
                at(entity.point(10) + turn * Complex(column * entity.number(44), row * entity.number(45)) -
                   x * base.real() - y * base.imag());
            gp_Trsf own;
            own.SetValues(x.real(), y.real(), 0, origin.X(), x.imag(), y.imag(), 0, origin.Y(), 0, 0, std::abs(x), 0);
            for (const DxfEntity& inner : block->second)
                trace(inner, outer * own, layer, depth + 1);
        }
    }

    Trace traceCurve(const DxfEntity& entity, bool isFromBelow) {
        const std::string& type = entity.type;
        const gp_Pnt centre = at(entity.point(10));
        const double radius = m_unit * entity.number(40) / kernelUnit;
        if (type == "LINE")
            return isSame(entity.point(10), entity.point(11))
                       ? Trace()
                       : Trace{{BRepBuilderAPI_MakeEdge(centre, at(entity.point(11)))}};
        if (type == "CIRCLE")
            return {{BRepBuilderAPI_MakeEdge(gp_Circ(gp_Ax2(centre, gp::DZ(), gp::DX()), radius))}, true};
        if (type == "ARC")
            return {{BRepBuilderAPI_MakeEdge(gp_Circ(gp_Ax2(centre, gp::DZ(), gp::DX()), radius),
                                             entity.number(50) * degree, entity.number(51) * degree)}};
        if (type == "ELLIPSE") {
            const gp_XYZ major = at(entity.point(11)).XYZ();
            const gp_Elips ellipse(gp_Ax2(centre, isFromBelow ? -gp::DZ() : gp::DZ(), major), major.Modulus(),
                                   major.Modulus() * entity.number(40));
            const double from = entity.number(41);
            const double to = entity.number(42, 2 * pi);
            return to - from > 2 * pi - 1e-5 ? Trace{{BRepBuilderAPI_MakeEdge(ellipse)}, true}
                                             : Trace{{BRepBuilderAPI_MakeEdge(ellipse, from, to)}};
        }
        if (type == "LWPOLYLINE" || (type == "POLYLINE" && !entity.hasFlag(16) && !entity.hasFlag(64)))
            return tracePolyline(entity);
        if (type == "SPLINE" && entity.all(10).size() > 1)
            return traceSpline(entity);

        skipped.insert(type.substr(0, 30));
        return {};
    }

    /// A vertex's bulge is the tangent of a quarter of the angle of the arc that leaves it.
    Trace tracePolyline(const DxfEntity& entity) {
        std::vector<std::pair<Complex, double>> vertices;
        for (const auto& [code, value] : entity.numbers) {
            if (code == 10)
                vertices.emplace_back(value, 0);
            else if (code == 20 && !vertices.empty())
                vertices.back().first.imag(value);
            else if (code == 42 && !vertices.empty())
                vertices.back().second = value;
        }
        Trace trace{{}, !vertices.empty() && (entity.hasFlag(1) || isSame(vertices[0].first, vertices.back().first))};
        for (int i = 0; i < countOf(vertices) - (entity.hasFlag(1) ? 0 : 1); ++i) {
            const auto [from, bulge] = vertices[i];
            const Complex to = vertices[(i + 1) % vertices.size()].first;
            const Complex middle = (from + to) / 2.0 - imaginaryUnit * bulge * (to - from) / 2.0;
            if (isSame(from, to))
                ++repeatedVertices;
            else if (isSame(middle, (from + to) / 2.0))
                trace.edges.push_back(BRepBuilderAPI_MakeEdge(at(from), at(to)));
            else
                trace.edges.push_back(
                    BRepBuilderAPI_MakeEdge(GC_MakeArcOfCircle(at(from), at(middle), at(to)).Value()));
        }
        return trace;
    }

    Trace traceSpline(const DxfEntity& entity) const {
        const std::vector<double> x = entity.all(10);
        const std::vector<double> y = entity.all(20);
        const std::vector<double> given = entity.all(41);
        std::map<double, int> repeats;
        for (const double knot : entity.all(40))
            ++repeats[knot];
        if (x.size() != y.size() || repeats.size() < 2)
            refuseAsDamaged(m_import, m_item);
        TColgp_Array1OfPnt poles(1, countOf(x));
        TColStd_Array1OfReal weights(1, countOf(x));
        for (int i = 0; i < countOf(x); ++i) {
            poles(i + 1) = at({x[i], y[i]});
            weights(i + 1) = given.size() == x.size() ? given[i] : 1;
        }
        TColStd_Array1OfReal knots(1, countOf(repeats));
        TColStd_Array1OfInteger counts(1, countOf(repeats));
        for (int i = 1; const auto& [knot, count] : repeats) {
            knots(i) = knot;
            counts(i++) = count;
        }
        const Handle(Geom_Curve) curve = new Geom_BSplineCurve(
            poles, weights, knots, counts, static_cast<int>(std::clamp(entity.number(71, 3), 1.0, 25.0)));
        return {{BRepBuilderAPI_MakeEdge(curve)}};
    }

    const DxfDrawing& m_drawing;
    double m_unit;
    const Import& m_import;
    const std::string& m_item;
    int m_visits = 0;
};

} // namespace

TopoDS_Shape importDxf(const Import& import, const std::string& item, ImportNotes& notes) {
    const std::string file = import.file.filename().string();
    if (contentOf(import, item).starts_with("AutoCAD Binary"))
        throw InputError(Message(FW_TR("%1 is a binary DXF file. Save it as text."), file), item + ".file");
    const std::optional<DxfDrawing> drawing = DxfDrawing::parse(readTextFile(import.file));
    if (!drawing)
        refuseAsDamaged(import, item);
    Tracer tracer(*drawing, drawing->unit ? *drawing->unit : requiredUnit(import, item), import, item);
    for (const DxfEntity& entity : drawing->entities)
        tracer.trace(entity, {}, "0", 0);

    std::vector<TopoDS_Shape> sheets;
    std::vector<std::string> names;
    int open = 0;
    int repeated = 0;
    for (const auto& [layer, traces] : tracer.layers) {
        names.push_back(layer);
        if (!import.layer.empty() && lowerCase(layer) != lowerCase(import.layer))
            continue;
        std::vector<TopoDS_Shape> everything;
        for (const Tracer::Trace& trace : traces)
            everything.insert(everything.end(), trace.edges.begin(), trace.edges.end());
        const double tolerance = 1e-5 * boundsOf(compoundOf(everything)).diagonal() / kernelUnit;
        Outlines outlines(tolerance);
        std::vector<TopoDS_Edge> loose;
        for (const Tracer::Trace& trace : traces)
            trace.isClosed ? outlines.addClosed(trace.edges)
                           : void(std::ranges::copy(trace.edges, std::back_inserter(loose)));
        if (!loose.empty())
            outlines.addLoose(loose);
        const auto refuse = [&](const TopoDS_Face& sheet) {
            const Vec3 place = inMillimetres(boundsOf(sheet).centre());
            throw InputError(
                Message(FW_TR("In %1, the outline round (%2, %3) mm crosses itself or one of its holes. Redraw it."),
                        file, place.x, place.y),
                item + ".file");
        };
        std::ranges::copy(outlines.sheets(refuse), std::back_inserter(sheets));
        open += outlines.open();
        repeated += outlines.repeated();
    }
    if (sheets.empty())
        throw InputError(
            Message(FW_TR("%1 has no closed outline there. Close the outlines, or choose among its layers: %2."), file,
                    joined(names)),
            item + (import.layer.empty() ? ".file" : ".layer"));
    if (tracer.repeatedVertices + repeated > 0)
        notes.repairs.emplace_back(FW_TR("%1 repeated vertices and %2 repeated outlines were dropped."),
                                   tracer.repeatedVertices, repeated);
    if (open > 0)
        notes.warnings.emplace_back(FW_TR("%1 has %2 outlines that do not close. They are left out."), file, open);
    if (!tracer.skipped.empty())
        notes.warnings.emplace_back(FW_TR("%1 has entities that are left out: %2. Turn them into polylines."), file,
                                    joined({tracer.skipped.begin(), tracer.skipped.end()}));
    if (import.layer.empty() && names.size() > 1)
        notes.warnings.emplace_back(FW_TR("All layers of %1 are taken as one part: %2. Choose one with \"layer\"."),
                                    file, joined(names));
    return compoundOf(sheets);
}

} // namespace fw
