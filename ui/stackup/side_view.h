#pragma once

#include "surface/surface_mesh.h"

#include <QStringList>

class QPainter;
class QRectF;

namespace fw {

/// Of a plane or a sheet in a cross-section, in pixels.
inline constexpr double drawnFoil = 5;

/// Paints a mesh as it appears from the side, within a section whose rows `rowOf` gives for
/// each height. Slots cut their planes. The parts that `names` covers are named where there is room.
void paintSideView(QPainter& painter, const SurfaceMesh& mesh, const QRectF& section,
                   const std::function<double(double z)>& rowOf, const QStringList& names);

} // namespace fw
