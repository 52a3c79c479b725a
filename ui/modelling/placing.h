#pragma once

#include "ui/document/project_edits.h"
#include "ui/document/values.h"

#include <QStringList>

// Changes of sizes and places that keep what the user has written. A number is replaced. An expression stays: one of
// its variables changes if that does the job, and else it gets an offset. All of it throws InputError, and returns
// words for what became of variables and expressions.
namespace fw {

/// Something that depends on a value of the project, in the project's units.
using Gauge = std::function<double(const Json& project)>;

/// Changes the value at a pointer until the gauge reads `target`.
QStringList adjust(Json& project, const std::string& pointer, const Gauge& gauge, double target);
/// The same for the value itself.
QStringList adjust(Json& project, const std::string& pointer, double target);

/// Of parts or operands. `shift` is in the coordinates that their shapes are written in.
QStringList moveShapes(Json& project, const std::vector<Item>& items, const Vec3& shift);
/// Anticlockwise about an axis through a point. A shape that is already turned about that axis only turns further.
QStringList turnShapes(Json& project, const std::vector<Item>& items, const Vec3& centre, const Vec3& axis,
                       double degrees);

} // namespace fw
