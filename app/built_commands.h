#pragma once

#include "tuning_commands.h"

// The commands for antennas as they are built. Both print JSON.
namespace fw {

struct BuiltOptions {
    std::filesystem::path measurement;
    bool comparesMagnitudes = false;
    /// VAR=WITHIN, in place of the project's.
    std::vector<std::string> tolerances;
};

void yieldCommand(const ProjectOptions& options, const BuiltOptions& built);
void fitCommand(const ProjectOptions& options, const SearchOptions& search, const BuiltOptions& built);

} // namespace fw
