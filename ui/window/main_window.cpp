#include "ui/window/main_window.h"

#include "results/output_folder.h"
#include "ui/plots/plot_pane.h"
#include "ui/style/icons.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"
#include "ui/tree/project_tree.h"
#include "ui/viewport/view_pane.h"
#include "ui/viewport/vtk_widget.h"
#include "ui/window/frequency_bar.h"
#include "ui/window/summary_pane.h"

#include <QFileDialog>
#include <QLabel>
#include <QMenuBar>
#include <QProgressBar>
#include <QStatusBar>
#include <QToolBar>
#include <QVBoxLayout>

namespace fw {

MainWindow::MainWindow()
    : m_viewPane(new ViewPane(m_document, m_focus)), m_summary(new SummaryPane(m_document, m_focus)),
      m_activity(new QLabel), m_progress(new QProgressBar) {
    setWindowIcon(lineIcon("fieldwright"));
    setWindowTitle("Fieldwright");
    resize(1366, 768);
    addPanes();
    addActions();
    addStatusBar();
    connect(&m_jobs, &JobRunner::stateChanged, this, &MainWindow::showState);
    connect(&m_jobs, &JobRunner::failed, this, &MainWindow::showError);
    connect(&m_focus, &Focus::resultsChanged, this, &MainWindow::showState);
    showState();
}

QDockWidget* MainWindow::addDock(const char* name, const QString& title, QWidget* content, Qt::DockWidgetArea area) {
    auto* dock = new QDockWidget(title);
    dock->setObjectName(name);
    dock->setFeatures(QDockWidget::DockWidgetMovable);
    dock->setWidget(content);
    addDockWidget(area, dock);
    return dock;
}

void MainWindow::addPanes() {
    auto* centre = new QWidget;
    centre->setObjectName("card");
    auto* column = new QVBoxLayout(centre);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(m_viewPane, 1);
    column->addWidget(new FrequencyBar(m_focus));
    setCentralWidget(centre);

    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    QDockWidget* tree =
        addDock("projectPane", tr("Project"), new ProjectTree(m_document, m_focus), Qt::LeftDockWidgetArea);
    QDockWidget* summary = addDock("summaryPane", tr("Summary"), m_summary, Qt::RightDockWidgetArea);
    QList<QDockWidget*> plots;
    for (PlotPane* pane :
         {PlotPane::sweepPane(m_focus), PlotPane::smithPane(m_focus), PlotPane::patternPane(m_focus)}) {
        addDockWidget(Qt::BottomDockWidgetArea, pane);
        connect(pane, &PlotPane::usefulChanged, pane, &QWidget::setVisible);
        connect(&m_jobs, &JobRunner::estimated, pane, &PlotPane::showEstimate);
        // An estimate goes when its run has ended, however it ended.
        connect(&m_jobs, &JobRunner::stateChanged, pane, &PlotPane::refresh);
        plots.append(pane);
    }
    resizeDocks({tree, summary}, {250, 290}, Qt::Horizontal);
    resizeDocks(plots, {440, 290, 370}, Qt::Horizontal);
    resizeDocks({plots[0]}, {275}, Qt::Vertical);
}

void MainWindow::addActions() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    QAction* open = file->addAction(lineIcon("open"), tr("&Open…"), QKeySequence::Open, this, &MainWindow::askToOpen);
    m_export = file->addAction(tr("&Export Results…"), this, &MainWindow::askToExport);
    file->addSeparator();
    file->addAction(tr("&Quit"), QKeySequence::Quit, this, &QWidget::close);

    QMenu* solve = menuBar()->addMenu(tr("&Solve"));
    m_run =
        solve->addAction(lineIcon("run", QPalette::HighlightedText), tr("&Run"), Qt::Key_F5, this, &MainWindow::run);
    m_run->setObjectName("run");
    m_run->setIconVisibleInMenu(false);
    m_cancel = solve->addAction(lineIcon("stop"), tr("&Cancel"), Qt::SHIFT | Qt::Key_F5, &m_jobs, &JobRunner::cancel);
    m_cancel->setObjectName("cancel");

    QMenu* view = menuBar()->addMenu(tr("&View"));
    view->addActions(m_viewPane->menuActions());
    view->addSeparator();
    QAction* dark =
        view->addAction(tr("&Dark Theme"), this, [](bool on) { applyTheme(on ? Theme::Dark : Theme::Light); });
    dark->setCheckable(true);
    dark->setChecked(isDarkTheme());

    QToolBar* bar = addToolBar(tr("Main"));
    bar->setObjectName("mainToolBar");
    bar->setMovable(false);
    bar->setIconSize({18, 18});
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->addAction(open);
    bar->addSeparator();
    bar->addActions({m_run, m_cancel});
    bar->widgetForAction(m_run)->setObjectName("runButton");
}

void MainWindow::addStatusBar() {
    constexpr int steps = 1000;
    m_progress->setRange(0, steps);
    m_progress->setTextVisible(false);
    m_progress->setFixedWidth(220);
    m_activity->setObjectName("activity");
    m_activity->setTextFormat(Qt::PlainText);
    statusBar()->addWidget(m_activity, 1);
    statusBar()->addPermanentWidget(m_progress);
    connect(&m_jobs, &JobRunner::progressed, this, [this](const QString& activity, double fraction) {
        m_activity->setText(activity);
        m_progress->setValue(static_cast<int>(fraction * steps));
    });
}

void MainWindow::openProject(const QString& path) {
    m_document.open(path);
    m_jobs.cancel();
    m_summary->setError({});
    const QString title = qt(m_document.project().title);
    setWindowTitle((title.isEmpty() ? QFileInfo(path).fileName() : title) + " – Fieldwright");
    if (m_document.project().studies.empty())
        showError(tr("The project has no study. Add one."));
    else
        m_jobs.preview(m_focus.study());
}

void MainWindow::run() {
    m_summary->setError({});
    for (const Study& study : m_document.project().studies)
        m_jobs.solve(study.name);
}

void MainWindow::askToOpen() {
    const QString path = QFileDialog::getOpenFileName(this, tr("Open a Project"), m_document.path(),
                                                      tr("Projects (*.fw.json);;All files (*)"));
    try {
        if (!path.isEmpty())
            openProject(path);
    } catch (const Error& error) {
        showError(QFileInfo(path).fileName() + ": " + translated(error));
    }
}

void MainWindow::askToExport() {
    const QString folder =
        QFileDialog::getExistingDirectory(this, tr("Export Results"), qt(m_document.folder().string()));
    try {
        if (const Results* results = m_focus.results(); results != nullptr && !folder.isEmpty()) {
            writeOutputFolder(*results, std::filesystem::path(folder.toStdString()) / results->study);
            m_activity->setText(tr("Exported to %1").arg(folder + "/" + qt(results->study)));
        }
    } catch (const Error& error) {
        showError(translated(error));
    }
}

void MainWindow::showState() {
    const bool hasStudies = !m_document.project().studies.empty();
    m_run->setEnabled(hasStudies && !m_jobs.isSolving());
    m_cancel->setEnabled(m_jobs.isBusy());
    m_export->setEnabled(m_focus.results() != nullptr);
    m_progress->setVisible(m_jobs.isBusy());
    if (!m_jobs.isBusy())
        m_activity->setText(hasStudies && m_focus.results() == nullptr ? tr("Press Run to solve.") : "");
    m_viewPane->view().setPlaceholder(m_jobs.isBusy()               ? tr("Meshing…")
                                      : m_document.path().isEmpty() ? tr("Open a project to begin.")
                                                                    : "");
}

void MainWindow::showError(const QString& message) {
    m_summary->setError(message);
}

} // namespace fw
