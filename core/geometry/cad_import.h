#pragma once

#include "model/shape.h"

#include <TopoDS_Shape.hxx>

namespace fw {

/// Reads a STEP, IGES or BREP file at its true size. Loose faces are sewn, and those that close become solids.
/// Throws InputError, naming `item`.
TopoDS_Shape importCad(const Import& import, const std::string& item);

/// The bytes of an imported file, and its unit in metres for a format that states none. Both throw InputError.
std::string contentOf(const Import& import, const std::string& item);
double requiredUnit(const Import& import, const std::string& item);

} // namespace fw
