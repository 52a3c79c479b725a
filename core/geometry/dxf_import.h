#pragma once

#include "geometry/cad_import.h"

namespace fw {

/// The closed outlines of a text DXF file, as sheets in z = 0. On each layer, an outline within another is a hole.
/// It takes lines, arcs, circles, ellipses, polylines with bulges, splines by control points, and inserted blocks.
TopoDS_Shape importDxf(const Import& import, const std::string& item, ImportNotes& notes);

} // namespace fw
