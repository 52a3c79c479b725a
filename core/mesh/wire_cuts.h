#pragma once

#include "mesh/size_field.h"
#include "surface/surface_mesh.h"

namespace fw {

/// A stretch of wire between two places where something happens: an end, a corner, a contact or the end of a gap.
struct WireRun {
    Arc axis;
    int part;
    /// Of its middle, along the part's length.
    double share;
    /// How far each end may be from something that it touches. Zero where only a gap ends.
    std::array<double, 2> reach;
    /// On a wire with NEC's segments, how far an end may be from another such wire's or above the ground. Else
    /// infinite.
    double tolerance = Bounds::far;
};

/// The project's wires in their order, cut where they touch each other, pass through a face or an infinite conductor,
/// and where their gaps end. Warns of wires that overlap without being joined.
std::vector<WireRun> cutWires(const Project& project, SurfaceMesh& mesh, double frequency);

/// Where an arc passes through any of the heights, in its order: the t and the height.
std::vector<std::pair<double, double>> crossingsOf(const Arc& axis, const std::vector<double>& heights);

/// Whether a gap of the run's wire holds it.
bool liesIn(const WireRun& run, const WireGap& gap);

/// Where wires come close to the faces of a trial mesh, whose sizes are given, and so ask for smaller triangles.
std::vector<SizeSource> wireSources(const Project& project, const SurfaceMesh& trial,
                                    const std::vector<double>& faceSizes);

} // namespace fw
