#pragma once

#include "model/project.h"

namespace fw {

/// Writes each part by its name, in millimetres, less the later solids that overlap it. An infinite slab and ground are
/// cut to the artwork's board. Throws Error.
void writeStepFile(const Project& project, const std::filesystem::path& file);

} // namespace fw
