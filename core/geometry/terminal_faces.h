#pragma once

#include "model/project.h"

#include <TopoDS_Shape.hxx>

namespace fw {

/// The surface of a port or load: a ring for a coaxial aperture, a rectangle for a gap. A gap with no stated direction
/// for its width takes it from the faces of `sheets`.
TopoDS_Shape makeTerminalFace(const Terminal& terminal, const std::vector<TopoDS_Shape>& sheets);

} // namespace fw
