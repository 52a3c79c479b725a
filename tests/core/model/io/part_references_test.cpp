#include "base/containers.h"
#include "model/analysis/shape_extent.h"
#include "model/io/project_reader.h"
#include "support/models.h"

#include <random>

namespace fw::test {
namespace {

using testing::HasSubstr;

const std::string board = "{'name': 'board', 'material': 'm', 'shape': {'type': 'box', 'min': ['-W / 2', -10, 0], "
                          "'max': ['W / 2', 20, 'h']}}";

std::string withBoard(const std::vector<std::string>& more) {
    std::vector<std::string> all{board};
    all.insert(all.end(), more.begin(), more.end());
    return "'variables': {'W': 30, 'h': 2}, 'materials': {'m': {'eps_r': 2}}, " + parts(all) + study(1);
}

std::string shapeOf(const std::string& name) {
    return "{'type': 'part', 'part': '" + name + "'}";
}

Bounds boxOfPart(const SurfaceMesh& mesh, int part) {
    Bounds box;
    for (const MeshTriangle& triangle : mesh.triangles)
        for (int corner = 0; corner < 3 && mesh.faces[triangle.face].part == part; ++corner)
            box.add(1e3 * mesh.nodes[triangle.nodes[corner]]);
    return box;
}

TEST(PartReferences, ACoverAndAPortFollowTheirPartsUnderAnyVariable) {
    const std::string keys =
        "'ports': [{'name': 'p', 'type': 'coax', 'position': ['pin.x', 'pin.y', 'pin.zmin'], 'inner_radius': "
        "'pin.radius', 'outer_radius': '3 * pin.radius'}], " +
        withBoard(
            {part("ground", "pec",
                  "{'type': 'pick', 'what': 'face', 'share': [0.5, 0.5, 0], 'shape': " + shapeOf("board") + "}"),
             part("pin", "pec",
                  "{'type': 'cylinder', 'from': ['board.xmax - 8', 'board.y', 'board.zmin'], 'to': ['board.xmax - "
                  "8', 'board.y', 'board.zmax'], 'radius': 'h / 4'}")});
    const Project project = parseProject(projectText(keys), {}, {{"W", "50"}, {"h", "4"}});
    const auto& port = std::get<CoaxAperture>(project.terminals[0].place);
    EXPECT_LT(length(port.centre - Vec3{0.017, 0.005, 0}), 1e-15);
    EXPECT_NEAR(port.outerRadius, 0.003, 1e-15);
    const Bounds ground = boxOfPart(meshOf(project), 1);
    EXPECT_LT(length(ground.low - Vec3{-25, -10, 0}) + length(ground.high - Vec3{25, 20, 0}), 1e-9);
}

TEST(PartReferences, APickBySharesKeepsItsFaceWhenThePartIsTurned) {
    const std::string turned =
        "{'type': 'rotate', 'axis': [1, 0, 0], 'angle': 90, 'shape': " + box({0, 0, 0}, {30, 20, 10}) + "}";
    const SurfaceMesh mesh = meshOf(projectOf(
        "'materials': {'m': {'eps_r': 2}}, " +
        parts({part("block", "m", turned),
               part("lid", "pec",
                    "{'type': 'pick', 'what': 'face', 'share': [0.5, 0.5, 1], 'shape': " + shapeOf("block") + "}")}) +
        study(1)));
    EXPECT_LT(length(boxOfPart(mesh, 1).centre() - Vec3{15, -10, 10}), 1e-9);
}

TEST(PartReferences, ExtentsAreThoseOfTheKernelsShapes) {
    std::mt19937 random(7);
    std::uniform_real_distribution<double> number(-1, 1);
    for (const std::string& shape :
         {box({1, 2, 3}, {9, 7, 5}), cylinder({1, 0, 2}, {4, 5, 9}, 3), sphere(4, {3, 2, 1}),
          std::string("{'type': 'extrusion', 'by': [1, 2, 5], 'shape': {'type': 'disc', 'radius': 4}}"),
          std::string("{'type': 'strip', 'width': 2, 'points': [[0, 0, 1], [9, 0, 1], [12, 7, 1]]}")}) {
        const Project project =
            projectOf(parts({part("p", "pec",
                                  fill("{'type': 'rotate', 'angle': %1, 'axis': [%2, %3, %4], 'shape': ",
                                       {180 * number(random), number(random), number(random), number(random)}) +
                                      shape + "}")}) +
                      "'mesh': {'curvature_angle': 8}, " + study(1));
        const Bounds exact = extentOf(project.parts[0].shape).value();
        const Bounds meshed = meshOf(project).bounds();
        EXPECT_LT(length(exact.low - meshed.low) + length(exact.high - meshed.high), 0.004 * exact.diagonal()) << shape;
    }
}

TEST(PartReferences, AStripHasTheAreaOfItsLengthTimesItsWidth) {
    const SurfaceMesh mesh =
        meshOf(projectOf(parts({part("p", "pec",
                                     "{'type': 'strip', 'width': 2, 'normal': [0, 1, 0], 'points': [[0, 1, 0], [10, 1, "
                                     "0], [13, 1, 4], [13, 1, 12]]}")}) +
                         study(1)));
    double area = 0;
    for (const Triangle& triangle : mesh.shapes())
        area += 1e6 * triangle.area();
    EXPECT_NEAR(area, 2 * (10 + 5 + 8), 1e-9);
}

TEST(PartReferences, WhatIsCutFromAPartMayFollowItAndNamesChangeNoResults) {
    const auto withSlot = [](const std::string& name) {
        return projectOf(
            withBoard({part("patch", "pec",
                            "{'type': 'difference', 'of': [{'type': 'rectangle', 'min': [-5, -5, 'board.zmax'], "
                            "'max': [5, 5, 'board.zmax']}, {" +
                                name +
                                "'type': 'disc', 'radius': 1, 'center': "
                                "['patch.x', 0, 'patch.zmax']}]}")}));
    };
    EXPECT_EQ(std::get<Disc>(withSlot("").parts[1].shape.operands[1].form).centre, (Vec3{0, 0, 0.002}));
    EXPECT_EQ(withSlot("").studies[0].fingerprint, withSlot("'name': 'hole', ").studies[0].fingerprint);
}

TEST(PartReferences, MistakesAreRefusedByName) {
    const auto refusal = [](const std::vector<std::string>& more) {
        return refusalOf([&] { projectOf(withBoard(more)); });
    };
    const auto ball = [](const std::string& name, const std::string& radius) {
        return part(name, "pec", "{'type': 'sphere', 'radius': '" + radius + "'}");
    };
    EXPECT_THAT(refusal({ball("a", "bord.zmax")}),
                HasSubstr("parts[1].shape.radius: There is no part \"bord\". Did you mean \"board\""));
    EXPECT_THAT(refusal({ball("a", "board.zmx")}), HasSubstr("Did you mean \"zmax\""));
    EXPECT_THAT(refusal({ball("a", "board.radius")}), HasSubstr("has no measure \"radius\""));
    EXPECT_THAT(refusal({ball("a", "b.xmax"), ball("b", "a.xmax")}), HasSubstr("in a circle: b → a → b"));
    EXPECT_THAT(refusal({part("a", "pec", shapeOf("a"))}),
                HasSubstr("parts[1].shape.part: These parts follow each other in a circle"));
    EXPECT_THAT(refusal({part("a", "pec", "{'type': 'part', 'part': 'board', 'component': 'lid'}")}),
                HasSubstr("no imported file"));
    EXPECT_THAT(refusal({part("a", "pec", "{'type': 'pick', 'shape': " + shapeOf("board") + "}")}),
                HasSubstr("either"));
    EXPECT_THAT(refusal({part("a", "pec", "{'type': 'strip', 'width': 1, 'points': [[0, 0, 0], [5, 0, 1]]}")}),
                HasSubstr("points[1]"));
    EXPECT_THAT(refusalOf([] { projectOf("'variables': {'a': 'board.x'}, "); }), HasSubstr("cannot be used here"));
    std::vector<std::string> doubling{part("p0", "pec", sphere(1))};
    for (int step = 0; step < 40; ++step) {
        const std::string last = shapeOf("p" + std::to_string(step));
        doubling.push_back(
            part("p" + std::to_string(step + 1), "pec", "{'type': 'union', 'of': [" + last + ", " + last + "]}"));
    }
    EXPECT_THAT(refusal(doubling), HasSubstr("Simplify the model"));
}

} // namespace
} // namespace fw::test
