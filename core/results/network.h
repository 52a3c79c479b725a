#pragma once

#include "base/constants.h"

#include <optional>
#include <string>
#include <vector>

namespace fw {

/// A band of frequencies. An end is open if the sweep stops before the band does.
struct Band {
    double low;
    double high;
    bool openBelow;
    bool openAbove;

    double relativeWidth() const { return 2 * (high - low) / (high + low); }
};

/// 2.8 – 3.5 GHz (22.2 %).
std::string describe(const Band& band);

/// Of waves in √W.
double totalPower(const std::vector<Complex>& waves);

/// S-parameters over frequency, each port referred to its own real impedance.
struct Network {
    std::vector<double> frequencies;
    std::vector<double> impedances;
    /// By frequency, then row, then column.
    std::vector<Complex> values;

    int ports() const { return static_cast<int>(impedances.size()); }
    Complex s(int point, int row, int column) const {
        return values[(static_cast<std::size_t>(point) * ports() + row) * ports() + column];
    }
    /// With the other ports matched.
    Complex inputImpedance(int point, int port) const;
    double vswr(int point, int port) const;
    /// The impedance matrix by rows.
    std::vector<Complex> zMatrix(int point) const;
    Network referredTo(double impedance) const;
    /// Adds a point from the voltages and currents of as many independent states as there are ports, each a column of
    /// two matrices that go by rows.
    void addStates(double frequency, const std::vector<Complex>& voltages, const std::vector<Complex>& currents);

    int bestMatch(int port) const;
    /// Where the port's reflection is below a magnitude, by default -10 dB, with the ends interpolated.
    std::vector<Band> matchedBands(int port, double reflection = std::sqrt(0.1)) const;
    /// The one of those that holds a frequency.
    std::optional<Band> bandRound(double frequency, int port, double reflection) const;
};

} // namespace fw
