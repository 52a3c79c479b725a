#pragma once

#include <optional>

namespace fw {

/// What a line port says beyond a microstrip port.
struct LineFeed {
    /// Whether the metal beside the strip is its ground. If absent, its width and distance decide.
    std::optional<bool> hasCoplanarGround;
};

} // namespace fw
