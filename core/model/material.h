#pragma once

#include "base/constants.h"

#include <memory>
#include <string>

namespace fw {

struct Dispersion;

/// Time runs as exp(+jωt), so losses make imaginary parts negative.
struct Material {
    std::string name = "vacuum";
    double permittivity = 1;
    double lossTangent = 0;
    double permeability = 1;
    double magneticLossTangent = 0;
    double conductivity = 0;
    /// In kg/m³, for the specific absorption rate.
    double density = 1000;
    /// Of a foil that is drawn as a sheet. Zero stands for many skin depths.
    double thickness = 0;
    /// The RMS height of a metal's surface.
    double roughness = 0;
    /// In ohms per square, at all frequencies. Zero unless it is a resistive sheet.
    double sheetResistance = 0;
    /// A poor conductor that is solved as metals are, because a part of it is a film or many skin depths thick.
    bool actsAsMetal = false;
    /// Set if its permittivity follows a law over frequency.
    std::shared_ptr<const Dispersion> dispersion;

    static Material perfectConductor();
    /// Metals are solved as surfaces, with the impedance of their skin.
    bool isMetal() const { return conductivity >= 1e5 || sheetResistance > 0 || actsAsMetal; }
    bool isLossy() const { return lossTangent > 0 || magneticLossTangent > 0 || conductivity > 0 || dispersion; }
    Complex relativePermittivity(double frequency) const;
    Complex relativePermeability() const;
    Complex wavenumber(double frequency) const;
};

} // namespace fw
