#include "asymptotics/physical_optics.h"
#include "numerics/special_functions.h"
#include "support/models.h"

namespace fw::test {
namespace {

const Reflector mirror{2 * pi, 200};

double errorOf(Expansion expansion, const Reflector& reflector, double ray) {
    std::vector<Vec3> points;
    std::vector<Complex> fields;
    for (const double share : Grid{0.7, 1.3, 41}.values()) {
        points.push_back(reflector.along(ray, share * reflector.causticDistance(ray)));
        fields.push_back(expandField(reflector, ray, share * reflector.causticDistance(ray)).total(expansion));
    }
    return relativeDifference(fields, physicalOptics(reflector, points, Progress()));
}

TEST(SpecialFunctions, MeetTheirIdentities) {
    for (const double x : {0.01, 3.0, 49.0, 51.0, 700.0}) {
        EXPECT_LT(std::abs(hankel0(x) - Complex(std::cyl_bessel_j(0, x), -std::cyl_neumann(0, x))), 1e-9);
        EXPECT_NEAR((std::conj(airyWave(x).value) * airyWave(x).slope).imag(), 1 / pi, 1e-7);
    }
    EXPECT_NEAR(faddeeva({0, 2}).real(), std::exp(4) * std::erfc(2), 1e-12);
}

TEST(Caustic, TheSecondRayPassesThroughThePoint) {
    for (const double share : {0.2, 0.5, 0.99, 1.01, 1.5}) {
        const double distance = share * mirror.causticDistance(pi / 4);
        const double second = expandField(mirror, pi / 4, distance).secondRay.value();
        const Vec3 point = mirror.along(pi / 4, distance);
        EXPECT_EQ(second > pi / 4, share < 1);
        EXPECT_LT(length(mirror.along(second, length(point - mirror.pointAt(second))) - point), 1e-8);
    }
    EXPECT_FALSE(expandField(mirror, pi / 4, 150).secondRay);
}

TEST(Caustic, GeometricalOpticsSpreadsAsARayTube) {
    const double focus = mirror.causticDistance(0.7);
    for (const double distance : {20.0, 110.0}) {
        const Complex tube = -std::sqrt(Complex(focus / (focus - distance))) *
                             std::polar(1.0, -2 * pi * (200 * std::cos(0.7) + distance));
        EXPECT_LT(std::abs(expandField(mirror, 0.7, distance).rays[0][0] - tube), 1e-8);
    }
}

TEST(Caustic, TheExpansionsApproachPhysicalOpticsButTheTextbookDoesNot) {
    for (const double ray : {35 * degree, 45 * degree, 55 * degree}) {
        EXPECT_LT(errorOf(Expansion::SteepestDescent, mirror, ray), 0.04);
        EXPECT_LT(errorOf(Expansion::SteepestDescent, {2 * pi, 1600}, ray),
                  errorOf(Expansion::SteepestDescent, mirror, ray) / 2);
        EXPECT_LT(errorOf(Expansion::StationaryPhase, mirror, ray), 0.08);
        EXPECT_GT(errorOf(Expansion::Textbook, mirror, ray), 0.2);
    }
}

TEST(Caustic, AllButGeometricalOpticsAreSmoothThroughIt) {
    for (const double ray : {10 * degree, 45 * degree, 80 * degree}) {
        const double focus = mirror.causticDistance(ray);
        // F (2 / k q''')^⅓ 2π Ai(0), with q''' = 6R sin θ.
        const Complex exact = -200 * std::cos(ray) / std::sqrt(focus) * std::cbrt(2 / (2 * pi * 1200 * std::sin(ray))) *
                              2 * pi * 0.3550280539 * std::polar(1.0, pi / 4 - 2 * pi * 3 * focus);
        const auto fieldAt = [&](Expansion expansion, double offset) {
            return expandField(mirror, ray, focus * (1 + offset)).total(expansion) *
                   std::polar(1.0, 2 * pi * focus * offset);
        };
        // Steepest descent has a term in Ai' besides.
        const Complex descent =
            (fieldAt(Expansion::SteepestDescent, -0.003) + fieldAt(Expansion::SteepestDescent, 0.003)) / 2.0;
        for (const double offset : {0.0, 1e-12, -1e-7, 3e-5, -1.9e-4, 2.1e-4}) {
            EXPECT_LT(std::abs(fieldAt(Expansion::Textbook, offset) / exact - 1.0), 0.01);
            EXPECT_LT(std::abs(fieldAt(Expansion::StationaryPhase, offset) / exact - 1.0), 0.01);
            EXPECT_LT(std::abs(fieldAt(Expansion::SteepestDescent, offset) / descent - 1.0), 0.01);
        }
        EXPECT_GT(std::abs(expandField(mirror, ray, focus).total(Expansion::GeometricalOptics)), 1e4);
    }
}

TEST(Caustic, TheMapIsThatOfPhysicalOptics) {
    const Reflector small{2 * pi, 12};
    const ReflectedIntensity map(small, Progress());
    for (const Vec3& point : {Vec3{6.2, 0.3}, {8.8, 4.5}, {3, -2}})
        EXPECT_NEAR(std::sqrt(map.at(point.x, point.y)), std::abs(physicalOptics(small, {point}, Progress())[0]), 0.12);
}

} // namespace
} // namespace fw::test
