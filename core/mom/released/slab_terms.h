#pragma once

#include "base/progress.h"
#include "mom/basis/basis.h"
#include "mom/released/slab_green.h"

namespace fw {

class SymmetricMatrix;
struct LayeredRegion;

/// What the matrix of a grounded slab needs beyond the fill rule of a HarmonicKernel that was given a SlabGreen. These
/// are the terms of CloseImages.
class SlabTerms {
public:
    /// The basis must outlive them.
    SlabTerms(const Basis& basis, const std::vector<Terminal>& terminals, Progress& progress);

    /// The longest horizontal distance in the model.
    double reach() const { return m_reach; }
    void addTo(const SlabGreen& green, SymmetricMatrix& matrix) const;

private:
    const Basis& m_basis;
    double m_reach;
    std::shared_ptr<const LayeredRegion> m_layers;
};

} // namespace fw
