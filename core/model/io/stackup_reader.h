#pragma once

#include "model/project.h"
#include "model/schema/json.h"
#include "model/stackup.h"

#include <filesystem>

namespace fw {

/// A background of the type "stackup", with the project's materials. Throws InputError.
Stackup readStackup(const Json& json, const std::filesystem::path& folder, const Project& project);

/// Whether it conducts well enough for an infinite plane, through which nothing passes.
bool canBePlane(const Material& metal);

} // namespace fw
