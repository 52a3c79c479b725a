#pragma once

#include "base/constants.h"

#include <array>
#include <span>
#include <vector>

namespace fw {

/// Two components of a voltage or a field: along x and y, or along θ and φ.
using Components = std::array<Complex, 2>;

struct ScanSample {
    double radius;
    double angle;
    /// Along x and y.
    Components voltages{};
};

/// Samples at one setting of the arm. The centre is a ring too.
struct ScanRing {
    /// For messages.
    int number;
    double radius;
    std::vector<ScanSample> samples;
};

/// The non-redundant representation of Bucci, Gennarelli and Savarese (IEEE Trans. Antennas Propag., 1998) on the plane
/// z = d, for sources within an oblate ellipsoid with the semi-axes a and b < d. With ε its eccentricity, r₁ and r₂ the
/// distances from its foci, u = 2ρ/(r₁ + r₂), v = (r₁ + r₂)/2a, and E the elliptic integral of the second kind,
///
///     ξ = (π/2) E(asin u) / E(π/2),    γ = ka [v √((v² - 1)/(v² - ε²)) - E(acos √((1 - ε²)/(v² - ε²)))].
///
/// The field times exp(jγ) has the bandwidth 2ka E(π/2)/π in ξ, and kau in φ.
struct ScanGeometry {
    double wavenumber;
    double a;
    double b;
    double distance;
    /// χ′, by which the bandwidths are enlarged, and χ, by which they are then oversampled.
    double enlargement;
    double oversampling;

    /// 1.2 for an antenna 34 wavelengths across, and more for smaller ones, whose spectrum ends less sharply.
    static double suitableEnlargement(double ka) { return 1 + 4.5 * std::pow(ka, -2.0 / 3); }

    double parameterAt(double radius) const;
    double radiusAt(double parameter) const;
    double phaseAt(double radius) const;
    double radialBandwidth() const;
    double ringBandwidth(double radius) const;
    /// The highest orders that are kept: N′ and M′.
    int radialOrder() const;
    int ringOrder(double radius) const;
    /// N″ or M″, which take 2 N″ + 1 samples in a turn.
    int oversampled(int order) const { return static_cast<int>(oversampling * order) + 1; }
    double radialStep() const { return 2 * pi / (2 * oversampled(radialOrder()) + 1); }
    /// Of the cone within which a scan of that radius gives the far field.
    double validAngle(double radius) const { return std::atan(std::max(radius - a, 0.0) / distance); }

private:
    double eccentricity() const { return std::sqrt(1 - b * b / (a * a)); }
    double focalSum(double radius) const;
};

/// The arm's angle δ, with ρ = 2L sin(δ/2). The turntable's is then α = φ + δ/2.
inline double armAngle(double radius, double arm) {
    return 2 * std::asin(std::min(radius / (2 * arm), 1.0));
}

/// The samples of one ring, from α = 0.
ScanRing planRing(const ScanGeometry& geometry, int number, double radius, double arm);
/// The centre, and all rings within a radius.
std::vector<ScanRing> planScan(const ScanGeometry& geometry, double radius, double arm);
int countSamples(const std::vector<ScanRing>& rings);
/// The largest magnitude of any sample.
double peakVoltage(std::span<const ScanRing> rings);

} // namespace fw
