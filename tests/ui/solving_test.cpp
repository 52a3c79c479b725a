#include "support/process.h"
#include "ui/plots/plot.h"
#include "ui/plots/plot_pane.h"
#include "ui/viewport/vtk_widget.h"
#include "window_fixture.h"

#include <QLabel>
#include <QSlider>
#include <QTextBrowser>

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

TEST_F(Window, SolvesAndShowsWhatTheCoreComputes) {
    window.openProject(write(dipole));
    click("run");
    waitUntilIdle();
    const Results expected = solve(dipole);
    const Curve& curve = named<PlotPane>("sweepPane").plot().chart().curves.at(0);
    ASSERT_EQ(curve.y.size(), 41);
    for (int point = 0; point < 41; ++point)
        EXPECT_NEAR(curve.y[point], decibels(std::norm(expected.network.s(point, 0, 0))), 1e-3);
    EXPECT_EQ(named<PlotPane>("smithPane").plot().chart().paper, Chart::Paper::Smith);
    EXPECT_NEAR(std::ranges::max(named<PlotPane>("patternPane").plot().chart().curves.at(1).y), 2.14, 0.05);

    auto& view = named<VtkWidget>("view");
    EXPECT_EQ(view.scene().scale.value_or(ColourScale()).unit, "dBA/m");
    const double currentsShare = inkedShare(view.grabFramebuffer());
    EXPECT_GT(currentsShare, 0.005);
    click("showPattern");
    EXPECT_EQ(view.scene().scale.value_or(ColourScale()).unit, "dBi");
    EXPECT_GT(inkedShare(view.grabFramebuffer()), 3 * currentsShare);

    QTest::keyClick(&named<QSlider>("frequencySlider"), Qt::Key_End);
    EXPECT_EQ(named<QLabel>("frequencyValue").text(), "1.2 GHz");
    EXPECT_THAT(named<PlotPane>("smithPane").findChild<QLabel*>("readout")->text().toStdString(), HasSubstr("1.2 GHz"));
}

TEST_F(Window, CancelsALongRunAndStartsAnother) {
    window.openProject(write(parts({part("ball", "pec", sphere(100))}) + wave() +
                             study(1, "'stop': 3, 'points': 5000, 'tolerance': 0")));
    click("run");
    ASSERT_TRUE(QTest::qWaitFor([&] { return named<QLabel>("activity").text().startsWith("Solving"); }, 60000));
    click("cancel");
    EXPECT_FALSE(window.jobs().isBusy());
    EXPECT_EQ(window.document().results("s"), nullptr);
    window.openProject(write(dipole));
    click("run");
    waitUntilIdle();
    ASSERT_NE(window.document().results("s"), nullptr);
    EXPECT_EQ(window.document().results("s")->points(), 41);
}

TEST_F(Window, ShowsTheMeshersRefusal) {
    window.openProject(
        write(parts({part("cad", "pec", "{'type': 'import', 'file': 'absent.step'}")}) + wave() + study(1)));
    waitUntilIdle();
    EXPECT_THAT(named<QTextBrowser>("summary").toPlainText().toStdString(), HasSubstr("There is no file"));
}

TEST_F(Window, TheProgramRunsAndSavesAScreenshot) {
    const std::string picture = folder.path() / "window.png";
    const Outcome outcome = runProgram("fieldwright", {write(dipole).toStdString(), "--run", "--screenshot", picture});
    ASSERT_EQ(outcome.status, 0) << outcome.output;
    EXPECT_EQ(QImage(qt(picture)).size(), QSize(1366, 768));
    EXPECT_EQ(runProgram("fieldwright", {write("'prts': 1").toStdString(), "--run", "--screenshot", picture}).status,
              2);
}

} // namespace
} // namespace fw::test
