
#include "studies/convergence.h"
#include "support/models.h"

namespace fw::test {
namespace {

using testing::HasSubstr;

const std::string halves = parts({part("left", "pec", rectangle({-71, -0.5, 0}, {0, 0.5, 0})),
                                  part("right", "pec", rectangle({0, -0.5, 0}, {71, 0.5, 0}))});
const std::string between = "'between': ['left', 'right']";

Complex impedanceOf(const std::string& keys) {
    return solve(keys + study(1)).network.inputImpedance(0, 0);
}

TEST(Contact, APortThereAgreesWithAShortGapAndWithItsImage) {
    const Complex dipole = impedanceOf(halves + "'ports': [{'name': 'p', 'type': 'contact', " + between + "}], ");
    EXPECT_LT(
        std::abs(
            dipole -
            impedanceOf(
                halves +
                "'ports': [{'name': 'p', 'type': 'lumped', 'from': [-0.5, 0, 0], 'to': [0.5, 0, 0], 'width': 1}], ")),
        2);
    const Complex monopole = impedanceOf(
        "'background': {'type': 'ground_plane'}, " + parts({part("rod", "pec", cylinder({}, {0, 0, 71}, 0.25))}) +
        "'ports': [{'name': 'p', 'type': 'contact', 'between': ['ground_plane', 'rod']}], ");
    EXPECT_LT(std::abs(2.0 * monopole - dipole), 5);
}

TEST(Contact, InsulationIsTheLimitOfALargeLoadAndJoiningThatOfASmallOne) {
    const auto pattern = [](const std::string& keys) {
        return solve(halves + keys + wave() + study(1)).pattern(0, 0).fields;
    };
    const auto loaded = [&](double ohms) {
        return pattern("'loads': [{'name': 'l', 'type': 'contact', " + between +
                       fill(", 'resistance': %1}], ", {ohms}));
    };
    const std::vector<Complex> insulated = pattern("'insulations': [{" + between + "}], ");
    EXPECT_LT(relativeDifference(loaded(0), pattern("")), 1e-6);
    EXPECT_LT(relativeDifference(loaded(1e9), insulated), 1e-3);
    EXPECT_GT(relativeDifference(insulated, pattern("")), 0.9);
}

TEST(Contact, IsRefusedWherePartsDoNotTouchOrAreTaken) {
    const std::string insulation = "'insulations': [{" + between + "}], " + study(1);
    EXPECT_THAT(refusalOf([&] {
                    meshOf(
                        projectOf(parts({part("left", "pec", sphere(1)), part("right", "pec", sphere(1, {5, 0, 0}))}) +
                                  insulation));
                }),
                HasSubstr("insulations[0]: \"left\" and \"right\" do not touch"));
    EXPECT_THAT(
        refusalOf([&] {
            meshOf(projectOf(halves + "'ports': [{'name': 'p', 'type': 'contact', " + between + "}], " + insulation));
        }),
        HasSubstr("already has"));
    const std::string board = part("board", "m", box({-80, -9, -2}, {80, 9, 0}));
    EXPECT_THAT(refusalOf([&] {
                    meshOf(projectOf("'materials': {'m': {'eps_r': 2}}, " +
                                     std::string(halves).insert(halves.find('[') + 1, board + ", ") + insulation));
                }),
                HasSubstr("more than one dielectric"));
}

TEST(Contact, JunctionsAreGroupedByWhatMeets) {
    const MeshStatistics statistics = measureMesh(meshOf(projectOf(
        "'background': {'type': 'ground_plane'}, 'materials': {'m': {'eps_r': 2}}, " +
        parts({part("board", "m", box({-9, -9, 0}, {9, 9, 2})), part("patch", "pec", rectangle({-5, -5, 2}, {5, 5, 2})),
               part("via", "pec", cylinder({}, {0, 0, 2}, 1))}) +
        study(1))));
    std::vector<std::set<int>> conductors;
    for (const JunctionGroup& group : statistics.junctions)
        conductors.push_back(group.conductors);
    EXPECT_THAT(conductors,
                testing::UnorderedElementsAre(std::set{groundPlanePart}, std::set{groundPlanePart, 2}, std::set{1, 2}));
    EXPECT_NEAR(1e9 * statistics.volumes[1], 648 - 2 * pi, 0.05);
}

TEST(Convergence, TheCheckMovesTowardsTheConvergedAnswer) {
    const std::string model =
        parts({part("strip", "pec", rectangle({-70, -4, 0}, {70, 4, 0}))}) + study(1) +
        "'ports': [{'name': 'p', 'type': 'lumped', 'from': [-2, 0, 0], 'to': [2, 0, 0], 'width': 8}], ";
    const Project coarse = projectOf(model + "'mesh': {'edge_layers': 0}, ");
    const Results first = solve(coarse);
    const double error = std::abs(first.network.values[0] -
                                  solve(model + "'mesh': {'edge_layers': 3, 'refinement': 2}, ").network.values[0]);
    Progress progress;
    const Convergence moved = checkStudyConvergence(coarse, coarse.studies[0], first, progress);
    EXPECT_THAT(moved.sChange, testing::AllOf(testing::Gt(0.2 * error), testing::Lt(error)));
    EXPECT_LT(moved.refinedUnknowns, 3 * first.report.unknowns);
}

TEST(NearField, IsTheSameThroughASheetOnAPhantom) {
    const std::string sheet = part("sheet", "pec", rectangle({0, 0, 0}, {60, 40, 0}));
    const std::string probes =
        wave(40, 10) + study(2, "'near_field': {'x': [20, 20, 1], 'y': [15, 15, 1], 'z': [-10, 10, 2]}");
    EXPECT_LT(
        relativeDifference(solve("'materials': {'phantom': {}}, " +
                                 parts({part("under", "phantom", box({-10, -10, -20}, {70, 50, 0})), sheet}) + probes)
                               .excitations[0]
                               .nearField[0],
                           solve(parts({sheet}) + probes).excitations[0].nearField[0]),
        0.02);
}

} // namespace
} // namespace fw::test
