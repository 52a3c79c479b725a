#include "base/containers.h"
#include "results/files/touchstone.h"
#include "support/cad_files.h"
#include "support/process.h"
#include "ui/plots/curves.h"
#include "ui/viewport/overlay.h"
#include "ui/viewport/view_pane.h"
#include "ui/viewport/vtk_widget.h"
#include "window_fixture.h"

#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QTest>
#include <QToolButton>
#include <nlohmann/json.hpp>

#include <QLabel>
#include <QTextEdit>

namespace fw::test {
namespace {

using testing::HasSubstr;

/// The steps of docs/tutorials/first-antenna.md.
TEST_F(Window, BuildsADraFromNothingAndAgreesWithTheCommandLine) {
    illustrate("start");
    trigger("new");
    selectRow({"background"});
    choose("/background/type", "ground_plane");

    isFilmed = true;
    takeUp("drawCylinder");
    clickAt({0, 0, 0});
    moveMouse(pixelOf({10, 0, 0}));
    enter("11");
    moveMouse(pixelOf({10, 0, 9}));
    enter("10");
    takeUp("placeCoax");
    clickAt({7.6, 0, 0});
    ASSERT_EQ(selection(), Item("ports", 0));
    selectRow({"parts", 1});
    const auto size = [&] { return handle(Handle::Kind::Size, 1); };
    drag(size(), size());
    enter("probe");
    saveFilm("tutorial");
    illustrate("tutorial-parts");
    EXPECT_EQ(document().json()["variables"]["probe"], 6.35);
    selectRow({"studies", 0});
    type("/studies/0/start", "2.8");
    type("/studies/0/stop", "4.4");
    run();
    trigger("arrows");
    illustrate("tutorial-results");

    press(Qt::CTRL | Qt::Key_K);
    trigger("tune");
    type("slider/probe/value", "7.2");
    settle();
    trigger("showFields");
    illustrate("tutorial-tuned");

    const auto project = folder.path() / "dra.fw.json";
    answerWithFile(folder.path() / "dra");
    trigger("save");
    ASSERT_EQ(runProgram("fieldwright-cli", {"run", project, "-o", folder.path()}).status, 0);
    const Network expected = readTouchstone(folder.path() / "sweep/sparams.s1p");
    const std::vector<Curve>& curves = chart("sweepPane").curves;
    ASSERT_EQ(countOf(curves), 2);
    ASSERT_EQ(curves[0].y.size(), 201);
    for (int point = 0; point < 201; ++point)
        EXPECT_NEAR(curves[0].y[point], decibels(std::norm(expected.s(point, 0, 0))), 1e-3);
    EXPECT_LT(std::ranges::min(curves[0].y), -15);
    EXPECT_TRUE(curves[1].dashed);
    EXPECT_EQ(curves[1].name, "probe = 6.35");
}

TEST_F(Window, ImportsCadAssignsMaterialsSolvesAndUndoesAll) {
    writeStep("{'type': 'union', 'of': [" + box({-25, -10, 0}, {-5, 10, 10}) + ", " + box({5, -10, 0}, {25, 10, 10}) +
                  "]}",
              folder.path() / "blocks.step");
    trigger("new");
    const Json before = document().json();
    answerWithFile(folder.path() / "blocks.step");
    trigger("import");
    settle();
    clickAt({15, 0, 10}, Qt::RightButton);
    trigger("solidMaterial/PTFE");
    settle();
    clickAt({15, 0, 10}, Qt::RightButton);
    trigger("coverFace");
    trigger("add/excitations/plane_wave");
    selectRow({"studies", 0});
    type("/studies/0/stop", "");
    run();

    ASSERT_NE(document().results("sweep"), nullptr) << summary();
    const SurfaceMesh& mesh = document().results("sweep")->mesh;
    EXPECT_NEAR(1e9 * enclosedVolume(mesh, insideConductor), 4000, 1e-6);
    EXPECT_NEAR(1e9 * enclosedVolume(mesh, 1), 4000, 1e-6);
    EXPECT_EQ(std::ranges::count(mesh.faces, FaceType::SheetOnInterface, &Face::type), 1);
    EXPECT_EQ(view().scene().scale.value_or(ColourScale()).unit, "dBA/m");

    const Json after = document().json();
    const int steps = document().undoStack().count();
    EXPECT_EQ(steps, 5);
    for (int step = 0; step < steps; ++step)
        trigger("undo");
    settle();
    EXPECT_EQ(document().json(), before);
    EXPECT_EQ(document().preview().mesh, nullptr);
    EXPECT_THAT(summary(), HasSubstr("has changed"));
    for (int step = 0; step < steps; ++step)
        press(Qt::CTRL | Qt::Key_Y);
    EXPECT_EQ(document().json(), after);
    EXPECT_FALSE(document().isOutdated(*document().results("sweep")));

    createFolder(folder.path() / "work");
    answerWithFile(folder.path() / "work/blocks");
    trigger("save");
    EXPECT_THAT(readFile(folder.path() / "work/blocks.fw.json"), HasSubstr("\"../blocks.step\""));
}

TEST_F(Window, ALargeMeshIsRoughOnlyWhileItIsTurned) {
    window.workspace().document.start(
        projectText(parts({part("ball", "pec", sphere(500))}) + wave() + "'mesh': {'size': 17}, " + study(1)));
    window.viewPane().setMode(ViewMode::Mesh);
    settle();
    VtkWidget& view = window.viewPane().view();
    const GeometryBuffer& lines = view.scene().buffers[0];
    EXPECT_LT(lines.thinned(0.05).lines.size(), lines.lines.size() / 4);
    QTest::mousePress(&view, Qt::LeftButton, {}, {100, 100});
    QTest::mouseMove(&view, {130, 110});
    QTest::qWait(300);
    EXPECT_FALSE(view.isAtRest());
    QTest::mouseRelease(&view, Qt::LeftButton);
    settle();
    EXPECT_TRUE(view.isAtRest());
}

TEST_F(Window, MarkupInNamesStaysText) {
    const std::string markup = "<h1>a</h1>";
    window.workspace().document.start(projectText(
        "'title': '" + markup + "', " + parts({part(markup, "pec", sphere(20))}) + "'excitations': [{'name': '" +
        markup + "', 'type': 'plane_wave', 'theta': 0, 'phi': 0, 'polarization': 'theta'}], " + study(1)));
    window.run();
    settle();
    ASSERT_TRUE(window.workspace().focus.results());
    QString shown;
    for (const QTextEdit* pane : window.findChildren<QTextEdit*>())
        shown += pane->toPlainText();
    EXPECT_THAT(shown.toStdString(), testing::HasSubstr(markup));
    for (const QLabel* label : window.findChildren<QLabel*>())
        EXPECT_TRUE(label->textFormat() == Qt::PlainText || !label->text().contains(markup.c_str()))
            << label->text().toStdString();
}

TEST_F(Window, AsksForTheUnitOfADroppedMesh) {
    writeFile(folder.path() / "ball.msh", facetedSphere(1, 4));
    whenAsked([](QWidget& dialog) {
        dialog.findChild<QComboBox*>()->setCurrentText("cm");
        QTest::keyClick(&dialog, Qt::Key_Return);
    });
    drop(folder.path() / "ball.msh");
    ASSERT_NE(document().preview().mesh, nullptr);
    EXPECT_NEAR(document().preview().mesh->bounds().high.z, 0.01, 1e-12);
}

TEST_F(Window, FieldsShowValuesAndExplainErrorsInPlace) {
    open("'variables': {'r': 2}, " + parts({part("ball", "pec", "{'type': 'sphere', 'radius': 'r'}")}) + study(1));
    selectRow({"parts", 0});
    const auto hint = [&] { return named<QLabel>("/parts/0/shape/radius/hint").text().toStdString(); };
    EXPECT_EQ(hint(), "= 2 mm");
    type("/parts/0/shape/radius", "r + 1 in");
    EXPECT_EQ(hint(), "= 27.4 mm");
    type("/parts/0/shape/radius", "2 * rr");
    EXPECT_THAT(hint(), HasSubstr("did you mean \"r\""));
    EXPECT_FALSE(named<QAction>("run").isEnabled());
    press(Qt::CTRL | Qt::Key_Z);
    type("/parts/0/shape/radius", "3 * r");
    choose("/parts/0/shape/type", "difference");
    EXPECT_EQ(document().json()["parts"][0]["shape"]["of"][0]["radius"], "3 * r");
}

TEST_F(Window, EveryEntryOfTheAddMenusGivesAValidProjectAndAForm) {
    // A waveguide needs this band, a mix a port, and a line two ends.
    open(study(3));
    trigger("add/ports/lumped");
    trigger("add/loads/lumped");
    int entries = 0;
    for (const QAction* action : window.findChildren<QAction*>(QRegularExpression("^add/.*/"))) {
        const bool needsWire = action->objectName() == "add/ports/wire" || action->objectName() == "add/loads/wire";
        const bool needsGround = action->objectName() == "add/ports/microstrip";
        if (needsWire)
            trigger("add/parts/wire");
        if (needsGround) {
            selectRow({"background"});
            choose("/background/type", "ground_plane");
        }
        trigger(action->objectName());
        EXPECT_TRUE(document().isValid()) << action->objectName().toStdString();
        EXPECT_FALSE(named<QWidget>("properties").findChildren<QLineEdit*>().isEmpty())
            << action->objectName().toStdString();
        trigger("undo");
        if (needsWire || needsGround)
            trigger("undo");
        ++entries;
    }
    EXPECT_GT(entries, 30);
}

TEST_F(Window, TheTreeRenamesDuplicatesReordersHidesAndDeletes) {
    open("'variables': {'r': 2, 'rr': 'r * 2'}, 'materials': {'m': {'eps_r': 'rr'}}, " +
         parts({part("ball", "m", "{'type': 'sphere', 'radius': 'r + rr'}")}) + study(1));
    selectRow({"variables", "r"});
    renameTo("size");
    selectRow({"materials", "m"});
    renameTo("glass");
    EXPECT_EQ(document().json()["parts"][0]["shape"]["radius"], "size + rr");
    EXPECT_EQ(document().project().parts[0].material.name, "glass");
    renameTo("pec");
    EXPECT_THAT(summary(), HasSubstr("is taken"));

    selectRow({"parts", 0});
    press(Qt::CTRL | Qt::Key_D);
    press(Qt::ALT | Qt::Key_Up);
    press(Qt::CTRL | Qt::Key_H);
    ASSERT_EQ(countOf(document().project().parts), 2);
    EXPECT_EQ(document().project().parts[0].name, "ball2");
    EXPECT_TRUE(document().project().parts[0].hidden);
    press(Qt::Key_Delete);
    ASSERT_EQ(countOf(document().project().parts), 1);
    EXPECT_EQ(document().project().parts[0].name, "ball");
}

TEST_F(Window, ClicksSelectThroughDielectricsAndMeasure) {
    open("'materials': {'m': {'eps_r': 2}}, " +
         parts({part("block", "m", box({0, 0, 0}, {30, 40, 20})), part("core", "pec", sphere(4, {15, 20, 10}))}) +
         study(1));
    clickAt({15, 20, 10});
    EXPECT_EQ(selection(), Item("parts", 0));
    clickAt({15, 20, 10});
    EXPECT_EQ(selection(), Item("parts", 1));
    trigger("measure");
    clickAt({0.3, 0, 20});
    clickAt({30, 39.7, 20});
    EXPECT_EQ(rulerText(view().ruler(), view().scene().lengthUnit), "50 mm   Δ (30, 40, 0)");
}

TEST_F(Window, PlacesPortsOnAFaceAtAnEdgeAndBetweenPoints) {
    open("'background': {'type': 'ground_plane'}, " +
         parts({part("plate", "pec", rectangle({0, 0, 4}, {40, 10, 4})),
                part("tab", "pec", rectangle({44, 0, 4}, {60, 10, 4}))}) +
         study(1));
    const auto place = [&](const QString& tool, const std::vector<Vec3>& points) {
        trigger(tool);
        settle();
        for (const Vec3& point : points)
            clickAt(point);
        EXPECT_FALSE(document().problem()) << summary();
        return document().project().terminals.back().place;
    };
    const Gap across = std::get<Gap>(place("placeGapAcross", {{12, 4, 4}}));
    EXPECT_NEAR(across.width, 0.01, 1e-12);
    EXPECT_NEAR(across.from.y, 0.005, 1e-12);
    const Gap down = std::get<Gap>(place("placeGapFromEdge", {{30, 0, 4}}));
    EXPECT_EQ(down.from.z, 0);
    EXPECT_NEAR(down.to.z, 0.004, 1e-12);
    const Gap between = std::get<Gap>(place("placeGapBetween", {{40, 5, 4}, {44, 5, 4}}));
    EXPECT_LT(length(between.to - between.from - Vec3{0.004, 0, 0}), 1e-12);
    EXPECT_LT(length(std::get<CoaxAperture>(place("placeCoax", {{30, -12, 0}})).centre - Vec3{0.03, -0.012, 0}), 1e-3);
    EXPECT_EQ(document().project().parts.back().name, "pin");
}

TEST_F(Window, AContactBecomesAPortOrIsInsulated) {
    open(parts({part("left", "pec", rectangle({-70, -2, 0}, {0, 2, 0})),
                part("right", "pec", rectangle({0, -2, 0}, {70, 2, 0}))}) +
         study(1));
    selectRow({"junctions", 0});
    EXPECT_EQ(std::ranges::count(view().scene().buffers, window.palette().highlight().color(), &GeometryBuffer::colour),
              1);
    choose("contactUse", "Insulated");
    EXPECT_EQ(countOf(document().project().insulations), 1);
    choose("contactUse", "A port");
    EXPECT_TRUE(document().project().insulations.empty());
    run();
    ASSERT_NE(document().results("s"), nullptr) << summary();
    EXPECT_NEAR(document().results("s")->network.inputImpedance(0, 0).real(), 75, 8);
}

} // namespace
} // namespace fw::test
