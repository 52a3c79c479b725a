#pragma once

#include "nearfield/reconstruction.h"
#include "nearfield/test_antennas.h"

namespace fw {

/// How far beyond its plan's radius a displaced ring may lie.
inline constexpr double mostOvershoot = 1.3;

/// The plan's rings and samples, each moved at random, measured, and spoilt by noise. The centre stays.
std::vector<ScanRing> scanVirtually(const TestAntenna& antenna, const ScanGeometry& geometry,
                                    const std::vector<ScanRing>& plan, double arm, const ScanErrors& errors,
                                    const Progress& progress);

/// Over the strongest voltage, as ratios of amplitudes.
struct ReconstructionError {
    double rootMeanSquare = 0;
    double largest = 0;
};

/// Against exact voltages midway between the lattice's rings, in the zone that has `retained` rings beyond it. A small
/// scan gives up only its outer half.
ReconstructionError measureError(const Reconstruction& voltages, const TestAntenna& antenna,
                                 const ScanGeometry& geometry, int retained, const Progress& progress);

} // namespace fw
