// A project's environment lives in the fields that were released, so that programs which set them keep working.

#include "model/project.h"
#include "model/stackup.h"

namespace fw {

bool Project::hasGround() const {
    if (background == Background::Stackup)
        return stackup && stackup->below.isMetal();
    return background != Background::FreeSpace && background != Background::Cavity;
}

bool Project::hasSlots() const {
    return !groundSlots.empty() || (stackup && std::ranges::any_of(stackup->planes, [](const Stackup::Plane& plane) {
                                        return !plane.slots.empty();
                                    }));
}

Environment Project::environment() const {
    if (background == Background::GroundedSlab)
        return Environment::of({{{slabMaterial, slabThickness}}});
    if (background == Background::RealGround && soil)
        return Environment::ofRealGround(*soil, earthing);
    return {hasGround(),
            !groundSlots.empty(),
            background == Background::Cavity,
            background == Background::Stackup ? stackup : nullptr,
            soil,
            earthing};
}

void Project::setEnvironment(const Environment& environment) {
    background = environment.kind();
    const bool isSlab = background == Background::GroundedSlab;
    slabMaterial = isSlab ? environment.filling() : Material();
    slabThickness = isSlab ? environment.height() : 0;
    stackup = background == Background::Stackup ? environment.stackup : nullptr;
    soil = environment.lowerHalfSpace;
    earthing = environment.earthing;
}

} // namespace fw
