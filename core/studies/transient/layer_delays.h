#pragma once

#include "model/pulse.h"
#include "surface/surface_mesh.h"

// Bounds on the times that a pulse takes through the regions and the layers of a mesh.
namespace fw {

/// In seconds per metre: that of the slowest material in which a wave may reach a height of a region.
double slownessTo(const SurfaceMesh& mesh, int region, double z, const PulseBand& band);

/// For how long what runs to and fro in the layers goes on leaving them.
double ringingOfLayers(const Environment& environment, const PulseBand& band);

/// When a plane wave first reaches a point, and when its first reflection has passed it, against the time at which it
/// would pass the origin. By reciprocity they also bound when the point's far field arrives in that direction.
std::pair<double, double> passageOfWave(const Environment& environment, const Vec3& from, const Vec3& point);

} // namespace fw
