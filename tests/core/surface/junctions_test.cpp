#include "base/containers.h"
#include "support/models.h"
#include "surface/junctions.h"

#include <random>

namespace fw::test {
namespace {

/// Wings from letters: 0, 1 and 2 for the paper's PF0, PF1 and PF2, and D for DF. The first 0 leaves a conductor.
std::vector<Wing> fan(const std::string& types) {
    std::vector<Wing> wings;
    int regions = 0;
    int region = types.find('0') != std::string::npos ? insideConductor : 0;
    for (const char type : types) {
        const int ahead = type == '1' ? region : type == '0' && region != insideConductor ? insideConductor : ++regions;
        wings.push_back({type != 'D', region, ahead});
        region = ahead;
    }
    return wings;
}

TEST(Junctions, ThePapersExampleOfThirteenFaces) {
    const JunctionPlan plan = planJunction(fan("011D2D1001D10"));
    EXPECT_EQ(plan.basisFunctions(), 11);
    EXPECT_EQ(plan.unknowns(), 8);
    EXPECT_EQ(plan.magneticUnknowns, 0);
}

TEST(Junctions, OrdinaryEdgesOfEachFaceType) {
    for (const auto& [types, unknowns] : {std::pair("00", 1), {"1", 0}, {"11", 1}, {"22", 2}, {"DD", 2}, {"2D", 1}})
        EXPECT_EQ(planJunction(fan(types)).unknowns(), unknowns) << types;
}

TEST(Junctions, EveryFanFollowsThePapersCounts) {
    std::mt19937 random(3);
    for (int trial = 0; trial < 2000; ++trial) {
        std::string types;
        const std::array<std::string, 4> pieces{"1", "2", "D", "00"};
        const int only = trial % 8;
        for (int i = static_cast<int>(random() % 7); i >= 0; --i)
            types += pieces[only < 3 ? only : random() % 4];
        if (const std::size_t conductor = types.find("00"); conductor != std::string::npos)
            std::rotate(types.begin(), types.begin() + static_cast<int>(conductor) + 1, types.end());
        const auto count = [&](char type) { return static_cast<int>(std::ranges::count(types, type)); };
        const int all = countOf(types);
        std::vector<Wing> wings = fan(types);
        std::rotate(wings.begin(), wings.begin() + trial % all, wings.end());
        const JunctionPlan plan = planJunction(wings);
        EXPECT_EQ(plan.basisFunctions(), count('1') == all   ? all - 1
                                         : count('D') == all ? 2 * all
                                                             : all - count('0') / 2)
            << types;
        EXPECT_EQ(plan.unknowns(), count('1') == all   ? all - 1
                                   : count('D') == all ? 2
                                                       : all - count('0') / 2 - count('D'))
            << types;
    }
}

TEST(Junctions, ASheetOnTheGroundHasOneUnknownOnEachFootEdge) {
    const SurfaceMesh mesh =
        meshOf(projectOf("'background': {'type': 'ground_plane'}, " +
                         parts({part("fin", "pec", rectangle({0, 0, 0}, {0, 10, 10}))}) + study(1)));
    for (const Edge& edge : findEdges(mesh))
        EXPECT_EQ(planJunction(edge.wings).unknowns(), edge.wings.size() == 1 ? 0 : 1);
}

TEST(Junctions, AreFoundInAMesh) {
    // A sheet continues the top of a dielectric block, and another stands on the edge where they meet.
    const SurfaceMesh mesh = meshOf(projectOf("'materials': {'m': {'eps_r': 2}}, " +
                                              parts({part("block", "m", box({-10, 0, -10}, {0, 10, 0})),
                                                     part("shelf", "pec", rectangle({0, 0, 0}, {10, 10, 0})),
                                                     part("wall", "pec", rectangle({0, 0, 0}, {0, 10, 10}))}) +
                                              study(1)));
    double junctionLength = 0;
    for (const Edge& edge : findEdges(mesh)) {
        if (edge.wings.size() < 3)
            continue;
        junctionLength += length(mesh.nodes[edge.nodes[1]] - mesh.nodes[edge.nodes[0]]);
        EXPECT_EQ(planJunction(edge.wings).basisFunctions(), 4);
        EXPECT_EQ(planJunction(edge.wings).unknowns(), 2);
        for (const Wing& wing : edge.wings)
            EXPECT_NEAR(wing.opening, pi / 2, 1e-9);
    }
    EXPECT_NEAR(junctionLength, 0.01, 1e-12);
}

} // namespace
} // namespace fw::test
