#include "model/analysis/causal_material.h"

#include "model/dispersion.h"

namespace fw {
namespace {

/// A band may reach down to zero, but the poles are spaced in log ω and must end somewhere.
constexpr double lowestShareOfCentre = 0.03;

} // namespace

// p^(-α) = (sin απ / π) ∫ ω^(-α) / (1 + p/ω) d ln ω, by the midpoint rule. The poles far above the band add up to ε∞.
CausalMaterial::Relaxation::Relaxation(double value, double lossTangent, const PulseBand& band) : atInfinity(value) {
    if (lossTangent == 0)
        return;
    const double power = 2 / pi * std::atan(lossTangent);
    const double centre = 2 * pi * band.centre;
    const double step = std::log(10) / 2;
    // The poles go on by this factor beyond the band, since a Debye pole's loss falls only as 1/ω from its peak.
    constexpr int poleMargin = 300;
    const double lowest = std::log(std::max(band.low / band.centre, lowestShareOfCentre) / poleMargin);
    const int count = static_cast<int>(std::ceil((std::log(poleMargin * band.limit / band.centre) - lowest) / step));
    for (int i = 0; i < count; ++i)
        poles.emplace_back(step * std::exp(-power * (lowest + i * step)), centre * std::exp(lowest + i * step));
    atInfinity = step * std::exp(-power * (lowest + count * step)) / (1 - std::exp(-power * step));
    // The poles far below act as one conductivity, which the lowest takes up.
    poles[0].first /= 1 - std::exp((power - 1) * step);
    const double factor = value / (*this)(Complex(0, centre)).real();
    atInfinity *= factor;
    for (auto& pole : poles)
        pole.first *= factor;
}

Complex CausalMaterial::Relaxation::operator()(Complex p) const {
    Complex sum = atInfinity;
    for (const auto& [strength, rate] : poles)
        sum += strength * rate / (rate + p);
    return sum;
}

CausalMaterial::CausalMaterial(const Material& material, const PulseBand& band)
    : m_permittivity(material.permittivity, material.lossTangent, band),
      m_permeability(material.permeability, material.magneticLossTangent, band), m_conductivity(material.conductivity),
      m_dispersion(material.dispersion), m_lowest(std::max(band.low, lowestShareOfCentre * band.centre)) {}

Medium CausalMaterial::at(Complex p) const {
    return {(m_dispersion ? m_dispersion->at(p) : m_permittivity(p)) + m_conductivity / (p * vacuumPermittivity),
            m_permeability(p)};
}

Material CausalMaterial::frozenAt(double frequency) const {
    const Complex p(0, 2 * pi * frequency);
    const Complex permittivity = m_permittivity(p);
    const Complex permeability = m_permeability(p);
    return withoutDispersion({.permittivity = permittivity.real(),
                              .lossTangent = -permittivity.imag() / permittivity.real(),
                              .permeability = permeability.real(),
                              .magneticLossTangent = -permeability.imag() / permeability.real(),
                              .conductivity = m_conductivity,
                              .dispersion = m_dispersion},
                             frequency);
}

double CausalMaterial::densestIndexUpTo(double frequency) const {
    const auto indexAt = [&](double own) { return std::abs(at({0, 2 * pi * own}).index()) * own / frequency; };
    if (!m_dispersion)
        return std::abs(at({0, 2 * pi * frequency}).index());
    // Where ε passes through zero, the waves of higher frequencies are still as short as in vacuum.
    double densest = 1;
    for (const double own : m_dispersion->samplesBetween(std::min(m_lowest, frequency), frequency))
        densest = std::max(densest, indexAt(own));
    return densest;
}

} // namespace fw
