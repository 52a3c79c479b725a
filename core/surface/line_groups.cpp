#include "surface/line_groups.h"

#include "base/containers.h"
#include "model/analysis/line_window.h"

#include <algorithm>
#include <map>

namespace fw {
namespace {

MetalSection metalAtEnd(const SurfaceMesh& mesh, const FeedLine& line) {
    return MeshSection(mesh, LineFrame(line), lineEndCut * line.length).metal;
}

int requireStrip(const MetalSection& section, const Terminal& port) {
    const int strip = section.stripOf(port.line.value());
    if (strip == none)
        throw missingStrip(port);
    return strip;
}

/// Whether the field of one may reach the other. Their coupling is below 0.5 % otherwise.
bool areNeighbours(const FeedLine& a, const FeedLine& b, double gap, const Environment& environment) {
    constexpr double reachInSizes = 4;
    const Vec3 offset = LineFrame(a).local(b.start);
    return std::hypot(offset.y, a.start.z - b.start.z) < reachInSizes * (2 * gap + std::max(a.width, b.width)) &&
           std::ranges::none_of(environment.conductorHeights(),
                                [&](double z) { return (a.start.z <=> z) != (b.start.z <=> z); });
}

LineGroup groupOf(const SurfaceMesh& mesh, const Project& project, const std::vector<int>& ports,
                  const std::map<int, std::vector<FeedGap>>& feeds) {
    const auto lineOf = [&](int port) { return project.terminals[port].line.value(); };
    LineGroup group{lineOf(std::ranges::min(ports, {}, [&](int port) { return lineOf(port).length; }))};
    const MetalSection section = metalAtEnd(mesh, group.line);
    for (const int port : ports) {
        group.strips.push_back({port, section.conductors[requireStrip(section, project.terminals[port])]});
        for (const FeedGap& feed : feeds.at(port))
            if (const Vec3 foot = section.frame.local(feed.gap.from); feed.fromPort == none)
                group.returns.push_back({0, foot.y, foot.z});
    }
    const std::vector<int> conductors = group.conductorsIn(section);
    if (conductors.size() == ports.size())
        throw InputError(Message(FW_TR("The line of \"%1\" has no return. Let a ground run under, over or beside it, "
                                       "from its very end to the reference plane."),
                                 project.terminals[ports.front()].name),
                         project.terminals[ports.front()].item + ".position");
    for (LineGroup::Strip& strip : group.strips) {
        strip.gap = Bounds::far;
        for (std::size_t index = ports.size(); index < conductors.size(); ++index)
            strip.gap = std::min(strip.gap, section.distanceTo(conductors[index], strip.box));
    }
    return group;
}

} // namespace

std::vector<FeedGap> feedGapsOf(const SurfaceMesh& mesh, const Project& project, int port) {
    const FeedLine& line = project.terminals[port].line.value();
    const MetalSection section = metalAtEnd(mesh, line);
    const LineFrame& frame = section.frame;
    const Vec3 middle = section.conductors[requireStrip(section, project.terminals[port])].centre();
    // By the axis along which a gap leaves the strip, and whether it does so forwards.
    std::map<std::pair<int, bool>, std::pair<std::vector<int>, Bounds>> sides;
    for (int t = 0; t < countOf(mesh.triangles); ++t) {
        if (mesh.faceOf(t).terminal != port)
            continue;
        const Triangle shape = mesh.shapeOf(t);
        const int axis = std::abs(shape.at(referenceCentre).normal().z) > 0.5 ? 1 : 2;
        auto& [triangles, box] = sides[{axis, frame.local(shape.centre())[axis] > middle[axis]}];
        triangles.push_back(t);
        for (const Vec3& corner : shape.corners())
            box.add(frame.local(corner));
    }
    std::vector<FeedGap> gaps;
    for (const auto& [side, face] : sides) {
        const auto [axis, isForwards] = side;
        const Bounds& box = face.second;
        Vec3 from = box.centre();
        Vec3 to = from;
        from[axis] = (isForwards ? box.high : box.low)[axis];
        to[axis] = (isForwards ? box.low : box.high)[axis];
        FeedGap& feed = gaps.emplace_back(
            FeedGap{face.first, {frame.global(from), frame.global(to), box.extent()[axis == 1 ? 0 : 1]}});
        const int foot = section.nearestConductor({0, from.y, from.z});
        for (int other = 0; other < project.portCount; ++other)
            if (const std::optional<FeedLine>& own = project.terminals[other].line;
                other != port && own && shareReferencePlane(line, *own) && section.stripOf(*own) == foot)
                feed.fromPort = other;
    }
    return gaps;
}

std::vector<int> LineGroup::conductorsIn(const MetalSection& section) const {
    std::vector<int> conductors;
    for (const Strip& strip : strips)
        conductors.push_back(section.nearestConductor({0, strip.box.centre().y, strip.box.low.z}));
    const auto addReturn = [&](int conductor) {
        if (std::ranges::count(conductors, conductor) == 0)
            conductors.push_back(conductor);
    };
    for (const Vec3& foot : returns)
        addReturn(section.nearestConductor(foot));
    // The rest of a plane is joined round the ends of its slots.
    for (int piece = 0; piece < countOf(section.pieces); ++piece)
        if (section.isOfOwnPlane(piece))
            addReturn(section.conductorOf[piece]);
    return conductors;
}

std::array<double, 2> LineGroup::wallsIn(const Environment& environment) const {
    std::array walls{-Bounds::far, Bounds::far};
    for (const double z : environment.conductorHeights()) {
        if (LineFrame(line).isLevelWithLine(z))
            continue;
        if (z < strips.front().box.low.z)
            walls[0] = z;
        else
            walls[1] = std::min(walls[1], z);
    }
    return walls;
}

std::vector<LineGroup> findLineGroups(const SurfaceMesh& mesh, const Project& project) {
    std::map<int, std::vector<FeedGap>> feeds;
    for (int port = 0; port < project.portCount; ++port)
        if (project.terminals[port].line)
            feeds[port] = feedGapsOf(mesh, project, port);
    DisjointSets joined(project.portCount);
    for (const auto& [port, gaps] : feeds) {
        const FeedLine& line = project.terminals[port].line.value();
        double shortest = gaps.empty() ? 0 : Bounds::far;
        for (const FeedGap& feed : gaps) {
            shortest = std::min(shortest, length(feed.gap.to - feed.gap.from));
            joined.unite(port, feed.fromPort != none ? feed.fromPort : port);
        }
        for (const auto& other : feeds)
            if (const FeedLine& own = project.terminals[other.first].line.value();
                shareReferencePlane(line, own) && areNeighbours(line, own, shortest, mesh.environment()))
                joined.unite(port, other.first);
    }
    std::map<int, std::vector<int>> members;
    for (const auto& entry : feeds)
        members[joined.find(entry.first)].push_back(entry.first);
    std::vector<LineGroup> groups;
    for (const auto& entry : members)
        groups.push_back(groupOf(mesh, project, entry.second, feeds));
    return groups;
}

} // namespace fw
