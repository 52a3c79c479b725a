#include "ui/viewport/scene.h"

#include "base/containers.h"
#include "surface/junctions.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"
#include "ui/viewport/layer_scene.h"
#include "ui/viewport/model_bounds.h"
#include "ui/viewport/quick_shapes.h"

#include <QApplication>
#include <QPalette>

#include <set>

namespace fw {
namespace {

constexpr double shownDecibels = 30;

QColor colourOf(const Face& face, const Appearance& look) {
    static constexpr std::array<QRgb, 4> dielectrics{0xd8c46a, 0x58b7c4, 0x7fbf6a, 0xa58fd8};
    if (face.terminal == none && face.part != none && face.part == look.wallPart)
        return {140, 150, 170, 38};
    QColor colour = face.terminal != none ? 0xe8453c
                    : face.isSlot()       ? 0x39424e
                    : face.metal          ? 0xd9964f
                                          : dielectrics[std::max(face.front, face.back) % dielectrics.size()];
    if (look.selected(face))
        colour = QApplication::palette().highlight().color().lighter(125);
    colour.setAlpha(!face.metal ? (look.seeThrough ? 50 : 115) : look.seeThrough && face.terminal == none ? 110 : 255);
    return colour;
}

QColor edgeColour() {
    return isDarkTheme() ? QColor(190, 200, 215) : QColor(70, 78, 92);
}

/// From the middle of a box to where it ends in a direction.
double reachOf(const Bounds& box, const Vec3& direction) {
    return dot(box.extent(), Vec3{std::abs(direction.x), std::abs(direction.y), std::abs(direction.z)}) / 2;
}

std::optional<Vec3> pointOn(const SurfaceMesh& mesh, const Contact& contact) {
    for (const Edge& edge : findEdges(mesh))
        if (liesOn(mesh, edge, contact))
            return 0.5 * (mesh.nodes[edge.nodes[0]] + mesh.nodes[edge.nodes[1]]);
    return std::nullopt;
}

} // namespace

Bounds Scene::framedBounds() const {
    Bounds bounds;
    for (const GeometryBuffer& buffer : buffers)
        if (buffer.framed)
            for (const Vec3& point : buffer.points)
                bounds.add(point);
    return bounds;
}

void Scene::addEdges(const SurfaceMesh& mesh, const FaceFilter& includes, bool bordersOnly) {
    const QColor colour = edgeColour();
    buffers.emplace_back(edgeLines(mesh, edgesOfFaces(mesh, includes, bordersOnly))).colour = colour;
    if (!bordersOnly && !mesh.segments.empty())
        buffers.emplace_back(segmentRings(mesh, includes)).colour = colour;
}

void Scene::addFaces(const SurfaceMesh& mesh, const Appearance& look) {
    std::set<QRgb> colours;
    for (const Face& face : mesh.faces)
        colours.insert(colourOf(face, look).rgba());
    for (const QRgb colour : colours) {
        const DisplaySurface surface(
            mesh, [&](const Face& face) { return look.visible(face) && colourOf(face, look).rgba() == colour; });
        GeometryBuffer& buffer = buffers.emplace_back(surface.buffer());
        buffer.colour = QColor::fromRgba(colour);
        buffer.shiny = true;
    }
}

void Scene::addQuickShape(const QuickShape& shape, const Face& face, const Appearance& look) {
    // Of the shape's size. A sheet is drawn on both sides of whatever it lies on, and a cut outside that again.
    constexpr double lift = 4e-4;
    const double size = shape.bounds().diagonal();
    const bool isSheet = std::ranges::count(shape.faces, false, &QuickFace::isCut) == 1;
    std::array made{GeometryBuffer{.colour = colourOf(face, look), .shiny = true},
                    GeometryBuffer{.colour = isSheet ? QColor(0x39424e) : QColor(57, 66, 78, 70), .framed = false}};
    for (const QuickFace& own : shape.faces) {
        GeometryBuffer& buffer = made[own.isCut ? 1 : 0];
        const double step = (own.isCut ? 2 : 1) * lift * size;
        for (const double offset : isSheet ? std::vector{-step, step} : std::vector{0.0}) {
            const int first = countOf(buffer.points);
            for (std::size_t point = 0; point < own.surface.points.size(); ++point)
                buffer.addPoint(spread.shown(own.surface.points[point]) +
                                offset * buffer.normals.emplace_back(own.surface.normals[point]));
            for (const auto& [a, b, c] : own.surface.triangles)
                buffer.triangles.push_back({first + a, first + b, first + c});
        }
    }
    for (const GeometryBuffer& buffer : made)
        if (!buffer.triangles.empty())
            buffers.push_back(buffer);
    addBorders(shape);
}

void Scene::addBorders(const QuickShape& shape) {
    GeometryBuffer lines{.colour = edgeColour()};
    for (const QuickFace& face : shape.faces)
        for (const auto& [from, to] : face.border)
            lines.addLine(spread.shown(from), spread.shown(to));
    if (!lines.lines.empty())
        buffers.push_back(lines);
}

void Scene::addOutlines(const SurfaceMesh& mesh, int axis, double position) {
    const DisplaySurface surface(mesh, [](const Face& face) { return face.inGrid && !face.metal; });
    const std::vector<Vec3>& points = surface.buffer().points;
    GeometryBuffer outlines{.colour = QColor(215, 225, 240), .framed = false, .clipped = false};
    for (const std::array<int, 3>& corners : surface.buffer().triangles) {
        std::vector<Vec3> ends;
        for (int edge = 0; edge < 3; ++edge) {
            const Vec3& from = points[corners[edgeStart(edge)]];
            const Vec3& to = points[corners[edgeEnd(edge)]];
            if ((from[axis] < position) != (to[axis] < position))
                ends.push_back(from + (position - from[axis]) / (to[axis] - from[axis]) * (to - from));
        }
        if (ends.size() == 2)
            outlines.addLine(ends[0], ends[1]);
    }
    buffers.push_back(std::move(outlines));
}

void Scene::addHighlight(const SurfaceMesh& mesh, const std::vector<TriangleEdge>& edges) {
    const GeometryBuffer lines = edgeLines(mesh, edges);
    const double radius = 0.005 * modelBounds(mesh).diagonal();
    GeometryBuffer& rods =
        buffers.emplace_back(GeometryBuffer{.colour = QApplication::palette().highlight().color(), .framed = false});
    for (const auto& [from, to] : lines.lines)
        rods.addRod(lines.points[from], lines.points[to], radius);
}

void Scene::addSurroundings(const Project& project, const SurfaceMesh* mesh, bool hasFaintLayers) {
    const Bounds model = mesh != nullptr ? modelBounds(*mesh) : emptyRoomOf(project);
    const Environment environment = mesh != nullptr ? mesh->environment() : project.environment();
    const std::size_t first = buffers.size();
    addLayers(*this, environment, LayerDisc(model, environment), hasFaintLayers);
    for (GeometryBuffer& buffer : std::span(buffers).subspan(first))
        buffer.framed = mesh == nullptr;
    addTransmissionLines(project);
    for (const PlaneWave& wave : project.planeWaves)
        addWave(wave, {spread.shown(model.low), spread.shown(model.high)});
    // A wire that is loaded all along would vanish under the names.
    constexpr int mostNames = 12;
    for (const Terminal& terminal :
         std::span(project.terminals)
             .first(countOf(project.terminals) > mostNames ? project.portCount : countOf(project.terminals))) {
        const Overloaded placeOf{
            [](const CoaxAperture& coax) { return std::optional(coax.centre); },
            [](const GuideAperture& guide) { return std::optional(guide.centre); },
            [](const WireGap& gap) { return std::optional(gap.centre); },
            [](const Gap& gap) { return std::optional(0.5 * (gap.from + gap.to)); },
            [&](const Contact& contact) { return mesh != nullptr ? pointOn(*mesh, contact) : std::nullopt; }};
        const bool onlyEndsLine = terminal.circuit == Circuit{.parallel = true};
        if (const std::optional<Vec3> place = std::visit(placeOf, terminal.place); place && !onlyEndsLine)
            labels.push_back({spread.shown(*place), qt(terminal.name)});
    }
}

void Scene::addTransmissionLines(const Project& project) {
    GeometryBuffer lines{.colour = seriesColour(0)};
    for (const TransmissionLine& line : project.lines) {
        const auto* first = std::get_if<WireGap>(&project.terminals[line.ends[0]].place);
        const auto* second = std::get_if<WireGap>(&project.terminals[line.ends[1]].place);
        if (first != nullptr && second != nullptr)
            lines.addLine(spread.shown(first->centre), spread.shown(second->centre));
    }
    if (!lines.lines.empty())
        buffers.push_back(lines);
}

void Scene::addWave(const PlaneWave& wave, const Bounds& model) {
    const SphericalFrame frame(wave.theta, wave.phi);
    const double size = model.diagonal();
    const Vec3 tail = model.centre() + (reachOf(model, frame.radial) + 0.25 * size) * frame.radial;
    const Vec3 fieldTip = tail + 0.13 * size * wave.majorAxis();
    for (const auto& [tip, series] : {std::pair(tail - 0.2 * size * frame.radial, 0), {fieldTip, 1}}) {
        GeometryBuffer& arrow = buffers.emplace_back(GeometryBuffer{.colour = seriesColour(series), .clipped = false});
        arrow.addArrow(tail, tip, 0.015 * size);
        arrow.smoothNormals();
    }
    labels.insert(labels.end(), {{fieldTip, "E"}, {tail, qt(wave.name)}});
}

void Scene::addPulse(const PlaneWave& wave, const Pulse& pulse, double time, const SurfaceMesh& mesh) {
    constexpr int steps = 160;
    const SphericalFrame frame(wave.theta, wave.phi);
    const Bounds model{spread.shown(modelBounds(mesh).low), spread.shown(modelBounds(mesh).high)};
    const Vec3 field = wave.majorAxis();
    const double height = 0.16 * model.diagonal();
    const double reach = reachOf(model, frame.radial) + 0.25 * model.diagonal();
    // Over a ground plane the ray keeps to the upper side.
    const double side = mesh.environment().hasGroundPlane && field.z < 0 ? -1 : 1;
    const Vec3 middle = model.centre() + side * (reachOf(model, field) + 1.1 * height) * field;
    double peak = pulse.values.empty() ? 1 : 0;
    for (const double value : pulse.values)
        peak = std::max(peak, std::abs(value));

    GeometryBuffer curve{.colour = seriesColour(1), .framed = false, .clipped = false};
    GeometryBuffer comb = curve;
    std::vector<std::pair<Vec3, double>> circles;
    for (int step = 0; step <= steps; ++step) {
        const Vec3 foot = middle + reach * (1 - 2.0 * step / steps) * frame.radial;
        if (mesh.environment().hasGroundPlane && foot.z < 0)
            break;
        const double value =
            pulse.at(time + dot(frame.radial, spread.real(foot)) / speedOfLight) / (peak * std::abs(pulse.amplitude));
        circles.emplace_back(foot + height * value * field, 0.02 * height);
        if (step % 4 == 0)
            comb.addLine(foot, circles.back().first);
    }
    curve.addTube(frame.radial, circles);
    // The view takes in the whole stage, wherever the pulse is on it.
    GeometryBuffer stage{.colour = seriesColour(1), .clipped = false};
    stage.addLine(middle + reach * frame.radial,
                  mesh.environment().hasGroundPlane ? middle : middle - reach * frame.radial);
    stage.addPoint(middle + side * height * field);
    buffers.insert(buffers.end(), {curve, comb, stage});
}

void Scene::addPattern(const Results& results, int excitation, int point) {
    const ExcitationResults& own = results.excitations[excitation];
    const Pattern pattern = results.pattern(excitation, point);
    const double factor = own.scale(own.measure(), point);
    const double top = std::ceil(decibels(factor * own.peakIntensity[point]));
    scale = {nameOf(own.measure()), unitOf(own.measure()), top - shownDecibels, top};

    const Bounds model = modelBounds(results.mesh);
    const Vec3 centre{model.centre().x, model.centre().y,
                      results.mesh.environment().hasGroundPlane ? 0 : model.centre().z};
    GeometryBuffer lobe{.colour = QColor(255, 255, 255, 215), .shiny = true};
    const DirectionGrid& grid = pattern.grid;
    // The first meridian comes again at the end, to close the surface.
    for (int index = 0; index < grid.count() + grid.theta.count; ++index) {
        const int direction = index % grid.count();
        lobe.shares.push_back(std::max(scale->shareOf(decibels(factor * pattern.intensity(direction))), 0.0));
        lobe.addPoint(centre + 0.9 * model.diagonal() * lobe.shares.back() * grid[direction].radial);
    }
    lobe.joinGrid(0, grid.phi.count + 1, grid.theta.count);
    // With one set of points on the seam, the light has no crease there.
    for (std::array<int, 3>& triangle : lobe.triangles)
        for (int& corner : triangle)
            corner = corner % grid.theta.count == 0 ? 0 : corner % grid.count();
    // The far side would show through the near one and muddy its colours.
    lobe.frontOnly = true;
    lobe.smoothNormals();
    buffers.push_back(std::move(lobe));
}

} // namespace fw
