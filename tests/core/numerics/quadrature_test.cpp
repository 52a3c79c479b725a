#include "numerics/cubature.h"
#include "numerics/quadrature.h"
#include "support/models.h"

namespace fw::test {
namespace {

TEST(Quadrature, GaussRulesAreExactToTheirDegree) {
    for (int count = 1; count <= maxGaussPoints; ++count) {
        double sum = 0;
        for (const LinePoint& point : gaussRule(count))
            sum += point.weight * std::pow(point.x, 2 * count - 1);
        EXPECT_NEAR(sum, 0.5 / count, 1e-13) << count;
    }
}

TEST(Quadrature, TriangleRulesAreExactToTheirDegree) {
    for (int exactDegree = 0; exactDegree <= 20; ++exactDegree) {
        for (int a = 0; a <= exactDegree; ++a) {
            const int b = exactDegree - a;
            double sum = 0;
            for (const TrianglePoint& point : triangleRule(exactDegree))
                sum += point.weight * std::pow(point.u, a) * std::pow(point.v, b);
            EXPECT_NEAR(sum * std::tgamma(a + b + 3) / std::tgamma(a + 1) / std::tgamma(b + 1), 1, 1e-11)
                << a << " " << b;
        }
    }
}

TEST(Quadrature, PolarWeightsIntegratePowersOfTheCosine) {
    const std::vector<double> weights = polarAngleWeights(12);
    for (int power = 0; power <= 12; power += 2) {
        double sum = 0;
        for (int i = 0; i <= 12; ++i)
            sum += weights[i] * std::pow(std::cos(i * pi / 12), power);
        EXPECT_NEAR(sum, 2.0 / (power + 1), 1e-13);
    }
}

TEST(Cubature, AdaptsToASingularEdge) {
    using Values = SquareCubature<2>::Values;
    const Values result = SquareCubature<2>().integrate(
        [](double x, double y) {
            return Values{std::pow(x, 4) * std::pow(y, 3), y * std::log(x)};
        },
        [](const Values&) {
            return Values{1, 1};
        },
        1e-7, 500);
    EXPECT_NEAR(result[0], 1.0 / 20, 1e-13);
    EXPECT_NEAR(result[1], -0.5, 1e-6);
}

} // namespace
} // namespace fw::test
