#pragma once

#include "base/message.h"
#include "model/project.h"

namespace fw {

/// A closed outline as seen from +z. It runs anticlockwise round metal, and clockwise round a hole.
using Loop = std::vector<Vec3>;
/// Positive round metal.
double areaOf(const Loop& loop);

struct CopperLayer {
    double z;
    /// The largest first, so that each comes after those round it.
    std::vector<Loop> loops;
};

struct Drill {
    Vec3 centre;
    double diameter;
};

/// A project as a circuit board.
struct Artwork {
    /// From the top down. An infinite ground plane is the last, cut to the outline.
    std::vector<CopperLayer> layers;
    /// For upright metal pins.
    std::vector<Drill> drills;
    /// The box round the dielectrics and the metal. An infinite board gets a margin.
    Bounds board;
    /// Of metal that a board cannot have.
    std::vector<Message> warnings;

    Loop outline() const;
};

/// Curves become straight pieces that stay within a micrometre. Throws InputError.
Artwork makeArtwork(const Project& project);

} // namespace fw
