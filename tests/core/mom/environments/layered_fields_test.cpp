#include "base/containers.h"
#include "base/files.h"
#include "mom/environments/stackup/layered_near_field.h"
#include "mom/fields/plane_wave.h"
#include "numerics/special_functions.h"
#include "results/archive/results_file.h"
#include "results/figures.h"
#include "studies/common/near_field.h"
#include "support/models.h"

#include <random>

namespace fw::test {
namespace {

using testing::HasSubstr;
using testing::IsEmpty;

/// A ball and a sheet, with arbitrary electric and magnetic currents, and a wire.
struct ArbitraryCurrents {
    ArbitraryCurrents() {
        std::mt19937 random(1);
        std::uniform_real_distribution<double> value(0, 1);
        for (int cell = 0; cell < mesh.cells(); ++cell) {
            Fluxes& own = fluxes.emplace_back(CellFluxes{cell, {}}).fluxes;
            for (int edge = 0; edge < (mesh.isWire(cell) ? 2 : 3); ++edge) {
                own.electric[edge] = {value(random), value(random)};
                own.magnetic[edge] = mesh.isWire(cell) ? 0 : Complex(value(random), value(random));
            }
        }
    }

    std::vector<Fields> fieldsIn(const Stackup& stackup, const std::vector<Vec3>& points) const {
        const Stackup::Section section = stackup.sections()[0];
        return layeredNearFields({section, frequency}, SampledCurrents(mesh, fluxes, section, frequency).cells(),
                                 points, Progress());
    }

    double frequency = 3e9;
    SurfaceMesh mesh = meshOf(projectOf(
        parts({part("ball", "pec", sphere(3, {0, 0, 6})), part("sheet", "pec", rectangle({5, -4, 2}, {15, 4, 2})),
               part("rod", "pec", wire({{-9, 0, 3}, {-12, 5, 9}}, 0.1))}) +
        wave() + study(3)));
    std::vector<CellFluxes> fluxes;
};

std::vector<Complex> partsOf(const ComplexVec3& field) {
    return {field.x, field.y, field.z};
}

TEST(LayeredFields, OverAConductorAreThoseOfImages) {
    const ArbitraryCurrents currents;
    const Material medium{"m", 2.5, 0.01, 1.3};
    const std::vector<Vec3> points{{0, 0, 0},
                                   {0.008, 0.001, 0.00201},
                                   {0.016, 0, 0.002},
                                   {0.0031, 0, 0.006},
                                   {-0.009, 0.0003, 0.003},
                                   {0.03, 0.02, 0.01},
                                   {0, 0, 0.4},
                                   {2, 1, 0.3}};
    const std::vector<Fields> layered = currents.fieldsIn({.above = medium}, points);
    const SampledCurrents imaged(currents.mesh, currents.fluxes, medium, true, currents.frequency);
    PointRule rule;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const Fields exact = imaged.nearField(0, imaged.groups(), points[i], rule);
        EXPECT_LT(relativeDifference(partsOf(layered[i].electric), partsOf(exact.electric)), 0.004) << i;
        EXPECT_LT(relativeDifference(partsOf(layered[i].magnetic), partsOf(exact.magnetic)), 0.004) << i;
    }
}

TEST(LayeredFields, MeetTheConditionsOfEachInterface) {
    const ArbitraryCurrents currents;
    const Stackup stackup{{{{"a", 4, 0.02, 2}, 0.002}, {{"mask", 3.5}, 1e-5}, {{"b", 1.2}, 0.01}}, {"soil", 13, 0.3}};
    const Stackup::Section section = stackup.sections()[0];
    for (const double z : stackup.interfaceHeights()) {
        const double lower = z - 1e-9;
        const std::vector<Fields> fields = currents.fieldsIn(stackup, {{0.016, 0.001, z}, {0.016, 0.001, lower}});
        const auto continuousParts = [&](const Fields& own, const Material& material) {
            return std::vector{own.electric.x, own.electric.y, own.electric.z * material.relativePermittivity(3e9),
                               own.magnetic.x, own.magnetic.y, own.magnetic.z * material.relativePermeability()};
        };
        EXPECT_LT(relativeDifference(continuousParts(fields[0], section.materialAt(z)),
                                     continuousParts(fields[1], section.materialAt(lower))),
                  0.002)
            << z;
    }
}

const std::string boardMaterials =
    "'materials': {'board': {'eps_r': 4}, 'glass': {'eps_r': 2.25}, 'ferrite': {'eps_r': "
    "3, 'mu_r': 2}, 'lossy': {'eps_r': 4, 'tan_delta': 0.01}, 'steel': {'conductivity': 2e5}}, ";

/// A slanted dipole between two heights, in a stack-up with these keys.
std::string dipoleAmong(const std::string& keys, double bottom, double top) {
    return boardMaterials + "'background': {'type': 'stackup', " + keys + "}, " +
           parts({part("dipole", "pec", wire({{-10, 3, bottom}, {22, 8, top}}, 0.1))}) + wirePort("dipole");
}

std::string layersOf(const std::vector<std::pair<std::string, double>>& layers) {
    std::string text;
    for (const auto& [material, thickness] : layers)
        text += (text.empty() ? "{'material': '" : ", {'material': '") + material +
                fill("', 'thickness': %1}", {thickness});
    return "'layers': [" + text + "]";
}

std::vector<Complex> totalFieldsAt(const Results& results, int excitation, const std::vector<Vec3>& points) {
    return NearFieldProbes(results.mesh, points, Progress())
        .sample(results.currents(excitation, 0), results.excitations[excitation].wave, results.frequencyAt(0),
                Progress());
}

TEST(LayeredFields, BecomeTheFarFieldAboveAndBelow) {
    const Results results = solve(dipoleAmong("'below': 'glass', " + layersOf({{"ferrite", 3}, {"board", 6}}), 4, 8) +
                                  study(3, "'far_field': {'theta': [10, 160, 4], 'phi': [40, 40, 1]}"));
    for (int direction = 0; direction < 4; ++direction) {
        const SphericalFrame frame = results.farFieldGrid[direction];
        const double index = frame.radial.z < 0 ? 1.5 : 1;
        // The second is beyond the tables.
        for (const double distance : {20.0, 2e4}) {
            const std::vector<Complex> near = totalFieldsAt(results, 0, {distance * frame.radial});
            const ComplexVec3 field =
                std::polar(distance * std::sqrt(index), index * vacuumWavenumber(3e9) * distance) *
                ComplexVec3{near[0], near[1], near[2]};
            const Complex* far = &results.excitations[0].farField[0][2UL * direction];
            EXPECT_LT(relativeDifference({dot(field, frame.theta), dot(field, frame.phi)}, {far[0], far[1]}), 0.01)
                << direction << " " << distance;
        }
    }
}

TEST(LayeredFields, TheGroundWaveIsNortons) {
    const double height = 10;
    const Results results = solve("'materials': {'earth': {'eps_r': 13, 'conductivity': 0.005}}, 'background': "
                                  "{'type': 'real_ground', 'material': "
                                  "'earth'}, " +
                                  parts({part("dipole", "pec", wire({{0, 0, 9500}, {0, 0, 10500}}, 2))}) +
                                  wirePort("dipole") + study(0.0072));
    const double k = vacuumWavenumber(7.2e6);
    const Complex permittivity = results.mesh.environment().lowerHalfSpace.value().relativePermittivity(7.2e6);
    Complex moment;
    const std::vector<TriangleCurrents> currents = results.currents(0, 0);
    for (int cell = 0; cell < results.mesh.cells(); ++cell)
        moment += weightedPoint(results.mesh.wireOf(cell), {0.5, 1}).momentOf(currents[cell].electric).z;
    for (const double distance : {700.0, 5000.0}) {
        const double direct = std::hypot(distance, height - 2);
        const double reflected = std::hypot(distance, height + 2);
        const double cosine = (height + 2) / reflected;
        const Complex surface = std::sqrt(permittivity - 1.0 + cosine * cosine) / permittivity;
        const Complex reflection = (cosine - surface) / (cosine + surface);
        const Complex root = std::sqrt(Complex(0, -k * reflected / 2)) * (cosine + surface);
        const Complex attenuation = 1.0 - imaginaryUnit * std::sqrt(pi) * root * faddeeva(-root);
        const Complex norton = Complex(0, -k / (4 * pi)) * moment *
                               (std::polar(1 / direct, -k * direct) + (reflection + (1.0 - reflection) * attenuation) *
                                                                          std::polar(1 / reflected, -k * reflected));
        // The formula leaves out terms of the order 1/ε in the surface wave.
        EXPECT_LT(std::abs(totalFieldsAt(results, 0, {{distance, 0, 2}})[2] / norton - 1.0), 0.07) << distance;
    }
    EXPECT_EQ(results.report.powerBalanceCheck, CheckState::Made);
    EXPECT_THAT(textsOf(results.report.warnings), IsEmpty());
}

TEST(LayeredFields, AWaveFromADenseHalfSpaceLeavesNoFieldAlongMetalAndEchoesItsPattern) {
    const std::string back = "{'theta': [150, 150, 1], 'phi': [20, 20, 1]}";
    const Results results =
        solve(boardMaterials + "'background': {'type': 'stackup', 'below': 'glass', " + layersOf({{"board", 2}}) +
              "}, " + parts({part("plate", "pec", rectangle({-12, -9, 2}, {12, 9, 2}))}) + wave(150, 20) +
              study(3, "'far_field': " + back + ", 'monostatic': " + back));
    EXPECT_LT(results.report.powerBalanceError, 0.005);
    EXPECT_LT(std::abs(results.monostatic[0][0] / results.excitations[0].farField[0][0] - 1.0), 1e-3);
    const Vec3 point{0.001, 0.002, 0.002};
    EXPECT_LT(std::abs(totalFieldsAt(results, 0, {point})[0]),
              0.15 *
                  std::abs(IncidentWave(results.excitations[0].wave.value(), 3e9, results.mesh).at(point).electric.x));
    EXPECT_THAT(refusalOf([] { projectOf(dipoleAmong("'below': 'lossy'", 4, 8) + wave(150) + study(3)); }),
                HasSubstr("half-space \"below\""));
}

TEST(LayeredPower, TheWavesOfLayersWithoutLossesTakeAllThePower) {
    for (const std::string& keys :
         {layersOf({{"vacuum", 2}, {"board", 30}, {"ferrite", 5}}), "'below': 'vacuum', " + layersOf({{"board", 12}}),
          "'below': 'board', 'above': 'glass', " + layersOf({{"vacuum", 11}}),
          layersOf({{"vacuum", 60}, {"board", 12}}), "'above': 'pec', " + layersOf({{"board", 12}}),
          "'above': 'pec', " + layersOf({{"board", 30}, {"glass", 9}})}) {
        const Results results = solve(dipoleAmong(keys, 4, 8) + study(3));
        const PowerBudget& power = results.excitations[0].power[0];
        EXPECT_NEAR(power.scattered() / (1 - std::norm(results.network.values[0])), 1, 0.003) << keys;
        EXPECT_EQ(results.excitations[0].radiates(), keys.find("pec") == std::string::npos);
    }
}

TEST(LayeredPower, LossesAreThoseOfTheFieldsInTheLayerAndOnTheWall) {
    // So much of a conductivity damps the wave between the plates, which keeps the integrals short.
    const std::string model =
        "'materials': {'m': {'eps_r': 2, 'conductivity': 0.2}}, 'background': {'type': 'stackup', "
        "'above': 'pec', " +
        layersOf({{"m", 6}, {"vacuum", 24}}) + "}, " +
        parts({part("dipole", "pec", wire({{0, 0, 10}, {0, 0, 26}}, 0.1))}) + wirePort("dipole");
    const Results results = solve(model + study(3));
    std::vector<Vec3> points;
    std::vector<double> volumes;
    // Rings that grow by a fifth, out to where the wave has died away.
    for (double inner = 0, width = 0.002; inner < 4; inner += width, width *= 1.2) {
        for (const LinePoint& across : gaussRule(2)) {
            for (const LinePoint& up : gaussRule(3)) {
                points.push_back({inner + across.x * width, 0, 0.006 * up.x});
                volumes.push_back(2 * pi * points.back().x * across.weight * width * 0.006 * up.weight);
            }
        }
    }
    const std::vector<Complex> fields = totalFieldsAt(results, 0, points);
    double watts = 0;
    for (std::size_t i = 0; i < points.size(); ++i)
        watts += 0.2 / 2 * volumes[i] * (std::norm(fields[6 * i]) + std::norm(fields[6 * i + 2]));
    EXPECT_NEAR(results.excitations[0].power[0].absorbed / watts, 1, 0.01);

    const Results onSteel = solve(dipoleAmong("'below': 'steel', " + layersOf({{"lossy", 1}}), 0.5, 0.5) + study(3));
    const Results asPart = solve(dipoleAmong("'below': 'steel', " + layersOf({{"board", 1}}), 0.5, 0.5) + study(3));
    const auto wallResistance = [](const Results& own) {
        const PowerBudget& power = own.excitations[0].power[0];
        return own.network.inputImpedance(0, 0).real() * power.inMetal / power.accepted();
    };
    EXPECT_NEAR(wallResistance(onSteel) / wallResistance(asPart), 1, 0.02);
    EXPECT_GT(onSteel.excitations[0].power[0].absorbed, 1.1 * onSteel.excitations[0].power[0].inMetal);
}

TEST(LayeredPower, ASweepCarriesItsLossesBetweenTheMeasuredSolvesAndKeepsThem) {
    const std::string model = dipoleAmong("'below': 'steel', " + layersOf({{"lossy", 5}}), 2, 4);
    const Results swept = solve(model + study(2, "'stop': 3, 'points': 21"));
    EXPECT_EQ(swept.report.powerBalanceCheck, CheckState::Made);
    EXPECT_LT(swept.report.powerBalanceError, 0.002);
    const PowerBudget alone = solve(model + study(2.8)).excitations[0].power[0];
    const TemporaryFolder folder;
    saveResults(swept, folder.path() / "r.h5");
    const PowerBudget between = loadResults(folder.path() / "r.h5").excitations[0].power[16];
    for (const auto member : {&PowerBudget::radiated, &PowerBudget::surfaceWaves, &PowerBudget::absorbed})
        EXPECT_NEAR(between.*member / between.accepted(), alone.*member / alone.accepted(), 0.003);
    EXPECT_NEAR(between.inMetal / between.absorbed, alone.inMetal / alone.absorbed, 0.02);
    EXPECT_THAT(headlineFigures(swept), testing::Contains(testing::Field(&Figure::key, "metal_loss_share")));
}

TEST(LayeredPower, RealGroundIsAHalfSpaceThatEarthsWhatTouchesIt) {
    const std::string soil = "'materials': {'earth': {'eps_r': 13, 'conductivity': 0.3}, 'm': {'eps_r': 6}}, ";
    const std::string ground = soil + "'background': {'type': 'real_ground', 'material': 'earth'}, ";
    const auto modelAt = [](double height) {
        return parts({part("dipole", "pec", wire({{-22, 0, 9}, {22, 0, 9}}, 0.1)),
                      part("block", "m", box({14, -3, height}, {20, 3, 7}))}) +
               wirePort("dipole") + study(3, "'near_field': {'x': [5, 5, 1], 'y': [2, 2, 1], 'z': [-4, 4, 2]}");
    };
    const Results real = solve(ground + modelAt(1));
    const Results layered = solve(soil + "'background': {'type': 'stackup', 'below': 'earth'}, " + modelAt(1));
    EXPECT_LT(std::abs(real.network.values[0] - layered.network.values[0]), 2e-3);
    EXPECT_LT(relativeDifference(real.excitations[0].nearField[0], layered.excitations[0].nearField[0]), 5e-3);
    EXPECT_EQ(real.report.powerBalanceCheck, CheckState::Made);
    EXPECT_LT(real.report.powerBalanceError, 0.003);
    EXPECT_THAT(refusalOf([&] { solve(ground + modelAt(0)); }), HasSubstr("\"block\" touches real ground"));

    const std::string mast =
        parts({part("mast", "pec", wire({{0, 0, 0}, {0, 0, 24}}, 0.2))}) + wirePort("mast", "'at': 0") + study(3);
    const Results earthed = solve(ground + mast);
    EXPECT_LT(std::abs(earthed.network.values[0] -
                       solve("'background': {'type': 'ground_plane'}, " + mast).network.values[0]),
              1e-6);
    EXPECT_THAT(textsOf(earthed.report.warnings), testing::Contains(HasSubstr("lacks the earth's resistance")));
    EXPECT_EQ(earthed.report.powerBalanceCheck, CheckState::Skipped);
}

TEST(LayeredPower, BothSidesOfASlottedPlaneCountInThePattern) {
    const std::string slots = "'slots': [{'shape': " + rectangle({-24, 10, 0}, {24, 14, 0}) + "}]";
    const std::string rest = parts({part("mast", "pec", wire({{0, 0, 0}, {0, 0, 24}}, 0.2))}) +
                             wirePort("mast", "'at': 0") + wave(140, 70) + study(3);
    const Results results = solve("'background': {'type': 'ground_plane', " + slots + "}, " + rest);
    EXPECT_LT(results.report.powerBalanceError, 0.005);
    const PowerBudget& power = results.excitations[0].power[0];
    EXPECT_EQ(power.efficiency(), 1);
    EXPECT_GT(power.behind, 0.01 * power.radiated);
    // Reciprocity between the port and a wave from below.
    const Pattern pattern = results.pattern(0, 0);
    const Complex sent = pattern.fields[2UL * (70 / 5 * pattern.grid.theta.count + 140 / 5)];
    EXPECT_NEAR(std::abs(results.excitations[1].portWaves[0][0] / sent) * vacuumWavenumber(3e9) * vacuumImpedance / pi,
                1, 0.005);
}

} // namespace
} // namespace fw::test
