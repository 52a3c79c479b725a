#pragma once

#include "mom/basis/basis.h"
#include "numerics/compression/cluster_tree.h"

// Which pairs of cells need more than the fill rule.
namespace fw {

bool areClose(const Triangle& a, const Triangle& b);
bool areClose(const WireSegment& test, const Triangle& source);
bool areClose(const WireSegment& test, const WireSegment& source);

/// Far enough for a plain rule of seven points.
bool areSeparated(const Triangle& a, const Triangle& b);

/// For SingularIntegrator::besideThinLayer(), by triangle: one, or less beside a thin layer.
std::vector<double> tighteningsOf(const Basis& basis);

class NearCells {
public:
    explicit NearCells(const Basis& basis);

    /// All the cells that are close to one, or to its image in the ground plane, and some more.
    std::vector<int> candidatesOf(int cell, bool image) const;

private:
    /// Those of two close cells overlap.
    std::vector<Bounds> m_surroundings;
    ClusterTree m_tree;
};

} // namespace fw
