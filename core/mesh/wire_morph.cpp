#include "mesh/wire_morph.h"

#include "base/containers.h"

#include <map>

namespace fw {
namespace {

Arc arcOf(const SurfaceMesh& mesh, const MeshSegment& segment) {
    return {mesh.nodes[segment.nodes[0]], mesh.nodes[segment.nodes[1]], segment.bulge};
}

/// Segments in a row, with nothing between them that must have a node.
struct Stretch {
    int first;
    /// From its start to that of each segment, and to its end.
    std::vector<double> distances{0};

    int count() const { return countOf(distances) - 1; }
    /// The segment that holds a share of its length, and the place on that.
    std::pair<int, double> placeAt(double share) const {
        const double distance = share * distances.back();
        const auto next = std::upper_bound(distances.begin() + 1, distances.end() - 1, distance);
        return {first + static_cast<int>(next - distances.begin()) - 1, (distance - next[-1]) / (*next - next[-1])};
    }
};

std::vector<Stretch> stretchesOf(const SurfaceMesh& mesh) {
    // In radians: more than the rounding of a straight wire's nodes.
    constexpr double leastBend = 1e-6;
    std::vector<int> uses(mesh.nodes.size());
    for (const MeshSegment& segment : mesh.segments)
        for (const int end : {0, 1})
            uses[segment.nodes[end]] += segment.isAttached[end] ? 3 : 1;
    std::vector<int> gaps(mesh.segments.size(), none);
    for (const GapShare& gap : mesh.gapShares)
        gaps[gap.segment] = gap.terminal;
    const auto wayOf = [&](const MeshSegment& own) { return mesh.nodes[own.nodes[1]] - mesh.nodes[own.nodes[0]]; };
    const auto goesOn = [&](int index) {
        const MeshSegment& last = mesh.segments[index - 1];
        const MeshSegment& next = mesh.segments[index];
        const bool isCurved = next.bulge != Vec3{};
        return last.nodes[1] == next.nodes[0] && uses[next.nodes[0]] == 2 && last.face == next.face &&
               gaps[index - 1] == gaps[index] && isCurved == (last.bulge != Vec3{}) &&
               (isCurved || length(normalized(wayOf(last)) - normalized(wayOf(next))) < leastBend);
    };
    std::vector<Stretch> stretches;
    for (int index = 0; index < countOf(mesh.segments); ++index) {
        if (index == 0 || !goesOn(index))
            stretches.push_back({index});
        std::vector<double>& distances = stretches.back().distances;
        distances.push_back(distances.back() + length(wayOf(mesh.segments[index])));
    }
    return stretches;
}

} // namespace

std::optional<SurfaceMesh> withCellsOf(const SurfaceMesh& pattern, const SurfaceMesh& fresh) {
    const auto isSame = [](const auto& a, const auto& b) { return a.nodes == b.nodes && a.face == b.face; };
    if (!std::ranges::equal(pattern.triangles, fresh.triangles, isSame))
        return std::nullopt;
    const std::vector<Stretch> before = stretchesOf(pattern);
    const std::vector<Stretch> after = stretchesOf(fresh);
    if (before.size() != after.size())
        return std::nullopt;
    SurfaceMesh mesh = fresh;
    mesh.nodes.resize(pattern.nodes.size());
    mesh.segments = pattern.segments;
    mesh.gapShares = pattern.gapShares;
    // The ends of the stretches must pair up one to one.
    std::map<int, int> forwards;
    std::map<int, int> backwards;
    for (int index = 0; index < countOf(before); ++index) {
        const Stretch& old = before[index];
        const Stretch& now = after[index];
        for (const int end : {0, 1}) {
            const MeshSegment& a = pattern.segments[old.first + end * (old.count() - 1)];
            const MeshSegment& b = fresh.segments[now.first + end * (now.count() - 1)];
            if (a.face != b.face || a.isAttached[end] != b.isAttached[end] ||
                forwards.try_emplace(a.nodes[end], b.nodes[end]).first->second != b.nodes[end] ||
                backwards.try_emplace(b.nodes[end], a.nodes[end]).first->second != a.nodes[end])
                return std::nullopt;
        }
        for (int step = 0; step < old.count(); ++step) {
            MeshSegment& segment = mesh.segments[old.first + step];
            const auto placeAt = [&](double along) {
                return now.placeAt(std::lerp(old.distances[step], old.distances[step + 1], along) /
                                   old.distances.back());
            };
            const auto pointAt = [&](double along) {
                const std::pair<int, double> place = placeAt(along);
                return arcOf(fresh, fresh.segments[place.first]).at(place.second);
            };
            for (const int end : {0, 1})
                mesh.nodes[segment.nodes[end]] = pointAt(end);
            segment.radius = fresh.segments[placeAt(0.5).first].radius;
            if (segment.bulge != Vec3{})
                segment.bulge = pointAt(0.5) - 0.5 * (pointAt(0) + pointAt(1));
        }
    }
    // Exactly, for those that stand on a plane.
    for (const auto& [old, now] : forwards)
        mesh.nodes[old] = fresh.nodes[now];
    return mesh;
}

} // namespace fw
