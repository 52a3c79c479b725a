#include "fabrication/artwork.h"

#include "base/containers.h"
#include "fabrication/drills.h"
#include "fabrication/feed_gaps.h"
#include "fabrication/traced_board.h"
#include "model/stackup.h"

namespace fw {
namespace {

/// The fringing field needs room on an infinite board, but a microstrip line ends at the edge.
Bounds boxOfBoard(const Project& project, const Arrangement& arrangement, const MetalStack& stack, bool isInfinite) {
    Bounds board = arrangement.bounds();
    for (const Pin& pin : stack.pins) {
        board.add(pin.centre + Vec3{-pin.radius, -pin.radius, pin.heights.low});
        board.add(pin.centre + Vec3{pin.radius, pin.radius, pin.heights.high});
    }
    if (!isInfinite || board.empty())
        return board;
    const Bounds metal = board;
    constexpr double heightsOfMargin = 3;
    constexpr double diagonalsOfMargin = 0.25;
    const double margin = std::max(heightsOfMargin * std::max(board.high.z, project.environment().height()),
                                   diagonalsOfMargin * board.diagonal());
    for (const int axis : {0, 1}) {
        const auto isFed = [&](double edge) {
            // The cosine of 2.5°. A line that is more oblique cannot end along an edge.
            constexpr double alongAxis = 0.999;
            return std::ranges::any_of(project.terminals, [&](const Terminal& port) {
                return port.line && std::abs(port.line->direction[axis]) > alongAxis &&
                       std::abs(port.line->start[axis] - edge) < samePlace;
            });
        };
        board.low[axis] -= isFed(metal.low[axis]) ? 0 : margin;
        board.high[axis] += isFed(metal.high[axis]) ? 0 : margin;
    }
    return board;
}

/// The slots and the apertures in the infinite conductor at one height.
Footprint openingsAt(double z, const Arrangement& arrangement) {
    std::vector<TopoDS_Face> faces;
    for (const ArrangedFace& face : arrangement.faces)
        if (face.owners.onGround && !face.owners.isLossyGround() &&
            std::abs(boundsOf(face.shape).centre().z - z) < samePlace)
            faces.push_back(face.shape);
    return Footprint(faces);
}

std::vector<BoardLayer> layersOf(const Environment& environment) {
    std::vector<BoardLayer> layers;
    if (environment.kind() != Background::Stackup)
        return layers;
    for (const auto& [material, thickness] : environment.stackup->layers) {
        const double bottom = layers.empty() ? 0 : layers.back().top;
        layers.push_back({material, bottom, bottom + thickness});
    }
    std::ranges::reverse(layers);
    return layers;
}

/// Of its thickest solid or foil.
double thicknessOf(const MetalLevel& level, const Project& project) {
    double thickness = level.heights.thickness() > samePlace ? level.heights.thickness() : 0;
    for (const Plate& plate : level.plates)
        if (plate.part != groundPlanePart)
            thickness = std::max(thickness, project.parts[plate.part].material.thickness);
    if (const std::shared_ptr<const Stackup> stackup = project.environment().stackup) {
        std::vector<Stackup::Plane> conductors = stackup->planes;
        conductors.insert(conductors.end(), {{0, stackup->below}, {stackup->height(), stackup->above}});
        for (const Stackup::Plane& plane : conductors)
            if (level.heights.holds(plane.z))
                thickness = std::max(thickness, plane.metal.thickness);
    }
    return thickness;
}

/// Sorts the laminate's edges into the profile and the plain holes. Returns the holes.
std::vector<Footprint> traceProfile(const Laminate& laminate, Artwork& artwork) {
    std::vector<Footprint> holes;
    for (const Loop& loop : laminate.footprint.loops()) {
        const std::optional<Drill> hole = plainDrillFor(loop);
        if (hole)
            holes.push_back(Footprint::ofDisc(hole->centre, hole->diameter / 2));
        if (isDrilledAway(loop, artwork.drills))
            continue;
        if (hole)
            artwork.drills.push_back(*hole);
        else
            artwork.profile.push_back(loop);
    }
    return holes;
}

Footprint copperOf(const MetalLevel& level) {
    std::vector<Footprint> plates;
    std::ranges::transform(level.plates, std::back_inserter(plates), &Plate::footprint);
    return Footprint::ofUnion(plates);
}

} // namespace

TracedBoard traceBoard(const Project& project) {
    const Arrangement arrangement = arrange(project);
    const Environment environment = project.environment();
    MetalStack stack = stackMetal(project, arrangement);
    if (stack.levels.empty())
        return {{.board = boxOfBoard(project, arrangement, stack, true)}, {}, true};
    const std::vector<Plate*> planes = stack.planes();
    std::vector<Footprint> openings;
    for (const Plate* plane : planes)
        openings.push_back(openingsAt(plane->heights.high, arrangement));
    const Laminate laminate = findLaminate(project, stack);
    const bool isFinite = !laminate.footprint.empty();
    TracedBoard traced{
        {.board = boxOfBoard(project, arrangement, stack, (!planes.empty() || environment.hasLayers()) && !isFinite),
         .warnings = arrangement.warnings,
         .stackup = layersOf(environment)},
        {},
        stack.levels.size() == planes.size() && stack.pins.empty() && std::ranges::all_of(openings, &Footprint::empty)};
    Artwork& artwork = traced.artwork;
    if (artwork.board.empty())
        return traced;
    const auto warn = [&](const std::vector<Message>& more) {
        std::ranges::copy(more, back_inserter(artwork.warnings));
    };
    warn(stack.warnings);
    warn(laminate.warnings);
    artwork.drills = drillPins(project, stack, laminate, artwork.warnings);
    std::vector<Footprint> boardAndHoles = traceProfile(laminate, artwork);
    boardAndHoles.push_back(isFinite ? laminate.footprint : Footprint::ofLoop(artwork.outline()));
    for (std::size_t i = 0; i < planes.size(); ++i)
        planes[i]->footprint = boardAndHoles.back().without({openings[i]});
    warn(openFeedGaps(project, arrangement, stack));
    for (const Plate* plane : planes)
        traced.planes.push_back(*plane);

    const auto leavesBoard = [&](const Footprint& footprint) {
        return footprint.without(boardAndHoles).area() > chordError * std::sqrt(footprint.area());
    };
    if (std::ranges::any_of(openings, leavesBoard))
        artwork.warnings.emplace_back(FW_TR("A slot or an aperture of the ground plane reaches beyond the board."));
    for (const MetalLevel& level : stack.levels) {
        const Footprint copper = copperOf(level);
        CopperLayer& layer = artwork.layers.emplace_back(
            CopperLayer{level.heights.high, copper.loops(level.heights.high), thicknessOf(level, project)});
        // What a drill takes away needs no etching.
        std::vector<Drill> through;
        std::ranges::copy_if(artwork.drills, std::back_inserter(through), [&](const Drill& drill) {
            const int index = countOf(artwork.layers) - 1;
            return !drill.span || ((*drill.span)[0] <= index && index <= (*drill.span)[1]);
        });
        std::erase_if(layer.loops, [&](const Loop& loop) { return isDrilledAway(loop, through); });
        if (isFinite && leavesBoard(copper))
            artwork.warnings.emplace_back(
                FW_TR("Copper of layer %1 lies beyond the board or over a cut-out, where it would be milled away."),
                artwork.layers.size());
    }
    return traced;
}

double areaOf(const Loop& loop) {
    double area = 0;
    for (std::size_t i = 0; i < loop.size(); ++i)
        area += cross(loop[i], loop[(i + 1) % loop.size()]).z / 2;
    return area;
}

Loop Artwork::outline() const {
    return edges().front();
}

std::vector<Loop> Artwork::edges() const {
    if (!profile.empty())
        return profile;
    return {Loop{{board.low.x, board.low.y},
                 {board.high.x, board.low.y},
                 {board.high.x, board.high.y},
                 {board.low.x, board.high.y}}};
}

Artwork makeArtwork(const Project& project) {
    TracedBoard traced = guardKernel("parts", [&] { return traceBoard(project); });
    if (traced.isBare)
        throw InputError(Message(FW_TR("There is no horizontal metal to etch. Export the model as STEP instead.")),
                         "parts");
    return std::move(traced.artwork);
}

} // namespace fw
