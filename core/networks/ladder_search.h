#pragma once

#include "base/progress.h"
#include "networks/ladder_fit.h"

namespace fw {

/// The forms of a ladder grow 2.4 times with each element, and more than these gain little on the Bode-Fano limit.
inline constexpr int mostLadderElements = 5;

/// The parts that a ladder may be made of.
struct LadderStock {
    int mostElements = 2;
    ValueSeries series = ValueSeries::Any;
    double inductorQ = idealQ;
    double capacitorQ = idealQ;
};

/// The best ladder of any form, by the measure of LadderFit. It starts with `fixed`, which does not count towards
/// `mostElements`. An element that gains next to nothing is left out. The same input gives the same ladder. Throws
/// Cancelled.
Ladder findLadder(const BandLoad& load, const Ladder& fixed, const LadderStock& stock, Progress& progress);

} // namespace fw
