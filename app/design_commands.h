#pragma once

#include "tuning_commands.h"

// Quantities are texts with a unit, or else in GHz and mm. Empty ones are suggested.
namespace fw {

struct DesignOptions {
    std::string frequency;
    double permittivity = 1;
    std::optional<double> lossTangent;
    std::optional<double> bandwidthPercent;
    bool optimises = false;
};

struct USlotOptions {
    std::string thickness;
    std::string probeRadius;
    std::string boardMargin;
    std::string method = "III";
};

struct DraOptions {
    std::string shape = "cylinder";
    std::string feed = "probe";
    std::string groundSize;
    std::optional<double> topPermittivity;
};

struct ApplicatorOptions {
    std::string radius;
    std::string modes;
    bool isEmpty = false;
    std::filesystem::path chart;
};

void uSlotCommand(const DesignOptions& design, const USlotOptions& options, const ProjectOptions& project,
                  const SearchOptions& search);
void draCommand(const DesignOptions& design, const DraOptions& options, const ProjectOptions& project,
                const SearchOptions& search);
void applicatorCommand(const DesignOptions& design, const ApplicatorOptions& options, const ProjectOptions& project);

} // namespace fw
