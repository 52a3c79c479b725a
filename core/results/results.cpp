#include "results/results.h"

#include "base/containers.h"

namespace fw {

double ExcitationResults::scale(PatternMeasure measure, int point) const {
    if (measure == PatternMeasure::CrossSection)
        return 4 * pi;
    const double watts = measure == PatternMeasure::Directivity ? power[point].radiated
                         : measure == PatternMeasure::Gain      ? power[point].accepted()
                                                                : 1;
    return watts > 0 ? 4 * pi / (2 * vacuumImpedance * watts) : 0;
}

double RunReport::totalSeconds() const {
    double total = 0;
    for (const auto& phase : seconds)
        total += phase.second;
    return total;
}

Pattern Results::pattern(int excitation, int point) const {
    return {patternGrid, interpolate(excitations[excitation].pattern, point), excitations[excitation].coPolarAngle};
}

int Results::headlinePoint() const {
    if (network.ports() > 0)
        return network.bestMatch(0);
    return std::ranges::max(firstIndices(points()), {},
                            [&](int point) { return excitations[0].power[point].radiated; });
}

int Results::nearestPoint(double frequency) const {
    return std::ranges::min(firstIndices(points()), {},
                            [&](int point) { return std::abs(frequencies()[point] - frequency); });
}

} // namespace fw
