#include "ui/window/main_window.h"

#include "design/board_json.h"
#include "design/variation.h"
#include "ui/editors/item_texts.h"
#include "ui/editors/property_pane.h"
#include "ui/matching/matching_pane.h"
#include "ui/plots/marker_pane.h"
#include "ui/plots/plot_pane.h"
#include "ui/stackup/stackup_editor.h"
#include "ui/style/icons.h"
#include "ui/style/language.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"
#include "ui/style/tool_bars.h"
#include "ui/tools/part_commands.h"
#include "ui/tools/view_tools.h"
#include "ui/tree/project_tree.h"
#include "ui/tuning/lesson_pane.h"
#include "ui/tuning/search_plot.h"
#include "ui/tuning/tuning_pane.h"
#include "ui/viewport/model_bounds.h"
#include "ui/viewport/view_pane.h"
#include "ui/viewport/vtk_widget.h"
#include "ui/window/history_pane.h"
#include "ui/window/manual_window.h"
#include "ui/window/start_page.h"
#include "ui/window/status_bar.h"
#include "ui/window/summary_pane.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QLabel>
#include <QLayout>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QSettings>
#include <QStackedWidget>
#include <QTime>
#include <QToolBar>
#include <QToolButton>
#include <nlohmann/json.hpp>

namespace fw {

MainWindow::MainWindow(bool interactive)
    : m_interactive(interactive), m_edits(m_workspace.document, m_workspace.focus, this),
      m_files(m_workspace, m_edits, this), m_pages(new QStackedWidget), m_startPage(new StartPage(m_files)),
      m_workbench(new QMainWindow), m_viewPane(new ViewPane(m_workspace.document, m_workspace.focus)),
      m_tools(std::make_unique<ViewTools>(m_workspace.document, m_workspace.focus, m_edits, *m_viewPane)),
      m_summary(new SummaryPane(m_workspace.document, m_workspace.focus)), m_log(new QPlainTextEdit) {
    setWindowIcon(lineIcon("fieldwright"));
    setAcceptDrops(true);
    resize(1366, 768);
    m_pages->addWidget(m_startPage);
    m_pages->addWidget(m_workbench);
    setCentralWidget(m_pages);
    setStatusBar(new StatusBar(m_workspace));
    addPanes();
    addMenus();
    if (interactive)
        restoreGeometry(QSettings().value("geometry").toByteArray());

    const Document& document = m_workspace.document;
    const auto log = [this](const QString& line) {
        m_log->appendPlainText(QTime::currentTime().toString() + "  " + line);
    };
    connect(&m_workspace.jobs, &JobRunner::logged, this, log);
    connect(&m_workspace.jobs, &JobRunner::failed, this, log);
    connect(&m_workspace.jobs, &JobRunner::failed, this, &MainWindow::showError);
    connect(&m_edits, &EditCommands::refused, this, &MainWindow::showError);
    connect(&document, &Document::warned, this, [this](const Message& message) { showError(translated(message)); });
    connect(&document, &Document::changed, this, [this] {
        m_hasProject = true;
        showWorkbench(true);
        followLesson();
    });
    connect(m_startPage, &StartPage::left, this, [this] { showWorkbench(true); });
    connect(&document, &Document::replaced, this, [this] { findChild<QDockWidget*>("lessonPane")->hide(); });
    connect(&document, &Document::modifiedChanged, this, &MainWindow::showState);
    connect(&document, &Document::previewChanged, this, &MainWindow::showState);
    connect(&m_workspace.jobs, &JobRunner::stateChanged, this, &MainWindow::showState);
    connect(&m_workspace.search, &SearchProcess::changed, this, &MainWindow::showState);
    connect(&m_workspace.focus, &Focus::resultsChanged, this, &MainWindow::showState);
    showWorkbench(false);
}

// The panes refer to the workspace, so they go before it does.
MainWindow::~MainWindow() {
    m_workspace.document.blockSignals(true);
    m_workspace.document.undoStack().blockSignals(true);
    delete findChild<StackupEditor*>();
    m_tools.reset();
    delete m_pages;
}

QDockWidget* MainWindow::addDock(const char* name, const QString& title, QWidget* content, Qt::DockWidgetArea area) {
    auto* dock = new QDockWidget(title);
    dock->setObjectName(name);
    dock->setWidget(content);
    dock->setTitleBarWidget(newPaneHeader(title));
    m_workbench->addDockWidget(area, dock);
    return dock;
}

void MainWindow::addPanes() {
    Document& document = m_workspace.document;
    Focus& focus = m_workspace.focus;
    m_viewPane->addTool(m_tools->measureAction());
    m_workbench->setCentralWidget(m_viewPane);
    m_workbench->setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    m_workbench->setDockNestingEnabled(true);
    m_workbench->setAnimated(false);
    m_log->setObjectName("log");
    m_log->setReadOnly(true);
    m_log->setMaximumBlockCount(5000);
    auto* tree = new ProjectTree(document, focus, m_edits);
    tree->addActions(m_tools->partCommands().clipboardActions() + m_tools->partCommands().shapingActions());
    addDock("projectPane", tr("Project"), tree, Qt::LeftDockWidgetArea);
    auto* propertyPane = new PropertyPane(document, focus, m_tools->settingActions());
    connect(propertyPane, &PropertyPane::stackupRequested, this, [this](const StackupItem& item) {
        StackupEditor& editor = showStackupEditor();
        editor.turnBackgroundIntoStackup();
        editor.select(item);
    });
    QDockWidget* properties = addDock("propertyPane", tr("Properties"), propertyPane, Qt::LeftDockWidgetArea);
    // A lesson takes the whole side while it is in front.
    connect(addDock("lessonPane", tr("Lesson"), new LessonPane(m_workspace), Qt::LeftDockWidgetArea),
            &QDockWidget::visibilityChanged, properties, &QWidget::setHidden);
    addDock("summaryPane", tr("Summary"), m_summary, Qt::RightDockWidgetArea);
    addDock("logPane", tr("Log"), m_log, Qt::RightDockWidgetArea);
    addDock("historyPane", tr("History"), new HistoryPane(document), Qt::RightDockWidgetArea);
    auto* tuning = new TuningPane(m_workspace);
    connect(tuning, &TuningPane::refused, this, &MainWindow::showError);
    addDock("tuningPane", tr("Tuning"), tuning, Qt::LeftDockWidgetArea);
    connect(&m_files, &FileCommands::designed, this, [this] { showPane("tuningPane"); });
    auto* matching = new MatchingPane(document, focus);
    connect(matching, &MatchingPane::refused, this, &MainWindow::showError);
    addDock("matchingPane", tr("Matching"), matching, Qt::LeftDockWidgetArea);
    connect(&focus, &Focus::selectionChanged, this, [this, &focus] {
        if (focus.selection().section == "matching")
            showPane("matchingPane");
    });
    QDockWidget* search =
        addDock("searchPane", tr("Search"), newSearchPlot(m_workspace.search), Qt::RightDockWidgetArea);
    connect(&m_workspace.search, &SearchProcess::changed, search,
            [this, search] { search->setVisible(!m_workspace.search.history().attempts.empty()); });
    addPlotPanes();
    m_exports = std::make_unique<ExportCommands>(m_workspace, m_files, *m_viewPane, m_plots, this);
}

void MainWindow::addPlotPanes() {
    Document& document = m_workspace.document;
    Focus& focus = m_workspace.focus;
    m_plots = {PlotPane::waveformPane(document, focus), PlotPane::sweepPane(document, focus),
               PlotPane::smithPane(document, focus),    PlotPane::patternPane(document, focus),
               PlotPane::cutPane(document, focus),      PlotPane::accuracyPane(document, focus)};
    connect(&m_workspace.jobs, &JobRunner::filmed, m_viewPane, &ViewPane::showLive);
    connect(&m_workspace.jobs, &JobRunner::stateChanged, m_viewPane, [this] { m_viewPane->showLive(nullptr); });
    for (PlotPane* pane : m_plots) {
        m_workbench->addDockWidget(Qt::BottomDockWidgetArea, pane);
        pane->hide();
        connect(&m_workspace.jobs, &JobRunner::estimated, pane, &PlotPane::showEstimate);
        connect(&m_workspace.jobs, &JobRunner::sketched, pane, &PlotPane::showSketch);
        // An exhibit's plots matter alike.
        connect(
            pane, &QDockWidget::visibilityChanged, this,
            [this] {
                QList<QDockWidget*> shown;
                std::ranges::copy_if(m_plots, std::back_inserter(shown), &QWidget::isVisible);
                if (const auto& results = m_workspace.focus.results(); results && results->exhibit && !shown.isEmpty())
                    m_workbench->resizeDocks(shown, QList<int>(shown.size(), width() / 3), Qt::Horizontal);
            },
            Qt::QueuedConnection);
        // An estimate goes when its run has ended, however it ended.
        connect(&m_workspace.jobs, &JobRunner::stateChanged, pane, [this, pane] {
            if (!m_workspace.jobs.isBusy())
                pane->dropEstimate();
        });
    }
    auto* markers = new MarkerPane(focus);
    QDockWidget* markerDock = addDock("markerPane", tr("Markers"), markers, Qt::RightDockWidgetArea);
    connect(m_plots[1], &PlotPane::charted, markers, &MarkerPane::setChart);
    connect(&focus.markers(), &Markers::changed, markerDock, [markerDock, &focus] {
        if (!focus.markers().frequencies().empty()) {
            markerDock->show();
            markerDock->raise();
        }
    });
}

void MainWindow::resetLayout() {
    const auto place = [&](const char* name, Qt::DockWidgetArea area) {
        auto* dock = m_workbench->findChild<QDockWidget*>(name);
        dock->setFloating(false);
        m_workbench->addDockWidget(area, dock);
        dock->show();
        return dock;
    };
    const QList left{place("projectPane", Qt::LeftDockWidgetArea), place("propertyPane", Qt::LeftDockWidgetArea)};
    const QList right{place("summaryPane", Qt::RightDockWidgetArea), place("markerPane", Qt::RightDockWidgetArea),
                      place("historyPane", Qt::RightDockWidgetArea), place("logPane", Qt::RightDockWidgetArea)};
    QList<QDockWidget*> bottom;
    for (const char* name : {"waveformPane", "sweepPane", "smithPane", "patternPane", "cutPane", "accuracyPane"})
        bottom.emplace_back(place(name, Qt::BottomDockWidgetArea))->hide();
    for (qsizetype next = 1; next < right.size(); ++next)
        m_workbench->tabifyDockWidget(right[next - 1], right[next]);
    right[0]->raise();
    m_workbench->tabifyDockWidget(left[0], place("tuningPane", Qt::LeftDockWidgetArea));
    for (const char* name : {"matchingPane", "lessonPane"}) {
        QDockWidget* dock = place(name, Qt::LeftDockWidgetArea);
        m_workbench->tabifyDockWidget(left[0], dock);
        dock->hide();
    }
    left[0]->raise();
    left[1]->show();
    place("searchPane", Qt::RightDockWidgetArea)->setVisible(!m_workspace.search.history().attempts.empty());
    m_workbench->resizeDocks({left[0], right[0]}, {320, 275}, Qt::Horizontal);
    m_workbench->resizeDocks(left, {385, 305}, Qt::Vertical);
    // All six would not fit, so each set that appears together is laid out in turn. A width of 0 hides a pane.
    for (const QList<int>& widths :
         {QList{630, 400, 0, 0, 0, 0}, {0, 350, 0, 0, 330, 350}, {0, 560, 0, 0, 470, 0}, {0, 400, 280, 350, 0, 0}}) {
        std::ranges::for_each(bottom, &QDockWidget::hide);
        QList<QDockWidget*> shown;
        for (int pane = 0; pane < bottom.size(); ++pane)
            if (widths[pane] > 0)
                shown.emplace_back(bottom[pane])->show();
        QList<int> positive = widths;
        positive.removeAll(0);
        m_workbench->resizeDocks(shown, positive, Qt::Horizontal);
        m_workbench->resizeDocks({bottom[1]}, {265}, Qt::Vertical);
        m_workbench->layout()->activate();
    }
    for (PlotPane* pane : m_plots)
        pane->showIfUseful();
    followLesson();
}

void MainWindow::addMenus() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    m_files.fillMenu(*file);
    m_exports->fillMenu(*file->addMenu(tr("&Export")));
    file->addSeparator();
    file->addAction(lineIcon("home"), tr("Start &Page"), Qt::CTRL | Qt::Key_Home, this,
                    [this] {
                        // A field that is being typed in writes its value when it loses the keyboard, which shows the
                        // project.
                        setFocus();
                        showWorkbench(m_pages->currentWidget() != m_workbench);
                    })
        ->setObjectName("home");
    file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);

    QUndoStack& stack = m_workspace.document.undoStack();
    const QList history{stack.createUndoAction(this, tr("&Undo")), stack.createRedoAction(this, tr("&Redo"))};
    for (QAction* action : history) {
        const bool undoes = action == history[0];
        action->setObjectName(undoes ? "undo" : "redo");
        action->setIcon(lineIcon(action->objectName()));
        // Its text names what was changed, and would be the tooltip as it stands.
        connect(action, &QAction::changed, action, [action] { action->setToolTip(wrapped(action->iconText())); });
        action->setShortcuts(undoes ? QList<QKeySequence>{Qt::CTRL | Qt::Key_Z}
                                    : QList<QKeySequence>{Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    }
    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    edit->addActions(history);
    edit->addSeparator();
    edit->addActions(m_tools->partCommands().clipboardActions());
    edit->addActions(m_edits.itemActions());
    edit->addSeparator();
    edit->addAction(lineIcon("stackup"), tr("&Stack-up…"), Qt::CTRL | Qt::Key_L, this, [this] { showStackupEditor(); })
        ->setObjectName("stackup");
    const QList<QMenu*> addMenus = addAddMenus(*menuBar()->addMenu(tr("&Add")));

    QMenu* model = menuBar()->addMenu(tr("&Model"));
    model->addActions(m_tools->drawActions());
    model->addSeparator();
    model->addActions(m_tools->partCommands().shapingActions() + m_tools->settingActions());

    QMenu* solve = menuBar()->addMenu(tr("&Solve"));
    m_run =
        solve->addAction(lineIcon("run", QPalette::HighlightedText), tr("&Run"), Qt::Key_F5, this, &MainWindow::run);
    m_run->setObjectName("run");
    m_run->setIconVisibleInMenu(false);
    m_run->setToolTip(tr("Solve every study that has no current results (F5)"));
    m_check = solve->addAction(lineIcon("check"), tr("Check Con&vergence"), Qt::Key_F6, this,
                               [this] { m_workspace.jobs.checkConvergence(m_workspace.focus.results()); });
    m_check->setObjectName("checkConvergence");
    m_check->setToolTip(tr("Refine the mesh where it matters, solve again, and report how far the answer moves (F6)"));
    m_finiteBoard = solve->addAction(tr("Check on a &Finite Board"), this, &MainWindow::checkOnFiniteBoard);
    m_finiteBoard->setObjectName("finiteBoard");
    m_finiteBoard->setToolTip(
        tr("Keep the results as an overlay, cut the layers to a board round the model, and solve again"));
    solve
        ->addAction(lineIcon("tuning"), tr("&Tune, Sweep and Optimise"), Qt::Key_F7, this,
                    [this] { showPane("tuningPane"); })
        ->setObjectName("tune");
    solve
        ->addAction(lineIcon("matching"), tr("&Match with a Ladder"), Qt::Key_F8, this,
                    [this] {
                        m_workspace.focus.select({"matching"});
                        showPane("matchingPane");
                    })
        ->setObjectName("match");
    m_cancel = solve->addAction(lineIcon("stop"), tr("&Cancel"), Qt::SHIFT | Qt::Key_F5, this, [this] {
        m_workspace.search.stop();
        m_workspace.jobs.cancel();
    });
    m_cancel->setObjectName("cancel");

    addViewMenu();
    QMenu* help = menuBar()->addMenu(tr("&Help"));
    help->addAction(lineIcon("help"), tr("&Manual"), Qt::Key_F1, this, [this] { (new ManualWindow(this))->show(); })
        ->setObjectName("help");
    help->addAction(tr("&About Fieldwright"), this, [this] {
        QMessageBox::about(
            this, "Fieldwright",
            tr("Fieldwright %1 is free software under the GNU General Public License, version 3 or later.")
                .arg(FIELDWRIGHT_VERSION));
    });
    addToolBar(history, addMenus);
}

QList<QMenu*> MainWindow::addAddMenus(QMenu& parent) {
    QList<QMenu*> menus;
    for (const auto& [section, icon] : {std::pair("parts", "solid"),
                                        {"materials", "material"},
                                        {"variables", "variable"},
                                        {"ports", "port"},
                                        {"loads", "load"},
                                        {"excitations", "wave"},
                                        {"studies", "study"}}) {
        QMenu* menu = menus.emplace_back(parent.addMenu(lineIcon(icon), ItemTexts::sectionTitle(section)));
        menu->menuAction()->setObjectName(QString("add/") + section);
        if (section == std::string("ports")) {
            menu->addActions(m_tools->portActions());
            menu->addSeparator();
        }
        m_edits.fillAddMenu(*menu, section);
    }
    return menus;
}

void MainWindow::addViewMenu() {
    QMenu* view = menuBar()->addMenu(tr("&View"));
    view->addActions(m_viewPane->menuActions());
    view->addSeparator();
    QMenu* panes = view->addMenu(tr("&Panes"));
    for (const QDockWidget* dock : m_workbench->findChildren<QDockWidget*>())
        panes->addAction(dock->toggleViewAction());
    panes->addSeparator();
    panes->addAction(tr("&Reset Layout"), this, &MainWindow::resetLayout);
    QAction* dark = view->addAction(tr("&Dark Theme"), this, [](bool on) {
        QSettings().setValue(darkThemeSetting, on);
        applyTheme(on ? Theme::Dark : Theme::Light);
    });
    dark->setObjectName("darkTheme");
    dark->setCheckable(true);
    dark->setChecked(isDarkTheme());
    QAction* presentation = view->addAction(tr("P&resentation"), Qt::Key_F11, this, [this](bool on) {
        setPresenting(on);
        for (const char* name : {"projectPane", "lessonPane", "summaryPane"}) {
            auto* dock = m_workbench->findChild<QDockWidget*>(name);
            if (!dock->visibleRegion().isEmpty())
                m_workbench->resizeDocks({dock}, {qRound(dock->width() * (on ? 1.18 : 1 / 1.18))}, Qt::Horizontal);
        }
    });
    presentation->setObjectName("presentation");
    presentation->setCheckable(true);
    QMenu* languages = view->addMenu(tr("&Language"));
    for (const Language& language : offeredLanguages()) {
        languages->addAction(language.name, this, [this, language] {
            QSettings().setValue(languageSetting, language.code);
            QMessageBox::information(this, language.name, tr("The language changes when Fieldwright starts again."));
        });
    }
}

void MainWindow::addToolBar(const QList<QAction*>& history, const QList<QMenu*>& addMenus) {
    m_toolBar = QMainWindow::addToolBar(tr("Tools"));
    m_toolBar->setMovable(false);
    m_toolBar->toggleViewAction()->setVisible(false);
    m_toolBar->setIconSize({18, 18});
    m_toolBar->addAction(findChild<QAction*>("home"));
    m_toolBar->addActions(m_files.startActions() << m_files.saveAction());
    m_toolBar->addSeparator();
    m_toolBar->addActions(history);
    m_toolBar->addSeparator();
    const auto addWithText = [&](QAction* action) {
        m_toolBar->addAction(action);
        auto* button = qobject_cast<QToolButton*>(m_toolBar->widgetForAction(action));
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        return button;
    };
    auto* caption = new QLabel(tr("Add:") + " ");
    caption->setEnabled(false);
    m_toolBar->addWidget(caption);
    QList<QAction*> menuActions;
    for (const QMenu* menu : addMenus) {
        addWithText(menuActions.emplace_back(menu->menuAction()));
        makeMenuButton(*m_toolBar, *menu->menuAction());
    }
    dropTextsToFit(*m_toolBar, menuActions);
    m_toolBar->addSeparator();
    addWithText(m_run)->setObjectName("runButton");
    m_toolBar->addActions({m_cancel, m_check, findChild<QAction*>("tune")});
}

bool MainWindow::isBusy() const {
    return m_workspace.isBusy() || m_viewPane->isBusy();
}

void MainWindow::run() {
    setFocus();
    Document& document = m_workspace.document;
    document.reread();
    if (!document.isValid())
        return;
    std::vector<std::string> unsolved;
    // Without parts a new project's sweep would only be in the way of a study that needs none.
    const auto isWanted = [&project = document.project()](const Study& study) {
        return project.canRun(study) || std::ranges::all_of(project.studies, &Study::needsMesh);
    };
    for (const Study& study : document.project().studies)
        if (const auto results = document.results(study.name);
            isWanted(study) && (!results || results->fingerprint != study.fingerprint))
            unsolved.push_back(study.name);
    m_summary->showError({});
    // With nothing outdated, the user asks for the same again.
    for (const Study& study : document.project().studies)
        if (std::ranges::count(unsolved, study.name) > 0 || (unsolved.empty() && isWanted(study)))
            m_workspace.jobs.solve(study.name);
}

void MainWindow::showWorkbench(bool shown) {
    m_pages->setCurrentIndex(shown ? 1 : 0);
    m_toolBar->setVisible(shown);
    // Docks can be given their sizes only once their window has its own.
    if (shown && !std::exchange(m_laidOut, true)) {
        layout()->activate();
        resetLayout();
        if (m_interactive && m_workbench->restoreState(QSettings().value("layout").toByteArray()))
            std::ranges::for_each(m_plots, &PlotPane::showIfUseful);
        for (const char* name : {"searchPane", "lessonPane"})
            m_workbench->findChild<QDockWidget*>(name)->hide();
        m_workbench->findChild<QDockWidget*>("propertyPane")->show();
    }
    showState();
}

void MainWindow::showState() {
    const Document& document = m_workspace.document;
    const std::shared_ptr<const Results>& results = m_workspace.focus.results();
    const bool solving = m_workspace.jobs.isBusy();
    const Project& project = document.project();
    const bool canRun = std::ranges::any_of(project.studies, [&](const Study& study) { return project.canRun(study); });
    m_run->setEnabled(document.isValid() && canRun);
    m_check->setEnabled(results && !results->exhibit && !document.isOutdated(*results) && !solving);
    m_finiteBoard->setEnabled(document.isValid() && document.preview().mesh && canBeFiniteBoard(document.json()));
    m_cancel->setEnabled(solving || m_workspace.search.isRunning());
    const QString name =
        !document.path().isEmpty() ? QFileInfo(document.path()).fileName() : qt(document.project().title);
    setWindowTitle(m_pages->currentWidget() != m_workbench
                       ? "Fieldwright[*]"
                       : (name.isEmpty() ? tr("Untitled") : name) + "[*] – Fieldwright");
    setWindowModified(document.isModified());
    m_startPage->setOpenProject(!m_hasProject ? QString() : name.isEmpty() ? tr("Untitled") : name);
    m_viewPane->view().setPlaceholder(
        project.parts.empty() && !canRun ? tr("Draw a shape with the buttons above, or drop a CAD file here.") : "");
}

StackupEditor& MainWindow::showStackupEditor() {
    auto* editor = findChild<StackupEditor*>();
    if (editor == nullptr)
        editor = new StackupEditor(m_workspace.document, this);
    editor->show();
    editor->activateWindow();
    return *editor;
}

void MainWindow::checkOnFiniteBoard() {
    Document& document = m_workspace.document;
    if (!document.isValid() || !document.preview().mesh || !canBeFiniteBoard(document.json()))
        return;
    if (const auto results = m_workspace.focus.results(); results && !document.isOutdated(*results))
        document.addOverlay({tr("infinite board").toStdString(), results->network, results});
    const Bounds model = modelBounds(*document.preview().mesh);
    const double unit = document.project().units.of(Quantity::Length).size;
    // The fields at the edges of metal reach about two heights out.
    const double margin = std::max(2 * document.project().environment().height(), 0.1 * model.diagonal());
    document.edit(tr("Make the Board Finite"), [&](Json& project) {
        const std::string name = addEntry(project, "variables", "margin", tidied(margin / unit, 2)).key;
        const auto beyond = [&](double edge, const char* sign) { return sumOf(sign + name, tidied(edge / unit, 4)); };
        project = onFiniteBoard(project, {beyond(model.low.x, "-"), beyond(model.low.y, "-")},
                                {beyond(model.high.x, ""), beyond(model.high.y, "")});
    });
    run();
}

void MainWindow::showPane(const char* name) {
    auto* dock = m_workbench->findChild<QDockWidget*>(name);
    dock->show();
    dock->raise();
}

void MainWindow::followLesson() {
    auto* dock = m_workbench->findChild<QDockWidget*>("lessonPane");
    const bool hasLesson = m_workspace.document.project().lesson.has_value();
    if (dock->isHidden() != hasLesson)
        return;
    dock->setVisible(hasLesson);
    // One that is being written stays behind its form.
    (hasLesson && m_workspace.document.undoStack().count() == 0 ? dock
                                                                : m_workbench->findChild<QDockWidget*>("projectPane"))
        ->raise();
}

void MainWindow::showError(const QString& message) {
    m_summary->showError(message);
    m_summary->parentWidget()->show();
    m_summary->parentWidget()->raise();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(m_files.mayClose());
    if (event->isAccepted() && m_interactive && m_laidOut) {
        QSettings().setValue("geometry", saveGeometry());
        QSettings().setValue("layout", m_workbench->saveState());
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (std::ranges::any_of(event->mimeData()->urls(), &QUrl::isLocalFile))
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, so that a question does not hold up the program that the file came from.
    for (const QUrl& url : event->mimeData()->urls())
        QMetaObject::invokeMethod(
            this, [this, url] { m_files.openFile(url.toLocalFile()); }, Qt::QueuedConnection);
}

} // namespace fw
