#include "ui/tuning/tuning_pane.h"

#include "base/containers.h"
#include "base/text.h"
#include "ui/style/icons.h"
#include "ui/style/text.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QScrollArea>
#include <QSlider>
#include <QToolButton>
#include <nlohmann/json.hpp>

namespace fw {
namespace {

constexpr int sliderSteps = 200;

VariableRange rangeRound(const std::string& name, double value) {
    const double reach = value == 0 ? 1 : 0.3 * std::abs(value);
    return {name, tidied(value - reach, 3), tidied(value + reach, 3)};
}

} // namespace

TuningPane::TuningPane(Workspace& workspace) : m_workspace(workspace), m_list(new QScrollArea) {
    setObjectName("card");
    setAttribute(Qt::WA_StyledBackground);
    m_list->setWidgetResizable(true);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* buttons = new QHBoxLayout;
    const auto addButton = [&](const char* name, const char* icon, const QString& text, const QString& tip,
                               const auto& act) {
        auto* button = new QToolButton;
        button->setObjectName(name);
        button->setIcon(lineIcon(icon));
        button->setText(text);
        button->setToolTip(tip);
        button->setToolButtonStyle(text.isEmpty() ? Qt::ToolButtonIconOnly : Qt::ToolButtonTextBesideIcon);
        connect(button, &QToolButton::clicked, this, act);
        buttons->addWidget(button);
        return button;
    };
    m_sweep = addButton("sweepVariables", "overlay", tr("Sweep"),
                        tr("Solve for several values, and overlay the curves"), [] {});
    m_sweep->setPopupMode(QToolButton::InstantPopup);
    m_sweep->setMenu(new QMenu(this));
    connect(m_sweep->menu(), &QMenu::aboutToShow, this, [this] { fillSweepMenu(*m_sweep->menu()); });
    addButton("goals", "goal", tr("Goals"), tr("Edit the goals, the ranges and the search"),
              [this] { m_workspace.focus.select({"tuning"}); });
    m_optimise = addButton("optimise", "tuning", tr("Optimise"), tr("Move the ticked variables towards the goals"),
                           [this] { optimise(false); });
    m_stop = addButton("stopSearch", "stop", tr("Stop"), tr("Stop, and take the best design so far"),
                       [this] { m_workspace.search.stop(); });
    m_resume = addButton("resumeSearch", "run", {}, tr("Resume the search"), [this] { optimise(true); });
    buttons->addStretch();
    buttons->setSpacing(0);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 2, 0, 4);
    column->addWidget(m_list);
    column->addLayout(buttons);

    connect(&workspace.document, &Document::replaced, this, [this] {
        m_workspace.search.clear();
        m_swept.clear();
        makeRows({});
    });
    connect(&workspace.document, &Document::changed, this, &TuningPane::follow);
    connect(&workspace.search, &SearchProcess::changed, this, &TuningPane::showState);
    connect(&workspace.search, &SearchProcess::finished, this, &TuningPane::applyBest);
    connect(&workspace.jobs, &JobRunner::stateChanged, this, &TuningPane::warmUp);
    connect(&workspace.previewer, &Previewer::stateChanged, this, &TuningPane::warmUp);
    makeRows({});
    showState();
}

void TuningPane::follow() {
    const Json variables = m_workspace.document.json().value("variables", Json::object());
    std::vector<std::string> names;
    for (const auto& entry : variables.items())
        if (entry.value().is_number())
            names.push_back(entry.key());
    if (!std::ranges::equal(names, m_rows, {}, {}, [](const Row& row) { return row.range.name; }))
        makeRows(names);
    for (Row& row : m_rows)
        showRow(row, variables[row.range.name]);
    showState();
}

void TuningPane::makeRows(const std::vector<std::string>& names) {
    m_rows.clear();
    auto* content = new QWidget;
    content->setObjectName("card");
    auto* grid = new QGridLayout(content);
    grid->setContentsMargins(4, 4, 8, 4);
    grid->setColumnStretch(1, 1);
    for (const std::string& name : names) {
        const int index = countOf(m_rows);
        const Row& row =
            m_rows.emplace_back(Row{{name, 0, 0}, new QCheckBox(qt(name)), new QSlider(Qt::Horizontal), new QLabel});
        row.moves->setObjectName("moves/" + qt(name));
        row.moves->setToolTip(tr("The optimiser may move it"));
        row.slider->setObjectName("slider/" + qt(name));
        row.slider->setRange(0, sliderSteps);
        row.slider->setMinimumHeight(18);
        row.value->setFixedWidth(fontMetrics().horizontalAdvance("−000.00"));
        row.value->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        grid->addWidget(row.moves, index, 0);
        grid->addWidget(row.slider, index, 1);
        grid->addWidget(row.value, index, 2);
        connect(row.slider, &QSlider::sliderPressed, this, [this] { ++m_gesture; });
        connect(row.slider, &QSlider::valueChanged, this,
                [this, index](int position) { slide(m_rows[index], position); });
        connect(row.moves, &QCheckBox::clicked, this, [this, index](bool on) {
            const VariableRange range = m_rows[index].range;
            m_workspace.document.edit(tr("Change %1").arg(tr("Range")), [&](Json& project) {
                setRange(project, range.name, on ? std::optional(std::pair(range.low, range.high)) : std::nullopt);
            });
        });
    }
    if (names.empty()) {
        auto* hint =
            new QLabel(tr("Each variable that is a plain number gets a slider here. Add one from the Variables "
                          "menu, and use its name in a dimension."));
        hint->setWordWrap(true);
        grid->addWidget(hint, 0, 0, 1, 3);
    }
    grid->setRowStretch(grid->rowCount(), 1);
    m_list->setWidget(content);
}

void TuningPane::showRow(Row& row, double value) const {
    const std::vector<VariableRange>& ranges = m_workspace.document.project().tuning.variables;
    const auto given = std::ranges::find(ranges, row.range.name, &VariableRange::name);
    if (given != ranges.end())
        row.range = *given;
    else if (row.range.low == row.range.high || value < row.range.low || value > row.range.high)
        row.range = rangeRound(row.range.name, value);
    row.moves->setChecked(given != ranges.end());
    row.value->setText(qt(formatNumber(value, 4)).replace('-', "−"));
    row.slider->setToolTip(qt(formatNumber(row.range.low, 4) + " – " + formatNumber(row.range.high, 4)));
    const QSignalBlocker quiet(row.slider);
    if (!row.slider->isSliderDown())
        row.slider->setValue(static_cast<int>(std::lround(
            sliderSteps * std::clamp((value - row.range.low) / (row.range.high - row.range.low), 0.0, 1.0))));
}

bool TuningPane::canSolve() const {
    const Document& document = m_workspace.document;
    return document.isValid() && !document.project().parts.empty() &&
           std::ranges::count(document.project().studies, m_workspace.focus.study(), &Study::name) > 0;
}

void TuningPane::slide(const Row& row, int position) {
    const VariableRange range = row.range;
    const double value =
        std::clamp(tidied(std::lerp(range.low, range.high, 1.0 * position / sliderSteps), 5), range.low, range.high);
    const auto fingerprint = [this] {
        return canSolve() ? m_workspace.document.project().studyNamed(m_workspace.focus.study()).fingerprint : "";
    };
    const std::string before = fingerprint();
    m_workspace.document.edit(
        tr("Change %1").arg(qt(range.name)), [&](Json& project) { project["variables"][range.name] = value; },
        row.slider->isSliderDown() ? m_gesture : ++m_gesture);
    // A mix of ports needs no solve.
    if (!before.empty() && fingerprint() == before)
        return;
    canSolve() ? m_workspace.jobs.tune(m_workspace.focus.study()) : m_workspace.jobs.cancel();
}

void TuningPane::fillSweepMenu(QMenu& menu) {
    menu.clear();
    for (const Row& row : m_rows)
        menu.addAction(tr("%1 from %2 to %3").arg(qt(row.range.name)).arg(row.range.low).arg(row.range.high), this,
                       [this, range = row.range] { sweep({range}); })
            ->setObjectName("sweep/" + qt(row.range.name));
    if (const std::vector<VariableRange>& ticked = m_workspace.document.project().tuning.variables; ticked.size() > 1) {
        menu.addSeparator();
        menu.addAction(tr("All Combinations of the Ticked"), this, [this, ticked] { sweep(ticked); });
    }
}

void TuningPane::sweep(const std::vector<VariableRange>& ranges) {
    Document& document = m_workspace.document;
    std::vector<Assignment> points;
    try {
        points = sweepPoints(ranges);
    } catch (const InputError& error) {
        emit refused(translated(error.message()));
        return;
    }
    m_workspace.jobs.cancel();
    for (int index = countOf(document.store().overlays); index-- > 0;)
        if (std::ranges::count(m_swept, document.store().overlays[index].name) > 0)
            document.removeOverlay(index);
    m_swept.clear();
    const std::string study = m_workspace.focus.study();
    if (const auto& results = m_workspace.focus.results(); !results || document.isOutdated(*results))
        m_workspace.jobs.solve(study);
    for (const Assignment& values : points) {
        m_swept.push_back(describe(values));
        m_workspace.jobs.solveVariant(study, values);
    }
}

void TuningPane::optimise(bool resumes) {
    // A field that is being typed in writes its value when it loses the keyboard.
    setFocus();
    m_workspace.jobs.cancel();
    m_workspace.search.start({"optimize", "-"}, m_workspace.document.json(), resumes);
}

void TuningPane::applyBest(const std::optional<Error>& problem) {
    const Attempt* best = m_workspace.search.history().best();
    if (problem) {
        if (liesWithin(problem->item(), "tuning"))
            m_workspace.focus.select({"tuning"});
        emit refused(translated(problem->message()));
    } else if (best != nullptr) {
        m_workspace.document.edit(tr("Optimise"), [&](Json& project) { project = withValues(project, best->values); });
        if (canSolve())
            m_workspace.jobs.solve(m_workspace.focus.study());
    }
}

// Loading the mesher takes longer than meshing a patch.
void TuningPane::warmUp() {
    if (visibleRegion().isEmpty() || m_rows.empty() || !canSolve() || m_workspace.isBusy())
        return;
    m_workspace.previewer.warmUp();
    m_workspace.jobs.warmUp(m_workspace.focus.study());
}

void TuningPane::showState() {
    const SearchProcess& search = m_workspace.search;
    m_list->setEnabled(!search.isRunning());
    m_sweep->setEnabled(canSolve() && !m_rows.empty() && !search.isRunning());
    m_optimise->setEnabled(m_workspace.document.isValid());
    m_optimise->setVisible(!search.isRunning());
    m_stop->setVisible(search.isRunning());
    m_resume->setVisible(!search.isRunning() && search.history().best() != nullptr &&
                         search.history().best()->cost > 0);
}

} // namespace fw
