#include "networks/matching.h"
#include "ui/matching/ladder_drawing.h"
#include "ui/matching/matching_pane.h"
#include "ui/plots/curves.h"
#include "window_fixture.h"

#include <QLabel>
#include <QTest>
#include <QToolButton>
#include <nlohmann/json.hpp>

namespace fw::test {
namespace {

using testing::HasSubstr;

class Ladders : public Window {
protected:
    void click(const QString& button) {
        QTest::mouseClick(&named<QToolButton>(button), Qt::LeftButton);
        ASSERT_TRUE(QTest::qWaitFor([&] { return !window.findChild<MatchingPane*>()->isSearching(); }, 60000));
        settle();
    }
    std::string figures() { return named<QLabel>("matchFigures").text().toStdString(); }
    double levelAt(const QString& name, double gigahertz) {
        const std::vector<Curve>& curves = chart("sweepPane").curves;
        const auto found = std::ranges::find(curves, name, &Curve::name);
        return found != curves.end() ? found->at(gigahertz).value().real() : std::nan("");
    }
};

TEST_F(Ladders, AreFoundDrawnAndAppliedWithoutASolve) {
    open(parts({part("whip", "pec", wire({{0, 0, -55}, {0, 0, 55}}, 1))}) + wirePort("whip") +
         study(0.8, "'stop': 1.2, 'points': 201"));
    trigger("match");
    EXPECT_THAT(figures(), HasSubstr("Solve a study with a port first"));
    run();
    const auto results = document().results(document().project().studies.at(0).name);
    for (const double frequency : {0.96e9, 1.04e9})
        window.workspace().focus.markers().add(frequency);
    choose("/matching/values", "E24");
    type("/matching/inductor_q", "60");
    click("findLadder");
    EXPECT_EQ(document().json()["matching"]["start"], 0.96);
    EXPECT_FALSE(document().isOutdated(*results));
    EXPECT_EQ(named<LadderDrawing>("ladder").ladder().size(), document().json()["matching"]["elements"].size());
    EXPECT_THAT(figures(), testing::AllOf(HasSubstr("With the ladder"), HasSubstr("Bode–Fano")));
    EXPECT_GT(levelAt("S11", 1), -3);
    EXPECT_LT(levelAt("Matched", 1), -10);
    const Chart& smith = chart("smithPane");
    EXPECT_LT(std::abs(smith.path.at(0) - smith.curves.at(0).at(1).value()), 0.01);
    EXPECT_LT(std::abs(smith.path.back() - smith.curves.at(1).at(1).value()), 0.03);
    illustrate("matching");

    choose("sweepPane", "Gain");
    EXPECT_GT(levelAt("Matched", 1), levelAt("Realised gain", 1) + 2);
    EXPECT_LT(levelAt("Matched", 1), levelAt("Gain", 1));
    const double gain = levelAt("Matched", 1);
    type("/matching/start", "0.9");
    type("/matching/stop", "0.92");
    click("retuneLadder");
    EXPECT_LT(levelAt("Matched", 1), gain - 1);
    type("/matching/stop", "2");
    EXPECT_THAT(figures(), HasSubstr("reaches beyond the S-parameters"));
    click("clearLadder");
    EXPECT_TRUE(std::isnan(levelAt("Matched", 1)));
    trigger("undo");
    EXPECT_FALSE(document().matching().ladder.empty());
}

} // namespace
} // namespace fw::test
