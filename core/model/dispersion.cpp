#include "model/dispersion.h"

#include "model/grid.h"

#include <algorithm>

namespace fw {

Dispersion::Term Dispersion::Term::debye(double step, double relaxationTime) {
    return {step, 1, relaxationTime, 0};
}

Dispersion::Term Dispersion::Term::drude(double plasmaFrequency, double linewidth) {
    const double inertia = std::pow(2 * pi * plasmaFrequency, -2);
    return {1, 0, 2 * pi * linewidth * inertia, inertia};
}

Dispersion::Term Dispersion::Term::lorentz(double step, double frequency, double linewidth) {
    const double inertia = std::pow(2 * pi * frequency, -2);
    return {step, 1, 2 * pi * linewidth * inertia, inertia};
}

std::optional<double> Dispersion::Term::resonance() const {
    return stiffness > 0 && inertia > 0 ? std::optional(std::sqrt(stiffness / inertia) / (2 * pi)) : std::nullopt;
}

bool Dispersion::Term::isSound() const {
    return std::isfinite(strength + stiffness + damping + inertia) &&
           std::min({strength, stiffness, damping, inertia}) >= 0 && (damping > 0 || (inertia == 0 && stiffness > 0));
}

// The logarithm is ∫ d ln ω / (1 + p/ω) from ω₁ to ω₂, and the midpoint rule makes Debye terms of it.
Dispersion Dispersion::wideband(Complex value, double frequency, double lowest, double highest) {
    // The rule's ripple is then below 1e-5 of the loss, and at the two corners it errs by less than 1 % of that.
    constexpr double termsPerDecade = 4;
    const int count = static_cast<int>(std::ceil(termsPerDecade * (std::log10(highest) - std::log10(lowest))));
    Dispersion law{{Term()}};
    for (int i = 0; i < count; ++i)
        law.terms.push_back(
            Term::debye(1, std::exp(-std::lerp(std::log(lowest), std::log(highest), (i + 0.5) / count)) / (2 * pi)));
    const Complex ofUnitSteps = law.atFrequency(frequency);
    const double step = std::abs(value.imag() / ofUnitSteps.imag());
    for (Term& term : law.terms)
        term.strength = step;
    law.terms[0].strength = value.real() - step * ofUnitSteps.real();
    return law;
}

Complex Dispersion::at(Complex p) const {
    Complex sum;
    for (const Term& term : terms)
        sum += term.at(p);
    return sum;
}

bool Dispersion::rings() const {
    return std::ranges::any_of(terms, [](const Term& term) { return term.inertia > 0; });
}

std::vector<double> Dispersion::samplesBetween(double low, double high) const {
    // Debye and Drude terms change over an octave or more.
    constexpr int evenSamples = 64;
    std::vector<double> samples = Grid{low, high, high > low ? evenSamples : 1, true}.values();
    for (const Term& term : terms) {
        // The loss peaks at a resonance, and the real part half a linewidth to each side.
        if (const std::optional<double> centre = term.resonance())
            for (const double linewidths : {-0.5, 0.0, 0.5})
                samples.push_back(std::clamp(*centre + linewidths * term.damping / term.inertia / (2 * pi), low, high));
    }
    std::ranges::sort(samples);
    return samples;
}

Complex dielectricPermittivity(const Material& material, double frequency) {
    return material.dispersion ? material.dispersion->atFrequency(frequency)
                               : Complex(material.permittivity, -material.permittivity * material.lossTangent);
}

Material withoutDispersion(Material material, Complex frequency) {
    if (!material.dispersion)
        return material;
    const Complex value = material.dispersion->at(2 * pi * imaginaryUnit * frequency);
    // Where ε passes through zero, the loss tangent must stay finite.
    constexpr double leastShare = 1e-12;
    material.permittivity =
        std::abs(value.real()) > leastShare * std::abs(value) ? value.real() : leastShare * std::abs(value);
    material.lossTangent = -value.imag() / material.permittivity;
    material.dispersion.reset();
    return material;
}

double largestWavenumber(const Material& material, double low, double high) {
    double largest = 0;
    for (const double frequency :
         material.dispersion ? material.dispersion->samplesBetween(low, high) : std::vector{high})
        largest = std::max(largest, std::abs(material.wavenumber(frequency)));
    return largest;
}

} // namespace fw
