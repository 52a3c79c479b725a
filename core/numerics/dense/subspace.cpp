#include "numerics/dense/subspace.h"

#include "base/containers.h"
#include "numerics/dense/lapack.h"
#include "numerics/dense/products.h"

namespace fw {
namespace {

Matrix partsOf(std::span<const Complex> vectors, int size) {
    Matrix parts(size, 2 * static_cast<int>(vectors.size() / size));
    for (int index = 0; 2 * index < parts.columns; ++index)
        parts.setComplexColumn(index, vectors.subspan(static_cast<std::size_t>(index) * size, size));
    return parts;
}

} // namespace

/// By the modified Gram-Schmidt process, which always takes the longest of what is left of the vectors' parts.
Matrix realBasisOf(std::span<const Complex> vectors, int size, double tolerance) {
    Matrix rest = partsOf(vectors, size);
    useOneBlasThread();
    for (int column = 0; column < rest.columns; column += 2)
        if (const double length = cblas_dnrm2(2 * size, rest.column(column).data(), 1); length > 0)
            cblas_dscal(2 * size, 1 / length, rest.column(column).data(), 1);
    Matrix basis(size, 0);
    std::vector<double> lengths(rest.columns);
    std::vector<double> shares(rest.columns);
    while (basis.columns < std::min(size, rest.columns)) {
        for (int column = 0; column < rest.columns; ++column)
            lengths[column] = norm(rest.column(column));
        const auto longest = std::ranges::max_element(lengths);
        if (!(*longest > tolerance))
            break;
        basis.setColumns(basis.columns + 1);
        const std::span next = basis.column(basis.columns - 1);
        std::ranges::transform(rest.column(static_cast<int>(longest - lengths.begin())), next.begin(),
                               [&](double value) { return value / *longest; });
        cblas_dgemv(CblasColMajor, CblasTrans, size, rest.columns, 1, rest.values.data(), size, next.data(), 1, 0,
                    shares.data(), 1);
        cblas_dger(CblasColMajor, size, rest.columns, -1, next.data(), 1, shares.data(), 1, rest.values.data(), size);
    }
    return basis;
}

std::vector<Complex> projectedOn(const Matrix& basis, std::span<const Complex> vectors) {
    const Matrix parts = product(transposed(basis), partsOf(vectors, basis.rows), 1);
    std::vector<Complex> shares;
    for (int column = 0; column < parts.columns; column += 2)
        for (int row = 0; row < parts.rows; ++row)
            shares.emplace_back(parts(row, column), parts(row, column + 1));
    return shares;
}

bool solveSmallSystem(int size, std::span<Complex> matrix, std::span<Complex> rightHandSides) {
    const int count = countOf(rightHandSides) / size;
    std::vector<int> pivots(size);
    int zeroPivot = 0;
    useOneBlasThread();
    zgesv_(&size, &count, matrix.data(), &size, pivots.data(), rightHandSides.data(), &size, &zeroPivot);
    return zeroPivot == 0;
}

} // namespace fw
