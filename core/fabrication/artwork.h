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
    /// Zero where the model gives none.
    double thickness = 0;
};

/// A layer of a stack-up.
struct BoardLayer {
    Material material;
    double bottom;
    double top;
};

struct Drill {
    Vec3 centre;
    double diameter;
    bool isPlated = true;
    /// The first and the last copper layer of a blind or buried hole, counted from 0 at the top.
    std::optional<std::array<int, 2>> span;
};

/// A project as a circuit board.
struct Artwork {
    /// From the top down. Infinite planes are among them, cut to the outline.
    std::vector<CopperLayer> layers;
    /// Plated for upright pins and wires, and plain for the board's round holes.
    std::vector<Drill> drills;
    /// The box round the dielectrics and the metal. An infinite board gets a margin.
    Bounds board;
    /// Of all that the files cannot show, or show otherwise than it was solved.
    std::vector<Message> warnings;
    /// The edges of the dielectric and of its cut-outs, the largest first. Empty if the board is the box.
    std::vector<Loop> profile;
    /// From the top down, with those of air. Empty unless the background is a stack-up.
    std::vector<BoardLayer> stackup;

    /// The outer edge of the board.
    Loop outline() const;
    /// The profile, or else the box.
    std::vector<Loop> edges() const;
};

/// Curves become straight pieces that stay within a micrometre. Throws InputError.
Artwork makeArtwork(const Project& project);

} // namespace fw
