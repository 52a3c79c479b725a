#pragma once

#include "model/json.h"

namespace fw {

/// Parses a project's text. Bad syntax, a repeated key and absurd nesting throw InputError.
Json parseProjectJson(const std::string& text);

} // namespace fw
