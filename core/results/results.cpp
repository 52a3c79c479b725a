#include "results/results.h"

#include "base/containers.h"

namespace fw {

Fluxes TriangleCurrents::into(int region, const Face& face) const {
    if (face.type() == FaceType::SheetOnInterface && region == face.back)
        return behind;
    const double sign = face.metal || region == face.front ? 1 : -1;
    Fluxes own;
    for (int edge = 0; edge < 3; ++edge) {
        own.electric[edge] = sign * electric[edge] - behind.electric[edge];
        own.magnetic[edge] = sign * magnetic[edge] - behind.magnetic[edge];
    }
    return own;
}

std::vector<TriangleCurrents> unpackCurrents(const std::vector<Complex>& values) {
    std::vector<TriangleCurrents> currents;
    for (const Complex* v = values.data(); v != values.data() + values.size(); v += valuesPerTriangle)
        currents.push_back({{{v[0], v[1], v[2]}, {v[3], v[4], v[5]}}, {{v[6], v[7], v[8]}, {v[9], v[10], v[11]}}});
    return currents;
}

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

std::vector<Complex> Results::interpolate(const Swept& values, int point) const {
    std::vector<Complex> sum(values.empty() ? 0 : values[0].size());
    for (std::size_t solve = 0; solve < values.size(); ++solve)
        if (const Complex weight = fit.weights[point][solve]; weight != 0.0)
            for (std::size_t i = 0; i < sum.size(); ++i)
                sum[i] += weight * values[solve][i];
    return sum;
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

SurfaceCurrents surfaceCurrents(const SurfacePoint& point, const Fluxes& fluxes) {
    return {currentAt(point, fluxes.electric) / (point.jacobian() * vacuumImpedance),
            currentAt(point, fluxes.magnetic) / point.jacobian()};
}

} // namespace fw
