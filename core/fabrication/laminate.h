#pragma once

#include "fabrication/metal_stack.h"

namespace fw {

/// The dielectric that carries the copper: what lies between the outer layers, or under a single one.
struct Laminate {
    /// With its cut-outs and holes. Empty for infinite layers, and if there is no dielectric.
    Footprint footprint;
    std::optional<Heights> heights;
    /// Between the outer copper layers of a stack-up, where it falls into several boards.
    std::vector<Heights> air;
    /// Of dielectrics that are no part of it, and of what makes it other than one even board.
    std::vector<Message> warnings;
};

/// The stack must have a level.
Laminate findLaminate(const Project& project, const MetalStack& stack);

} // namespace fw
