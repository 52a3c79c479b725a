#include "base/files.h"
#include "boards.h"
#include "fabrication/artwork_files.h"
#include "fabrication/export_model.h"
#include "model/io/project_json.h"

#include <nlohmann/json.hpp>

namespace fw::test::boards {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::UnorderedElementsAre;

Artwork artworkOf(const std::string& keys) {
    return makeArtwork(projectOf(keys));
}

/// In square millimetres. The chords of a circle lose up to two thirds of a micrometre times its length.
void expectAreas(const std::vector<Loop>& loops, const std::vector<double>& expected, double tolerance = 1e-6) {
    std::vector<double> areas;
    std::ranges::transform(loops, std::back_inserter(areas), [](const Loop& loop) { return 1e6 * areaOf(loop); });
    EXPECT_THAT(areas, testing::Pointwise(testing::DoubleNear(tolerance), expected));
}

std::vector<std::string> namesIn(const std::filesystem::path& folder) {
    std::vector<std::string> names;
    for (const auto& entry : std::filesystem::directory_iterator(folder))
        names.push_back(entry.path().filename());
    return names;
}

TEST(Artwork, AContactPortGetsItsGap) {
    const Artwork usual = artworkOf(printedDipole());
    expectAreas(usual.layers.at(0).loops, {15.8, 15.8});
    EXPECT_THAT(textsOf(usual.warnings), ElementsAre(HasSubstr("a gap of 200 µm")));
    const Artwork given = artworkOf(printedDipole(", 'gap': 1"));
    expectAreas(given.layers.at(0).loops, {15, 15});
    EXPECT_THAT(textsOf(given.warnings), IsEmpty());
    const Artwork narrow = artworkOf(printedDipole(", 'gap': 0.01"));
    expectAreas(narrow.layers.at(0).loops, {15.9, 15.9});
    EXPECT_THAT(textsOf(narrow.warnings), ElementsAre(HasSubstr("too narrow")));
}

TEST(Artwork, AtATheStemAloneGivesWay) {
    expectAreas(artworkOf(contactPort("bar", "stem") + parts({part("bar", "pec", rectangle({-10, -2, 0}, {10, 0, 0})),
                                                              part("stem", "pec", rectangle({-1, 0, 0}, {1, 8, 0}))}))
                    .layers.at(0)
                    .loops,
                {40, 15.6});
}

TEST(Artwork, ACurvedContactGetsARing) {
    const std::string disc = "{'type': 'disc', 'center': [0, 0, 0], 'radius': 2}";
    const std::string frame = "{'type': 'difference', 'of': [" + rectangle({-5, -5, 0}, {5, 5, 0}) + ", " + disc + "]}";
    expectAreas(
        artworkOf(contactPort("disc", "frame") + parts({part("disc", "pec", disc), part("frame", "pec", frame)}))
            .layers.at(0)
            .loops,
        {100, -2.1 * 2.1 * pi, 1.9 * 1.9 * pi}, 0.15);
}

TEST(Artwork, AnInsulatedSquareGetsAnEvenGap) {
    const std::string square = rectangle({-2, -2, 0}, {2, 2, 0});
    const std::string frame =
        "{'type': 'difference', 'of': [" + rectangle({-5, -5, 0}, {5, 5, 0}) + ", " + square + "]}";
    Project project = projectOf(parts({part("square", "pec", square), part("frame", "pec", frame)}));
    project.insulations.push_back({{0, 1}});
    expectAreas(makeArtwork(project).layers.at(0).loops, {100, -4.2 * 4.2, 3.8 * 3.8});
}

TEST(Artwork, ThickArmsAndLumpedPortsAreParted) {
    const Artwork foil = artworkOf(
        laminate + contactPort("left", "right") +
        parts({part("board", "m", box({-10, -4, 0}, {10, 4, 1})), part("left", "pec", box({-8, -1, 1}, {0, 1, 1.035})),
               part("right", "pec", box({0, -1, 1}, {8, 1, 1.035}))}));
    ASSERT_EQ(foil.layers.size(), 1U);
    expectAreas(foil.layers[0].loops, {15.8, 15.8});
    expectAreas(
        artworkOf("'ports': [{'name': 'p', 'type': 'lumped', 'from': [-1, 0, 0], 'to': [1, 0, 0], 'width': 2}], " +
                  parts({part("strip", "pec", rectangle({-8, -1, 0}, {8, 1, 0}))}))
            .layers.at(0)
            .loops,
        {14, 14});
}

TEST(Artwork, AFedPinOrWireIsClearedFromTheGround) {
    const auto patchWith = [](const std::string& pin) {
        return parts({part("board", "m", box({-8, -8, 0}, {8, 8, 1})),
                      part("patch", "pec", rectangle({-5, -3, 1}, {5, 3, 1})), part("pin", "pec", pin)});
    };
    for (const std::string& keys : {contactPort("ground_plane", "pin") + patchWith(cylinder({2, 0, 0}, {2, 0, 1}, 0.3)),
                                    wirePort("pin", "'at': 0") + patchWith(wire({{2, 0, 0}, {2, 0, 1}}, 0.3))}) {
        const Artwork artwork = artworkOf(grounded + keys);
        expectAreas(artwork.layers.at(0).loops, {60});
        expectAreas(artwork.layers.at(1).loops, {256, -0.25 * pi}, 3e-3);
        ASSERT_EQ(artwork.drills.size(), 1U);
        EXPECT_NEAR(artwork.drills[0].diameter, 0.6e-3, 1e-9);
    }
}

TEST(Artwork, ARoundBoardKeepsItsOutlineAndItsHoles) {
    const Artwork artwork = artworkOf(roundBoard());
    EXPECT_THAT(textsOf(artwork.warnings), IsEmpty());
    expectAreas(artwork.edges(), {100 * pi, -8}, 0.05);
    expectAreas(artwork.layers.at(0).loops, {60});
    expectAreas(artwork.layers.at(1).loops, {100 * pi, -8, -2.25 * pi, -pi}, 0.05);
    const std::vector<DrillSet> sets = drillSetsOf(artwork);
    ASSERT_EQ(sets.size(), 2U);
    EXPECT_THAT(
        drillsAsExcellon(artwork, sets[0]),
        AllOf(HasSubstr(",Plated,1,2,PTH"), HasSubstr("T01C0.600\nT02C1.600\n"), HasSubstr("T02\nX-3.0000Y0.0000\n")));
    EXPECT_THAT(drillsAsExcellon(artwork, sets[1]), AllOf(HasSubstr(",NonPlated,1,2,NPTH"), HasSubstr("T01C3.000\n"),
                                                          HasSubstr("T01\nX0.0000Y7.0000\nM30")));
}

TEST(Artwork, AGroundOfRealMetalIsCopperToo) {
    Project project = projectOf(roundBoard());
    project.groundMetal = Material{.conductivity = 1e7};
    expectAreas(makeArtwork(project).layers.at(1).loops, {100 * pi, -8, -2.25 * pi, -pi}, 0.05);
}

TEST(Artwork, BlindAndBuriedHolesHaveFilesThatGoWithTheirBoard) {
    const TemporaryFolder folder;
    EXPECT_THAT(textsOf(exportModel(projectOf(stackedPatches()), folder.path() / "a.gbr").warnings), IsEmpty());
    EXPECT_THAT(namesIn(folder.path()), UnorderedElementsAre("a.gbr", "a-layer2.gbr", "a-layer3.gbr", "a-bottom.gbr",
                                                             "a-outline.gbr", "a-L2-L3.drl", "a-L3-L4.drl"));
    EXPECT_THAT(readFile(folder.path() / "a-L3-L4.drl"),
                AllOf(HasSubstr("Plated,3,4,Blind"), HasSubstr("X2.0000Y0.0000")));
    EXPECT_THAT(readFile(folder.path() / "a-L2-L3.drl"),
                AllOf(HasSubstr("Plated,2,3,Buried"), HasSubstr("X-2.0000Y1.0000")));

    writeFile(folder.path() / "a-npth.drl", "somebody else's");
    EXPECT_THAT(textsOf(exportModel(projectOf(printedDipole()), folder.path() / "a.gbr").warnings),
                Contains(HasSubstr("a-npth.drl does not belong")));
    EXPECT_THAT(namesIn(folder.path()), UnorderedElementsAre("a.gbr", "a-outline.gbr", "a-npth.drl"));
}

TEST(Artwork, ThePlanesOfAStackupAreCopperWithTheirSlots) {
    const Artwork artwork = artworkOf(shieldedBoard());
    const double whole = 1e6 * areaOf(artwork.outline());
    ASSERT_EQ(artwork.layers.size(), 4U);
    expectAreas(artwork.layers[0].loops, {whole, -12});
    expectAreas(artwork.layers[1].loops, {6});
    expectAreas(artwork.layers[2].loops, {whole, -8, -0.64 * pi}, 0.01);
    expectAreas(artwork.layers[3].loops, {whole, -pi}, 0.01);
    EXPECT_THAT(textsOf(artwork.warnings), IsEmpty());

    const TemporaryFolder folder;
    exportModel(projectOf(shieldedBoard()), folder.path() / "a.gbr");
    EXPECT_THAT(namesIn(folder.path()),
                UnorderedElementsAre("a.gbr", "a-layer2.gbr", "a-layer3.gbr", "a-bottom.gbr", "a-outline.gbr", "a.drl",
                                     "a-L1-L3.drl", "a-L2-L4.drl", "a.gbrjob"));
    const Json job = parseProjectJson(readFile(folder.path() / "a.gbrjob"));
    std::vector<double> thicknesses;
    for (const Json& entry : job["MaterialStackup"])
        thicknesses.push_back(entry.value("Thickness", 0.0));
    EXPECT_THAT(thicknesses, ElementsAre(0, 0.5, 0, 1, 0.035, 1, 0));
    EXPECT_EQ(job["MaterialStackup"][1]["LossTangent"], 0.02);
    EXPECT_EQ(job["FilesAttributes"][3]["Path"], "a-bottom.gbr");
    exportModel(projectOf(printedDipole()), folder.path() / "a.gbr");
    EXPECT_THAT(namesIn(folder.path()), UnorderedElementsAre("a.gbr", "a-outline.gbr"));
}

TEST(Artwork, AirPartsAStackupIntoBoards) {
    const Artwork artwork = artworkOf(
        laminate + coaxAt(2) +
        "'background': {'type': 'stackup', 'layers': [{'material': 'vacuum', 'thickness': 5}, {'material': 'm', "
        "'thickness': 1}, {'material': 'vacuum', 'thickness': 4}, {'material': 'm', 'thickness': 2}]}, " +
        parts({part("patch", "pec", rectangle({-5, -3, 6}, {5, 3, 6})),
               part("probe", "pec", cylinder({2, 0, 0}, {2, 0, 6}, 0.3)),
               part("resonator", "m", box({7, 0, 6}, {9, 2, 8}))}));
    ASSERT_EQ(artwork.layers.size(), 2U);
    EXPECT_EQ(artwork.drills.size(), 1U);
    EXPECT_THAT(textsOf(artwork.warnings),
                UnorderedElementsAre(HasSubstr("no laminate from z = 0 m to 5 mm"),
                                     HasSubstr("10 mm to 12 mm carries no copper"),
                                     HasSubstr("\"probe\" crosses the air"), HasSubstr("\"resonator\" is no part")));
}

TEST(Artwork, AStackupNeedsNoGroundButMayHaveALid) {
    const std::string strip = parts({part("strip", "pec", rectangle({-5, -1, 1}, {5, 1, 1}))});
    const auto stackup = [](const std::string& keys) {
        return laminate + "'background': {'type': 'stackup', 'layers': [{'material': 'm', 'thickness': 1}" + keys +
               "}, ";
    };
    const Artwork open = artworkOf(stackup("], 'below': 'vacuum'") + strip);
    EXPECT_EQ(open.layers.size(), 1U);
    EXPECT_GT(open.board.extent().y, 6e-3);
    EXPECT_THAT(textsOf(open.warnings), IsEmpty());
    const Artwork closed = artworkOf(stackup(", {'material': 'm', 'thickness': 2}], 'above': 'pec'") + strip);
    ASSERT_EQ(closed.layers.size(), 3U);
    EXPECT_DOUBLE_EQ(closed.layers[0].z, 3e-3);
    expectAreas(closed.layers[0].loops, {1e6 * areaOf(closed.outline())});
    EXPECT_THAT(textsOf(closed.warnings), IsEmpty());
}

TEST(Artwork, NamesWhatABoardCannotHave) {
    const Artwork artwork =
        artworkOf(grounded + parts({part("board", "m", box({-8, -8, 0}, {8, 8, 1})),
                                    part("pocket", "vacuum", box({5, 5, 0.5}, {7, 7, 1})),
                                    part("track", "pec", rectangle({0, -1, 1}, {9, 1, 1})),
                                    part("resistor", "film", rectangle({-2, -1, 1}, {0, 1, 1})),
                                    part("puck", "m", box({-6, 3, 1}, {-3, 6, 4})),
                                    part("stub", "pec", cylinder({-5, -5, 0}, {-5, -5, 0.6}, 0.2))}));
    expectAreas(artwork.layers.at(0).loops, {18});
    EXPECT_THAT(artwork.drills, IsEmpty());
    EXPECT_THAT(textsOf(artwork.warnings),
                UnorderedElementsAre(HasSubstr("\"resistor\" conducts too poorly"), HasSubstr("\"puck\" is no part"),
                                     HasSubstr("has a pocket"), HasSubstr("\"stub\" does not run"),
                                     HasSubstr("beyond the board")));
}

} // namespace
} // namespace fw::test::boards
