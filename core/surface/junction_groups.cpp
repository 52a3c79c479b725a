#include "surface/junction_groups.h"

namespace fw {

std::vector<JunctionGroup> groupJunctions(const SurfaceMesh& mesh, const std::vector<Edge>& edges) {
    std::vector<JunctionGroup> groups;
    for (const Edge& edge : edges) {
        JunctionGroup own;
        std::pair<int, int> place;
        bool hasDielectric = false;
        for (const Wing& wing : edge.wings) {
            own.conductors.insert(conductorOf(mesh, wing));
            own.regions.insert(wing.ahead);
            hasDielectric |= !wing.metal;
            if (!wing.onGround) {
                own.faces.emplace(mesh.faceOf(wing.triangle).type(), mesh.faceOf(wing.triangle).part);
                place = {wing.triangle, wing.localEdge};
            }
        }
        own.conductors.erase(none);
        own.regions.erase(insideConductor);
        const bool rimOfTerminal = std::ranges::count(own.faces, none, &std::pair<FaceType, int>::second) > 0;
        if (own.faces.empty() || rimOfTerminal || (edge.wings.size() < 3 && own.conductors.size() < 2))
            continue;
        if (own.conductors.contains(groundPlanePart))
            own.faces.emplace(FaceType::SolidConductor, groundPlanePart);
        auto group = std::ranges::find_if(groups, [&](const JunctionGroup& known) {
            return known.faces == own.faces && known.regions == own.regions;
        });
        if (group == groups.end()) {
            const JunctionPlan plan = planJunction(edge.wings);
            own.kind = own.conductors.empty() ? JunctionGroup::Kind::Dielectrics
                       : hasDielectric        ? JunctionGroup::Kind::Mixed
                                              : JunctionGroup::Kind::Conductors;
            own.unknownsPerEdge = plan.unknowns();
            own.basisFunctionsPerEdge = plan.basisFunctions();
            group = groups.insert(groups.end(), own);
        }
        group->edges.push_back(place);
    }
    std::ranges::sort(groups, {},
                      [](const JunctionGroup& group) { return std::tie(group.kind, group.faces, group.regions); });
    return groups;
}

} // namespace fw
