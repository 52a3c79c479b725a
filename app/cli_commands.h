#pragma once

#include "base/ranks.h"
#include "model/schema/json.h"
#include "results/results.h"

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
    /// Set by the window: see HelperReport.
    std::filesystem::path reportFile;
    const Ranks* ranks = &singleRank;
    bool writesDerivatives = false;
    /// For a parameter sweep: by a reduced model where one serves.
    bool predicts = false;
};

/// With the settings written into it, and with absolute paths. It has the schema's structure. A NEC deck is
/// converted, and its warnings are added to `warnings` or else printed.
Json loadDocument(const ProjectOptions& options, std::vector<Message>* warnings = nullptr);
/// The same for commands that all ranks run. The lead reads it.
Json shareDocument(const ProjectOptions& options, std::vector<Message>* warnings = nullptr);
Json numberOrExpression(const std::string& text);
std::vector<Study> studiesToRun(const Project& project, const ProjectOptions& options);
/// Meshes and solves, showing the progress. A sweep keeps its solves in the study's `folder` until it ends.
Results solveStudy(const Project& project, const Study& study, bool checksConvergence,
                   const std::filesystem::path& folder, const Ranks& ranks = singleRank);

/// Prints them, and hands them to the window if that is the caller.
void reportWarnings(const std::vector<Message>& warnings, const ProjectOptions& options);

void runCommand(const ProjectOptions& options);
void meshCommand(const ProjectOptions& options);
void exportCommand(const ProjectOptions& options);

} // namespace fw
