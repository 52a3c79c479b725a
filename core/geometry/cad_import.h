#pragma once

#include "base/message.h"
#include "model/shape.h"

#include <TopoDS_Shape.hxx>

#include <map>

namespace fw {

/// What became of a file on its way in.
struct ImportNotes {
    /// Harmless.
    std::vector<Message> repairs;
    /// What was left out, or may not be what was meant.
    std::vector<Message> warnings;
    /// Of a STEP file: how many bodies have each name.
    std::map<std::string, int> components;
};

/// Reads a STEP, IGES, BREP or DXF file at its true size. Loose faces are sewn, and those that close become solids.
/// Throws InputError, naming `item`.
TopoDS_Shape importCad(const Import& import, const std::string& item, ImportNotes& notes);

/// The bytes of an imported file, and its unit in metres for a format that states none. Both throw InputError.
std::string contentOf(const Import& import, const std::string& item);
double requiredUnit(const Import& import, const std::string& item);
[[noreturn]] void refuseAsDamaged(const Import& import, const std::string& item);

} // namespace fw
