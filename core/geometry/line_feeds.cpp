#include "geometry/line_feeds.h"

#include "base/containers.h"
#include "geometry/kernel.h"
#include "geometry/primitives.h"
#include "geometry/shape_builder.h"
#include "model/analysis/line_window.h"
#include "model/line_feed.h"
#include "surface/line_cuts.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepAlgoAPI_Section.hxx>
#include <gp_Pln.hxx>

#include <algorithm>

namespace fw {
namespace {

/// Adds the outline of a shape in the cross-section at a distance from a line's end.
void addOutline(const TopoDS_Shape& shape, const FeedLine& line, double distance, std::vector<Bounds>& pieces) {
    // Enough to tell what a round outline touches and hides.
    constexpr int piecesOfCurve = 16;
    const LineFrame frame(line);
    const Vec3 origin = line.start + distance * line.direction;
    const Bounds box = boundsOf(shape);
    if (2 * std::abs(dot(box.centre() - origin, line.direction)) >
        std::abs(box.extent().x * line.direction.x) + std::abs(box.extent().y * line.direction.y))
        return;
    BRepAlgoAPI_Section section(shape, gp_Pln(toKernel(origin), toDirection(line.direction)), false);
    section.SetNonDestructive(true);
    section.Build();
    for (const TopoDS_Edge& edge : edgesOf(section.Shape())) {
        const BRepAdaptor_Curve curve(edge);
        const int count = curve.GetType() == GeomAbs_Line ? 1 : piecesOfCurve;
        const auto at = [&](int step) {
            const Vec3 point = frame.local(
                fromKernel(curve.Value(std::lerp(curve.FirstParameter(), curve.LastParameter(), 1.0 * step / count))));
            return Vec3{0, point.y, point.z};
        };
        for (int step = 0; step < count; ++step)
            pieces.push_back(boundsOf(at(step), at(step + 1)));
    }
}

MetalSection cutMetal(const Project& project, const FeedLine& line, double share, const std::vector<Body>& bodies,
                      const std::vector<TopoDS_Shape>& slots) {
    std::vector<Bounds> metals;
    for (const Body& body : bodies)
        if (project.parts[body.part].material.isMetal())
            addOutline(body.shape, line, share * line.length, metals);
    std::vector<Bounds> openings;
    if (liesInPlane(line, project.environment()))
        for (const TopoDS_Shape& slot : slots)
            addOutline(slot, line, share * line.length, openings);
    return {std::move(metals), std::move(openings), project.environment(), LineFrame(line)};
}

/// The clear space from one side of a strip to a conductor.
struct Sight {
    int conductor;
    /// Along y or z.
    int axis;
    Bounds space;
    /// Where it meets the conductor.
    Vec3 foot;

    double distance() const { return space.extent()[axis]; }
};

class FeedPlanner {
public:
    FeedPlanner(const Project& project, int port, const std::vector<Body>& bodies,
                const std::vector<TopoDS_Shape>& slots)
        : m_project(project), m_line(project.terminals[port].line.value()),
          m_end(cutMetal(project, m_line, lineEndCut, bodies, slots)),
          m_further(cutMetal(project, m_line, lineWindowEnd, bodies, slots)),
          m_tolerance(m_end.frame.tolerance()), m_strip{{0, -m_line.width / 2, m_line.start.z},
                                                        {0, m_line.width / 2, m_line.start.z}} {
        // The strip may be in a mesh file, which becomes a body only once the feed is found to touch it.
        if (const int strip = m_end.stripOf(m_line); strip != none)
            m_strip = m_end.conductors[strip];
        else if (std::ranges::none_of(project.parts,
                                      [](const Part& part) { return asPlacedMesh(part.shape).has_value(); }))
            throw missingStrip(project.terminals[port]);
    }

    std::vector<Sight> plan() const {
        // In sizes of the line. A port's strip that is further to the side belongs to a line of its own.
        constexpr double reachOfPartner = 4;
        std::vector<Sight> gaps = returns();
        const auto has = [&](const auto& counts) { return std::ranges::any_of(gaps, counts); };
        // Of two ports, the upper or the left one makes the gap between them.
        if (const std::optional<Sight> below = widestSight(-1, [&](int own) { return isPartner(own); });
            below && !has([&](const Sight& gap) { return gap.foot.z < m_strip.low.z - m_tolerance; }))
            gaps.push_back(*below);
        const double size = m_line.width + (gaps.empty() ? 0 : gaps.front().distance());
        if (const std::optional<Sight> right = sightAside(-1); right && isPartner(right->conductor) &&
                                                               right->distance() < reachOfPartner * size &&
                                                               !has([](const Sight& gap) { return gap.axis == 2; }))
            gaps.push_back(*right);
        return gaps;
    }

    /// As wide as the narrower of the slots beside the strip, and across both.
    std::optional<Bounds> endSlot() const {
        const std::optional<Sight> right = sightAside(-1);
        const std::optional<Sight> left = sightAside(1);
        if (!liesInPlane(m_line, m_project.environment()) || !right || !left)
            return std::nullopt;
        return Bounds{{-std::min(right->distance(), left->distance()), right->foot.y, m_line.start.z},
                      {0, left->foot.y, m_line.start.z}};
    }

private:
    template <class Test>
    bool isStripOfAny(int conductor, const Test& test) const {
        return std::ranges::any_of(m_project.terminals, [&](const Terminal& other) {
            return other.line && test(*other.line) && m_end.stripOf(*other.line) == conductor;
        });
    }
    bool isSignal(int conductor) const {
        return isStripOfAny(conductor, [](const FeedLine&) { return true; });
    }
    /// The strip of a port that starts and ends where this one does.
    bool isPartner(int conductor) const {
        return isStripOfAny(conductor, [&](const FeedLine& other) {
            return shareReferencePlane(m_line, other) && std::abs(other.length - m_line.length) < m_tolerance;
        });
    }

    /// Whether it is too wide for another signal's strip, and runs on along the line.
    bool looksLikeGround(const Sight& sight) const {
        constexpr double leastWidths = 1.5;
        const int further = m_further.nearestConductor(sight.foot);
        return m_end.conductors[sight.conductor].diagonal() > leastWidths * m_line.width && further != none &&
               m_further.distanceTo(further, {sight.foot, sight.foot}) < sight.distance() / 2;
    }

    std::vector<Sight> returns() const {
        // In distances of the nearest metal. What is further off carries too little of the current to need a tie.
        constexpr double farthestReturn = 20;
        // In heights over a ground. Metal further to the side is outside the line's field.
        constexpr double farthestCoplanar = 4;
        std::optional<bool> isCoplanar = m_line.feed ? m_line.feed->hasCoplanarGround : false;
        if (liesInPlane(m_line, m_project.environment()))
            isCoplanar = true;
        std::vector<Sight> seen;
        for (const int sign : {-1, 1}) {
            if (const std::optional<Sight> sight = widestSight(sign, [&](int own) { return !isSignal(own); }))
                seen.push_back(*sight);
            if (const std::optional<Sight> sight = sightAside(sign);
                sight && !isSignal(sight->conductor) && isCoplanar.value_or(true))
                seen.push_back(*sight);
        }
        std::ranges::sort(seen, {}, &Sight::distance);
        const double nearest = seen.empty() ? 0 : seen.front().distance();
        std::erase_if(seen, [&](const Sight& sight) { return sight.distance() > farthestReturn * nearest; });
        const auto plane =
            std::ranges::find_if(seen, [&](const Sight& sight) { return sight.axis == 2 && looksLikeGround(sight); });
        if (plane == seen.end())
            return seen;
        const double height = plane->distance();
        std::erase_if(seen, [&](const Sight& sight) {
            return sight.axis == 2
                       ? !looksLikeGround(sight)
                       : !isCoplanar.value_or(looksLikeGround(sight) && sight.distance() < farthestCoplanar * height);
        });
        return seen;
    }

    /// The nearest piece that a ray from a point of the strip meets, and the point where it does.
    std::pair<int, Vec3> castRay(const Vec3& from, int axis, int sign) const {
        std::pair<int, Vec3> hit{none, {}};
        double nearest = Bounds::far;
        for (int piece = 0; piece < countOf(m_end.pieces); ++piece) {
            const Vec3 foot = nearestIn(m_end.pieces[piece], from);
            if (const double distance = sign * (foot - from)[axis];
                std::abs((foot - from)[3 - axis]) < m_tolerance && distance > m_tolerance && distance < nearest) {
                hit = {piece, foot};
                nearest = distance;
            }
        }
        return hit;
    }

    /// Along the strip's bottom, or else its top.
    std::optional<Sight> sightAside(int sign) const {
        for (const double z : {m_strip.low.z, m_strip.high.z}) {
            const Vec3 edge{0, (sign > 0 ? m_strip.high : m_strip.low).y, z};
            if (const auto [piece, foot] = castRay(edge, 1, sign); piece != none)
                return Sight{m_end.conductorOf[piece], 1, boundsOf(edge, {0, foot.y, z}), foot};
        }
        return std::nullopt;
    }

    /// What lies under or over the strip, from its right edge to its left.
    std::vector<Sight> sightsAcross(int sign) const {
        const double z = (sign > 0 ? m_strip.high : m_strip.low).z;
        std::vector<double> places{m_strip.low.y, m_strip.high.y};
        for (const Bounds& piece : m_end.pieces)
            for (const double y : {piece.low.y, piece.high.y})
                if (y > m_strip.low.y + m_tolerance && y < m_strip.high.y - m_tolerance)
                    places.push_back(y);
        std::ranges::sort(places);
        std::vector<Sight> sights;
        for (std::size_t i = 1; i < places.size(); ++i) {
            const auto [piece, foot] = castRay({0, (places[i - 1] + places[i]) / 2, z}, 2, sign);
            if (piece == none || places[i] - places[i - 1] < m_tolerance)
                continue;
            if (sights.empty() || sights.back().conductor != m_end.conductorOf[piece] ||
                std::abs(sights.back().foot.z - foot.z) > m_tolerance)
                sights.push_back({m_end.conductorOf[piece], 2, boundsOf({0, places[i - 1], z}, foot), foot});
            sights.back().space.add({0, places[i], z});
        }
        return sights;
    }

    template <class Test>
    std::optional<Sight> widestSight(int sign, const Test& counts) const {
        // Of the strip's width. A narrower gap would ask for small triangles.
        constexpr double leastShare = 0.2;
        // Of the gap's width: how far it keeps from metal that it passes.
        constexpr double clearance = 0.2;
        std::optional<Sight> widest;
        for (const Sight& sight : sightsAcross(sign))
            if (counts(sight.conductor) &&
                sight.space.extent().y > (widest ? widest->space.extent().y : leastShare * m_line.width))
                widest = sight;
        if (!widest)
            return widest;
        Bounds& space = widest->space;
        const double margin = clearance * space.extent().y;
        if (std::ranges::any_of(m_end.pieces, [&](const Bounds& piece) {
                return piece.high.z > space.low.z + m_tolerance && piece.low.z < space.high.z - m_tolerance &&
                       distanceBetween(piece, space) < margin;
            })) {
            space.low.y += margin;
            space.high.y -= margin;
        }
        return widest;
    }

    const Project& m_project;
    const FeedLine& m_line;
    MetalSection m_end;
    MetalSection m_further;
    double m_tolerance;
    Bounds m_strip;
};

} // namespace

LineFeedFaces makeLineFeed(const Project& project, int port, const std::vector<Body>& bodies,
                           const std::vector<TopoDS_Shape>& slots) {
    // Of the line's length. A gap across a slot must end well before the waves are fitted.
    constexpr double longestGap = 0.05;
    const Terminal& terminal = project.terminals[port];
    const FeedLine& line = terminal.line.value();
    const LineFrame frame(line);
    const auto faceOver = [&](const Bounds& space, const Vec3& other) -> TopoDS_Shape {
        const Vec3 across{0, space.extent().y, 0};
        return makePolygon({{frame.global(space.low), frame.global(space.low + across),
                             frame.global(space.low + across + other), frame.global(space.low + other)}},
                           terminal.item);
    };
    return guardKernel(terminal.item, [&] {
        const FeedPlanner planner(project, port, bodies, slots);
        LineFeedFaces faces;
        for (const Sight& gap : planner.plan())
            faces.gaps.push_back(
                faceOver(gap.space, gap.axis == 2 ? Vec3{0, 0, gap.distance()}
                                                  : Vec3{std::min(gap.distance(), longestGap * line.length), 0, 0}));
        if (const std::optional<Bounds> slot = planner.endSlot())
            faces.endSlot = faceOver(*slot, {slot->extent().x, 0, 0});
        return faces;
    });
}

} // namespace fw
