#include "mesh/line_checks.h"

#include "base/containers.h"
#include "base/text.h"
#include "model/analysis/line_window.h"
#include "surface/line_groups.h"

#include <algorithm>
#include <map>

namespace fw {
namespace {

/// An edge of the shapes or a piece of wire, in a line's frame.
struct Crease {
    Vec3 from;
    Vec3 to;
    /// Nothing but the metal of parts meets there.
    bool isMetal = true;
    bool isOfSlot = false;
};

bool continuesSmoothly(const Project& project, const SurfaceMesh& mesh, int first, int second) {
    const auto normalOf = [&](int t) { return mesh.shapeOf(t).at(referenceCentre).normal(); };
    const auto describe = [&](int t, bool isTurned) {
        const Face& face = mesh.faceOf(t);
        return std::tuple(isTurned ? face.back : face.front, isTurned ? face.front : face.back, face.terminal,
                          face.metal && face.part != none ? project.parts[face.part].material.name : "");
    };
    return length(cross(normalOf(first), normalOf(second))) < mostLineSkew &&
           describe(first, false) == describe(second, dot(normalOf(first), normalOf(second)) < 0);
}

/// Without those of the lines' feeds.
std::vector<Crease> findCreases(const Project& project, const SurfaceMesh& mesh) {
    std::map<std::pair<int, int>, std::vector<int>> trianglesAt;
    for (int t = 0; t < countOf(mesh.triangles); ++t) {
        // The patches of a lossy ground only repeat the infinite one.
        if (const Face& face = mesh.faceOf(t); face.onGround && !face.isSlot() && face.terminal == none)
            continue;
        const std::array<int, 3>& nodes = mesh.triangles[t].nodes;
        for (int edge = 0; edge < 3; ++edge)
            trianglesAt[std::minmax(nodes[edgeStart(edge)], nodes[edgeEnd(edge)])].push_back(t);
    }
    std::vector<Crease> creases;
    for (const auto& [ends, triangles] : trianglesAt) {
        if (triangles.size() == 2 && continuesSmoothly(project, mesh, triangles[0], triangles[1]))
            continue;
        Crease crease{mesh.nodes[ends.first], mesh.nodes[ends.second]};
        bool isOfFeed = false;
        int dielectrics = 0;
        for (const int t : triangles) {
            const Face& face = mesh.faceOf(t);
            isOfFeed |= face.terminal != none && project.terminals[face.terminal].line;
            crease.isOfSlot |= face.isSlot();
            dielectrics += face.metal ? 0 : 1;
        }
        // The edge of a sheet that lies on a body has one face of that body beside it.
        crease.isMetal = !crease.isOfSlot && dielectrics < countOf(triangles);
        if (!isOfFeed)
            creases.push_back(crease);
    }
    for (const MeshSegment& segment : mesh.segments)
        creases.push_back({mesh.nodes[segment.nodes[0]], mesh.nodes[segment.nodes[1]]});
    return creases;
}

class LineChecker {
public:
    LineChecker(const Project& project, const SurfaceMesh& mesh, const LineGroup& group)
        : m_project(project), m_mesh(mesh), m_group(group), m_frame(group.line),
          m_end(mesh, m_frame, lineEndCut * group.line.length), m_conductors(group.conductorsIn(m_end.metal)),
          m_walls(group.wallsIn(mesh.environment())) {}

    void check(const LineGroup::Strip& strip, const std::vector<Crease>& creases, double frequency,
               std::vector<Message>& warnings) const {
        checkOutlines(strip);
        checkUniform(strip, creases);
        checkLength(strip, warnings);
        checkNeighbours(strip, warnings);
        checkLosses(strip, frequency, warnings);
    }

private:
    /// In gaps to the return: how far from a strip nothing may change. It takes in the return under or beside it.
    static constexpr double uniformReach = 1.25;

    const Terminal& portOf(const LineGroup::Strip& strip) const { return m_project.terminals[strip.port]; }
    bool isOwn(int conductor) const { return std::ranges::count(m_conductors, conductor) > 0; }

    /// From the strip, across the line; infinite for what an infinite conductor hides.
    double distanceFrom(const LineGroup::Strip& strip, const Bounds& box) const {
        const bool isHidden =
            box.high.z < m_walls[0] - m_frame.tolerance() || box.low.z > m_walls[1] + m_frame.tolerance();
        return isHidden ? Bounds::far : distanceBetween(strip.box, box);
    }

    /// Whether one of the line's conductors lies between the strip and a point.
    bool isScreened(const LineGroup::Strip& strip, const Vec3& point) const {
        const Vec3 from = nearestIn(strip.box, point);
        for (int piece = 0; piece < countOf(m_end.metal.pieces); ++piece) {
            const Bounds& box = m_end.metal.pieces[piece];
            if (!isOwn(m_end.metal.conductorOf[piece]) || box.low.z < std::min(from.z, point.z) + m_frame.tolerance() ||
                box.low.z > std::max(from.z, point.z) - m_frame.tolerance())
                continue;
            if (const double y = std::lerp(from.y, point.y, (box.low.z - from.z) / (point.z - from.z));
                y >= box.low.y && y <= box.high.y)
                return true;
        }
        return false;
    }

    void checkOutlines(const LineGroup::Strip& strip) const {
        for (int cut = 0; cut < m_end.metal.partPieces; ++cut)
            if (isOwn(m_end.metal.conductorOf[cut]) && !m_end.cuts[cut].isSquare() &&
                std::abs(m_end.cuts[cut].normal.x) < mostLineSkew &&
                distanceFrom(strip, m_end.metal.pieces[cut]) < uniformReach * strip.gap)
                throw InputError(Message(FW_TR("The conductors of the line of \"%1\" have round or sloping sides. Draw "
                                               "them as sheets or boxes, or use a coaxial or a lumped port."),
                                         portOf(strip).name),
                                 portOf(strip).item);
    }

    /// Calls `visit` with the distance along the line, and the place in the cross-section, of points of a straight
    /// edge that lie within the line's stretch.
    template <class Visit>
    void forEachPoint(const Vec3& start, const Vec3& end, double spacing, const Visit& visit) const {
        // Only a guard, for an edge that is thousands of gaps long.
        constexpr double mostPoints = 1e4;
        const Vec3 from = m_frame.local(start);
        const Vec3 step = m_frame.local(end) - from;
        const double margin = mostLineSkew * m_group.line.length;
        const auto count = static_cast<int>(1 + std::min(length(step) / spacing, mostPoints));
        if (std::max(from.x, from.x + step.x) < margin || std::min(from.x, from.x + step.x) > m_group.line.length)
            return;
        for (int index = 0; index <= count; ++index)
            if (const Vec3 point = from + (1.0 * index / count) * step;
                point.x > margin && point.x < m_group.line.length - margin)
                visit(point.x, Vec3{0, point.y, point.z});
    }

    /// Metal that is no part of the line is only its neighbour.
    void checkUniform(const LineGroup::Strip& strip, const std::vector<Crease>& creases) const {
        // Of the gap: the spacing of the points that are tried, and how near to a conductor one of them touches it.
        constexpr double fineness = 0.1;
        const double near = fineness * strip.gap;
        double first = Bounds::far;
        for (const Crease& crease : creases) {
            const Vec3 way = m_frame.turned(normalized(crease.to - crease.from));
            if (std::hypot(way.y, way.z) < mostLineSkew && (!crease.isOfSlot || m_frame.isLevelWithLine(crease.from.z)))
                continue;
            forEachPoint(crease.from, crease.to, near, [&](double along, const Vec3& place) {
                const auto touches = [&](int own) { return m_end.metal.distanceTo(own, {place, place}) < near; };
                if (along < first && distanceFrom(strip, {place, place}) < uniformReach * strip.gap &&
                    !isScreened(strip, place) && (!crease.isMetal || std::ranges::any_of(m_conductors, touches)))
                    first = along;
            });
        }
        if (first < Bounds::far)
            throw InputError(
                Message(FW_TR("The line of \"%1\" is not uniform. No lone strip of one cross-section runs to its "
                              "reference plane: %2 from its end there is a bend, a step, a stub, a via, a slot or the "
                              "edge of a board. Make \"length\" end before that, or draw the line longer."),
                        portOf(strip).name, formatQuantity(first, "m", 3)),
                portOf(strip).item + ".length");
    }

    /// The fields of the feed and of the circuit must have died away in between.
    void checkLength(const LineGroup::Strip& strip, std::vector<Message>& warnings) const {
        // In gaps to the return. With the first the error is a few per cent, and with the second well below one.
        constexpr double leastGaps = 4;
        constexpr double goodGaps = 8;
        const double given = m_group.line.length * (1 + mostLineSkew);
        const double width = strip.box.extent().y;
        const std::string good = formatQuantity(goodGaps * strip.gap + width, "m");
        if (given < leastGaps * strip.gap + width)
            throw InputError(
                Message(FW_TR("The line is too short to tell its waves apart. Make it at least %1 long."), good),
                portOf(strip).item + ".length");
        if (given < goodGaps * strip.gap)
            warnings.emplace_back(FW_TR("The line of \"%1\" is short, so S may be off by 0.02. Make it %2 long."),
                                  portOf(strip).name, good);
    }

    /// The nearest point of other metal beside the fit's window, and its distance.
    std::pair<Vec3, double> nearestNeighbour(const LineGroup::Strip& strip) const {
        // What is shorter than their spacing couples too little to matter.
        constexpr int sections = 24;
        const double length = m_group.line.length;
        std::pair nearest{Vec3(), Bounds::far};
        const auto consider = [&](double along, const Vec3& place) {
            if (const double distance = distanceFrom(strip, {place, place});
                distance < nearest.second && !isScreened(strip, place))
                nearest = {m_frame.global({along, place.y, place.z}), distance};
        };
        for (int index = 0; index <= sections; ++index) {
            const double along = length * std::lerp(lineWindowStart, lineWindowEnd, 1.0 * index / sections);
            const MeshSection section(m_mesh, m_frame, along);
            const std::vector<int> own = m_group.conductorsIn(section.metal);
            for (int cut = 0; cut < section.metal.partPieces; ++cut)
                if (const int conductor = section.metal.conductorOf[cut];
                    std::ranges::count(own, conductor) == 0 && !section.metal.isInfinite(conductor))
                    consider(along, nearestIn(section.metal.pieces[cut], strip.box.centre()));
        }
        for (const MeshSegment& segment : m_mesh.segments)
            forEachPoint(m_mesh.nodes[segment.nodes[0]], m_mesh.nodes[segment.nodes[1]], strip.gap,
                         [&](double along, const Vec3& place) {
                             if (along > lineWindowStart * length && along < lineWindowEnd * length)
                                 consider(along, place);
                         });
        return nearest;
    }

    // Over a ground, the field of a strip at the height h falls as (h / distance)². The coupling to a like strip across
    // the gap s is about (h / (s + h))² / 3, and S is off by up to as much.
    void checkNeighbours(const LineGroup::Strip& strip, std::vector<Message>& warnings) const {
        // In heights. The coupling is then down to 1.3 %, which is the error of the de-embedding itself.
        constexpr double leastGap = 4;
        // In heights. Between closer ports, the coupling that is lost is what the user came for.
        constexpr double leastGapOfPorts = 2;
        const Terminal& port = portOf(strip);
        const auto [point, gap] = nearestNeighbour(strip);
        if (gap > leastGap * strip.gap * (1 - mostLineSkew))
            return;
        const std::string clearance = formatQuantity(leastGap * strip.gap, "m");
        for (const Terminal& other : m_project.terminals) {
            if (!other.line || gap >= leastGapOfPorts * strip.gap)
                continue;
            const FeedLine& line = *other.line;
            const Bounds stretch{{0, -line.width / 2, line.start.z}, {line.length, line.width / 2, line.start.z}};
            if (stretch.distanceTo(LineFrame(line).local(point)) < gap / 2)
                throw InputError(
                    Message(FW_TR("The lines of \"%1\" and \"%2\" are coupled. Give them one direction and "
                                  "one reference plane, so that they are de-embedded together, or lead "
                                  "them %3 apart."),
                            port.name, other.name, clearance),
                    port.item);
        }
        warnings.emplace_back(
            FW_TR("Other metal runs beside the line of \"%1\" and couples to it, so S may be off by %2. "
                  "Keep %3 clear on both sides up to the reference plane, or give that metal a port "
                  "too."),
            port.name, formatFixed(std::pow(strip.gap / (gap + strip.gap), 2) / 3, 2), clearance);
    }

    /// The line's modes take losses to the first order, which leaves an error of about tan²δ / 8.
    void checkLosses(const LineGroup::Strip& strip, double frequency, std::vector<Message>& warnings) const {
        constexpr double mostLossTangent = 0.3;
        for (const MeshCut& cut : m_end.cuts) {
            const Face& face = m_mesh.faceOf(cut.triangle);
            for (const int region : {face.front, face.back}) {
                if (region == insideConductor || distanceFrom(strip, boundsOf(cut.from, cut.to)) > 0)
                    continue;
                for (const double z : {strip.box.low.z - strip.gap / 2, strip.box.high.z + m_frame.tolerance()})
                    if (const Complex permittivity = m_mesh.materialAt(region, z).relativePermittivity(frequency);
                        - permittivity.imag() > mostLossTangent * permittivity.real()) {
                        warnings.emplace_back(FW_TR("The line of \"%1\" lies in a medium that is too lossy to de-embed "
                                                    "it well. Use a lumped port."),
                                              portOf(strip).name);
                        return;
                    }
            }
        }
    }

    const Project& m_project;
    const SurfaceMesh& m_mesh;
    const LineGroup& m_group;
    LineFrame m_frame;
    MeshSection m_end;
    /// The strips and the returns, in that section.
    std::vector<int> m_conductors;
    std::array<double, 2> m_walls;
};

} // namespace

void checkLines(const Project& project, const SurfaceMesh& mesh, double frequency, std::vector<Message>& warnings) {
    const std::vector<LineGroup> groups = findLineGroups(mesh, project);
    const std::vector<Crease> creases = groups.empty() ? std::vector<Crease>() : findCreases(project, mesh);
    for (const LineGroup& group : groups) {
        const LineChecker checker(project, mesh, group);
        for (const LineGroup::Strip& strip : group.strips)
            checker.check(strip, creases, frequency, warnings);
    }
}

} // namespace fw
