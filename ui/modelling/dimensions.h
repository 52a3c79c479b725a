#pragma once

#include "ui/modelling/placing.h"

// What can be pulled and typed on a part or an operand, in the model's coordinates.
namespace fw {

/// Values that all grow by one metre as something moves by `step`.
struct Freedom {
    Vec3 step;
    std::vector<std::string> pointers;
};

/// A point that resizes the shape. Of three freedoms, the view uses the two that it shows best.
struct Grip {
    Vec3 at;
    std::vector<Freedom> freedoms;
};

/// A size: the value at the first pointer, less that at `base` if there is one, times `sign`. The other pointers move
/// with the first.
struct Size {
    QString symbol;
    Vec3 from;
    Vec3 to;
    std::vector<std::string> pointers;
    std::string base;
    int sign = 1;
};

struct Dimensions {
    /// Throws InputError. Of a difference they are those of its first shape, and a shape without any has none.
    Dimensions(const Json& project, const Item& item);

    /// The item's shape, and what places that in the model.
    Shape shape;
    Affine placement;
    std::vector<Grip> grips;
    std::vector<Size> sizes;
};

/// By a number of metres of its values.
QStringList pull(Json& project, const Freedom& freedom, double metres);
/// The expression that it is, or else its number.
Json writtenSize(const Json& project, const Size& size);
/// In the project's unit.
double valueOf(const Json& project, const Size& size);
/// A number goes into the variable that the size is, if it is one. An expression takes the size's place, and a name
/// that is new becomes a variable with the size's value.
QStringList setSize(Json& project, const Size& size, const Json& typed);

} // namespace fw
