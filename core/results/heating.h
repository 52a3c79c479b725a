#pragma once

#include "surface/surface_mesh.h"

#include <span>

namespace fw {

/// In any region or layer.
bool hasLosses(const SurfaceMesh& mesh);

/// The region of each point; all the background's if no region is lossy.
std::vector<int> regionsIfLossy(const SurfaceMesh& mesh, const std::vector<Vec3>& points);

/// (k / 2η₀) (ε''|E|² + μ''|η₀H|²) in W/m³, from E and η₀H with six values a point.
std::vector<double> absorbedPowerDensities(const SurfaceMesh& mesh, std::span<const Vec3> points,
                                           std::span<const int> regions, std::span<const Complex> fields,
                                           double frequency);
/// Without the points, which only layers need. All then count as just above z = 0.
std::vector<double> absorbedPowerDensities(const SurfaceMesh& mesh, std::span<const int> regions,
                                           std::span<const Complex> fields, double frequency);

} // namespace fw
