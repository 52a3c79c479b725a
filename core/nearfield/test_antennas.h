#pragma once

#include "nearfield/probe.h"

#include <functional>

namespace fw {

/// What a virtual range measures, and what it should find.
struct TestAntenna {
    /// Fills in a ring's voltages. Any thread may call these.
    std::function<void(ScanRing&)> measure;
    /// E_θ and E_φ towards (θ, φ), as r E exp(jkr).
    std::function<Components(double theta, double phi)> farField;
};

/// Both give the probe's voltage as a sum over plane waves, out to the radius `reach`. With T_m the azimuthal harmonics
/// of the far field times the probe's response, and c = cos θ running from 1 to 0 and on to -j∞,
///
///     V = jk Σ (-j)^m exp(jmφ) ∫ T_m J_m(kρ sin θ) exp(-jkdc) dc.
///
/// For evanescent waves T is continued linearly in c, which holds for a plane some wavelengths away.
TestAntenna arrayAntenna(const CircularArray& array, const ScanGeometry& geometry, const ScanProbe& probe,
                         double reach);

/// Directions that resolve the upper half of the pattern of sources within an ellipsoid.
DirectionGrid patternGridFor(const ScanGeometry& geometry);
/// From E_θ and E_φ in each of those.
TestAntenna patternAntenna(const std::vector<Complex>& fields, const ScanGeometry& geometry, const ScanProbe& probe,
                           double reach);

} // namespace fw
