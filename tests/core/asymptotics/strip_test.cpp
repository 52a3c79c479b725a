#include "asymptotics/strip_closed_form.h"
#include "asymptotics/strip_integral.h"
#include "asymptotics/strip_moments.h"
#include "support/models.h"

#include <random>

namespace fw::test {
namespace {

Strip stripOf(double wavelengths, Complex permittivity = {4, -0.4}, double thickness = 0.025) {
    return {2 * pi * wavelengths, 2 * pi * thickness, permittivity};
}

Complex byMoments(const Strip& strip, const StripAngles& angles, double refinement = 1) {
    Progress progress;
    StripMoments moments(strip, progress, refinement);
    moments.illuminate(angles.incident, progress);
    return moments.amplitude(angles.scattered);
}

TEST(Strip, TheIntegralIsThatOfAPlainSumAlongTheRealAxis) {
    const Strip strip = stripOf(1.3, {4, -2});
    const Complex a = strip.contrast();
    for (const StripAngles angles : {StripAngles{0.3, -0.9}, {pi / 2, pi / 2}, {0, 0}}) {
        const auto sine = [&](double u) { return std::sin(u * strip.width / 2) / u; };
        Complex sum;
        constexpr double step = 2e-4;
        for (int index = -400000; index < 400000; ++index) {
            const double x = (index + 0.5) * step;
            const Complex kz = std::conj(std::sqrt(Complex(1 - x * x)));
            sum += step * a / (kz - a) * sine(x - std::sin(angles.incident)) * sine(x - std::sin(angles.scattered));
        }
        const Complex expected = a * (sine(std::sin(angles.scattered) - std::sin(angles.incident) + 1e-12) + sum / pi);
        EXPECT_LT(std::abs(StripIntegral(strip).amplitude(angles) / expected - 1.0), 2e-3);
    }
}

TEST(Strip, TheClosedFormFollowsTheIntegralForAnyStripAndAngles) {
    std::mt19937 bits(3);
    std::uniform_real_distribution<double> share;
    const auto angle = [&] { return std::clamp(std::round(20 * share(bits) - 10) / 9, -1.0, 1.0) * pi / 2; };
    for (int trial = 0; trial < 60; ++trial) {
        const Complex permittivity(trial % 10 == 0 ? 1 : 0.5 + 25 * std::pow(share(bits), 3),
                                   trial % 3 == 1 ? 0 : -10 * share(bits) - 0.01);
        const Strip strip = stripOf(0.7 * std::pow(40, share(bits)), permittivity + (permittivity == 1.0 ? 1.0 : 0.0));
        const StripClosedForm closed(strip);
        const StripIntegral integral(strip);
        for (int pair = 0; pair < 30; ++pair) {
            const double incident = angle();
            const StripAngles angles{incident, pair % 3 == 0 ? incident : angle()};
            const double scale = std::abs(integral.amplitude({incident, incident}));
            EXPECT_LT(std::abs(closed.amplitude(angles).total() - integral.amplitude(angles)), 0.01 * scale)
                << strip.width << strip.permittivity << " " << angles.incident << " " << angles.scattered;
        }
    }
}

TEST(Strip, BothPartsAreFiniteAndContinuousEdgeOnAndTheMultipleOneFades) {
    const StripClosedForm closed(stripOf(5));
    const StripClosedForm::Parts limit = closed.amplitude({pi / 2, pi / 2});
    const StripClosedForm::Parts near = closed.amplitude({pi / 2 - 1e-3, pi / 2 - 3e-3});
    EXPECT_LT(std::abs(near.single - limit.single), 0.02 * std::abs(limit.total()));
    EXPECT_LT(std::abs(near.multiple - limit.multiple), 0.02 * std::abs(limit.total()));
    EXPECT_LT(std::abs(StripClosedForm(stripOf(200, {4, -3})).amplitude({0.4, -0.2}).multiple), 1e-4);
}

TEST(Strip, AWideOneReflectsAsAnEndlessSheet) {
    const Strip strip = stripOf(300, {6, -2});
    const Complex reflection = strip.contrast() / (std::cos(0.5) - strip.contrast());
    EXPECT_LT(std::abs(StripClosedForm(strip).amplitude({0.5, 0.5}).total() /
                           (reflection * strip.width * std::cos(0.5) / 2.0) -
                       1.0),
              1e-3);
}

TEST(Strip, TheMomentMethodConvergesAndIsReciprocalAndLossless) {
    for (const Strip& strip : {stripOf(3, 20), stripOf(1.5, 6, 0.3)}) {
        const Complex own = byMoments(strip, {1.2, -0.4});
        EXPECT_LT(std::abs(byMoments(strip, {1.2, -0.4}, 2) / own - 1.0), 0.01);
        EXPECT_LT(std::abs(byMoments(strip, {0.4, -1.2}) / own - 1.0), 1e-6);
        // The optical theorem.
        Progress progress;
        StripMoments moments(strip, progress);
        moments.illuminate(1.2, progress);
        double power = 0;
        for (int step = 0; step < 200; ++step)
            power += std::norm(moments.amplitude(2 * pi * step / 200)) / 200;
        EXPECT_NEAR(-moments.amplitude(pi - 1.2).real() / power, 1, 1e-4);
    }
}

TEST(Strip, AllMethodsMeetForAWeakOne) {
    const Strip strip = stripOf(4, {3, -1}, 0.002);
    for (const StripAngles angles : {StripAngles{0.2, 0.2}, {pi / 2, pi / 2}, {0.9, 0.1}})
        EXPECT_LT(std::abs(StripClosedForm(strip).amplitude(angles).total() / byMoments(strip, angles) - 1.0), 0.01);
}

TEST(Strip, TheStudySweepsWarnsAndRefuses) {
    const auto keys = [](const std::string& material, const std::string& more) {
        return "'materials': {'m': " + material +
               "}, 'studies': [{'name': 's', 'type': 'thin_strip', 'frequency': 30, 'width': 20, 'material': 'm', " +
               more + "}], ";
    };
    const Results results = solve(keys("{'eps_r': 4}", "'thickness': 0.1, 'widths': [10, 20, 3], 'losses': [0, 1, 2]"));
    EXPECT_THAT(textsOf(results.report.warnings), testing::IsEmpty());
    const Exhibit& exhibit = results.exhibit.value();
    // The sweeps pass through the study's own strip.
    const double backward = std::ranges::find(exhibit.figures, "backward_db", &Figure::key)->values[0];
    EXPECT_NEAR(exhibit.diagrams[0].traces[2].y.back(), backward, 1e-6);
    EXPECT_NEAR(exhibit.diagrams[4].traces[2].y.front(), backward, 1e-6);
    EXPECT_THAT(textsOf(solve(keys("{'eps_r': 4}", "'thickness': 3")).report.warnings),
                testing::ElementsAre(testing::HasSubstr("Rely on the moment method")));
    EXPECT_THAT(refusalOf([&] { solve(keys("{}", "'thickness': 1")); }), testing::HasSubstr("studies[0].material"));
    EXPECT_THAT(refusalOf([&] { solve(keys("{'eps_r': 900}", "'thickness': 5")); }), testing::HasSubstr("too large"));
    EXPECT_NE(projectOf(keys("{'eps_r': 4}", "'thickness': 1")).studies[0].fingerprint,
              projectOf(keys("{'eps_r': 5}", "'thickness': 1")).studies[0].fingerprint);
}

} // namespace
} // namespace fw::test
