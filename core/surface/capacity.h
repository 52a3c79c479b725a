#pragma once

#include "model/project.h"

namespace fw {

/// The bytes that a solve with this many unknowns needs.
double memoryNeeded(double unknowns);
/// The same for a study as it usually runs. A transient one makes do with that of a solve if it must.
double memoryWanted(double unknowns, const Study& study);

/// Throws InputError, naming `item`, if the solve would not fit in this machine's memory.
/// `size` is the model's extent in metres and `frequency` the highest one.
void requireMemory(double unknowns, double size, double frequency, const std::string& item);

} // namespace fw
