#pragma once

#include "surface/surface_mesh.h"

#include <span>

namespace fw {

/// The front's fluxes on a dielectric face, and both sides' sum on metal.
struct TriangleCurrents : Fluxes {
    /// On a sheet between two regions, the back's share.
    Fluxes behind;

    /// Those that radiate into one of the face's regions.
    Fluxes into(int region, const Face& face) const;
};
inline constexpr std::size_t valuesPerCell = 12;
std::vector<TriangleCurrents> unpackCurrents(const std::vector<Complex>& values);

/// An unknown's share in one of those values.
struct FluxShare {
    int value;
    int unknown;
    double weight;
};
/// The packed currents of a solution.
std::vector<Complex> currentsOf(const SurfaceMesh& mesh, std::span<const FluxShare> shares,
                                std::span<const Complex> unknowns);

/// J in A/m and M in V/m.
struct SurfaceCurrents {
    ComplexVec3 electric;
    ComplexVec3 magnetic;
};
SurfaceCurrents surfaceCurrents(const SurfacePoint& point, const Fluxes& fluxes);

} // namespace fw
