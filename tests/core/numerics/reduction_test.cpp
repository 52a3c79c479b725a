#include "numerics/dense/subspace.h"
#include "numerics/sparse_grid.h"
#include "support/models.h"

namespace fw::test {
namespace {

double gapBetween(const SparseGrid::Values& a, const SparseGrid::Values& b) {
    return std::abs(a[0] - b[0]);
}

TEST(SparseGrid, ConvergesAndSpendsFewerNodesOnAnAxisThatChangesNothing) {
    int offAxis = 0;
    const auto function = [&](std::span<const double> x) {
        offAxis += x[2] != 0 ? 1 : 0;
        return SparseGrid::Values{std::exp(Complex(0.3 * x[0], 0.5 * x[1])) / (3 + x[0] * x[1])};
    };
    const std::array place{-0.4, 0.9, 0.0};
    int nodes = 0;
    for (const double tolerance : {1e-2, 1e-3, 1e-4}) {
        offAxis = 0;
        const SparseGrid grid(3, function, gapBetween, tolerance, 1000);
        EXPECT_LT(gapBetween(grid.at(place), function(place)), tolerance);
        EXPECT_GT(grid.nodes(), std::exchange(nodes, grid.nodes()));
        EXPECT_LT(offAxis, grid.nodes() / 2);
    }
    EXPECT_EQ(SparseGrid(3, function, gapBetween, 0, 7).nodes(), 7);
}

TEST(Subspace, HoldsItsVectorsWithAsFewColumnsAsTheyHaveParts) {
    constexpr int size = 30;
    std::vector<Complex> vectors;
    for (int vector = 0; vector < 8; ++vector)
        for (int row = 0; row < size; ++row)
            vectors.push_back(std::polar(1.0, 0.7 * vector) * std::sin(row) + Complex(vector, 1) * std::sqrt(row) +
                              Complex(0, vector * vector) / (1.0 + row));
    const Matrix basis = realBasisOf(vectors, size, 1e-9);
    ASSERT_EQ(basis.columns, 3);
    const std::vector<Complex> shares = projectedOn(basis, vectors);
    std::vector<Complex> rebuilt(vectors.size());
    for (std::size_t index = 0; index < rebuilt.size(); ++index)
        for (int column = 0; column < 3; ++column)
            rebuilt[index] += basis(static_cast<int>(index % size), column) * shares[index / size * 3 + column];
    EXPECT_LT(relativeDifference(rebuilt, vectors), 1e-12);
}

} // namespace
} // namespace fw::test
