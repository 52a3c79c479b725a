#include "base/containers.h"
#include "model/analysis/shape_extent.h"
#include "model/io/project_json.h"
#include "support/cad_files.h"
#include "support/process.h"
#include "ui/plots/curves.h"
#include "ui/tools/view_tools.h"
#include "ui/tree/project_tree.h"
#include "ui/viewport/view_pane.h"
#include "ui/viewport/vtk_widget.h"
#include "window_fixture.h"

#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QSlider>
#include <QTest>
#include <QToolButton>

#include <random>

namespace fw::test {
namespace {

using testing::HasSubstr;
using Kind = Handle::Kind;

class Modelling : public Window {
protected:
    /// In millimetres, of the triangles that a part has been given.
    Bounds meshedBox(int part) {
        const SurfaceMesh& mesh = *document().preview().mesh;
        EXPECT_FALSE(document().problem()) << summary();
        Bounds box;
        for (const MeshTriangle& triangle : mesh.triangles)
            for (int corner = 0; corner < 3 && mesh.faces[triangle.face].part == part; ++corner)
                box.add(1e3 * mesh.nodes[triangle.nodes[corner]]);
        return box;
    }
    void expectBox(int part, const Vec3& low, const Vec3& high, double tolerance = 1e-6) {
        const Bounds box = meshedBox(part);
        EXPECT_LT(length(box.low - low) + length(box.high - high), tolerance)
            << fill("%1, %2, %3 to %4, %5, %6 in ",
                    {box.low.x, box.low.y, box.low.z, box.high.x, box.high.y, box.high.z})
            << document().json()["parts"][part];
    }
    const Json& shape(int part) { return document().json()["parts"][part]["shape"]; }
    void dragBy(Kind kind, int index, const Vec3& millimetres) {
        drag(handle(kind, index), handle(kind, index) + pixelOf(millimetres) - pixelOf({}));
    }
    void typeSize(int index, const QString& text) {
        drag(handle(Kind::Size, index), handle(Kind::Size, index));
        enter(text);
    }
    void addToSelection(const Vec3& point) {
        QTest::mouseClick(&view(), Qt::LeftButton, Qt::ControlModifier, pixelOf(point).toPoint());
        settle();
    }
    void endPathAt(const Vec3& point) {
        ++gestures;
        moveMouse(pixelOf(point));
        QTest::mouseDClick(&view(), Qt::LeftButton, {}, pixelOf(point).toPoint());
        settle();
    }
    void expectUndoAndRedo(const Json& first) {
        const Json last = document().json();
        const int steps = document().undoStack().index();
        for (int step = 0; step < steps; ++step)
            trigger("undo");
        EXPECT_EQ(document().json(), first);
        for (int step = 0; step < steps; ++step)
            trigger("redo");
        EXPECT_EQ(document().json(), last);
    }

    const std::string glass = "'materials': {'m': {'eps_r': 2}}, ";
};

using SlowModelling = Modelling;

TEST_F(SlowModelling, DrawsAUSlotPatchOnABoardWhoseGroundAndPortThenFollow) {
    trigger("new");
    settle();
    const Json first = document().json();
    gestures = 0;
    takeUp("drawBox");
    dragAt({-22, -22, 0}, {22, 22, 0});
    enter("6");
    clickAt({-12, 12, 6}, Qt::RightButton);
    trigger("coverFarFace");
    settle();
    ASSERT_EQ(countOf(document().project().parts), 2);
    takeUp("drawRectangle");
    dragAt({-16, -11, 6}, {16, 11, 6});
    takeUp("drawSlot");
    clickAt({-6, 7, 6});
    clickAt({-6, -6, 6});
    clickAt({6, -6, 6});
    endPathAt({6, 7, 6});
    illustrate("modelling-slot");
    takeUp("placeCoax");
    clickAt({0, -2, 6});
    run();
    ASSERT_NE(document().results("sweep"), nullptr) << summary();
    EXPECT_LE(gestures, 20);
    EXPECT_LE(typedValues, 10);
    expectBox(1, {-22, -22, 0}, {22, 22, 0});
    expectBox(2, {-16, -11, 6}, {16, 11, 6});
    EXPECT_LT(std::ranges::min(chart("sweepPane").curves.at(0).y), -6);
    EXPECT_LT(document().results("sweep")->report.powerBalanceError, 0.02);

    trigger("showGeometry");
    selectRow({"parts", 0});
    illustrate("modelling-handles");
    dragBy(Kind::Grip, 1, {6, 0, 0});
    typeSize(2, "8");
    expectBox(1, {-22, -22, 0}, {28, 22, 0}, 0.6);
    expectBox(2, {-16, -11, 8}, {16, 11, 8});
    const Vec3 port = std::get<CoaxAperture>(document().project().terminals.at(0).place).centre;
    selectRow({"parts", 3});
    dragBy(Kind::Move, 1, {0, 4, 0});
    const Bounds pin = meshedBox(3);
    EXPECT_NEAR(pin.centre().y, 1e3 * port.y + 4, 0.6);
    EXPECT_NEAR(pin.high.z, 8, 1e-9);
    EXPECT_NEAR(1e3 * std::get<CoaxAperture>(document().project().terminals[0].place).centre.y, pin.centre().y, 0.05);
    EXPECT_EQ(document().undoStack().count(), 8);
    expectUndoAndRedo(first);
}

TEST_F(SlowModelling, SetsAStepCoverOverTheExampleDra) {
    writeStep("{'type': 'difference', 'of': [" + box({100, 50, -40}, {140, 90, -20}) + ", " +
                  box({102, 52, -41}, {138, 88, -22}) + "]}",
              folder.path() / "cover.step");
    document().start(readFile(examplePath("dra_cylinder")));
    settle();
    const Json first = document().json();
    const int cover = countOf(document().project().parts);
    gestures = 0;
    drop(folder.path() / "cover.step");
    EXPECT_THAT(summary(), HasSubstr("cover: The part \"cover\" lies below the ground"));
    EXPECT_THAT(named<QLabel>("importPlace").text().toStdString(),
                testing::AllOf(HasSubstr("40 × 40 × 20 mm"), HasSubstr("100, 50, −40 mm")));
    EXPECT_NEAR(view().scene().framedBounds().low.z, -0.04, 1e-4);
    illustrate("modelling-import");
    trigger("setOnGround");
    choose(QString("/parts/%1/material").arg(cover), "ABS");
    EXPECT_LE(gestures, 5);
    expectBox(cover, {-20, -20, 0}, {20, 20, 20}, 0.1);
    expectUndoAndRedo(first);
}

TEST_F(Modelling, TheBodiesOfAnAssemblyTakeAMaterialTogetherAndFollowIt) {
    const auto source =
        open(parts({part("lid", "pec", box({0, 0, 12}, {10, 10, 14})), part("foot", "pec", box({0, 0, 0}, {10, 10, 2})),
                    part("post", "pec", box({14, 0, 0}, {16, 2, 14}))}));
    ASSERT_EQ(runProgram("fieldwright-cli", {"export", source, "-o", folder.path() / "set.step"}).status, 0);
    open(parts({part("table", "pec", rectangle({30, 30, 5}, {60, 50, 5}))}) + study(1));
    drop(folder.path() / "set.step");
    auto& bodies = named<QListWidget>("bodies");
    ASSERT_EQ(bodies.count(), 3);
    for (const int row : {0, 1})
        QTest::mouseClick(bodies.viewport(), Qt::LeftButton, Qt::ControlModifier,
                          bodies.visualItemRect(bodies.item(row)).center());
    choose("bodyMaterial", "PTFE");
    EXPECT_EQ(named<QListWidget>("bodies").item(1)->text(), "lid – PTFE");
    takeUp("setOnFace");
    clickAt({55, 35, 5});
    expectBox(1, {51, 35, 5}, {53, 37, 19});
    expectBox(3, {37, 35, 17}, {47, 45, 19});
}

TEST_F(Modelling, DrawsEachShapeWithTypedNumbersAndNewNames) {
    open("'background': {'type': 'ground_plane'}, " + study(3));
    takeUp("drawBox");
    enter("-10\t-5");
    moveMouse(pixelOf({10, 10, 0}));
    enter("W\t12,5");
    enter("4");
    ASSERT_TRUE(document().project().variables.contains("W")) << document().json() << view().notice().toStdString();
    const double width = document().project().variables.at("W");
    expectBox(0, {-10, -5, 0}, {width - 10, 7.5, 4});
    EXPECT_EQ(shape(0)["max"][0], "W - 10");

    takeUp("drawCircle");
    clickAt({width / 2 - 10.2, 1.4, 4});
    enter("3");
    EXPECT_EQ(shape(1)["center"], Json({"box.x", "box.y", "box.zmax"}));
    takeUp("drawCylinder");
    clickAt({width - 10, 1.25, 2});
    enter("1");
    enter("5");
    expectBox(2, {width - 10, 0.25, 1}, {width - 5, 2.25, 3}, 0.2);

    takeUp("drawPolygon");
    type("workLevel", "9");
    view().setFocus();
    for (const char* step : {"-30\t0", "8", "\t6"})
        enter(QString(step).startsWith('\t') ? "0" + QString(step) : step);
    enter("");
    expectBox(3, {-30, 0, 9}, {-22, 6, 9});
    takeUp("drawWire");
    for (const char* step : {"20\t20\t0", "0\t0\t15", "7", ""})
        enter(step);
    EXPECT_EQ(shape(4)["points"], Json::parse("[[20, 20, 0], [20, 20, 15], [27, 20, 15]]"));
    takeUp("drawSlot");
    for (const char* step : {"-30\t-30", "20", ""})
        enter(step);
    EXPECT_EQ(document().json()["background"]["slots"][0]["shape"]["points"][1], Json({-10, -30, 0}));
    EXPECT_FALSE(document().problem()) << summary();
    EXPECT_EQ(document().undoStack().count(), 6);
}

TEST_F(Modelling, DrawsOnATiltedFacePullsFacesAndWrapsAStrip) {
    open(glass + "'variables': {'a': 10}, " +
         parts({part("puck", "m", "{'type': 'cylinder', 'from': [0, 0, 0], 'to': [0, 0, 12], 'radius': 'a'}"),
                part("ramp", "pec",
                     "{'type': 'facet', 'points': [[20, 0, 0], [40, 0, 0], [40, 20, 15], [20, 20, 15]]}")}) +
         study(1));
    takeUp("wrap");
    clickAt({0, -10, 2});
    moveMouse(pixelOf({7.07, -7.07, 9}));
    enter("3\t7");
    const Bounds strip = meshedBox(2);
    EXPECT_NEAR(strip.extent().z, 7, 1e-9);
    EXPECT_NEAR(std::hypot(strip.extent().x, strip.extent().y), 3, 0.03);
    EXPECT_EQ(std::ranges::count(document().preview().mesh->faces, FaceType::SheetOnInterface, &Face::type), 1);
    takeUp("pull");
    clickAt({2, 3, 12});
    enter("5");
    trigger("tune");
    type("slider/a/value", "8");
    trigger("cancel");
    settle();
    EXPECT_NEAR(meshedBox(2).low.y, -8, 0.05);
    EXPECT_NEAR(1e9 * enclosedVolume(*document().preview().mesh, 1) / (pi * 64 * 17), 1, 0.01);

    takeUp("drawBox");
    clickAt({25, 4, 3});
    moveMouse(pixelOf({35, 12, 9}));
    enter("6\t5");
    enter("2");
    const SurfaceMesh& mesh = *document().preview().mesh;
    EXPECT_NEAR(1e9 * std::min(enclosedVolume(mesh, 1), enclosedVolume(mesh, 2)), 60, 1e-6) << document().json();
}

TEST_F(Modelling, HandlesChangeVariablesKeepExpressionsAndMeshOnlyAtTheEnd) {
    open("'variables': {'L': 20, 'x0': 5, 'half': 'L / 2'}, " +
         parts(
             {part("plate", "pec", "{'type': 'rectangle', 'min': ['x0', '-half', 0], 'max': ['x0 + L', 'half', 0]}")}) +
         study(1));
    selectRow({"parts", 0});
    EXPECT_EQ(window.tools().handleTool().shape().sizeTexts.at(0), "L = 20");
    const QPointF grip = handle(Kind::Grip, 1);
    const QPointF target = grip + pixelOf({4, 0, 0}) - pixelOf({});
    QTest::mousePress(&view(), Qt::LeftButton, {}, grip.toPoint());
    QTest::mouseMove(&view(), target.toPoint());
    QTest::qWait(100);
    EXPECT_FALSE(window.workspace().isBusy());
    EXPECT_NEAR(view().scene().framedBounds().high.x, 0.029, 3e-4);
    EXPECT_THAT(view().notice().toStdString(), HasSubstr("L = 2"));
    press(Qt::Key_Escape);
    QTest::mouseRelease(&view(), Qt::LeftButton, {}, target.toPoint());
    EXPECT_EQ(document().undoStack().count(), 0);

    typeSize(0, "24");
    EXPECT_EQ(document().json()["variables"]["L"], 24);
    dragBy(Kind::Move, 0, {3, 0, 0});
    EXPECT_NEAR(document().project().variables.at("x0"), 8, 0.3);
    EXPECT_EQ(shape(0)["max"][0], "x0 + L");
    dragBy(Kind::Grip, 3, {0, 2, 0});
    EXPECT_THAT(shape(0)["max"][1].get<std::string>(), testing::StartsWith("half + "));
    EXPECT_THAT(view().notice().toStdString(), HasSubstr("has become half + "));
    press(QKeySequence::Undo);

    const Vec3 centre = meshedBox(0).centre();
    const QPointF ring = handle(Kind::Turn, 2);
    const double radius = 50e3 * view().metresPerPixel() / std::sqrt(2.0);
    drag(ring, pixelOf(centre + 2 * radius * Vec3{1, -1, 0}));
    EXPECT_EQ(shape(0)["angle"], 90);
    drag(handle(Kind::Turn, 2), pixelOf(centre + 3 * radius * Vec3{0, -1, 0}));
    EXPECT_EQ(shape(0)["angle"], 135);
    EXPECT_EQ(shape(0)["shape"]["type"], "rectangle");
    EXPECT_EQ(document().undoStack().index(), 4);
}

TEST_F(Modelling, CombinesAlignsMirrorsAndRepeatsSeveralParts) {
    open(parts({part("plate", "pec", rectangle({10, 0, 0}, {40, 20, 0})),
                part("notch", "pec", rectangle({35, 25, 0}, {45, 29, 0})),
                part("tab", "pec", rectangle({5, 8, 0}, {10, 12, 0}))}) +
         study(1));
    clickAt({15, 4, 0});
    addToSelection({43, 27, 0});
    trigger("align/1/1");
    settle();
    EXPECT_EQ(shape(1)["min"], Json({35, 8, 0}));
    trigger("subtract");
    settle();
    addToSelection({7, 10, 0});
    trigger("unite");
    settle();
    ASSERT_EQ(countOf(document().project().parts), 1);
    const QTreeWidgetItem* row = named<ProjectTree>("projectTree").rowOf({"parts", 0});
    EXPECT_EQ(row->child(1)->text(0), "tab");
    EXPECT_EQ(row->child(0)->child(1)->text(0), "notch");

    selectRow(operandsOf(document().json(), operandsOf(document().json(), {"parts", 0})[0])[1]);
    renameTo("inlet");
    typeSize(1, "6");
    type("/parts/0/shape/of/0/of/1/min/0", "35 +");
    EXPECT_THAT(summary(), HasSubstr("plate › plate › inlet › First corner › x: "));
    press(QKeySequence::Undo);

    selectRow({"parts", 0});
    trigger("mirror/0");
    settle();
    expectBox(1, {-40, 0, 0}, {-5, 20, 0});
    whenAsked([&](QWidget& dialog) {
        named<QComboBox>("repeatKind").setCurrentIndex(1);
        QTest::keyClick(&dialog, Qt::Key_Return);
    });
    trigger("repeat");
    settle();
    expectBox(2, {-40, 0, 0}, {-5, 0, 20});
    press(QKeySequence::Undo);
    whenAsked([&](QWidget&) { type("repeat/2", "7"); });
    trigger("repeat");
    settle();
    selectRow({"parts", 0});
    press(Qt::Key_Delete);
    expectBox(3, {-40 + 3 * 53, 0, 21}, {-5 + 3 * 53, 20, 21});
}

TEST_F(Modelling, PastesPartsWithTheirVariablesMaterialsAndPortsIntoAnotherProject) {
    const std::string model =
        "'variables': {'r': 1, 'h': '8 * r'}, 'materials': {'m': {'conductivity': 1e7}}, 'background': {'type': "
        "'ground_plane'}, " +
        parts({part("base", "pec", box({10, 0, 0}, {14, 4, 2})),
               part("pin", "m",
                    "{'type': 'cylinder', 'from': ['base.xmin - 9', 0, 0], 'to': [1, 0, 'h'], 'radius': 'r'}")}) +
        "'ports': [{'name': 'p', 'type': 'coax', 'position': ['pin.x', 0], 'inner_radius': 'pin.radius', "
        "'outer_radius': 3}], ";
    open(model + study(1));
    selectRow({"parts", 1});
    press(QKeySequence::Copy);
    open("'variables': {'r': 5}, 'background': {'type': 'ground_plane'}, " +
         parts({part("pin", "pec", sphere(3, {20, 0, 9}))}) + study(1));
    press(QKeySequence::Paste);
    EXPECT_EQ(document().json()["variables"], Json::parse(R"({"r": 5, "r2": 1, "h": "8 * r2"})"));
    EXPECT_EQ(document().json()["ports"][0]["inner_radius"], "pin2.radius");
    EXPECT_NEAR(meshedBox(1).high.z, 8, 1e-9);

    document().start(R"({"format": "fieldwright/1", "units": {"length": "in"}})");
    press(QKeySequence::Paste);
    EXPECT_NEAR(extentOf(document().project().parts.at(0).shape).value().high.z, 0.008, 1e-12);
    EXPECT_EQ(document().project().parts[0].material.conductivity, 1e7);
}

TEST_F(Modelling, AnOlderProjectsCoverAndPortFollowTheirPartsToo) {
    const std::string board = "{'type': 'box', 'min': [-10, -10, 0], 'max': [10, 10, 3]}";
    open(glass + "'variables': {'x': 2}, " +
         parts({part("board", "m", board),
                part("ground", "pec", "{'type': 'pick', 'what': 'face', 'at': [5, 5, 0], 'shape': " + board + "}"),
                part("pin", "pec", "{'type': 'cylinder', 'from': ['x', 0, 0], 'to': ['x', 0, 9], 'radius': 0.5}")}) +
         "'ports': [{'name': 'p', 'type': 'coax', 'position': [2, 0], 'inner_radius': 0.5, 'outer_radius': 1.5}], " +
         study(1));
    selectRow({"parts", 0});
    type("/parts/0/shape/max/0", "16");
    settle();
    expectBox(1, {-10, -10, 0}, {16, 10, 0});
    trigger("tune");
    QTest::keyClick(&named<QSlider>("slider/x"), Qt::Key_End);
    trigger("cancel");
    EXPECT_NEAR(std::get<CoaxAperture>(document().project().terminals[0].place).centre.x, 2.6e-3, 1e-12);
}

TEST_F(Modelling, AnUnknownNameOffersToBecomeAVariable) {
    open(parts({part("ball", "pec", sphere(7))}) + study(1));
    selectRow({"parts", 0});
    type("/parts/0/shape/radius", "size");
    settle();
    EXPECT_THAT(summary(), HasSubstr("ball › Radius: There is no variable"));
    auto& offer = named<QToolButton>("/parts/0/shape/radius/create");
    EXPECT_EQ(offer.text(), "Create size = 7");
    QTest::mouseClick(&offer, Qt::LeftButton);
    EXPECT_EQ(document().project().variables.at("size"), 7);
}

TEST_F(SlowModelling, ThousandsOfRandomGesturesAllUndo) {
    const auto file =
        open(glass + "'variables': {'w': 20}, 'background': {'type': 'ground_plane'}, " +
             parts({part("puck", "m", cylinder({0, 0, 0}, {0, 0, 10}, 9)),
                    part("plate", "pec", "{'type': 'rectangle', 'min': [12, '-w', 4], 'max': [30, 'w', 4]}")}) +
             study(3));
    const std::string first = formatProjectJson(document().json());
    std::mt19937 random(2026);
    const auto below = [&](qsizetype count) { return static_cast<int>(random() % count); };
    const auto somewhere = [&] {
        const std::vector<Handle> handles = window.tools().handleTool().handles();
        return !handles.empty() && below(2) == 0 ? handles[below(countOf(handles))].pixel.toPoint()
                                                 : QPoint(view().width() / 4 + below(view().width() / 2),
                                                          view().height() / 4 + below(view().height() / 2));
    };
    QList<QAction*> actions =
        window.tools().drawActions() + window.tools().portActions() + window.tools().settingActions();
    for (const char* name :
         {"unite", "subtract", "intersect", "align/0/0", "align/2/2", "mirror/1", "copy", "paste", "duplicate",
          "delete", "delete", "hide", "moveUp", "undo", "undo", "redo", "measure", "showMesh"})
        actions << &named<QAction>(name);
    const QStringList texts{"5", "0", "-3", "w", "w / 2", "k", "1,5", "1e9", "(", "puck.zmax", "plate.x", ""};
    int edits = 0;
    const QObject scope;
    QObject::connect(&document(), &Document::changed, &scope, [&] { ++edits; });
    for (int gesture = 0; gesture < 3000; ++gesture) {
        const Qt::KeyboardModifiers keys =
            std::array<Qt::KeyboardModifiers, 6>{Qt::ControlModifier, Qt::AltModifier}[below(6)];
        if (const int kind = below(12); kind < 2) {
            actions[below(actions.size())]->trigger();
        } else if (kind < 6) {
            QTest::mouseClick(&view(), Qt::LeftButton, keys, somewhere());
        } else if (kind < 9) {
            QTest::mousePress(&view(), Qt::LeftButton, keys, somewhere());
            QTest::mouseMove(&view(), somewhere());
            QTest::mouseRelease(&view(), Qt::LeftButton, keys, somewhere());
        } else if (kind == 9) {
            below(2) == 0 ? QTest::mouseDClick(&view(), Qt::LeftButton, {}, somewhere())
                          : QTest::keySequence(&window, Qt::Key_Escape);
        } else if (kind == 10 && QApplication::focusWidget() != nullptr) {
            QTest::keyClicks(QApplication::focusWidget(), texts[below(texts.size())]);
            QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        } else if (const int count = countOf(document().json()["parts"]); count > 0) {
            const Item part("parts", below(count));
            const std::vector<Item> operands = operandsOf(document().json(), part);
            window.workspace().focus.select(operands.empty() || below(2) == 0 ? part
                                                                              : operands[below(countOf(operands))]);
        }
        QApplication::processEvents();
        // A small model that makes sense keeps the gestures meaningful.
        while (!document().isValid() || countOf(document().json()["parts"]) > 8)
            document().undoStack().undo();
    }
    EXPECT_GT(edits, 200) << "Hardly any gesture changed the model.";
    document().undoStack().setIndex(0);
    EXPECT_EQ(formatProjectJson(document().json()), first);
    EXPECT_FALSE(document().isModified());
}

} // namespace
} // namespace fw::test
