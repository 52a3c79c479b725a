#pragma once

#include "base/constants.h"

namespace fw {

/// A dielectric strip along y, round the origin of the plane z = 0, in a wave of 1 V/m with E along y. Lengths are
/// multiplied by the wavenumber. Far away the scattered field is  P √(2/πρ) exp(-jρ + jπ/4).
struct Strip {
    double width;
    double thickness;
    Complex permittivity;

    /// a = -j t (ε - 1) / 2. An endless sheet reflects a / (cos θ - a).
    Complex contrast() const { return -imaginaryUnit * thickness * (permittivity - 1.0) / 2.0; }
};

/// Both run from +z, the lit side, and are equal for the specular direction.
struct StripAngles {
    double incident;
    double scattered;

    static StripAngles backward(double incident) { return {incident, -incident}; }
    static StripAngles forward(double incident) { return {incident, pi - incident}; }
};

/// In decibels over one wavelength, from P.
inline double echoWidth(Complex amplitude) {
    return decibels(2 / pi * std::norm(amplitude));
}

} // namespace fw
