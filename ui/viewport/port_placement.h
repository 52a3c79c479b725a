#pragma once

#include "ui/document/project_edits.h"
#include "ui/viewport/picking.h"

// Each adds a port to the project's JSON where the user has pointed, or throws InputError with advice.
namespace fw {

/// At the foot of a cylindrical pin; or on the ground or a flat conductor, together with a pin.
Item placeCoax(Json& json, const Project& project, const SurfaceMesh& mesh, const Picked& picked);
/// Across the narrow way of a strip.
Item placeGapAcross(Json& json, const Project& project, const SurfaceMesh& mesh, const Picked& picked);
/// From a straight edge of a conductor to the nearest other conductor.
Item placeGapFromEdge(Json& json, const Project& project, const SurfaceMesh& mesh, const Picked& picked);
Item placeWirePort(Json& json, const Project& project, const SurfaceMesh& mesh, const Picked& picked);

Item placeGapBetween(Json& json, const Project& project, const Vec3& from, const Vec3& to);

} // namespace fw
