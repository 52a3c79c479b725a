#pragma once

#include <complex>
#include <numbers>

namespace fw {

using Complex = std::complex<double>;

inline constexpr double pi = std::numbers::pi;
inline constexpr double degree = pi / 180;
inline constexpr Complex imaginaryUnit{0, 1};

inline constexpr double speedOfLight = 299792458.0;
inline constexpr double vacuumImpedance = 376.730313668;
inline constexpr double vacuumPermittivity = 1 / (vacuumImpedance * speedOfLight);

constexpr double vacuumWavenumber(double frequency) {
    return 2 * pi * frequency / speedOfLight;
}

/// A power ratio in decibels, floored at -300 so that nulls stay finite in files and plots.
inline double decibels(double powerRatio) {
    return powerRatio < 1e-30 ? -300 : 10 * std::log10(powerRatio);
}

} // namespace fw
