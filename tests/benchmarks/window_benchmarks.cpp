// How long the window takes to appear, the longest that its event loop stands still while a project is meshed and
// solved, how fast a film plays, and how soon a slider is answered. It needs a display.

#include "base/files.h"
#include "support/models.h"
#include "support/process.h"
#include "ui/style/text.h"
#include "ui/style/theme.h"
#include "ui/tools/view_tools.h"
#include "ui/viewport/view_pane.h"
#include "ui/viewport/vtk_widget.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QSlider>
#include <QTest>
#include <benchmark/benchmark.h>

namespace fw::test {
namespace {

/// From starting the program until it has drawn its window, saved that as a picture and ended.
void startUp(benchmark::State& state) {
    const TemporaryFolder folder;
    while (state.KeepRunning())
        runProgram("fieldwright", {"--screenshot", folder.path() / "start.png"});
}

void settle(const MainWindow& window) {
    QTest::qWait(100);
    while (window.isBusy())
        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

void stalls(benchmark::State& state, const char* example) {
    MainWindow window(false);
    window.show();
    Workspace& workspace = window.workspace();
    workspace.document.start(readFile(examplePath(example)));
    settle(window);

    double onOpening = 0;
    double whileWorking = 0;
    double onShowing = 0;
    bool opening = false;
    QElapsedTimer sinceTick;
    QTimer ticker;
    QObject::connect(&ticker, &QTimer::timeout, [&] {
        double& longest = std::exchange(opening, false) ? onOpening
                          : workspace.focus.results()   ? onShowing
                                                        : whileWorking;
        longest = std::max(longest, static_cast<double>(sinceTick.restart()));
    });
    while (state.KeepRunning()) {
        opening = true;
        sinceTick.start();
        ticker.start(1);
        workspace.document.start(readFile(examplePath(example)));
        window.run();
        settle(window);
        QTest::qWait(100);
    }
    state.counters["opening_ms"] = onOpening;
    state.counters["working_ms"] = whileWorking;
    state.counters["showing_ms"] = onShowing;
}

/// Frames of the whole window in a second, while a film of the currents on 2000 triangles plays.
void playback(benchmark::State& state) {
    MainWindow window(false);
    window.show();
    window.workspace().document.start(projectText(parts({part("ball", "pec", sphere(500))}) + wave() +
                                                  "'mesh': {'size': 61}, " + pulseStudy(gaussian(2), 30)));
    window.run();
    settle(window);
    int frames = 0;
    QObject::connect(&window.viewPane().view(), &QOpenGLWidget::frameSwapped, &window, [&] { ++frames; });
    window.findChild<QAction*>("play")->setChecked(true);
    while (state.KeepRunning()) {
        QEventLoop loop;
        QTimer::singleShot(5000, &loop, &QEventLoop::quit);
        loop.exec();
    }
    state.counters["frames"] = benchmark::Counter(frames, benchmark::Counter::kIsRate);
    state.counters["triangles"] = static_cast<double>(window.workspace().focus.results()->mesh.triangles.size());
}

/// Frames in a second while a mesh of 200,000 triangles is turned, and the longest pause of the event loop from its
/// arrival on.
void turning(benchmark::State& state) {
    MainWindow window(false);
    window.show();
    settle(window);
    double longest = 0;
    QElapsedTimer sinceTick;
    QTimer ticker;
    QObject::connect(&ticker, &QTimer::timeout,
                     [&] { longest = std::max(longest, static_cast<double>(sinceTick.restart())); });
    sinceTick.start();
    ticker.start(1);
    window.workspace().document.start(
        projectText(parts({part("ball", "pec", sphere(500))}) + wave() + "'mesh': {'size': 6}, " + study(3)));
    settle(window);
    state.counters["opening_ms"] = std::exchange(longest, 0);
    window.viewPane().setMode(ViewMode::Mesh);
    settle(window);
    state.counters["switching_ms"] = std::exchange(longest, 0);
    VtkWidget& view = window.viewPane().view();
    int frames = 0;
    QObject::connect(&view, &QOpenGLWidget::frameSwapped, &window, [&] { ++frames; });
    QEventLoop loop;
    QObject::connect(&view, &QOpenGLWidget::frameSwapped, &loop, &QEventLoop::quit);
    QTest::mousePress(&view, Qt::LeftButton, {}, {100, 100});
    for (int step = 0; state.KeepRunning(); ++step) {
        QTest::mouseMove(&view, {110 + step, 100});
        loop.exec();
    }
    state.counters["frames"] = benchmark::Counter(frames, benchmark::Counter::kIsRate);
    state.counters["turning_ms"] = longest;
    state.counters["triangles"] = static_cast<double>(window.workspace().document.preview().mesh->triangles.size());
    QTest::mouseRelease(&view, Qt::LeftButton);
}

/// Frames in a second while a handle resizes the first part of an example.
void dragging(benchmark::State& state, const char* example) {
    MainWindow window(false);
    window.show();
    window.workspace().document.start(readFile(examplePath(example)));
    window.workspace().focus.select({"parts", 0});
    settle(window);
    const std::vector<Handle> handles = window.tools().handleTool().handles();
    const QPoint grip = std::ranges::find(handles, Handle::Kind::Grip, &Handle::kind)->pixel.toPoint();
    VtkWidget& view = window.viewPane().view();
    int frames = 0;
    QEventLoop loop;
    QObject::connect(&window.viewPane(), &ViewPane::rebuilt, &loop, [&] { ++frames; });
    QObject::connect(&view, &QOpenGLWidget::frameSwapped, &loop, &QEventLoop::quit);
    QTest::mousePress(&view, Qt::LeftButton, {}, grip);
    for (int step = 0; state.KeepRunning(); ++step) {
        QTest::mouseMove(&view, grip + (step % 2 == 0 ? QPoint(14, 10) : QPoint(-14, -10)));
        loop.exec();
    }
    state.counters["frames"] = benchmark::Counter(frames, benchmark::Counter::kIsRate);
}

/// From a move of a slider to the new shape, to the first curve, and to the accurate one.
void sliding(benchmark::State& state) {
    MainWindow window(false);
    window.show();
    Workspace& workspace = window.workspace();
    workspace.document.start(readFile(examplePath("u_slot_wideband")));
    window.findChild<QAction*>("tune")->trigger();
    window.run();
    settle(window);
    QElapsedTimer clock;
    const auto noting = [&](const char* name) {
        return [&, name] {
            state.counters[name] += static_cast<double>(clock.elapsed()) / static_cast<double>(state.max_iterations);
        };
    };
    const QObject scope;
    QObject::connect(&workspace.document, &Document::previewChanged, &scope, noting("shape_ms"));
    QObject::connect(&workspace.jobs, &JobRunner::estimated, &scope, noting("first_curve_ms"));
    QObject::connect(&workspace.document, &Document::solved, &scope, noting("accurate_ms"));
    while (state.KeepRunning()) {
        QTest::qWait(700);
        clock.start();
        window.findChild<QSlider*>("slider/W")->triggerAction(QSlider::SliderSingleStepAdd);
        settle(window);
    }
}

/// From a move of a lesson's slider until a plot has been painted with the new closed forms, and until all is solved.
void teaching(benchmark::State& state, const char* example, const char* slider) {
    MainWindow window(false);
    window.show();
    window.workspace().document.start(readFile(examplePath(example)));
    window.run();
    settle(window);
    double painted = 0;
    while (state.KeepRunning()) {
        QElapsedTimer clock;
        clock.start();
        window.findChild<QSlider*>(slider)->triggerAction(QSlider::SliderSingleStepAdd);
        // Laying out, drawing and putting on the screen take a turn each.
        for (int turn = 0; turn < 3; ++turn)
            QApplication::processEvents();
        painted += static_cast<double>(clock.elapsed());
        settle(window);
    }
    state.counters["closed_forms_ms"] = benchmark::Counter(painted, benchmark::Counter::kAvgIterations);
}

BENCHMARK_CAPTURE(teaching, strip, "lesson_strip", "lesson/width")
    ->Iterations(15)
    ->UseRealTime()
    ->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(teaching, caustic, "lesson_caustic", "lesson/ray")
    ->Iterations(15)
    ->UseRealTime()
    ->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(dragging, u_slot, "u_slot_wideband")->Iterations(100)->UseRealTime()->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(dragging, dra, "dra_slot_fed")->Iterations(100)->UseRealTime()->Unit(benchmark::kSecond);
BENCHMARK(sliding)->Iterations(7)->UseRealTime()->Unit(benchmark::kSecond);
BENCHMARK(turning)->Iterations(80)->UseRealTime()->Unit(benchmark::kSecond);
BENCHMARK(playback)->Iterations(1)->UseRealTime()->Unit(benchmark::kSecond);
BENCHMARK(startUp)->Iterations(5)->UseRealTime()->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(stalls, dra_cylinder, "dra_cylinder")->Iterations(3)->UseRealTime()->Unit(benchmark::kSecond);
BENCHMARK_CAPTURE(stalls, almond, "almond")->Iterations(3)->UseRealTime()->Unit(benchmark::kSecond);

} // namespace
} // namespace fw::test

int main(int argc, char** argv) {
    benchmark::Initialize(&argc, argv);
    fw::VtkWidget::requestOpenGl();
    const QApplication application(argc, argv);
    fw::applyTheme(fw::Theme::Light);
    benchmark::RunSpecifiedBenchmarks();
}
