#pragma once

#include "model/material.h"
#include "model/schema/json.h"

namespace fw {

/// Gives a material, whose other keys have been read, the law of its key "dispersion". Throws InputError.
void readDispersion(const Json& json, const std::string& materialItem, Material& material);

} // namespace fw
