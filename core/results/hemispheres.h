#pragma once

#include "results/pattern.h"

// A pattern on a sphereGrid() is smooth within each hemisphere, but may jump where an infinite plane parts the two.
namespace fw {

/// The refractive index of the half-space that a direction with that cos θ points into.
double indexOfHalfSpace(const Environment& environment, double cosTheta);

/// In watts.
double radiatedPower(const Pattern& pattern, const Environment& environment);
/// By ring of the grid: the solid angle that each of its directions has in that power.
std::vector<double> ringWeights(const DirectionGrid& grid, const Environment& environment);
/// The share of the power which goes downwards, if something parts the hemispheres. Else zero.
double shareBelowHorizon(const Pattern& pattern, const Environment& environment);
Peak findPeak(const Pattern& pattern, const Environment& environment);

} // namespace fw
