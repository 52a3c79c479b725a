#pragma once

#include "base/constants.h"
#include "base/pages.h"
#include "base/progress.h"

#include <span>
#include <vector>

namespace fw {

/// A dense complex symmetric (not Hermitian) matrix, held in the upper triangle of a column-major square.
class SymmetricMatrix {
public:
    explicit SymmetricMatrix(int size);

    /// The memory that a matrix of this size occupies.
    static double bytesFor(double size) { return 8 * size * size + 4096 * size; }

    int size() const { return m_size; }
    Complex* column(int index) { return m_entries + static_cast<std::size_t>(index) * m_size; }
    Complex& operator()(int i, int j) { return column(std::max(i, j))[std::min(i, j)]; }

    /// Overwrites the matrix with U D Uᵀ by rook pivoting. Throws Error if it is singular.
    void factor(Progress& progress);
    /// After factor(): overwrites right-hand sides, stored one after the other, with the solutions.
    void solve(std::span<Complex> rightHandSides, const Progress& progress) const;

private:
    int m_size;
    Pages m_pages;
    Complex* m_entries;
    std::vector<Complex> m_superdiagonal;
    std::vector<int> m_pivots;
    /// Until then other programs are taken to hold the cores.
    std::chrono::steady_clock::time_point m_crowdedUntil;
};

} // namespace fw
