#include "base/containers.h"
#include "cavity/cavity_modes.h"
#include "cavity/empty_cylinder.h"
#include "cavity/radial_waves.h"
#include "support/models.h"

#include <random>

namespace fw::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

const std::string materials = "'materials': {'c': {'eps_r': 36, 'tan_delta': 1e-4}, 's': {'eps_r': 4}, 'ghost': {}, "
                              "'f': {'eps_r': 2, 'mu_r': 3}, 'cu': {'conductivity': 5.8e7}}, ";

std::string disc(double low, double high, double radius, double x = 0, double y = 0) {
    return cylinder({x, y, low}, {x, y, high}, radius);
}

std::vector<CavityMode> modesOf(const std::string& keys, double start, double stop, double refinement = 1) {
    Progress progress;
    return findCavityModes(recogniseStack(projectOf(materials + keys)).value(), 1e9 * start, 1e9 * stop, refinement, "",
                           progress)
        .modes;
}

/// A degenerate set as often as it has members.
std::vector<double> spectrumOf(const std::vector<CavityMode>& modes) {
    std::vector<double> frequencies;
    for (const CavityMode& mode : modes)
        frequencies.insert(frequencies.end(), mode.multiplicity, mode.frequency);
    return frequencies;
}

void expectSame(const std::vector<double>& found, const std::vector<double>& exact, double tolerance) {
    ASSERT_EQ(found.size(), exact.size());
    for (int i = 0; i < countOf(found); ++i)
        EXPECT_NEAR(found[i] / exact[i], 1, tolerance) << i;
}

double surfaceResistance(double frequency) {
    return std::sqrt(vacuumWavenumber(frequency) * vacuumImpedance / (2 * 5.8e7));
}

TEST(ModeMatching, ModifiedBesselFunctionsMeetTheirWronskian) {
    for (const int n : {0, 1, 7, 40})
        for (const double x : {0.01, 3.0, 31.0, 33.0, 1e4})
            EXPECT_NEAR(x * (std::exp(logBesselI(n, x) + logBesselK(n + 1, x)) +
                             std::exp(logBesselI(n + 1, x) + logBesselK(n, x))),
                        1, 1e-6);
}

// The shells' own resonances, which are the poles, lie all among them.
TEST(ModeMatching, RingsOfVacuumLeaveEveryModeOfACylinderAndAddNone) {
    std::mt19937 random(3);
    std::uniform_real_distribution share(0.05, 0.95);
    for (int trial = 0; trial < 3; ++trial) {
        const double height = 10 + 30 * share(random);
        const std::string keys = cavity(disc(0, height, 20)) +
                                 parts({part("a", "ghost", disc(0, height * share(random), 20 * share(random))),
                                        part("b", "ghost", disc(height * share(random), 99, 20 * share(random)))});
        std::vector<double> exact;
        for (const CylinderMode& mode : cylinderModes(0.02, height / 1e3, 16e9))
            exact.insert(exact.end(), mode.order > 0 ? 2 : 1, mode.frequency(0.02, height / 1e3));
        expectSame(spectrumOf(modesOf(keys, 1, 16)), exact, 1e-4);
    }
}

TEST(SlowModeMatching, ARodOfVacuumLeavesEveryModeOfABoxWhereverItStands) {
    std::vector<double> exact;
    for (int m = 0; m < 5; ++m)
        for (int n = 0; n < 5; ++n)
            for (int p = 0; p < 5; ++p)
                if (const double frequency = speedOfLight / 2e-3 * std::hypot(m / 30.0, n / 22.0, p / 25.0);
                    frequency < 15e9)
                    exact.insert(exact.end(), (p > 0 && m + n > 0 ? 1 : 0) + (m * n > 0 ? 1 : 0), frequency);
    std::ranges::sort(exact);
    for (const Vec3& rod : {Vec3{15, 11, 10.3}, {12, 11, 5}, {19, 8, 6}})
        expectSame(
            spectrumOf(modesOf(
                cavity(box({}, {30, 22, 25})) + parts({part("a", "ghost", disc(0, 25, rod.z, rod.x, rod.y))}), 1, 15)),
            exact, 1e-4);
}

TEST(ModeMatching, EmptyCavitiesHaveTheTextbookNamesAndQ) {
    const std::vector<CavityMode> round = modesOf(cavity(disc(0, 73.4, 107.5), "cu"), 2.4, 2.5);
    ASSERT_EQ(round.size(), 2U);
    EXPECT_EQ(round[0].name + " " + round[1].name, "TM020 TE211");
    EXPECT_NEAR(round[0].frequency, 2.450e9, 0.5e6);
    EXPECT_NEAR(round[1].frequency, 2.451e9, 0.5e6);
    EXPECT_NEAR(round[0].wallQ * 2 * surfaceResistance(2.45e9) * (1 + 107.5 / 73.4) / (5.52008 * vacuumImpedance), 1,
                1e-3);
    EXPECT_NEAR(modesOf(cavity(disc(0, 95, 107.5)), 2.44, 2.446).at(0).frequency, 2.443e9, 0.5e6);

    const CavityMode cube = modesOf(cavity(box({}, {30, 30, 30}), "cu"), 5, 8).at(0);
    EXPECT_EQ(cube.multiplicity, 3);
    EXPECT_NEAR(cube.wallQ * surfaceResistance(cube.frequency) / (std::sqrt(2.0) * pi / 6 * vacuumImpedance), 1, 1e-3);
}

TEST(ModeMatching, AFullCavityScalesWithItsFillingAndHasItsQ) {
    const auto filled = [](const std::string& material) {
        return modesOf(cavity(cylinder({1, 2, 3}, {1, 17, 3}, 10)) +
                           parts({part("a", material, box({-20, -20, -20}, {20, 20, 20}))}),
                       1, 5)
            .at(0);
    };
    const double empty = 2.404825558 / 0.01 / vacuumWavenumber(1);
    EXPECT_NEAR(filled("c").frequency * 6 / empty, 1, 1e-7);
    EXPECT_NEAR(filled("c").dielectricQ, 1e4, 1);
    EXPECT_NEAR(filled("f").frequency * std::sqrt(6.0) / empty, 1, 1e-7);
}

const std::string ringOnAPost =
    parts({part("post", "s", disc(0, 5, 4)),
           part("ring", "c", "{'type': 'difference', 'of': [" + disc(5, 11, 8) + ", " + disc(0, 20, 2) + "]}")});

TEST(ModeMatching, ConvergesAndItsFieldsMeetAtEveryInterface) {
    const std::vector<CavityMode> modes = modesOf(cavity(disc(0, 18, 13)) + ringOnAPost, 3, 5.7);
    expectSame(spectrumOf(modes), spectrumOf(modesOf(cavity(disc(0, 18, 13)) + ringOnAPost, 3, 5.7, 2)), 1e-4);
    EXPECT_EQ(modes.at(0).name, "TE01");
    for (const CavityMode& mode : modes) {
        const Vec3 out = SphericalFrame(pi / 2, 0.4).radial;
        const auto [innerE, innerH] = mode.fieldAt(7.999e-3 * out + Vec3{0, 0, 9e-3});
        const auto [outerE, outerH] = mode.fieldAt(8.001e-3 * out + Vec3{0, 0, 9e-3});
        const double size = length(innerH) + 6 * length(innerE);
        EXPECT_LT(length(outerH - innerH), 0.02 * size) << mode.name;
        EXPECT_LT(length(cross(out, outerE - innerE)), 0.003 * size) << mode.name;
        EXPECT_LT(std::abs(dot(out, outerE - 36 * innerE)), 0.05 * size) << mode.name;
    }
}

TEST(SlowModeMatching, AgreesWithTheSurfaceSolverInABox) {
    const std::string model =
        materials + cavity(box({-12, -13, 0}, {12, 13, 18}), "cu") + ringOnAPost + "'mesh': {'refinement': 0.6}, ";
    const std::string line = "'near_field': {'x': [0.7, 11.2, 8], 'y': [2.5, 2.5, 1], 'z': [9, 9, 1]}";
    const Results matched = solve(model + modeStudy(3.5, 6, line));
    const Results surface = solve(model + modeStudy(3.5, 6, line + ", 'method': 'surface'"));
    EXPECT_GT(matched.points(), 2);
    expectSame(surface.frequencies(), matched.frequencies(), 0.005);
    for (int point = 0; point < std::min(matched.points(), surface.points()); ++point) {
        EXPECT_NEAR(surface.resonances.value()[point].q / matched.resonances.value()[point].q, 1, 0.03);
        std::vector<Complex> fields = surface.excitations[0].nearField[point];
        const double same = relativeDifference(fields, matched.excitations[0].nearField[point]);
        std::ranges::transform(fields, fields.begin(), std::negate());
        EXPECT_LT(std::min(same, relativeDifference(fields, matched.excitations[0].nearField[point])), 0.1);
    }
}

TEST(ModeMatching, TakesOnlyWhatItCanSolve) {
    const auto matches = [](const std::string& keys) {
        return projectOf(materials + keys + modeStudy(3, 4, "'method': 'mode_matching'")).studies[0].matchesModes();
    };
    const std::string can = cavity(disc(0, 18, 13));
    EXPECT_TRUE(matches(
        can + parts({part("a", "c", "{'type': 'move', 'by': [-2, 0, 1], 'shape': " + disc(0, 5, 4, 2) + "}")})));
    for (const std::string& other : {part("a", "c", disc(0, 5, 4, 1)), part("a", "c", sphere(3, {0, 0, 9})),
                                     part("a", "pec", disc(0, 5, 4)), part("a", "c", box({-3, -3, 0}, {3, 3, 5}))})
        EXPECT_FALSE(matches(can + parts({other}))) << other;
    EXPECT_FALSE(matches(cavity(box({-8, -8, 0}, {8, 8, 9})) + parts({part("a", "c", disc(0, 5, 7.9))})));
    EXPECT_THAT(refusalOf([&] { modesOf(can, 1, 3000); }), HasSubstr("too many modes"));
    EXPECT_THAT(refusalOf([&] { projectOf(materials + cavity(disc(0, 5, 4), "c")); }),
                HasSubstr("background.material"));
    EXPECT_THAT(refusalOf([&] { projectOf(can + wave()); }), HasSubstr("Use a port"));
    EXPECT_THAT(refusalOf([&] {
                    meshOf(projectOf(cavity(rectangle({}, {5, 5, 0})) + modeStudy(3, 4)));
                }),
                HasSubstr("must be a solid"));
    EXPECT_THAT(textsOf(solve(can + modeStudy(3, 4)).report.warnings), ElementsAre(HasSubstr("No mode")));
}

} // namespace
} // namespace fw::test
