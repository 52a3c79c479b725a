#include "base/files.h"
#include "geometry/kernel.h"
#include "geometry/shape_builder.h"
#include "support/cad_files.h"
#include "support/models.h"

#include <BRepTools.hxx>
#include <IGESControl_Controller.hxx>
#include <IGESControl_Writer.hxx>

namespace fw::test {
namespace {

using testing::HasSubstr;

Project projectWith(const std::string& shape, const std::filesystem::path& folder = {}) {
    return projectOf(parts({part("p", "pec", shape)}) + study(1), folder);
}

TopoDS_Shape built(const std::string& shape, const std::filesystem::path& folder = {}) {
    return buildShape(projectWith(shape, folder).parts[0].shape);
}

std::string acting(const std::string& keys, const std::string& operand) {
    return "{" + keys + ", 'shape': " + operand + "}";
}

std::string boolean(const std::string& type, const std::string& a, const std::string& b) {
    return "{'type': '" + type + "', 'of': [" + a + ", " + b + "]}";
}

double almondVolume() {
    double volume = 2 * pi / 9 * 0.416667 * std::pow(0.193333, 2);
    for (int step = 0; step < 1000; ++step)
        volume += pi / 3 * 0.58333e-3 *
                  std::pow(4.83345 * (std::sqrt(1 - std::pow((step + 0.5) * 0.58333e-3 / 2.08335, 2)) - 0.96), 2);
    return volume;
}

TEST(Shapes, SolidsAndTheirMeshesHaveTheExactVolume) {
    const std::string cube = box({0, 0, 0}, {2, 2, 2});
    const std::string shifted = box({1, 1, 1}, {3, 3, 3});
    const std::vector<std::pair<std::string, double>> solids{
        {box({1, 2, 3}, {-1, -1, -1}), 24},
        {sphere(3, {1, 2, 3}), 36 * pi},
        {cylinder({1, 1, 1}, {2, 3, 3}, 2), 12 * pi},
        {cylinder({0, 0, 0}, {30, 0, 40}, 0.1), 0.5 * pi},
        {"{'type': 'cone', 'from': [0, 0, 0], 'to': [0, 3, 0], 'radius': 2}", 4 * pi},
        {"{'type': 'cone', 'from': [0, 0, 0], 'to': [0, 0, 3], 'radius': 1, 'top_radius': 2}", 7 * pi},
        {"{'type': 'ellipsoid', 'center': [1, 0, 0], 'radii': [1, 2, 3]}", 8 * pi},
        {"{'type': 'ellipsoid', 'radii': [25, 5, 5]}", 2500 * pi / 3},
        {"{'type': 'cone', 'from': [0, 0, 0], 'to': [0, 0, 50], 'radius': 4}", 800 * pi / 3},
        // An arc of radius 13 whose centre is 12 from the axis.
        {"{'type': 'ogive', 'length': 10, 'radius': 1}",
         2 * pi * (169 * 5 - 125.0 / 3 - 12 * 169 * std::asin(5.0 / 13))},
        {"{'type': 'almond', 'length': 10}", 1000 * almondVolume()},
        {acting("'type': 'extrusion', 'by': [1, 0, -2]",
                "{'type': 'polygon', 'points': [[0, 0], [4, 0], [0, 4]], 'holes': [[[1, 1], [2, 1], [1, 2]]]}"),
         15},
        {"{'type': 'revolution', 'profile': [[0, 0], [2, 0], [0, 3]]}", 4 * pi},
        {"{'type': 'revolution', 'profile': [[1, 0], [1, 1], [2, 1], [2, 0]], 'axis': [1, 0, 0], 'angle': 90}",
         0.75 * pi},
        {acting("'type': 'revolution'", "{'type': 'disc', 'center': [3, 0, 0], 'normal': [0, 1, 0], 'radius': 1}"),
         6 * pi * pi},
        {boolean("union", cube, shifted), 15},
        {boolean("difference", cube, shifted), 7},
        {acting("'type': 'pick', 'at': [9, 1, 1]", boolean("union", cube, box({8, 0, 0}, {11, 3, 3}))), 27},
        {boolean("intersection", cube, shifted), 1},
        {boolean("difference", sphere(2), sphere(1)), 28 * pi / 3},
        {acting("'type': 'mirror', 'normal': [1, 1, 0]", cylinder({0, 0, 0}, {0, 9, 0}, 0.2)), 0.36 * pi},
        {acting("'type': 'scale', 'factor': 2, 'stretch': [1, 1, 3]", cube), 192},
    };
    for (const auto& [shape, volume] : solids) {
        EXPECT_NEAR(1e9 * volumeOf(built(shape)) / volume, 1, 1e-3) << shape;
        EXPECT_NEAR(1e9 * enclosedVolume(meshOf(projectWith(shape)), insideConductor) / volume, 1, 6e-3) << shape;
    }
}

TEST(Shapes, SheetsHaveTheExactArea) {
    EXPECT_NEAR(1e6 * areaOf(built(rectangle({1, 0, 0}, {1, 2, 3}))), 6, 1e-9);
    EXPECT_NEAR(1e6 * areaOf(built(boolean("difference", "{'type': 'disc', 'radius': 2}", sphere(1)))), 3 * pi, 1e-6);
    EXPECT_NEAR(1e6 * areaOf(built("{'type': 'revolution', 'solid': false, 'profile': [[1, 0], [4, 4]]}")), 25 * pi,
                1e-6);
}

TEST(Shapes, MapsPutThemInTheRightPlace) {
    const std::string block = box({1, 0, 0}, {3, 1, 1});
    const std::vector<std::pair<std::string, Vec3>> centres{
        {"'type': 'move', 'by': [1, 2, 3]", {3, 2.5, 3.5}},
        {"'type': 'rotate', 'angle': 90, 'center': [1, 0, 0]", {0.5, 1, 0.5}},
        {"'type': 'mirror', 'normal': [2, 0, 0], 'center': [5, 0, 0]", {8, 0.5, 0.5}},
        {"'type': 'scale', 'factor': 2, 'center': [1, 0, 0]", {3, 1, 1}},
    };
    for (const auto& [keys, centre] : centres)
        EXPECT_LT(length(1e3 * boundsOf(built(acting(keys, block))).centre() - centre), 1e-6) << keys;
}

TEST(Shapes, ImpossibleOnesAreRefused) {
    const std::vector<std::pair<std::string, const char*>> mistakes{
        {boolean("intersection", sphere(1), sphere(1, {5, 0, 0})), "Nothing is left"},
        {boolean("union", sphere(1), "{'type': 'disc', 'radius': 2}"), "of[1]: A union cannot mix"},
        {"{'type': 'polygon', 'points': [[0, 0], [3, 3], [3, 0], [0, 1]]}", "crosses itself"},
        {acting("'type': 'extrusion', 'by': [1, 0, 0]", "{'type': 'disc', 'radius': 2}"), "no volume"},
        {"{'type': 'import', 'file': 'absent.step'}", "shape.file: There is no file absent.step"},
    };
    for (const auto& mistake : mistakes)
        EXPECT_THAT(refusalOf([&] { built(mistake.first); }), HasSubstr(mistake.second));
}

TEST(CadImport, FilesComeAtTheirTrueSize) {
    const TemporaryFolder folder;
    const TopoDS_Shape rod = built(cylinder({0, 0, 0}, {0, 0, 25.4}, 5));
    writeStep(cylinder({0, 0, 0}, {0, 0, 25.4}, 5), folder.path() / "rod.STEP");
    ASSERT_THAT(readFile(folder.path() / "rod.STEP"), HasSubstr("INCH"));
    IGESControl_Controller::Init();
    IGESControl_Writer iges("M", 0);
    iges.AddShape(rod);
    iges.Write((folder.path() / "rod.igs").c_str());
    BRepTools::Write(built(cylinder({0, 0, 0}, {0, 0, 2.54}, 0.5)), (folder.path() / "rod.brep").c_str());

    for (const std::string keys : {"'rod.STEP'", "'rod.igs'", "'rod.brep', 'unit': 'cm'"}) {
        const SurfaceMesh mesh = meshOf(projectWith("{'type': 'import', 'file': " + keys + "}", folder.path()));
        EXPECT_NEAR(1e9 * enclosedVolume(mesh, insideConductor) / (25 * pi * 25.4), 1, 3e-3) << keys;
    }
    EXPECT_THAT(refusalOf([&] { built("{'type': 'import', 'file': 'rod.brep'}", folder.path()); }),
                HasSubstr("shape.unit"));
    for (const std::string name : {"rod.STEP", "rod.brep"}) {
        writeFile(folder.path() / name, readFile(folder.path() / name).substr(0, 900));
        EXPECT_THAT(refusalOf([&] { built("{'type': 'import', 'unit': 'm', 'file': '" + name + "'}", folder.path()); }),
                    HasSubstr("damaged"));
    }
}

} // namespace
} // namespace fw::test
