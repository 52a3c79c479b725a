#pragma once

#include "model/analysis/causal_material.h"
#include "mom/assembly/assembler.h"
#include "numerics/dense/symmetric_matrix.h"

namespace fw {

class EnvironmentKernel;
struct SlabGreen;

/// The Green's function at one value of the Laplace variable p, which is jω in a steady state.
class HarmonicKernel : public MatrixKernel {
public:
    /// `media` are those of the regions at p, to which the environment's kernel must be set.
    HarmonicKernel(Complex p, std::span<const Medium> media, std::shared_ptr<const EnvironmentKernel> environment,
                   SymmetricMatrix& matrix, double radiatingShare)
        : backgroundRadiation(radiatingShare), m_p(p), m_media(media), m_environment(std::move(environment)),
          m_matrix(matrix) {}
    /// As released. `slab` is null unless the background is one.
    HarmonicKernel(Complex p, std::span<const Medium> media, const SlabGreen* slab, SymmetricMatrix& matrix);

    /// These two act only after the released constructor, which knows neither the basis nor the environment.
    void begin(const Basis& basis) override;
    void finish(const Basis& basis, Progress& progress) override;

    std::unique_ptr<ColumnSums> newSums() override;
    void clearColumn(int column, int rows) override { std::fill_n(m_matrix.column(column), rows, 0.0); }
    void foldColumn(int column, int rows) override;
    void addConstant(int row, int column, double value) override { m_matrix(row, column) += value; }

    /// See EnvironmentKernel::radiatingShare().
    double backgroundRadiation = 1;

private:
    class Sums;

    Complex m_p;
    std::span<const Medium> m_media;
    std::shared_ptr<const EnvironmentKernel> m_environment;
    SymmetricMatrix& m_matrix;
    /// Set by the released constructor, even to null.
    std::optional<const SlabGreen*> m_releasedSlab;
};

} // namespace fw
