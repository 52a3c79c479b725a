#pragma once

#include "base/error.h"

// What the antenna designers share. All values are SI.
namespace fw {

/// An SMA connector's pin, unless that is very thin or thick against the wavelength.
double suggestedProbeRadius(double frequency, double permittivity);

/// Throws InputError unless it holds.
void require(bool holds, const Message& otherwise);
void checkDesignFrequency(double frequency);

/// To four digits, for a project's variables.
double inMillimetres(double metres);

} // namespace fw
