#include "surface/region_sections.h"

#include "model/analysis/skin_effect.h"

#include <limits>

namespace fw {

std::optional<Stackup::Section> sectionOf(const SurfaceMesh& mesh, int region) {
    const Environment environment = mesh.environment();
    if (!environment.stackup)
        return std::nullopt;
    if (mesh.isSection(region))
        return environment.stackup->sections()[region];
    Bounds bounds;
    for (const MeshTriangle& triangle : mesh.triangles)
        if (const Face& face = mesh.faces[triangle.face]; face.front == region || face.back == region)
            for (const int node : triangle.nodes)
                bounds.add(mesh.nodes[node]);
    if (bounds.empty())
        return std::nullopt;
    const Stackup::Section outside = environment.stackup->sections()[environment.stackup->sectionAt(bounds.centre().z)];
    constexpr double endless = std::numeric_limits<double>::infinity();
    Stackup::Section own{{{mesh.regions[region].material, -endless, endless}}};
    if (bounds.low.z <= outside.bottom()) {
        own.floor = outside.floor;
        own.strata[0].bottom = outside.bottom();
    }
    if (bounds.high.z >= outside.top()) {
        own.ceiling = outside.ceiling;
        own.strata[0].top = outside.top();
    }
    const bool imagesWillDo =
        !own.ceiling && (!own.floor || (environment.hasGroundPlane && own.bottom() == 0 && !isImperfect(*own.floor)));
    return imagesWillDo ? std::nullopt : std::optional(own);
}

} // namespace fw
