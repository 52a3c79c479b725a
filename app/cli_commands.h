#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace fw {

struct ProjectOptions {
    std::filesystem::path project;
    std::filesystem::path output;
    /// Empty for all studies, or for the first where a command takes one.
    std::string study;
    /// VAR=VALUE.
    std::vector<std::string> settings;
    bool checksConvergence = false;
    bool writesSeries = false;
    std::filesystem::path errorFile;
};

void runCommand(const ProjectOptions& options);
void meshCommand(const ProjectOptions& options);

} // namespace fw
