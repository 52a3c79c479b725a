#include "mom/fields/leakage.h"

#include "base/containers.h"
#include "base/parallel.h"
#include "model/dispersion.h"
#include "mom/integrals/close_pairs.h"
#include "numerics/quadrature.h"

namespace fw {
namespace {

/// For J and for M.
struct Sample {
    Vec3 position;
    std::array<ComplexVec3, 2> currents;
    std::array<Complex, 2> divergences;
};

/// ε′ at the frequency at which the material has the real wavenumber k.
double permittivityWhere(const Material& material, double k) {
    // Where the wavenumber is nearly real, ε′ changes so slowly that these rounds settle it.
    constexpr int rounds = 4;
    double permittivity = material.permittivity;
    for (int round = 0; round < rounds; ++round)
        permittivity = std::abs(
            dielectricPermittivity(material, k / vacuumWavenumber(1) / std::sqrt(permittivity * material.permeability))
                .real());
    return permittivity;
}

} // namespace

double leakedPower(const Basis& basis, int region, std::span<const Complex> unknowns, double k) {
    const Material& material = basis.mesh.regions[region].material;
    const double impedance = std::sqrt(material.permeability / permittivityWhere(material, k));
    const bool hasImages = basis.regions[region].mirrored;
    std::vector<Sample> samples;
    Bounds bounds;
    for (const Element& element : basis.regions[region].elements) {
        const auto [electric, magnetic] = element.fluxes(unknowns);
        for (const WeightedPoint& point : basis.pointsOf(element.cell, fillRuleDegree)) {
            const Sample own{point.position,
                             {impedance * point.momentOf(electric), point.momentOf(magnetic)},
                             {2 * point.weight * impedance * (electric[0] + electric[1] + electric[2]),
                              2 * point.weight * (magnetic[0] + magnetic[1] + magnetic[2])}};
            samples.push_back(own);
            if (hasImages)
                samples.push_back({mirrored(own.position),
                                   {-mirrored(own.currents[0]), mirrored(own.currents[1])},
                                   {-own.divergences[0], own.divergences[1]}});
        }
    }
    for (const Sample& sample : samples)
        bounds.add(sample.position);
    // For each quarter turn in θ. The power's harmonics end near kD, which takes kD / 2 steps and a margin.
    constexpr int spareSteps = 5;
    constexpr double stepsPerRadian = 0.6;
    const int steps = 2 * (spareSteps + static_cast<int>(stepsPerRadian * k * bounds.diagonal()));
    std::vector<double> rings = polarAngleWeights(steps);
    parallelFor(countOf(rings), [&](int ring, int) {
        double sum = 0;
        for (int meridian = 0; meridian < steps; ++meridian) {
            const Vec3 direction = SphericalFrame(pi * ring / steps, 2 * pi * meridian / steps).radial;
            Sample total{};
            for (const Sample& sample : samples) {
                const Complex phase = std::polar(1.0, k * dot(direction, sample.position));
                for (const int kind : {0, 1}) {
                    total.currents[kind] += phase * sample.currents[kind];
                    total.divergences[kind] += phase * sample.divergences[kind];
                }
            }
            for (const int kind : {0, 1})
                sum += std::pow(length(total.currents[kind]), 2) - std::norm(total.divergences[kind] / k);
            sum -= 2 * dot(conjugate(total.currents[0]), cross(direction, total.currents[1])).real();
        }
        rings[ring] *= 2 * pi / steps * sum;
    });
    return k * k / (32 * pi * pi * vacuumImpedance * impedance) * std::accumulate(rings.begin(), rings.end(), 0.0) /
           (hasImages ? 2 : 1);
}

} // namespace fw
