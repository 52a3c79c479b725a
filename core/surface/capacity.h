#pragma once

#include <string>

namespace fw {

/// The bytes that a solve with this many unknowns needs.
double memoryNeeded(double unknowns);

/// Throws InputError, naming `item`, if the solve would not fit in this machine's memory.
/// `size` is the model's extent in metres and `frequency` the highest one.
void requireMemory(double unknowns, double size, double frequency, const std::string& item);

} // namespace fw
