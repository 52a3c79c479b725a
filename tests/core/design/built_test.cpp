#include "base/containers.h"
#include "design/design_family.h"
#include "design/measurement_fit.h"
#include "design/tolerances.h"
#include "model/io/project_reader.h"
#include "support/models.h"

#include <nlohmann/json.hpp>

#include <random>

namespace fw::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using Compared = MeasurementFit::Compared;

/// Its length is l + m, so no measurement tells those two apart.
Json dipoleWith(const std::string& tuning) {
    return Json::parse(projectText(
        "'variables': {'l': 70, 'm': 0, 'r': 1, 'idle': 2}, " +
        parts({part("w", "pec", "{'type': 'wire', 'points': [[0, 0, '-l - m'], [0, 0, 'l + m']], 'radius': 'r'}")}) +
        wirePort("w") + study(0.8, "'stop': 1.2, 'points': 41") + "'tuning': {" + tuning + "}"));
}

Network truthOf(const Json& project, const Assignment& values) {
    return solve(parseProject(withValues(project, values).dump(), {})).network;
}

Spread spreadIn(const Json& project) {
    Progress progress;
    return spreadOf(project, "s", progress);
}

TEST(SlowTolerances, TheYieldAndTheBandAreThoseOfTrueRuns) {
    const Json project =
        dipoleWith("'tolerances': [{'variable': 'r', 'within': '50 um', 'distribution': 'uniform'}, "
                   "{'variable': 'l', 'within': 1.5}], 'goals': [{'type': 's_parameter', 'start': 0.95, 'stop': 1.02, "
                   "'at_most': -10}, {'type': 'gain', 'start': 1, 'at_least': 0}]");
    const Spread spread = spreadIn(project);
    const Progress progress;
    const DesignFamily family(project, "s", progress);
    int good = 0;
    int inside = 0;
    for (const Assignment& values : drawDesigns({{"l", 70}, {"r", 1}}, readTolerances(project), builtDesigns, 1)) {
        const Network truth = family.solve(family.meshedAfresh(values), 1e-3).network;
        good +=
            std::ranges::all_of(std::span(truth.values).subspan(15, 8), [](Complex s) { return std::norm(s) <= 0.1; });
        inside +=
            std::abs(truth.values[12]) >= spread.bounds[12][0] && std::abs(truth.values[12]) <= spread.bounds[12][1];
    }
    EXPECT_THAT(good, AllOf(testing::Gt(200), testing::Lt(950)));
    EXPECT_NEAR(spread.yield.value(), 1e-3 * good, 0.02);
    EXPECT_NEAR(inside, 950, 15);
    EXPECT_EQ(spread.influences.at(0).variable, "l");
    EXPECT_GT(spread.influences[0].yield, spread.yield);
    EXPECT_THAT(textsOf(spread.warnings), testing::ElementsAre(HasSubstr("Goal 2 is on the pattern")));
}

TEST(Tolerances, AreDrawnWithTheirDeviations) {
    double normal = 0;
    double uniform = 0;
    for (const Assignment& own : drawDesigns({{"a", 5}, {"b", 0}}, {{"a", 3}, {"b", 3, true}}, 20000, 7)) {
        normal += std::pow(own.at("a") - 5, 2) / 20000;
        uniform += std::pow(own.at("b"), 2) / 20000;
    }
    // Cutting off at three deviations takes 2.7 % of the variance.
    EXPECT_NEAR(normal, 0.973, 0.03);
    EXPECT_NEAR(uniform, 3, 0.06);
}

TEST(Tolerances, AreRefusedByName) {
    const auto refusal = [](const std::string& tuning) { return refusalOf([&] { spreadIn(dipoleWith(tuning)); }); };
    EXPECT_THAT(refusal(""), HasSubstr("No variable has a tolerance"));
    EXPECT_THAT(refusal("'tolerances': [{'variable': 'x', 'within': 1}]"),
                HasSubstr("tuning.tolerances[0].variable: There is no variable \"x\""));
    EXPECT_THAT(refusal("'tolerances': [{'variable': 'l', 'within': 0.1}, {'variable': 'r', 'within': 2}]"),
                HasSubstr("within that of \"r\""));
    EXPECT_THAT(refusal("'tolerances': [{'variable': 'l', 'within': 1}], "
                        "'goals': [{'type': 's_parameter', 'start': 2, 'at_most': -10}]"),
                HasSubstr("tuning.goals[0]: This goal lies outside"));
    EXPECT_THAT(textsOf(spreadIn(dipoleWith("'tolerances': [{'variable': 'idle', 'within': 1}]")).warnings),
                testing::ElementsAre(HasSubstr("\"idle\" changes nothing")));
}

MeasurementFit fitOf(const Json& project, const Network& measured, Compared compared = Compared::Complex) {
    Progress progress;
    return fitToMeasurement(project, "s", measured, "lab.s1p", compared, progress);
}

TEST(MeasurementFit, RecoversTheValuesThatItsNoisyDataWereMadeFrom) {
    const Json project =
        dipoleWith("'ranges': [{'variable': 'l', 'min': 60, 'max': 80}, {'variable': 'r', 'min': 0.7, 'max': 1.4}]");
    Network measured = truthOf(project, {{"l", 74.3}, {"r", 1.2}}).referredTo(75);
    std::mt19937 random(3); // NOLINT(cert-msc32-c,cert-msc51-cpp)
    std::normal_distribution<double> noise(0, 0.003);
    for (Complex& s : measured.values)
        s += Complex(noise(random), noise(random));
    for (const Compared compared : {Compared::Complex, Compared::Magnitudes}) {
        const MeasurementFit fit = fitOf(project, measured, compared);
        EXPECT_NEAR(fit.values.at("l"), 74.3, fit.uncertainties.at("l"));
        EXPECT_NEAR(fit.values.at("r"), 1.2, fit.uncertainties.at("r"));
        EXPECT_LT(fit.uncertainties.at("l"), 0.3);
        EXPECT_LT(fit.misfit, 0.006);
        EXPECT_GT(fit.firstMisfit, 0.1);
        EXPECT_THAT(textsOf(fit.warnings), testing::IsEmpty());
    }
}

TEST(MeasurementFit, SaysWhatItCannotDetermineAndRefusesAnotherBand) {
    const Json project = dipoleWith(
        "'ranges': [{'variable': 'l', 'min': 69.5, 'max': 70.5}, {'variable': 'm', 'min': -0.5, 'max': 0.5}]");
    Network measured = truthOf(project, {{"l", 70.4}});
    const MeasurementFit fit = fitOf(project, measured);
    EXPECT_NEAR(fit.values.at("l") + fit.values.at("m"), 70.4, 0.03);
    EXPECT_THAT(textsOf(fit.warnings), testing::Contains(HasSubstr("does not determine \"m\"")));
    EXPECT_THAT(textsOf(fitOf(project, truthOf(project, {{"l", 73}})).warnings),
                testing::Contains(HasSubstr("\"l\" has come to the end of its range")));
    for (double& frequency : measured.frequencies)
        frequency *= 3;
    EXPECT_THAT(refusalOf([&] { fitOf(project, measured); }), HasSubstr("lab.s1p goes from 2.4 GHz to 3.6 GHz"));
}

TEST(SlowMeasurementFit, FindsAResonatorsPermittivityAndItsProbe) {
    Json project = Json::parse(projectText(
        "'variables': {'eps': 9.8, 'p': 7.2}, 'materials': {'ceramic': {'eps_r': 'eps'}}, "
        "'background': {'type': 'ground_plane'}, " +
        parts({part("puck", "ceramic", cylinder({0, 0, 0}, {0, 0, 10}, 11)),
               part("pin", "pec", "{'type': 'cylinder', 'from': [7.7, 0, 0], 'to': [7.7, 0, 'p'], 'radius': 0.635}")}) +
        "'ports': [{'name': 'p', 'type': 'coax', 'position': [7.7, 0], 'inner_radius': 0.635, 'outer_radius': "
        "2.11}], " +
        study(3, "'stop': 4.4, 'points': 71") +
        "'tuning': {'ranges': [{'variable': 'eps', 'min': 8.5, 'max': 11}, {'variable': 'p', 'min': 6, 'max': 8.5}]}"));
    const MeasurementFit fit = fitOf(project, truthOf(project, {{"eps", 9.13}, {"p", 7.9}}));
    EXPECT_NEAR(fit.values.at("eps"), 9.13, 0.02);
    EXPECT_NEAR(fit.values.at("p"), 7.9, 0.05);
}

} // namespace
} // namespace fw::test
