#include "base/text.h"
#include "model/io/project_reader.h"
#include "support/microstrip.h"
#include "support/models.h"

namespace fw::test {
namespace {

using testing::HasSubstr;

const std::string laminate = "'materials': {'m': {'eps_r': 2.2}, 'metal': {'conductivity': 1e6}}, ";
const std::string slab = laminate + "'background': {'type': 'grounded_slab', 'material': 'm', 'thickness': 0.794}, ";

std::string strip(const std::string& name, double from, double to, double width, const std::string& material = "pec") {
    return part(name, material, rectangle({from, -width / 2, 0.794}, {to, width / 2, 0.794}));
}

std::string port(const std::string& name, const Vec3& end, double direction, double width, double length) {
    return "{'name': '" + name +
           fill("', 'type': 'microstrip', 'position': [%1, %2, 0.794], 'direction': [%3, 0, 0], 'width': %4, 'length': "
                "%5}",
                {end.x, end.y, direction, width, length});
}

/// At x = ±35, with their reference planes at ±15.
std::string twoPorts(double width) {
    return "'ports': [" + port("a", {-35}, 1, width, 20) + ", " + port("b", {35}, -1, width, 20) + "], ";
}

/// S11 and S21 of 30 mm of line between 50 Ω.
std::array<Complex, 2> lineBetweenPorts(const QuasiStaticLine& line, double frequency) {
    const double angle = vacuumWavenumber(frequency) * std::sqrt(line.permittivity) * 0.03;
    const double z = line.impedance / 50;
    const Complex sum(2 * std::cos(angle), (z + 1 / z) * std::sin(angle));
    return {Complex(0, (z - 1 / z) * std::sin(angle)) / sum, 2.0 / sum};
}

TEST(Microstrip, OnlyTheLineBetweenTheReferencePlanesIsLeft) {
    const auto expectLine = [](const std::string& keys, double width, double tolerance) {
        const Results results = solve(keys + study(1, "'stop': 3, 'points': 2"));
        EXPECT_THAT(textsOf(results.report.warnings), testing::IsEmpty());
        for (int point = 0; point < 2; ++point) {
            const auto [reflected, passed] =
                lineBetweenPorts(hammerstadJensen(2.2, width / 0.794), results.frequencies()[point]);
            EXPECT_LT(std::abs(results.network.s(point, 0, 0) - reflected), tolerance) << width << " " << point;
            EXPECT_LT(std::abs(results.network.s(point, 1, 0) - passed), tolerance) << width << " " << point;
        }
    };
    for (const double width : {2.46, 0.8})
        expectLine(slab + parts({strip("line", -35, 35, width)}) + twoPorts(width), width, 0.015);
    // Here the impedance comes from the mesh, and not from the ports' mode.
    expectLine(slab + parts({strip("line", -35, 35, 2.46), strip("wide", -15, 15, 4)}) + twoPorts(2.46), 4, 0.04);
    expectLine(laminate + "'background': {'type': 'ground_plane'}, " +
                   parts({part("board", "m", box({-38, -7, 0}, {38, 7, 0.794})), strip("line", -35, 35, 2.46)}) +
                   twoPorts(2.46),
               2.46, 0.04);
}

TEST(Microstrip, AStripLosesAboutWhatWheelersRuleGives) {
    // The resistance is R_s / η₀ times the growth of the line's impedance in air as the metal recedes. This is for 35
    // µm.
    const auto impedance = [](double recess) {
        return thickMicrostripImpedance(2.46 - 2 * recess, 0.794 + recess, 0.035 - 2 * recess);
    };
    const double expected =
        std::sqrt(pi * 3e9 * 4e-7 * pi / 1e6) / vacuumImpedance * (impedance(1e-4) - impedance(0)) / 1e-7;
    const auto nepers = [](double end) {
        const std::string ports =
            "'ports': [" + port("a", {-end}, 1, 2.46, 20) + ", " + port("b", {end}, -1, 2.46, 20) + "], ";
        const auto passed = [&](const char* material) {
            return std::abs(
                solve(slab + parts({strip("line", -end, end, 2.46, material)}) + ports + study(3)).network.s(0, 1, 0));
        };
        return std::log(passed("pec") / passed("metal"));
    };
    EXPECT_NEAR(2 * 50 * (nepers(38) - nepers(20)) / 0.036 / expected, 1, 0.25);
}

TEST(Microstrip, SolvesTheCircuitsOfSheenAliAbouzahraAndKong) {
    const auto solveAt = [](const char* example, const Grid& frequencies) {
        Project project = readProject(examplePath(example));
        std::get<FrequencyStudy>(project.studies[0].settings).frequencies = frequencies;
        return solve(project);
    };
    // Their grid makes metal look a fraction of a cell larger.
    const Results patch = solveAt("microstrip_patch", {7.1e9, 7.9e9, 21});
    const int match = patch.network.bestMatch(0);
    EXPECT_NEAR(patch.frequencies()[match] / 7.45e9, 1, 0.025);
    EXPECT_LT(std::abs(patch.network.s(match, 0, 0)), 0.15);
    EXPECT_LT(patch.report.powerBalanceError, 0.02);
    EXPECT_NEAR(patch.excitations[0].power[match].accepted(), 1 - std::norm(patch.network.s(match, 0, 0)), 0.05);

    const Results filter = solveAt("microstrip_filter", {4.8e9, 7.2e9, 2});
    const auto passed = [&](double frequency) {
        return decibels(std::norm(filter.network.s(filter.nearestPoint(frequency), 1, 0)));
    };
    EXPECT_GT(passed(4.8e9), -1);
    EXPECT_LT(passed(7.2e9), -22);
}

TEST(Microstrip, TheirBranchLineCouplerSplitsInQuadrature) {
    // The middles of the lines make a square of 9.75 mm.
    constexpr double half = 9.75 / 2;
    std::vector<std::string> all;
    std::vector<std::string> ports;
    for (const double side : {-1.0, 1.0}) {
        const auto add = [&](double x, double y, double length, double width) {
            all.push_back(
                part("m" + std::to_string(all.size()), "pec",
                     rectangle({x - length / 2, y - width / 2, 0.794}, {x + length / 2, y + width / 2, 0.794})));
        };
        add(0, side * half, 44, 2.413);
        add(0, side * half, 9.75, 3.96);
        add(side * half, 0, 2.413, 9.75);
        for (const double end : {-1.0, 1.0})
            ports.push_back(port("p" + std::to_string(ports.size()), {22 * end, side * half}, -end, 2.413, 14));
    }
    const Network s = solve(slab + parts(all) + "'ports': [" + joined(ports) +
                            "], 'mesh': {'edge_layers': 1, 'symmetry': 'always'}, " + study(6.6))
                          .network;
    for (const int output : {1, 3})
        EXPECT_NEAR(decibels(std::norm(s.s(0, output, 0))), -3, 1);
    EXPECT_NEAR(std::arg(s.s(0, 1, 0) / s.s(0, 3, 0)) / degree, 90, 4);
    EXPECT_LT(std::max(std::abs(s.s(0, 0, 0)), std::abs(s.s(0, 2, 0))), 0.12);
}

TEST(Microstrip, WarnsOfANeighbourAndRefusesCoupledPortsOfTwoPlanes) {
    const auto warningsAt = [](double gap, const std::string& otherPort = "") {
        const std::string neighbour = part("other", "pec", rectangle({0, 1.23 + gap, 0.794}, {15, 3.69 + gap, 0.794}));
        return textsOf(meshOf(projectOf(slab + parts({strip("line", 0, 15, 2.46), neighbour}) + "'ports': [" +
                                        port("a", {}, 1, 2.46, 12) + otherPort + "], " + study(3)))
                           .warnings);
    };
    EXPECT_THAT(warningsAt(0.8), testing::ElementsAre(HasSubstr("couples to it, so S may be off by 0.08")));
    EXPECT_THAT(warningsAt(2.5), testing::ElementsAre(HasSubstr("Other metal runs beside")));
    EXPECT_THAT(warningsAt(3.5), testing::IsEmpty());
    EXPECT_THAT(refusalOf([&] {
                    warningsAt(0.8, ", " + port("b", {0, 3.26, 0}, 1, 2.46, 14));
                }),
                HasSubstr("ports[0]: The lines of \"a\" and \"b\" are coupled"));
}

TEST(Microstrip, RefusesAPortWithoutItsLine) {
    const auto refusal = [](const std::string& background, const std::string& feed) {
        return refusalOf(
            [&] { solve(background + parts({strip("line", 0, 15, 2.46)}) + "'ports': [" + feed + "], " + study(3)); });
    };
    EXPECT_THAT(refusal(slab, port("a", {}, 1, 2.46, 30)), HasSubstr("No lone strip"));
    EXPECT_THAT(refusal(slab, port("a", {}, -1, 2.46, 12)), HasSubstr("No lone strip"));
    EXPECT_THAT(refusal(slab, port("a", {}, 1, 2, 12)), HasSubstr("No lone strip"));
    EXPECT_THAT(refusal(slab, port("a", {}, 1, 2.46, 3)), HasSubstr("at least 8.812 mm"));
    EXPECT_THAT(refusal("", port("a", {}, 1, 2.46, 12)), HasSubstr("ports[0]"));
}

} // namespace
} // namespace fw::test
