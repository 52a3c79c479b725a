#pragma once

#include "results/results.h"

// What several ports do together.
namespace fw {

/// The envelope correlation of each two ports' patterns, by rows. It is not a number for a port that does not radiate.
std::vector<double> envelopeCorrelations(const Results& results, int point);

/// A port while all ports are driven by a mix.
struct ActivePort {
    /// The wave that leaves it over the one that is fed to it. Nothing if none is fed.
    std::optional<Complex> reflection;
    /// Its voltage over its current.
    Complex impedance;
    /// In watts. It is below zero if the port gets more from its neighbours than it gives.
    double acceptedPower;
};

/// For the excitation of that number, which is a mix.
std::vector<ActivePort> activePorts(const Results& results, int mix, int point);

} // namespace fw
