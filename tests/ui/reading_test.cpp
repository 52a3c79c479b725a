#include "base/containers.h"
#include "support/process.h"
#include "ui/plots/plot.h"
#include "ui/plots/plot_pane.h"
#include "ui/viewport/vtk_widget.h"
#include "window_fixture.h"

#include <QDoubleSpinBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QSlider>
#include <QTableWidget>
#include <QTest>
#include <QTextBrowser>
#include <QToolButton>
#include <QWheelEvent>

namespace fw::test {
namespace {

using testing::HasSubstr;

class Reading : public Window {
protected:
    void solveDipole(const std::string& more = "") {
        open("'title': 'A strip dipole', 'variables': {'l': 70, 'share': 0.5}, 'materials': {'copper': "
             "{'conductivity': 5.8e7}}, " +
             parts({part("strip", "copper", "{'type': 'rectangle', 'min': ['-l', -2, 0], 'max': ['l', 2, 0]}")}) +
             "'ports': [{'name': 'feed', 'type': 'lumped', 'from': [-1, 0, 0], 'to': [1, 0, 0], 'width': 4}], " + more +
             study(0.8, "'stop': 1.2, 'points': 81"));
        run();
    }
    void solveWith(const QString& length) {
        trigger("tune");
        type("slider/l/value", length);
        settle();
    }
    const Plot& plot(const QString& pane = "sweepPane") { return named<PlotPane>(pane).plot(); }
    QWidget& canvas(const QString& pane = "sweepPane") { return *named<QWidget>(pane).findChild<QWidget*>("canvas"); }
    Markers& markers() { return window.workspace().focus.markers(); }
    std::string cell(int row, int column) {
        return named<QTableWidget>("markerTable").item(row, column)->text().toStdString();
    }
    void clickLink(const QString& text) {
        auto& history = named<QTextBrowser>("history");
        history.parentWidget()->raise();
        settle();
        QTextCursor found =
            history.document()->find(text, history.document()->characterCount() - 1, QTextDocument::FindBackward);
        found.setPosition(found.selectionStart() + 2);
        QTest::mouseClick(history.viewport(), Qt::LeftButton, {}, history.cursorRect(found).center());
        settle();
    }
};

TEST_F(Reading, MarkersGoToTheMinimumAndTheBandsEdgesAndAreDraggedTypedAndCompared) {
    solveDipole();
    const Network& network = document().results("s")->network;
    const Band band = network.matchedBands(0).at(0);
    for (const char* entry : {"markLowest", "markEdges"}) {
        openPlotMenu("sweepPane", {60, 20});
        trigger(entry);
    }
    EXPECT_THAT(markers().frequencies(),
                testing::ElementsAre(testing::DoubleNear(network.frequencies[network.bestMatch(0)], 1),
                                     testing::DoubleNear(band.low, 1), testing::DoubleNear(band.high, 1)));
    EXPECT_THAT(cell(1, 1), testing::MatchesRegex("−(10|9.99) dB"));
    openPlotMenu("sweepPane", plot().pixelOf({band.low / 1e9, -10}));
    trigger("markReference");
    EXPECT_EQ(cell(2, 0), "Δ " + quantityText(band.high - band.low, "Hz", 5).toStdString());
    illustrate("markers");

    QTest::mousePress(&canvas(), Qt::LeftButton, {}, plot().pixelOf({band.high / 1e9, -10}).toPoint());
    QTest::mouseMove(&canvas(), plot().pixelOf({1.15, -10}).toPoint());
    QTest::mouseRelease(&canvas(), Qt::LeftButton);
    EXPECT_NEAR(markers().frequencies()[2], 1.15e9, 3e6);
    auto& table = named<QTableWidget>("markerTable");
    table.setFocus();
    table.setCurrentCell(1, 0);
    table.editItem(table.currentItem());
    enter("912,5 MHz");
    EXPECT_NEAR(markers().frequencies()[1], 912.5e6, 1);
}

TEST_F(Reading, APlotZoomsPansTakesLimitsAndFillsTheWindow) {
    solveDipole();
    for (const char* pane : {"sweepPane", "smithPane", "patternPane"}) {
        const auto width = [&] { return plot(pane).limits()[0].second - plot(pane).limits()[0].first; };
        const double whole = width();
        const QPointF middle = canvas(pane).rect().center();
        QWheelEvent wheel(middle, canvas(pane).mapToGlobal(middle), {}, {0, 240}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&canvas(pane), &wheel);
        EXPECT_NEAR(whole / width(), 1.25 * 1.25, 0.01) << pane;
        const QPointF before = plot(pane).pixelOf({1, 0});
        QTest::mousePress(&canvas(pane), Qt::MiddleButton, {}, middle.toPoint());
        QTest::mouseMove(&canvas(pane), middle.toPoint() + QPoint(30, 0));
        QTest::mouseRelease(&canvas(pane), Qt::MiddleButton);
        EXPECT_NEAR(plot(pane).pixelOf({1, 0}).x() - before.x(), 30, 1) << pane;
        QTest::mouseDClick(&canvas(pane), Qt::LeftButton, {}, middle.toPoint());
        settle();
        EXPECT_NEAR(width() / whole, 1, 0.02) << pane;
    }
    whenAsked([&](QWidget&) { type("limit/1/0", "-40"); });
    openPlotMenu("sweepPane", {60, 20});
    trigger("axisLimits");
    solveWith("68");
    EXPECT_EQ(plot().limits()[1].first, -40);
    QWidget& shown = canvas();
    openPlotMenu("sweepPane", {60, 20});
    trigger("fillWindow");
    EXPECT_GT(shown.width(), 0.9 * window.width());
    EXPECT_GT(shown.height(), 0.7 * window.height());
    QTest::mouseClick(&named<QToolButton>("leaveFilled"), Qt::LeftButton);
    settle();
    EXPECT_EQ(&canvas(), &shown);
    openPlotMenu("sweepPane", {60, 20});
    trigger("fillWindow");
    settle();
    QTest::keyClick(window.windowHandle(), Qt::Key_Escape);
    settle();
    EXPECT_LT(shown.width(), 0.5 * window.width());
}

TEST_F(Reading, MovingTheReferencePlaneTakesItsDelayOutAndGoalsAreLimitLines) {
    solveDipole("'tuning': {'goals': [{'type': 's_parameter', 'start': 0.95, 'stop': 1.05, 'at_most': -9.542}]}, ");
    ASSERT_EQ(chart("sweepPane").limits.size(), 1U);
    choose("sweepPane", "VSWR");
    EXPECT_NEAR(chart("sweepPane").limits.at(0).level, 2, 1e-3);
    choose("sweepPane", "Group delay");
    const QList<double> delays = chart("sweepPane").curves.at(0).y;
    named<QWidget>("markerPane").raise();
    named<QDoubleSpinBox>("referencePlane").setValue(30);
    for (int point = 0; point < delays.size(); ++point)
        EXPECT_NEAR(delays[point] - chart("sweepPane").curves[0].y[point], 1e9 * 2 * 0.03 / speedOfLight, 1e-9);
    EXPECT_THAT(chart("smithPane").note.toStdString(), HasSubstr("30 mm"));
}

TEST_F(Reading, TheHistoryComparesAndRestoresAndADesignKeepsItsColourAndName) {
    solveDipole();
    solveWith("66");
    solveWith("62");
    EXPECT_EQ(named<QLabel>("slider/l/unit").text(), "mm");
    EXPECT_EQ(named<QLabel>("slider/share/unit").text(), "");
    clickLink("Compare");
    clickLink("Compare");
    illustrate("history");
    for (const char* pane : {"sweepPane", "smithPane", "patternPane"})
        for (const Curve& curve : chart(pane).curves)
            EXPECT_EQ(curve.series, curve.name.startsWith("l = 70")   ? 1
                                    : curve.name.startsWith("l = 66") ? 2
                                                                      : 0)
                << pane;
    EXPECT_EQ(chart("patternPane").curves.size(), 6U);
    clickLink("Restore");
    EXPECT_EQ(document().project().variables.at("l"), 70);
    EXPECT_FALSE(document().isOutdated(*window.workspace().focus.results()));

    const int height = canvas("patternPane").height();
    for (int copy = 0; copy < 20; ++copy)
        press(Qt::CTRL | Qt::Key_K);
    EXPECT_EQ(chart("patternPane").curves.size(), 46U);
    EXPECT_GE(canvas("patternPane").height(), height - window.fontMetrics().lineSpacing());
}

TEST_F(Reading, ANewSolveKeepsTheMarkerAndTheOverlaysAndOneOutsideTheBandSaysSo) {
    solveDipole();
    press(Qt::CTRL | Qt::Key_K);
    QTest::keyClick(&named<QSlider>("frequencySlider"), Qt::Key_End);
    int estimates = 0;
    const QObject scope;
    QObject::connect(&window.workspace().jobs, &JobRunner::estimated, &scope, [&] {
        ++estimates;
        EXPECT_EQ(chart("sweepPane").curves.size(), 2U);
    });
    solveWith("66");
    EXPECT_GT(estimates, 0);
    EXPECT_EQ(named<QLabel>("frequencyValue").text(), "1.2 GHz");
    writeFile(folder.path() / "far.s1p", "# GHz S MA R 50\n5 0.2 10\n6 0.1 0\n");
    drop(folder.path() / "far.s1p");
    EXPECT_EQ(chart("sweepPane").note, "far lies outside this band, from 5 GHz to 6 GHz.");
}

TEST_F(Reading, ANewSolveKeepsTheChosenMode) {
    open("'variables': {'l': 40}, " +
         cavity("{'type': 'cylinder', 'from': [0, 0, 0], 'to': [0, 0, 'l'], 'radius': 30}") + modeStudy(3, 7));
    run();
    ASSERT_GT(named<QComboBox>("mode").count(), 2);
    choose("mode", named<QComboBox>("mode").itemText(2));
    solveWith("41");
    EXPECT_EQ(named<QComboBox>("mode").currentIndex(), 2);
}

TEST_F(Reading, AReportMadeDuringASolveIsWhollyOfTheLastResultsAndSaysItsFrequencies) {
    solveDipole();
    const std::shared_ptr<const Results> solved = document().results("s");
    const std::string frequency = quantityText(solved->frequencies()[solved->headlinePoint()], "Hz").toStdString();
    QTest::keyClick(&named<QSlider>("frequencySlider"), Qt::Key_End);
    document().edit("", [](Json& project) { project["variables"]["l"] = 55; });
    Network estimate = solved->network;
    std::ranges::fill(estimate.values, 0.5);
    emit window.workspace().jobs.estimated(estimate);
    ASSERT_EQ(chart("sweepPane").note, "Converging…");
    const QString file = qt(folder.path() / "r.pdf");
    window.exports().writeReportTo(file);
    const std::string text = runProgram("/usr/bin/pdftotext", {"-layout", file.toStdString(), "-"}).output;
    for (const std::string& piece :
         {std::string("A strip dipole"), std::string("70 mm"), std::string("140 × 4 × 0"), std::string("Lumped port"),
          std::string("Conductivity"), std::string("Power balance"), "Currents at " + frequency,
          "Pattern at " + frequency})
        EXPECT_THAT(text, HasSubstr(piece));
    EXPECT_THAT(text, testing::Not(testing::AnyOf(HasSubstr("Converging"), HasSubstr("−6.02"), HasSubstr("55 mm"))));
    EXPECT_EQ(named<QLabel>("frequencyValue").text(), "1.2 GHz");
}

TEST_F(Reading, TheStartPageGroupsAndSearchesTheExamplesAndLeadsBack) {
    auto& gallery = named<QListWidget>("gallery");
    const auto shown = [&](bool headings) {
        std::vector<std::string> texts;
        for (int row = 0; row < gallery.count(); ++row)
            if (!gallery.isRowHidden(row) && !gallery.item(row)->flags() == headings)
                texts.push_back(gallery.item(row)->text().toStdString());
        return texts;
    };
    EXPECT_EQ(shown(false).size(), allExamples().size());
    EXPECT_THAT(std::vector(shown(true)), testing::IsSupersetOf({"U-slot patches", "Pulses", "Lessons"}));
    EXPECT_EQ(shown(true).at(1), "Dielectric resonator antennas");
    EXPECT_FALSE(named<QToolButton>("backToProject").isVisible());
    type("exampleSearch", "YAGI");
    EXPECT_THAT(shown(true), testing::ElementsAre("Wire antennas"));
    open(dipole);
    trigger("home");
    QTest::mouseClick(&named<QToolButton>("backToProject"), Qt::LeftButton);
    EXPECT_TRUE(view().isVisible());
}

} // namespace
} // namespace fw::test
