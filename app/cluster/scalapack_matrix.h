#pragma once

#include "base/ranks.h"

namespace fw {

/// A matrix whose square blocks are dealt out in turn to the rows and columns of a grid of ranks, and factored by
/// ScaLAPACK's LU with partial pivoting.
class ScalapackMatrix : public SpreadMatrix {
public:
    ScalapackMatrix(int size, const Ranks& ranks);
    ~ScalapackMatrix() override;
    ScalapackMatrix(const ScalapackMatrix&) = delete;
    ScalapackMatrix& operator=(const ScalapackMatrix&) = delete;

    void fill(const Entries& entries) override;
    void factor() override;
    void solve(std::span<Complex> rightHandSides) const override;

private:
    /// This rank's part of a matrix of m_size rows.
    struct Part {
        std::vector<int> rows;
        std::vector<int> columns;
        std::array<int, 9> descriptor;
        std::vector<Complex> entries;
    };
    Part newPart(int columns) const;

    int m_size;
    const Ranks& m_ranks;
    int m_context = 0;
    /// Rows and columns of the grid, and this rank's place in it.
    std::array<int, 2> m_grid{};
    std::array<int, 2> m_place{};
    Part m_matrix;
    std::vector<int> m_pivots;
};

} // namespace fw
