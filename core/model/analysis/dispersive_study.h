#pragma once

#include "model/project.h"

// What the dispersive materials of a project mean for one of its studies.
namespace fw {

/// Of the parts, the layers and the half-spaces, each once.
std::vector<Material> dispersiveMaterialsOf(const Project& project);

/// Throws InputError if a layer or a half-space has a permittivity that is not positive where the study solves.
void checkDispersiveLayers(const Project& project, const Study& study);

/// Of tables that are poorly fitted or too short, and of plasmons.
std::vector<Message> dispersionWarnings(const Project& project, const Study& study);

/// For sizing a mesh. No material stays dispersive. A dielectric becomes a constant one, whose wavelength at the
/// study's highest frequency is the shortest that the material has in the band.
Project withDensestConstants(Project project, const Study& study);

/// The frequencies of the materials' Lorentz terms.
std::vector<double> materialResonancesOf(const Project& project);

} // namespace fw
