#pragma once

#include "model/project.h"

namespace fw {

/// A material's relative constants at one frequency, which may be complex.
struct Medium {
    Complex permittivity;
    Complex permeability;

    Complex index() const { return std::sqrt(permittivity) * std::sqrt(permeability); }
    /// At the Laplace variable p.
    Complex wavenumber(Complex p) const { return -imaginaryUnit * p / speedOfLight * index(); }
};

/// A material whose losses are causal. Its conductivity stays as it is, and a loss tangent tan δ becomes Debye poles,
///
///     ε(p) = ε∞ + Σ_i Δ_i / (1 + p / ω_i),
///
/// two in each decade, that follow the law p^(-2δ/π) of constant phase. Over the pulse's band the loss tangent is then
/// within 1 % of the stated one. The real part is the stated one at the band's centre, and falls by (2/π) ln 10 tan δ
/// in each decade, as causality demands. Here p is the Laplace variable, Δ_i a pole's strength and ω_i its rate.
///
/// Poles spread evenly in log ω are the wideband Debye model of Djordjević, Biljić, Likar-Smiljanić and Sarkar (IEEE
/// Trans. Electromagn. Compat., 2001). Theirs are of equal strength, which keeps ε″ constant instead of tan δ.
///
/// A dispersive material's permittivity is causal already, and stays as it is.
class CausalMaterial {
public:
    CausalMaterial(const Material& material, const PulseBand& band);

    /// At the Laplace variable p, for Re p ≥ 0 and p ≠ 0.
    Medium at(Complex p) const;
    /// The material that has these constants at one real frequency.
    Material frozenAt(double frequency) const;
    /// The magnitude of its largest wavenumber up to a frequency, over that of vacuum there.
    double densestIndexUpTo(double frequency) const;

private:
    struct Relaxation {
        Relaxation(double value, double lossTangent, const PulseBand& band);
        Complex operator()(Complex p) const;

        double atInfinity;
        /// Δ_i and ω_i.
        std::vector<std::pair<double, double>> poles;
    };

    Relaxation m_permittivity;
    Relaxation m_permeability;
    double m_conductivity;
    /// In place of m_permittivity.
    std::shared_ptr<const Dispersion> m_dispersion;
    /// The band's lowest frequency that matters.
    double m_lowest;
};

} // namespace fw
