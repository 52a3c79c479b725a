#pragma once

#include "base/constants.h"

#include <string>

namespace fw {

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

    static Material perfectConductor();
    /// Metals are solved as surfaces, with the impedance of their skin.
    bool isMetal() const { return conductivity >= 1e5; }
    bool isLossy() const { return lossTangent > 0 || magneticLossTangent > 0 || conductivity > 0; }
    Complex relativePermittivity(double frequency) const;
    Complex relativePermeability() const;
    Complex wavenumber(double frequency) const;
};

} // namespace fw
