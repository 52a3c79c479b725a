#include "nearfield/virtual_range.h"

#include "base/containers.h"
#include "base/parallel.h"

#include <random>

namespace fw {
namespace {

/// Returns the strongest voltage.
double measureAll(const TestAntenna& antenna, std::vector<ScanRing>& rings, const Progress& progress) {
    parallelFor(countOf(rings), [&](int ring, int) {
        progress.throwIfCancelled();
        antenna.measure(rings[ring]);
    });
    return peakVoltage(rings);
}

} // namespace

std::vector<ScanRing> scanVirtually(const TestAntenna& antenna, const ScanGeometry& geometry,
                                    const std::vector<ScanRing>& plan, double arm, const ScanErrors& errors,
                                    const Progress& progress) {
    std::mt19937 bits(errors.seed);
    // The standard's distributions differ between libraries.
    const auto within = [&](double bound) { return bound * (std::ldexp(static_cast<double>(bits()), -31) - 1); };
    std::vector<ScanRing> rings{plan[0]};
    for (int number = 1; number < countOf(plan); ++number) {
        const double radius = geometry.radiusAt((number + within(errors.radial)) * geometry.radialStep());
        ScanRing& ring =
            rings.emplace_back(planRing(geometry, number, std::min(radius, mostOvershoot * plan.back().radius), arm));
        for (ScanSample& sample : ring.samples)
            sample.angle += within(errors.angular) * 2 * pi / countOf(ring.samples);
    }
    const double peak = measureAll(antenna, rings, progress);
    for (ScanRing& ring : rings) {
        for (ScanSample& sample : ring.samples) {
            for (Complex& voltage : sample.voltages) {
                voltage *= std::exp(Complex{within(errors.amplitude), within(errors.phase)});
                const double size = std::abs(within(errors.noise * peak));
                voltage += std::polar(size, within(pi));
            }
        }
    }
    return rings;
}

ReconstructionError measureError(const Reconstruction& voltages, const TestAntenna& antenna,
                                 const ScanGeometry& geometry, int retained, const Progress& progress) {
    constexpr int azimuths = 37;
    const double steps = geometry.parameterAt(voltages.radius()) / geometry.radialStep();
    std::vector<ScanRing> rings;
    for (int number = 0; number + 0.5 < std::max(steps - retained, steps / 2); ++number) {
        ScanRing& ring =
            rings.emplace_back(ScanRing{number, geometry.radiusAt((number + 0.5) * geometry.radialStep())});
        for (int step = 0; step < azimuths; ++step)
            ring.samples.push_back({ring.radius, 2 * pi * step / azimuths + number});
    }
    const double peak = measureAll(antenna, rings, progress);
    const int count = countSamples(rings);
    ReconstructionError error;
    for (const ScanRing& ring : rings) {
        for (const ScanSample& sample : ring.samples) {
            const Components found =
                voltages.at(sample.radius * std::cos(sample.angle), sample.radius * std::sin(sample.angle));
            const double own =
                std::hypot(std::abs(found[0] - sample.voltages[0]), std::abs(found[1] - sample.voltages[1])) / peak;
            error = {std::hypot(error.rootMeanSquare, own / std::sqrt(count)), std::max(error.largest, own)};
        }
    }
    return error;
}

} // namespace fw
