#include "surface/felt_wavenumber.h"

#include "base/containers.h"

namespace fw {
namespace {

/// Over the vacuum's wavenumber: the κ of charges that alternate from one triangle of a usual mesh to the next.
constexpr double finestVariation = 4;

struct StaticImpedances {
    double filled = 0;
    double empty = 0;

    /// Zero for a face that lies on the conductor.
    double density() const { return filled > 0 ? empty / filled : 0; }
};

/// Above the height if `up`, and else below it.
StaticImpedances impedancesBeside(const Stackup::Section& section, double z, bool up, double frequency, double kappa) {
    StaticImpedances own;
    const int count = countOf(section.strata);
    for (int step = 0; step < count; ++step) {
        const auto& [material, bottom, top] = section.strata[up ? count - 1 - step : step];
        const double thickness = up ? top - std::max(bottom, z) : std::min(top, z) - bottom;
        if (thickness <= 0)
            break;
        // Sea water at a distance is a ground, and slows no wave.
        if (const Complex permittivity = material.relativePermittivity(frequency);
            - permittivity.imag() > permittivity.real() && (z < bottom || z > top)) {
            own = {};
            continue;
        }
        const double density = std::norm(material.wavenumber(frequency) / vacuumWavenumber(frequency));
        const double t = std::tanh(kappa * thickness);
        own = {(density * own.filled + t) / (density * (1 + density * own.filled * t)),
               (own.empty + t) / (1 + own.empty * t)};
    }
    return own;
}

} // namespace

double wavenumberOnFace(const Stackup::Section& section, double z, double frequency, double width) {
    const double k = vacuumWavenumber(frequency);
    double density = 1;
    for (const double kappa : {finestVariation * k, std::max(finestVariation * k, 1 / width)})
        for (const bool up : {false, true})
            density = std::max(density, impedancesBeside(section, z, up, frequency, kappa).density());
    return k * std::sqrt(density);
}

double wavenumberOnWire(const Stackup::Section& section, double z, double frequency, double radius) {
    constexpr int samples = 8;
    const double k = vacuumWavenumber(frequency);
    StaticImpedances sum;
    for (int sample = 0; sample < samples; ++sample) {
        const double kappa = k * std::pow(std::max(1 / (k * radius), 1.0), (sample + 0.5) / samples);
        const StaticImpedances below = impedancesBeside(section, z, false, frequency, kappa);
        const StaticImpedances above = impedancesBeside(section, z, true, frequency, kappa);
        sum.filled += below.filled * above.filled / (below.filled + above.filled);
        sum.empty += below.empty * above.empty / (below.empty + above.empty);
    }
    return k * std::sqrt(std::max(sum.density(), 1.0));
}

} // namespace fw
