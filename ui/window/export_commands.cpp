#include "ui/window/export_commands.h"

#include "base/files.h"
#include "networks/circuit_files.h"
#include "results/files/touchstone.h"
#include "results/files/vtk_file.h"
#include "ui/plots/picture_files.h"
#include "ui/plots/plot.h"
#include "ui/plots/plot_pane.h"
#include "ui/report/report.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"
#include "ui/viewport/player_bar.h"
#include "ui/viewport/view_pane.h"
#include "ui/viewport/vtk_widget.h"
#include "ui/window/film_file.h"
#include "ui/window/summary_pane.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QProgressDialog>
#include <QScopeGuard>

namespace fw {

ExportCommands::ExportCommands(Workspace& workspace, FileCommands& files, ViewPane& view, QList<PlotPane*> plots,
                               QWidget* window)
    : m_document(workspace.document), m_focus(workspace.focus), m_files(files), m_view(view), m_plots(std::move(plots)),
      m_window(window) {
    for (PlotPane* pane : m_plots)
        connect(pane, &PlotPane::exportRequested, this, [this, pane] {
            ask(pane->windowTitle(), {"PNG (*.png)", "PDF (*.pdf)", "CSV (*.csv)"},
                [&](const QString& file) { pane->exportTo(file); });
        });
}

void ExportCommands::fillMenu(QMenu& menu) {
    const auto add = [&](const QString& name, const QString& text, const std::function<bool()>& possible,
                         const auto& act) {
        QAction* action = menu.addAction(text, this, act);
        action->setObjectName(name);
        connect(&menu, &QMenu::aboutToShow, action, [action, possible] { action->setEnabled(possible()); });
    };
    const auto solved = [this] { return m_focus.results() != nullptr; };
    add("exportReport", tr("Report (PDF)…"), solved,
        [this] { ask(tr("Report"), {"PDF (*.pdf)"}, [&](const QString& file) { writeReportTo(file); }); });
    add(
        "exportView", tr("3-D View (PNG)…"), [] { return true; },
        [this] {
            ask(tr("3-D View"), {"PNG (*.png)"},
                [&](const QString& file) { writePng(file, m_view.view().grab().toImage()); });
        });
    for (PlotPane* pane : m_plots)
        add(
            "exportPlot/" + pane->objectName(), pane->windowTitle() + " (PNG, PDF, CSV)…",
            [pane] { return !pane->plot().chart().curves.empty(); }, [pane] { emit pane->exportRequested(); });
    add(
        "exportTouchstone", tr("S-Parameters (Touchstone)…"),
        [this] { return m_focus.results() && m_focus.results()->network.ports() > 0; },
        [this] {
            const Network network = m_focus.results()->network;
            ask("Touchstone", {QString("Touchstone 1 (*.s%1p)").arg(network.ports()), "Touchstone 2 (*.ts)"},
                [&](const QString& file) {
                    writeFile(file.toStdString(),
                              file.endsWith(".ts") ? touchstoneVersion2(network) : touchstoneVersion1(network));
                });
        });
    add(
        "exportVtk", tr("Currents (VTK)…"), [this] { return m_focus.results() && !m_focus.results()->exhibit; },
        [this] {
            ask("VTK", {"VTK (*.vtu)"}, [&](const QString& file) {
                writeFile(file.toStdString(), currentsAsVtk(*m_focus.results(), m_focus.point()));
            });
        });
    const auto hasSeries = [this] { return m_focus.results() && m_focus.results()->transient; };
    const auto hasFilm = [this, hasSeries] { return hasSeries() || m_focus.reel(); };
    add("exportFilm", tr("Film (MP4, GIF)…"), hasFilm, [this] {
        ask(tr("Film"), {"MP4 (*.mp4)", "GIF (*.gif)"},
            [&](const QString& file) { withProgress([&](Progress& progress) { writeFilmTo(file, progress); }); });
    });
    add("exportSeries", tr("Currents over Time (ParaView)…"), hasSeries, [this] {
        ask("ParaView", {"ParaView (*.pvd)"}, [&, results = m_focus.results()](const QString& file) {
            withProgress([&](Progress& progress) { writeCurrentSeries(*results, file.toStdString(), progress); });
        });
    });
    add("exportAll", tr("All Result Files…"), solved, [this] { askForFolder(); });
    menu.addSeparator();
    const auto addModel = [&](const char* name, const QString& text, const QStringList& filters) {
        add(
            name, text, [this] { return m_document.isValid() && !m_document.project().parts.empty(); },
            [this, filters] {
                if (const QString file =
                        m_files.askForNewFile(tr("Export"), QFileInfo(m_document.path()).baseName(), filters);
                    !file.isEmpty())
                    m_files.attempt(file, [&] { writeModelTo(file); });
            });
    };
    addModel("exportMetal", tr("Metal (Gerber, DXF, SVG)…"), {"Gerber (*.gbr)", "DXF (*.dxf)", "SVG (*.svg)"});
    addModel("exportModel", tr("Model (STEP)…"), {"STEP (*.step)"});
}

void ExportCommands::writeModelTo(const QString& file) {
    HelperProcess process;
    QProgressDialog dialog(tr("Exporting…"), tr("Cancel"), 0, 0, m_window);
    std::optional<Error> failure;
    QStringList lines;
    connect(&process, &HelperProcess::finished, &dialog,
            [&](const std::optional<Error>& problem, const std::vector<Message>& warnings) {
                failure = problem;
                for (const Message& warning : warnings)
                    lines << translated(warning).toHtmlEscaped();
                dialog.accept();
            });
    process.start(
        [&](const std::filesystem::path&) {
            return QStringList{"export", "-", "--output", file};
        },
        m_document.json());
    if (process.isRunning())
        dialog.exec();
    if (failure)
        throw Error(*failure);
    if (!lines.isEmpty())
        QMessageBox::warning(m_window, tr("Export"), "<p>" + lines.join("<p>"));
}

void ExportCommands::ask(const QString& title, const QStringList& filters,
                         const std::function<void(const QString&)>& write) {
    if (const QString file = m_files.askForNewFile(title, qt(m_focus.study()), filters); !file.isEmpty())
        m_files.attempt(file, [&] { write(file); });
}

void ExportCommands::askForFolder() {
    if (const QString folder = QFileDialog::getExistingDirectory(m_window); !folder.isEmpty())
        m_files.attempt(folder, [&] {
            writeWithCircuits(*m_focus.results(), m_document.matching(),
                              std::filesystem::path(folder.toStdString()) / m_focus.study());
        });
}

void ExportCommands::withProgress(const std::function<void(Progress&)>& work) {
    constexpr int steps = 1000;
    QProgressDialog dialog(tr("Exporting…"), tr("Cancel"), 0, steps, m_window);
    dialog.setWindowModality(Qt::WindowModal);
    dialog.setMinimumDuration(0);
    Progress progress(
        [&](const Message&, double fraction) { dialog.setValue(static_cast<int>(fraction * (steps - 1))); });
    connect(&dialog, &QProgressDialog::canceled, &dialog, [&] { progress.cancel(); });
    try {
        work(progress);
    } catch (const Cancelled&) {
        // The user knows.
    }
}

void ExportCommands::waitForView() {
    // A playing film would never come to rest.
    m_window->findChild<QAction*>("play")->setChecked(false);
    do
        QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents |
                                        (m_view.isBusy() ? QEventLoop::WaitForMoreEvents : QEventLoop::AllEvents));
    while (m_view.isBusy());
}

void ExportCommands::writeFilmTo(const QString& file, Progress& progress) {
    const std::shared_ptr<const Results> results = m_focus.results();
    m_focus.lookInTime(true);
    if (!m_focus.reel())
        throw InputError(Message(FW_TR("Only a study in time has a film. Add one, as the last study.")));
    if (m_view.shownMode() != ViewMode::Fields)
        m_view.setMode(ViewMode::Currents);
    waitForView();
    const auto restore = qScopeGuard([this, time = m_focus.time()] { m_focus.setTime(time); });
    const Grid times =
        results->exhibit ? results->exhibit->times
                         : results->transient->filmTimes(m_focus.excitation(), filmFrameRate / periodsPerSecond, 1500);
    writeFilm(file, times.count, [&](int frame) {
        progress.advance(static_cast<double>(frame) / times.count);
        m_focus.setTime(times[frame]);
        return m_view.view().picture(m_view.view().size()).toImage();
    });
}

void ExportCommands::writeReportTo(const QString& file) {
    // Paper is white.
    const bool dark = isDarkTheme();
    const auto restore = qScopeGuard([dark] { dark ? applyTheme(Theme::Dark) : void(); });
    if (dark)
        applyTheme(Theme::Light);
    const auto showAsBefore =
        qScopeGuard([this, mode = m_view.shownMode(), results = m_focus.results(), point = m_focus.point()] {
            m_view.setMode(mode);
            if (m_focus.results() == results)
                m_focus.setPoint(point);
        });
    // The pictures are at the frequency of the figures. A solve may end while they are drawn.
    std::shared_ptr<const Results> results;
    while (std::exchange(results, m_focus.results()) != results) {
        m_focus.setPoint(results->headlinePoint());
        if (m_view.shownMode() <= ViewMode::Mesh)
            m_view.setMode(ViewMode::Currents);
        waitForView();
    }
    const QString frequency = quantityText(results->frequencies()[m_focus.point()], "Hz");
    const auto atFrequency = [&](const QString& title) {
        return results->exhibit ? title : tr("%1 at %2").arg(title, frequency);
    };
    const Transient* film = m_focus.film();
    const QString view = m_view.shownModeName();
    ReportContents contents{
        *results,
        m_document.isOutdated(*results) ? m_document.history().projectOf(*results) : &m_document.json(),
        m_view.quickShapes(),
        SummaryPane::blocksOf(*results, m_document.preview()),
        m_view.view().picture({560, 440}),
        film != nullptr ? tr("%1 at %2").arg(view, timeText(m_focus.time(), film->times.last)) : atFrequency(view),
        {},
        m_focus.markers().frequencies()};
    for (const PlotPane* pane : m_plots)
        if (const Chart chart = pane->solvedChart(); !chart.curves.empty())
            contents.charts.emplace_back(chart.unitSize == 0 ? atFrequency(pane->windowTitle()) : pane->windowTitle(),
                                         chart);
    writeReport(file, contents);
}

} // namespace fw
