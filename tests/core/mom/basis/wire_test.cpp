#include "base/files.h"
#include "results/archive/results_file.h"
#include "studies/common/convergence.h"
#include "support/models.h"

#include <gmock/gmock.h>

namespace fw::test {
namespace {

using testing::Contains;
using testing::HasSubstr;
using testing::IsEmpty;

const std::string ground = "'background': {'type': 'ground_plane'}, ";
const std::string dipole = part("w", "pec", wire({{0, 0, -70}, {0, 0, 70}}, 0.5));

Complex impedanceOf(const std::string& keys) {
    const Results results = solve(keys);
    EXPECT_THAT(textsOf(results.report.warnings), IsEmpty());
    return results.network.inputImpedance(0, 0);
}

double relativeError(Complex value, Complex reference) {
    return std::abs(value / reference - 1.0);
}

std::string loop(const std::string& material, double wireRadius) {
    return parts({part("w", material, fill("{'type': 'arc', 'radius': 100, 'wire_radius': %1}", {wireRadius}))}) +
           wirePort("w", "'at': 0");
}

TEST(Wires, ASmallLoopHasItsInductanceAndRadiationResistance) {
    const double ka = vacuumWavenumber(5e6) * 0.1;
    const Complex z = impedanceOf(loop("pec", 1) + study(0.005));
    EXPECT_NEAR(z.real() / (vacuumImpedance * pi / 6 * std::pow(ka, 4)), 1, 0.005);
    EXPECT_NEAR(z.imag() / (vacuumImpedance * ka * (std::log(800) - 2)), 1, 0.002);
}

TEST(Wires, LossGoesFromTheWholeSectionToTheSkin) {
    const auto resistance = [](double conductivity, double radius) {
        return impedanceOf(fill("'materials': {'m': {'conductivity': %1}}, ", {conductivity}) + loop("m", radius) +
                           study(0.005))
            .real();
    };
    EXPECT_NEAR(resistance(1e4, 0.5) / (0.2 * pi / (1e4 * pi * 0.25e-6)), 1, 0.002);
    const double depth = std::sqrt(2 / (2 * pi * 5e6 * 4e-7 * pi * 5.8e7));
    for (const double radius : {0.2e-3, 1e-3})
        EXPECT_NEAR(resistance(5.8e7, 1e3 * radius) /
                        (0.2 * pi / (5.8e7 * 2 * pi * radius * depth) * (1 + depth / (2 * radius))),
                    1, 0.006);
}

// A flat strip acts like a wire whose radius is a quarter of its width.
TEST(Wires, AJunctionOnTheGroundAgreesWithStrips) {
    const Complex wires = impedanceOf(ground +
                                      parts({part("w", "pec", wire({{0, 0, 0}, {0, 0, 50}}, 0.25)),
                                             part("top", "pec", wire({{-25, 0, 50}, {25, 0, 50}}, 0.25))}) +
                                      wirePort("w", "'at': 0, 'span': 0.05") + study(1));
    const Complex strips = impedanceOf(ground + "'mesh': {'edge_layers': 2}, " +
                                       parts({part("a", "pec", rectangle({-0.5, 0, 2.5}, {0.5, 0, 49.5})),
                                              part("b", "pec", rectangle({-25, 0, 49.5}, {25, 0, 50.5}))}) +
                                       "'ports': [{'name': 'p', 'type': 'lumped', 'from': [0, 0, 0], 'to': [0, 0, "
                                       "2.5], 'width': 1, 'across': [1, 0, 0]}], " +
                                       study(1));
    EXPECT_LT(relativeError(wires, strips), 0.01);
}

TEST(Wires, AMonopoleHasHalfTheImpedanceOfItsDipoleEvenIfItReachesBelowTheGround) {
    const Complex whole = impedanceOf(parts({dipole}) + wirePort("w", "'span': 0.04") + study(1));
    EXPECT_LT(
        relativeError(
            2.0 * impedanceOf(ground + parts({dipole}) + wirePort("w", "'at': 0.51, 'span': 0.02") + study(1)), whole),
        0.005);
}

TEST(Wires, RefiningConvergesEvenBelowTheRadius) {
    const auto at = [](double refinement) {
        return impedanceOf(fill("'mesh': {'refinement': %1}, ", {refinement}) + parts({dipole}) + wirePort("w") +
                           study(1));
    };
    const Complex finest = at(16);
    EXPECT_LT(relativeError(at(1), finest), 0.01);
    EXPECT_LT(relativeError(at(4), finest), 0.4 * relativeError(at(1), finest));

    const Project project = projectOf(parts({dipole}) + wirePort("w") + study(1));
    const Results results = solve(project);
    Progress progress;
    const Convergence moved = checkStudyConvergence(project, project.studies[0], results, progress);
    EXPECT_GT(moved.refinedUnknowns, 1.8 * results.report.unknowns);
    EXPECT_LT(moved.sChange, 0.005);
}

/// The same mast as a thin wire, and as a strip of its equivalent width.
void expectLikeStrip(const std::string& base, double foot) {
    const Complex thin = impedanceOf(parts({base, part("w", "pec", wire({{3, 2, foot}, {3, 2, foot + 70}}, 0.5))}) +
                                     wirePort("w", "'at': 0, 'span': 0.04") + study(1));
    const Complex meshed =
        impedanceOf(parts({base, part("mast", "pec", rectangle({2, 2, foot + 2.8}, {4, 2, foot + 70}))}) +
                    fill("'ports': [{'name': 'p', 'type': 'lumped', 'from': [3, 2, %1], 'to': [3, 2, %2], 'width': 2, "
                         "'across': [1, 0, 0]}], 'mesh': {'edge_layers': 2}, ",
                         {foot, foot + 2.8}) +
                    study(1));
    EXPECT_LT(std::abs(thin - meshed), 1.5) << thin << meshed;
}

TEST(Wires, StandOnASheet) {
    expectLikeStrip(part("plate", "pec", rectangle({-60, -50, 0}, {60, 50, 0})), 0);
}

TEST(Wires, StandOnASolid) {
    expectLikeStrip(part("case", "pec", box({-20, -15, -50}, {20, 15, 10})), 10);
}

TEST(Wires, PassThroughAPhantomUnchanged) {
    const std::string feed = wirePort("w") + study(1) + "'materials': {'m': {'eps_r': 1}}, ";
    EXPECT_LT(relativeError(impedanceOf(parts({dipole, part("ball", "m", sphere(15, {2, 0, 30}))}) + feed),
                            impedanceOf(parts({dipole}) + feed)),
              0.01);
}

TEST(Wires, FeedAResonatorFromACoaxLikeACylinder) {
    const auto reflection = [](const std::string& probe) {
        return solve(ground + "'materials': {'m': {'eps_r': 9.8}}, " +
                     parts({part("dra", "m", sphere(12.5)), part("pin", "pec", probe)}) +
                     "'ports': [{'name': 'p', 'type': 'coax', 'position': [6.4, 0], 'inner_radius': 0.2, "
                     "'outer_radius': 0.67, 'eps_r': 2.08}], " +
                     study(3.6))
            .network.s(0, 0, 0);
    };
    EXPECT_LT(std::abs(reflection(wire({{6.4, 0, 0}, {6.4, 0, 6.5}}, 0.2)) -
                       reflection(cylinder({6.4, 0, 0}, {6.4, 0, 6.5}, 0.2))),
              0.03);
}

TEST(Wires, ALoadInThePortsGapIsInSeries) {
    const std::string model = parts({dipole}) + wirePort("w") + study(1);
    const Results loaded = solve(model + "'loads': [{'name': 'l', 'type': 'wire', 'wire': 'w', 'resistance': 20, "
                                         "'reactance': -7, 'inductance': '5 nH'}], ");
    const Complex bare = impedanceOf(model);
    EXPECT_LT(std::abs(loaded.network.inputImpedance(0, 0) - bare - Complex(20, 10 * pi - 7)), 1e-3);
    EXPECT_NEAR(loaded.excitations[0].power[0].efficiency(), bare.real() / (bare.real() + 20), 1e-3);
}

const std::string pair = parts({dipole, part("v", "pec", wire({{60, 0, -65}, {60, 0, 65}}, 0.5))});
const std::string twoPorts = "'ports': [{'name': 'a', 'type': 'wire', 'wire': 'w'}, {'name': 'b', 'type': 'wire', "
                             "'wire': 'v', 'impedance': 75}], ";

TEST(Wires, ALineAddsItsAdmittanceMatrix) {
    const std::vector<Complex> z = solve(pair + twoPorts + study(1)).network.zMatrix(0);
    const Complex determinant = z[0] * z[3] - z[1] * z[2];
    const double angle = vacuumWavenumber(1e9) * 0.06 / 0.66;
    const Complex own(0, -1 / (120 * std::tan(angle)));
    const Complex mutual = -z[1] / determinant - Complex(0, 1 / (120 * std::sin(angle)));
    const Complex expected = 1.0 / (z[3] / determinant + own - mutual * mutual / (z[0] / determinant + own + 0.002));
    EXPECT_LT(relativeError(impedanceOf(pair + wirePort("w") + study(1) +
                                        "'loads': [{'name': 'end', 'type': 'wire', 'wire': 'v'}], "
                                        "'lines': [{'name': 'l', 'ends': ['w', 'end'], 'impedance': 120, "
                                        "'velocity_factor': 0.66, 'crossed': true, 'conductances': [0, 0.002]}], "),
                            expected),
              1e-4);
}

TEST(Wires, AMixHoldsItsVoltagesAcrossTheBand) {
    const Results results = solve(pair + twoPorts + study(0.8, "'stop': 1.2, 'points': 21, 'spacing': 'logarithmic'") +
                                  "'excitations': [{'name': 'm', 'type': 'port_mix', 'drive': 'voltages', 'feeds': "
                                  "[{'port': 'a'}, {'port': 'b', 'amplitude': 0}]}], ");
    const Results shorted = solve(pair + wirePort("w") + study(std::sqrt(0.8 * 1.2)));
    const auto gainOf = [](const ExcitationResults& own, int point) {
        return own.peakIntensity[point] * own.scale(PatternMeasure::Gain, point);
    };
    EXPECT_NEAR(gainOf(results.excitations[2], 10) / gainOf(shorted.excitations[0], 0), 1, 0.005);
}

TEST(Wires, MarchingAgreesWithTheSweep) {
    const std::string model =
        ground +
        parts({part("w", "pec", "{'type': 'helix', 'radius': 8, 'pitch': 20, 'turns': 2, 'wire_radius': 0.4}"),
               part("v", "pec", wire({{40, 0, 0}, {40, 0, 50}}, 0.4)),
               part("plate", "pec", rectangle({30, -10, 50}, {50, 10, 50}))}) +
        wirePort("w", "'at': 0") +
        "'loads': [{'name': 'end', 'type': 'wire', 'wire': 'v', 'at': 0, 'resistance': 80}], 'lines': [{'name': 'l', "
        "'ends': ['w', 'end']}], ";
    const Results pulsed =
        solve(model + pulseStudy(gaussian(0.4), 20, "'spectrum': {'start': 0.3, 'stop': 1.1, 'points': 9}"));
    EXPECT_EQ(pulsed.transient.value().route, Route::Marching);
    EXPECT_LT(
        relativeDifference(pulsed.network.values, solve(model + study(0.3, "'stop': 1.1, 'points': 9")).network.values),
        0.01);
}

TEST(Wires, TheFieldsOnTheSkinAreItsChargeAndCurrent) {
    const Results results = solve(parts({dipole}) + wirePort("w") +
                                  study(1, "'near_field': {'x': [0, 0, 1], 'y': [0, 0, 1], 'z': [30, 30, 1]}"));
    const std::vector<Complex>& field = results.excitations[0].nearField[0];
    const auto [cell, place] = results.mesh.nearestPlace({0, 0, 0.03}, [](int) { return true; });
    const Fluxes fluxes = results.currents(0, 0)[cell];
    const Complex charge =
        (fluxes.electric[0] + fluxes.electric[1]) / Complex(0, -vacuumWavenumber(1e9) * place.jacobian());
    EXPECT_LT(relativeError(field[0], charge), 0.1);
    EXPECT_LT(relativeError(field[4] / vacuumImpedance, surfaceCurrents(place, fluxes).electric.z), 0.01);
}

// Tesche (IEEE Trans. Antennas Propag., 1973) has the first pole of a wire with L/a = 200 at sL/πc = -0.082 + 0.926j.
TEST(Wires, HaveNaturalModes) {
    const Results results =
        solve(parts({part("w", "pec", wire({{0, 0, 0}, {0, 0, 150}}, 0.75))}) + modeStudy(0.7, 1.2, "'min_q': 3"));
    ASSERT_EQ(results.resonances.value().size(), 1);
    EXPECT_LT(relativeError(results.frequencyAt(0) * 0.3 / speedOfLight, {0.926, 0.082}), 0.015);
}

TEST(RealGround, LiesBetweenFreeSpaceAndThePerfectGround) {
    const std::string model =
        parts({part("rod", "pec", wire({{-60, 0, 90}, {60, 0, 160}}, 0.5))}) + wirePort("rod") + wave(50, 20, "phi") +
        study(1, "'near_field_spherical': {'r': [200, 200, 1], 'theta': [60, 60, 1], 'phi': [40, 40, 1]}");
    const auto over = [&](const std::string& soil) {
        return solve(model + "'materials': {'s': {" + soil +
                     "}}, 'background': {'type': 'real_ground', 'material': 's'}, ");
    };
    const auto expectAlike = [](const Results& a, const Results& b) {
        EXPECT_LT(std::abs(a.network.values[0] - b.network.values[0]), 1e-3);
        for (const int excitation : {0, 1})
            EXPECT_LT(
                relativeDifference(a.excitations[excitation].nearField[0], b.excitations[excitation].nearField[0]),
                0.005);
    };
    expectAlike(over("'eps_r': 1"), solve(model));
    expectAlike(over("'conductivity': 9e4"), solve(model + ground));
    const Results soil = over("'eps_r': 13, 'conductivity': 0.2");
    EXPECT_THAT(textsOf(soil.report.warnings), IsEmpty());
    EXPECT_LT(soil.report.reciprocityError, 1e-4);
    EXPECT_NEAR(soil.excitations[0].power[0].accepted(), 1 - std::norm(soil.network.values[0]), 1e-6);
}

TEST(Wires, AreSavedWhole) {
    const Results results =
        solve("'materials': {'s': {'eps_r': 9}}, 'background': {'type': 'real_ground', 'material': 's'}, " +
              parts({part("w", "pec",
                          "{'type': 'spiral', 'center': [0, 0, 20], 'inner_radius': 5, 'outer_radius': 40, 'turns': 1, "
                          "'arms': 2, 'wire_radius': 0.3}")}) +
              wirePort("w") + study(1));
    EXPECT_THAT(textsOf(results.report.warnings), IsEmpty());
    const TemporaryFolder folder;
    saveResults(results, folder.path() / "r.h5");
    const Results loaded = loadResults(folder.path() / "r.h5");
    ASSERT_EQ(loaded.mesh.cells(), results.mesh.cells());
    EXPECT_EQ(loaded.mesh.wireOf(3).centre(), results.mesh.wireOf(3).centre());
    EXPECT_EQ(loaded.mesh.gapShares.size(), results.mesh.gapShares.size());
    EXPECT_EQ(loaded.mesh.soil.value().permittivity, 9);
    EXPECT_EQ(loaded.excitations[0].currents, results.excitations[0].currents);
}

TEST(Wires, SlipsAreNamed) {
    const auto refusal = [](const std::string& keys) { return refusalOf([&] { solve(keys + study(1)); }); };
    const auto warnings = [](const std::string& keys) { return textsOf(solve(keys + study(1)).report.warnings); };
    EXPECT_THAT(refusal(parts({dipole}) + wirePort("x")), HasSubstr("There is no wire \"x\""));
    EXPECT_THAT(refusal(ground + parts({dipole}) + wirePort("w", "'at': 0.2")), HasSubstr("below the ground plane"));
    EXPECT_THAT(refusal(ground + parts({part("w", "pec", wire({{0, 0, 0}, {90, 0, 0}}, 1))}) + wirePort("w")),
                HasSubstr("runs along a surface"));
    EXPECT_THAT(refusal(parts({part("w", "vacuum", wire({{0, 0, 0}, {90, 0, 0}}, 1))})), HasSubstr("must conduct"));
    EXPECT_THAT(
        refusal(parts({dipole}) +
                "'ports': [{'name': 'a', 'type': 'wire', 'wire': 'w'}, {'name': 'b', 'type': 'wire', 'wire': 'w'}], "),
        HasSubstr("overlaps"));
    EXPECT_THAT(refusal(parts({part("w", "pec", wire({{0, 0, 0}, {9e8, 0, 0}}, 1))}) + wirePort("w")),
                HasSubstr("too big for the memory"));
    EXPECT_THAT(warnings(parts({dipole}) + wirePort("w", "'at': 0")), Contains(HasSubstr("free end")));
    EXPECT_THAT(warnings(parts({dipole, part("twin", "pec", wire({{0, 0, 20}, {0, 0, 60}}, 0.5))}) + wirePort("w")),
                Contains(HasSubstr("runs inside")));
    EXPECT_THAT(
        warnings(parts({dipole, part("near", "pec", wire({{-30, 0.9, 20}, {30, 0.9, 20}}, 0.5))}) + wirePort("w")),
        Contains(HasSubstr("not joined")));
    EXPECT_THAT(warnings(parts({part("w", "pec", wire({{0, 0, 0}, {0, 0, 140}}, 12))}) + wirePort("w")),
                Contains(HasSubstr("too thick")));
}

TEST(FarField, InterpolatedOnAFineGridItEqualsTheSumInSingleDirections) {
    for (const std::string& background : {std::string(), ground}) {
        const std::string model =
            background + parts({part("w", "pec", wire({{300, 100, 50}, {500, -200, 400}, {100, 0, 700}}, 0.5))}) +
            wirePort("w");
        const Results fine = solve(model + study(1, "'far_field': {'theta': [-180, 180, 361], 'phi': [10, 370, 181]}"));
        const Results few = solve(model + study(1, "'far_field': {'theta': [-180, 180, 9], 'phi': [10, 370, 5]}"));
        std::vector<Complex> picked;
        for (int value = 0; value < 90; ++value)
            picked.push_back(fine.excitations[0].farField[0][2 * 45 * (value / 18 * 361 + value / 2 % 9) + value % 2]);
        EXPECT_LT(relativeDifference(picked, few.excitations[0].farField[0]), 1e-6);
    }
}

TEST(MatrixInterpolation, SavesFillsAndKeepsTheAnswer) {
    const std::string model =
        parts({part("w", "pec", wire({{0, 0, -600}, {0, 0, 600}, {200, 0, 700}}, 0.5))}) + wirePort("w", "'at': 0.3");
    const Results swept = solve(model + study(0.4, "'stop': 1.2, 'points': 81"));
    const Results exact = solve(model + study(0.4, "'stop': 1.2, 'points': 81, 'tolerance': 0"));
    EXPECT_EQ(exact.report.fills, 81);
    EXPECT_LT(swept.report.fills, swept.fit.solvedPoints.size());
    for (const int point : swept.fit.solvedPoints)
        EXPECT_LT(std::abs(swept.network.values[point] - exact.network.values[point]), 5e-4);
}

} // namespace
} // namespace fw::test
