#pragma once

#include "fabrication/metal_stack.h"

namespace fw {

struct TracedBoard {
    Artwork artwork;
    /// The infinite conductors, from the top down, cut to the board and with their openings.
    std::vector<Plate> planes;
    /// Whether there is nothing to etch or to drill.
    bool isBare = false;
};

/// As makeArtwork(), but a bare board is no error. It needs guardKernel().
TracedBoard traceBoard(const Project& project);

} // namespace fw
