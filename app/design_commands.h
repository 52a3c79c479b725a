#pragma once

#include "tuning_commands.h"

// Quantities are texts with a unit, or else in GHz and mm. Empty ones are suggested.
namespace fw {

struct DesignOptions {
    std::string frequency;
    std::optional<double> permittivity;
    std::optional<double> lossTangent;
    std::optional<double> bandwidthPercent;
    bool optimises = false;
    /// The library's name of the board's material.
    std::string laminate;
};

struct USlotOptions {
    std::string thickness;
    std::string probeRadius;
    std::string boardMargin;
    std::string method = "III";
    /// "air" or "foam".
    std::string spacer;
    std::string spacerThickness;
    std::string cover;
    std::string coverThickness;
    bool isStacked = false;
    std::string upperGap;
    bool checksFiniteBoard = false;
};

struct DraOptions {
    std::string shape = "cylinder";
    std::string feed = "probe";
    std::string groundSize;
    std::optional<double> topPermittivity;
    std::optional<double> boardPermittivity;
    std::string boardThickness;
    std::string airFilm;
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
