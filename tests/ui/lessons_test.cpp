#include "ui/plots/plot.h"
#include "ui/style/theme.h"
#include "ui/viewport/vtk_widget.h"
#include "window_fixture.h"

#include <QLabel>
#include <QSlider>
#include <QTest>
#include <QToolButton>

namespace fw::test {
namespace {

using testing::HasSubstr;

class Lessons : public Window {};

TEST_F(Lessons, ASliderRedrawsTheClosedFormsAtOnceAndTheRestAfter) {
    openExample("Lesson: a caustic");
    EXPECT_TRUE(named<QWidget>("lesson").isVisible());
    EXPECT_FALSE(named<QWidget>("propertyPane").isVisible());
    EXPECT_THAT(summary(), HasSubstr("61.97°"));
    illustrate("caustic");
    const QList<double> before = chart("sweepPane").curves.at(2).y;
    QTest::keyClick(&named<QSlider>("lesson/ray"), Qt::Key_PageUp);
    EXPECT_EQ(chart("sweepPane").curves.size(), 4U);
    EXPECT_NE(chart("sweepPane").curves.at(2).y, before);
    settle();
    EXPECT_EQ(chart("sweepPane").curves.size(), 5U);
    EXPECT_EQ(view().scene().labels.size(), 1U);

    EXPECT_FALSE(named<QLabel>("answer").isVisible());
    QTest::mouseClick(&named<QToolButton>("showAnswer"), Qt::LeftButton);
    EXPECT_TRUE(named<QLabel>("answer").isVisible());
    const int height = named<QLabel>("answer").fontMetrics().height();
    press(Qt::Key_F11);
    EXPECT_GT(named<QLabel>("answer").fontMetrics().height(), 1.2 * height);
    illustrate("presentation");
    EXPECT_LE(window.width(), 1366);
    press(Qt::Key_F11);
    EXPECT_EQ(strokeScale(), 1);
}

TEST_F(Lessons, AScanShowsItsPicturesAndTheNextProjectHasNoLesson) {
    openExample("Lesson: near field");
    EXPECT_EQ(chart("patternPane").curves.size(), 2U);
    EXPECT_EQ(chart("patternPane").marks.size(), 2U);
    illustrate("scan");
    choose("picture", "Lattice");
    settle();
    EXPECT_GT(view().scene().buffers.at(0).triangles.size(), 1500U);
    trigger("new");
    EXPECT_FALSE(named<QWidget>("lesson").isVisible());
    EXPECT_TRUE(named<QWidget>("propertyPane").isVisible());
}

TEST_F(Lessons, AStripIsAddedToANewProjectRunSavedAndOpened) {
    trigger("new");
    trigger("add/studies/thin_strip");
    choose("/studies/1/material", "alumina");
    type("/studies/1/thickness", "0.1");
    run();
    EXPECT_THAT(summary(), HasSubstr("Backward"));
    choose("patternPane", "Its parts");
    EXPECT_EQ(chart("patternPane").curves.at(2).name, "Multiple");
    document().addOverlay({"kept", {}, window.workspace().focus.results()});
    EXPECT_EQ(chart("patternPane").curves.size(), 4U);
    const QString file = qt(folder.path() / "strip.fw.json");
    document().save(file);
    document().open(file);
    selectRow({"studies", 1});
    settle();
    EXPECT_EQ(view().scene().scale.value().unit, "V/m");
}

} // namespace
} // namespace fw::test
