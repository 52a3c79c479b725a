#pragma once

#include "base/error.h"

// What the antenna designers share. All values are SI.
namespace fw {

/// A dielectric layer of a board.
struct DesignLayer {
    double permittivity = 1;
    double lossTangent = 0;
    double thickness = 0;

    bool isAir() const { return permittivity == 1 && lossTangent == 0; }
};

/// An SMA connector's pin, unless that is very thin or thick against the wavelength.
double suggestedProbeRadius(double frequency, double permittivity);

/// Throws InputError unless it holds.
void require(bool holds, const Message& otherwise);
void checkDesignFrequency(double frequency);

/// To four digits, for a project's variables.
double inMillimetres(double metres);

} // namespace fw
