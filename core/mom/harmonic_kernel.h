#pragma once

#include "model/causal_material.h"
#include "mom/assembler.h"
#include "numerics/symmetric_matrix.h"

namespace fw {

/// The Green's function at one value of the Laplace variable p, which is jω in a steady state.
class HarmonicKernel : public MatrixKernel {
public:
    /// `media` are those of the regions at p.
    HarmonicKernel(Complex p, std::span<const Medium> media, SymmetricMatrix& matrix)
        : m_p(p), m_media(media), m_matrix(matrix) {}

    std::unique_ptr<ColumnSums> newSums() override;
    void clearColumn(int column, int rows) override { std::fill_n(m_matrix.column(column), rows, 0.0); }
    void foldColumn(int column, int rows) override;
    void addConstant(int row, int column, double value) override { m_matrix(row, column) += value; }

private:
    class Sums;

    Complex m_p;
    std::span<const Medium> m_media;
    SymmetricMatrix& m_matrix;
};

} // namespace fw
