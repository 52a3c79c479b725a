#pragma once

#include <optional>
#include <span>

namespace fw {

/// The main beam of one cut through a pattern. Angles are degrees.
struct Beam {
    double direction = 0;
    double peakLevel = 0;
    /// Where the level first falls 3 dB below the peak on each side; absent if it does not within the cut.
    std::optional<std::pair<double, double>> halfPowerAngles;
    /// In decibels; absent if the cut does not go all round.
    std::optional<double> frontToBack;
};

/// From levels in decibels at evenly spaced angles. A cut that spans 360° repeats its first level at the end.
Beam measureBeam(std::span<const double> angles, std::span<const double> levels);

} // namespace fw
