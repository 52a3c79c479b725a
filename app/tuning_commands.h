#pragma once

#include "cli_commands.h"
#include "design/optimisation.h"
#include "terminal.h"

#include <optional>

namespace fw {

struct SearchOptions {
    /// Gets every design that is tried.
    std::filesystem::path history;
    bool resumes = false;
    /// In place of the project's.
    std::string search;
    std::optional<int> seed;
    std::optional<int> evaluations;
    /// VAR=MIN:MAX or VAR=MIN:MAX:STEPS.
    std::vector<std::string> ranges;
};

/// The project with the options written into it.
Json withSearchOptions(Json json, const SearchOptions& search);
/// With its paths relative to the file.
void writeProject(Json json, const std::filesystem::path& file);
/// Keeps the history's file up to date, and tells of each improvement.
HistoryListener recorderFor(const SearchOptions& search, ProgressDisplay& display);

void sweepCommand(const ProjectOptions& options, const SearchOptions& search);
void optimiseCommand(const ProjectOptions& options, const SearchOptions& search);

} // namespace fw
