#include "design/board_json.h"
#include "design/design_solver.h"
#include "design/dra_project.h"
#include "design/laminate.h"
#include "design/u_slot_optimisation.h"
#include "design/u_slot_project.h"
#include "model/io/project_reader.h"
#include "model/stackup.h"
#include "support/models.h"

#include <nlohmann/json.hpp>

namespace fw::test {
namespace {

using testing::Each;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

USlotSpecification suspendedPatch() {
    USlotSpecification s{2.4e9, 3.55, 0.0027, 1.524e-3, 0.635e-3};
    s.spacer = {.thickness = suggestedSpacer(s, 1)};
    s.probeRadius = suggestedProbeRadius(s);
    return s;
}

Json firstPatch(const USlotSpecification& specification) {
    return uSlotProject(specification, designUSlot(specification, USlotMethod::Third).shape);
}

std::vector<std::string> partNamesOf(const Project& project) {
    std::vector<std::string> names;
    std::ranges::transform(project.parts, std::back_inserter(names), &Part::name);
    return names;
}

TEST(Laminates, AreSoldInSheetsThatCanBeBonded) {
    EXPECT_EQ(libraryDielectric("ro4003c", ""), "RO4003C");
    EXPECT_THAT(refusalOf([] { libraryDielectric("copper", "--cover"); }), HasSubstr("FR-4"));
    EXPECT_NEAR(buyableThickness("RO4003C", 0.9e-3), 0.813e-3, 1e-12);
    EXPECT_EQ(buyableStacks("RT/duroid 5880", 9.4e-3).back().text(), "3 × 3.175");
    EXPECT_EQ(buyableThickness("glass", 1.234e-3), 1.234e-3);
    EXPECT_NEAR(suggestedSheet(0.4e9, "FR-4"), 3.2e-3, 1e-12);
}

TEST(BoardJson, SumsKeepTheirExpressions) {
    EXPECT_EQ(sumOf(0.1, 0.2), 0.3);
    EXPECT_EQ(sumOf(0, "h"), "h");
    EXPECT_EQ(sumOf("h + 1.5", "2 * t - 2"), "h + 2 * t - 0.5");
    EXPECT_EQ(sumOf("h + 0.3", -(0.1 + 0.2)), "h");
    EXPECT_EQ(sumOf("a > 1 ? 2 : b + 3", 1), "(a > 1 ? 2 : b + 3) + 1");
}

TEST(BoardJson, AFiniteBoardHasAPartForEachLayerAndPlane) {
    const DraSpecification s{.frequency = 3e9, .feed = DraFeed::Aperture, .groundSize = 0.1};
    const Project project = parseProject(draProject(s, designDra(s)).dump(), {});
    EXPECT_EQ(project.environment().kind(), Background::FreeSpace);
    EXPECT_THAT(partNamesOf(project), ElementsAre("board", "ground", "resonator", "line"));
    EXPECT_EQ(project.parts[1].shape.operands.size(), 2U);
    EXPECT_FALSE(canBeFiniteBoard(
        Json::parse(R"({"materials": {"soil": {"eps_r": 9}}, "background": {"type": "stackup", "below": "soil"}})")));
}

TEST(USlotBoard, EachLayerAndPatchIsWhereItBelongs) {
    USlotSpecification s = suspendedPatch();
    s.spacer = layerOf(spacerFoam, 8e-3);
    s.upper = {layerOf(spacerFoam, 6e-3), 0.5e-3};
    s.cover = layerOf("ABS", 2e-3);
    const Project project = parseProject(firstPatch(s).dump(), {});
    std::vector<double> permittivities;
    for (const Stackup::Layer& layer : project.environment().stackup->layers)
        permittivities.push_back(layer.material.permittivity);
    EXPECT_THAT(permittivities, ElementsAre(1.07, 3.55, 1.07, 3.55, 2.7));
    EXPECT_NEAR(std::get<Polygon>(project.parts[0].shape.form).outline[0].z, 9.524e-3, 1e-12);
    EXPECT_NEAR(std::get<Frustum>(project.parts[1].shape.form).to.z, 9.524e-3, 1e-12);
    EXPECT_NEAR(std::get<Polygon>(project.parts[2].shape.form).outline[0].z, 16.024e-3, 1e-12);

    s = suspendedPatch();
    s.boardMargin = 0.02;
    EXPECT_THAT(partNamesOf(parseProject(firstPatch(s).dump(), {})), ElementsAre("board", "ground", "patch", "probe"));
    s.spacer->thickness = 0;
    EXPECT_THAT(refusalOf([&] { firstPatch(s); }), HasSubstr("The spacer must be"));
}

// Jackson and Alexopoulos (IEEE Trans. Antennas Propag., 1991) give the share for a horizontal dipole on a thin slab.
TEST(USlotBoard, SurfaceWavesFollowTheThinSlabFormulaAndShrinkOverAir) {
    const auto shareOf = [](const USlotSpecification& s) {
        const Project project = parseProject(coarsened(firstPatch(s)).dump(), {});
        Progress progress;
        return surfaceWaveShare(project, meshOf(project), s.frequency, progress);
    };
    const USlotSpecification thin{2.4e9, 4, 0, 2e-3, 0.635e-3};
    const double e = thin.permittivity;
    const double ratio = 0.75 * pi * vacuumWavenumber(thin.frequency) * thin.thickness * std::pow(1 - 1 / e, 3) /
                         (1 - 1 / e + 0.4 / (e * e));
    EXPECT_NEAR(shareOf(thin) * (1 + ratio) / ratio, 1, 0.25);
    EXPECT_LT(shareOf(suspendedPatch()), shareOf({2.4e9, 3.55, 0.0027, suggestedThickness(2.4e9, 3.55), 0.635e-3}) / 3);
}

TEST(DraBoard, EveryFeedMeshesWithAndWithoutAFilm) {
    for (int index = 0; index < 5; ++index) {
        DraSpecification s{5e9, 10, 0, static_cast<DraShape>(index),
                           std::array{DraFeed::Aperture, DraFeed::Coplanar, DraFeed::Microstrip, DraFeed::Probe,
                                      DraFeed::Aperture}[index]};
        s.airFilm = index >= 2 ? 50e-6 : 0;
        const SurfaceMesh mesh = meshOf(parseProject(coarsened(draProject(s, designDra(s))).dump(), {}));
        EXPECT_THAT(textsOf(mesh.warnings), Each(HasSubstr("triangles to a wavelength"))) << index;
        double foot = 1;
        for (const MeshTriangle& triangle : mesh.triangles)
            foot = mesh.faces[triangle.face].metal ? foot : std::min(foot, mesh.nodes[triangle.nodes[0]].z);
        EXPECT_NEAR(foot, mesh.environment().height() + s.airFilm, 1e-9) << index;
    }
    EXPECT_THAT(refusalOf([] { designDra({.frequency = 3e9, .feed = DraFeed::Strip, .airFilm = 1e-4}); }),
                HasSubstr("no film of air"));
    EXPECT_THAT(refusalOf([] {
                    designDra({.frequency = 3e9, .board = DesignLayer{3, 0, 1e-3}});
                }),
                HasSubstr("has no board"));
}

TEST(SlowBoardDesigns, ASuspendedPatchIsTunedToItsBand) {
    USlotSpecification s = suspendedPatch();
    s.bandwidth = 0.2;
    Progress progress;
    const OptimisedUSlot result = optimiseUSlot(
        s, {}, [](const History&) {}, progress);
    EXPECT_THAT(textsOf(result.warnings), IsEmpty());
    EXPECT_GT(result.band.value().relativeWidth(), 0.2);
}

TEST(SlowBoardDesigns, EachLineFeedStartsNearAMatch) {
    for (const DraFeed feed : {DraFeed::Aperture, DraFeed::Microstrip, DraFeed::Coplanar}) {
        const DraSpecification s{.frequency = 2.4e9, .feed = feed};
        const Project project = parseProject(coarsened(draProject(s, designDra(s))).dump(), {});
        Progress progress;
        const Network network =
            sweepQuickly(project, meshOf(project), Grid{2.25e9, 2.55e9, 31}.values(), {}, 0.05, progress).network;
        EXPECT_LT(network.vswr(network.bestMatch(0), 0), 2) << static_cast<int>(feed);
    }
}

} // namespace
} // namespace fw::test
