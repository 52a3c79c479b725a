#pragma once

#include "model/schema/json.h"
#include "model/stackup.h"
#include "model/units.h"

#include <QStringList>

namespace fw {

/// What can be selected in a stack-up.
struct StackupItem {
    enum class Kind { Below, Layer, Above, Plane };

    Kind kind = Kind::Layer;
    /// In the project's list of layers or of planes.
    int index = 0;

    friend bool operator==(const StackupItem&, const StackupItem&) = default;
};

/// A project's stack-up as it is written, even while the project has a mistake. A number that is wrong counts as zero.
struct StackupSketch {
    /// Its planes are in the project's order, and their slots are only counted.
    Stackup stackup;
    /// By layer: the expression of its thickness, unless that is a number.
    QStringList expressions;
    QStringList partNames;
    Unit unit{"m", Quantity::Length, 1};

    StackupSketch() = default;
    /// The background must be one that can be a stack-up.
    explicit StackupSketch(const Json& project);

    /// From z = 0 up.
    std::vector<double> faces() const;
    bool has(const StackupItem& item) const;
    const Material& materialOf(const StackupItem& item) const;
    /// Without its unit.
    QString lengthText(double metres) const;
};

/// A built-in material, the project's or the library's, with its permittivity, permeability and losses. A
/// dispersion is only noted.
Material sketchMaterial(const Json& project, const std::string& name);
QString permittivityText(const Material& material);

} // namespace fw
