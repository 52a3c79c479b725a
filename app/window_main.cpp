#include "exit_status.h"
#include "plain_output.h"
#include "ui/plots/picture_files.h"
#include "ui/style/language.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"
#include "ui/viewport/view_pane.h"
#include "ui/viewport/vtk_widget.h"
#include "ui/window/main_window.h"

#include <CLI/CLI.hpp>
#include <QApplication>
#include <QMessageBox>
#include <QOpenGLContext>
#include <QSettings>

#include <iostream>

namespace {

using namespace fw;

struct Options {
    std::string project;
    bool run = false;
    std::string screenshot;
    std::string report;
    std::string film;
    std::string view;
    std::string theme;
    std::string language;

    bool isScripted() const { return !screenshot.empty() || !report.empty() || !film.empty(); }
};

void describe(CLI::App& parser, Options& options) {
    parser.set_version_flag("--version", FIELDWRIGHT_VERSION);
    CLI::Option* project =
        parser.add_option("project", options.project, "The project NAME.fw.json or the NEC deck NAME.nec to open");
    parser.add_flag("--run", options.run, "Solve it at once")->needs(project);
    parser.add_option("--screenshot", options.screenshot, "When the run ends, save a picture of the window and exit")
        ->type_name("FILE.png");
    parser.add_option("--report", options.report, "When the run ends, save a report and exit")
        ->type_name("FILE.pdf")
        ->needs(project);
    parser.add_option("--film", options.film, "When the run ends, save a study in time as a film and exit")
        ->type_name("FILE.mp4|FILE.gif")
        ->needs(project);
    parser.add_option("--view", options.view, "What the 3-D view shows")->check(CLI::IsMember(viewModesByName()));
    parser.add_option("--theme", options.theme, "In place of the remembered theme")
        ->check(CLI::IsMember({"light", "dark"}));
    parser.add_option("--language", options.language, "In place of the remembered language")
        ->check(CLI::IsMember({"en", "de", "zh_CN"}));
}

void settle(const MainWindow& window) {
    // Panes that have come or gone take a few more turns to be laid out.
    for (int quietTurns = 0; quietTurns < 5; quietTurns = window.isBusy() ? 0 : quietTurns + 1)
        QApplication::processEvents(window.isBusy() ? QEventLoop::WaitForMoreEvents : QEventLoop::AllEvents);
}

/// Opens, solves and saves without asking anything.
int runScripted(MainWindow& window, const Options& options) {
    Workspace& workspace = window.workspace();
    int status = Done;
    const auto fail = [&](const QString& message, bool badInput) {
        std::cerr << "error: " << options.project << ": " << message.toStdString() << '\n';
        status = badInput ? BadInput : Failed;
    };
    const QObject scope;
    QObject::connect(&workspace.jobs, &JobRunner::failed, &scope, fail);
    try {
        workspace.document.setStoresResults(false);
        if (!options.project.empty())
            workspace.document.open(qt(options.project));
        if (options.run)
            window.run();
        settle(window);
        if (!options.view.empty())
            window.viewPane().setMode(viewModesByName().at(options.view));
        settle(window);
        // A conflict fails only the study that has it, and only if that is run.
        if (const std::optional<Error> problem = workspace.document.problem();
            problem && status == Done && workspace.document.conflicts().empty())
            fail(translated(*problem), true);
        if (!options.screenshot.empty())
            writePng(qt(options.screenshot), window.grab().toImage());
        if ((!options.report.empty() || !options.film.empty()) && status == Done &&
            (!workspace.focus.results() || workspace.document.isOutdated(*workspace.focus.results())))
            fail(translated(Message(FW_TR("There are no current results. Add --run."))), true);
        if (!options.report.empty() && status == Done)
            window.exports().writeReportTo(qt(options.report));
        if (Progress progress; !options.film.empty() && status == Done)
            window.exports().writeFilmTo(qt(options.film), progress);
    } catch (const Error& error) {
        fail(translated(error), dynamic_cast<const InputError*>(&error) != nullptr);
    }
    return status;
}

int showWindow(int& argc, char** argv, const Options& options) {
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") &&
        qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        std::cerr << "error: There is no display. Put xvfb-run in front of the command, or use fieldwright-cli.\n";
        return Failed;
    }
    VtkWidget::requestOpenGl();
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Fieldwright");
    QApplication::setApplicationName("Fieldwright");
    QApplication::setDesktopFileName("fieldwright");
    installLanguage(options.language.empty() ? QSettings().value(languageSetting).toString() : qt(options.language));
    applyTheme((options.theme.empty() ? QSettings().value(darkThemeSetting).toBool() : options.theme == "dark")
                   ? Theme::Dark
                   : Theme::Light);
    if (QOpenGLContext context; !context.create() || context.format().version() < std::pair(3, 2)) {
        const QString message = translated(Message(FW_TR("The window needs OpenGL 3.2. Install your graphics driver or "
                                                         "Mesa (libgl1-mesa-dri), or use fieldwright-cli.")));
        std::cerr << "error: " << message.toStdString() << '\n';
        if (!options.isScripted() && QApplication::platformName() != "offscreen")
            QMessageBox::critical(nullptr, "Fieldwright", message);
        return Failed;
    }
    MainWindow window(!options.isScripted());
    window.show();
    if (options.isScripted())
        return runScripted(window, options);
    if (!options.project.empty())
        window.files().openFile(qt(options.project));
    if (!options.view.empty())
        window.viewPane().setMode(viewModesByName().at(options.view));
    if (options.run)
        window.run();
    return QApplication::exec();
}

} // namespace

int main(int argc, char** argv) {
    fw::keepOutputPlain();
    try {
        Options options;
        CLI::App parser("Fieldwright: an electromagnetic workbench.", "fieldwright");
        describe(parser, options);
        try {
            parser.parse(argc, argv);
        } catch (const CLI::ParseError& error) {
            return parser.exit(error) == 0 ? Done : BadInput;
        }
        return showWindow(argc, argv, options);
    } catch (const std::exception& error) {
        std::cerr << "error: " << error.what() << '\n';
        return Failed;
    }
}
