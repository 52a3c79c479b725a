#include "results/hemispheres.h"

#include "model/stackup.h"
#include "results/solid_angles.h"

namespace fw {
namespace {

/// An even polynomial through the three rings under the horizon has there this sum of their values.
constexpr std::array towardsHorizon{1.5, -0.6, 0.1};

bool isPartedAtHorizon(const Pattern& pattern, const Environment& environment) {
    return environment.reflects() && environment.radiatesDownwards() && pattern.grid.theta.last > 0.75 * pi;
}

/// The upper one, and the lower one turned upside down. The grid's horizon belongs to the upper one, so the lower takes
/// the intensity there from an even polynomial through its last three rings.
std::array<Pattern, 2> hemispheresOf(const Pattern& pattern) {
    const int rings = pattern.grid.theta.count;
    const int horizon = rings / 2;
    std::array<Pattern, 2> halves;
    for (const int side : {0, 1}) {
        Pattern& half = halves[side] = {{{0, pi / 2, horizon + 1}, pattern.grid.phi}};
        for (int first = 0; first < pattern.grid.count(); first += rings) {
            for (int ring = 0; ring <= horizon; ++ring)
                for (const int part : {0, 1})
                    half.fields.push_back(pattern.fields[2UL * (first + (side == 0 ? ring : rings - 1 - ring)) + part]);
            if (side == 0)
                continue;
            double intensity = 0;
            for (int step = 0; step < 3; ++step)
                intensity += towardsHorizon[step] * pattern.intensity(first + horizon + 1 + step);
            half.fields.end()[-2] = std::sqrt(std::max(intensity, 0.0));
            half.fields.back() = 0;
        }
    }
    return halves;
}

} // namespace

double indexOfHalfSpace(const Environment& environment, double cosTheta) {
    const bool isBelow = isBelowHorizon(cosTheta);
    if (!environment.stackup || !(isBelow ? environment.radiatesDownwards() : environment.radiatesUpwards()))
        return 1;
    const Material& material = isBelow ? environment.stackup->below : environment.stackup->above;
    return std::sqrt(material.permittivity * material.permeability);
}

double radiatedPower(const Pattern& pattern, const Environment& environment) {
    if (!isPartedAtHorizon(pattern, environment))
        return radiatedPower(pattern);
    const auto [upper, lower] = hemispheresOf(pattern);
    return radiatedPower(upper) + radiatedPower(lower);
}

std::vector<double> ringWeights(const DirectionGrid& grid, const Environment& environment) {
    if (!isPartedAtHorizon({grid}, environment))
        return solidAngles(grid);
    const int horizon = grid.theta.count / 2;
    const std::vector<double> upper = solidAngles({{0, pi / 2, horizon + 1}, grid.phi});
    std::vector<double> weights = upper;
    weights.insert(weights.end(), upper.rbegin() + 1, upper.rend());
    for (int step = 0; step < 3; ++step)
        weights[horizon + 1 + step] += towardsHorizon[step] * upper.back();
    return weights;
}

double shareBelowHorizon(const Pattern& pattern, const Environment& environment) {
    if (!isPartedAtHorizon(pattern, environment))
        return 0;
    const auto [upper, lower] = hemispheresOf(pattern);
    const double below = radiatedPower(lower);
    return below > 0 ? below / (below + radiatedPower(upper)) : 0;
}

Peak findPeak(const Pattern& pattern, const Environment& environment) {
    if (!isPartedAtHorizon(pattern, environment))
        return findPeak(pattern);
    const auto [upper, lower] = hemispheresOf(pattern);
    const Peak above = findPeak(upper);
    const Peak below = findPeak(lower);
    // A slot in a bare plane has the same peak on both sides, but for rounding.
    constexpr double clearlyMore = 1 + 1e-4;
    const bool isBelow = below.intensity > clearlyMore * above.intensity;
    const Peak& peak = isBelow ? below : above;
    const int rings = pattern.grid.theta.count;
    const int ring = peak.direction % upper.grid.theta.count;
    return {peak.intensity, peak.direction / upper.grid.theta.count * rings + (isBelow ? rings - 1 - ring : ring)};
}

} // namespace fw
