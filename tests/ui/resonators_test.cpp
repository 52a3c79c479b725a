#include "studies/common/near_field.h"
#include "ui/plots/plot.h"
#include "ui/plots/plot_pane.h"
#include "ui/viewport/slice_grid.h"
#include "ui/viewport/vtk_widget.h"
#include "ui/wizards/design_wizard.h"
#include "window_fixture.h"

#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSlider>
#include <QTest>
#include <QToolButton>

namespace fw::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class Resonators : public Window {
protected:
    void click(const QString& name) { QTest::mouseClick(&named<QAbstractButton>(name), Qt::LeftButton, {}, {8, 10}); }
    static void illustrateWizard(QWidget& wizard, const QString& name) {
        QTest::qWait(50);
        if (const QString pictures = qEnvironmentVariable("FIELDWRIGHT_PICTURES"); !pictures.isEmpty())
            wizard.grab().save(pictures + "/" + name + ".png");
    }
};

TEST_F(Resonators, ACavityShowsItsModesTheirCutsAndTheirChart) {
    openExample("Air-gap tuner");
    EXPECT_THAT(summary(), AllOf(HasSubstr("TE01"), HasSubstr("HE11")));
    EXPECT_EQ(view().scene().scale.value().title, "|E|");
    EXPECT_FALSE(named<QWidget>("patternPane").isVisible());
    const QList<double> first = chart("cutPane").curves.at(0).y;
    choose("mode", named<QComboBox>("mode").itemText(2));
    settle();
    EXPECT_NE(chart("cutPane").curves.at(0).y, first);

    trigger("tune");
    QMenu& menu = *named<QToolButton>("sweepVariables").menu();
    emit menu.aboutToShow();
    menu.actions().at(0)->trigger();
    settle();
    EXPECT_EQ(chart("sweepPane").xLabel, "gap");
    const Curve& curve = *std::ranges::find(chart("sweepPane").curves, "TE01", &Curve::name);
    EXPECT_EQ(curve.x.size(), 13);
    EXPECT_TRUE(std::ranges::is_sorted(curve.y));
    EXPECT_EQ(chart("cutPane").curves.size(), 3U);
    EXPECT_LE(window.width(), 1366);
    illustrate("cavity");
}

TEST_F(Resonators, ASliderChangesAMixWithoutSolving) {
    openExample("Circularly");
    const auto solved = document().results("sweep");
    choose("sweepPane", "Axial ratio");
    choose("patternPane", "Circular");
    trigger("tune");
    settle();
    EXPECT_LT(chart("sweepPane").curves.at(0).y.at(100), 3);
    illustrate("dra-circular");
    for (int step = 0; step < 5; ++step)
        QTest::keyClick(&named<QSlider>("slider/phase"), Qt::Key_PageUp);
    EXPECT_FALSE(window.workspace().jobs.isBusy());
    settle();
    EXPECT_GT(chart("sweepPane").curves.at(0).y.at(100), 15);
    EXPECT_EQ(document().results("sweep"), solved);
    selectRow({"ports", 1});
    renameTo("other");
    EXPECT_TRUE(document().isValid());
}

TEST(SliceGrid, DrawsThePointsBesideASurfaceOnIt) {
    const SurfaceMesh mesh = meshOf(projectOf(parts({part("ball", "pec", sphere(10))}) + study(5)));
    SliceGrid grid(mesh, 2, 0, 900);
    const Progress progress;
    grid.fitToSurfaces(mesh, NearFieldProbes(mesh, grid.samples, progress).regions(), progress);
    int moved = 0;
    for (int point = 0; point < grid.rows() * grid.columns(); ++point) {
        if (grid.drawn[point] != grid.samples[point]) {
            ++moved;
            EXPECT_NEAR(length(grid.drawn[point]), 0.01, 0.0003);
        }
    }
    EXPECT_GT(moved, 60);
}

TEST_F(Resonators, CharacteristicModesAndHeatHaveTheirViews) {
    open(parts({part("strip", "pec", rectangle({-70, -2, 0}, {70, 2, 0}))}) +
         "'studies': [{'name': 'c', 'type': 'characteristic_modes', 'start': 0.8, 'stop': 2.2, 'points': 8, 'modes': "
         "2}], ");
    run();
    EXPECT_EQ(chart("sweepPane").curves.size(), 2U);
    EXPECT_EQ(chart("patternPane").yLabel, "Directivity");
    open("'materials': {'m': {'eps_r': 2, 'tan_delta': 0.1}}, 'mesh': {'refinement': 0.7}, " +
         cavity(box({-11.43, -5.08, 0}, {11.43, 5.08, 20})) +
         parts({part("plug", "m", box({-20, -20, 9}, {20, 20, 15}))}) +
         "'ports': [{'name': 'a', 'type': 'waveguide', 'position': [0, 0, 0], 'size': 'WR-90'}], " + study(9));
    run();
    choose("fieldKind", "Heat");
    settle();
    EXPECT_EQ(view().scene().scale.value().unit, "W/m³");
}

TEST_F(Resonators, TheWizardDesignsADra) {
    whenAsked([&](QWidget& dialog) {
        auto& wizard = dynamic_cast<DesignWizard&>(dialog);
        type("permittivity", "2");
        EXPECT_FALSE(named<QPushButton>("create").isEnabled());
        type("permittivity", "10");
        EXPECT_TRUE(QTest::qWaitFor([&] { return !wizard.isBusy(); }, 100000));
        EXPECT_THAT(named<Plot>("loop").chart().note.toStdString(), HasSubstr("VSWR below 2"));
        illustrateWizard(wizard, "dra-wizard");
        click("create");
    });
    trigger("dra");
    settle();
    EXPECT_GT(window.workspace().focus.results()->network.bandRound(2.4e9, 0, 1.0 / 3).value().relativeWidth(), 0.05);
}

TEST_F(Resonators, TheWizardMixesAnApplicatorsModes) {
    whenAsked([&](QWidget& dialog) {
        type("radius", "107.5");
        EXPECT_THAT(named<Plot>("modeChart").chart().note.toStdString(),
                    HasSubstr("TM020 and TE211 coincide at 2.45 GHz"));
        illustrateWizard(dialog, "applicator-wizard");
        QTest::keyClick(&named<QSlider>("alpha"), Qt::Key_End);
        EXPECT_THAT(named<QLabel>("uniformity").text().toStdString(), HasSubstr("α = 1.00"));
        click("create");
    });
    trigger("applicator");
    EXPECT_EQ(document().project().portCount, 2);
    EXPECT_EQ(document().project().variables.at("alpha"), 1);
    trigger("cancel");
}

} // namespace
} // namespace fw::test
