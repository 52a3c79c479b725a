#include "base/files.h"
#include "fabrication/artwork.h"
#include "results/archive/results_file.h"
#include "results/files/tables.h"
#include "results/heating.h"
#include "results/port_mixes.h"
#include "support/models.h"

#include <numeric>

namespace fw::test {
namespace {

using testing::HasSubstr;
using testing::IsEmpty;

const std::string guidePorts =
    "'ports': [{'name': 'a', 'type': 'waveguide', 'position': [0, 0, 0], 'size': 'wr90'}, "
    "{'name': 'b', 'type': 'waveguide', 'position': [0, 0, 24], 'direction': [0, 0, -1], 'size': 'WR-90'}], ";
const std::string guide = cavity(box({-11.43, -5.08, 0}, {11.43, 5.08, 24})) + guidePorts;

Complex phaseConstant(double frequency, Complex permittivity) {
    return std::sqrt(std::pow(vacuumWavenumber(frequency), 2) * permittivity - std::pow(pi / 22.86e-3, 2));
}

/// S11 and S21 with a plug from 5 to 13 mm.
std::array<Complex, 2> exactWaves(double frequency, Complex permittivity) {
    const Complex air = phaseConstant(frequency, 1);
    const Complex plug = phaseConstant(frequency, permittivity);
    const Complex step = (air - plug) / (air + plug);
    const Complex passed = std::exp(-imaginaryUnit * plug * 8e-3);
    const Complex echoes = 1.0 - step * step * passed * passed;
    return {step * (1.0 - passed * passed) / echoes * std::exp(-imaginaryUnit * air * 10e-3),
            passed * (1.0 - step * step) / echoes * std::exp(-imaginaryUnit * air * 16e-3)};
}

TEST(Waveguide, AnEmptyOneAndAPlugHaveTheExactScattering) {
    for (const double permittivity : {1.0, 2.6}) {
        const Results results =
            solve(fill("'materials': {'m': {'eps_r': %1}}, ", {permittivity}) + guide +
                  (permittivity > 1 ? parts({part("plug", "m", box({-20, -20, 5}, {20, 20, 13}))}) : "") +
                  study(7.5, "'stop': 12, 'points': 19"));
        EXPECT_THAT(textsOf(results.report.warnings), IsEmpty());
        for (int point = 0; point < results.points(); ++point)
            for (const int row : {0, 1})
                EXPECT_LT(std::abs(results.network.s(point, row, 0) -
                                   exactWaves(results.frequencies()[point], permittivity).at(row)),
                          0.005);
    }
}

TEST(Waveguide, TheHeatInALossyPlugIsThePowerThatIsMissing) {
    const Results results =
        solve("'materials': {'m': {'eps_r': 2, 'tan_delta': 0.2}}, " + guide +
              parts({part("plug", "m", box({-20, -20, 5}, {20, 20, 13}))}) +
              "'excitations': [{'name': 'both', 'type': 'port_mix', 'feeds': [{'port': 'a'}, {'port': 'b', "
              "'amplitude': 0.5, 'phase': 70}]}], " +
              study(9, "'near_field': {'x': [-8.5725, 8.5725, 4], 'y': [1, 1, 1], 'z': [5.5, 12.5, 8]}"));
    const auto [reflected, passed] = exactWaves(9e9, {2, -0.4});
    EXPECT_NEAR(results.excitations[0].power[0].absorbed, 1 - std::norm(reflected) - std::norm(passed), 0.005);
    const std::vector<int> regions = regionsIfLossy(results.mesh, results.nearFieldGrid.points());
    for (const ExcitationResults& own : results.excitations) {
        const std::vector<double> heat = absorbedPowerDensities(results.mesh, regions, own.nearField[0], 9e9);
        EXPECT_NEAR(std::accumulate(heat.begin(), heat.end(), 0.0) / 32 * 22.86 * 10.16 * 8e-9 / own.power[0].absorbed,
                    1, 0.02)
            << own.name;
    }
}

TEST(Waveguide, AnOpenEndRadiatesWhatItDoesNotReflect) {
    const Results results = solve("'background': {'type': 'ground_plane'}, 'ports': [{'name': 'a', 'type': "
                                  "'waveguide', 'position': [0, 0, 0], 'size': 'WR-90'}], " +
                                  study(10));
    EXPECT_NEAR(results.excitations[0].power[0].radiated + std::norm(results.network.s(0, 0, 0)), 1, 0.005);
    // The aperture is capacitive, and reflects about a quarter.
    EXPECT_NEAR(std::abs(results.network.s(0, 0, 0)), 0.24, 0.04);
}

TEST(Waveguide, RefusesWhatItCannotCarry) {
    EXPECT_THAT(refusalOf([] { projectOf(guide + study(6)); }), HasSubstr("from 6.557 GHz to 13.11 GHz"));
    EXPECT_THAT(refusalOf([] { projectOf(guidePorts + pulseStudy(gaussian(0.1), 1)); }),
                HasSubstr("Use a frequency study"));
    EXPECT_THAT(refusalOf([] {
                    projectOf(
                        "'ports': [{'name': 'a', 'type': 'waveguide', 'position': [0, 0, 0], 'size': 'WR-2844'}], ");
                }),
                HasSubstr("WR-284"));
    EXPECT_THAT(refusalOf([] {
                    meshOf(projectOf(cavity(box({-10, -5, 0}, {10, 5, 24})) + guidePorts + study(9)));
                }),
                HasSubstr("ports[0]"));
}

TEST(PortMix, CrossedDipolesInQuadratureAreCircularAndNeedNoNewSolve) {
    const auto crossed = [](double phase) {
        return projectOf(parts({part("x", "pec", rectangle({-70, -2, 0}, {70, 2, 0})),
                                part("y", "pec", rectangle({-2, -70, 6}, {2, 70, 6}))}) +
                         "'ports': [{'name': 'x', 'type': 'lumped', 'from': [-1, 0, 0], 'to': [1, 0, 0], 'width': 4}, "
                         "{'name': 'y', 'type': 'lumped', 'from': [0, -1, 6], 'to': [0, 1, 6], 'width': 4}], " +
                         fill("'excitations': [{'name': 'm', 'type': 'port_mix', 'feeds': [{'port': 'x'}, {'port': "
                              "'y', 'phase': %1}]}], ",
                              {phase}) +
                         study(1));
    };
    const double lead = vacuumWavenumber(1e9) * 6e-3 / degree;
    Results results = solve(crossed(-90 - lead));
    const Pattern above = results.atZenith(2, 0);
    EXPECT_LT(above.axialRatio(0), 1.02);
    EXPECT_GT(above.intensity(0, Component::RightCircular), 0.999 * above.intensity(0));
    EXPECT_NEAR(results.excitations[2].power[0].radiated + totalPower(results.excitations[2].portWaves[0]), 2, 0.005);

    const Project other = crossed(-lead);
    EXPECT_EQ(other.studies[0].fingerprint, results.fingerprint);
    setMixes(results, other.mixes);
    EXPECT_GT(results.atZenith(2, 0).axialRatio(0), 50);
    const TemporaryFolder folder;
    saveResults(results, folder.path() / "r.h5");
    EXPECT_TRUE(hasMixes(loadResults(folder.path() / "r.h5"), other.mixes));
    EXPECT_EQ(mixTable(loadResults(folder.path() / "r.h5")), mixTable(results));
}

std::string slotted(const std::string& shape) {
    return "'background': {'type': 'ground_plane', 'slots': [{'shape': " + shape + "}]}, ";
}

TEST(GroundSlot, PassesHalfOfWhatItsComplementScatters) {
    const std::string shape = rectangle({-3, -24, 0}, {3, 24, 0});
    const Results slot = solve(slotted(shape) + wave(0, 0) +
                               study(2.6, "'near_field': {'x': [1, 1, 1], 'y': [5, 5, 1], 'z': [-20, -20, 1]}"));
    const Results strip = solve(parts({part("strip", "pec", shape)}) + wave(0, 90) + study(2.6));
    EXPECT_NEAR(2 * slot.excitations[0].power[0].behind / strip.excitations[0].power[0].radiated, 1, 0.02);
    EXPECT_THAT(textsOf(slot.report.warnings), IsEmpty());
    EXPECT_GT(std::abs(slot.excitations[0].nearField[0][0]), 0.1);
}

TEST(GroundSlot, FedByAGapHasBookersImpedance) {
    // Near resonance the reactance is a small difference, which takes a fine mesh.
    const std::string fine = "'mesh': {'refinement': 2, 'edge_layers': 2}, " + study(2.4);
    const Results slot =
        solve(slotted(rectangle({-29, -1, 0}, {29, 1, 0})) +
              "'ports': [{'name': 'p', 'type': 'lumped', 'from': [0, -1, 0], 'to': [0, 1, 0], 'width': 1}], " + fine);
    const Results strip = solve(
        parts({part("strip", "pec", rectangle({-29, -1, 0}, {29, 1, 0}))}) +
        "'ports': [{'name': 'p', 'type': 'lumped', 'from': [-0.5, 0, 0], 'to': [0.5, 0, 0], 'width': 2}], " + fine);
    const Complex product = slot.network.inputImpedance(0, 0) * strip.network.inputImpedance(0, 0);
    EXPECT_LT(std::abs(4.0 * product / (vacuumImpedance * vacuumImpedance) - 1.0), 0.02);
    EXPECT_LT(slot.report.powerBalanceError, 0.005);
}

TEST(GroundSlot, CouplesALineToAResonatorAsInALargeSheet) {
    const std::string slot = rectangle({-1, -9, 0}, {1, 9, 0});
    const std::vector<std::string> bodies{part("block", "m", box({-12, -12, 0}, {12, 12, 12})),
                                          part("line", "pec", rectangle({-20, -2, -1}, {15, 2, -1}))};
    const std::string rest = "'materials': {'m': {'eps_r': 10}}, 'ports': [{'name': 'p', "
                             "'type': 'lumped', 'from': [-20, 0, 0], 'to': [-20, 0, -1], 'width': 4}], " +
                             study(3);
    const Project project = projectOf(slotted(slot) + parts(bodies) + rest);
    const Results infinite = solve(project);
    const Results finite = solve(
        parts({bodies[0], bodies[1],
               part("ground", "pec",
                    "{'type': 'difference', 'of': [" + rectangle({-60, -60, 0}, {60, 60, 0}) + ", " + slot + "]}")}) +
        rest);
    EXPECT_LT(std::abs(infinite.network.s(0, 0, 0) - finite.network.s(0, 0, 0)), 0.05);
    EXPECT_LT(std::abs(infinite.network.s(0, 0, 0)), 0.8);
    EXPECT_LT(infinite.report.powerBalanceError, 0.005);
    EXPECT_NEAR(areaOf(makeArtwork(project).layers.at(0).loops.at(1)), -36e-6, 1e-9);

    EXPECT_THAT(refusalOf([&] { meshOf(projectOf(slotted(sphere(3)) + study(3))); }),
                HasSubstr("background.slots[0].shape"));
}

} // namespace
} // namespace fw::test
