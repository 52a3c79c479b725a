#include "base/containers.h"
#include "base/files.h"
#include "model/schema/json.h"
#include "results/archive/results_file.h"
#include "results/checks.h"
#include "results/figures.h"
#include "results/files/summary_file.h"
#include "results/files/tables.h"
#include "results/passivity.h"
#include "studies/common/self_checks.h"
#include "support/mie.h"
#include "support/models.h"

#include <nlohmann/json.hpp>

namespace fw::test {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

Json summaryOf(const Results& results) {
    return Json::parse(summaryJson(results));
}

std::string verdictOf(const Results& results, const std::string& key) {
    const std::vector<Check> checks = checksOf(results);
    const auto check = std::ranges::find(checks, key, &Check::key);
    return check != checks.end() && check->verdict ? check->verdict->text() : "";
}

std::string dipoleAt(double height) {
    return parts({part("d", "pec", wire({{0, -72, height}, {0, 72, height}}, 0.5))}) + wirePort("d");
}

std::string probeFed(const std::string& background, const std::string& board, const std::string& mesh) {
    std::vector all{part("patch", "pec", rectangle({-15, -20, 3.2}, {15, 20, 3.2})),
                    part("probe", "pec", cylinder({7, 0, 0}, {7, 0, 3.2}, 0.635))};
    if (!board.empty())
        all.insert(all.begin(), part("board", "m", board));
    return "'materials': {'m': {'eps_r': 3.5, 'tan_delta': 0.02}}, 'background': {" + background + "}, " + parts(all) +
           "'ports': [{'name': 'p', 'type': 'coax', 'position': [7, 0], 'inner_radius': 0.635, 'outer_radius': 2.11}], "
           "'mesh': {" +
           mesh + "}, ";
}

const std::string lossySlab = "'type': 'grounded_slab', 'material': 'm', 'thickness': 3.2";

TEST(Absorption, ASphereAbsorbsWhatMieSaysHoweverLittle) {
    for (const double lossTangent : {1e-7, 1e-3, 0.3}) {
        const Results results = solve(
            fill("'materials': {'m': {'eps_r': 4, 'tan_delta': %1}}, 'mesh': {'refinement': 0.7}, ", {lossTangent}) +
            parts({part("ball", "m", sphere(16))}) + wave() + study(3));
        // The optical theorem gives the extinction. Below 1e-4 the absorption is proportional to the loss.
        const double reference = std::max(lossTangent, 1e-4);
        const Pattern exact{results.patternGrid, mieFarField({{0.016, {.permittivity = 4, .lossTangent = reference}}},
                                                             3e9, results.patternGrid)};
        const Complex forward = exact.fields[2UL * (exact.grid.theta.count - 1)];
        const double extinction = 2 * pi * std::abs(forward.imag()) / (vacuumWavenumber(3e9) * vacuumImpedance);
        EXPECT_NEAR(results.excitations[0].power[0].absorbed / (extinction - radiatedPower(exact)) * reference /
                        lossTangent,
                    1, 0.01)
            << lossTangent;
    }
}

TEST(Absorption, UnderAPatchOnALossyBoardItClosesTheBalance) {
    const std::string model =
        probeFed("'type': 'ground_plane'", box({-19, -24, 0}, {19, 24, 3.2}), "'refinement': 0.4, 'edge_layers': 1");
    const Results swept = solve(model + study(2.3, "'stop': 2.7, 'points': 21"));
    EXPECT_EQ(swept.report.powerBalanceCheck, CheckState::Made);
    EXPECT_GT(swept.report.powerBalanceError, 1e-9);
    ASSERT_LT(swept.fit.solvedPoints.size(), 10);
    for (int point = 0; point < swept.points(); ++point) {
        const PowerBudget& power = swept.excitations[0].power[point];
        EXPECT_GT(power.absorbed, 0.15 * power.accepted());
        EXPECT_NEAR(power.accepted(), 1 - std::norm(swept.network.s(point, 0, 0)), 0.005) << point;
    }
}

TEST(Checks, OneThatWasSkippedOrCannotFailIsNotShownAsPassed) {
    const Results free = solve(dipoleAt(0) + study(1));
    EXPECT_EQ(verdictOf(free, "power_balance_error"), "< 0.01 %");
    for (const char* key : {"reciprocity_error", "sweep_error"}) {
        EXPECT_EQ(verdictOf(free, key), "");
        EXPECT_TRUE(summaryOf(free)["checks"][key].is_number());
    }

    const Results overSoil = solve("'materials': {'m': {'eps_r': 13, 'conductivity': 0.05}}, 'background': {'type': "
                                   "'real_ground', 'material': 'm', 'pattern_only': true}, " +
                                   dipoleAt(450) + study(1));
    const TemporaryFolder folder;
    saveResults(overSoil, folder.path() / "results.h5");
    const Results loaded = loadResults(folder.path() / "results.h5");
    EXPECT_THAT(verdictOf(loaded, "power_balance_error"), HasSubstr("not checked (what the soil"));
    EXPECT_TRUE(summaryOf(loaded)["checks"].at("power_balance_error").is_null());
    EXPECT_EQ(loaded.report.meshCoarseness, overSoil.report.meshCoarseness);
    EXPECT_EQ(loaded.report.reciprocityCheck, CheckState::HoldsByConstruction);
}

TEST(Checks, AMeshWarnsIfAFinerOneWouldMoveTheAnswer) {
    const auto solveWith = [](const std::string& mesh) { return solve(probeFed(lossySlab, "", mesh) + study(2.48)); };
    const Results coarse = solveWith("'refinement': 0.25, 'edge_layers': 0");
    const Results fair = solveWith("'refinement': 0.6");
    const Results fine = solveWith("");
    EXPECT_GT(std::abs(coarse.network.s(0, 0, 0) - fine.network.s(0, 0, 0)), 0.15);
    EXPECT_THAT(textsOf(coarse.report.warnings), Contains(HasSubstr("The mesh is too coarse")));
    EXPECT_LT(std::abs(fair.network.s(0, 0, 0) - fine.network.s(0, 0, 0)), 0.05);
    EXPECT_THAT(textsOf(fair.report.warnings), IsEmpty());
    EXPECT_LT(fine.report.meshCoarseness, fair.report.meshCoarseness);
    EXPECT_EQ(fine.report.powerBalanceCheck, CheckState::Made);
}

TEST(Checks, AClosedGuideIsQuietAndDoesNotRadiate) {
    const auto guide = [](double lidEnd) {
        return parts({part("a", "pec", rectangle({-11, 0, 0}, {11, 20, 0})),
                      part("lid", "pec", rectangle({-11, 0, 8}, {11, lidEnd, 8})),
                      part("b", "pec", rectangle({-11, 0, 0}, {-11, 20, 8})),
                      part("c", "pec", rectangle({11, 0, 0}, {11, 20, 8})),
                      part("d", "pec", rectangle({-11, 0, 0}, {11, 0, 8})),
                      part("e", "pec", rectangle({-11, 20, 0}, {11, 20, 8}))}) +
               "'ports': [{'name': 'in', 'type': 'waveguide', 'position': [0, 0, 4], 'direction': [0, 1, 0], 'width': "
               "22, "
               "'height': 8}], 'mesh': {'refinement': 0.6, 'edge_layers': 0}, " +
               study(9);
    };
    const Results closed = solve(guide(20));
    EXPECT_THAT(textsOf(closed.report.warnings), IsEmpty());
    EXPECT_THAT(headlineFigures(closed), Contains(testing::Field(&Figure::text, "does not radiate")));
    EXPECT_TRUE(summaryOf(closed)["figures"]["in"].at("gain_dbi").is_null());
    EXPECT_THAT(portTable(closed), Not(HasSubstr("-300")));
    EXPECT_NEAR(std::abs(closed.network.s(0, 0, 0)), 0.998, 0.002);
    EXPECT_TRUE(solve(guide(16)).excitations[0].radiates());
}

TEST(Passivity, TheNearestPassiveMatrixKeepsWhatWasPassive) {
    // The even mix of the ports returns 1.2 times its wave, and the odd one 0.4j times.
    Network network{{1e9}, {50, 50}, {{0.6, 0.2}, {0.6, -0.2}, {0.6, -0.2}, {0.6, 0.2}}};
    EXPECT_NEAR(makePassive(network, 0), 0.2, 1e-12);
    EXPECT_LT(std::abs(network.s(0, 0, 0) - Complex(0.5, 0.2)), 1e-9);
    EXPECT_LT(std::abs(network.s(0, 1, 0) - Complex(0.5, -0.2)), 1e-9);
    EXPECT_EQ(passivityExcess(network, 0), 0);
}

TEST(Passivity, MoreThanRoundingIsNotLimitedInSilence) {
    Results results = solve(dipoleAt(0) + study(1));
    results.network.values[0] = 1.05;
    enforcePassivity(results);
    EXPECT_LT(std::abs(results.network.values[0]), 1);
    EXPECT_THAT(textsOf(results.report.warnings), Contains(HasSubstr("more power than they got")));
}

TEST(Passivity, AShortDipoleKeepsItsResistanceBetweenTheSolves) {
    const Results results = solve(dipoleAt(0) + study(0.005, "'stop': 3, 'points': 600, 'tolerance': 0.03"));
    ASSERT_LT(results.fit.solvedPoints.size(), 30);
    for (int point = 0; point < results.points(); ++point)
        ASSERT_GT(results.network.inputImpedance(point, 0).real(), 0) << point;
}

TEST(Passivity, ASweepSolvesThePointsThatAreDoubted) {
    const std::vector<double> points = Grid{1, 2, 101}.values();
    const SweepFit fit = sweepAdaptively(
        points, 1e-3,
        [&](int point) {
            return Response{{{1.0 / Complex(points[point] - 1.5, 0.1), 1.0}}};
        },
        {}, {},
        [](const SweepFit& own) {
            return std::ranges::count(own.solvedPoints, 37) == 0 ? std::optional(37) : std::nullopt;
        });
    EXPECT_THAT(fit.solvedPoints, Contains(37));
    EXPECT_LT(fit.solvedPoints.size(), 10);
}

} // namespace
} // namespace fw::test
