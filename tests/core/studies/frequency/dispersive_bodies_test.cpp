#include "support/mie.h"
#include "support/models.h"

namespace fw::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

constexpr double beadRadius = 0.01;

std::string beadWithPole(double permittivity, const std::string& pole) {
    return fill("'materials': {'m': {'eps_r': %1, 'dispersion': {'type': 'poles', 'poles': [{", {permittivity}) + pole +
           "}]}}}, " + parts({part("bead", "m", sphere(1e3 * beadRadius))});
}

const std::string debyeBead = beadWithPole(2, "'type': 'debye', 'delta_eps': 3, 'relaxation_time': 0.05");
const std::string drudeBead = beadWithPole(1, "'type': 'drude', 'plasma_frequency': 5, 'linewidth': 1");
const std::string lorentzBead = beadWithPole(2, "'type': 'lorentz', 'delta_eps': 1, 'frequency': 3, 'linewidth': 0.8");
const std::string coarseBeadMesh = "'mesh': {'size': 5}, ";

std::vector<Layer> beadOf(const Project& project) {
    return {{beadRadius, project.parts[0].material}};
}

/// The largest relative error of the far field over a sweep. The absorbed power is checked too.
double sweptBeadError(const std::string& keys) {
    const Project project = projectOf(keys + wave());
    const Results results = solve(project);
    double error = 0;
    for (int point = 0; point < results.points(); ++point) {
        const double frequency = results.frequencies()[point];
        error = std::max(error, relativeDifference(results.pattern(0, point).fields,
                                                   mieFarField(beadOf(project), frequency, results.patternGrid)));
    }
    for (const int point : results.fit.solvedPoints)
        EXPECT_NEAR(results.excitations[0].power[point].absorbed /
                        mieAbsorption(beadOf(project), results.frequencies()[point]),
                    1, 0.05);
    return error;
}

TEST(DispersiveMie, DebyeDrudeAndLorentzSpheres) {
    // The last two pass through their plasmons.
    for (const std::string& bead : {debyeBead, drudeBead, lorentzBead})
        EXPECT_LT(sweptBeadError(bead + coarseBeadMesh + study(2, "'stop': 5, 'points': 4")), 0.01) << bead;
}

TEST(SlowDispersiveMie, ASweepFindsANarrowLine) {
    const std::string bead =
        beadWithPole(3, "'type': 'lorentz', 'delta_eps': 0.001, 'frequency': 3.33, 'linewidth': 0.005");
    EXPECT_LT(sweptBeadError(bead + coarseBeadMesh + study(2, "'stop': 4, 'points': 201")), 0.015);
}

TEST(DispersiveMesh, FollowsTheShortestWavelengthOfTheBand) {
    const std::string line =
        beadWithPole(1, "'type': 'lorentz', 'delta_eps': 2, 'frequency': 4, 'linewidth': 0.2") + wave();
    const Project swept = projectOf(line + study(3, "'stop': 6"));
    const SurfaceMesh mesh = meshOf(swept);
    EXPECT_GT(mesh.triangles.size(), 2 * meshOf(projectOf(line + study(6))).triangles.size());
    EXPECT_EQ(mesh.regions.at(1).material.relativePermittivity(4e9), swept.parts[0].material.relativePermittivity(4e9));
    EXPECT_THAT(textsOf(mesh.warnings), ElementsAre(HasSubstr("plasmons")));
    EXPECT_THAT(textsOf(meshOf(projectOf(line + study(2))).warnings), IsEmpty());
}

TEST(SlowDispersivePulse, EveryRouteGivesTheSynthesisOfTheMieSeries) {
    for (const auto& [bead, route] : {std::pair(debyeBead, "marching"),
                                      {drudeBead, "marching"},
                                      {lorentzBead, "marching"},
                                      {drudeBead, "contour"},
                                      {lorentzBead, "sweep"}}) {
        const Project project = projectOf(bead + coarseBeadMesh + wave() +
                                          pulseStudy(gaussian(0.12), 3, std::string("'route': '") + route + "'"));
        EXPECT_LT(echoError(solve(project), beadOf(project)), 0.01) << bead << route;
    }
}

TEST(SlowDispersiveModes, ASphereRingsWhereItsLawSaysAtTheComplexFrequency) {
    const Project project =
        projectOf(beadWithPole(10, "'type': 'lorentz', 'delta_eps': 8, 'frequency': 6, 'linewidth': 0.1") +
                  coarseBeadMesh + modeStudy(2.8, 3.4));
    const Results results = solve(project);
    ASSERT_EQ(results.points(), 1);
    const Complex exact = mieResonance(beadOf(project)[0], 1, false, 3.1e9);
    EXPECT_NEAR(results.frequencyAt(0).real() / exact.real(), 1, 2e-3);
    EXPECT_NEAR(results.frequencyAt(0).imag() / exact.imag(), 1, 0.02);
}

TEST(SlowDispersiveModes, ModeMatchingHandsOverToTheSurfaceSolver) {
    const Results results = solve(
        "'materials': {'m': {'eps_r': 30, 'tan_delta': 0.001, 'dispersion': {'type': 'wideband', 'frequency': 5}}}, " +
        cavity(cylinder({0, 0, 0}, {0, 0, 14}, 10)) + parts({part("puck", "m", cylinder({0, 0, 5}, {0, 0, 9}, 5))}) +
        "'mesh': {'size': 8, 'edge_layers': 0}, " + modeStudy(1, 1.1, "'method': 'mode_matching'"));
    EXPECT_THAT(textsOf(results.report.warnings), Contains(HasSubstr("takes no dispersive material")));
}

TEST(DispersiveLayer, ActsAtEachFrequencyAsItsConstantsThere) {
    const auto patchOn = [](const std::string& material, const std::string& frequencies) {
        return projectOf("'materials': {'m': {" + material +
                         "}}, 'background': {'type': 'grounded_slab', 'material': 'm', 'thickness': 2}, " +
                         parts({part("strip", "pec", rectangle({-15, -1, 2}, {15, 1, 2}))}) +
                         "'mesh': {'size': 4}, 'ports': [{'name': 'p', 'type': 'lumped', 'from': [-1, 0, 2], 'to': [1, "
                         "0, 2], 'width': 2}], " +
                         frequencies);
    };
    const Results swept = solve(patchOn("'eps_r': 2, 'dispersion': {'type': 'poles', 'poles': [{'type': 'debye', "
                                        "'delta_eps': 2, 'relaxation_time': 0.02}]}",
                                        study(2, "'stop': 4, 'points': 2")));
    for (const int point : {0, 1}) {
        const double gigahertz = 2.0 + 2 * point;
        const Complex value = 2.0 + 2.0 / Complex(1, 2 * pi * gigahertz * 0.02);
        const Results single = solve(patchOn(
            fill("'eps_r': %1, 'tan_delta': %2", {value.real(), -value.imag() / value.real()}), study(gigahertz)));
        EXPECT_LT(std::abs(swept.network.s(point, 0, 0) - single.network.s(0, 0, 0)), 2e-3);
    }
}

} // namespace
} // namespace fw::test
