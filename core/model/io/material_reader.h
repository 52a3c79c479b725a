#pragma once

#include "model/material.h"
#include "model/schema/json.h"

#include <vector>

namespace fw {

/// The built-in ones, and then those of the project's "materials". Throws InputError.
std::vector<Material> readMaterials(const Json& materials);

/// For the materials that a study names itself. Throws InputError if this one is dispersive.
const Material& requireConstant(const Material& material, const std::string& item);

/// A grid takes all metal for a perfect conductor. Throws InputError if waves would pass through this one.
const Material& requireOpaque(const Material& material, const std::string& item);

} // namespace fw
