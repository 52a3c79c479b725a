#include "ui/tools/draw_tool.h"

#include "base/containers.h"
#include "design/board_json.h"
#include "ui/document/attachments.h"
#include "ui/document/values.h"
#include "ui/tools/draw_bar.h"
#include "ui/viewport/model_bounds.h"
#include "ui/viewport/overlay.h"
#include "ui/viewport/vtk_widget.h"

#include <QPainter>

namespace fw {

DrawTool::DrawTool(const ToolBench& bench, const QString& title, DrawKind kind, std::string& material)
    : SketchTool(bench, title), m_drawing{kind, WorkPlane({}, {0, 0, 1})}, m_material(material) {
    if (kind != DrawKind::Slot)
        bar().offerMaterials(materialChoices(bench.document.json()), material);
    bar().offerPlane(kind != DrawKind::Slot);
}

bool DrawTool::isPath() const {
    return !isRound() && m_drawing.kind != DrawKind::Rectangle && m_drawing.kind != DrawKind::Box;
}

SketchTool::Step DrawTool::step() const {
    const DrawKind kind = m_drawing.kind;
    if (m_stage == Stage::Height)
        return {tr("Click where it ends, or type its height."), {tr("Height")}};
    const QString size = kind == DrawKind::Wire                   ? tr("Radius")
                         : kind == DrawKind::Polygon || !isPath() ? ""
                                                                  : tr("Width");
    if (m_stage == Stage::Start)
        return {isRound()                ? tr("Click the centre, on a flat face or on the work plane.")
                : kind == DrawKind::Slot ? tr("Click where the slot starts, on a conducting sheet or plane.")
                : isPath()               ? tr("Click the first point, on a flat face or on the work plane.")
                                         : tr("Click a corner, on a flat face or on the work plane."),
                {"x", "y", "z", size}};
    if (isRound())
        return {tr("Click the rim, or type the radius."), {tr("Radius")}};
    const std::optional<std::array<int, 3>>& axes = m_drawing.plane.axes;
    const auto name = [&](int which) { return "Δ" + QString(axes ? QChar('x' + (*axes)[which]) : QChar('t' + which)); };
    if (!isPath())
        return {tr("Click the opposite corner, or type the sides with Tab between them."), {name(1), name(2)}};
    return {tr("Click the next point, or type the step to it. A double click or Enter ends the path."),
            kind == DrawKind::Wire ? QStringList{"Δx", "Δy", "Δz", size} : QStringList{name(1), name(2), "", size}};
}

void DrawTool::choosePlane(const QPointF& pixel) {
    const Vec3 back = view().camera().towardsViewer();
    const bool isSlot = m_drawing.kind == DrawKind::Slot;
    WorkPlane& plane = m_drawing.plane;
    // A point that is typed on a typed plane has nothing to do with what lies under the mouse.
    const bool isTyped = !isSlot && !bar().planeLevel().is_null() && !bar().typed(0).is_null();
    // A dielectric is seen through, so a slot finds the metal behind it.
    for (const FaceHit& hit : isTyped ? std::vector<FaceHit>() : snapper().facesAt(pixel)) {
        if (isSlot ? !project().parts[hit.part].material.isMetal() : !hit.isFlat)
            continue;
        if (isSlot && !snapper().isSheet(hit.part))
            throw InputError(
                Message(FW_TR("A slot is cut from a flat sheet. For a solid, draw a box and subtract it.")));
        plane = WorkPlane(hit.point, hit.normal);
        plane.part = hit.part;
        if (!plane.axes)
            return;
        const int axis = (*plane.axes)[0];
        plane.origin[axis] = hit.box.low[axis];
        // A face that covers another has no measures, but the part under it has.
        std::vector<int> parts = firstIndices(hit.part);
        parts.insert(parts.begin(), hit.part);
        m_level = attachedCoordinate(project(), parts, axis, plane.origin[axis]);
        return;
    }
    const int axis = isSlot ? 2 : bar().planeAxis();
    Vec3 origin;
    origin[axis] = axis == 2 ? project().environment().height() : 0;
    if (const std::vector<double> heights = slottedHeights(project().environment()); isSlot && heights.empty())
        throw InputError(Message(FW_TR("Click a conducting sheet. This background has no plane that takes slots.")));
    else if (isSlot)
        origin.z = back.z > 0 ? heights.back() : heights.front();
    bar().showLevel(origin[axis] / project().units.of(Quantity::Length).size);
    m_level = isSlot || bar().planeLevel().is_null() ? lengthValue(origin[axis], project().units) : bar().planeLevel();
    origin[axis] = metresOf(m_level);
    Vec3 normal;
    normal[axis] = back[axis] < 0 ? -1 : 1;
    plane = WorkPlane(origin, normal);
}

DrawnPoint DrawTool::pointAt(const QPointF& pixel) {
    const WorkPlane& plane = m_drawing.plane;
    const bool isFree = m_drawing.kind == DrawKind::Wire;
    const std::optional<std::pair<SnapPoint, int>> snap =
        snaps() ? snapper().pointAt(pixel, isFree ? nullptr : &plane) : std::nullopt;
    const std::optional<Vec3> under = snapper().onPlane(pixel, plane);
    if (!snap && !under)
        throw InputError(
            Message(FW_TR("The plane is seen from its edge. Turn the view with Ctrl and the left button.")));
    m_snap = snap ? std::optional(snap->first.kind) : std::nullopt;
    Vec3 at = !snap ? *under : isFree ? snap->first.at : plane.projected(snap->first.at);
    for (const Vec3& direction : plane.directions) {
        const double along = dot(at, direction);
        double snapped = snap ? along : snaps() ? snapper().onGrid(along) : roundTo(along, view().metresPerPixel());
        // In line with an earlier point, wherever that lies on the grid.
        for (const DrawnPoint& earlier : m_drawing.points)
            if (!snap && snaps() && std::abs(dot(earlier.at, direction) - along) < 0.6 * snapper().gridStep())
                snapped = dot(earlier.at, direction);
        at += (snapped - along) * direction;
    }
    DrawnPoint point{at, pointValue(at, project().units)};
    for (int axis = 0; axis < 3 && plane.axes; ++axis) {
        if (snap)
            point.coordinates[axis] = attachedCoordinate(project(), {snap->second}, axis, at[axis]);
        for (const DrawnPoint& earlier : m_drawing.points)
            if (!snap && std::abs(earlier.at[axis] - at[axis]) < 1e-12)
                point.coordinates[axis] = earlier.coordinates[axis];
        if (axis == (*plane.axes)[0] && (!snap || !isFree))
            point.coordinates[axis] = m_level;
    }
    return point;
}

void DrawTool::aimAtStart(const QPointF& pixel) {
    choosePlane(pixel);
    DrawnPoint point = pointAt(pixel);
    WorkPlane& plane = m_drawing.plane;
    for (int axis = 0; axis < 3; ++axis) {
        const Entry own = entry(axis, point.at[axis]);
        if (!own.isTyped)
            continue;
        point.at[axis] = own.metres;
        point.coordinates[axis] = own.value;
        if (plane.axes && axis == (*plane.axes)[0])
            m_level = own.value;
    }
    plane.origin = point.at;
    m_aimed = point;
    m_isEnough = true;
}

void DrawTool::aimAtSecond(const QPointF& pixel) {
    const DrawnPoint& last = m_drawing.points.back();
    const bool isFree = m_drawing.kind == DrawKind::Wire;
    if (isFree)
        choosePlane(pixel);
    DrawnPoint point = pointAt(pixel);
    if (isRound()) {
        const double distance = length(point.at - last.at);
        const Entry radius = entry(0, m_snap || !snaps() ? distance : snapper().onGrid(distance));
        m_drawing.size = radius.value;
        m_aimed = point;
        m_isEnough = radius.metres > 0;
        return;
    }
    const std::vector<Vec3> directions =
        isFree ? std::vector<Vec3>{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}
               : std::vector<Vec3>(m_drawing.plane.directions.begin(), m_drawing.plane.directions.end());
    const bool isAnyTyped = std::ranges::any_of(firstIndices(countOf(directions)),
                                                [&](int field) { return !bar().typed(field).is_null(); });
    m_isEnough = true;
    for (int field = 0; field < countOf(directions); ++field) {
        const Vec3& direction = directions[field];
        const double shown = dot(point.at - last.at, direction);
        // A rectangle's sides go the way of the mouse. A typed step of a path goes nowhere else.
        const double sign = !isPath() && shown < 0 ? -1 : 1;
        Entry own = entry(field, sign * shown);
        if (!own.isTyped && isAnyTyped && isPath())
            own = {0, 0, true};
        m_isEnough &= isPath() || own.metres != 0;
        if (!own.isTyped)
            continue;
        point.at += (sign * own.metres - shown) * direction;
        if (const int axis = isFree ? field : m_drawing.plane.axes.value_or(std::array{0, 0, 0})[field + 1];
            isFree || m_drawing.plane.axes)
            point.coordinates[axis] = sumOf(last.coordinates[axis], timesFactor(own.value, sign));
        else
            point.coordinates = pointValue(point.at, project().units);
    }
    m_isEnough &= length(point.at - last.at) > 1e-12;
    m_aimed = point;
}

void DrawTool::aimAtHeight(const QPointF& pixel) {
    const WorkPlane& plane = m_drawing.plane;
    const Vec3 foot = m_drawing.points.back().at;
    const double shown = snapper().stepsFor(pixel - view().pixelOf(foot), plane.normal);
    double height = snaps() ? snapper().onGrid(shown) : roundTo(shown, view().metresPerPixel());
    m_drawing.top = {};
    if (const int axis = plane.axes.value_or(std::array{0, 0, 0})[0];
        plane.axes && snaps() && bar().typed(0).is_null()) {
        if (const auto level = snapper().levelNear(axis, foot[axis] + shown * plane.normal[axis], {})) {
            height = (level->first - foot[axis]) * plane.normal[axis];
            m_drawing.top = attachedCoordinate(project(), {level->second}, axis, level->first);
        }
    }
    const Entry own = entry(0, height);
    m_drawing.height = own.value;
    m_aimed = {foot + own.metres * plane.normal};
    m_snap.reset();
    m_isEnough = std::abs(own.metres) > 1e-12;
}

void DrawTool::aim(const QPointF& pixel) {
    m_aimed.reset();
    m_material = m_drawing.material = bar().material();
    if (isPath() && m_drawing.kind != DrawKind::Polygon) {
        const double wavelength = emptyRoomOf(project()).extent().x;
        const double unit = project().units.of(Quantity::Length).size;
        const double usual = wavelength / (m_drawing.kind == DrawKind::Wire ? 250 : 35);
        m_drawing.size = entry(sizeField, unit * roundStep(usual / unit)).value;
    }
    if (m_stage == Stage::Start)
        aimAtStart(pixel);
    else if (m_stage == Stage::Second)
        aimAtSecond(pixel);
    else
        aimAtHeight(pixel);
}

bool DrawTool::accept() {
    if (!m_isEnough && isPath())
        return false;
    if (!m_isEnough)
        throw InputError(Message(FW_TR("That leaves it without a size. Click further off, or type a value.")));
    std::vector<DrawnPoint>& points = m_drawing.points;
    if (m_drawing.kind == DrawKind::Polygon && points.size() > 2 && length(m_aimed.value().at - points[0].at) < 1e-12)
        return endPath();
    if (m_stage == Stage::Height || (m_stage == Stage::Second && !isPath() && !isSolid()))
        return true;
    points.push_back(m_aimed.value());
    m_stage = m_stage == Stage::Start || isPath() ? Stage::Second : Stage::Height;
    for (int field = 0; field < sizeField; ++field)
        bar().clearField(field);
    bar().offerPlane(m_drawing.kind == DrawKind::Wire);
    return false;
}

bool DrawTool::endPath() {
    if (!isPath() || m_drawing.points.size() < (m_drawing.kind == DrawKind::Polygon ? 3 : 2))
        return false;
    m_aimed.reset();
    return true;
}

std::optional<Item> DrawTool::build(Json& project) const {
    Drawing drawing = m_drawing;
    if (m_stage == Stage::Second && m_aimed && m_isEnough)
        drawing.points.push_back(*m_aimed);
    if (drawing.points.size() < (drawing.kind == DrawKind::Polygon ? 3 : 2) || (isSolid() && m_stage != Stage::Height))
        return std::nullopt;
    return addDrawing(project, drawing);
}

/// Round the mouse, fading outwards.
void DrawTool::paintGrid(QPainter& painter, const Vec3& centre) const {
    constexpr int lines = 7;
    constexpr double leastPixels = 45;
    const double unit = project().units.of(Quantity::Length).size;
    const double spacing = unit * roundStep(leastPixels * view().metresPerPixel() / unit);
    QColor colour = view().palette().dark().color();
    QRadialGradient fading(view().pixelOf(centre), lines * spacing / view().metresPerPixel());
    colour.setAlpha(90);
    fading.setColorAt(0, colour);
    colour.setAlpha(0);
    fading.setColorAt(1, colour);
    painter.setPen(QPen(fading, 1));
    for (const int which : {0, 1}) {
        const Vec3& across = m_drawing.plane.directions[which];
        const Vec3 reach = lines * spacing * m_drawing.plane.directions[1 - which];
        const Vec3 middle = centre - std::remainder(dot(centre, across), spacing) * across;
        for (int line = -lines; line <= lines; ++line)
            painter.drawLine(view().pixelOf(middle + line * spacing * across - reach),
                             view().pixelOf(middle + line * spacing * across + reach));
    }
}

void DrawTool::paint(QPainter& painter) const {
    if (m_aimed && m_stage != Stage::Height)
        paintGrid(painter, m_aimed->at);
    QPolygonF outline;
    for (const DrawnPoint& point : m_drawing.points)
        outline << view().pixelOf(point.at);
    if (m_aimed && m_stage == Stage::Second && !isPath()) {
        const Vec3 first = m_drawing.points[0].at;
        const auto& [u, v] = m_drawing.plane.directions;
        const Vec3 side = dot(m_aimed->at - first, u) * u;
        outline << view().pixelOf(first + side) << view().pixelOf(m_aimed->at) << view().pixelOf(m_aimed->at - side)
                << outline[0];
        if (isRound()) {
            constexpr int sides = 64;
            outline.clear();
            for (int step = 0; step <= sides; ++step)
                outline << view().pixelOf(first + metresOf(m_drawing.size) * (std::cos(2 * pi * step / sides) * u +
                                                                              std::sin(2 * pi * step / sides) * v));
        }
    } else if (m_aimed) {
        outline << view().pixelOf(m_aimed->at);
    }
    painter.setPen(QPen(view().palette().highlight(), 1.5));
    painter.drawPolyline(m_stage == Stage::Height ? QPolygonF(outline.mid(1)) : outline);
    if (m_aimed)
        paintSnapMark(painter, view().pixelOf(m_aimed->at), m_snap);
}

} // namespace fw
