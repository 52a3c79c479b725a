#pragma once

#include "model/project.h"

namespace fw::test {

struct Layer {
    double radius;
    Material material;
};

/// The exact far field r E exp(jkr) of concentric spheres, innermost first, in a wave from +z with E along x.
/// It is laid out like Pattern::fields. Valid while |k r| stays below about 20 in every layer.
std::vector<Complex> mieFarField(const std::vector<Layer>& layers, double frequency, const DirectionGrid& grid);

} // namespace fw::test
