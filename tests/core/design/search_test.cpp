#include "base/files.h"
#include "design/goals.h"
#include "design/optimisation.h"
#include "design/search.h"
#include "support/models.h"

#include <nlohmann/json.hpp>

namespace fw::test {
namespace {

using testing::HasSubstr;

/// The line nearest to exp(x) on [0, 1] in the maximum norm, which Chebyshev's alternation gives exactly. A corner of
/// the square is impossible.
Objective lineFit(int& calls) {
    const auto costOf = [](std::span<const Complex> errors) {
        return std::abs(std::ranges::max(errors, {}, [](Complex e) { return std::abs(e); }));
    };
    return {[&calls, costOf](const std::vector<double>& point, const Trial*) {
                ++calls;
                Trial trial;
                if (point[0] + point[1] > 1.6)
                    return trial;
                for (const double x : Grid{0, 1, 101}.values())
                    trial.responses.emplace_back(std::exp(x) - 2 * point[0] - 3 * point[1] * x);
                trial.cost = costOf(trial.responses);
                return trial;
            },
            costOf};
}

TEST(Search, EveryMethodFindsTheMinimaxLineAndRepeatsItself) {
    const double slope = std::exp(1) - 1;
    const double least = (1 - slope + slope * std::log(slope)) / 2;
    for (const auto& [method, evaluations, tolerance] : {std::tuple(Search::Model, 20, 1e-3),
                                                         {Search::Powell, 400, 0.02},
                                                         {Search::Genetic, 1000, 0.03},
                                                         {Search::Random, 400, 0.005}}) {
        int calls = 0;
        const SearchPlan plan{method, 3, evaluations, {{0.9, 0.2}}};
        const Trial best = search(lineFit(calls), plan);
        EXPECT_NEAR(best.cost, least, tolerance) << static_cast<int>(method);
        EXPECT_EQ(calls, evaluations);
        EXPECT_EQ(search(lineFit(calls), plan).point, best.point);
    }
}

TEST(Goals, ABandMaySlideAsFarAsItsMarginAllows) {
    const auto costFor = [](double low, double high, double margin) {
        const Goals goals(
            {{.kind = Goal::Kind::Bandwidth, .start = 1, .stop = 1, .limit = -10, .bandwidth = 0.2, .margin = margin}});
        std::vector<Complex> responses;
        for (const double frequency : goals.frequencies())
            responses.emplace_back(frequency > low && frequency < high ? 0.1 : 1);
        return goals.costOf(responses);
    };
    EXPECT_NEAR(costFor(0.99, 1.23, 0), -10, 1e-9);
    EXPECT_GT(costFor(0.99, 1.23, 0.03), 0);
    EXPECT_GT(costFor(0.92, 1.1, 0), 0);
    EXPECT_GT(costFor(1.01, 1.5, 0), 0);
}

/// A strip dipole with a length to find.
Json dipoleWith(const std::string& tuning) {
    return Json::parse(
        projectText("'variables': {'l': 55}, 'mesh': {'refinement': 0.7}, 'parts': [{'name': 's', 'material': 'pec', "
                    "'shape': {'type': 'rectangle', 'min': ['-l', -2, 0], 'max': ['l', 2, 0]}}], "
                    "'ports': [{'name': 'p', 'type': 'lumped', 'from': [-1, 0, 0], 'to': [1, 0, 0], 'width': 4, "
                    "'impedance': 73}], 'tuning': {" +
                    tuning + "}, " + study(1)));
}

History optimised(const Json& project, History history = {}) {
    Progress progress;
    optimise(
        project, {}, history, [](const History&) {}, progress);
    return history;
}

TEST(Optimisation, MeasuresGainAndCrossPolarisationOfADipole) {
    const auto costOf = [](const std::string& goal) {
        return optimised(
                   dipoleWith("'evaluations': 1, 'ranges': [{'variable': 'l', 'min': 75, 'max': 76}], 'goals': [" +
                              goal + "]"))
            .attempts[0]
            .cost;
    };
    EXPECT_NEAR(costOf("{'type': 'gain', 'start': 1, 'at_least': 3, 'realized': false, 'weight': 2}"), 2 * (3 - 2.18),
                0.1);
    // A short dipole has (1 - cos θ) / 2 in the diagonal planes, and a longer one's beam is narrower.
    const double along = std::sin(60 * degree) / std::sqrt(2);
    EXPECT_NEAR(costOf("{'type': 'cross_polarization', 'start': 1, 'at_most': -30, 'theta': 60}") - 30,
                2 * decibels(0.25 * std::cos(pi / 2 * along) / (1 - along * along)), 0.2);
}

TEST(Optimisation, FindsTheResonanceAcrossImpossibleLengths) {
    const History history = optimised(dipoleWith("'ranges': [{'variable': 'l', 'min': -10, 'max': 100}], 'goals': "
                                                 "[{'type': 's_parameter', 'start': 1, 'at_most': -25}]"));
    EXPECT_LE(history.best()->cost, 0);
    EXPECT_NEAR(history.best()->values.at("l"), 0.468 * 150, 1.5);
    EXPECT_LT(history.attempts.size(), 12U);
    EXPECT_THAT(refusalOf([] {
                    optimised(dipoleWith("'evaluations': 3, 'ranges': [{'variable': 'l', 'min': 0.1, 'max': 0.9}], "
                                         "'goals': [{'type': 's_parameter', 'start': 1, 'at_most': -25}]"));
                }),
                HasSubstr("No design within the ranges could be solved. ports[0]"));
}

TEST(Optimisation, ResumesWhereItStopped) {
    const auto project = [](int evaluations, double limit = -80) {
        return dipoleWith(fill("'search': 'genetic', 'evaluations': %1, 'ranges': [{'variable': 'l', 'min': -20, "
                               "'max': 100}], 'goals': [{'type': 's_parameter', 'start': 1, 'at_most': %2}]",
                               {1.0 * evaluations, limit}));
    };
    const TemporaryFolder folder;
    writeFile(folder.path() / "h.csv", optimised(project(6)).asCsv());
    const History resumed = optimised(project(6), History::read(folder.path() / "h.csv"));
    const History whole = optimised(project(12));
    EXPECT_TRUE(std::ranges::equal(resumed.attempts, whole.attempts, {}, &Attempt::values, &Attempt::values));
    EXPECT_THAT(refusalOf([&] { optimised(project(6, -70), whole); }), HasSubstr("has changed"));
    writeFile(folder.path() / "h.csv", "project,cost_db,l\np1,2\n");
    EXPECT_THAT(refusalOf([&] { History::read(folder.path() / "h.csv"); }), HasSubstr("Line 2"));
}

TEST(Optimisation, RefusesGoalsAndRangesThatMakeNoSense) {
    const auto refusal = [](const std::string& tuning) { return refusalOf([&] { optimised(dipoleWith(tuning)); }); };
    const std::string range = "'ranges': [{'variable': 'l', 'min': 50, 'max': 90}]";
    EXPECT_THAT(refusal(range), HasSubstr("no goal"));
    EXPECT_THAT(refusal("'ranges': [{'variable': 'k', 'min': 1, 'max': 2}]"), HasSubstr("tuning.ranges[0].variable"));
    EXPECT_THAT(refusal("'ranges': [{'variable': 'l', 'min': 2, 'max': 2}]"), HasSubstr("tuning.ranges[0].max"));
    EXPECT_THAT(refusal(range + ", 'goals': [{'type': 's_parameter', 'start': 1}]"), HasSubstr("at_most"));
    EXPECT_THAT(refusal(range + ", 'goals': [{'type': 's_parameter', 'start': 1, 'to_port': 2, 'at_most': 0}]"),
                HasSubstr("no port 2"));
}

} // namespace
} // namespace fw::test
