#pragma once

#include "surface/surface_mesh.h"

namespace fw {

/// Of a triangle's radius. A layer that is thinner makes the currents on its two sides cancel to more digits than the
/// usual integrals have.
inline constexpr double thinLayerShare = 0.04;

/// The triangle that lies across a thin layer from the centre of another.
struct FacingCell {
    int triangle = none;
    double distance = 0;
    /// It is the image in an infinite conductor.
    bool isImage = false;
};

/// By triangle: the nearest one within thinLayerShare that is about parallel to it, if any.
std::vector<FacingCell> findFacingCells(const SurfaceMesh& mesh);

} // namespace fw
