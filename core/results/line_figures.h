#pragma once

#include "results/results.h"

namespace fw {

/// A row of ExcitationResults::line opens with the impedance and the complex effective permittivity of the port's own
/// line. If that is coupled to others, each of their modes follows, with those two and its current on this line.
inline constexpr int valuesOfLine = 2;
inline constexpr int valuesOfLineMode = 3;

/// Of a port's line at a point of the sweep; nothing for another kind of port.
std::vector<Figure> lineFigures(const Results& results, int port, int point);

} // namespace fw
