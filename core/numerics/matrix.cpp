#include "numerics/matrix.h"

#include "base/parallel.h"

#include <cblas.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace fw {

Matrix transposed(const Matrix& a) {
    Matrix result(a.columns, a.rows);
    if (!a.values.empty())
        cblas_domatcopy(CblasColMajor, CblasTrans, a.rows, a.columns, 1, a.values.data(), a.rows, result.values.data(),
                        a.columns);
    return result;
}

Matrix product(const Matrix& a, const Matrix& b) {
    Matrix result(a.rows, b.columns);
    if (result.values.empty() || b.rows == 0)
        return result;
    openblas_set_num_threads(threadCount());
    // The general routine would first copy A, which takes longer than one product with it.
    if (b.columns == 1)
        cblas_dgemv(CblasColMajor, CblasNoTrans, a.rows, b.rows, 1, a.values.data(), a.rows, b.values.data(), 1, 0,
                    result.values.data(), 1);
    else
        cblas_dgemm(CblasColMajor, CblasNoTrans, CblasNoTrans, a.rows, b.columns, b.rows, 1, a.values.data(), a.rows,
                    b.values.data(), b.rows, 0, result.values.data(), a.rows);
    return result;
}

Matrix inBatches(int rows, std::span<const double> points,
                 const std::function<Matrix(std::span<const double>)>& evaluate) {
    constexpr std::size_t batch = 512;
    Matrix values(rows, static_cast<int>(points.size()));
    for (std::size_t first = 0; first < points.size(); first += batch)
        std::ranges::copy(evaluate(points.subspan(first, std::min(batch, points.size() - first))).values,
                          values.column(static_cast<int>(first)).begin());
    return values;
}

double norm(std::span<const double> values) {
    return std::sqrt(std::transform_reduce(values.begin(), values.end(), values.begin(), 0.0));
}

} // namespace fw
