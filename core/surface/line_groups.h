#pragma once

#include "surface/line_cuts.h"

// The lines of a mesh's microstrip and line ports: how they are fed, and which of them are de-embedded together.
namespace fw {

/// One of the gaps that feed the end of a strip. They all start on its return, which they hold at one potential, or
/// else on the strip of another port.
struct FeedGap {
    std::vector<int> triangles;
    /// It ends on the port's own strip.
    Gap gap;
    /// The port on whose strip it starts, or none.
    int fromPort = none;
};

/// Throws InputError if the port has no strip.
std::vector<FeedGap> feedGapsOf(const SurfaceMesh& mesh, const Project& project, int port);

/// Lines that run side by side to one reference plane.
struct LineGroup {
    struct Strip {
        int port;
        /// In the group's frame.
        Bounds box;
        /// To the nearest return.
        double gap = 0;
    };

    /// The conductors of a cross-section that are the strips, in their order, and then those that are returns.
    std::vector<int> conductorsIn(const MetalSection& section) const;
    /// The nearest heights below and above at which infinite conductors lie, or else ±Bounds::far. A plane that holds
    /// the line is none of them.
    std::array<double, 2> wallsIn(const Environment& environment) const;

    /// The shortest, which gives the frame and the stretch that all share.
    FeedLine line;
    std::vector<Strip> strips;
    /// The points at which the feeds touch the returns.
    std::vector<Vec3> returns;
};

/// Throws InputError if a port has no strip or no return.
std::vector<LineGroup> findLineGroups(const SurfaceMesh& mesh, const Project& project);

} // namespace fw
