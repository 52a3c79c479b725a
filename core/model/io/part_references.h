#pragma once

#include "model/schema/expression.h"
#include "model/schema/json.h"

#include <array>

// What lets one part follow another: the shape `part`, and measures such as board.zmax in expressions.
namespace fw {

/// By axis: those of the low side, the middle and the high side of a part's box.
inline constexpr std::array<std::array<const char*, 3>, 3> boxMeasures{
    {{"xmin", "x", "xmax"}, {"ymin", "y", "ymax"}, {"zmin", "z", "zmax"}}};

/// For a project's text as it was written. It need not have the schema's structure.
Evaluator::Measurer measurerOf(const Json& document);

/// Puts the shapes that they stand for in place of all shapes of the type `part` within a shape, and drops the
/// shapes' names. The parts have been checked against the schema. Throws InputError.
void inlineParts(Json& shape, const Json& parts, const std::string& item);
/// The same for all the shapes of a project.
void inlineParts(Json& project);

} // namespace fw
