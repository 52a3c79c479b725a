#pragma once

#include "cli_commands.h"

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

/// Quantities are texts with a unit, or else in GHz and mm. Empty ones are suggested.
struct USlotOptions {
    std::string frequency;
    double permittivity = 1;
    std::optional<double> lossTangent;
    std::string thickness;
    std::string probeRadius;
    std::string boardMargin;
    double bandwidthPercent = 25;
    std::string method = "III";
    bool optimises = false;
};

void sweepCommand(const ProjectOptions& options, const SearchOptions& search);
void optimiseCommand(const ProjectOptions& options, const SearchOptions& search);
void uSlotCommand(const USlotOptions& design, const ProjectOptions& project, const SearchOptions& search);

} // namespace fw
