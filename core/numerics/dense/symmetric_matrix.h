#pragma once

#include "numerics/dense/precision.h"
#include "numerics/dense/rough_inverse.h"

#include <optional>
#include <vector>

namespace fw {

/// A dense complex symmetric (not Hermitian) matrix, held in the upper triangle of a column-major square.
class SymmetricMatrix {
public:
    explicit SymmetricMatrix(int size);

    /// The memory that a matrix of this size occupies: its triangle, and a partly used page for each column.
    static double bytesFor(double size) { return 8 * size * size + 4096 * size; }

    int size() const { return m_size; }
    Complex* column(int index) { return m_entries + static_cast<std::size_t>(index) * m_size; }
    Complex& operator()(int i, int j) { return column(std::max(i, j))[std::min(i, j)]; }

    /// Before factor(): its products with vectors that are stored one after the other.
    std::vector<Complex> times(std::span<const Complex> vectors) const;

    /// Overwrites the matrix with U D Uᵀ by rook pivoting, the bounded form of Bunch-Kaufman (Ashcraft, Grimes and
    /// Lewis, SIAM J. Matrix Anal. Appl., 1998). Throws Error if it is singular.
    ///
    /// Single precision takes a third of the time, and half as much memory again for its factors, whose inverse is R (a
    /// RoughInverse). Iterative refinement (Moler, J. ACM, 1967), x += R (b - A x) with the residual in double
    /// precision, then brings solutions to about 1e-8. A matrix whose condition does not allow that is factored in
    /// double precision, as are all later ones in this object.
    void factor(Progress& progress, Precision precision = Precision::Double);
    /// After factor(): overwrites right-hand sides, stored one after the other, with the solutions.
    void solve(std::span<Complex> rightHandSides, const Progress& progress) const;

private:
    /// In single precision. False if iterative refinement would converge too slowly.
    bool factorRoughly(Progress& progress);
    std::vector<Complex> residualsOf(std::span<const Complex> rightHandSides, std::span<const Complex> solutions) const;
    /// Returns the largest relative size of the correction.
    double refine(std::span<const Complex> rightHandSides, std::span<Complex> solutions) const;

    int m_size;
    Pages m_pages;
    Complex* m_entries;
    std::vector<Complex> m_superdiagonal;
    std::vector<int> m_pivots;
    std::optional<RoughInverse> m_rough;
    /// By how much a refinement shrinks the error.
    double m_contraction = 0;
    bool m_needsDouble = false;
    /// Until then other programs are taken to hold the cores.
    std::chrono::steady_clock::time_point m_crowdedUntil;
};

} // namespace fw
