#include "model/stackup.h"
#include "ui/document/values.h"
#include "ui/style/language.h"
#include "ui/style/theme.h"
#include "ui/viewport/view_pane.h"
#include "ui/viewport/vtk_widget.h"
#include "window_fixture.h"

#include <QCheckBox>
#include <QDialog>
#include <QLineEdit>
#include <QMenu>
#include <QScopeGuard>
#include <QTest>
#include <QToolBar>
#include <QToolButton>
#include <QWheelEvent>
#include <nlohmann/json.hpp>

namespace fw::test {
namespace {

using testing::HasSubstr;

const std::string hollowBall =
    parts({part("ball", "pec", "{'type': 'difference', 'of': [" + sphere(9) + ", " + sphere(4, {8, 0, 0}) + "]}")}) +
    study(1);

TEST_F(Window, TheWheelOverADropDownListEditsNothing) {
    open(hollowBall);
    selectRow({"parts", 0});
    auto& menu = named<QComboBox>("/parts/0/shape/type");
    menu.setFocus();
    QWheelEvent wheel({5, 5}, menu.mapToGlobal(QPointF(5, 5)), {}, {0, -120}, {}, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(&menu, &wheel);
    EXPECT_EQ(document().undoStack().count(), 0);
    EXPECT_FALSE(wheel.isAccepted());
}

TEST_F(Window, AFieldLeavesTheWindowItsKeys) {
    open(hollowBall);
    selectRow({"parts", 0});
    const QString name = "/parts/0/shape/of/0/radius";
    const auto radius = [&] { return document().json()["parts"][0]["shape"]["of"][0]["radius"]; };
    type(name, "9,5");
    EXPECT_EQ(radius(), 9.5);
    QTest::keySequence(&named<QLineEdit>(name), QKeySequence::Undo);
    settle();
    EXPECT_EQ(radius(), 9);
    EXPECT_EQ(named<QLineEdit>(name).text(), "9");
    // What is still being typed is the field's own to undo.
    QTest::keyClicks(&named<QLineEdit>(name), "1");
    QTest::keySequence(&named<QLineEdit>(name), QKeySequence::Undo);
    EXPECT_EQ(named<QLineEdit>(name).text(), "9");
    whenAsked([](QWidget& wizard) { static_cast<QDialog&>(wizard).reject(); });
    QTest::keySequence(&named<QLineEdit>(name), Qt::CTRL | Qt::Key_U);
    settle();
    EXPECT_EQ(named<QLineEdit>(name).text(), "9");
    EXPECT_EQ(radius(), 9);
}

TEST(TypedNumbers, ACommaIsADecimalPointUnlessItPartsArguments) {
    EXPECT_EQ(typedNumber(" -2,50 "), -2.5);
    EXPECT_EQ(typedNumber("(1,5 + a) * 0,5 mm"), "(1.5 + a) * 0.5 mm");
    EXPECT_EQ(typedNumber("min(1,5) + 1,5"), "min(1,5) + 1.5");
}

TEST_F(Window, GoingHomeWhileTypingKeepsTheValueAndTheToolBar) {
    open(hollowBall);
    auto& title = named<QLineEdit>("/title");
    title.setFocus();
    QTest::keyClicks(&title, "Ball");
    trigger("home");
    EXPECT_EQ(document().project().title, "Ball");
    EXPECT_FALSE(view().isVisible());
    trigger("home");
    EXPECT_TRUE(view().isVisible());
    EXPECT_TRUE(named<QToolButton>("runButton").isVisible());
}

TEST_F(Window, AToolBarMenusButtonIsIdleOnceItHasClosed) {
    open(hollowBall);
    auto& action = named<QAction>("add/parts");
    QWidget* button = qobject_cast<QToolBar*>(named<QToolButton>("runButton").parentWidget())->widgetForAction(&action);
    button->setAttribute(Qt::WA_UnderMouse);
    QTimer::singleShot(50, action.menu(), &QMenu::close);
    QTest::mouseClick(button, Qt::LeftButton);
    settle();
    EXPECT_FALSE(button->underMouse());
    EXPECT_FALSE(static_cast<QToolButton*>(button)->isDown());
}

TEST(Presentation, EveryButtonFitsInGerman) {
    const auto restore = qScopeGuard([] {
        setPresenting(false);
        installLanguage("en");
    });
    installLanguage("de");
    MainWindow window(false);
    window.show();
    window.workspace().document.start(projectText(dipole));
    window.run();
    ASSERT_TRUE(QTest::qWaitFor([&] { return !window.isBusy(); }, 100000));
    window.findChild<QAction*>("presentation")->trigger();
    const auto hiddenButtons = [&] {
        std::vector<std::string> texts;
        for (const QToolBar* bar : window.findChildren<QToolBar*>())
            for (QAction* action :
                 bar->isVisible() && bar->orientation() == Qt::Horizontal ? bar->actions() : QList<QAction*>())
                if (action->isVisible() && !bar->widgetForAction(action)->isVisible())
                    texts.push_back(action->text().toStdString());
        return texts;
    };
    for (const ViewMode mode : {ViewMode::Geometry, ViewMode::Fields, ViewMode::Pattern}) {
        window.viewPane().setMode(mode);
        // The layout takes a few rounds of the event loop, and on a busy machine one frame outlasts any short wait.
        constexpr int rounds = 20;
        for (int round = 0; round < rounds; ++round)
            QTest::qWait(5);
        EXPECT_EQ(window.size(), QSize(1366, 768));
        EXPECT_THAT(hiddenButtons(), testing::IsEmpty());
    }
}

TEST_F(Window, AnUntickedBoxShowsInTheDarkTheme) {
    const auto restore = qScopeGuard([] { applyTheme(Theme::Light); });
    applyTheme(Theme::Dark);
    open(hollowBall);
    const QImage picture = named<QCheckBox>("/lesson").grab().toImage();
    int brightest = 0;
    for (int x = 0; x < 8; ++x)
        brightest = std::max(brightest, picture.pixelColor(x, picture.height() / 2).lightness());
    EXPECT_GT(brightest - window.palette().base().color().lightness(), 80);
}

TEST_F(Window, TheSummarySaysThatSymmetryHasHalvedTheUnknowns) {
    open(dipole + "'mesh': {'symmetry': 'always'}, ");
    const int unknowns = document().preview().statistics.unknowns;
    run();
    EXPECT_THAT(summary(), testing::ContainsRegex("Halved by symmetry from\\s+" + std::to_string(unknowns)));
}

TEST_F(Window, AFieldSliceThatFailsSaysWhy) {
    open(dipole);
    run();
    // Results such as a damaged file might hold: the model is far too large for the tables of its layers.
    const auto results = std::make_shared<Results>(*document().results("s"));
    results->mesh.setEnvironment(Environment::of({.layers = {{{.name = "m", .permittivity = 4}, 1e4}}, .below = {}}));
    for (Vec3& node : results->mesh.nodes)
        node = 1e4 * node + Vec3{0, 0, 5e3};
    document().setResults(results);
    trigger("showFields");
    settle();
    EXPECT_THAT(view().notice().toStdString(), HasSubstr("Out of memory"));
}

} // namespace
} // namespace fw::test
