#include "numerics/symmetric_matrix.h"
#include "support/models.h"

#include <random>

namespace fw::test {
namespace {

TEST(SymmetricMatrix, SolvesSystemsThatNeedPivoting) {
    std::mt19937 random(1);
    std::normal_distribution<double> normal;
    for (const int size : {2, 63, 64, 65, 129, 300}) {
        SymmetricMatrix matrix(size);
        std::vector<Complex> expected(size);
        std::vector<Complex> product(size);
        for (Complex& value : expected)
            value = {normal(random), normal(random)};
        // The diagonal stays zero.
        for (int i = 0; i < size; ++i) {
            for (int j = 0; j < i; ++j) {
                matrix(i, j) = {normal(random), normal(random)};
                product[i] += matrix(i, j) * expected[j];
                product[j] += matrix(i, j) * expected[i];
            }
        }
        Progress progress;
        matrix.factor(progress);
        matrix.solve(product, progress);
        EXPECT_LT(relativeDifference(product, expected), 1e-10) << size;
    }
}

TEST(SymmetricMatrix, ReportsASingularMatrix) {
    Progress progress;
    EXPECT_THROW(SymmetricMatrix(5).factor(progress), Error);
}

} // namespace
} // namespace fw::test
