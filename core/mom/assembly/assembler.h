#pragma once

#include "mom/integrals/close_pairs.h"

#include <memory>

namespace fw {

/// An element as a source: itself or its image in the ground plane, and how much of it counts.
struct SourceElement {
    const Element* element;
    bool image;
    double share;

    /// The image of J is opposite to its mirrored triangle's own function, and that of M is equal.
    double weightOf(const Link& link) const {
        return link.weight * (image && link.current == Current::Electric ? -share : share);
    }
};

/// L and K between the three edges of one test triangle and every unknown. Summing here first lets the matrix be
/// written in whole columns. Each thread has its own.
class ColumnSums {
public:
    virtual ~ColumnSums() = default;

    /// Clears the first `rows` sums, for a test triangle at the points of the fill rule.
    virtual void start(int region, std::span<const WeightedPoint> test, bool testIsMagnetic, int rows) = 0;
    /// By the fill rule, for the first lanes of a pack.
    virtual void addPack(const SourcePack& pack, std::span<const SourceElement> sources, bool magnetic) = 0;
    virtual void addCorrection(const ClosePair& pair, const SourceElement& source) = 0;
    /// Like currents couple through L, and unlike ones through K.
    virtual void addToColumn(const Link& test, std::span<const Current> kinds) = 0;
};

/// The assembler's parameter: a Green's function, and the matrix or matrices that it goes into.
class MatrixKernel {
public:
    virtual ~MatrixKernel() = default;

    /// Before and after each fill.
    virtual void begin(const Basis& /*basis*/) {}
    virtual void finish(const Basis& /*basis*/, Progress& /*progress*/) {}

    virtual std::unique_ptr<ColumnSums> newSums() = 0;
    virtual void clearColumn(int column, int rows) = 0;
    /// Adds the column's entries from the diagonal down to `rows` to their mirror images.
    virtual void foldColumn(int column, int rows) = 0;
    /// Adds a term that does not depend on frequency to an entry and its mirror image.
    virtual void addConstant(int row, int column, double value) = 0;
};

/// Fills the Galerkin matrix of the E-PMCHWT formulation (Shin, Glisson and Kishk, ACES Journal, 2005): the EFIE on
/// metal, and PMCHWT on dielectric faces. Each region, with relative constants ε and μ, adds to the rows of its test
/// functions
///
///     ⎡ jk₀μ L      K     ⎤ ⎡ η₀J ⎤       ⎡    E   ⎤
///     ⎣   K     -jk₀ε L   ⎦ ⎣  M  ⎦   =   ⎣ -η₀ H  ⎦ incident,
///
/// with L and K as in OperatorPack, over 4π. The jump terms of K cancel between the two sides of a dielectric face.
/// The matrix is symmetric, so each pair of cells is visited once. All that does not depend on the kernel is done
/// by the constructor.
class Assembler {
public:
    /// The basis must outlive the assembler. All the ranks make one together.
    Assembler(const Basis& basis, Progress& progress, const Ranks& ranks = singleRank);

    /// Overwrites the kernel's matrix. The terminals are open: their circuits are not in it.
    void fill(MatrixKernel& kernel, Progress& progress) const;

    const std::vector<std::vector<ClosePair>>& closePairs() const { return m_closePairs; }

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
        /// By cell; none outside the region.
        std::vector<int> elementOf;
        /// For each element, one more than the highest unknown up to it.
        std::vector<int> rowsReached;
    };

    RegionSources gatherSources(const RegionBasis& region) const;
    void sumElement(int region, int element, ColumnSums& sums) const;

    const Basis& m_basis;
    std::vector<std::vector<ClosePair>> m_closePairs;
    std::vector<RegionSources> m_sources;
    /// For each column, how many rows the fill writes to. Those below the diagonal are folded up afterwards.
    std::vector<int> m_columnLengths;
};

/// The terms of the terminals that do not depend on frequency. Each stands for its mirror image too.
void forEachTerminalCoupling(const Basis& basis, const std::function<void(int row, int column, double value)>& add);

/// Puts a cell at the fill rule's points into the next free lane of `packs`, which hold `count` so far.
void appendSource(std::span<const WeightedPoint> points, int count, std::vector<SourcePack>& packs);

} // namespace fw
