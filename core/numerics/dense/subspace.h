#pragma once

#include "numerics/dense/matrix.h"

namespace fw {

/// Orthonormal real columns from which each of the vectors, stored one after the other with `size` entries, can be
/// made to within the relative `tolerance`. The first matter most.
Matrix realBasisOf(std::span<const Complex> vectors, int size, double tolerance);

/// Vᵀ X, for vectors X that are stored one after the other.
std::vector<Complex> projectedOn(const Matrix& basis, std::span<const Complex> vectors);

/// Overwrites the right-hand sides with the solutions, and the square matrix, which goes by columns, with its factors.
/// It takes one thread. False if the matrix is singular.
bool solveSmallSystem(int size, std::span<Complex> matrix, std::span<Complex> rightHandSides);

} // namespace fw
