#include "support/process.h"
#include "ui/plots/curves.h"
#include "ui/viewport/vtk_widget.h"
#include "window_fixture.h"

#include <QCheckBox>
#include <QImageReader>
#include <QLabel>
#include <QSlider>
#include <QTest>
#include <QToolButton>

namespace fw::test {
namespace {

using testing::HasSubstr;

const std::string ball = parts({part("ball", "pec", sphere(500))}) + wave();

class Film : public Window {
protected:
    Focus& focus() { return window.workspace().focus; }

    /// The greatest colour of the picture, as a share of its scale.
    double brightest() {
        double most = 0;
        for (const GeometryBuffer& buffer : view().scene().buffers)
            most = buffer.shares.empty() ? most : std::max(most, std::ranges::max(buffer.shares));
        return most;
    }
};

TEST_F(Film, IsAddedFromTheMenuAndGivesTheSweepsMatch) {
    open(dipole);
    run();
    const Network swept = focus().results()->network;
    trigger("add/studies/transient");
    type("/studies/1/pulse/tau", "0.35");
    type("/studies/1/duration", "12 ns");
    for (int probe = 0; probe < 2; ++probe) {
        named<QToolButton>("/studies/1/probes/add").click();
        settle();
    }
    EXPECT_TRUE(document().isValid()) << summary();
    type("/studies/1/probes/1/name", "middle");
    run();
    ASSERT_NE(focus().film(), nullptr) << summary();
    EXPECT_THAT(summary(), HasSubstr("Truncation error"));
    EXPECT_EQ(chart("waveformPane").curves.size(), 2);
    EXPECT_FALSE(named<QWidget>("smithPane").isVisible());
    choose("waveformPane", "TDR");
    EXPECT_NEAR(chart("waveformPane").curves[0].y.front(), 50, 0.1);

    choose("waveformPane", "J at the probes");
    EXPECT_EQ(chart("waveformPane").curves.back().name.section(' ', 0, 0), "middle");

    choose("domain", "Frequency");
    focus().setFrequency(1e9);
    settle();
    EXPECT_FALSE(named<QWidget>("waveformPane").isVisible());
    EXPECT_TRUE(named<QWidget>("smithPane").isVisible());
    EXPECT_LT(std::abs(focus().results()->network.s(focus().point(), 0, 0) - swept.s(20, 0, 0)), 0.02);
}

TEST_F(Film, PlaysPausesScrubsAndLoopsOnOneColourScale) {
    open(ball + pulseStudy(gaussian(6), 60));
    run();
    const double top = view().scene().scale.value().high;
    // The lit pole of a small sphere carries 1.5 times the incident H.
    EXPECT_NEAR(top * vacuumImpedance, 1.5, 0.2);
    EXPECT_GT(brightest(), 0.95);

    auto& slider = named<QSlider>("timeSlider");
    QTest::keyClick(&slider, Qt::Key_Home);
    EXPECT_EQ(named<QLabel>("timeValue").text(), "0.00 ns");
    EXPECT_LT(brightest(), 0.01);
    EXPECT_EQ(view().scene().scale.value().high, top);

    choose("speed", "10×");
    trigger("loop");
    trigger("play");
    ASSERT_TRUE(QTest::qWaitFor([&] { return !named<QAction>("play").isChecked(); }, 20000));
    EXPECT_DOUBLE_EQ(focus().time(), 60e-9);
    EXPECT_THAT(named<QWidget>("waveformPane").findChild<QLabel*>("readout")->text().toStdString(), HasSubstr("60 ns"));

    trigger("loop");
    int rounds = 0;
    const QObject scope;
    QObject::connect(&focus(), &Focus::timeChanged, &scope, [&] { rounds += focus().time() == 0 ? 1 : 0; });
    QTest::keyClick(&view(), Qt::Key_Space);
    ASSERT_TRUE(QTest::qWaitFor([&] { return rounds >= 2; }, 20000));
    QTest::keyClick(&view(), Qt::Key_Space);
    const double paused = focus().time();
    QTest::qWait(100);
    EXPECT_EQ(focus().time(), paused);

    // A click in the plot moves the film.
    auto* canvas = named<QWidget>("waveformPane").findChild<QWidget*>("canvas");
    QTest::mouseClick(canvas, Qt::LeftButton);
    EXPECT_NEAR(focus().time(), 28e-9, 4e-9);
}

TEST_F(Film, AClickOnTheBodyPlotsItsCurrentAndASliceShowsThePulse) {
    open(ball + pulseStudy(gaussian(6), 60));
    run();
    clickAt(500 * normalized({0.05, -0.05, 1}));
    const Chart plotted = chart("waveformPane");
    ASSERT_EQ(plotted.curves.at(0).name, "Jx");
    // Between the static limit and that of physical optics.
    EXPECT_THAT(std::ranges::max(plotted.curves[0].y) * plotted.yUnitSize * vacuumImpedance,
                testing::AllOf(testing::Gt(1.5), testing::Lt(2)));

    trigger("showFields");
    settle();
    EXPECT_EQ(view().scene().scale.value().unit, "V/m");
    EXPECT_GT(brightest(), 0.9);
    focus().setTime(60e-9);
    EXPECT_LT(brightest(), 0.01);
}

TEST_F(Film, ShowsOtherStudiesBesideItsOwn) {
    std::string studies = pulseStudy(gaussian(6), 60);
    studies.insert(studies.size() - 3, ", {'name': 'longer', 'type': 'transient', 'duration': 60, 'pulse': " +
                                           gaussian(8) + ", 'far_field': {'theta': [0, 180, 37], 'phi': [0, 0, 1]}}");
    open(ball + studies);
    run();
    const std::size_t both = chart("waveformPane").curves.size();
    QTest::mouseClick(named<QWidget>("waveformPane").findChild<QCheckBox*>("allStudies"), Qt::LeftButton, {}, {8, 8});
    EXPECT_EQ(both, 2 * chart("waveformPane").curves.size());
}

TEST_F(Film, ExportsAGifAnMp4AndASeriesForParaView) {
    const std::filesystem::path project = open(ball + pulseStudy(gaussian(6), 60));
    run();
    answerWithFile(folder.path() / "a film.gif");
    trigger("exportFilm");
    QImageReader film(qt(folder.path() / "a film.gif"));
    EXPECT_GT(film.imageCount(), 30);
    const QImage first = film.read();
    EXPECT_EQ(first.size(), view().size());
    for (int frame = 1; frame < film.imageCount() / 2; ++frame)
        film.read();
    EXPECT_NE(film.read(), first);

    answerWithFile(folder.path() / "R&D.pvd");
    trigger("exportSeries");
    EXPECT_THAT(readFile(folder.path() / "R&D.pvd"), HasSubstr("file=\"R&amp;D_frames/9.vtu\""));
    EXPECT_THAT(readFile(folder.path() / "R&D_frames/9.vtu"), HasSubstr("Name=\"J1\""));

    // From a script, and from the stored results.
    const Outcome outcome = runProgram("fieldwright", {project, "--film", folder.path() / "b.mp4"});
    ASSERT_EQ(outcome.status, 0) << outcome.output;
    EXPECT_EQ(readFile(folder.path() / "b.mp4").substr(4, 4), "ftyp");
    const Outcome refused = runProgram("fieldwright", {project, "--film", folder.path() / "absent/b.mp4"});
    EXPECT_EQ(refused.status, 1);
    EXPECT_THAT(refused.output, HasSubstr("absent/b.mp4"));
}

} // namespace
} // namespace fw::test
