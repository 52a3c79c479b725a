#include "exit_status.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"
#include "ui/viewport/view_pane.h"
#include "ui/viewport/vtk_widget.h"
#include "ui/window/main_window.h"

#include <CLI/CLI.hpp>
#include <QApplication>

#include <iostream>

namespace {

using namespace fw;

struct Options {
    std::string project;
    bool run = false;
    std::string screenshot;
    std::optional<ViewMode> view;
    bool dark = false;
};

void describe(CLI::App& parser, Options& options) {
    parser.set_version_flag("--version", FIELDWRIGHT_VERSION);
    CLI::Option* project = parser.add_option("project", options.project, "The project to open, NAME.fw.json");
    parser.add_flag("--run", options.run, "Solve it at once")->needs(project);
    parser.add_option("--screenshot", options.screenshot, "When the run ends, save a picture of the window and exit")
        ->type_name("FILE.png");
    static const std::map<std::string, ViewMode> views{{"geometry", ViewMode::Geometry},
                                                       {"mesh", ViewMode::Mesh},
                                                       {"currents", ViewMode::Currents},
                                                       {"pattern", ViewMode::Pattern}};
    parser
        .add_option_function<std::string>(
            "--view", [&](const std::string& name) { options.view = views.at(name); }, "What the 3-D view shows")
        ->check(CLI::IsMember(views));
    parser.add_flag("--dark", options.dark, "Use the dark theme");
}

void printError(const Options& options, const QString& message) {
    std::cerr << "error: " << options.project << ": " << message.toStdString() << '\n';
}

int takeScreenshot(MainWindow& window, const Options& options) {
    int status = Done;
    const QObject scope;
    QObject::connect(&window.jobs(), &JobRunner::failed, &scope, [&](const QString& message, bool badInput) {
        printError(options, message);
        status = badInput ? BadInput : Failed;
    });
    while (window.jobs().isBusy())
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    if (options.view)
        window.viewPane().setMode(*options.view);
    // Panes that have come or gone take a few turns to settle.
    for (int turn = 0; turn < 5; ++turn)
        QApplication::processEvents();
    if (!window.grab().save(qt(options.screenshot))) {
        std::cerr << "error: Cannot write " << options.screenshot
                  << ". Check its folder, and let its name end in .png.\n";
        return Failed;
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
    QApplication::setApplicationName("Fieldwright");
    applyTheme(options.dark ? Theme::Dark : Theme::Light);
    MainWindow window;
    try {
        if (!options.project.empty())
            window.openProject(qt(options.project));
    } catch (const InputError& error) {
        printError(options, translated(error));
        if (!options.screenshot.empty())
            return BadInput;
        window.showError(qt(options.project) + ": " + translated(error));
    }
    window.show();
    if (options.view)
        window.viewPane().setMode(*options.view);
    if (options.run)
        window.run();
    return options.screenshot.empty() ? QApplication::exec() : takeScreenshot(window, options);
}

} // namespace

int main(int argc, char** argv) {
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
