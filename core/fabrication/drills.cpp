#include "fabrication/drills.h"

#include "base/containers.h"

namespace fw {
namespace {

/// Workshops mill larger holes with the outline.
constexpr double widestDrill = 6.35e-3;

/// A solid layer hides the stretch of a pin that passes through it, and one pin may be drawn as several parts.
std::vector<Pin> wholePins(const MetalStack& stack) {
    std::vector<Pin> pieces = stack.pins;
    std::ranges::stable_sort(pieces, {}, [](const Pin& pin) { return pin.heights.low; });
    std::vector<Pin> pins;
    for (const Pin& piece : pieces) {
        const auto below = std::ranges::find_if(pins, [&](const Pin& pin) {
            const int level = stack.levelAt(pin.heights.high);
            return length(pin.centre - piece.centre) < samePlace && std::abs(pin.radius - piece.radius) < samePlace &&
                   (pin.heights.holds(piece.heights.low) ||
                    (level != none && stack.levels[level].heights.holds(piece.heights.low)));
        });
        if (below == pins.end())
            pins.push_back(piece);
        else
            below->heights.high = std::max(below->heights.high, piece.heights.high);
    }
    return pins;
}

/// The first and the last level that a pin reaches. The first is the greater if it reaches none.
std::array<int, 2> levelsReached(const Pin& pin, const MetalStack& stack) {
    std::array span{countOf(stack.levels), -1};
    for (int level = 0; level < countOf(stack.levels); ++level)
        if (const Heights& own = stack.levels[level].heights;
            own.low < pin.heights.high + samePlace && own.high > pin.heights.low - samePlace)
            span = {std::min(span[0], level), level};
    return span;
}

} // namespace

std::vector<Drill> drillPins(const Project& project, const MetalStack& stack, const Laminate& laminate,
                             std::vector<Message>& warnings) {
    std::vector<Drill> drills;
    const int last = countOf(stack.levels) - 1;
    for (const Pin& pin : wholePins(stack)) {
        const auto warn = [&](const char* pattern) {
            if (const Message warning(pattern, project.parts[pin.part].name);
                std::ranges::count(warnings, warning) == 0)
                warnings.push_back(warning);
        };
        const auto [top, bottom] = levelsReached(pin, stack);
        // With one layer, a hole goes through whatever carries it.
        const bool isHole =
            last > 0 ? top < bottom : top == 0 && (!laminate.heights || pin.heights.holds(*laminate.heights));
        if (!isHole) {
            warn(FW_TR("The pin \"%1\" does not run from one copper layer to another, and gets no hole."));
            continue;
        }
        if (!laminate.footprint.empty() && !laminate.footprint.reaches(pin.centre, pin.radius + samePlace)) {
            warn(FW_TR("The pin \"%1\" does not touch the board's dielectric, and gets no plated hole."));
            continue;
        }
        Heights drilled{stack.levels[bottom].heights.low, stack.levels[top].heights.high};
        if (last == 0 && laminate.heights)
            drilled = {std::min(drilled.low, laminate.heights->low), std::max(drilled.high, laminate.heights->high)};
        if (!drilled.holds(pin.heights))
            warn(
                FW_TR("The pin \"%1\" goes on beyond the copper layers that it meets. Only its hole is in the files."));
        if (std::ranges::any_of(laminate.air, [&](const Heights& air) { return pin.heights.holds(air); }))
            warn(FW_TR("The pin \"%1\" crosses the air between two boards. Solder a real pin through its holes."));
        drills.push_back({pin.centre, 2 * pin.radius, true,
                          top == 0 && bottom == last ? std::nullopt : std::optional(std::array{top, bottom})});
    }
    return drills;
}

// The circle through a, b and c has its centre at  a + (|u|² v − |v|² u) × (u × v) / (2 |u × v|²),  with u = b − a and
// v = c − a.
std::optional<Drill> plainDrillFor(const Loop& loop) {
    if (areaOf(loop) >= 0)
        return std::nullopt;
    const Vec3 u = loop[loop.size() / 3] - loop[0];
    const Vec3 v = loop[2 * loop.size() / 3] - loop[0];
    const Vec3 normal = cross(u, v);
    const Vec3 centre = loop[0] + cross(dot(u, u) * v - dot(v, v) * u, normal) / (2 * dot(normal, normal));
    const double radius = length(loop[0] - centre);
    for (std::size_t i = 0; i < loop.size(); ++i)
        for (const Vec3& point : {loop[i], 0.5 * (loop[i] + loop[(i + 1) % loop.size()])})
            if (!(std::abs(length(point - centre) - radius) < 2 * chordError))
                return std::nullopt;
    return 2 * radius < widestDrill + samePlace ? std::optional(Drill{centre, 2 * radius, false}) : std::nullopt;
}

bool isDrilledAway(const Loop& loop, const std::vector<Drill>& drills) {
    return std::ranges::any_of(drills, [&](const Drill& drill) {
        return drill.isPlated && std::ranges::all_of(loop, [&](const Vec3& point) {
                   return distanceInPlan(point, drill.centre) < drill.diameter / 2 + samePlace;
               });
    });
}

} // namespace fw
