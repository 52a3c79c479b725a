#include "results/files/touchstone.h"
#include "support/process.h"
#include "ui/plots/curves.h"
#include "ui/style/language.h"
#include "ui/viewport/vtk_widget.h"
#include "window_fixture.h"

#include <QDockWidget>
#include <QLabel>
#include <QListWidget>
#include <QMenuBar>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QSlider>
#include <QTest>
#include <QTextBrowser>
#include <csignal>
#include <nlohmann/json.hpp>

namespace fw::test {
namespace {

using testing::HasSubstr;

/// The share of a picture that differs from its corner.
double inkedShare(const QImage& image) {
    int inked = 0;
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x)
            inked += image.pixel(x, y) != image.pixel(0, 0) ? 1 : 0;
    return 1.0 * inked / image.width() / image.height();
}

TEST_F(Window, ShowsCurrentsFieldsAndThePatternAtTheChosenFrequency) {
    open(dipole);
    int liveCurves = 0;
    QObject::connect(&window.workspace().jobs, &JobRunner::estimated, &window,
                     [&] { liveCurves += chart("sweepPane").note == "Converging…" ? 1 : 0; });
    run();
    EXPECT_GE(liveCurves, 3);
    EXPECT_EQ(chart("smithPane").paper, Chart::Paper::Smith);
    EXPECT_NEAR(std::ranges::max(chart("patternPane").curves.at(1).y), 2.14, 0.05);
    EXPECT_THAT(chart("patternPane").note.toStdString(), testing::ContainsRegex("Beamwidth 7[89]°"));
    const double currentsShare = inkedShare(view().grabFramebuffer());
    EXPECT_GT(currentsShare, 0.005);
    for (const auto& [mode, unit] : {std::pair("showPattern", "dBi"), {"showFields", "dBV/m"}}) {
        trigger(mode);
        settle();
        EXPECT_EQ(view().scene().scale.value_or(ColourScale()).unit, unit);
        EXPECT_GT(inkedShare(view().grabFramebuffer()), 2 * currentsShare);
    }
    trigger("animate");
    const QImage frame = view().grabFramebuffer();
    EXPECT_TRUE(QTest::qWaitFor([&] { return view().grabFramebuffer() != frame; }));

    QTest::keyClick(&named<QSlider>("frequencySlider"), Qt::Key_End);
    EXPECT_THAT(named<QWidget>("smithPane").findChild<QLabel*>("readout")->text().toStdString(), HasSubstr("1.2 GHz"));
    QWidget* plot = named<QWidget>("sweepPane").findChild<QWidget*>("canvas");
    QTest::mouseClick(plot, Qt::LeftButton, {}, {5, plot->height() / 2});
    EXPECT_EQ(named<QLabel>("frequencyValue").text(), "800 MHz");
}

TEST_F(Window, CancelsALongRunAndStartsAnother) {
    open(parts({part("ball", "pec", sphere(100))}) + wave() + study(1, "'stop': 3, 'points': 5000, 'tolerance': 0"));
    trigger("run");
    ASSERT_TRUE(QTest::qWaitFor([&] { return named<QLabel>("activity").text().startsWith("Solving"); }, 60000));
    trigger("cancel");
    EXPECT_FALSE(window.workspace().jobs.isBusy());
    EXPECT_EQ(document().results("s"), nullptr);
    selectRow({"studies", 0});
    type("/studies/0/points", "2");
    run();
    ASSERT_NE(document().results("s"), nullptr);
    EXPECT_EQ(document().results("s")->points(), 2);
}

TEST_F(Window, AnEditDuringARunOutdatesItsResults) {
    open(dipole);
    selectRow({"ports", 0});
    trigger("run");
    type("/ports/0/impedance", "75");
    settle();
    EXPECT_EQ(document().results("s")->network.impedances[0], 50);
    EXPECT_TRUE(document().isOutdated(*document().results("s")));
    EXPECT_EQ(chart("sweepPane").note, "Outdated");
}

TEST_F(Window, ReopensWithItsResultsAndOverlaysWithoutSolving) {
    const auto file = open(dipole);
    run();
    writeFile(folder.path() / "measured.s1p", "# MHz S MA R 75\n900 0.2 10\n1000 0 0\n");
    drop(folder.path() / "measured.s1p");
    const QList<double> solved = chart("sweepPane").curves.at(0).y;
    trigger("new");
    EXPECT_TRUE(chart("sweepPane").curves.empty());

    trigger("home");
    QTest::mouseClick(window.findChildren<QWidget*>("recent").first(), Qt::LeftButton);
    EXPECT_EQ(document().path(), qt(file));
    EXPECT_FALSE(window.workspace().jobs.isBusy());
    EXPECT_EQ(chart("sweepPane").curves.at(0).y, solved);
    // 75 Ω against the port's 50 Ω.
    EXPECT_NEAR(chart("sweepPane").curves.at(1).y.at(1), decibels(0.04), 1e-6);
    EXPECT_FALSE(document().isOutdated(*document().results("s")));
}

TEST_F(Window, ChecksConvergenceInOneClick) {
    open(dipole);
    run();
    trigger("checkConvergence");
    settle();
    const RunReport& report = document().results("s")->report;
    EXPECT_GT(report.convergence.refinedUnknowns, 1.3 * report.unknowns);
    EXPECT_THAT(summary(), HasSubstr("S moved by"));
}

TEST_F(Window, ShowsTheShapesAndTheReasonWhenMeshingFails) {
    open(strip + "'ports': [{'name': 'adrift', 'type': 'lumped', 'from': [0, 9, 0], 'to': [1, 9, 0], 'width': 1}], ");
    EXPECT_THAT(summary(), HasSubstr("touches no conductor"));
    EXPECT_NE(document().preview().mesh, nullptr);
}

TEST_F(Window, AsksBeforeLosingChanges) {
    const auto file = open(dipole);
    type("/title", "Changed");
    for (const auto button : {QMessageBox::Cancel, QMessageBox::Save}) {
        whenAsked([button](QWidget& box) {
            QTest::mouseClick(static_cast<QMessageBox&>(box).button(button), Qt::LeftButton);
        });
        EXPECT_EQ(window.close(), button == QMessageBox::Save);
    }
    EXPECT_THAT(readFile(file), HasSubstr("Changed"));
}

/// Only for the next test to run, in a process of its own.
TEST_F(Window, DISABLED_EditsAndIsKilled) {
    trigger("new");
    trigger("add/parts/sphere");
    type("/parts/0/shape/radius", "12.5");
    std::raise(SIGKILL);
}

TEST_F(Window, RecoversTheEditsOfAKilledProgram) {
    ASSERT_EQ(
        runProgram("window-tests", {"--gtest_also_run_disabled_tests", "--gtest_filter=*EditsAndIsKilled"}).status, -1);
    window.hide();
    SetUp();
    QTest::mouseClick(&named<QPushButton>("recover"), Qt::LeftButton);
    EXPECT_EQ(document().json()["parts"][0]["shape"]["radius"], 12.5);
    EXPECT_TRUE(document().isModified());
    EXPECT_TRUE(Recovery::orphans().empty());
}

TEST_F(Window, ExportsEveryKindOfFile) {
    open(dipole);
    run();
    const std::vector<std::array<const char*, 3>> kinds{{"exportReport", "r.pdf", "%PDF"},
                                                        {"exportView", "v.png", "\x89PNG"},
                                                        {"exportPlot/sweepPane", "p.png", "\x89PNG"},
                                                        {"exportPlot/sweepPane", "p.pdf", "%PDF"},
                                                        {"exportPlot/sweepPane", "p.csv", "curve,frequency_hz"},
                                                        {"exportVtk", "c.vtu", "<?xml"},
                                                        {"exportTouchstone", "s.s1p", "! Fieldwright"}};
    for (const auto& [action, name, start] : kinds) {
        answerWithFile(folder.path() / name);
        trigger(action);
        EXPECT_THAT(readFile(folder.path() / name), testing::StartsWith(start));
    }
    EXPECT_LT(
        relativeDifference(readTouchstone(folder.path() / "s.s1p").values, document().results("s")->network.values),
        1e-8);
}

/// The model alone, on a ground that is transparent so that it suits both themes.
QImage thumbnailOf(VtkWidget& view) {
    QImage image = view.grabFramebuffer().convertToFormat(QImage::Format_ARGB32);
    const QRgb ground = view.palette().base().color().rgb();
    QRect inked;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            // The ground plane is pale and grey, and goes too.
            if (const QColor colour = image.pixelColor(x, y);
                colour.rgb() == ground || (colour.lightness() > 195 && colour.hsvSaturation() < 25))
                image.setPixel(x, y, 0);
            else
                inked |= QRect(x, y, 1, 1);
        }
    }
    return image.copy(inked).scaled(436, 224, Qt::KeepAspectRatio, Qt::SmoothTransformation);
}

TEST_F(Window, RemembersWherePanesWerePut) {
    const auto areaAfterStart = [](const std::function<void(QMainWindow&, QDockWidget&)>& rearrange) {
        MainWindow own(true);
        own.show();
        own.workspace().document.start(projectText(dipole));
        auto* pane = own.findChild<QDockWidget*>("propertyPane");
        auto* workbench = qobject_cast<QMainWindow*>(pane->parentWidget());
        const Qt::DockWidgetArea area = workbench->dockWidgetArea(pane);
        rearrange(*workbench, *pane);
        own.close();
        return area;
    };
    const auto moveTo = [](Qt::DockWidgetArea area) {
        return [area](QMainWindow& workbench, QDockWidget& pane) { workbench.addDockWidget(area, &pane); };
    };
    EXPECT_EQ(areaAfterStart(moveTo(Qt::RightDockWidgetArea)), Qt::LeftDockWidgetArea);
    EXPECT_EQ(areaAfterStart(moveTo(Qt::LeftDockWidgetArea)), Qt::RightDockWidgetArea);
    QSettings().clear();
}

// It takes minutes, so `./run examples` runs it.
TEST_F(Window, DISABLED_EveryExampleOpensFromTheGallerySolvesAndShows) {
    auto& gallery = named<QListWidget>("gallery");
    const std::vector<std::filesystem::path> allPaths = allExamples();
    for (int row = 0; row < gallery.count(); ++row) {
        SCOPED_TRACE(gallery.item(row)->text().toStdString());
        if (!gallery.item(row)->flags() ||
            !gallery.item(row)->text().contains(QRegularExpression(qEnvironmentVariable("FIELDWRIGHT_EXAMPLES"))))
            continue;
        gallery.scrollToItem(gallery.item(row));
        QTest::mouseClick(gallery.viewport(), Qt::LeftButton, {}, gallery.visualItemRect(gallery.item(row)).center());
        settle();
        ASSERT_NE(window.workspace().focus.results(), nullptr) << summary();
        EXPECT_THAT(textsOf(window.workspace().focus.results()->report.warnings), testing::IsEmpty());
        // A grid in one dimension shows curves.
        EXPECT_TRUE(view().scene().scale || window.workspace().focus.reel());
        EXPECT_GT(inkedShare(view().grabFramebuffer()), 0.02);
        if (const QString pictures = qEnvironmentVariable("FIELDWRIGHT_EXAMPLE_PICTURES"); !pictures.isEmpty()) {
            const auto example = std::ranges::find_if(allPaths, [&](const auto& path) {
                return Json::parse(readFile(path))["title"] == document().project().title;
            });
            thumbnailOf(view()).save(pictures + "/" + qt(example->stem().stem()) + ".png");
        }
        trigger("home");
    }
}

TEST_F(Window, OpensTheManualWithF1) {
    press(Qt::Key_F1);
    EXPECT_THAT(named<QWidget>("manual").findChild<QTextBrowser*>()->toPlainText().toStdString(),
                HasSubstr("Tutorial"));
}

TEST(Language, TranslatesTheWindowTheSchemaAndTheCore) {
    installLanguage("de");
    EXPECT_EQ(MainWindow(false).menuBar()->actions().first()->text(), "&Datei");
    EXPECT_EQ(titleOf(SchemaNode::root().member("parts")), "Teile");
    installLanguage("zh_CN");
    EXPECT_EQ(translated(Message(FW_TR("Solving at %1"), "1 GHz")), "正在求解 1 GHz");
    installLanguage("en");
}

TEST_F(Window, TheProgramRunsAndSavesAScreenshotAndAReport) {
    const std::string project = open(dipole);
    const std::string picture = folder.path() / "window.png";
    const std::string report = folder.path() / "report.pdf";
    EXPECT_EQ(runProgram("fieldwright", {project, "--report", report}).status, 2);
    const Outcome outcome = runProgram("fieldwright", {project, "--run", "--screenshot", picture, "--report", report});
    ASSERT_EQ(outcome.status, 0) << outcome.output;
    EXPECT_EQ(QImage(qt(picture)).size(), QSize(1366, 768));
    EXPECT_THAT(runProgram("/usr/bin/pdftotext", {report, "-"}).output,
                testing::AllOf(HasSubstr("Drawing"), HasSubstr("Checks")));
    writeFile(project, projectText("'prts': 1"));
    EXPECT_EQ(runProgram("fieldwright", {project, "--run", "--screenshot", picture}).status, 2);
}

} // namespace
} // namespace fw::test
