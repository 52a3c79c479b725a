#pragma once

#include "model/schema/json.h"
#include "networks/ladder_search.h"

// A project's section `matching`. No solver sees it, so it is no part of a Project.
namespace fw {

struct Matching {
    /// From zero.
    int port = 0;
    /// If left out, they are the ends of the sweep.
    std::optional<double> start;
    std::optional<double> stop;
    LadderStock stock;
    Ladder ladder;

    /// Throws InputError, also if a measured part does not cover the band.
    BandLoad loadIn(const Network& antenna) const;
    /// The measured parts next to the antenna, which a search keeps.
    Ladder fixedElements() const;
};

/// E12 or E24. Any other name means any value.
ValueSeries seriesNamed(const std::string& name);
/// From a project whose paths are absolute, and which has so many ports. Throws InputError.
Matching readMatching(const Json& project, int ports);
/// Throws InputError, with the path `item`.
LadderElement readMeasuredElement(const std::string& file, LadderElement::Place place, const std::string& item);
/// As the section's `elements`.
Json elementsAsJson(const Ladder& ladder);

} // namespace fw
