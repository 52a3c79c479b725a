#include "ui/tools/face_tools.h"

#include "design/board_json.h"
#include "model/analysis/shape_extent.h"
#include "ui/document/attachments.h"
#include "ui/modelling/placing.h"
#include "ui/viewport/vtk_widget.h"

#include <QPainter>

namespace fw {
namespace {

InputError withoutSize() {
    return InputError(Message(FW_TR("That leaves it without a size. Click further off, or type a value.")));
}

std::optional<Frustum> cylinderOf(const Shape& shape) {
    const auto* own = std::get_if<Frustum>(&unplaced(shape).form);
    const std::optional<double> radius = radiusOf(shape);
    if (own == nullptr || !radius || own->fromRadius != own->toRadius)
        return std::nullopt;
    return Frustum{placementOf(shape)(own->from), placementOf(shape)(own->to), *radius, *radius};
}

} // namespace

SketchTool::Step PullTool::step() const {
    return m_isHeld ? Step{tr("Click where it ends, or type its height."), {tr("Height")}}
                    : Step{tr("Click a flat face, or drag it.")};
}

void PullTool::aim(const QPointF& pixel) {
    if (m_isHeld) {
        const FaceHit& face = m_face.value();
        const double shown = snapper().stepsFor(pixel - view().pixelOf(face.point), face.normal);
        m_height = entry(0, snaps() ? snapper().onGrid(shown) : roundTo(shown, view().metresPerPixel()));
        return;
    }
    m_face.reset();
    const std::vector<FaceHit> hits = snapper().facesAt(pixel);
    if (hits.empty() || !hits[0].isFlat)
        throw InputError(Message(FW_TR("Click a flat face of a part.")));
    m_face = hits[0];
}

bool PullTool::accept() {
    if (m_isHeld && m_height.metres == 0)
        throw withoutSize();
    return std::exchange(m_isHeld, true);
}

std::optional<Item> PullTool::build(Json& json) const {
    if (!m_isHeld || m_height.metres == 0)
        return std::nullopt;
    const FaceHit& face = m_face.value();
    const Part& part = project().parts[face.part];
    const Json pick = snapper().isSheet(face.part)
                          ? Json()
                          : attachedPick(part, quickShapes().of(unplaced(part.shape)).bounds(), "face", face.point);
    return pullFace(json, face.part, pick, face.normal, m_height.value);
}

void PullTool::paint(QPainter& painter) const {
    if (!m_face)
        return;
    const QPointF foot = view().pixelOf(m_face->point);
    const double shown = m_isHeld ? m_height.metres : 30 * view().metresPerPixel();
    painter.setPen(QPen(view().palette().highlight(), 1.5));
    painter.drawLine(foot, view().pixelOf(m_face->point + shown * m_face->normal));
    paintSnapMark(painter, foot, {});
}

SketchTool::Step WrapTool::step() const {
    return m_first ? Step{tr("Click the opposite corner, or type the sides with Tab between them."),
                          {tr("Width"), tr("Height")}}
                   : Step{tr("Click a corner of the strip, on the side of a cylinder.")};
}

WrapTool::Place WrapTool::placeOf(const Vec3& point) const {
    constexpr double degreesOfGrid = 2.5;
    const Vec3 axis = m_strip.cylinder.to - m_strip.cylinder.from;
    const Vec3 offset = point - m_strip.cylinder.from;
    const Vec3 zero = perpendicularTo(axis);
    const double height = dot(offset, normalized(axis));
    const double degrees = std::atan2(dot(offset, cross(normalized(axis), zero)), dot(offset, zero)) / degree;
    return {std::clamp(snapper().onGrid(height), 0.0, length(axis)),
            degreesOfGrid * std::round(degrees / degreesOfGrid)};
}

Vec3 WrapTool::pointAt(const Place& place) const {
    const Vec3 axis = normalized(m_strip.cylinder.to - m_strip.cylinder.from);
    const Vec3 zero = perpendicularTo(axis);
    return m_strip.cylinder.from + place.height * axis +
           m_strip.cylinder.fromRadius *
               (std::cos(place.degrees * degree) * zero + std::sin(place.degrees * degree) * cross(axis, zero));
}

void WrapTool::aim(const QPointF& pixel) {
    const std::vector<FaceHit> hits = snapper().facesAt(pixel);
    const auto hit = std::ranges::find_if(hits, [&](const FaceHit& own) {
        return m_first ? own.part == m_strip.part : !own.isFlat && cylinderOf(project().parts[own.part].shape);
    });
    if (!m_first) {
        m_aimed.reset();
        if (hit == hits.end())
            throw InputError(Message(FW_TR("Click the side of a cylinder.")));
        m_strip = {hit->part, cylinderOf(project().parts[hit->part].shape).value()};
    }
    if (hit != hits.end())
        m_aimed = placeOf(hit->point);
    if (!m_first)
        return;
    const double radius = m_strip.cylinder.fromRadius;
    const double turn = std::remainder(m_aimed.value().degrees - m_first->degrees, 360);
    const double rise = m_aimed.value().height - m_first->height;
    const Entry width = entry(0, std::abs(turn) * degree * radius);
    const Entry height = entry(1, std::abs(rise));
    const double degrees = width.metres / radius / degree;
    m_strip.degrees = width.value.is_string()
                          ? Json(writtenNumber(timesFactor(width.value, 180)) + " / (pi * " +
                                 writtenNumber(attachedRadius(project(), m_strip.part, radius)) + ")")
                          : timesFactor(degrees, 1);
    m_strip.firstDegrees = m_first->degrees - (turn < 0 ? degrees : 0);
    const Json start = lengthValue(m_first->height, project().units);
    m_strip.heights = {start, sumOf(start, timesFactor(height.value, rise < 0 ? -1 : 1))};
    if (width.metres <= 0 || height.metres <= 0)
        throw withoutSize();
}

bool WrapTool::accept() {
    if (m_first)
        return true;
    m_first = m_aimed;
    return false;
}

std::optional<Item> WrapTool::build(Json& json) const {
    return m_first ? std::optional(wrapStrip(json, project(), m_strip)) : std::nullopt;
}

void WrapTool::paint(QPainter& painter) const {
    for (const std::optional<Place>& place : {m_first, m_aimed})
        if (place)
            paintSnapMark(painter, view().pixelOf(pointAt(*place)), {});
}

SketchTool::Step SetOnFaceTool::step() const {
    return {tr("Click the flat face that it is to stand on.")};
}

void SetOnFaceTool::aim(const QPointF& pixel) {
    const std::vector<FaceHit> hits = snapper().facesAt(pixel);
    const auto hit = std::ranges::find_if(hits, [&](const FaceHit& own) { return own.part != m_part; });
    if (hit == hits.end() || !hit->isFlat)
        throw InputError(Message(FW_TR("Click a flat face of another part.")));
    m_face = *hit;
}

std::optional<Item> SetOnFaceTool::build(Json& json) const {
    const Bounds& box = snapper().boxOf(m_part);
    if (box.empty())
        throw InputError(Message(FW_TR("The part is hidden, or its file is still being read.")));
    const FaceHit& face = m_face.value();
    const Item item("parts", m_part);
    const Vec3 foot{box.centre().x, box.centre().y, box.low.z};
    const Vec3 target = WorkPlane(face.point, face.normal).projected(face.box.centre());
    moveShapes(json, {item}, target - foot);
    turnShapes(json, {item}, target, perpendicularTo(face.normal),
               std::acos(std::clamp(face.normal.z, -1.0, 1.0)) / degree);
    return item;
}

} // namespace fw
