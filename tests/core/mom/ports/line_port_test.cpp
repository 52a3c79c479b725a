#include "base/containers.h"
#include "base/files.h"
#include "base/text.h"
#include "results/archive/results_file.h"
#include "results/figures.h"
#include "support/exact_lines.h"
#include "support/microstrip.h"
#include "support/models.h"

namespace fw::test {
namespace {

using testing::HasSubstr;

/// Lines of 30 mm along a direction, with a port at both ends of each strip.
struct LineModel {
    struct Bar {
        double left;
        double right;
        double z;
        double thickness = 0;
    };

    Vec3 at(double along, double aside, double z) const {
        return along * Vec3{std::cos(angle), std::sin(angle), 0} + aside * Vec3{-std::sin(angle), std::cos(angle), 0} +
               Vec3{0, 0, z};
    }
    std::string shapeOf(const Bar& bar) const {
        if (bar.thickness > 0)
            return box({0, bar.left, bar.z}, {span, bar.right, bar.z + bar.thickness});
        std::vector<std::string> corners;
        for (const Vec3& corner :
             {at(0, bar.left, bar.z), at(span, bar.left, bar.z), at(span, bar.right, bar.z), at(0, bar.right, bar.z)})
            corners.push_back(fill("[%1, %2, %3]", {corner.x, corner.y, corner.z}));
        return "{'type': 'facet', 'points': [" + joined(corners) + "]}";
    }
    std::string keys() const {
        std::vector<std::string> all = others;
        for (const std::vector<Bar>& bars : {drawsStrips ? strips : std::vector<Bar>(), grounds})
            for (const Bar& bar : bars)
                all.push_back(part("m" + std::to_string(all.size()), metal, shapeOf(bar)));
        std::vector<std::string> ports;
        for (const double end : {0.0, span}) {
            for (const Bar& bar : strips) {
                const Vec3 place = at(end, (bar.left + bar.right) / 2, bar.z);
                const Vec3 way = at(end == 0 ? 1 : -1, 0, 0);
                ports.push_back(
                    fill(
                        "{'name': 'p%1', 'type': 'line', 'position': [%2, %3, %4], 'direction': [%5, %6, 0], "
                        "'width': %7, 'length': %8",
                        {1.0 * countOf(ports), place.x, place.y, place.z, way.x, way.y, bar.right - bar.left, length}) +
                    portKeys + "}");
            }
        }
        return "'materials': {'m': {'eps_r': 2.2}, 'copper': {'conductivity': 5.8e7}}, 'background': {" + background +
               "}, " + parts(all) + "'ports': [" + joined(ports) +
               fill("], 'mesh': {'refinement': %1}, ", {refinement});
    }
    Results solveAt(double gigahertz) const {
        Results results = solve(keys() + study(gigahertz));
        EXPECT_THAT(textsOf(results.report.warnings), testing::IsEmpty());
        return results;
    }
    std::string refusal() const {
        return refusalOf([&] { meshOf(projectOf(keys() + study(1))); });
    }
    /// S11 and S21 between 50 Ω of the line that is left between the reference planes.
    std::array<Complex, 2> expected(const QuasiStaticLine& line, double gigahertz) const {
        const double phase =
            vacuumWavenumber(gigahertz * 1e9) * std::sqrt(line.permittivity) * (span - 2 * length) / 1e3;
        const double z = line.impedance / 50;
        const Complex sum(2 * std::cos(phase), (z + 1 / z) * std::sin(phase));
        return {Complex(0, (z - 1 / z) * std::sin(phase)) / sum, 2.0 / sum};
    }
    void expectLine(const QuasiStaticLine& line, double gigahertz, double tolerance = 0.01) const {
        const Results results = solveAt(gigahertz);
        for (const int port : {0, 1})
            EXPECT_LT(std::abs(results.network.s(0, port, 0) - expected(line, gigahertz)[port]), tolerance) << port;
    }

    std::string background;
    std::vector<Bar> strips;
    std::vector<Bar> grounds;
    std::vector<std::string> others;
    std::string metal = "pec";
    std::string portKeys;
    double angle = 0;
    double span = 30;
    double length = 10;
    /// Otherwise they are what slots leave of a plane.
    bool drawsStrips = true;
    double refinement = 1;
};

const std::string inFreeSpace = "'type': 'free_space'";
const std::string overGround = "'type': 'ground_plane'";
const std::string betweenPlanes = "'type': 'stackup', 'layers': [{'material': 'm', 'thickness': 2}], 'above': 'pec'";

std::vector<double> lineFigure(const Results& results, const std::string& key) {
    const std::vector<Figure> figures = headlineFigures(results);
    const auto found = std::ranges::find(figures, key, &Figure::key);
    return found != figures.end() ? found->values : std::vector<double>();
}

/// Of a symmetric pair, whose even and odd modes are lines of their own.
void expectPair(const LineModel& model, const Results& results, const std::array<QuasiStaticLine, 2>& modes) {
    const double gigahertz = results.frequencies()[0] / 1e9;
    for (int port = 0; port < 4; ++port) {
        const Complex even = model.expected(modes[0], gigahertz)[port / 2];
        const Complex odd = model.expected(modes[1], gigahertz)[port / 2];
        EXPECT_LT(std::abs(results.network.s(0, port, 0) - (port % 2 == 0 ? even + odd : even - odd) / 2.0), 0.01)
            << port;
    }
}

TEST(LinePort, TheReferencePlaneMayLieAnywhereOnALineAtAnyAngle) {
    LineModel model{overGround, {{-1, 1, 1}}};
    model.expectLine(hammerstadJensen(1, 2), 3);
    model.angle = 0.6;
    model.length = 13;
    model.expectLine(hammerstadJensen(1, 2), 3);
}

TEST(LinePort, AStretchOfAThousandthOfAWavelengthWillDo) {
    const LineModel model{overGround, {{-1, 1, 1}}};
    const Complex reflection = model.solveAt(0.03).network.s(0, 0, 0);
    EXPECT_LT(std::abs(reflection / model.expected(hammerstadJensen(1, 2), 0.03)[0] - 1.0), 0.03);
}

TEST(SlowLinePort, CoplanarLinesAreThoseOfConformalMapping) {
    LineModel{inFreeSpace, {{-1, 1, 0}}, {{1.3, 3, 0}, {-3, -1.3, 0}}}.expectLine({coplanarImpedance(1, 1.3, 3), 1}, 2,
                                                                                  0.015);
    LineModel{inFreeSpace, {{0.2, 2, 0}}, {{-2, -0.2, 0}}}.expectLine({vacuumImpedance * ellipticRatio(0.1), 1}, 2,
                                                                      0.015);
}

TEST(LinePort, AStriplineIsThatOfConformalMapping) {
    LineModel{betweenPlanes, {{-0.5, 0.5, 1}}}.expectLine({striplineImpedance(1, 2) / std::sqrt(2.2), 2.2}, 4);
}

TEST(LinePort, CoupledStriplinesAreDeembeddedTogetherAndTheirModesAreStored) {
    const LineModel model{betweenPlanes, {{-1.15, -0.15, 1}, {0.15, 1.15, 1}}};
    const Results solved = model.solveAt(4);
    const auto [even, odd] = coupledStriplineImpedances(1, 0.3, 2);
    const double index = std::sqrt(2.2);
    expectPair(model, solved, {{{even / index, 2.2}, {odd / index, 2.2}}});

    const TemporaryFolder folder;
    saveResults(solved, folder.path() / "results.h5");
    const Results results = loadResults(folder.path() / "results.h5");
    using testing::DoubleNear, testing::ElementsAre;
    EXPECT_THAT(lineFigure(results, "mode_impedances_ohm"),
                ElementsAre(DoubleNear(even / index, 0.3), DoubleNear(odd / index, 0.3)));
    EXPECT_THAT(lineFigure(results, "mode_permittivities"), ElementsAre(DoubleNear(2.2, 1e-3), DoubleNear(2.2, 1e-3)));
    EXPECT_THAT(lineFigure(results, "line_impedance_ohm"), ElementsAre(DoubleNear((even + odd) / 2 / index, 0.3)));
}

TEST(SlowLinePort, ABroadsidePairIsTheLinesOfItsTwoHalves) {
    // The odd mode sees a conductor between the strips, which leaves each of them as an offset stripline.
    const LineModel pair{betweenPlanes, {{-0.5, 0.5, 0.75}, {-0.5, 0.5, 1.25}}};
    const LineModel half{"'type': 'stackup', 'layers': [{'material': 'm', 'thickness': 1}], 'above': 'pec'",
                         {{-0.5, 0.5, 0.75}}};
    const Results results = pair.solveAt(4);
    const Results ofHalf = half.solveAt(4);
    const std::vector<double> impedances = lineFigure(results, "mode_impedances_ohm");
    ASSERT_EQ(impedances.size(), 2);
    EXPECT_NEAR(impedances[1] / lineFigure(ofHalf, "line_impedance_ohm").at(0), 1, 0.003);
    expectPair(pair, results, {{{impedances[0], 2.2}, {impedances[1], 2.2}}});
    for (const int port : {0, 1})
        EXPECT_LT(std::abs(ofHalf.network.s(0, port, 0) - half.expected({impedances[1], 2.2}, 4)[port]), 0.01);
}

TEST(SlowLinePort, ThreeUnlikeLinesVanishBetweenPlanesThatMeet) {
    LineModel model{"'type': 'grounded_slab', 'material': 'm', 'thickness': 0.5",
                    {{-2, -0.8, 0.5}, {-0.5, 0.1, 0.5}, {0.5, 2.5, 0.5}}};
    model.length = model.span / 2;
    const Results results = model.solveAt(3);
    for (int row = 0; row < 6; ++row)
        for (int column = 0; column < 6; ++column)
            EXPECT_LT(std::abs(results.network.s(0, row, column) - (std::abs(row - column) == 3 ? 1.0 : 0.0)), 0.005);
    EXPECT_LT(results.report.reciprocityError, 0.005);
}

TEST(SlowLinePort, AFiniteBoardCarriesTheMicrostripOfAnInfiniteOne) {
    LineModel{inFreeSpace, {{-0.5, 0.5, 0.6}}, {{-5, 5, 0}}, {part("board", "m", box({0, -5, 0}, {30, 5, 0.6}))}}
        .expectLine(hammerstadJensen(2.2, 1 / 0.6), 3, 0.015);
}

/// What a line loses between its reference planes, over what its summary says.
double lossOverSummary(const LineModel& model) {
    const Results results = model.solveAt(3);
    // Between 50 Ω the current is not that of a lone wave, so the sum of both waves' powers counts.
    const double z = lineFigure(results, "line_impedance_ohm").at(0);
    const double stretch = (model.span - 2 * model.length) / 1e3;
    const double phase =
        vacuumWavenumber(3e9) * std::sqrt(lineFigure(results, "effective_permittivity").at(0)) * stretch;
    const double meanCurrent =
        (1 + std::pow(50 / z, 2)) / 2 + (1 - std::pow(50 / z, 2)) * std::sin(2 * phase) / (4 * phase);
    const double passed = std::norm(results.network.s(0, 1, 0));
    const double resistance = 2 * z * lineFigure(results, "line_loss_db_per_m").at(0) / decibels(std::exp(2.0));
    LineModel perfect = model;
    perfect.metal = "pec";
    const auto lost = [](const Network& network) {
        return 1 - std::norm(network.s(0, 0, 0)) - std::norm(network.s(0, 1, 0));
    };
    return (lost(results.network) - lost(perfect.solveAt(3).network)) /
           (passed * meanCurrent * resistance * stretch / 50);
}

TEST(SlowLinePort, ThickCopperLosesWhatItsSummarySays) {
    const LineModel model{
        .background = overGround, .strips = {{-0.5, 0.5, 0.5, 0.15}}, .metal = "copper", .span = 20, .length = 5};
    EXPECT_NEAR(lineFigure(model.solveAt(3), "line_impedance_ohm").at(0) / thickMicrostripImpedance(1, 0.5, 0.15), 1,
                0.01);
    EXPECT_NEAR(lossOverSummary(model), 1, 0.15);
}

TEST(LinePort, ASheetLosesWhatItsSummarySays) {
    for (const std::string& background : {overGround, betweenPlanes})
        EXPECT_NEAR(lossOverSummary({.background = background, .strips = {{-1, 1, 1}}, .metal = "copper", .span = 40}),
                    1, 0.1)
            << background;
}

/// With slots of the full length, between the given places across the line.
std::string slotsBetween(const std::vector<std::pair<double, double>>& sides, double z) {
    std::vector<std::string> slots;
    for (const auto& [left, right] : sides)
        slots.push_back("{'shape': " + rectangle({0, left, z}, {30, right, z}) + "}");
    return "'slots': [" + joined(slots) + "]";
}

TEST(LinePort, ALineBetweenTwoSlotsInAPlaneIsThatOfConformalMapping) {
    LineModel{.background = overGround + ", " + slotsBetween({{1, 1.3}, {-1.3, -1}}, 0),
              .strips = {{-1, 1, 0}},
              .drawsStrips = false}
        .expectLine({vacuumImpedance / 4 / ellipticRatio(1 / 1.3), 1}, 2, 0.015);
}

TEST(SlowLinePort, ALineInAPlaneBalancesThePowerOfItsAntennaWhetherThatSendsOrReceives) {
    // The two slots open into the arms of a slot dipole. The line is narrow, so that its feed radiates little.
    const Results results =
        solve("'background': {" + overGround + ", 'slots': [{'shape': " + rectangle({0, -0.45, 0}, {22, 0.45, 0}) +
              "}, {'shape': " + rectangle({20, -35, 0}, {22, 35, 0}) + "}]}, " +
              parts({part("strip", "pec", rectangle({0, -0.3, 0}, {22, 0.3, 0}))}) +
              "'ports': [{'name': 'p', 'type': 'line', 'position': [0, 0, 0], 'direction': [1, 0, 0], 'width': 0.6, "
              "'length': 12}], " +
              wave() + study(3.4));
    const double accepted = 1 - std::norm(results.network.s(0, 0, 0));
    EXPECT_GT(accepted, 0.2);
    EXPECT_NEAR(results.excitations[0].power[0].radiated, accepted, 0.02);
    EXPECT_NEAR(results.excitations[1].power[0].dissipated / std::norm(results.excitations[1].portWaves[0][0]), 1,
                0.05);
    EXPECT_LT(results.report.powerBalanceError, 0.01);
}

TEST(SlowLinePort, ASheetInASlotOverAHalfSpaceHasTheMeanPermittivity) {
    const double permittivity = (1 + 2.2) / 2;
    LineModel{"'type': 'stackup', 'below': 'm', 'planes': [{'z': 0, " + slotsBetween({{-0.8, 0.8}}, 0) + "}]",
              {{-0.5, 0.5, 0}}}
        .expectLine({vacuumImpedance / 4 / ellipticRatio(0.5 / 0.8) / std::sqrt(permittivity), permittivity}, 2, 0.015);
}

TEST(SlowLinePort, CoupledLinesInAPlaneOverAGroundVanishBetweenPlanesThatMeet) {
    const LineModel model{.background = "'type': 'stackup', 'layers': [{'material': 'm', 'thickness': 0.8}], "
                                        "'planes': [{'z': 0.8, " +
                                        slotsBetween({{-1.7, 2.2}}, 0.8) + "}]",
                          .strips = {{-1.3, -0.3, 0.8}, {0.2, 1.8, 0.8}},
                          .length = 15,
                          .refinement = 1.5};
    const Results results = model.solveAt(2);
    for (int row = 0; row < 4; ++row)
        for (int column = 0; column < 4; ++column)
            EXPECT_LT(std::abs(results.network.s(0, row, column) - (std::abs(row - column) == 2 ? 1.0 : 0.0)), 0.015);
}

TEST(LinePort, RefusesALineThatIsNotUniform) {
    const auto with = [](const std::string& material, const std::string& shape) {
        return LineModel{overGround, {{-1, 1, 1}}, {}, {part("extra", material, shape)}}.refusal();
    };
    const auto isAtFiveMillimetres =
        testing::AllOf(HasSubstr("ports[0].length: The line of \"p0\" is not uniform"), HasSubstr("5 mm from its end"));
    EXPECT_THAT(with("pec", rectangle({5, -2, 1}, {15, 2, 1})), isAtFiveMillimetres);
    EXPECT_THAT(with("pec", rectangle({5, 1, 1}, {5.2, 6, 1})), isAtFiveMillimetres);
    EXPECT_THAT(with("pec", wire({{5, 0, 0}, {5, 0, 1}}, 0.05)), isAtFiveMillimetres);
    EXPECT_THAT(with("m", box({5, -4, 0}, {30, 4, 1})), isAtFiveMillimetres);
    EXPECT_THAT(
        (LineModel{overGround + ", 'slots': [{'shape': " + rectangle({5, -4, 0}, {6, 4, 0}) + "}]", {{-1, 1, 1}}}
             .refusal()),
        isAtFiveMillimetres);
    EXPECT_THAT((LineModel{inFreeSpace,
                           {{-1, 1, 1}},
                           {},
                           {part("ground", "pec", rectangle({0, -4, 0}, {5, 4, 0})),
                            part("rest", "pec", rectangle({6, -4, 0}, {30, 4, 0}))}}
                     .refusal()),
                isAtFiveMillimetres);
    EXPECT_EQ(with("pec", rectangle({10, -2, 1}, {20, 2, 1})), "(accepted)");
}

TEST(LinePort, RefusesALineWithoutAReturnOrAStrip) {
    EXPECT_THAT((LineModel{inFreeSpace, {{-1, 1, 1}}}.refusal()), HasSubstr("\"p0\" has no return"));
    EXPECT_THAT((LineModel{.background = inFreeSpace,
                           .strips = {{0.2, 2, 0}},
                           .grounds = {{-2, -0.2, 0}},
                           .portKeys = ", 'coplanar_ground': false"}
                     .refusal()),
                HasSubstr("has no return"));
    EXPECT_THAT((LineModel{betweenPlanes + ", 'planes': [{'z': 1}]", {{-1, 1, 1}}}.refusal()),
                HasSubstr("No lone strip"));
    EXPECT_THAT((LineModel{.background = overGround, .strips = {{-1, 1, 1}}, .length = 5}.refusal()),
                HasSubstr("too short"));
}

} // namespace
} // namespace fw::test
