// A mesh's environment lives in the fields that were released, so that programs which set them keep working.

#include "base/containers.h"
#include "model/stackup.h"
#include "surface/surface_mesh.h"

namespace fw {
namespace {

/// A conductor that merely ends on soil has no impedance worth the name, so it stands for one with a perfect earth.
Earthing earthingOf(const SurfaceMesh& mesh) {
    Earthing earthing = mesh.earthing;
    earthing.isPerfectNearby |= earthing.radials == 0 && std::ranges::count(mesh.nodes, 0.0, &Vec3::z) > 0;
    return earthing;
}

} // namespace

bool SurfaceMesh::hasSlots() const {
    return lowerRegion != insideConductor && !stackup;
}

bool SurfaceMesh::hasSlab() const {
    return slabThickness > 0;
}

Environment SurfaceMesh::environment() const {
    if (hasSlab())
        return Environment::of({{{regions.empty() ? Material() : regions[backgroundRegion].material, slabThickness}}});
    if (hasGround && soil)
        return Environment::ofRealGround(*soil, earthingOf(*this));
    return {hasGround, hasSlots(), isEnclosed, stackup, soil, earthing};
}

void SurfaceMesh::setEnvironment(const Environment& environment) {
    const Background kind = environment.kind();
    hasGround = environment.hasGroundPlane;
    isEnclosed = environment.hasWall;
    slabThickness = kind == Background::GroundedSlab ? environment.height() : 0;
    stackup = kind == Background::Stackup ? environment.stackup : nullptr;
    soil = environment.lowerHalfSpace;
    earthing = environment.earthing;
    if (regions.empty())
        regions.push_back({"background", {}});
    if (hasSlab())
        regions[backgroundRegion].material = environment.filling();
    if (environment.hasSlots && !hasSlots()) {
        lowerRegion = countOf(regions);
        regions.push_back({"below ground", {}});
    }
    if (!stackup)
        return;
    while (countOf(regions) < outerRegions())
        regions.push_back({"below plane " + std::to_string(outerRegions() - countOf(regions)), {}});
    lowerRegion = outerRegions() > 1 && !hasGround ? outerRegions() - 1 : insideConductor;
}

int SurfaceMesh::outerRegions() const {
    return stackup ? countOf(stackup->planes) + 1 : hasSlots() ? 2 : 1;
}

bool SurfaceMesh::isSection(int region) const {
    return region >= 0 && region < outerRegions() &&
           (stackup || hasSlab() || (hasGround && soil && earthingOf(*this) == Earthing()));
}

} // namespace fw
