#include "results/files/touchstone.h"
#include "ui/plots/curves.h"
#include "window_fixture.h"

#include <QMenu>
#include <QMessageBox>
#include <QTest>
#include <QToolButton>
#include <nlohmann/json.hpp>

namespace fw::test {
namespace {

using testing::HasSubstr;

class SlowAsBuilt : public Window {
protected:
    void SetUp() override {
        Window::SetUp();
        document().start(readFile(examplePath("u_slot_wideband")));
        settle();
        run();
        trigger("tune");
    }
    void chooseBuilt(const QString& entry) {
        QMenu& menu = *named<QToolButton>("asBuilt").menu();
        menu.popup(window.mapToGlobal(QPoint(200, 400)));
        QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(menu.findChild<QAction*>(entry)).center());
        settle();
    }
};

TEST_F(SlowAsBuilt, ShadesTheSpreadUntilTheDesignChanges) {
    chooseBuilt("showSpread");
    const Chart& shown = chart("sweepPane");
    ASSERT_EQ(shown.shade.size(), 2 * shown.curves.at(0).x.size());
    EXPECT_LT(shown.shade[40].y(), shown.curves[0].y[40]);
    EXPECT_GT(shown.shade[shown.shade.size() - 41].y(), shown.curves[0].y[40]);
    EXPECT_THAT(shown.note.toStdString(), testing::AllOf(HasSubstr("Predicted"), HasSubstr("Yield")));
    illustrate("spread");
    type("slider/L/value", "34.5");
    settle();
    EXPECT_TRUE(chart("sweepPane").shade.empty());
}

TEST_F(SlowAsBuilt, FitsATickedVariableToAMeasurementInOneStep) {
    writeFile(folder.path() / "lab.s1p", touchstoneVersion1(document().results("sweep")->network));
    const double length = document().json()["variables"]["L"];
    document().edit("Detune", [](Json& project) {
        project["variables"]["L"] = 35;
        project["tuning"]["ranges"] = {{{"variable", "L"}, {"min", 33}, {"max", 36}}};
    });
    drop(folder.path() / "lab.s1p");
    chooseBuilt("fit/" + qt(document().store().overlays.at(0).name));
    EXPECT_NEAR(document().json()["variables"]["L"], length, 0.03);
    auto& report = named<QMessageBox>("fitReport");
    EXPECT_THAT(report.text().toStdString(), testing::AllOf(HasSubstr(" ± "), HasSubstr("mm")));
    report.close();
    document().undoStack().undo();
    EXPECT_EQ(document().json()["variables"]["L"], 35);
}

} // namespace
} // namespace fw::test
