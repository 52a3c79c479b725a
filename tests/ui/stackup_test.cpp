#include "model/stackup.h"
#include "ui/plots/plot.h"
#include "ui/stackup/stackup_drawing.h"
#include "ui/tree/project_tree.h"
#include "ui/viewport/overlay.h"
#include "ui/viewport/picking.h"
#include "ui/viewport/slice_grid.h"
#include "ui/viewport/view_pane.h"
#include "ui/viewport/vtk_widget.h"
#include "ui/wizards/design_wizard.h"
#include "window_fixture.h"

#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QTest>
#include <QToolButton>
#include <nlohmann/json.hpp>

namespace fw::test {
namespace {

using testing::HasSubstr;
using Picking = StackupItem::Kind;

class Layers : public Window {
protected:
    void click(const QString& name) {
        QTest::mouseClick(&named<QAbstractButton>(name), Qt::LeftButton);
        QTest::qWait(10);
    }
    void pick(const StackupItem& item) {
        auto& section = named<StackupDrawing>("section");
        const QRectF area = section.areaOf(item);
        QTest::mouseClick(&section, Qt::LeftButton, {}, QPointF(area.left() + 5, area.center().y()).toPoint());
        QTest::qWait(10);
    }
    void addLayer(const QString& material) {
        named<QMenu>("laminates").popup(window.mapToGlobal(QPoint(300, 60)));
        trigger("addLayer/" + material);
    }
    Json at(const char* pointer) { return document().json().value(Json::json_pointer(pointer), Json()); }
    static void illustrateDialog(QWidget& dialog, const QString& name) {
        QTest::qWait(50);
        if (const QString pictures = qEnvironmentVariable("FIELDWRIGHT_PICTURES"); !pictures.isEmpty())
            dialog.grab().save(pictures + "/" + name + ".png");
    }

    static std::string patchOn(const std::string& background) {
        return "'variables': {'h': 1.524}, 'materials': {'RO4003C': {'eps_r': 3.55, 'tan_delta': 0.0027}}, "
               "'background': " +
               background +
               ", "
               "'parts': [{'name': 'patch', 'material': 'pec', 'shape': {'type': 'rectangle', 'min': [-12, -15, 'h'], "
               "'max': [12, 15, 'h']}}], "
               "'ports': [{'name': 'feed', 'type': 'lumped', 'from': [-12, 0, 0], 'to': [-12, 0, 1.524], 'width': 2, "
               "'across': [0, 1, 0]}], 'mesh': {'refinement': 0.6}, " +
               study(3);
    }
    const std::string slab = "{'type': 'grounded_slab', 'material': 'RO4003C', 'thickness': 'h'}";
};

using SlowLayers = Layers;

TEST_F(Layers, ASlabGrowsIntoAStackupStepByStep) {
    open(patchOn(slab));
    const Json original = document().json();
    selectRow({"background"});
    click("openStackup");
    EXPECT_EQ(at("/background/layers/0/thickness"), "h");

    click("sheet/0.813");
    EXPECT_EQ(at("/background/layers/0/thickness"), "h");
    EXPECT_EQ(at("/variables/h"), 0.813);
    EXPECT_EQ(at("/ports/0/to/2"), "h");

    pick({Picking::Below});
    addLayer("PMI foam");
    type("/background/layers/0/thickness", "2 * h");
    EXPECT_EQ(at("/materials/PMI foam/eps_r"), 1.07);
    EXPECT_EQ(at("/parts/0/shape/min/2"), "2 * h + h");
    EXPECT_EQ(at("/ports/0/from/2"), 0);
    EXPECT_FALSE(named<QToolButton>("sheet/3").isEnabled());

    type("/background/layers/0/thickness", "0");
    EXPECT_THAT(named<QLabel>("stackupProblem").text().toStdString(), HasSubstr("no thickness"));
    EXPECT_EQ(at("/background/layers/0/thickness"), "2 * h");

    trigger("addPlane");
    trigger("addSlot");
    EXPECT_EQ(at("/background/planes/0/slots/0/shape/max/2"), "2 * h");
    pick({Picking::Layer, 0});
    trigger("raise");
    EXPECT_EQ(at("/background/layers/1/material"), "PMI foam");
    EXPECT_EQ(at("/background/planes/0/z"), "h");
    EXPECT_EQ(at("/background/planes/0/slots/0/shape/min/2"), "h");
    pick({Picking::Plane, 0});
    trigger("removeFromStackup");
    trigger("removeFromStackup");
    EXPECT_EQ(at("/parts/0/shape/max/2"), "h");
    EXPECT_TRUE(document().isValid());

    ASSERT_EQ(document().undoStack().count(), 9);
    document().undoStack().setIndex(0);
    QTest::qWait(10);
    EXPECT_EQ(document().json(), original);
    EXPECT_TRUE(named<QPushButton>("makeStackup").isVisible());
}

TEST_F(SlowLayers, TheEditorShowsAnExampleAndEditsItsHalfSpaces) {
    window.files().openFile(qt(examplePath("aperture_patch")));
    settle();
    EXPECT_EQ(named<ProjectTree>("projectTree").rowOf({"regions", 1})->text(0), "below the plane");
    trigger("stackup");
    pick({Picking::Layer, 1});
    illustrateDialog(named<QWidget>("stackupEditor"), "stackup-editor");
    pick({Picking::Above});
    choose("/background/above", "PTFE");
    EXPECT_EQ(document().project().environment().stackup->above.permittivity, 2.08);
    choose("/background/above", "–");
    EXPECT_TRUE(at("/background/above").is_null());
}

TEST_F(Layers, ClicksFollowTheLayersWhenTheyArePulledApart) {
    open(patchOn("{'type': 'stackup', 'layers': [{'material': 'RO4003C', 'thickness': 'h'}, "
                 "{'material': 'vacuum', 'thickness': 2}, {'material': 'RO4003C', 'thickness': 1}]}"));
    trigger("apart");
    settle();
    const Vec3 onPatch{4e-3, -5e-3, 1.524e-3};
    const Vec3 shown = view().scene().spread.shown(onPatch);
    EXPECT_GT(shown.z, 0.01);
    clickAt(1e3 * shown);
    EXPECT_EQ(selection(), Item("parts", 0));
    const Picked picked = pickAt(
        view().camera().pixelOf(shown, view().size()), view().size(), view().camera(), *document().preview().mesh,
        [](const Face&) { return true; }, view().scene());
    EXPECT_NEAR(picked.point.value().z, onPatch.z, 1e-12);
    EXPECT_LT(length(picked.point.value() - onPatch), 1e-3);
    clickAt(1e3 * view().scene().spread.shown({0, 0.015, 4.524e-3}));
    EXPECT_EQ(selection(), Item("background"));
}

TEST(LayerSpread, HasAnExactInverse) {
    const LayerSpread spread({0, 1e-5, 2e-3}, 0.01);
    for (const double z : {-1e-3, 0.0, 4e-6, 1e-5, 1e-3, 2e-3, 5e-3})
        EXPECT_NEAR(spread.real(spread.shown(Vec3{1, 2, z})).z, z, 1e-15);
    EXPECT_EQ(spread.lift(-1), 0);
    EXPECT_EQ(spread.lift(1), 0.02);
}

TEST_F(SlowLayers, ASlabShowsItsFieldsAndIsCheckedOnAFiniteBoard) {
    open(patchOn(slab));
    run();
    trigger("showFields");
    settle();
    EXPECT_EQ(view().scene().scale.value().title, "|E|");
    const SliceGrid grid(*document().preview().mesh, 1, 0, 400);
    EXPECT_GE(std::ranges::count_if(grid.samples, [](const Vec3& point) { return point.z > 0 && point.z < 1.524e-3; }),
              3 * grid.columns());

    trigger("finiteBoard");
    settle();
    EXPECT_EQ(document().project().environment().kind(), Background::FreeSpace);
    ASSERT_EQ(document().store().overlays.size(), 1U);
    EXPECT_FALSE(document().isOutdated(*document().results("s")));
}

TEST_F(SlowLayers, TheWizardSuspendsAPatchAndChecksItOnAFiniteBoard) {
    whenAsked([&](QWidget& dialog) {
        auto& wizard = dynamic_cast<DesignWizard&>(dialog);
        const auto pickEntry = [&](const char* name, int index) {
            auto& menu = named<QComboBox>(name);
            menu.showPopup();
            menu.view()->setCurrentIndex(menu.model()->index(index, 0));
            QTest::keyClick(menu.view(), Qt::Key_Return);
        };
        pickEntry("material", named<QComboBox>("material").findText("RO4003C"));
        pickEntry("spacer", 1);
        EXPECT_EQ(named<QComboBox>("sheets").currentText(), "1.524 mm");
        pickEntry("sheets", named<QComboBox>("sheets").findText("0.813 mm"));
        click("checkFinite");
        EXPECT_TRUE(QTest::qWaitFor([&] { return !wizard.isBusy(); }, 200000));
        EXPECT_THAT(named<QLabel>("waves/3").text().toStdString(), HasSubstr("Surface waves take"));
        EXPECT_THAT(named<QLabel>("finiteVerdict").text().toStdString(), HasSubstr("VSWR"));
        EXPECT_EQ(named<Plot>("loop/3").chart().curves.size(), 2U);
        illustrateDialog(wizard, "u-slot-suspended");
        QTest::mouseClick(&named<QAbstractButton>("optimises"), Qt::LeftButton, {}, {8, 10});
        click("create");
    });
    trigger("uSlot");
    EXPECT_EQ(at("/variables/h"), 0.813);
    EXPECT_EQ(at("/background/layers/0/material"), "vacuum");
}

} // namespace
} // namespace fw::test
