#include "ui/plots/plot.h"
#include "ui/wizards/u_slot_wizard.h"
#include "window_fixture.h"

#include <QCheckBox>
#include <QDockWidget>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QSlider>
#include <QTest>
#include <QTimer>
#include <QToolButton>
#include <nlohmann/json.hpp>

namespace fw::test {
namespace {

using testing::HasSubstr;

class Tuner : public Window {
protected:
    void openDipole(const std::string& more = "") {
        open("'variables': {'l': 60, 'w': 'l / 30'}, 'parts': [{'name': 's', 'material': 'pec', 'shape': {'type': "
             "'rectangle', 'min': ['-l', -2, 0], 'max': ['l', 2, 0]}}], "
             "'ports': [{'name': 'p', 'type': 'lumped', 'from': [-1, 0, 0], 'to': [1, 0, 0], 'width': 4}], " +
             more + study(0.8, "'stop': 1.3, 'points': 51"));
        trigger("tune");
    }
    void click(const char* name) { QTest::mouseClick(&named<QAbstractButton>(name), Qt::LeftButton, {}, {8, 8}); }
    double variable(const char* name) { return document().project().variables.at(name); }
};

TEST_F(Tuner, ADragGivesAQuickCurveThenTheAccurateOneAndIsOneStep) {
    openDipole();
    EXPECT_EQ(window.findChild<QSlider*>("slider/w"), nullptr);
    std::vector<Network> estimates;
    int solves = 0;
    const QObject scope;
    QObject::connect(&window.workspace().jobs, &JobRunner::estimated, &scope, [&](const Network& network) {
        estimates.push_back(network);
        EXPECT_EQ(chart("smithPane").note, "Converging…");
    });
    QObject::connect(&document(), &Document::solved, &scope, [&] { ++solves; });
    auto& slider = named<QSlider>("slider/l");
    QTest::mousePress(&slider, Qt::LeftButton, {}, slider.rect().center());
    for (int step = 1; step <= 5; ++step)
        QTest::mouseMove(&slider, slider.rect().center() + QPoint(8 * step, 0));
    QTest::mouseRelease(&slider, Qt::LeftButton, {}, slider.rect().center() + QPoint(40, 0));
    settle();
    EXPECT_GT(variable("l"), 64);
    EXPECT_NEAR(document().preview().mesh->bounds().high.x, 1e-3 * variable("l"), 1e-9);
    ASSERT_EQ(estimates.size(), 1U);
    ASSERT_EQ(solves, 1);
    EXPECT_LT(relativeDifference(estimates[0].values, document().results("s")->network.values), 0.05);
    EXPECT_EQ(chart("smithPane").note, "");
    press(QKeySequence::Undo);
    EXPECT_EQ(variable("l"), 60);
}

TEST_F(Tuner, ASweepOverlaysItsCurvesAndSkipsTheImpossible) {
    openDipole("'tuning': {'ranges': [{'variable': 'l', 'min': 0.5, 'max': 70.5, 'steps': 3}]}, ");
    for (int round = 0; round < 2; ++round) {
        named<QToolButton>("sweepVariables").menu()->popup(window.mapToGlobal(QPoint(300, 60)));
        trigger("sweep/l");
        settle();
        ASSERT_EQ(chart("sweepPane").curves.size(), 3U);
        EXPECT_EQ(chart("sweepPane").curves[2].name, "l = 70.5");
    }
    EXPECT_THAT(summary(), HasSubstr("l = 0.5 is left out"));
}

TEST_F(Tuner, TheOptimiserStopsResumesAndIsOneStep) {
    openDipole();
    click("moves/l");
    click("optimise");
    settle();
    EXPECT_THAT(summary(), HasSubstr("There is no goal"));
    click("/tuning/goals/add");
    settle();
    type("/tuning/goals/0/start", "1");
    type("/tuning/goals/0/at_most", "-60");
    const History& history = window.workspace().search.history();
    const auto searchUntil = [&](const char* button, std::size_t designs) {
        click(button);
        ASSERT_TRUE(QTest::qWaitFor([&] { return history.attempts.size() >= designs; }, 100000));
        click("stopSearch");
        settle();
    };
    searchUntil("optimise", 8);
    EXPECT_NEAR(variable("l"), 69.5, 1.5);
    EXPECT_FALSE(document().isOutdated(*document().results("s")));
    EXPECT_TRUE(named<QDockWidget>("searchPane").isVisible());
    press(QKeySequence::Undo);
    EXPECT_EQ(variable("l"), 60);
    const Assignment first = history.attempts[1].values;
    searchUntil("resumeSearch", history.attempts.size() + 2);
    EXPECT_EQ(history.attempts[1].values, first);
}

TEST_F(Tuner, GoesFromASpecificationToGerber) {
    whenAsked([&](QWidget& dialog) {
        auto& wizard = dynamic_cast<USlotWizard&>(dialog);
        type("frequency", "3.26 Hz");
        EXPECT_THAT(named<QLabel>("designProblem").text().toStdString(), HasSubstr("Check its unit"));
        EXPECT_FALSE(named<QPushButton>("create").isEnabled());
        type("frequency", "3.26");
        type("permittivity", "4");
        type("thickness", "6.45");
        EXPECT_TRUE(QTest::qWaitFor([&] { return !wizard.isBusy(); }, 100000));
        for (const char* loop : {"loop/1", "loop/2", "loop/3"})
            EXPECT_EQ(named<Plot>(loop).chart().curves.size(), 1U);
        EXPECT_THAT(named<QLabel>("note/2").text().toStdString(), HasSubstr("b = -3.09 mm"));
        QTest::qWait(50);
        const QString pictures = qEnvironmentVariable("FIELDWRIGHT_PICTURES");
        if (pictures.isEmpty())
            click("optimises");
        else
            wizard.grab().save(pictures + "/u-slot-wizard.png");
        click("create");
    });
    trigger("uSlot");
    settle();
    EXPECT_EQ(variable("h"), 6.45);
    EXPECT_TRUE(named<QSlider>("slider/Ws").isVisible());
    EXPECT_EQ(chart("sweepPane").curves.size(), 1U);
    illustrate("u-slot-tuning");
    answerWithFile(folder.path() / "patch.gbr");
    trigger("exportMetal");
    EXPECT_THAT(readFile(folder.path() / "patch.drl"), HasSubstr("T01C1.270"));
}

} // namespace
} // namespace fw::test
