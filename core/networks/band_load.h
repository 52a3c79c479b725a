#pragma once

#include "base/message.h"
#include "networks/ladder.h"

namespace fw {

/// What a ladder has to match: one port of a network over a band, with the other ports terminated.
struct BandLoad {
    /// At the band's ends, and at the network's own frequencies between them. Throws InputError, with the path `item`,
    /// if the network does not cover the band or takes no power in it.
    BandLoad(const Network& network, int port, double start, double stop, const std::string& item);

    /// That of the source.
    double resistance() const { return samples.impedances[0]; }
    double centre() const { return std::sqrt(samples.frequencies.front() * samples.frequencies.back()); }
    double relativeWidth() const { return (samples.frequencies.back() - samples.frequencies.front()) / centre(); }
    /// If the samples are too far apart to say what lies between them.
    std::optional<Message> warning() const;

    Network samples;
};

/// How a ladder does over a band.
struct MatchQuality {
    /// The largest magnitude.
    double reflection = 0;
    /// The least share of the source's power that the antenna takes.
    double delivered = 1;
};

MatchQuality qualityOf(const Ladder& ladder, const BandLoad& load);

struct BodeFanoLimit {
    double q;
    /// No lossless network keeps the reflection below this all over the band.
    double reflection;
};

/// For a load that is a single resonance. Nothing for a band without width.
std::optional<BodeFanoLimit> bodeFanoLimit(const BandLoad& load);

} // namespace fw
