#pragma once

#include "model/material.h"

#include <QColor>

namespace fw {

/// Of a layer or a half-space. A dielectric's follows from its permittivity, so that it keeps it wherever it lies.
/// Vacuum is wholly transparent.
QColor layerColour(const Material& material);

} // namespace fw
