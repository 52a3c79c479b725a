#include "base/files.h"
#include "fabrication/artwork.h"
#include "fabrication/export_model.h"
#include "geometry/kernel.h"
#include "geometry/shape_builder.h"
#include "support/models.h"

#include <sstream>

namespace fw::test {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

/// 30 × 20 with a hole of 10 × 8, in which a disc of radius 2 stands on a pin.
const std::vector<std::string> metal{
    part("frame", "pec",
         "{'type': 'polygon', 'z': 3, 'points': [[-15, -10], [-15, 10], [15, 10], [15, -10]], 'holes': [[[0, -2], [10, "
         "-2], [10, 6], [0, 6]]]}"),
    part("island", "pec", "{'type': 'disc', 'center': [5, 2, 3], 'radius': 2, 'normal': [0, 0, -1]}"),
    part("pin", "pec", cylinder({5, 2, 0}, {5, 2, 3}, 0.5))};
const std::string feed = "'materials': {'m': {'eps_r': 4}}, 'ports': [{'name': 'p', 'type': 'coax', 'position': [5, "
                         "2], 'inner_radius': 0.5, 'outer_radius': 1.5}], ";
const std::string onSlab = feed + "'background': {'type': 'grounded_slab', 'material': 'm', 'thickness': 3}, ";

/// The regions of a Gerber file, in square millimetres, with the clear ones negative.
std::vector<double> regionsOf(const std::string& gerber) {
    std::vector<double> areas;
    double polarity = 0;
    Loop loop;
    std::istringstream text(gerber);
    for (std::string line; std::getline(text, line);) {
        if (line.starts_with("%LP"))
            polarity = line[3] == 'D' ? 1 : -1;
        else if (line.starts_with("X"))
            loop.push_back({std::stod(line.substr(1)) / 1e6, std::stod(line.substr(line.find('Y') + 1)) / 1e6});
        else if (line == "G37*")
            areas.push_back(polarity * std::abs(areaOf(std::exchange(loop, {}))));
    }
    return areas;
}

auto near(double value) {
    return testing::DoubleNear(value, 0.02);
}

TEST(Export, GerberHasEveryLayerAndTheDrillFileThePin) {
    const TemporaryFolder folder;
    std::vector<std::string> finite = metal;
    finite.insert(finite.begin(), {part("board", "m", box({-20, -15, 0}, {20, 15, 3})),
                                   part("ground", "pec", rectangle({-20, -15, 0}, {20, 15, 0}))});
    for (const std::string& keys : {onSlab + parts(metal), feed + parts(finite)}) {
        EXPECT_THAT(exportModel(projectOf(keys), folder.path() / "a.gbr").warnings, testing::IsEmpty());
        EXPECT_THAT(regionsOf(readFile(folder.path() / "a.gbr")), ElementsAre(near(600), near(-80), near(4 * pi)));
        EXPECT_THAT(regionsOf(readFile(folder.path() / "a-bottom.gbr")).at(1), near(-2.25 * pi));
        EXPECT_THAT(readFile(folder.path() / "a.drl"), HasSubstr("T01C1.000\n%\nG90\nG05\nT01\nX5.0000Y2.0000\nM30"));
    }
    EXPECT_THAT(readFile(folder.path() / "a-outline.gbr"), HasSubstr("X20000000Y15000000D01*"));
}

TEST(Export, DrawingsAreInMillimetresAndSayWhatTheyLeaveOut) {
    const TemporaryFolder folder;
    std::vector<std::string> all = metal;
    all.push_back(part("wall", "pec", rectangle({-15, -10, 0}, {-15, 10, 3})));
    const Project project = projectOf(onSlab + parts(all));
    EXPECT_THAT(textsOf(exportModel(project, folder.path() / "a.DXF").warnings), ElementsAre(HasSubstr("\"wall\"")));
    EXPECT_THAT(readFile(folder.path() / "a.DXF"), AllOf(HasSubstr("COPPER_1\n10\n10.00000\n20\n6.00000\n"),
                                                         HasSubstr("DRILL\n10\n5.00000\n20\n2.00000\n40\n0.50000")));
    exportModel(project, folder.path() / "a.svg");
    EXPECT_THAT(readFile(folder.path() / "a.svg"), HasSubstr("10.00000 -6.00000"));
    EXPECT_THAT(refusalOf([&] { exportModel(project, folder.path() / "a.pdf"); }), HasSubstr("must end in"));
    EXPECT_THAT(
        refusalOf([&] { exportModel(projectOf(parts({part("b", "pec", sphere(3))})), folder.path() / "a.svg"); }),
        HasSubstr("no horizontal metal"));
}

TEST(Export, StepReadsBackWithItsNamesAndVolumes) {
    const TemporaryFolder folder;
    const Project project = projectOf(onSlab + parts(metal));
    exportModel(project, folder.path() / "a.step");
    EXPECT_THAT(readFile(folder.path() / "a.step"), HasSubstr("'island"));
    const std::vector<TopoDS_Shape> solids = piecesOf(buildShape({Import{folder.path() / "a.step"}}), TopAbs_SOLID);
    ASSERT_EQ(solids.size(), 2U);
    EXPECT_NEAR((volumeOf(solids[0]) + volumeOf(solids[1])) / (areaOf(makeArtwork(project).outline()) * 3e-3), 1, 1e-6);
    EXPECT_NEAR(volumeOf(solids[1]), pi * 0.25 * 3e-9, 1e-13);
}

TEST(Export, StepHasThePlanesOfAStackupAndNoAir) {
    const TemporaryFolder folder;
    const std::string stackup =
        "'materials': {'m': {'eps_r': 4}}, 'background': {'type': 'stackup', 'below': 'vacuum', 'layers': "
        "[{'material': "
        "'m', 'thickness': 1}, {'material': 'vacuum', 'thickness': 2}, {'material': 'm', 'thickness': 0.5}]";
    const std::string block = parts({part("block", "m", box({-4, -4, 3.5}, {4, 4, 5.5}))});
    const Project project = projectOf(
        stackup + ", 'planes': [{'z': 1, 'slots': [{'shape': " + rectangle({-1, -3, 1}, {1, 3, 1}) + "}]}]}, " + block);
    exportModel(project, folder.path() / "a.step");
    const TopoDS_Shape read = buildShape({Import{folder.path() / "a.step"}});
    const double board = areaOf(makeArtwork(project).outline());
    double volume = 0;
    for (const TopoDS_Shape& solid : piecesOf(read, TopAbs_SOLID))
        volume += volumeOf(solid);
    EXPECT_NEAR(volume, 1.5e-3 * board + 128e-9, 1e-13);
    const std::vector<TopoDS_Shape> sheets = piecesOf(read, TopAbs_FACE, TopAbs_SOLID);
    ASSERT_EQ(sheets.size(), 1U);
    EXPECT_NEAR(areaOf(sheets[0]), board - 12e-6, 1e-10);
    EXPECT_NEAR(boundsOf(sheets[0]).centre().z, 1e-3, 1e-9);

    // With nothing to etch, there is still a model.
    exportModel(projectOf(stackup + "}, " + block), folder.path() / "b.step");
    EXPECT_EQ(piecesOf(buildShape({Import{folder.path() / "b.step"}}), TopAbs_SOLID).size(), 3U);
}

TEST(Export, StepHasTheRingOfAPortWhosePinIsNotDrilled) {
    const TemporaryFolder folder;
    const Project project =
        projectOf(onSlab + parts({metal[0], part("pin", "pec", cylinder({5, 2, 0}, {5, 2, 2}, 0.5))}));
    exportModel(project, folder.path() / "a.step");
    double sheets = 0;
    for (const TopoDS_Shape& sheet :
         piecesOf(buildShape({Import{folder.path() / "a.step"}}), TopAbs_FACE, TopAbs_SOLID))
        sheets += 1e6 * areaOf(sheet);
    EXPECT_THAT(sheets, near(520 + 1e6 * areaOf(makeArtwork(project).outline()) - 2 * pi));
}

TEST(Export, StepNamesHaveTheEscapesOfTheStandard) {
    const TemporaryFolder folder;
    Project project =
        projectOf(parts({part("a", "pec", box({0, 0, 0}, {1, 1, 1})), part("b", "pec", sphere(1, {5, 0, 0}))}));
    project.parts[0].name = "Fuß 天线📡";
    project.parts[1].name = "it's a\\b @part0@";
    exportModel(project, folder.path() / "ü.step");
    const std::string text = readFile(folder.path() / "ü.step");
    EXPECT_THAT(text, AllOf(HasSubstr(R"('Fu\X2\00DF\X0\ \X2\59297EBF\X0\\X4\0001F4E1\X0\')"),
                            HasSubstr(R"('it''s a\\b @part0@')")));
    EXPECT_TRUE(std::ranges::all_of(text, [](unsigned char letter) { return letter <= '~'; }));
    EXPECT_EQ(piecesOf(buildShape({Import{folder.path() / "ü.step"}}), TopAbs_SOLID).size(), 2U);
}

} // namespace
} // namespace fw::test
