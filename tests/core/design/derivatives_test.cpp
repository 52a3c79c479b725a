#include "base/containers.h"
#include "design/derivatives.h"
#include "design/design_family.h"
#include "design/fast_sweep.h"
#include "model/io/project_reader.h"
#include "support/models.h"

#include <nlohmann/json.hpp>

namespace fw::test {
namespace {

using testing::HasSubstr;
using Method = Derivatives::Method;

Json jsonOf(const std::string& keys) {
    return Json::parse(projectText(keys));
}

Derivatives differentiate(const Json& project) {
    Progress progress;
    return derivativesOf(project, "s", progress);
}

const Derivatives::OfVariable& by(const Derivatives& derivatives, const std::string& name) {
    return derivatives.variables.at(std::ranges::find(derivatives.variables, name, &Derivatives::OfVariable::name) -
                                    derivatives.variables.begin());
}

/// Central differences of whole solves, on the mesh that the derivatives move.
void expectDifferences(const Json& project, const std::string& name, Method method, double step, double limit) {
    const Derivatives::OfVariable found = by(differentiate(project), name);
    EXPECT_EQ(found.method, method) << name;
    const Progress progress;
    const DesignFamily family(project, "s", progress);
    const auto solveAt = [&](double offset) {
        const double value = project["variables"][name].get<double>() + offset;
        return family.solve(family.moved({{name, value}}).value(), 0).network.values;
    };
    std::vector<Complex> expected = solveAt(step);
    std::ranges::transform(expected, solveAt(-step), expected.begin(),
                           [&](Complex a, Complex b) { return (a - b) / (2 * step); });
    EXPECT_LT(relativeDifference(found.values, expected), limit) << name;
}

/// With only this one left as a plain number.
Json withOnly(Json project, const std::string& name) {
    for (const auto& entry : project["variables"].items())
        if (entry.key() != name)
            entry.value() = entry.value().dump();
    return project;
}

const std::string stripPair =
    "'variables': {'l': 70, 'w': 2, 'g': 1, 'd': 50}, " +
    parts({part("a", "pec", "{'type': 'rectangle', 'min': ['-l', '-w', 0], 'max': ['l', 'w', 0]}"),
           part("b", "pec", "{'type': 'rectangle', 'min': ['-l', '-w', 'd'], 'max': ['l', 'w', 'd']}")}) +
    "'ports': [{'name': 'a', 'type': 'lumped', 'from': ['-g', 0, 0], 'to': ['g', 0, 0], 'width': '2 * w'},"
    "          {'name': 'b', 'type': 'lumped', 'from': ['-g', 0, 'd'], 'to': ['g', 0, 'd'], 'width': '2 * w'}], ";

// Maxwell's equations have no scale, so growing every length is the same as raising the frequency.
TEST(Derivatives, ByAllLengthsAddUpToThatByFrequency) {
    const Derivatives derivatives = differentiate(jsonOf(stripPair + study(0.9, "'stop': 1.1, 'points': 101")));
    const Network& network = derivatives.network;
    std::vector<Complex> byLengths;
    std::vector<Complex> byFrequency;
    for (int index = 4; index < 400; ++index) {
        Complex& sum = byLengths.emplace_back();
        for (const auto& [name, value] : {std::pair("l", 70.0), {"w", 2}, {"g", 1}, {"d", 50}})
            sum += value * by(derivatives, name).values[index];
        byFrequency.push_back(network.frequencies[index / 4] * (network.values[index + 4] - network.values[index - 4]) /
                              4e6);
    }
    EXPECT_LT(relativeDifference(byLengths, byFrequency), 0.01);
    EXPECT_EQ(by(derivatives, "l").method, Method::Adjoint);
    EXPECT_LT(std::abs(by(derivatives, "d").values[201] - by(derivatives, "d").values[202]), 1e-8);
    EXPECT_THAT(textsOf(derivatives.warnings), testing::IsEmpty());
}

TEST(Derivatives, ByAReferenceImpedanceAndByAWireFollowFromTheCircuit) {
    const Json project =
        jsonOf("'variables': {'z': 50, 'l': 70, 'unused': 3, 'turns': 'l / 2'}, " +
               parts({part("w", "pec", "{'type': 'wire', 'points': [[0, 0, '-l'], [0, 0, 'l']], 'radius': 0.5}")}) +
               wirePort("w", "'impedance': 'z'") + study(0.9, "'stop': 1.1, 'points': 9"));
    const Derivatives derivatives = differentiate(project);
    std::vector<Complex> exact;
    for (int point = 0; point < 9; ++point) {
        const Complex z = derivatives.network.inputImpedance(point, 0);
        exact.push_back(-2.0 * z / std::pow(z + 50.0, 2));
    }
    EXPECT_LT(relativeDifference(by(derivatives, "z").values, exact), 3e-3);
    EXPECT_EQ(derivatives.variables.size(), 3);
    EXPECT_THAT(textsOf(derivatives.warnings), testing::ElementsAre(HasSubstr("\"unused\" changes nothing")));
    EXPECT_THAT(derivatives.asCsv(), HasSubstr("ds_re,ds_im\n900000000,z,1,1,"));
    expectDifferences(project, "l", Method::Adjoint, 0.1, 0.01);
}

TEST(Derivatives, ByTheHeightOverAFarGroundFollowItsEchoAcrossTheBand) {
    expectDifferences(
        jsonOf("'variables': {'h': 900}, 'background': {'type': 'ground_plane'}, " +
               parts({part("w", "pec", "{'type': 'wire', 'points': [[-70, 0, 'h'], [70, 0, 'h']], 'radius': 1}")}) +
               wirePort("w") + study(0.8, "'stop': 1.2, 'points': 41")),
        "h", Method::Adjoint, 0.5, 0.03);
}

const std::string probedPatch =
    "'variables': {'l': 38, 'h': 3, 'eps': 2.2, 'x': 8, 'y': 0}, 'materials': {'board': {'eps_r': 'eps'}}, "
    "'background': {'type': 'grounded_slab', 'material': 'board', 'thickness': 'h'}, 'mesh': {'refinement': 0.6}, " +
    parts({part("patch", "pec", "{'type': 'rectangle', 'min': ['-l/2', -22, 'h'], 'max': ['l/2', 22, 'h']}"),
           part("pin", "pec", "{'type': 'cylinder', 'from': ['x', 'y', 0], 'to': ['x', 'y', 'h'], 'radius': 0.635}")}) +
    "'ports': [{'name': 'p', 'type': 'coax', 'position': ['x', 'y'], 'inner_radius': 0.635, 'outer_radius': 2.11}], ";

TEST(Derivatives, ByALayerAndItsMaterialAgreeWithDifferences) {
    const Json project = jsonOf(probedPatch + study(2.4, "'stop': 2.6, 'points': 3"));
    expectDifferences(withOnly(project, "h"), "h", Method::Adjoint, 0.02, 0.02);
    expectDifferences(withOnly(project, "eps"), "eps", Method::Adjoint, 0.002, 0.01);
}

TEST(Derivatives, ByAMoveOutOfThePlaneOfSymmetryVanish) {
    const Derivatives derivatives = differentiate(withOnly(jsonOf(probedPatch + study(2.5)), "y"));
    EXPECT_EQ(by(derivatives, "y").method, Method::Adjoint);
    // A millimetre along x changes S by about 0.1.
    EXPECT_LT(std::abs(by(derivatives, "y").values.at(0)), 1e-3);
}

const std::string stub =
    "'variables': {'l': 20}, 'materials': {'board': {'eps_r': 2.2}}, "
    "'background': {'type': 'grounded_slab', 'material': 'board', 'thickness': 0.8}, " +
    parts({part("line", "pec", "{'type': 'rectangle', 'min': [-30, -1.2, 0.8], 'max': ['l', 1.2, 0.8]}")}) +
    "'ports': [{'name': 'p', 'type': 'line', 'position': [-30, 0, 0.8], 'direction': [1, 0, 0], 'width': 2.4, "
    "'length': "
    "30}], ";

TEST(Derivatives, ByTheLengthOfAStubAreThoseOfItsPhase) {
    const Json project = jsonOf(stub + study(4));
    const Derivatives derivatives = differentiate(project);
    EXPECT_EQ(by(derivatives, "l").method, Method::MovedMesh);
    // Hammerstad and Jensen's effective permittivity for this line is 1.88.
    const Complex exact = Complex(0, -2e-3 * vacuumWavenumber(4e9) * std::sqrt(1.88)) * derivatives.network.values[0];
    EXPECT_LT(relativeDifference(by(derivatives, "l").values, {exact}), 0.03);
}

std::vector<std::optional<Prediction>> predict(const Json& project, const std::vector<Assignment>& designs) {
    Progress progress;
    return predictDesigns(project, "s", designs, progress);
}

void expectTrueRuns(const Json& project, const std::vector<VariableRange>& ranges) {
    const std::vector<Assignment> designs = sweepPoints(ranges);
    const std::vector<std::optional<Prediction>> predictions = predict(project, designs);
    for (const int index : {0, countOf(designs) / 3, countOf(designs) - 1}) {
        const Network truth = solve(parseProject(withValues(project, designs[index]).dump(), {})).network;
        const Prediction& own = predictions[index].value();
        const double error = rmsDifference(own.network, truth);
        EXPECT_LT(error, 0.025) << describe(designs[index]);
        EXPECT_LT(error, 4 * own.error + 0.003) << describe(designs[index]);
    }
    EXPECT_GT(rmsDifference(predictions.front().value().network, predictions.back().value().network), 0.2);
}

TEST(FastSweep, FollowsOneVariableOfTwoPortsFar) {
    expectTrueRuns(jsonOf(stripPair + study(0.8, "'stop': 1.2, 'points': 41")), {{"l", 59.5, 80.5, 9}});
}

TEST(FastSweep, FollowsBentAndJoinedWiresThatANewMeshWouldCutOtherwise) {
    const std::string ground = "'variables': {'l': 50}, 'background': {'type': 'ground_plane'}, ";
    const std::string feed = wirePort("w", "'at': 0") + study(0.8, "'stop': 1.4, 'points': 31");
    expectTrueRuns(jsonOf(ground +
                          parts({part("w", "pec", wire({{0, 0, 0}, {0, 0, 30}}, 0.5)),
                                 part("top", "pec",
                                      "{'type': 'wire', 'points': [[-9, 0, 30], ['l', 0, 30], ['l', 0, 25]], "
                                      "'radius': 0.5}")}) +
                          feed),
                   {{"l", 30, 45, 5}});
}

TEST(SlowFastSweep, FollowsThreeVariablesOfAPatch) {
    expectTrueRuns(jsonOf(probedPatch + study(2.2, "'stop': 2.8, 'points': 61")),
                   {{"l", 36.1, 39.9, 4}, {"eps", 2.09, 2.31, 4}, {"x", 7.6, 8.4, 3}});
}

TEST(SlowFastSweep, FollowsALinePort) {
    expectTrueRuns(jsonOf(stub + study(3, "'stop': 5, 'points': 21")), {{"l", 17, 23, 5}});
}

TEST(FastSweep, SplitsWhereTheShapesMeetAnewAndPredictsNothingAcrossThat) {
    // The loose strip touches the dipole's end at 70.
    const Json project =
        jsonOf("'variables': {'x': 80}, " +
               parts({part("a", "pec", rectangle({-70, -2, 0}, {70, 2, 0})),
                      part("b", "pec", "{'type': 'rectangle', 'min': ['x', -2, 0], 'max': [120, 2, 0]}")}) +
               "'ports': [{'name': 'a', 'type': 'lumped', 'from': [-1, 0, 0], 'to': [1, 0, 0], 'width': 4}], "
               "'mesh': {'refinement': 0.6}, " +
               study(0.9, "'stop': 1.1, 'points': 11"));
    const std::vector<Assignment> designs = sweepPoints({{"x", 68, 92, 25}});
    const std::vector<std::optional<Prediction>> predictions = predict(project, designs);
    EXPECT_FALSE(predictions[1]);
    EXPECT_LT(rmsDifference(predictions[20].value().network,
                            solve(parseProject(withValues(project, designs[20]).dump(), {})).network),
              0.01);
}

} // namespace
} // namespace fw::test
