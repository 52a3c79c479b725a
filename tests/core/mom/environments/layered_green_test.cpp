#include "base/containers.h"
#include "model/analysis/skin_effect.h"
#include "mom/assembly/block_system.h"
#include "mom/environments/stackup/stackup_kernel.h"
#include "mom/fields/power.h"
#include "numerics/dense/symmetric_matrix.h"
#include "support/models.h"

// These put one mesh into different environments, so that only the Green's function differs.
namespace fw::test {
namespace {

constexpr double greenFrequency = 5e9;

Material named(const std::string& name, double permittivity = 1, double permeability = 1, double lossTangent = 0) {
    return {.name = name, .permittivity = permittivity, .lossTangent = lossTangent, .permeability = permeability};
}

/// Of the first port.
Complex inputImpedanceIn(const Project& project, SurfaceMesh mesh, const std::optional<Stackup>& stackup = {}) {
    if (stackup)
        mesh.setEnvironment(Environment::of(*stackup));
    const Basis basis(mesh, project);
    Progress progress;
    Solver solver(basis, project, Solver::Sources::Ports, progress);
    solver.fill(greenFrequency, progress);
    solver.factor(progress);
    const Complex voltage =
        solver.solve(rightHandSide(basis, project.terminals, 0, greenFrequency), progress)[basis.terminals[0].voltage];
    return voltage / (sourceCurrent(project.terminals[0], greenFrequency) -
                      voltage * project.terminals[0].admittance({0, 2 * pi * greenFrequency}));
}

double relativeChange(Complex value, Complex reference) {
    return std::abs(value / reference - 1.0);
}

/// A ceramic block that is parted at z = 3 mm, with a coaxial probe in it.
Project partedResonator(const std::string& more = "") {
    return projectOf(
        "'materials': {'a': {'eps_r': 9}, 'b': {'eps_r': 8, 'tan_delta': 0.05}}, 'background': {'type': "
        "'ground_plane'}, " +
        parts({part("lower", "a", box({-7, -5, 0}, {7, 5, 3})), part("upper", "b", box({-7, -5, 3}, {7, 5, 7})),
               part("pin", "pec", cylinder({4, 0, 0}, {4, 0, 5}, 0.6))}) +
        "'ports': [{'name': 'p', 'type': 'coax', 'position': [4, 0], 'inner_radius': 0.6, 'outer_radius': "
        "1.8}], 'mesh': {'refinement': 0.6" +
        more + "}, " + study(5));
}

TEST(LayeredGreen, OfVacuumIsTheGroundPlane) {
    const Project project = partedResonator();
    const SurfaceMesh mesh = meshOf(project);
    const Complex imaged = inputImpedanceIn(project, mesh);
    for (const Stackup& stackup : {Stackup{}, Stackup{{{named("air"), 3e-3}, {named("gas"), 4e-3}}}})
        EXPECT_LT(relativeChange(inputImpedanceIn(project, mesh, stackup), imaged), 3e-3) << stackup.layers.size();
}

/// A slanted dipole that crosses z = 3 mm at a node, beside other parts.
Project dipoleBeside(const std::string& materials, std::vector<std::string> others, double refinement) {
    others.push_back(part("w", "pec", wire({{-6, 5, 1}, {0, 5, 3}, {6, 5, 5}}, 0.1)));
    return projectOf("'materials': {" + materials + "}, " + parts(others) + wirePort("w") +
                     fill("'mesh': {'refinement': %1}, ", {refinement}) + study(5));
}

TEST(LayeredGreen, OfVacuumIsFreeSpace) {
    const Project project = dipoleBeside("'a': {'eps_r': 9}", {part("block", "a", box({-5, -4, 3}, {5, 4, 7}))}, 0.7);
    const SurfaceMesh mesh = meshOf(project);
    EXPECT_LT(relativeChange(inputImpedanceIn(project, mesh, Stackup{{{named("air"), 3e-3}}, Material()}),
                             inputImpedanceIn(project, mesh)),
              1e-3);
}

TEST(LayeredGreen, SplittingALayerChangesNothing) {
    const Project project = partedResonator();
    const SurfaceMesh mesh = meshOf(project);
    const Stackup::Layer cover{named("cover", 5), 1e-3};
    const Complex whole = inputImpedanceIn(project, mesh, Stackup{{{named("one", 3, 2, 0.01), 7e-3}, cover}});
    const Stackup split{{{named("one", 3, 2, 0.01), 3e-3}, {named("two", 3, 2, 0.01), 4e-3}, cover}};
    EXPECT_LT(relativeChange(inputImpedanceIn(project, mesh, split), whole), 1e-3);
}

TEST(LayeredGreen, BodiesOfTheirLayersMaterialsAreInvisible) {
    const std::string materials = "'a': {'eps_r': 6}, 'b': {'eps_r': 1.5, 'mu_r': 3}";
    const Stackup stackup{{{named("a", 6), 3e-3}, {named("b", 1.5, 3), 3e-3}}, Material()};
    const Project project = dipoleBeside(
        materials,
        {part("lower", "a", box({-4, -2, 0}, {4, 3.5, 3})), part("upper", "b", box({-4, -2, 3}, {4, 3.5, 6}))}, 1);
    SurfaceMesh mesh = meshOf(project);
    const Complex withBodies = inputImpedanceIn(project, mesh, stackup);
    SurfaceMesh bare = mesh;
    bare.triangles.clear();
    bare.regions.resize(1);
    const Complex alone = inputImpedanceIn(project, bare, stackup);
    std::swap(mesh.regions[1].material, mesh.regions[2].material);
    const Complex withOthers = inputImpedanceIn(project, mesh, stackup);
    EXPECT_LT(std::abs(withBodies - alone), 0.01 * std::abs(withOthers - alone));
}

TEST(LayeredGreen, ALowWireLosesToTheGroundWhatALineDoes) {
    // A half-wave dipole whose segments are ten times as long as it is high. Each metre of a line gets Z_s / 2πh.
    constexpr double height = 0.15e-3;
    const Project project =
        projectOf(parts({part("w", "pec", wire({{-15, 0, 1e3 * height}, {15, 0, 1e3 * height}}, 0.005))}) +
                  wirePort("w") + study(5));
    const SurfaceMesh mesh = meshOf(project);
    const Complex perfect = inputImpedanceIn(project, mesh, Stackup());
    // A metal is a wall, and the other a half-space with fields of its own.
    for (const double conductivity : {1e7, 9e4}) {
        const Material ground{.name = "ground", .conductivity = conductivity};
        const Complex surface = vacuumImpedance * Skin(ground, {0, 2 * pi * greenFrequency}).smooth();
        const Complex depth = surface / Complex(0, vacuumWavenumber(greenFrequency) * vacuumImpedance);
        // The image lies deeper by twice that, which gives the next order too.
        const Complex exact = surface / (2 * pi * depth) * std::log(1.0 + depth / height) * 0.015;
        const Complex found = inputImpedanceIn(project, mesh, Stackup{.below = ground}) - perfect;
        EXPECT_LT(relativeChange(found, exact), 0.03) << conductivity;
    }
}

TEST(SlowLayeredGreen, AResonatorOnVacuumHasTheModesThatItHasOverTheGround) {
    const std::string model = parts({part("block", "a", box({-7, -5, 1.5}, {7, 5, 8}))}) +
                              "'materials': {'a': {'eps_r': 35}, 'air': {}}, " + modeStudy(3.8, 4.9);
    const Results layered =
        solve("'background': {'type': 'stackup', 'layers': [{'material': 'air', 'thickness': 1.5}]}, " + model);
    const Results imaged = solve("'background': {'type': 'ground_plane'}, " + model);
    EXPECT_THAT(textsOf(layered.report.warnings), testing::IsEmpty());
    ASSERT_FALSE(imaged.isBlank());
    ASSERT_EQ(layered.points(), imaged.points());
    for (int mode = 0; mode < imaged.points(); ++mode)
        EXPECT_LT(relativeChange(layered.frequencyAt(mode), imaged.frequencyAt(mode)), 2e-3);
}

TEST(LayeredGreen, BlocksAndTheReactionAgreeWithTheWholeMatrix) {
    const Project project = partedResonator(", 'symmetry': 'never'");
    SurfaceMesh mesh = meshOf(project);
    mesh.setEnvironment(
        Environment::of({{{named("board", 3, 1, 0.02), 3e-3}}, {.name = "steel", .conductivity = 1e6}}));
    const Basis basis(mesh, project);
    Progress progress;
    Solver solver(basis, project, Solver::Sources::Ports, progress);
    solver.fill(greenFrequency, progress);
    solver.factor(progress);
    const std::vector<Complex> source = rightHandSide(basis, project.terminals, 0, greenFrequency);
    const std::vector<Complex> solution = solver.solve(source, progress);

    BlockSystem blocks(basis, project, 0, progress);
    blocks.setFrequency(greenFrequency, progress);
    std::vector<int> rows;
    for (int row = 0; row < basis.size(); row += 5)
        rows.push_back(row);
    const std::vector<Complex> entries = blocks.entries(rows, firstIndices(basis.size()));
    for (int i = 0; i < countOf(rows); ++i) {
        Complex sum = -source[rows[i]];
        double size = 0;
        for (int column = 0; column < basis.size(); ++column) {
            sum += entries[column * rows.size() + i] * solution[column];
            size += std::abs(entries[column * rows.size() + i] * solution[column]);
        }
        EXPECT_LT(std::abs(sum), 1e-8 * size) << rows[i];
    }

    const auto kernel = newStackupKernel({{&basis}, project.terminals, true}, progress);
    double delivered = solver.absorption(greenFrequency, solution);
    for (int region = 0; region < countOf(basis.regions); ++region)
        if (const LayeredRegion* layers = kernel->layeredRegion(region))
            delivered +=
                layeredReactionPower(*kernel, basis, region, solution, {layers->bands.section(), greenFrequency});
    EXPECT_NEAR(delivered / terminalPowers(basis, project.terminals, 0, solution, greenFrequency)[0], 1, 1e-3);
}

} // namespace
} // namespace fw::test
