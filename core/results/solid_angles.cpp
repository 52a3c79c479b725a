#include "results/solid_angles.h"

#include "numerics/quadrature.h"

namespace fw {

/// Over a ground plane the pattern is even about the horizon, so the whole sphere's rule serves, with half the
/// horizon's weight.
std::vector<double> solidAngles(const DirectionGrid& grid) {
    const bool upperHalf = grid.theta.last < 0.75 * pi;
    std::vector<double> weights = polarAngleWeights((upperHalf ? 2 : 1) * (grid.theta.count - 1));
    weights.resize(grid.theta.count);
    weights.back() /= upperHalf ? 2 : 1;
    for (double& weight : weights)
        weight *= 2 * pi / grid.phi.count;
    return weights;
}

} // namespace fw
