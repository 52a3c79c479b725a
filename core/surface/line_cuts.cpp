#include "surface/line_cuts.h"

#include "base/containers.h"

#include <algorithm>

namespace fw {
namespace {

bool isMetalOfPart(const Face& face) {
    return face.metal && face.terminal == none && !face.onGround;
}

std::vector<MeshCut> cutsThrough(const SurfaceMesh& mesh, const LineFrame& frame, double distance) {
    std::vector<MeshCut> cuts;
    for (int t = 0; t < countOf(mesh.triangles); ++t) {
        std::array<Vec3, 3> corners;
        for (int i = 0; i < 3; ++i)
            corners[i] = frame.local(mesh.nodes[mesh.triangles[t].nodes[i]]) - Vec3{distance, 0, 0};
        std::vector<Vec3> ends;
        // A node in the plane counts as beyond it, so that no edge is cut twice.
        for (int i = 0; i < 3; ++i) {
            const Vec3& a = corners[i];
            const Vec3& b = corners[(i + 1) % 3];
            if ((a.x < 0) != (b.x < 0))
                ends.push_back({0, std::lerp(a.y, b.y, a.x / (a.x - b.x)), std::lerp(a.z, b.z, a.x / (a.x - b.x))});
        }
        if (!ends.empty())
            cuts.push_back({ends[0], ends[1], t, normalized(cross(corners[1] - corners[0], corners[2] - corners[0]))});
    }
    std::stable_partition(cuts.begin(), cuts.end(),
                          [&](const MeshCut& cut) { return isMetalOfPart(mesh.faceOf(cut.triangle)); });
    return cuts;
}

template <class Test>
std::vector<Bounds> piecesOf(const SurfaceMesh& mesh, const std::vector<MeshCut>& cuts, const Test& counts) {
    std::vector<Bounds> pieces;
    for (const MeshCut& cut : cuts)
        if (std::invoke(counts, mesh.faceOf(cut.triangle)))
            pieces.push_back(boundsOf(cut.from, cut.to));
    return pieces;
}

} // namespace

bool liesInPlane(const FeedLine& line, const Environment& environment) {
    return std::ranges::any_of(environment.conductorHeights(),
                               [&](double z) { return LineFrame(line).isLevelWithLine(z); });
}

bool shareReferencePlane(const FeedLine& a, const FeedLine& b) {
    return length(a.direction - b.direction) < mostLineSkew &&
           std::abs(LineFrame(a).local(b.start).x + b.length - a.length) < mostLineSkew * a.length;
}

Bounds boundsOf(const Vec3& a, const Vec3& b) {
    Bounds box;
    box.add(a);
    box.add(b);
    return box;
}

double distanceBetween(const Bounds& a, const Bounds& b) {
    return Bounds{a.low - b.high, a.high - b.low}.distanceTo({});
}

Vec3 nearestIn(const Bounds& box, const Vec3& point) {
    return {std::clamp(point.x, box.low.x, box.high.x), std::clamp(point.y, box.low.y, box.high.y),
            std::clamp(point.z, box.low.z, box.high.z)};
}

MetalSection::MetalSection(std::vector<Bounds> outlines, std::vector<Bounds> slots, const Environment& environment,
                           const LineFrame& of)
    : frame(of), pieces(std::move(outlines)), partPieces(countOf(pieces)) {
    std::ranges::sort(slots, {}, [](const Bounds& slot) { return slot.low.y; });
    for (const double z : environment.conductorHeights()) {
        double start = -endlessWidth;
        for (const Bounds& slot : slots) {
            if (!frame.isLevelWithLine(z) || !frame.isLevelWithLine(slot.low.z))
                continue;
            if (slot.low.y > start + frame.tolerance())
                pieces.push_back({{0, start, z}, {0, slot.low.y, z}});
            start = std::max(start, slot.high.y);
        }
        pieces.push_back({{0, start, z}, {0, endlessWidth, z}});
    }
    std::vector<int> order = firstIndices(countOf(pieces));
    std::ranges::sort(order, {}, [&](int piece) { return pieces[piece].low.y; });
    DisjointSets joined(countOf(pieces));
    for (auto a = order.begin(); a != order.end(); ++a)
        for (auto b = a + 1; b != order.end() && pieces[*b].low.y < pieces[*a].high.y + frame.tolerance(); ++b)
            if (distanceBetween(pieces[*a], pieces[*b]) < frame.tolerance())
                joined.unite(*a, *b);
    for (int piece = 0; piece < countOf(pieces); ++piece) {
        const int first = joined.find(piece);
        const int conductor = first == piece ? countOf(conductors) : conductorOf[first];
        conductorOf.push_back(conductor);
        Bounds& whole = first == piece ? conductors.emplace_back() : conductors[conductor];
        whole.add(pieces[piece].low);
        whole.add(pieces[piece].high);
    }
}

int MetalSection::stripOf(const FeedLine& line) const {
    // Of the width: by how much each edge may be off.
    constexpr double sideways = 0.02;
    // Of the width. The port may lie on top of foil that has become a sheet.
    constexpr double upwards = 0.11;
    if (std::abs(frame.turned(line.direction).y) > mostLineSkew)
        return none;
    const Vec3 start = frame.local(line.start);
    int strip = none;
    double nearest = upwards * line.width;
    for (int conductor = 0; conductor < countOf(conductors); ++conductor) {
        const Bounds& box = conductors[conductor];
        const double distance = box.distanceTo({0, start.y, start.z});
        if (distance < nearest && std::abs(box.low.y - start.y + line.width / 2) < sideways * line.width &&
            std::abs(box.high.y - start.y - line.width / 2) < sideways * line.width) {
            strip = conductor;
            nearest = distance;
        }
    }
    return strip;
}

int MetalSection::nearestConductor(const Vec3& point) const {
    const auto nearest = std::ranges::min_element(pieces, {}, [&](const Bounds& box) { return box.distanceTo(point); });
    return pieces.empty() ? none : conductorOf[nearest - pieces.begin()];
}

double MetalSection::distanceTo(int conductor, const Bounds& box) const {
    double least = Bounds::far;
    for (int piece = 0; piece < countOf(pieces); ++piece)
        if (conductorOf[piece] == conductor)
            least = std::min(least, distanceBetween(pieces[piece], box));
    return least;
}

bool MetalSection::isInfinite(int conductor) const {
    return conductors[conductor].low.y == -endlessWidth || conductors[conductor].high.y == endlessWidth;
}

InputError missingStrip(const Terminal& port) {
    return InputError(Message(FW_TR("No lone strip of this width runs from \"%1\" to its reference plane. Check the "
                                    "port's direction, width and length."),
                              port.name),
                      port.item);
}

bool MeshCut::isSquare() const {
    return std::hypot(normal.x, std::min(std::abs(normal.y), std::abs(normal.z))) < mostLineSkew;
}

MeshSection::MeshSection(const SurfaceMesh& mesh, const LineFrame& frame, double distance)
    : cuts(cutsThrough(mesh, frame, distance)),
      metal(piecesOf(mesh, cuts, isMetalOfPart), piecesOf(mesh, cuts, &Face::isSlot), mesh.environment(), frame) {}

} // namespace fw
