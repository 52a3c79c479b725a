#pragma once

#include "mom/assembly/region_entries.h"
#include "mom/solvers/solver.h"

namespace fw {

class EnvironmentKernel;

/// The matrix of Solver, for those who cannot hold it whole: the sum of each region's entries by the fill rule, and of
/// a sparse part with all else. It takes any environment, and uses no symmetry.
class BlockSystem {
public:
    /// The basis and the project must outlive it. See CombinedField for `combinedFrequency`.
    BlockSystem(const Basis& basis, const Project& project, double combinedFrequency, Progress& progress,
                const Ranks& ranks = singleRank);

    void setFrequency(double frequency, const Progress& progress);

    int size() const { return m_basis.size(); }
    const std::vector<RegionEntries>& regions() const { return m_regions; }
    Complex wavenumberIn(const RegionEntries& region) const;
    MatrixLines block(const RegionEntries& region, std::span<const int> rows, std::span<const int> columns) const;
    const std::vector<SparseRow>& sparsePart() const { return m_sparse; }
    const std::vector<std::vector<ClosePair>>& closePairs() const { return m_closePairs; }
    const EnvironmentKernel& environment() const { return *m_environment; }
    /// By unknown.
    std::vector<Bounds> supports() const;
    /// Of the whole matrix, by columns.
    std::vector<Complex> entries(std::span<const int> rows, std::span<const int> columns) const;
    /// What rightHandSides() gave for the excitations, with the combined-field equation's share.
    std::vector<Complex> completed(std::span<const Excitation> excitations, std::span<const Complex> tested) const;

private:
    struct Place {
        int region;
        const Element* element;
        Link link;
    };

    RegionKernel kernelOf(int region) const;
    SparseRow correctionsOf(int unknown) const;

    const Basis& m_basis;
    const Project& m_project;
    std::vector<std::vector<ClosePair>> m_closePairs;
    PairsByCell m_pairs;
    CombinedField m_combined;
    std::shared_ptr<EnvironmentKernel> m_environment;
    std::vector<RegionEntries> m_regions;
    /// By unknown.
    std::vector<std::vector<Place>> m_places;
    std::vector<SparseRow> m_constantPart;
    std::vector<SparseRow> m_sparse;
    double m_frequency = 0;
    std::vector<Medium> m_media;
};

} // namespace fw
