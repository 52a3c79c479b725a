#pragma once

#include "base/progress.h"
#include "mom/basis.h"
#include "mom/kernels.h"
#include "mom/slab_green.h"
#include "numerics/symmetric_matrix.h"

namespace fw {

/// Adds the top face's share to L between a test triangle and the first `lanes` of a pack of sources.
void addSlabPairs(const SlabGreen& green, std::span<const WeightedPoint> test, const SourcePack& sources, int lanes,
                  OperatorPack& block);

/// What a slab's top face adds to the matrix beyond the fill rule between electric currents.
class SlabTerms {
public:
    /// The basis must outlive them. Throws InputError if it has magnetic currents but on the ground plane.
    SlabTerms(const Basis& basis, const std::vector<Terminal>& terminals, Progress& progress);

    /// The longest horizontal distance in the model.
    double reach() const { return m_reach; }
    void addTo(const SlabGreen& green, SymmetricMatrix& matrix) const;

private:
    /// What the fill rule misses of ∫∫ 1/R between a triangle and the static images of another, summed with their
    /// signs. Those that are n round trips deeper have the strength K (-K)ⁿ.
    struct ImagePair {
        const Element* test;
        const Element* source;
        std::vector<double> byDepth;
    };
    /// A coaxial aperture's field E = -∇Φ radiates like vertical dipoles of the density jωεΦ.
    struct Dipole {
        Vec3 position;
        int voltage;
        /// Φ dS of each mode.
        std::array<double, CoaxModes::count> moments;
    };

    void findImagePairs(Progress& progress);
    void addApertures(const SlabGreen& green, SymmetricMatrix& matrix) const;

    const Basis& m_basis;
    double m_reach;
    std::vector<const Element*> m_conductors;
    std::vector<std::vector<ImagePair>> m_imagePairs;
    std::vector<Dipole> m_dipoles;
};

} // namespace fw
