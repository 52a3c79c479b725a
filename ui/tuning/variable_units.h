#pragma once

#include "model/schema/json.h"

#include <map>
#include <string>

namespace fw {

/// The symbols of the units of those plain variables whose use tells them: a variable that is a length, or a part of
/// one such as L / 2, is in the project's unit of length. A factor, such as the first in offset * a, has none.
std::map<std::string, std::string> unitsOfVariables(const Json& project);

} // namespace fw
