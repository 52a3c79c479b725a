#include "nearfield/lattice.h"

#include "base/containers.h"
#include "numerics/bisection.h"

namespace fw {

double ScanGeometry::focalSum(double radius) const {
    return std::hypot(radius + a * eccentricity(), distance) + std::hypot(radius - a * eccentricity(), distance);
}

double ScanGeometry::parameterAt(double radius) const {
    return pi / 2 * std::ellint_2(eccentricity(), std::asin(2 * radius / focalSum(radius))) /
           std::comp_ellint_2(eccentricity());
}

double ScanGeometry::radiusAt(double parameter) const {
    return distance *
           std::tan(bisect(
               0.0, pi / 2, [&](double angle) { return parameterAt(distance * std::tan(angle)) < parameter; }, 45));
}

double ScanGeometry::phaseAt(double radius) const {
    const double v = focalSum(radius) / (2 * a);
    const double square = v * v - eccentricity() * eccentricity();
    return wavenumber * a *
           (v * std::sqrt((v * v - 1) / square) - std::ellint_2(eccentricity(), std::acos(b / a / std::sqrt(square))));
}

double ScanGeometry::radialBandwidth() const {
    return 2 * wavenumber * a * std::comp_ellint_2(eccentricity()) / pi;
}

double ScanGeometry::ringBandwidth(double radius) const {
    return wavenumber * a * 2 * radius / focalSum(radius);
}

int ScanGeometry::radialOrder() const {
    return static_cast<int>(enlargement * radialBandwidth()) + 1;
}

int ScanGeometry::ringOrder(double radius) const {
    const double sine = 2 * radius / focalSum(radius);
    return radius == 0 ? 0 : static_cast<int>(wavenumber * a * (sine + (enlargement - 1) * std::cbrt(sine))) + 1;
}

ScanRing planRing(const ScanGeometry& geometry, int number, double radius, double arm) {
    ScanRing ring{number, radius};
    const int count = radius == 0 ? 1 : 2 * geometry.oversampled(geometry.ringOrder(radius)) + 1;
    for (int step = 0; step < count; ++step)
        ring.samples.push_back({radius, 2 * pi * step / count - armAngle(radius, arm) / 2});
    return ring;
}

std::vector<ScanRing> planScan(const ScanGeometry& geometry, double radius, double arm) {
    std::vector<ScanRing> rings;
    for (int number = 0; number * geometry.radialStep() <= geometry.parameterAt(radius); ++number)
        rings.push_back(planRing(geometry, number, geometry.radiusAt(number * geometry.radialStep()), arm));
    return rings;
}

int countSamples(const std::vector<ScanRing>& rings) {
    return std::accumulate(rings.begin(), rings.end(), 0,
                           [](int sum, const ScanRing& ring) { return sum + countOf(ring.samples); });
}

double peakVoltage(std::span<const ScanRing> rings) {
    double square = 0;
    for (const ScanRing& ring : rings)
        for (const ScanSample& sample : ring.samples)
            square = std::max(square, std::norm(sample.voltages[0]) + std::norm(sample.voltages[1]));
    return std::sqrt(square);
}

} // namespace fw
