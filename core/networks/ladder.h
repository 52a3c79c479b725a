#pragma once

#include "results/network.h"

#include <limits>
#include <memory>

// Ladders of lumped parts between a source and an antenna.
namespace fw {

/// The Q of a part without loss.
inline constexpr double idealQ = std::numeric_limits<double>::infinity();

struct LadderElement {
    enum class Kind { Inductor, Capacitor, Measured };
    enum class Place { Series, Shunt };

    Kind kind = Kind::Inductor;
    Place place = Place::Series;
    /// In henries or farads.
    double value = 0;
    /// The same at every frequency.
    double q = idealQ;
    /// Of a measured part: one or two ports, referred to one impedance. Port 1 faces the source.
    std::shared_ptr<const Network> measurement;
    std::string file;

    /// 3.3 nH, or the file's name.
    std::string text() const;
};

/// From the antenna towards the source.
using Ladder = std::vector<LadderElement>;

/// Takes the voltage and the current on the antenna's side of a two-port to those on the source's side.
struct ChainMatrix {
    Complex a = 1;
    Complex b = 0;
    Complex c = 0;
    Complex d = 1;
};

/// Whether a frequency lies within a network's, but for rounding.
bool covers(const Network& network, double frequency);
/// Linear between its points, and constant beyond them.
Complex interpolatedS(const Network& network, double frequency, int row, int column);

ChainMatrix chainOf(const LadderElement& element, double frequency);

/// A network with a ladder in front of one port.
struct MatchedPort {
    /// At those of the frequencies that every measured part covers.
    Network network;
    /// These go by its frequencies. The first has their numbers in the antenna's own sweep.
    std::vector<int> points;
    /// The power that is incident on the antenna, over that from the source. It multiplies the realised gain.
    std::vector<double> incidentShare;
    /// The share of the power which enters the ladder that reaches the antenna.
    std::vector<double> efficiency;
};

MatchedPort throughLadder(const Network& antenna, int port, const Ladder& ladder);

/// The reflections on the way from the antenna's own to the source's, as each element in turn grows from nothing.
std::vector<Complex> pathOnSmithChart(const Network& antenna, int port, const Ladder& ladder, double frequency);

} // namespace fw
