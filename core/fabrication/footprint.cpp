#include "fabrication/footprint.h"

#include "geometry/primitives.h"

#include <BOPAlgo_BOP.hxx>
#include <BRepAdaptor_Curve.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepGProp_Face.hxx>
#include <GCPnts_QuasiUniformDeflection.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>

namespace fw {
namespace {

Footprint resultOf(BOPAlgo_Builder& operation) {
    operation.SetNonDestructive(true);
    operation.SetFuzzyValue(samePlace / kernelUnit);
    operation.Perform();
    if (operation.HasErrors())
        throw InputError(Message(FW_TR("The geometry kernel cannot cut the parts against each other. Let them overlap "
                                       "clearly instead of grazing.")),
                         "parts");
    return Footprint(facesOf(operation.Shape()));
}

} // namespace

Footprint::Footprint(const std::vector<TopoDS_Face>& faces) : m_faces(faces) {
    if (faces.empty())
        return;
    if (const double z = middleOf(faces[0]).position.z; std::abs(z) > kernelTolerance / 100)
        m_faces = facesOf(shape(-z));
    for (TopoDS_Face& face : m_faces)
        if (middleOf(face).normal.z < 0)
            face.Reverse();
}

Footprint Footprint::ofLoop(const Loop& loop) {
    return Footprint(facesOf(makePolygon({loop}, "parts")));
}

Footprint Footprint::ofDisc(const Vec3& centre, double radius) {
    return Footprint(facesOf(makePrimitive(Disc{{centre.x, centre.y, 0}, {0, 0, 1}, radius})));
}

Footprint Footprint::ofSection(const TopoDS_Shape& solid, double z) {
    const Bounds bounds = boundsOf(solid);
    if (z <= bounds.low.z || z >= bounds.high.z)
        return {};
    BOPAlgo_BOP common;
    common.SetOperation(BOPAlgo_COMMON);
    common.AddArgument(makePrimitive(Disc{{bounds.centre().x, bounds.centre().y, z}, {0, 0, 1}, bounds.diagonal()}));
    common.AddTool(solid);
    return resultOf(common);
}

Footprint Footprint::ofUnion(const std::vector<Footprint>& footprints) {
    BOPAlgo_Builder fuser;
    Footprint last;
    for (const Footprint& footprint : footprints)
        if (!footprint.empty())
            fuser.AddArgument((last = footprint).shape());
    return fuser.Arguments().Size() > 1 ? resultOf(fuser) : last;
}

Footprint Footprint::without(const std::vector<Footprint>& others) const {
    BOPAlgo_BOP cut;
    cut.SetOperation(BOPAlgo_CUT);
    cut.AddArgument(shape());
    for (const Footprint& other : others)
        if (!other.empty())
            cut.AddTool(other.shape());
    return empty() || cut.Tools().IsEmpty() ? *this : resultOf(cut);
}

double Footprint::area() const {
    return areaOf(shape());
}

bool Footprint::reaches(const Vec3& point, double distance) const {
    return !empty() && distanceBetween(shape(), {point.x, point.y, 0}) <= distance;
}

std::vector<Loop> Footprint::loops(double z) const {
    std::vector<TopoDS_Edge> edges;
    for (const TopoDS_Face& face : m_faces)
        std::ranges::copy(edgesOf(face), std::back_inserter(edges));
    TopTools_IndexedMapOfShape numbers;
    std::map<int, int> uses;
    for (const TopoDS_Edge& edge : edges)
        ++uses[numbers.Add(edge)];
    std::vector<Loop> pieces;
    for (const TopoDS_Edge& edge : edges)
        if (uses[numbers.FindIndex(edge)] == 1 && edge.Orientation() != TopAbs_INTERNAL)
            pieces.push_back(pointsAlong(edge));

    std::vector<Loop> loops;
    while (!pieces.empty()) {
        Loop& loop = loops.emplace_back(Loop{pieces.front().front()});
        const auto jumpTo = [&](const Loop& piece) { return length(piece.front() - loop.back()); };
        auto next = pieces.begin();
        // Where the kernel has closed a hairline, ends miss each other, so no fixed distance tells that a loop is shut.
        do {
            loop.insert(loop.end(), next->begin() + 1, next->end());
            pieces.erase(next);
            next = std::ranges::min_element(pieces, {}, jumpTo);
        } while (next != pieces.end() && jumpTo(loop) > std::max(samePlace, jumpTo(*next)));
        loop.pop_back();
        for (Vec3& point : loop)
            point.z = z;
    }
    std::erase_if(loops, [](const Loop& loop) { return loop.size() < 3; });
    std::ranges::stable_sort(loops, std::greater(), [](const Loop& loop) { return std::abs(areaOf(loop)); });
    return loops;
}

TopoDS_Shape Footprint::shape(double z) const {
    TopoDS_Shape flat = compoundOf({m_faces.begin(), m_faces.end()});
    if (z == 0)
        return flat;
    gp_Trsf lift;
    lift.SetTranslation(gp_Vec(0, 0, z / kernelUnit));
    return BRepBuilderAPI_Transform(flat, lift, true).Shape();
}

std::vector<Vec3> pointsAlong(const TopoDS_Edge& edge, double error) {
    BRepAdaptor_Curve curve(edge);
    const GCPnts_QuasiUniformDeflection sampler(curve, error / kernelUnit);
    std::vector<Vec3> points;
    for (int i = 1; i <= sampler.NbPoints(); ++i)
        points.push_back(fromKernel(sampler.Value(i)));
    if (edge.Orientation() == TopAbs_REVERSED)
        std::ranges::reverse(points);
    return points;
}

bool isHorizontal(const Bounds& bounds) {
    return bounds.extent().z < samePlace;
}

bool isUpright(const TopoDS_Face& face) {
    // The rounding of a CAD file's directions.
    constexpr double mostLean = 1e-6;
    const BRepGProp_Face surface(face);
    double uLow = 0;
    double uHigh = 0;
    double vLow = 0;
    double vHigh = 0;
    surface.Bounds(uLow, uHigh, vLow, vHigh);
    return std::ranges::all_of(std::array{0.2, 0.5, 0.9}, [&](double share) {
        gp_Pnt point;
        gp_Vec normal;
        surface.Normal(std::lerp(uLow, uHigh, share), std::lerp(vLow, vHigh, share), point, normal);
        return std::abs(normal.Z()) <= mostLean * normal.Magnitude();
    });
}

} // namespace fw
