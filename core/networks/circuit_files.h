#pragma once

#include "networks/matching.h"
#include "results/results.h"

#include <filesystem>

namespace fw {

/// What writeOutputFolder() writes, and the files of several ports and of a ladder. docs/reference/results.md describes
/// them. Throws Error.
void writeWithCircuits(const Results& results, const Matching& matching, const std::filesystem::path& folder);

} // namespace fw
