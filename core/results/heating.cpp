#include "results/heating.h"

#include "base/containers.h"
#include "base/parallel.h"
#include "surface/region_locator.h"

namespace fw {

bool hasLosses(const SurfaceMesh& mesh) {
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
    std::vector<double> densities(regions.size());
    for (std::size_t i = 0; i < fields.size(); ++i) {
        if (regions[i / 6] == insideConductor)
            continue;
        const Material& material = mesh.regions[regions[i / 6]].material;
        const Complex constant = i % 6 < 3 ? material.relativePermittivity(frequency) : material.relativePermeability();
        densities[i / 6] +=
            vacuumWavenumber(frequency) / (2 * vacuumImpedance) * std::abs(constant.imag()) * std::norm(fields[i]);
    }
    return densities;
}

} // namespace fw
