#pragma once

#include "fabrication/artwork.h"

namespace fw {

/// The Gerber job file of a board with a stack-up: its size, its files, and its copper and dielectric from the top
/// down. `copperFiles` are the names of the layers' files.
std::string stackupAsGerberJob(const Artwork& artwork, const std::vector<std::string>& copperFiles,
                               const std::string& outlineFile);

/// Every such file has this in its first lines.
inline constexpr const char* jobGenerator = R"("Application": "Fieldwright")";

} // namespace fw
