#include "studies/transient/layer_delays.h"

#include "results/hemispheres.h"
#include "studies/transient/synthesis.h"
#include "surface/region_sections.h"

namespace fw {

double slownessTo(const SurfaceMesh& mesh, int region, double z, const PulseBand& band) {
    if (!mesh.isSection(region))
        return slowness(mesh.regions[region].material, band);
    const Stackup::Section section = sectionOf(mesh, region).value();
    double slowest = slowness(section.materialAt(z), band);
    // What takes the way through soil does not come back.
    for (const auto& [material, bottom, top] : section.strata)
        if (std::isfinite(top - bottom) || !material.isLossy())
            slowest = std::max(slowest, slowness(material, band));
    return slowest;
}

double ringingOfLayers(const Environment& environment, const PulseBand& band) {
    // After four round trips little is left.
    constexpr double layerCrossings = 8;
    double time = 0;
    for (const auto& [material, thickness] : environment.stackup ? environment.stackup->layers : Stackup().layers)
        time += layerCrossings * thickness * slowness(material, band);
    return time;
}

std::pair<double, double> passageOfWave(const Environment& environment, const Vec3& from, const Vec3& point) {
    const double slow = indexOfHalfSpace(environment, from.z) / speedOfLight;
    const auto timeAt = [&](double z) { return -slow * dot(from, Vec3{point.x, point.y, z}); };
    const double entry = isBelowHorizon(from.z) ? std::min(point.z, 0.0) : std::max(point.z, environment.height());
    const bool hasImage = environment.hasGroundPlane || environment.stackup;
    // Layers may be faster than the half-space, so there the wave counts as soon as it enters them.
    return {timeAt(environment.stackup ? entry : point.z),
            std::max(timeAt(point.z), timeAt(hasImage ? -point.z : point.z))};
}

} // namespace fw
