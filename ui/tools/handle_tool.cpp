#include "ui/tools/handle_tool.h"

#include "base/containers.h"
#include "base/text.h"
#include "model/analysis/shape_extent.h"
#include "ui/style/text.h"
#include "ui/viewport/view_pane.h"
#include "ui/viewport/vtk_widget.h"

#include <QLineEdit>

namespace fw {
namespace {

using HandleKind = Handle::Kind;

Vec3 unitOfAxis(int axis) {
    Vec3 unit;
    unit[axis % 3] = 1;
    return unit;
}

QString labelOf(const Json& project, const Size& size) {
    // A longer expression is shown when the label is clicked.
    constexpr int mostLetters = 14;
    const Json written = writtenSize(project, size);
    const QString name =
        written.is_string() && writtenNumber(written).size() <= mostLetters ? qt(written) : size.symbol;
    return (name.isEmpty() ? "" : name + " = ") + qt(formatNumber(std::abs(valueOf(project, size)), 5));
}

} // namespace

HandleTool::HandleTool(const ToolBench& bench, const Focus& focus)
    : m_bench(bench), m_focus(focus), m_editor(new QLineEdit(&bench.pane.view())) {
    m_editor->setObjectName("sizeEditor");
    m_editor->setAlignment(Qt::AlignCenter);
    m_editor->hide();
    connect(&bench.pane, &ViewPane::rebuilt, this, &HandleTool::follow);
    const auto startAnew = [this] {
        cancel();
        follow();
    };
    connect(&bench.document, &Document::changed, this, startAnew);
    connect(&focus, &Focus::selectionChanged, this, startAnew);
    connect(m_editor, &QLineEdit::editingFinished, this, [this] {
        const bool isTyped = m_editor->isVisible() && m_editor->isModified();
        m_editor->setModified(false);
        m_editor->hide();
        try {
            if (Json project = m_bench.document.json(); isTyped) {
                const QStringList notes = setSize(project, m_edited, typedNumber(m_editor->text().toStdString()));
                commit(tr("Resize"), project, notes);
            }
        } catch (const InputError& error) {
            say(translated(error.message()));
        }
    });
}

std::vector<Item> HandleTool::items() const {
    if (!m_focus.selection().operand.empty())
        return {m_focus.selection()};
    std::vector<Item> all;
    for (const int part : m_focus.selectedParts())
        all.emplace_back("parts", part);
    return all;
}

void HandleTool::describe(const Json& project) {
    HandledShape shape;
    const std::vector<Item> all = items();
    for (const Item& item : all) {
        if (!isEntry(project, item) || project["parts"][item.index()].value("hidden", false))
            continue;
        const Dimensions dimensions(project, item);
        QuickShape likeness = m_bench.pane.quickShapes().of(dimensions.shape);
        likeness.place(dimensions.placement);
        if (const Bounds box = likeness.bounds(); !box.empty()) {
            shape.box.add(box.low);
            shape.box.add(box.high);
        }
        if (all.size() > 1)
            continue;
        shape.grips = dimensions.grips;
        shape.sizes = dimensions.sizes;
        for (const Size& size : shape.sizes)
            shape.sizeTexts << labelOf(project, size);
        for (const QuickFace& face : item.operand.empty() ? std::vector<QuickFace>() : likeness.faces)
            shape.outline.insert(shape.outline.end(), face.border.begin(), face.border.end());
    }
    m_shape = shape;
}

void HandleTool::follow() {
    if (m_drag)
        return;
    ViewPane& pane = m_bench.pane;
    m_shape = {};
    try {
        if (m_bench.document.isValid() && pane.shownMode() <= ViewMode::Mesh && !pane.view().scene().spread.isApart())
            describe(m_bench.document.json());
    } catch (const InputError&) {
        // Properties explains it.
    }
    pane.view().updateOverlay();
}

std::vector<Handle> HandleTool::handles() const {
    return layOutHandles(m_shape, m_bench.pane.view());
}

void HandleTool::say(const QString& text) {
    if (std::exchange(m_hasSaid, !text.isEmpty()) || !text.isEmpty())
        m_bench.pane.setAdvice(text);
}

void HandleTool::cancel() {
    m_editor->setModified(false);
    m_editor->hide();
    say({});
    if (!m_drag)
        return;
    m_drag.reset();
    m_bench.pane.holdStill(false);
    m_bench.pane.setDraft(nullptr);
}

bool HandleTool::press(const QPointF& pixel, Qt::KeyboardModifiers modifiers) {
    m_lit = modifiers.testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier) ? std::nullopt : handleAt(handles(), pixel);
    if (m_lit)
        m_drag.emplace(
            Drag{*m_lit, pixel, m_shape, Snapper(m_bench.document.project(), m_bench.pane), m_bench.document.json()});
    return m_lit.has_value();
}

void HandleTool::move(const QPointF& pixel, Qt::KeyboardModifiers modifiers) {
    if (!m_drag) {
        if (const std::optional<Handle> under = handleAt(handles(), pixel); std::exchange(m_lit, under) != under)
            m_bench.pane.view().updateOverlay();
        return;
    }
    const HandleKind kind = m_drag->handle.kind;
    if (kind == HandleKind::Size)
        return;
    m_drag->snaps = !modifiers.testFlag(Qt::AltModifier);
    m_bench.pane.holdStill(true);
    try {
        Json project = m_bench.document.json();
        QStringList notes = kind == HandleKind::Turn   ? turn(project, pixel)
                            : kind == HandleKind::Grip ? resize(project, pixel)
                                                       : shift(project, pixel);
        notes.removeDuplicates();
        if (project == m_drag->project)
            return;
        showDraft(m_bench, project);
        describe(project);
        m_drag->project = project;
        m_drag->notes = notes;
        say(notes.join(" · "));
    } catch (const InputError&) {
        // The drag has gone where the shape makes no sense, and may come back.
    }
}

bool HandleTool::release(const QPointF& /*pixel*/, bool wasDragged) {
    if (!m_drag)
        return true;
    const Drag drag = std::move(*m_drag);
    cancel();
    const HandleKind kind = drag.handle.kind;
    if (kind == HandleKind::Size)
        editSize(drag.handle);
    else if (wasDragged)
        commit(kind == HandleKind::Turn   ? tr("Turn")
               : kind == HandleKind::Grip ? tr("Resize")
                                          : tr("Move"),
               drag.project, drag.notes);
    return wasDragged || kind == HandleKind::Size;
}

void HandleTool::commit(const QString& title, const Json& project, const QStringList& notes) {
    m_bench.document.edit(title, [&](Json& own) { own = project; });
    follow();
    say(notes.join(" · "));
}

void HandleTool::editSize(const Handle& handle) {
    m_edited = m_shape.sizes[handle.index];
    m_editor->setText(qt(writtenNumber(writtenSize(m_bench.document.json(), m_edited))));
    QRect box(0, 0, std::max(m_editor->fontMetrics().horizontalAdvance(m_editor->text()) + 30, 80),
              m_editor->sizeHint().height());
    box.moveCenter(handle.pixel.toPoint());
    m_editor->setGeometry(box);
    m_editor->selectAll();
    m_editor->show();
    m_editor->setFocus();
}

Affine HandleTool::toOwn() const {
    return inverted(Dimensions(m_bench.document.json(), items().at(0)).placement);
}

std::vector<double> HandleTool::draggedAlong(const QPointF& pixel, const std::vector<Vec3>& steps,
                                             const std::vector<Vec3>& points) const {
    const VtkWidget& view = m_bench.pane.view();
    const Drag& drag = m_drag.value();
    const QPointF way = pixel - drag.start;
    std::vector<double> counts{drag.snapper.stepsFor(way, steps[0])};
    if (steps.size() == 2) {
        const QPointF a = view.pixelOf(steps[0]) - view.pixelOf({});
        const QPointF b = view.pixelOf(steps[1]) - view.pixelOf({});
        const auto area = [](const QPointF& p, const QPointF& q) { return p.x() * q.y() - p.y() * q.x(); };
        // Seen from its edge, the plane leaves only the first step.
        counts = std::abs(area(a, b)) > 0.02 * QPointF::dotProduct(a + b, a + b)
                     ? std::vector{area(way, b) / area(a, b), area(a, way) / area(a, b)}
                     : std::vector{counts[0], 0.0};
    }
    std::vector<int> own;
    for (const Item& item : items())
        if (item.operand.empty())
            own.push_back(item.index());
    for (std::size_t index = 0; index < steps.size(); ++index) {
        const double free = counts[index];
        counts[index] = drag.snaps ? drag.snapper.onGrid(free) : roundTo(free, view.metresPerPixel());
        for (int axis = 0; axis < 3 && drag.snaps; ++axis)
            for (const Vec3& point : steps[index] == unitOfAxis(axis) ? points : std::vector<Vec3>())
                if (const auto level = drag.snapper.levelNear(axis, point[axis] + free, own))
                    counts[index] = level->first - point[axis];
    }
    return counts;
}

QStringList HandleTool::shift(Json& project, const QPointF& pixel) const {
    const Handle& handle = m_drag.value().handle;
    const Bounds& box = m_drag.value().shape.box;
    const std::vector<Vec3> steps = handle.kind == HandleKind::Move
                                        ? std::vector{unitOfAxis(handle.index)}
                                        : std::vector{unitOfAxis(handle.index + 1), unitOfAxis(handle.index + 2)};
    const std::vector<double> counts = draggedAlong(pixel, steps, {box.low, box.high, box.centre()});
    Vec3 way;
    QStringList notes;
    for (std::size_t index = 0; index < steps.size(); ++index) {
        way += counts[index] * steps[index];
        notes << QString("Δ") + QChar('x' + static_cast<int>(dot(steps[index], Vec3{0, 1, 2}))) + " = " +
                     qt(writtenNumber(lengthValue(counts[index], unitsOf(project))));
    }
    return notes + moveShapes(project, items(), toOwn().linear(way));
}

QStringList HandleTool::turn(Json& project, const QPointF& pixel) const {
    const Drag& drag = m_drag.value();
    const Vec3 axis = unitOfAxis(drag.handle.index);
    const Vec3 middle = drag.shape.box.centre();
    const WorkPlane ring(middle, axis);
    const Vec3 from = drag.snapper.onPlane(drag.start, ring).value_or(middle) - middle;
    const Vec3 to = drag.snapper.onPlane(pixel, ring).value_or(middle) - middle;
    const double step = drag.snaps ? 5 : 0.5;
    const double degrees = step * std::round(std::atan2(dot(cross(from, to), axis), dot(from, to)) / degree / step);
    const Affine map = toOwn();
    Vec3 centre = map(middle);
    // A shape that has been turned before keeps its pivot, so that turns add up to one.
    if (const Json& shape = project[Json::json_pointer(shapePointer(items().at(0)))];
        items().size() == 1 && typeOf(shape) == "rotate")
        if (const Vec3 pivot = Values(project).pointOf(shape.value("center", Json{0, 0, 0}));
            length(pivot - centre) < drag.shape.box.diagonal() / 4)
            centre = pivot;
    return QStringList{qt(formatNumber(degrees, 4)) + "°"} +
           turnShapes(project, items(), centre, normalized(map.linear(axis)), degrees);
}

QStringList HandleTool::resize(Json& project, const QPointF& pixel) const {
    const Grip& grip = m_drag.value().shape.grips[m_drag.value().handle.index];
    std::vector<Freedom> freedoms = grip.freedoms;
    const Vec3 back = m_bench.pane.view().camera().towardsViewer();
    if (freedoms.size() > 2)
        freedoms.erase(std::ranges::max_element(
            freedoms, {}, [&](const Freedom& own) { return std::abs(dot(normalized(own.step), back)); }));
    std::vector<Vec3> steps;
    std::ranges::transform(freedoms, std::back_inserter(steps), &Freedom::step);
    const std::vector<double> counts = draggedAlong(pixel, steps, {grip.at});
    QStringList notes;
    for (std::size_t index = 0; index < freedoms.size(); ++index)
        notes << pull(project, freedoms[index], counts[index]);
    return notes;
}

void HandleTool::paint(QPainter& painter) const {
    paintHandles(painter, m_shape, m_bench.pane.view(), m_lit, m_drag.has_value());
}

} // namespace fw
