#pragma once

#include "numerics/dense/matrix.h"

namespace fw {

/// Sources within the electrical radius ka have harmonics up to L = ka + c ∛(ka) + m (Bucci and Franceschetti, IEEE
/// Trans. Antennas Propag., 1987). That takes 2L samples, rounded up to whole quadrants.
int samplesOnCircle(double electricalRadius);

/// Dirichlet's kernel: the share of each of an even number of samples round a circle, with a column for each angle.
/// For N samples it is sin(Nx/2) / (N tan(x/2)) at the angle x from a sample, and exact for harmonics below N/2.
Matrix circleWeights(int samples, std::span<const double> angles);

} // namespace fw
