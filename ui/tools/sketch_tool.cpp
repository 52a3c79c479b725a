#include "ui/tools/sketch_tool.h"

#include "model/io/project_reader.h"
#include "model/schema/unit_reading.h"
#include "ui/document/values.h"
#include "ui/style/text.h"
#include "ui/tools/draw_bar.h"
#include "ui/viewport/view_pane.h"
#include "ui/viewport/vtk_widget.h"

#include <QKeyEvent>

namespace fw {

void showDraft(const ToolBench& bench, const Json& project) {
    bench.pane.setDraft(
        std::make_shared<const Project>(parseProjectWithConflicts(project.dump(), bench.document.folder())));
}

SketchTool::SketchTool(const ToolBench& bench, QString title)
    : m_bench(bench), m_title(std::move(title)), m_project(bench.document.project()), m_snapper(m_project, bench.pane),
      m_base(bench.document.json()), m_pixel(bench.pane.view().rect().center()) {
    connect(&bench.bar, &DrawBar::changed, this, &SketchTool::follow);
    connect(&bench.bar, &DrawBar::entered, this, &SketchTool::advance);
    bench.bar.nameFields({});
    bench.bar.offerMaterials({}, {});
    bench.bar.offerPlane(false);
    bench.pane.holdStill(true);
}

SketchTool::~SketchTool() {
    m_bench.bar.hide();
    m_bench.pane.holdStill(false);
    m_bench.pane.setDraft(nullptr);
}

void SketchTool::start() {
    showStep();
    follow();
}

VtkWidget& SketchTool::view() const {
    return m_bench.pane.view();
}

const QuickShapes& SketchTool::quickShapes() const {
    return m_bench.pane.quickShapes();
}

void SketchTool::advise(const QString& text) {
    m_bench.pane.setAdvice(text + " " + tr("Esc ends this."));
}

void SketchTool::showStep() {
    const Step now = step();
    bar().nameFields(now.fields);
    bar().setVisible(!now.fields.isEmpty());
    advise(now.advice);
    view().setFocus();
}

SketchTool::Entry SketchTool::entry(int field, double metres) {
    const double unit = m_project.units.of(Quantity::Length).size;
    bar().showLive(field, metres / unit);
    const Json typed = bar().typed(field);
    if (typed.is_null())
        return {metres, lengthValue(metres, m_project.units), false};
    if (typed.is_string() && isVariableName(typed) && typed != "pi" && typed != "c0" &&
        !isTaken(m_trial, "variables", typed))
        addEntry(m_trial, "variables", typed, lengthValue(metres, m_project.units));
    return {metresOf(typed), typed, true};
}

double SketchTool::metresOf(const Json& length) const {
    return length.is_number() ? length.get<double>() * m_project.units.of(Quantity::Length).size
                              : Values(m_trial).metresOf(length);
}

bool SketchTool::follow() {
    if (m_isDone)
        return false;
    view().updateOverlay();
    m_trial = m_base;
    try {
        aim(m_pixel);
    } catch (const InputError&) {
        return false;
    }
    try {
        if (Json draft = m_trial; build(draft))
            showDraft(m_bench, draft);
    } catch (const InputError&) {
        // On its way a shape may have no size. The last draft stays.
    }
    return true;
}

void SketchTool::advance() {
    if (m_isDone)
        return;
    try {
        m_trial = m_base;
        aim(m_pixel);
        if (accept())
            return finish();
        m_base = m_trial;
        showStep();
        follow();
    } catch (const InputError& error) {
        advise(translated(error.message()));
    }
}

void SketchTool::finish() {
    try {
        Json made = m_trial;
        const Item item = build(made).value();
        showDraft(m_bench, made);
        m_isDone = true;
        m_bench.commands.addAndSelect(m_title, [&](Json& project) {
            project = made;
            return item;
        });
    } catch (const InputError& error) {
        advise(translated(error.message()));
    }
}

bool SketchTool::press(const QPointF& pixel, Qt::KeyboardModifiers modifiers) {
    if (modifiers.testAnyFlags(Qt::ControlModifier | Qt::ShiftModifier))
        return false;
    m_pixel = pixel;
    m_snaps = !modifiers.testFlag(Qt::AltModifier);
    advance();
    return true;
}

void SketchTool::move(const QPointF& pixel, Qt::KeyboardModifiers modifiers) {
    m_pixel = pixel;
    m_snaps = !modifiers.testFlag(Qt::AltModifier);
    follow();
}

bool SketchTool::release(const QPointF& pixel, bool wasDragged) {
    m_pixel = pixel;
    if (wasDragged && takesDrag())
        advance();
    return true;
}

bool SketchTool::doubleClick(const QPointF& pixel, Qt::KeyboardModifiers modifiers) {
    if (!press(pixel, modifiers))
        return false;
    if (!m_isDone && endPath())
        finish();
    return true;
}

bool SketchTool::key(QKeyEvent& event) {
    if (m_isDone)
        return false;
    if (event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter)
        endPath() ? finish() : advance();
    else if (!event.text().trimmed().isEmpty() && event.text()[0].isPrint())
        bar().startTyping(event.text());
    else
        return false;
    return true;
}

} // namespace fw
