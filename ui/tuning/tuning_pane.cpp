#include "ui/tuning/tuning_pane.h"

#include "base/containers.h"
#include "ui/style/text.h"
#include "ui/style/tool_bars.h"
#include "ui/tuning/built_commands.h"
#include "ui/tuning/variable_sliders.h"

#include <QBoxLayout>
#include <QMenu>
#include <QMessageBox>
#include <QScrollArea>
#include <QToolBar>
#include <QToolButton>
#include <nlohmann/json.hpp>

namespace fw {

TuningPane::TuningPane(Workspace& workspace)
    : m_workspace(workspace), m_list(new QScrollArea),
      m_sliders(new VariableSliders(workspace, VariableSliders::Kind::All)),
      m_built(new BuiltCommands(workspace, this)) {
    setObjectName("card");
    setAttribute(Qt::WA_StyledBackground);
    m_list->setWidget(m_sliders);
    m_list->setWidgetResizable(true);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    const auto addButton = [&](const char* name, const char* icon, const QString& text, const QString& tip,
                               const auto& act) {
        QToolButton* button = newPaneButton(name, icon, text, tip);
        connect(button, &QToolButton::clicked, this, act);
        return button;
    };
    m_sweep = addButton("sweepVariables", "overlay", tr("Sweep"),
                        tr("Solve for several values, and overlay the curves"), [] {});
    m_sweep->setPopupMode(QToolButton::InstantPopup);
    m_sweep->setMenu(new QMenu(this));
    connect(m_sweep->menu(), &QMenu::aboutToShow, this, [this] { fillSweepMenu(*m_sweep->menu()); });
    QToolButton* goals = addButton("goals", "goal", tr("Goals"), tr("Edit the goals, the ranges and the search"),
                                   [this] { m_workspace.focus.select({"tuning"}); });
    m_optimise = addButton("optimise", "tuning", tr("Optimise"), tr("Move the ticked variables towards the goals"),
                           [this] { optimise(false); });
    m_stop = addButton("stopSearch", "stop", tr("Stop"), tr("Stop, and take the best design so far"), [this] {
        m_workspace.search.stop();
        m_built->stop();
    });
    m_resume = addButton("resumeSearch", "run", {}, tr("Resume the search"), [this] { optimise(true); });
    m_asBuilt = addButton("asBuilt", "built", {}, tr("Tolerances, and fits to a measurement"), [] {});
    m_asBuilt->setPopupMode(QToolButton::InstantPopup);
    m_asBuilt->setMenu(new QMenu(this));
    connect(m_asBuilt->menu(), &QMenu::aboutToShow, this, [this] { m_built->fillMenu(*m_asBuilt->menu()); });
    // In a narrow pane these two lose their texts, so that it need not grow.
    auto* bar = new QToolBar;
    bar->setObjectName("paneBar");
    dropTextsToFit(*bar, {bar->addWidget(m_sweep), bar->addWidget(goals)});
    bar->addWidget(m_asBuilt);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(bar, 1);
    for (QToolButton* button : {m_optimise, m_stop, m_resume})
        buttons->addWidget(button);
    buttons->setSpacing(0);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 2, 0, 4);
    column->addWidget(m_list);
    column->addLayout(buttons);

    connect(&workspace.document, &Document::replaced, this, [this] {
        m_workspace.search.clear();
        m_swept.clear();
    });
    connect(&workspace.document, &Document::changed, this, &TuningPane::showState);
    connect(&workspace.focus, &Focus::resultsChanged, this, &TuningPane::showState);
    connect(&workspace.search, &SearchProcess::changed, this, &TuningPane::showState);
    connect(&workspace.search, &SearchProcess::finished, this, &TuningPane::applyBest);
    connect(m_built, &BuiltCommands::stateChanged, this, &TuningPane::showState);
    connect(m_built, &BuiltCommands::refused, this, &TuningPane::refused);
    connect(m_built, &BuiltCommands::fitted, this, &TuningPane::showFit);
    showState();
}

void TuningPane::fillSweepMenu(QMenu& menu) {
    menu.clear();
    for (const VariableRange& range : m_sliders->ranges())
        menu.addAction(tr("%1 from %2 to %3").arg(qt(range.name)).arg(range.low).arg(range.high), this,
                       [this, range] { sweep({range}); })
            ->setObjectName("sweep/" + qt(range.name));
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
        if (m_workspace.canRun())
            m_workspace.jobs.solve(m_workspace.focus.study());
    }
}

void TuningPane::showFit(const QString& report) {
    auto* box = new QMessageBox(QMessageBox::NoIcon, tr("Fit"), report, QMessageBox::Close, window());
    box->setObjectName("fitReport");
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::RichText);
    box->setTextInteractionFlags(Qt::TextSelectableByMouse);
    box->setModal(false);
    box->show();
}

void TuningPane::showState() {
    const SearchProcess& search = m_workspace.search;
    const bool isRunning = search.isRunning() || m_built->isRunning();
    m_list->setEnabled(!isRunning);
    m_sweep->setEnabled(m_workspace.canRun() && !m_sliders->ranges().empty() && !isRunning);
    const bool canResume = !isRunning && search.history().best() != nullptr && search.history().best()->cost > 0;
    m_asBuilt->setEnabled(!isRunning);
    m_optimise->setEnabled(m_workspace.document.isValid());
    // With both shown for a moment, the pane would grow.
    (isRunning ? m_optimise : m_stop)->hide();
    (isRunning ? m_stop : m_optimise)->show();
    m_resume->setVisible(canResume);
    m_built->isRunning() ? setCursor(Qt::BusyCursor) : unsetCursor();
}

} // namespace fw
