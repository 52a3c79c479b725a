#include "model/analysis/skin_effect.h"

#include "model/dispersion.h"

namespace fw {
namespace {

/// K = (2/π) (ln(1 + √s) - ½ ln(1 + s) + atan √s), with s = 0.7 γ²Δ².
Complex roughnessTerm(Complex propagation, double roughness) {
    constexpr double hammerstadFactor = 1.4;
    const Complex root = std::sqrt(hammerstadFactor / 2) * propagation * roughness;
    // The last two terms together, whose cuts then keep clear of the imaginary axis of p.
    const Complex rest = -(Complex(1, 1) * std::log(1.0 + imaginaryUnit * root) +
                           Complex(1, -1) * std::log(1.0 - imaginaryUnit * root)) /
                         2.0;
    return 2 / pi * (std::log(1.0 + root) + rest);
}

/// I₀(x) / I₁(x).
Complex besselRatio(Complex x) {
    // From here the series 1 + 1/2x + 3/8x² is good to about 1e-5.
    constexpr double leastAsymptotic = 30;
    // The continued fraction converges quickly once its depth is past |x|.
    constexpr int fractionDepth = 40;
    if (std::abs(x) > leastAsymptotic)
        return 1.0 + (0.5 + 0.375 / x) / x;
    Complex inverse;
    for (int n = fractionDepth; n > 0; --n)
        inverse = x / (2.0 * n + x * inverse);
    return 1.0 / inverse;
}

} // namespace

double skinDepth(const Material& conductor, double frequency) {
    return 1 / Skin(conductor, {0, 2 * pi * frequency}).propagation().real();
}

Skin::Skin(const Material& conductor, Complex p) : m_sheetResistance(conductor.sheetResistance / vacuumImpedance) {
    if (m_sheetResistance > 0)
        return;
    // A constant loss tangent is not causal, so it counts only in a steady state.
    const double steady = p.real() == 0 ? 1 : 0;
    const Complex k = p / speedOfLight;
    const Complex series = std::sqrt(k * conductor.permeability * Complex(1, -steady * conductor.magneticLossTangent));
    const Complex permittivity = conductor.dispersion
                                     ? conductor.dispersion->at(p)
                                     : conductor.permittivity * Complex(1, -steady * conductor.lossTangent);
    const Complex shunt = std::sqrt(conductor.conductivity * vacuumImpedance + k * permittivity);
    m_propagation = series * shunt;
    m_smooth = series / shunt;
    if (conductor.roughness > 0)
        m_roughness = roughnessTerm(m_propagation, conductor.roughness);
}

Complex Skin::even(double halfThickness) const {
    return m_sheetResistance > 0
               ? 2 * m_sheetResistance
               : m_smooth * ((halfThickness > 0 ? 1.0 / std::tanh(m_propagation * halfThickness) : 1) + m_roughness);
}

Complex Skin::odd(double halfThickness) const {
    return m_smooth * ((halfThickness > 0 ? std::tanh(m_propagation * halfThickness) : 1) + m_roughness);
}

Complex Skin::round(double radius) const {
    return m_sheetResistance > 0 ? m_sheetResistance
                                 : m_smooth * ((radius > 0 ? besselRatio(m_propagation * radius) : 1) + m_roughness);
}

double edgeStop(double thickness) {
    // One ounce of copper to the square foot.
    constexpr double usualThickness = 35e-6;
    constexpr double thicknessOverStop = 290;
    return (thickness > 0 ? thickness : usualThickness) / thicknessOverStop;
}

bool isImperfect(const Material& conductor) {
    return std::isfinite(conductor.conductivity);
}

} // namespace fw
