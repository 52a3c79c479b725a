#include "mom/integrals/nearness.h"

#include "base/containers.h"
#include "mom/integrals/close_pairs.h"
#include "surface/facing_cells.h"

namespace fw {
namespace {

/// In radii of the larger of two triangles; see closeDistance().
constexpr double closeTriangleRadii = 2.5;
/// The same for a pair with a segment, whose three points of equal weight lie in one line.
constexpr double closeSegmentRadii = 4;
/// In radii of the wire. Up to there its skin still shows in its potential, which the fill rule takes from the axis.
constexpr double closeSkinRadii = 15;
/// Only for speed: every cell of a leaf that is near gets the exact test.
constexpr int cellsInLeaf = 16;

template <class Source>
bool isCloseToWire(const WireSegment& test, const Source& source) {
    const auto [small, large] = std::minmax({test.radius(), source.radius()});
    return length(test.centre() - source.centre()) <
           closeSegmentRadii * large + small + closeSkinRadii * test.wireRadius;
}

std::vector<Bounds> surroundingsOf(const Basis& basis) {
    std::vector<Bounds> boxes;
    const auto add = [&](const Vec3& centre, double reach) {
        boxes.push_back({centre - Vec3{reach, reach, reach}, centre + Vec3{reach, reach, reach}});
    };
    for (const Triangle& shape : basis.shapes)
        add(shape.centre(), (basis.mesh.segments.empty() ? closeTriangleRadii : closeSegmentRadii) * shape.radius());
    for (int cell = countOf(boxes); cell < basis.mesh.cells(); ++cell) {
        const WireSegment wire = basis.mesh.wireOf(cell);
        add(wire.centre(), closeSegmentRadii * wire.radius() + closeSkinRadii * wire.wireRadius);
    }
    return boxes;
}

} // namespace

double closeDistance(const Triangle& a, const Triangle& b) {
    const auto [small, large] = std::minmax({a.radius(), b.radius()});
    return closeTriangleRadii * large + small;
}

bool areClose(const Triangle& a, const Triangle& b) {
    const Vec3 between = a.centre() - b.centre();
    return dot(between, between) < std::pow(closeDistance(a, b), 2);
}

bool areClose(const WireSegment& test, const Triangle& source) {
    return isCloseToWire(test, source);
}

bool areClose(const WireSegment& test, const WireSegment& source) {
    return isCloseToWire(test, source);
}

bool areSeparated(const Triangle& a, const Triangle& b) {
    const auto [small, large] = std::minmax({a.radius(), b.radius()});
    // The triangles' spheres are then at least 0.6 of the larger radius apart, so 1/R is smooth over both.
    constexpr double largeRadii = 1.8;
    constexpr double smallRadii = 0.8;
    return length(a.centre() - b.centre()) > largeRadii * large + smallRadii * small;
}

std::vector<double> tighteningsOf(const Basis& basis) {
    std::vector<double> tightenings;
    for (const FacingCell& facing : findFacingCells(basis.mesh))
        tightenings.push_back(facing.triangle == none
                                  ? 1
                                  : facing.distance / (thinLayerShare * basis.shapes[tightenings.size()].radius()));
    return tightenings;
}

NearCells::NearCells(const Basis& basis) : m_surroundings(surroundingsOf(basis)), m_tree(m_surroundings, cellsInLeaf) {}

std::vector<int> NearCells::candidatesOf(int cell, bool image) const {
    const Bounds& box = m_surroundings[cell];
    return m_tree.itemsNear(image ? Bounds{{box.low.x, box.low.y, -box.high.z}, {box.high.x, box.high.y, -box.low.z}}
                                  : box);
}

} // namespace fw
