#pragma once

#include "base/error.h"
#include "model/schema/json.h"

#include <QString>

// Places in a project, by the names that the window has for them.
namespace fw {

/// parts[2].shape.min[1] as "patch › First corner › y". A path that leads nowhere stays as it is.
QString placeName(const Json& project, const std::string& path);
/// The message, with its place in front.
QString explained(const Json& project, const Error& error);
/// What a design has in place of another's values, such as "L = 18". Empty if their models are alike.
QString differenceOf(const Json& design, const Json& other);

} // namespace fw
