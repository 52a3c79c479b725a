#pragma once

#include "mom/basis/basis.h"
#include "mom/released/slab_green.h"
#include "numerics/dense/symmetric_matrix.h"

// Released functions whose work EnvironmentOperator does.
namespace fw {

Slab slabOf(const SurfaceMesh& mesh, double frequency);

/// Turns the perfect ground of a filled matrix into soil.
void addSoilTerms(const Basis& basis, const Material& soil, double frequency, SymmetricMatrix& matrix);

} // namespace fw
