#include "model/environment.h"

#include "model/stackup.h"

namespace fw {
namespace {

bool isClear(const Material& halfSpace) {
    return !halfSpace.isMetal() && !halfSpace.isLossy();
}

} // namespace

Environment Environment::of(Stackup stackup) {
    return {.hasGroundPlane = stackup.below.isMetal(), .stackup = std::make_shared<Stackup>(std::move(stackup))};
}

Environment Environment::ofRealGround(const Material& soil, const Earthing& earthing) {
    Environment environment{.hasGroundPlane = true, .lowerHalfSpace = soil, .earthing = earthing};
    if (earthing == Earthing())
        environment.stackup = std::make_shared<Stackup>(Stackup{.below = soil});
    return environment;
}

Background Environment::kind() const {
    if (hasWall)
        return Background::Cavity;
    if (hasGroundPlane && lowerHalfSpace)
        return Background::RealGround;
    if (stackup)
        return stackup->isGroundedSlab() ? Background::GroundedSlab : Background::Stackup;
    return hasGroundPlane ? Background::GroundPlane : Background::FreeSpace;
}

double Environment::height() const {
    return stackup ? stackup->height() : 0;
}

Material Environment::filling() const {
    return hasLayers() ? stackup->layers.front().material : Material();
}

std::vector<double> Environment::conductorHeights() const {
    if (isBoard())
        return stackup->conductorHeights();
    return hasGroundPlane ? std::vector{0.0} : std::vector<double>();
}

std::vector<double> Environment::interfaceHeights() const {
    return isBoard() ? stackup->interfaceHeights() : conductorHeights();
}

bool Environment::radiatesUpwards() const {
    return !hasWall && (!stackup || isClear(stackup->above));
}

bool Environment::radiatesDownwards() const {
    return !hasWall && !isSolidBelow() && !lowerHalfSpace && (!stackup || isClear(stackup->below));
}

} // namespace fw
