#include "ui/plots/plot.h"
#include "ui/viewport/vtk_widget.h"
#include "window_fixture.h"

#include <QLabel>
#include <QSlider>
#include <QTest>

namespace fw::test {
namespace {

using testing::HasSubstr;

class Grids : public Window {};

TEST_F(Grids, AStackIsAddedComparedAndPlayed) {
    trigger("new");
    trigger("add/studies/layer_stack");
    type("/studies/1/layers/0/thickness", "8");
    QTest::mouseClick(&named<QWidget>("/studies/1/compare/add"), Qt::LeftButton);
    run();
    EXPECT_EQ(chart("sweepPane").curves.size(), 3);
    EXPECT_EQ(chart("sweepPane").curves.back().name, "Exact");
    choose("accuracyPane", "Error over time taken");
    EXPECT_EQ(chart("accuracyPane").curves.at(1).name, "Yee");
    const std::vector<Vec3> before = view().scene().buffers.back().points;
    QTest::keyClick(&named<QSlider>("timeSlider"), Qt::Key_PageDown);
    EXPECT_NE(view().scene().buffers.back().points, before);
    answerWithFile(folder.path() / "stack.mp4");
    trigger("exportFilm");
    EXPECT_GT(file_size(folder.path() / "stack.mp4"), 10000U);
}

TEST_F(Grids, ACouplerShowsItsCrossSectionAndPlaysLive) {
    document().open(qt(examplePath("guide_coupler")));
    trigger("showGeometry");
    settle();
    EXPECT_EQ(view().scene().scale.value().high, 9);
    trigger("run");
    EXPECT_TRUE(QTest::qWaitFor([&] { return view().scene().caption.startsWith("Compact (2,4)"); }, 60000));
    settle();
    EXPECT_EQ(view().scene().caption, "");
    EXPECT_THAT(summary(), HasSubstr("Coupling length"));
    illustrate("coupler");
    QTest::keyClick(&named<QSlider>("timeSlider"), Qt::Key_Home);
    EXPECT_EQ(named<QComboBox>("picture").currentText(), "Pulse");
}

TEST_F(Grids, TheLessonsSliderMakesYeeBetter) {
    openExample("Lesson: numerical dispersion");
    illustrate("dispersion");
    const double before = chart("sweepPane").curves.at(0).y.back();
    QTest::keyClick(&named<QSlider>("lesson/density"), Qt::Key_End);
    settle();
    EXPECT_LT(chart("sweepPane").curves.at(0).y.back(), before / 5);
}

} // namespace
} // namespace fw::test
