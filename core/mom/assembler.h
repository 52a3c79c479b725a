#pragma once

#include "mom/close_pairs.h"
#include "numerics/symmetric_matrix.h"

namespace fw {

/// Fills the E-PMCHWT matrix. Each region, with relative constants ε and μ, adds to the rows of its test functions
///
///     ⎡ jk₀μ L      K     ⎤ ⎡ η₀J ⎤       ⎡    E   ⎤
///     ⎣   K     -jk₀ε L   ⎦ ⎣  M  ⎦   =   ⎣ -η₀ H  ⎦ incident,
///
/// with L and K as in OperatorPack, over 4π. The jump terms of K cancel between the two sides of a dielectric face.
/// The matrix is symmetric, so each pair of triangles is visited once. All that does not depend on frequency is done
/// by the constructor.
class Assembler {
public:
    /// The basis must outlive the assembler.
    Assembler(const Basis& basis, Progress& progress);

    /// Overwrites the matrix. The terminals are open: their circuits are not in it.
    void fill(double frequency, SymmetricMatrix& matrix, Progress& progress) const;

private:
    /// Elements of a region, or their images, laid out for the vector kernel.
    struct SourceList {
        bool image;
        bool magnetic;
        std::vector<int> elements;
        std::vector<SourcePack> packs;
    };
    struct RegionSources {
        std::vector<SourceList> lists;
        /// By triangle; none outside the region.
        std::vector<int> elementOf;
        /// For each element, one more than the highest unknown up to it.
        std::vector<int> rowsReached;
    };
    class ColumnSums;

    RegionSources gatherSources(const RegionBasis& region) const;
    void sumElement(int region, int element, Complex wavenumber, ColumnSums& sums) const;
    void addTerminalCouplings(SymmetricMatrix& matrix) const;

    const Basis& m_basis;
    std::vector<std::vector<ClosePair>> m_closePairs;
    std::vector<RegionSources> m_sources;
    /// For each column, how many rows the fill writes to. Those below the diagonal are folded up afterwards.
    std::vector<int> m_columnLengths;
};

} // namespace fw
