#include "mesh/study_plans.h"

#include "geometry/kernel.h"
#include "geometry/thin_layers.h"
#include "model/analysis/dispersive_study.h"

namespace fw {

bool isInGrid(const Study& study, int part) {
    return study.grid() != nullptr && part != none && study.grid()->holds[part];
}

std::vector<FacePlan> planFacesFor(const Project& project, const Arrangement& arrangement, const Study& study) {
    std::vector<FacePlan> plans =
        planFaces(withDensestConstants(project, study), arrangement, study.highestFrequency());
    if (study.grid() == nullptr)
        return plans;
    const std::vector<FacePlan> byShape = planFaces(project, arrangement, noWavelengthMatters);
    for (std::size_t face = 0; face < plans.size(); ++face) {
        const FaceOwners& owners = arrangement.faces[face].owners;
        if (isInGrid(study, std::max({owners.frontPart, owners.backPart, owners.sheetPart})))
            plans[face] = byShape[face];
    }
    return plans;
}

std::vector<double> sizesOf(const std::vector<FacePlan>& plans) {
    std::vector<double> sizes(plans.size());
    std::ranges::transform(plans, sizes.begin(), &FacePlan::size);
    return sizes;
}

Arrangement arrangeFor(const Project& project, const Study& study) {
    Arrangement arrangement = arrange(project);
    // Mode matching only shows its fields on the mesh.
    if (!study.matchesModes())
        guardKernel("parts", [&] {
            imprintThinLayers(project, arrangement, sizesOf(planFacesFor(project, arrangement, study)));
        });
    return arrangement;
}

} // namespace fw
