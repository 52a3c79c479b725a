#include "schemes/flat_sources.h"
#include "schemes/scaling_functions.h"
#include "schemes/section_filling.h"

#include <gmock/gmock.h>

#include <random>

namespace fw::test {
namespace {

using enum Scheme;
using testing::DoubleNear;
using testing::Pointwise;

struct NoSource : FlatSource {
    void advance() override {}
    void before(int, float*, float*) override {}
};

/// With cells of a metre.
FlatGrid gridOf(Scheme scheme, int columns, int rows, double courant, const FlatSection& section = {}) {
    const FlatLayout layout{0, 1, columns, rows, Derivative(scheme).reach()};
    const GridChoice choice{scheme, 1, courant / speedOfLight};
    return {layout, fillSection(layout, section, choice, 1), choice, 0};
}

void march(FlatGrid& grid, long steps) {
    NoSource silence;
    for (long step = 0; step < steps; ++step)
        grid.step(silence);
}

double sizeOf(const FlatGrid& grid) {
    const float* field = grid.values(0);
    return std::sqrt(std::inner_product(field, field + grid.layout().size(), field, 0.0));
}

/// What a field of noise grows by.
double growthOf(FlatGrid grid, long steps) {
    std::mt19937 random(1);
    const FlatLayout& layout = grid.layout();
    for (int row = layout.axes() - 1; row <= layout.rows - layout.axes(); ++row)
        for (int column = 1; column < layout.columns - 1; ++column)
            grid.values(0)[layout.indexOf(column, row)] = std::normal_distribution<float>()(random);
    const double before = sizeOf(grid);
    march(grid, steps);
    return sizeOf(grid) / before;
}

/// The relative error of a wave packet after ten wavelengths, with so short a step that only the error in space counts.
double packetError(Scheme scheme, int cellsPerWavelength) {
    constexpr double courant = 0.02;
    FlatGrid grid = gridOf(scheme, 30 * cellsPerWavelength, 1, courant);
    const auto packet = [&](double cells) {
        const double x = cells / cellsPerWavelength - 10;
        return std::exp(-x * x / 4) * std::cos(2 * pi * x);
    };
    for (int i = 1; i < grid.layout().columns - 1; ++i) {
        grid.values(0)[i] = static_cast<float>(packet(i));
        grid.values(1)[i] = static_cast<float>(-packet(i + 0.5 + courant / 2));
    }
    const double size = sizeOf(grid);
    march(grid, std::lround(10 * cellsPerWavelength / courant));
    for (int i = 0; i < grid.layout().columns; ++i)
        grid.values(0)[i] -= static_cast<float>(packet(i - 10 * cellsPerWavelength));
    return sizeOf(grid) / size;
}

TEST(Schemes, HaveTheirOrdersInSpaceAndTheCompactOneErrsLeast) {
    for (const auto& [scheme, order] : {std::pair(Yee, 2), {Explicit4, 4}, {Compact4, 4}})
        EXPECT_NEAR(std::log2(packetError(scheme, 12) / packetError(scheme, 24)), order, 0.15) << order;
    // The leading errors are θ²/24, 3θ⁴/640 and 17θ⁴/5760.
    EXPECT_LT(packetError(Explicit4, 12), packetError(Yee, 12) / 20);
    EXPECT_NEAR(packetError(Compact4, 12) / packetError(Explicit4, 12), 17.0 / 27, 0.03);
}

TEST(Schemes, TheCompactDerivativeSolvesTheWholeSystemWithItsBoundaryRows) {
    const Derivative derivative(Compact4);
    const FlatLayout layout{0, 1, 21, 19, derivative.reach()};
    std::mt19937 random(2);
    std::vector<float> padded(3UL * layout.size());
    std::ranges::generate(padded, [&] { return std::normal_distribution<float>()(random); });
    const float* values = &padded[layout.size()];
    std::vector<float> differences(layout.size());
    for (const int axis : {0, 1}) {
        for (const int shift : {0, 1}) {
            derivative.apply(layout, axis, shift == 1, values, differences.data());
            const int last = layout.countAlong(axis) - 2 - shift;
            for (const int line : {3, 17}) {
                const auto place = [&](int i) { return line * layout.stride(1 - axis) + i * layout.stride(axis); };
                const auto d = [&](int i) { return differences[place(i + shift)]; };
                for (int i = 0; i <= last; ++i) {
                    const int in = i == 0 ? 1 : -1;
                    const double left = i == 0 || i == last
                                            ? 26 * d(i) - 5 * d(i + in) + 4 * d(i + 2 * in) - d(i + 3 * in)
                                            : d(i - 1) + 22 * d(i) + d(i + 1);
                    EXPECT_NEAR(left, 24 * (values[place(i + 1)] - values[place(i)]), 1e-4)
                        << axis << shift << " " << i;
                }
            }
        }
    }
}

TEST(Schemes, ConnectionCoefficientsAreTheKnownOnes) {
    const auto taps = [](Scheme scheme) { return scalingIntegrals(scheme).connections; };
    EXPECT_THAT(taps(Yee), Pointwise(DoubleNear(1e-12), {1.0}));
    for (const Scheme scheme : {Daubechies4, Cdf22, DeslauriersDubuc})
        EXPECT_THAT(taps(scheme), Pointwise(DoubleNear(1e-12), {59.0 / 48, -3.0 / 32, 1.0 / 96}));
    // Cao and Tamma's Table I is good to four places.
    EXPECT_THAT(std::span(scalingIntegrals(Cdf44).connections).first(5),
                Pointwise(DoubleNear(1e-4), {1.31103, -0.15601, 0.04200, -0.00865, 0.00083}));
    EXPECT_FALSE(Derivative(Cdf44).hasTapsOf(Derivative(Cdf22)));
    // Battle and Lemarié's function has the spectrum |φ(ω)|² = ω⁻⁸ / Σ (ω + 2πn)⁻⁸, which gives the symbol too.
    for (const double theta : {0.5, 1.5, 2.5}) {
        double moment = 0;
        double sum = 0;
        for (int n = -20; n <= 20; ++n) {
            moment += (n % 2 == 0 ? 1 : -1) * std::pow(theta + 2 * pi * n, -7);
            sum += std::pow(theta + 2 * pi * n, -8);
        }
        EXPECT_NEAR(Derivative(BattleLemarie).symbol(theta), moment / sum, 1e-4);
    }
}

class EachScheme : public testing::TestWithParam<int> {
protected:
    const Scheme scheme = static_cast<Scheme>(GetParam());
};
INSTANTIATE_TEST_SUITE_P(Schemes, EachScheme, testing::Range(0, 8),
                         [](const auto& own) { return schemeNames()[own.param]; });

TEST_P(EachScheme, DifferentiatesPolynomialsUpToItsOrder) {
    const Derivative derivative(scheme);
    const int order = scheme == Yee ? 2 : scheme == Cdf44 ? 8 : scheme == BattleLemarie ? 2 : 4;
    for (int power = 1; power < order; power += 2) {
        double moment = 0;
        for (int nu = 0; nu < derivative.reach(); ++nu)
            moment += std::pow(2 * nu + 1, power) * derivative.taps()[nu];
        EXPECT_NEAR(moment, power == 1 ? 1 : 0, scheme == Compact4 ? 1e-5 : 1e-6) << power;
    }
}

TEST_P(EachScheme, HasOverlapsThatAddUp) {
    const ScalingIntegrals& integrals = scalingIntegrals(scheme);
    EXPECT_EQ(integrals.diagonal.between(-99, 99), 1);
    // An interface weighs as much as the material behind it, wherever it lies.
    for (const double edge : {0.0, 0.3, 0.77}) {
        double weight = 0;
        for (int node = -20; node <= 20 && !integrals.overlaps.empty(); ++node) {
            weight += integrals.rowSum.between(edge - node, 99);
            double row = integrals.overlaps[0].between(edge - node, 99);
            for (int d = 1; d < std::ssize(integrals.overlaps); ++d)
                row +=
                    integrals.overlaps[d].between(edge - node, 99) + integrals.overlaps[d].between(edge - node + d, 99);
            EXPECT_NEAR(row, integrals.rowSum.between(edge - node, 99), scheme == BattleLemarie ? 0.01 : 5e-4);
        }
        EXPECT_NEAR(weight, integrals.overlaps.empty() ? 0 : 20.5 - edge, 1e-3);
    }
}

TEST_P(EachScheme, IsStableUpToItsLimitAndNotBeyond) {
    const double limit = std::array{1.0, 6.0 / 7, 5.0 / 6, 2 / pi, 0.75, 0.75, 0.6585, 0.75}[GetParam()];
    // The endless series would give 2/π.
    EXPECT_NEAR(Derivative(scheme).courantLimit(1), limit, scheme == BattleLemarie ? 5e-4 : 1e-4);
    for (const int rows : {1, 90}) {
        const double own = limit / (rows == 1 ? 1 : std::numbers::sqrt2);
        EXPECT_LT(growthOf(gridOf(scheme, 90, rows, 0.998 * own), 1500), 10) << rows;
        EXPECT_GT(growthOf(gridOf(scheme, 90, rows, 1.01 * own), 100), 1e3) << rows;
    }
}

TEST_P(EachScheme, StaysStableAtItsLimitBesideAnyContrast) {
    const FlatSection section{
        {},
        {{{.permittivity = 90}, {{{{22.3, 21.1}, {38.9, 25.4}, {27.2, 39.6}}}}},
         {{.permittivity = 3, .permeability = 7}, Profile::rectangle({30.5, 30.2}, {40.1, 30.9})}}};
    EXPECT_LT(growthOf(gridOf(scheme, 62, 62, 0.995 * Derivative(scheme).courantLimit(2), section), 3000), 10);
}

TEST_P(EachScheme, AbsorbsAPulseInTwoDimensions) {
    const auto trace = [&](int cells) {
        FlatGrid grid = gridOf(scheme, cells, cells, 0.4);
        std::vector<double> profile(cells);
        profile[cells / 2] = 1;
        const double frequency = speedOfLight / 12;
        SheetSource source(grid.layout(), cells / 2, profile, Burst::covering({frequency / 2, frequency}, false),
                           0.4 / speedOfLight);
        std::vector<double> values;
        for (int step = 0; step < 480; ++step) {
            grid.step(source);
            values.push_back(grid.at(Complex(cells - 1, cells - 1) / 2.0 + Complex(12, 9)));
        }
        return values;
    };
    const std::vector<double> unbounded = trace(231);
    EXPECT_THAT(trace(63), Pointwise(DoubleNear(1e-4 * std::ranges::max(unbounded)), unbounded));
}

TEST(Schemes, MetalThatCutsCellsNeedsNoShorterStep) {
    const FlatSection section{{},
                              {{Material::perfectConductor(), {{{{22.001, 21.1}, {38.9, 24.999}, {22.001, 39.6}}}}}}};
    EXPECT_LT(growthOf(gridOf(Yee, 62, 62, 0.705, section), 3000), 10);
}

} // namespace
} // namespace fw::test
