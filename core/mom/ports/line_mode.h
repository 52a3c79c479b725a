#pragma once

#include "base/constants.h"

namespace fw {

/// The wave exp(-jβx) on an endless line.
struct LineMode {
    /// β.
    Complex wavenumber;
    /// Twice the power over the square of the current.
    Complex impedance;
};

} // namespace fw
