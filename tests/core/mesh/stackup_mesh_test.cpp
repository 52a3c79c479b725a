#include "base/containers.h"
#include "base/files.h"
#include "base/text.h"
#include "mesh/mesh_morph.h"
#include "mesh/sharp_edges.h"
#include "model/analysis/levels.h"
#include "mom/basis/basis.h"
#include "support/models.h"
#include "surface/felt_wavenumber.h"
#include "surface/mirror.h"
#include "surface/region_locator.h"
#include "surface/region_sections.h"
#include "surface/wire_joints.h"

namespace fw::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::IsEmpty;

using LayerList = std::vector<std::pair<std::string, double>>;

std::string stackupOf(const LayerList& layers, const std::string& more = "") {
    std::vector<std::string> entries;
    for (const auto& [material, thickness] : layers)
        entries.push_back("{'material': '" + material + fill("', 'thickness': %1}", {thickness}));
    return "'materials': {'a': {'eps_r': 2}, 'b': {'eps_r': 9}, 'dense': {'eps_r': 100}, 'copper': {'conductivity': "
           "5.8e7}}, 'background': {'type': 'stackup', 'layers': [" +
           joined(entries) + "]" + (more.empty() ? "" : ", " + more) + "}, ";
}

std::string planeAt(double z, const std::string& slot = "") {
    return fill("'planes': [{'z': %1", {z}) + (slot.empty() ? "" : ", 'slots': [{'shape': " + slot + "}]") + "}]";
}

std::string discAt(double z, double radius) {
    return fill("{'type': 'disc', 'center': [0, 0, %1], 'radius': %2}", {z, radius});
}

/// Also checks that no cell crosses an interface, and that each lies in the sections that its face names.
SurfaceMesh stackMesh(const std::string& keys, double gigahertz = 1, const std::filesystem::path& folder = {}) {
    SurfaceMesh mesh = meshOf(projectOf(keys + study(gigahertz), folder));
    const Levels levels(mesh.environment());
    for (int cell = 0; cell < mesh.cells(); ++cell) {
        Bounds bounds;
        for (int corner = 0; corner < 3; ++corner)
            bounds.add(mesh.nodes[mesh.isWire(cell) ? mesh.segmentOf(cell).nodes[corner % 2]
                                                    : mesh.triangles[cell].nodes[corner]]);
        for (const double z : levels.interfaces())
            EXPECT_FALSE(bounds.low.z < z && z < bounds.high.z) << bounds.low.z << " " << bounds.high.z;
        const Face& face = mesh.faceOf(cell);
        for (const int region : {face.front, face.back})
            EXPECT_TRUE(face.onGround || !mesh.isSection(region) || region == levels.sectionAt(bounds.centre().z));
    }
    return mesh;
}

/// In mm².
template <class Counts>
double areaWhere(const SurfaceMesh& mesh, const Counts& counts) {
    double area = 0;
    for (int t = 0; t < countOf(mesh.triangles); ++t)
        area += std::invoke(counts, mesh.faceOf(t)) ? 1e6 * mesh.shapeOf(t).area() : 0;
    return area;
}

double wholeArea(const SurfaceMesh& mesh) {
    return areaWhere(mesh, [](const Face&) { return true; });
}

int regionAt(const SurfaceMesh& mesh, const Vec3& millimetres) {
    return RegionLocator(mesh).locateOffSurfaces(1e-3 * millimetres).second;
}

TEST(StackupMesh, BodiesCrossInterfacesAndKeepTheirFaces) {
    const std::string layers = stackupOf({{"a", 1}, {"b", 0.01}, {"vacuum", 2}, {"a", 1}});
    // Of its layer's own material, and with its foot in an interface.
    const SurfaceMesh block = stackMesh(layers + parts({part("p", "a", box({0, 0, 1}, {4, 4, 6}))}));
    EXPECT_EQ(countOf(block.regions), 2);
    EXPECT_NEAR(wholeArea(block), 2 * 16 + 16 * 5, 1e-9);
    EXPECT_THAT(block.warnings, IsEmpty());

    const SurfaceMesh ball = stackMesh(layers + parts({part("p", "b", sphere(2, {0, 0, 2.5}))}));
    EXPECT_NEAR(1e9 * enclosedVolume(ball, 1), 32 * pi / 3, 0.1);
    EXPECT_EQ(regionAt(ball, {0, 0, 1}), 1);

    // The slice through the film is far thinner than its edges bulge, and must still be smooth.
    const SurfaceMesh cone = stackMesh(
        layers + parts({part("p", "pec",
                             "{'type': 'cone', 'from': [0, 0, 5], 'to': [0, 0, 0.2], 'radius': 3, 'top_radius': 0}")}));
    for (const SharpEdge& edge : findSharpEdges(cone))
        EXPECT_GT(std::abs(cone.nodes[edge.nodes[0]].z - 1e-3), 0.1e-3);

    const SurfaceMesh mirrored = stackMesh(layers + "'mesh': {'symmetry': 'always'}, " +
                                           parts({part("via", "pec", cylinder({}, {0, 0, 3.5}, 0.3)),
                                                  part("wall", "pec", rectangle({1, -2, 0.5}, {1, 2, 5}))}));
    EXPECT_EQ(findMirroring(mirrored).value().plane.axis, 1);
    EXPECT_NEAR(wholeArea(mirrored), 18 + 0.6 * pi * 3.5 + 0.09 * pi, 0.05);
}

TEST(StackupMesh, VacuumIsAHoleOnlyInMatter) {
    const std::string layers = stackupOf({{"a", 1}, {"vacuum", 2}});
    const SurfaceMesh hole = stackMesh(layers + parts({part("hole", "vacuum", box({0, 0, 0.5}, {2, 2, 9}))}));
    EXPECT_NEAR(1e9 * enclosedVolume(hole, 1), 2, 1e-9);
    EXPECT_NEAR(wholeArea(hole), 12, 1e-9);

    const SurfaceMesh notched = stackMesh(layers + parts({part("block", "b", box({0, 0, 1}, {4, 4, 3})),
                                                          part("notch", "vacuum", box({3, -1, 2}, {5, 5, 5}))}));
    EXPECT_EQ(countOf(notched.regions), 2);
    EXPECT_NEAR(1e9 * enclosedVolume(notched, 1), 28, 1e-9);
    EXPECT_THAT(notched.warnings, IsEmpty());
}

TEST(StackupMesh, PlanesPartBodiesAndALidCutsThemOff) {
    const SurfaceMesh mesh =
        stackMesh(stackupOf({{"a", 2}, {"b", 3}}, "'above': 'pec', " + planeAt(2, rectangle({1, -2, 2}, {2, 2, 2}))) +
                  parts({part("post", "dense", box({0, 0, -1}, {4, 4, 9}))}));
    ASSERT_EQ(countOf(mesh.regions), 4);
    const int upper = regionAt(mesh, {3, 3, 4.9});
    const int lower = regionAt(mesh, {3, 3, 0.1});
    EXPECT_NEAR(1e9 * enclosedVolume(mesh, upper), 48, 1e-9);
    EXPECT_NEAR(1e9 * enclosedVolume(mesh, lower), 32, 1e-9);
    EXPECT_NEAR(areaWhere(mesh, &Face::isSlot), 4, 1e-9);
    EXPECT_NEAR(areaWhere(mesh, [&](const Face& face) { return face.front == upper && face.back == lower; }), 2, 1e-9);
    EXPECT_NEAR(wholeArea(mesh), 4 + 16 * 5, 1e-9);
    EXPECT_TRUE(sectionOf(mesh, upper).value().ceiling && sectionOf(mesh, upper).value().floor);
    EXPECT_EQ(regionAt(mesh, {-3, -3, 2.001}), 0);
    EXPECT_EQ(regionAt(mesh, {-0.5, 2, 1.999}), 1);
    EXPECT_EQ(regionAt(mesh, {9, 9, 5}), 0);
    EXPECT_EQ(regionAt(mesh, {1, 1, 5.1}), insideConductor);
}

TEST(StackupMesh, AViaIsJoinedToAPlaneUnlessItHasAnAntipad) {
    const std::string via = parts({part("via", "pec", cylinder({}, {0, 0, 2}, 0.2))});
    const LayerList layers{{"a", 1}, {"b", 1}};
    const std::string joinedKeys = stackupOf(layers, "'above': 'pec', " + planeAt(1)) + via;
    const SurfaceMesh mesh = stackMesh(joinedKeys);
    // Every edge of a tube carries a current, and so does each rim on both sides of the plane.
    const std::vector<Edge> edges = findEdges(mesh);
    EXPECT_EQ(Basis(mesh, projectOf(joinedKeys + study(1))).size(), countOf(edges));
    EXPECT_THAT(mesh.warnings, IsEmpty());

    const SurfaceMesh cleared = stackMesh(stackupOf(layers, "'above': 'pec', " + planeAt(1, discAt(1, 0.5))) + via);
    EXPECT_NEAR(areaWhere(cleared, &Face::isSlot), pi * (0.25 - 0.04), 0.01);
    // Only the outer rim is a sharp edge, since the via goes straight through the inner one.
    for (const SharpEdge& edge : findSharpEdges(cleared))
        EXPECT_NEAR(length(cleared.nodes[edge.nodes[0]] - Vec3{0, 0, 1e-3}), 0.5e-3, 1e-9);
    EXPECT_THAT(cleared.warnings, IsEmpty());
}

TEST(StackupMesh, CoaxialPortsOpenToEitherSideOfAnyConductor) {
    const std::string layers = stackupOf({{"a", 2}, {"b", 2}}, "'above': 'pec', " + planeAt(2));
    const auto probe = [&](double z, double up) {
        return layers + parts({part("pin", "pec", cylinder({0, 0, z}, {0, 0, z + 1.5 * up}, 0.3))}) +
               fill("'ports': [{'name': 'p', 'type': 'coax', 'position': [0, 0, %1], 'direction': [0, 0, %2], "
                    "'inner_radius': 0.3, 'outer_radius': 1}], ",
                    {z, up});
    };
    for (const auto& [z, up, section] : {std::tuple(0, 1, 1), {2, -1, 1}, {2, 1, 0}, {4, -1, 0}}) {
        const SurfaceMesh mesh = stackMesh(probe(z, up));
        const Basis basis(mesh, projectOf(probe(z, up) + study(1)));
        EXPECT_EQ(countOf(basis.regions[section].elements), countOf(mesh.triangles));
        EXPECT_THAT(basis.regions[1 - section].elements, IsEmpty());
        EXPECT_THAT(mesh.warnings, IsEmpty());
        EXPECT_EQ(regionAt(mesh, {0.6, 0, 1.99}), 1);
        EXPECT_EQ(regionAt(mesh, {0.6, 0, 2.01}), 0);
    }
}

TEST(StackupMesh, WiresAreCutAtEveryInterfaceAndEarthedAtEveryPlane) {
    const std::string layers = stackupOf({{"a", 10}, {"b", 0.01}, {"a", 10}}, "'below': 'b', " + planeAt(15));
    const SurfaceMesh mesh = stackMesh(layers + parts({part("w", "pec", wire({{0, 0, -9}, {3, 0, 20.0101}}, 0.2))}));
    const std::vector<WireJoint> joints = findWireJoints(mesh);
    EXPECT_EQ(std::ranges::count(joints, true, &WireJoint::isOnGround), 1);
    EXPECT_EQ(std::ranges::find(joints, true, &WireJoint::isOnGround)->unknowns(), 2);
    EXPECT_GT(measureMesh(mesh).shortestEdge, 0.99e-5);

    const SurfaceMesh loop =
        stackMesh(layers + parts({part("w", "pec",
                                       "{'type': 'arc', 'center': [0, 0, 5], 'axis': [1, 0, 0], 'radius': 7, "
                                       "'wire_radius': 0.1}")}));
    EXPECT_EQ(measureMesh(loop).unknowns, loop.cells());
}

TEST(StackupMesh, FilesOfTrianglesAreCutWithoutSlivers) {
    const std::filesystem::path folder = testing::TempDir();
    writeFile(folder / "stackup_ball.msh", facetedSphere(4, 6));
    const std::string ball = parts({part("ball", "b", "{'type': 'import', 'file': 'stackup_ball.msh', 'unit': 'mm'}")});
    const SurfaceMesh whole = meshOf(projectOf("'materials': {'b': {'eps_r': 9}}, " + ball + study(1), folder));
    // The first passes just under a ring of nodes.
    const LayerList layers{{"a", 0.784}, {"b", 1.5}};
    const SurfaceMesh cut = stackMesh(stackupOf(layers, "'below': 'vacuum'") + ball, 1, folder);
    EXPECT_NEAR(enclosedVolume(cut, 1) / enclosedVolume(whole, 1), 1, 0.005);
    EXPECT_GT(measureMesh(cut).leastQuality, 0.15);

    const std::string pinned = parts({part("ball", "b", "{'type': 'import', 'file': 'stackup_ball.msh', 'unit': 'mm'}"),
                                      part("pin", "pec", cylinder({1, 0.3, -6}, {1, 0.3, 2}, 0.2))});
    EXPECT_NEAR(enclosedVolume(stackMesh(stackupOf(layers, "'below': 'vacuum'") + pinned, 1, folder), 1) /
                    enclosedVolume(whole, 1),
                1, 0.01);

    const SurfaceMesh parted = stackMesh(stackupOf(layers, "'below': 'vacuum', " + planeAt(0)) + ball, 1, folder);
    ASSERT_EQ(countOf(parted.regions), 4);
    EXPECT_NEAR(enclosedVolume(parted, regionAt(parted, {0, 0, -1})) / enclosedVolume(whole, 1), 0.5, 1e-4);
}

TEST(StackupMesh, HairlinesAndFoilGoToTheirInterface) {
    const std::string layers = stackupOf({{"a", 1}, {"b", 1}, {"a", 1}});
    const auto heightsOf = [&](const std::string& shape) {
        const Bounds bounds = stackMesh(layers + parts({part("p", "copper", shape)})).bounds();
        return std::pair(bounds.low.z, bounds.high.z);
    };
    const std::pair inSecond(2e-3, 2e-3);
    EXPECT_EQ(heightsOf(rectangle({0, 0, 2.001}, {20, 20, 2.001})), inSecond);
    EXPECT_EQ(heightsOf(box({0, 0, 2}, {20, 20, 2.035})), inSecond);
    EXPECT_EQ(heightsOf(box({0, 0, 1.965}, {20, 20, 2})), inSecond);
    EXPECT_EQ(heightsOf("{'type': 'rotate', 'axis': [0, 0, 1], 'angle': 30, 'shape': " +
                        box({0, 0, 1.965}, {20, 20, 2}) + "}"),
              inSecond);
    // A narrow track stays solid, here through a thinner mask.
    const SurfaceMesh track = stackMesh(stackupOf({{"a", 0.2}, {"b", 0.02}}) +
                                        parts({part("p", "copper", box({0, 0, 0.2}, {5, 0.2, 0.235}))}));
    EXPECT_NEAR(1e9 * enclosedVolume(track, insideConductor), 0.035, 1e-9);
}

TEST(StackupMesh, OnlyLayersThatHoldTheFieldSetTheSize) {
    const auto trianglesIn = [](const LayerList& layers) {
        return stackMesh(stackupOf(layers) + parts({part("p", "pec", rectangle({0, 0, 1}, {40, 40, 1}))}), 6)
            .triangles.size();
    };
    const double bare = static_cast<double>(trianglesIn({{"a", 1}}));
    EXPECT_LT(trianglesIn({{"a", 1}, {"b", 0.02}}), 1.1 * bare);
    EXPECT_LT(trianglesIn({{"a", 1}, {"vacuum", 10}, {"dense", 3}}), 1.1 * bare);
    EXPECT_GT(trianglesIn({{"b", 1}}), 2 * bare);

    const Stackup::Section halfSpace = Stackup{.below = {.name = "b", .permittivity = 9}}.sections()[0];
    const double k = vacuumWavenumber(1e9);
    EXPECT_NEAR(wavenumberOnFace(halfSpace, 0, 1e9) / k, 3, 1e-9);
    EXPECT_NEAR(wavenumberOnWire(halfSpace, 0, 1e9, 1e-4) / k, std::sqrt(5.0), 1e-9);
    EXPECT_NEAR(wavenumberOnWire(halfSpace, -1, 1e9, 1e-4) / k, 3, 1e-9);
    EXPECT_NEAR(wavenumberOnWire(halfSpace, 1, 1e9, 1e-4) / k, 1, 1e-9);
}

TEST(StackupMesh, FollowsLayersThatChangeTheirThickness) {
    const auto board = [](double lower, double tip) {
        return projectOf(stackupOf({{"a", lower}, {"b", 1}}, planeAt(lower, discAt(lower, 0.8))) +
                         parts({part("via", "pec", cylinder({}, {0, 0, tip}, 0.3))}) + study(1));
    };
    Progress progress;
    const Project first = board(1, 3);
    const MeshMorph morph(first, first.studies[0], progress);
    const Project second = board(1.1, 3);
    const SurfaceMesh moved = morph.movedTo(second, 1e9, 1.4).value();
    EXPECT_EQ(moved.environment().interfaceHeights(), second.environment().interfaceHeights());
    for (int level = 0; level < 3; ++level)
        EXPECT_EQ(std::ranges::count(moved.nodes, second.environment().interfaceHeights()[level], &Vec3::z),
                  std::ranges::count(morph.mesh().nodes, first.environment().interfaceHeights()[level], &Vec3::z));
    EXPECT_FALSE(morph.movedTo(board(1, 1.9), 1e9, 100));
}

TEST(StackupMesh, RefusesByNameWithTheCure) {
    const LayerList layers{{"a", 1}, {"b", 1}};
    const std::string closed = stackupOf(layers, "'above': 'pec'");
    const std::string antipad = stackupOf(layers, planeAt(1, discAt(1, 1)));
    const std::string pin = parts({part("p", "pec", cylinder({}, {0, 0, 2}, 0.3))});
    const std::vector<std::tuple<std::string, const char*, const char*>> mistakes{
        {stackupOf(layers, planeAt(1, discAt(2, 1))), "background.planes[0].slots[0].shape", "Draw it at z = 1 mm"},
        {closed + parts({part("p", "pec", sphere(1, {0, 0, 4}))}), "parts[0]", "inside a conducting half-space"},
        {closed + parts({part("p", "a", box({0, 0, -1}, {1, 1, 0}))}), "parts[0]", "inside a conducting half-space"},
        {closed + parts({part("p", "pec", wire({{0, 0, 2}, {0, 0, 9}}, 0.1))}), "parts[0]", "half-space"},
        {antipad + parts({part("p", "pec", wire({{}, {0, 0, 9}}, 0.1))}), "parts[0]", "Draw it as a cylinder"},
        {antipad + "'ports': [{'name': 'g', 'type': 'lumped', 'from': [0, 0, 0], 'to': [0, 0, 2], 'width': 1}], ",
         "ports[0]", "crosses the conducting plane"},
        {antipad +
             "'ports': [{'name': 'g', 'type': 'lumped', 'from': [0, -0.2, 1], 'to': [0, 0.2, 1], 'width': 0.2}], ",
         "ports[0]", "touches no conductor"},
        {closed + pin + "'ports': [{'name': 'c', 'type': 'contact', 'between': ['ground_plane', 'p']}], ", "ports[0]",
         "more than one infinite conductor"},
        {stackupOf({{"b", 5000}}) + pin, "background", "Check the units"},
        {closed + parts({part("p", "pec", wire({{}, {0, 0, 1}}, 0.1)),
                         part("q", "pec", wire({{1e5, 0, 0}, {1e5, 0, 1}}, 0.1))}),
         "parts", "wavelengths wide"},
        {"'materials': {'a': {'eps_r': 4}}, 'background': {'type': 'real_ground', 'material': 'a'}, " +
             parts({part("p", "a", box({}, {1, 1, 1}))}),
         "parts[0]", "the soil as \"below\""},
    };
    for (const auto& mistake : mistakes)
        EXPECT_THAT(refusalOf([&] { stackMesh(std::get<0>(mistake)); }),
                    AllOf(HasSubstr(std::get<1>(mistake)), HasSubstr(std::get<2>(mistake))));
}

} // namespace
} // namespace fw::test
