#include "results/heating.h"

#include "base/containers.h"
#include "base/parallel.h"
#include "model/stackup.h"
#include "surface/region_locator.h"

namespace fw {

bool hasLosses(const SurfaceMesh& mesh) {
    if (const Environment environment = mesh.environment(); environment.stackup)
        for (const Stackup::Section& section : environment.stackup->sections())
            if (std::ranges::any_of(section.strata, [](const Stackup::Stratum& own) { return own.material.isLossy(); }))
                return true;
    return std::ranges::any_of(mesh.regions, [](const Region& region) { return region.material.isLossy(); });
}

std::vector<int> regionsIfLossy(const SurfaceMesh& mesh, const std::vector<Vec3>& points) {
    std::vector<int> regions(points.size(), backgroundRegion);
    if (hasLosses(mesh)) {
        const RegionLocator locator(mesh);
        parallelFor(countOf(points),
                    [&](int index, int) { regions[index] = locator.locateOffSurfaces(points[index]).second; });
    }
    return regions;
}

std::vector<double> absorbedPowerDensities(const SurfaceMesh& mesh, std::span<const int> regions,
                                           std::span<const Complex> fields, double frequency) {
    return absorbedPowerDensities(mesh, std::vector<Vec3>(regions.size()), regions, fields, frequency);
}

std::vector<double> absorbedPowerDensities(const SurfaceMesh& mesh, std::span<const Vec3> points,
                                           std::span<const int> regions, std::span<const Complex> fields,
                                           double frequency) {
    std::vector<double> densities(regions.size());
    for (std::size_t point = 0; 6 * point < fields.size(); ++point) {
        if (regions[point] == insideConductor)
            continue;
        const Material material = mesh.materialAt(regions[point], points[point].z);
        const std::array constants{material.relativePermittivity(frequency), material.relativePermeability()};
        for (std::size_t i = 0; i < 6; ++i)
            densities[point] += vacuumWavenumber(frequency) / (2 * vacuumImpedance) *
                                std::abs(constants[i / 3].imag()) * std::norm(fields[6 * point + i]);
    }
    return densities;
}

} // namespace fw
