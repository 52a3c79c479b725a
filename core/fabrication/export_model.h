#pragma once

#include "base/message.h"
#include "model/project.h"

namespace fw {

struct Exported {
    std::vector<std::filesystem::path> files;
    std::vector<Message> warnings;
};

/// By the file's ending: the metal as DXF, SVG or Gerber, or the model as STEP. A Gerber file gets the top layer, and
/// beside it come the other layers, the outline, the drill files and a stack-up's job file. Those that an earlier
/// export wrote under this name, and this board does not have, are removed. Throws Error.
Exported exportModel(const Project& project, const std::filesystem::path& file);

} // namespace fw
