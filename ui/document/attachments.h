#pragma once

#include "model/project.h"
#include "model/schema/json.h"
#include "model/schema/schema.h"

// Makes and cuts the ties by which one thing follows a part: its measures in expressions, and the shape `part`.
namespace fw {

/// The measure of the first of some parts that has one at this coordinate, or else the number.
Json attachedCoordinate(const Project& project, const std::vector<int>& parts, int axis, double metres);
/// Each coordinate as the nearest measure of a part and an offset, or as a number if the part has no measures.
Json attachedPoint(const Project& project, int part, const Vec3& point);
/// Its measure `radius`, or else the number.
Json attachedRadius(const Project& project, int part, double metres);
/// The face or the solid of a part at a point, which stays that one when the part grows or moves. `box` is that of the
/// part's shape before it is placed.
Json attachedPick(const Part& part, const Bounds& box, const char* what, const Vec3& point);

void renameInMeasures(Json& project, const std::string& from, const std::string& to);
/// Whether a value, with this schema, follows a part.
bool follows(Json value, const SchemaNode& schema, const std::string& part);
/// Gives a value the numbers and shapes that it takes from a part of `source`. A measure that is wrong stays.
void detach(Json& value, const SchemaNode& schema, const Json& source, const std::string& part);

/// Ties down what an edit would otherwise leave behind: a coaxial port whose numbers put it on a pin, and a pick of a
/// copy of a part's shape. `project` is what `before` means.
void keepAttached(const Json& before, const Project& project, Json& after);

} // namespace fw
