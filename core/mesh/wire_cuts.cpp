#include "mesh/wire_cuts.h"

#include "base/containers.h"

#include <set>
#include <span>

namespace fw {
namespace {

/// Of a segment's length: NEC takes ends that are closer as one.
constexpr double necTolerance = 1e-3;

struct Piece {
    Arc axis;
    int part;
    double radius;
    /// Of the part's length, at both ends.
    std::array<double, 2> shares;
    double span;
    /// See WireRun.
    double reach;
    /// Each t, with its reach.
    std::vector<std::pair<double, double>> cuts;
    /// Of NEC's on it; zero if it follows our own rules.
    int segments;

    /// See WireRun.
    double tolerance() const { return segments > 0 ? necTolerance * span / segments : Bounds::far; }
    double nearestSegmentEnd(double t) const { return std::round(t * segments) / segments; }

    void cutAt(double t, double apart, double ownReach) {
        if (std::ranges::none_of(cuts, [&](const auto& cut) { return std::abs(cut.first - t) * span < apart; }))
            cuts.emplace_back(t, ownReach);
    }
};

std::vector<Piece> piecesOf(const Project& project, double frequency) {
    std::vector<Piece> pieces;
    for (int part = 0; part < countOf(project.parts); ++part) {
        const std::optional<Wire>& wire = project.parts[part].wire;
        if (!wire)
            continue;
        const double whole = wire->span();
        double before = 0;
        for (const Arc& axis : wire->pieces) {
            const double span = axis.span();
            const int all = project.parts[part].wireRules.segments;
            const int segments = all == countOf(wire->pieces)
                                     ? 1
                                     : std::max(static_cast<int>(std::lround(all * span / whole)), std::min(all, 1));
            // Rounded coordinates miss each other by more than the radius of a very thin wire.
            const double rounding =
                necTolerance * (segments > 0 ? span / segments : std::min(span, speedOfLight / frequency / 20));
            const double reach = std::min(std::max(wire->radius, rounding), 0.3 * span / std::max(segments, 1));
            pieces.push_back({axis,
                              part,
                              wire->radius,
                              {before / whole, (before + span) / whole},
                              span,
                              reach,
                              {{0, reach}, {1, reach}},
                              segments});
            before += span;
        }
    }
    return pieces;
}

/// The t on each arc where they come closest, if they cross at an angle.
std::array<double, 2> crossingOf(const Arc& a, const Arc& b) {
    std::array t{0.5, 0.5};
    for (int step = 0; step < 4; ++step) {
        const Vec3 normal = cross(a.slope(t[0]), b.slope(t[1]));
        const double shift = dot(cross(b.at(t[1]) - a.at(t[0]), b.slope(t[1])), normal) /
                             (dot(normal, normal) + 1e-12 * std::pow(a.span() * b.span(), 2));
        t[1] = b.closestTo(a.at(std::clamp(t[0] + shift, 0.0, 1.0)));
        t[0] = a.closestTo(b.at(t[1]));
    }
    return t;
}

/// The t on each of two pieces.
using Places = std::array<double, 2>;

struct Approach {
    /// The least between the axes.
    double distance = Bounds::far;
    bool isJoined = false;
};

Approach cutAtContacts(Piece& a, Piece& b) {
    const std::array<Places, 5> candidates{Places{0.0, b.axis.closestTo(a.axis.from)},
                                           {1.0, b.axis.closestTo(a.axis.to)},
                                           {a.axis.closestTo(b.axis.from), 0.0},
                                           {a.axis.closestTo(b.axis.to), 1.0},
                                           crossingOf(a.axis, b.axis)};
    const auto distanceAt = [&](const Places& t) { return length(a.axis.at(t[0]) - b.axis.at(t[1])); };
    const double reach = std::min(a.reach, b.reach);
    const double tolerance = std::min(reach, std::max(a.tolerance(), b.tolerance()));
    Bounds shared;
    for (const Places& t : candidates)
        if (distanceAt(t) < tolerance)
            shared.add(a.axis.at(t[0]));
    // Wires that run inside each other are joined by any rules, so that one of them can be left out.
    const bool followsNec = a.segments > 0 && b.segments > 0 && shared.diagonal() < 2 * reach;
    Approach approach;
    for (Places t : candidates) {
        approach.distance = std::min(approach.distance, distanceAt(t));
        if (followsNec)
            t = {a.nearestSegmentEnd(t[0]), b.nearestSegmentEnd(t[1])};
        if (distanceAt(t) < tolerance) {
            a.cutAt(t[0], reach / 2, a.reach);
            b.cutAt(t[1], reach / 2, b.reach);
            approach.isJoined = true;
        }
    }
    return approach;
}

void cutAtContacts(const Project& project, std::vector<Piece>& pieces, std::vector<Message>& warnings) {
    DisjointSets joined(countOf(project.parts));
    std::set<std::pair<int, int>> overlapping;
    std::set<std::pair<int, int>> touching;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        Piece& a = pieces[i];
        const Vec3 centre = a.axis.at(0.5);
        for (Piece& b : std::span(pieces).first(i)) {
            if (length(centre - b.axis.at(0.5)) > 0.51 * (a.span + b.span) + a.radius + b.radius)
                continue;
            const auto [distance, isJoined] = cutAtContacts(a, b);
            if (isJoined)
                joined.unite(a.part, b.part);
            else if (distance < std::min(a.reach, b.reach))
                touching.emplace(b.part, a.part);
            else if (distance < a.radius + b.radius)
                overlapping.emplace(b.part, a.part);
        }
    }
    if (!touching.empty())
        warnings.emplace_back(
            FW_TR("The wires \"%1\" and \"%2\" touch where no ends of their segments meet, so as in NEC "
                  "they are not joined (pairs like this: %3). To join them, let such ends meet."),
            project.parts[touching.begin()->first].name, project.parts[touching.begin()->second].name,
            countOf(touching));
    for (const auto& [first, second] : overlapping)
        if (joined.find(first) != joined.find(second))
            warnings.emplace_back(FW_TR("The wires \"%1\" and \"%2\" overlap, but their axes do not meet, so they are "
                                        "not joined. Let the axes meet, or move them apart."),
                                  project.parts[first].name, project.parts[second].name);
}

void cutAtSurfaces(Piece& piece, const std::vector<Triangle>& shapes, const std::vector<double>& conductors) {
    const int chords = piece.axis.bulge == Vec3{} ? 1 : 8;
    for (int i = 0; i < chords; ++i) {
        const Arc chord = piece.axis.between(1.0 * i / chords, (i + 1.0) / chords);
        const Vec3 step = chord.to - chord.from;
        const auto cutAt = [&](double share) {
            if (share >= 0 && share <= 1)
                piece.cutAt((i + share) / chords, piece.reach, piece.reach + length(chord.bulge));
        };
        for (const double z : conductors)
            if (step.z != 0)
                cutAt((z - chord.from.z) / step.z);
        for (const Triangle& shape : shapes)
            if (const std::optional<SurfacePoint> place = shape.meet(chord.from, normalized(step)))
                cutAt(dot(place->position - chord.from, step) / dot(step, step));
    }
}

void cutAtGap(Piece& piece, const WireGap& gap) {
    const double range = piece.shares[1] - piece.shares[0];
    for (const double end : {gap.from, gap.to})
        if (const double t = (end - std::floor(end) - piece.shares[0]) / range;
            gap.part == piece.part && t > 0 && t < 1)
            piece.cutAt(t, 0.05 * (gap.to - gap.from) / range * piece.span, 0);
}

} // namespace

std::vector<WireRun> cutWires(const Project& project, SurfaceMesh& mesh, double frequency) {
    std::vector<Piece> pieces = piecesOf(project, frequency);
    cutAtContacts(project, pieces, mesh.warnings);
    const std::vector<Triangle> shapes = mesh.shapes();
    const std::vector<double> conductors = mesh.environment().conductorHeights();
    std::vector<WireRun> runs;
    for (Piece& piece : pieces) {
        cutAtSurfaces(piece, shapes, conductors);
        for (const Terminal& terminal : project.terminals)
            if (const auto* gap = std::get_if<WireGap>(&terminal.place))
                cutAtGap(piece, *gap);
        std::ranges::sort(piece.cuts);
        for (std::size_t i = 1; i < piece.cuts.size(); ++i) {
            const auto [first, firstReach] = piece.cuts[i - 1];
            const auto [last, lastReach] = piece.cuts[i];
            runs.push_back({piece.axis.between(first, last),
                            piece.part,
                            std::lerp(piece.shares[0], piece.shares[1], (first + last) / 2),
                            {firstReach, lastReach},
                            piece.tolerance()});
        }
    }
    return runs;
}

// z(t) = z₀ + b t + a t² has at most two roots.
std::vector<std::pair<double, double>> crossingsOf(const Arc& axis, const std::vector<double>& heights) {
    // Of its length. An arc that gets no further beyond a height only grazes it.
    constexpr double leastExcursion = 1e-7;
    std::vector<std::pair<double, double>> crossings;
    const double a = -4 * axis.bulge.z;
    const double b = axis.slope(0).z;
    for (const double z : heights) {
        const double c = axis.from.z - z;
        if (b * b <= 4 * a * c)
            continue;
        const double q = -(b + std::copysign(std::sqrt(b * b - 4 * a * c), b)) / 2;
        std::vector<double> places{0, 1};
        for (const double t : {c / q, a != 0 ? q / a : 0})
            if (t > leastExcursion && t < 1 - leastExcursion)
                places.push_back(t);
        std::ranges::sort(places);
        const auto leaves = [&](int i) {
            return std::abs(axis.at((places[i] + places[i + 1]) / 2).z - z) > leastExcursion * axis.span();
        };
        for (int i = 1; i + 1 < countOf(places); ++i)
            if (leaves(i - 1) && leaves(i))
                crossings.emplace_back(places[i], z);
    }
    std::ranges::sort(crossings);
    return crossings;
}

bool liesIn(const WireRun& run, const WireGap& gap) {
    return gap.part == run.part && run.share - std::floor(run.share - gap.from) < gap.to;
}

std::vector<SizeSource> wireSources(const Project& project, const SurfaceMesh& trial,
                                    const std::vector<double>& faceSizes) {
    std::vector<SizeSource> sources;
    const std::vector<Triangle> shapes = trial.shapes();
    for (const Piece& piece : piecesOf(project, 1)) {
        for (int t = 0; t < countOf(shapes); ++t) {
            const Triangle& shape = shapes[t];
            const double size = faceSizes[trial.triangles[t].face];
            Vec3 onWire = piece.axis.at(piece.axis.closestTo(shape.centre()));
            if (trial.faceOf(t).terminal != none || length(onWire - shape.centre()) > shape.radius() + size)
                continue;
            Vec3 foot;
            for (int step = 0; step < 12; ++step) {
                foot = shape.closestTo(onWire).position;
                onWire = piece.axis.at(piece.axis.closestTo(foot));
            }
            // Round a foot the current grows as 1/ρ down to the wire's radius.
            const double distance = length(onWire - foot);
            const double wanted = distance < std::max(piece.radius, size / 50) ? std::max(3 * piece.radius, size / 10)
                                                                               : std::max(2 * distance, size / 3);
            if (wanted < size)
                sources.push_back({foot, wanted});
        }
    }
    return sources;
}

} // namespace fw
