#pragma once

#include "design/specification.h"

// The material library, as the designers use it. All values are SI.
namespace fw {

/// The library's name of the foam that holds a laminate up.
inline constexpr const char* spacerFoam = "PMI foam";

/// The library's spelling of a name in any letter case. Throws InputError, naming `item`, unless it is a dielectric.
std::string libraryDielectric(const std::string& name, const std::string& item);
/// Air, if the name is empty.
DesignLayer layerOf(const std::string& libraryName, double thickness = 0);

/// Like sheets that are bonded together.
struct SheetStack {
    int sheets;
    double sheet;

    double thickness() const { return sheets * sheet; }
    /// In millimetres: 1.524, or 3 × 3.175.
    std::string text() const;
};

/// The sheets that a material is sold in, and then stacks of the thickest until one reaches `thickness`.
std::vector<SheetStack> buyableStacks(const std::string& name, double thickness);
/// The nearest of those, or the wanted one if the library knows none.
double buyableThickness(const std::string& name, double wanted);

/// Of a thin board that carries a patch or a line: an eightieth of a wavelength, or the nearest that can be bought.
double suggestedSheet(double frequency, const std::string& name = {});

} // namespace fw
