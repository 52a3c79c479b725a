#pragma once

#include "base/constants.h"

#include <vector>

namespace fw {

enum class PulseShape { Gaussian, DifferentiatedGaussian, ModulatedGaussian, Samples };

/// The time course of an excitation: V/m at the origin for a plane wave, and the incident voltage for a port.
/// With x = (t - delay) / τ it is the amplitude times exp(-x²), -√(2e) x exp(-x²), cos(2π carrier (t - delay))
/// exp(-x²), or straight lines through the samples, which the delay shifts.
struct Pulse {
    PulseShape shape = PulseShape::Gaussian;
    double amplitude = 1;
    double tau = 0;
    double delay = 0;
    double carrier = 0;
    /// The times rise.
    std::vector<double> times;
    std::vector<double> values;

    double at(double time) const;
    /// ∫ pulse(t) exp(-j 2πf t) dt.
    Complex spectrum(double frequency) const;
    /// The pulse is negligible before the one and after the other.
    double start() const;
    double end() const;
};

/// Where a pulse's spectrum lies, in hertz.
struct PulseBand {
    /// Between these it reaches a tenth of its peak, so that dividing by it is safe.
    double low = 0;
    double high = 0;
    /// The mean, weighted by energy.
    double centre = 0;
    /// From here up it stays below 3 % of its peak. The mesh resolves this frequency.
    double edge = 0;
    /// What lies above is left out: for the Gaussian shapes, less than a millionth of the peak.
    double limit = 0;
    /// The greatest magnitude of the spectrum.
    double peak = 0;
    /// The share of the pulse, in the root mean square, that passed() takes away.
    double lost = 0;

    /// One up to two thirds of the way from the edge to the limit, then smoothly down to zero.
    double passed(double frequency) const;
};
PulseBand measureBand(const Pulse& pulse);

} // namespace fw
