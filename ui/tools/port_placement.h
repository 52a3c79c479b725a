#pragma once

#include "ui/document/project_edits.h"
#include "ui/viewport/picking.h"

// Each adds a port to the project's JSON where the user has pointed, or throws InputError with advice. The port
// follows the parts that it lies on.
namespace fw {

/// At the foot of a cylindrical pin; or together with a new pin: up to a sheet from the conductor behind it, or else
/// standing on the ground or a flat conductor.
Item placeCoax(Json& json, const Project& project, const SurfaceMesh& mesh, const Picked& picked);
/// Across the narrow way of a strip.
Item placeGapAcross(Json& json, const Project& project, const SurfaceMesh& mesh, const Picked& picked);
/// From a straight edge of a conductor to the nearest other conductor.
Item placeGapFromEdge(Json& json, const Project& project, const SurfaceMesh& mesh, const Picked& picked);
Item placeWirePort(Json& json, const Project& project, const SurfaceMesh& mesh, const Picked& picked);

Item placeGapBetween(Json& json, const Project& project, const Segment& ends, const std::array<int, 2>& parts);

} // namespace fw
