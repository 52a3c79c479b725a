#include "ui/tuning/variable_sliders.h"

#include "base/containers.h"
#include "base/text.h"
#include "ui/document/values.h"
#include "ui/style/text.h"
#include "ui/tuning/variable_units.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QSlider>
#include <nlohmann/json.hpp>

namespace fw {
namespace {

constexpr int sliderSteps = 200;

VariableRange rangeRound(const std::string& name, double value) {
    const double reach = value == 0 ? 1 : 0.3 * std::abs(value);
    return {name, tidied(value - reach, 3), tidied(value + reach, 3)};
}

/// Counts the drags of all sliders.
int gesture = 0;

} // namespace

VariableSliders::VariableSliders(Workspace& workspace, Kind kind) : m_workspace(workspace), m_kind(kind) {
    setObjectName("card");
    setAttribute(Qt::WA_StyledBackground);
    (new QVBoxLayout(this))->setContentsMargins({});
    connect(&workspace.document, &Document::replaced, this, [this] { makeRows({}); });
    connect(&workspace.document, &Document::changed, this, &VariableSliders::follow);
    connect(&workspace.jobs, &JobRunner::stateChanged, this, &VariableSliders::warmUp);
    connect(&workspace.previewer, &Previewer::stateChanged, this, &VariableSliders::warmUp);
    m_unitTimer.setSingleShot(true);
    connect(&m_unitTimer, &QTimer::timeout, this, &VariableSliders::showUnits);
    makeRows({});
}

std::vector<VariableRange> VariableSliders::ranges() const {
    std::vector<VariableRange> all;
    std::ranges::transform(m_rows, std::back_inserter(all), &Row::range);
    return all;
}

std::vector<VariableSliders::Row> VariableSliders::wantedRows() const {
    const Json variables = m_workspace.document.json().value("variables", Json::object());
    std::vector<Row> rows;
    if (m_kind == Kind::All) {
        for (const auto& entry : variables.items())
            rows.push_back({{entry.key(), 0, 0}, qt(entry.key())});
    } else if (const std::optional<Lesson>& lesson = m_workspace.document.project().lesson) {
        for (const Lesson::Slider& slider : lesson->sliders)
            rows.push_back(
                {slider.range, slider.label.empty() ? qt(slider.range.name) : translated(Message(slider.label))});
    }
    std::erase_if(rows, [&](const Row& row) { return !variables.value(row.range.name, Json()).is_number(); });
    return rows;
}

void VariableSliders::follow() {
    const std::vector<Row> wanted = wantedRows();
    if (!std::ranges::equal(wanted, m_rows, [](const Row& a, const Row& b) {
            return a.range.name == b.range.name && a.label == b.label;
        }))
        makeRows(wanted);
    if (Json uses = m_workspace.document.json(); !m_rows.empty()) {
        for (Json& value : uses["variables"])
            value = value.is_number() ? Json() : value;
        if (const std::string digest = hashOf(uses.dump()); std::exchange(m_uses, digest) != digest)
            m_unitTimer.start();
    }
    for (int index = 0; index < countOf(m_rows); ++index) {
        if (m_kind == Kind::Lesson)
            m_rows[index].range = wanted[index].range;
        showRow(m_rows[index], m_workspace.document.json()["variables"][wanted[index].range.name]);
    }
}

void VariableSliders::makeRows(std::vector<Row> rows) {
    m_rows = std::move(rows);
    m_uses.clear();
    // Losing the keyboard must not make a field write to a row that has gone.
    for (QLineEdit* field : findChildren<QLineEdit*>())
        field->blockSignals(true);
    delete m_content;
    layout()->addWidget(m_content = new QWidget);
    auto* grid = new QGridLayout(m_content);
    grid->setContentsMargins(m_kind == Kind::All ? QMargins(4, 4, 8, 4) : QMargins());
    grid->setColumnStretch(1, 1);
    for (int index = 0; index < countOf(m_rows); ++index) {
        Row& row = m_rows[index];
        row.slider = new QSlider(Qt::Horizontal);
        row.slider->setObjectName((m_kind == Kind::All ? "slider/" : "lesson/") + qt(row.range.name));
        row.slider->setRange(0, sliderSteps);
        row.slider->setMinimumHeight(18);
        row.value = new QLineEdit;
        row.value->setObjectName(row.slider->objectName() + "/value");
        row.value->setProperty("quiet", true);
        row.value->setFixedWidth(fontMetrics().horizontalAdvance("−000.00") + 8);
        connect(row.value, &QLineEdit::editingFinished, this, [this, index] { takeTyped(m_rows[index]); });
        row.unit = new QLabel;
        row.unit->setObjectName(row.slider->objectName() + "/unit");
        row.value->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        connect(row.slider, &QSlider::sliderPressed, this, [] { ++gesture; });
        connect(row.slider, &QSlider::valueChanged, this,
                [this, index](int position) { slide(m_rows[index], position); });
        if (m_kind == Kind::Lesson) {
            auto* label = new QLabel(row.label);
            label->setTextFormat(Qt::PlainText);
            label->setWordWrap(true);
            grid->setVerticalSpacing(1);
            grid->addWidget(label, 2 * index, 0, 1, 2);
            grid->addWidget(row.value, 2 * index, 2);
            grid->addWidget(row.unit, 2 * index, 3);
            grid->addWidget(row.slider, 2 * index + 1, 0, 1, 4);
            continue;
        }
        row.moves = new QCheckBox(row.label);
        row.moves->setObjectName("moves/" + row.label);
        row.moves->setToolTip(tr("The optimiser may move it"));
        grid->addWidget(row.moves, index, 0);
        grid->addWidget(row.slider, index, 1);
        grid->addWidget(row.value, index, 2);
        grid->addWidget(row.unit, index, 3);
        connect(row.moves, &QCheckBox::clicked, this, [this, index](bool on) {
            const VariableRange range = m_rows[index].range;
            m_workspace.document.edit(tr("Change %1").arg(tr("Range")), [&](Json& project) {
                setRange(project, range.name, on ? std::optional(std::pair(range.low, range.high)) : std::nullopt);
            });
        });
    }
    if (m_kind == Kind::Lesson)
        return;
    if (m_rows.empty()) {
        auto* hint =
            new QLabel(tr("Each variable that is a plain number gets a slider here. Add one from the Variables "
                          "menu, and use its name in a dimension."));
        hint->setWordWrap(true);
        grid->addWidget(hint, 0, 0, 1, 3);
    }
    grid->setRowStretch(grid->rowCount(), 1);
}

void VariableSliders::showRow(Row& row, double value) const {
    if (m_kind == Kind::All) {
        const std::vector<VariableRange>& ticked = m_workspace.document.project().tuning.variables;
        const auto given = std::ranges::find(ticked, row.range.name, &VariableRange::name);
        if (given != ticked.end())
            row.range = *given;
        else if (row.range.low == row.range.high || value < row.range.low || value > row.range.high)
            row.range = rangeRound(row.range.name, value);
        row.moves->setChecked(given != ticked.end());
    }
    if (!row.value->isModified())
        row.value->setText(qt(formatNumber(value, 5)));
    row.slider->setToolTip(qt(formatNumber(row.range.low, 4) + " – " + formatNumber(row.range.high, 4)));
    const QSignalBlocker quiet(row.slider);
    if (!row.slider->isSliderDown())
        row.slider->setValue(static_cast<int>(std::lround(
            sliderSteps * std::clamp((value - row.range.low) / (row.range.high - row.range.low), 0.0, 1.0))));
}

void VariableSliders::slide(const Row& row, int position) {
    const VariableRange range = row.range;
    const double value =
        std::clamp(tidied(std::lerp(range.low, range.high, 1.0 * position / sliderSteps), 5), range.low, range.high);
    setVariable(range.name, value, row.slider->isSliderDown());
}

void VariableSliders::takeTyped(const Row& row) {
    if (!row.value->isModified())
        return;
    row.value->setModified(false);
    const std::string name = row.range.name;
    try {
        const Json& project = m_workspace.document.json();
        const double value = Values(project).of(typedNumber(row.value->text().toStdString()));
        setVariable(name, m_kind == Kind::Lesson ? std::clamp(value, row.range.low, row.range.high) : tidied(value, 12),
                    false);
    } catch (const InputError& error) {
        emit m_workspace.document.warned(error.message());
    }
    follow();
}

void VariableSliders::showUnits() {
    std::map<std::string, std::string> symbols = unitsOfVariables(m_workspace.document.json());
    for (const Row& row : m_rows)
        row.unit->setText(qt(symbols[row.range.name]));
}

void VariableSliders::setVariable(const std::string& name, double value, bool continuesDrag) {
    const auto fingerprint = [this] {
        return m_workspace.canRun() ? m_workspace.document.project().studyNamed(m_workspace.focus.study()).fingerprint
                                    : "";
    };
    const std::string before = fingerprint();
    m_workspace.document.edit(
        tr("Change %1").arg(qt(name)), [&](Json& project) { project["variables"][name] = value; },
        continuesDrag ? gesture : ++gesture);
    // A mix of ports needs no solve.
    if (!before.empty() && fingerprint() == before)
        return;
    m_workspace.canRun() ? m_workspace.jobs.tune(m_workspace.focus.study()) : m_workspace.jobs.cancel();
}

// Loading the mesher takes longer than meshing a patch.
void VariableSliders::warmUp() {
    if (visibleRegion().isEmpty() || m_rows.empty() || !m_workspace.canRun() || m_workspace.isBusy() ||
        m_workspace.document.project().parts.empty())
        return;
    m_workspace.previewer.warmUp();
    m_workspace.jobs.warmUp(m_workspace.focus.study());
}

} // namespace fw
