#pragma once

#include "model/project.h"

namespace fw {

enum class Component { Total, Theta, Phi, CoPolar, CrossPolar, RightCircular, LeftCircular };

/// The far field r E exp(jkr) on a grid of directions.
struct Pattern {
    DirectionGrid grid;
    /// E_θ and E_φ for each direction.
    std::vector<Complex> fields;
    /// The co-polar direction of Ludwig's third definition, from +x.
    double coPolarAngle = 0;

    /// |E|² of a component.
    double intensity(int direction, Component component = Component::Total) const;
    /// The major over the minor axis of the polarisation ellipse, as a field ratio.
    double axialRatio(int direction) const;
};

/// A grid of equal steps in θ and φ over the sphere, or over its upper half, that resolves and integrates the pattern
/// of currents within a ball of the electrical radius ka.
DirectionGrid sphereGrid(double electricalRadius, bool upperHalf, int leastPerQuadrant = 18);

// The functions below take a pattern on a sphereGrid().

/// In watts.
double radiatedPower(const Pattern& pattern);

struct Peak {
    double intensity;
    int direction;
};
/// The intensity is refined between the grid's directions.
Peak findPeak(const Pattern& pattern);

/// The co-polar angle that puts the most power of the upper hemisphere into the co-polar component, in whole degrees.
double dominantPolarisation(const Pattern& pattern);

} // namespace fw
