#pragma once

#include "base/constants.h"

#include <functional>
#include <map>
#include <span>
#include <vector>

namespace fw {

/// A polynomial through the values of a smooth vector function on the cube from -1 to 1, with more nodes along those
/// axes, and pairs of them, that need them (Gerstner and Griebel, Computing, 2003). It has Newton's form on Leja's
/// points z (Chkifa, Cohen and Schwab, Foundations of Computational Mathematics, 2014):
///
///     u(x) ≈ Σ_ν c_ν Π_axes Π_{k < ν} (x - z_k) / (z_ν - z_k),
///
/// where ν has a degree for each axis, and c_ν is what the earlier terms miss at the node z_ν. So each new value adds
/// one term, and first tests the others.
class SparseGrid {
public:
    using Values = std::vector<Complex>;
    using Function = std::function<Values(std::span<const double> place)>;
    /// How much it matters that the polynomial gives the one for the other.
    using Distance = std::function<double(const Values& estimate, const Values& truth)>;

    /// Adds terms until those of the highest degrees change less than `tolerance`, or there are `mostNodes`.
    SparseGrid(int axes, const Function& function, const Distance& distance, double tolerance, int mostNodes);

    Values at(std::span<const double> place) const;
    int nodes() const { return static_cast<int>(m_terms.size()); }

private:
    using Degrees = std::vector<int>;

    std::map<Degrees, Values> m_terms;
};

} // namespace fw
