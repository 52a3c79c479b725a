#pragma once

#include "model/schema/json.h"

// Changes to the JSON of a project whose background is a stack-up. Its faces are numbered from 0 at z = 0 upwards, so
// that the layer i lies between the faces i and i + 1.
namespace fw {

/// What stays on its layer when that rises or sinks.
enum class Riders { Planes, PlanesAndParts };

/// On top of a face. What lies on that face stays under the new layer.
void insertLayer(Json& project, int face, const std::string& material, const Json& thickness, Riders riders);
void removeLayer(Json& project, int layer, Riders riders);
/// With the one above it.
void swapLayers(Json& project, int lower, Riders riders);
/// After any change of thicknesses, variables or planes' heights. Throws InputError if it has left a layer without a
/// thickness, where its riders could not be found again.
void followHeights(const Json& before, Json& project, Riders riders);

/// The variable that a layer's thickness is, if that is defined by a number; or else nothing.
std::string thicknessVariable(const Json& project, int layer);

/// Returns its index.
int addPlane(Json& project, int face);
void addSlot(Json& project, int plane);

} // namespace fw
