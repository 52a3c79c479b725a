#pragma once

#include "mom/released/slab_green.h"

// Reads a slab's released tables.
namespace fw {

/// What the top face of a slab adds to the operator L between two points in it. For currents f and f' with the
/// divergences D and D', that is
///
///     horizontal (f_x f'_x + f_y f'_y) + vertical f_z f'_z + charge D D'
///         + testVertical f_z D' + sourceVertical D f'_z.
struct SlabKernels {
    ComplexPack horizontal;
    ComplexPack vertical;
    ComplexPack charge;
    ComplexPack testVertical;
    ComplexPack sourceVertical;
};

/// Between a point and the first `lanes` of a pack of sources. All heights are between -h/10 and h. Where a point meets
/// its own image, 1/R is left out.
SlabKernels readSlab(const SlabGreen& green, const Vec3& point, const VectorPack& sources, int lanes);

/// Adds the top face's share to L between a test triangle and the first `lanes` of a pack of sources.
void addSlabPairs(const SlabGreen& green, std::span<const WeightedPoint> test, const SourcePack& sources, int lanes,
                  OperatorPack& block);

} // namespace fw
