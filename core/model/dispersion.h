#pragma once

#include "model/material.h"

#include <optional>
#include <vector>

namespace fw {

/// A relative permittivity over frequency: a sum of terms that are each causal and passive,
///
///     ε(p) = Σ strength / (stiffness + damping p + inertia p²),
///
/// with the Laplace variable p. No coefficient is negative, so ε is analytic for Re p > 0, and there it is never a
/// negative number or zero. The material's conductivity is not part of it. Where a material has such a law, its
/// `permittivity` and `lossTangent` are only the values that it is known by.
struct Dispersion {
    /// Their frequencies are in hertz, with ω = 2πf.
    struct Term {
        double strength = 0;
        double stiffness = 1;
        double damping = 0;
        double inertia = 0;

        /// Δε / (1 + pτ).
        static Term debye(double step, double relaxationTime);
        /// ω_p² / (p² + pΓ).
        static Term drude(double plasmaFrequency, double linewidth);
        /// Δε ω₀² / (ω₀² + pΓ + p²).
        static Term lorentz(double step, double frequency, double linewidth);

        Complex at(Complex p) const {
            const Complex denominator = stiffness + p * (damping + p * inertia);
            return strength / std::norm(denominator) * std::conj(denominator);
        }
        /// Of a Lorentz term.
        std::optional<double> resonance() const;
        /// Whether it is finite and passive, with loss if it can ring.
        bool isSound() const;

        friend bool operator==(const Term&, const Term&) = default;
    };

    /// How well the terms follow the table that they were fitted to.
    struct Fit {
        double lowest;
        double highest;
        /// The row that they miss the most: its frequency, its value, and the relative error.
        double worstFrequency;
        Complex worstValue;
        double error;
    };

    std::vector<Term> terms;
    /// Only in a project.
    std::optional<Fit> fit;

    /// The laminate of Djordjević, Biljić, Likar-Smiljanić and Sarkar (IEEE Trans. Electromagn. Compat., 2001),
    ///
    ///     ε(p) = ε∞ + m ln((ω₂ + p) / (ω₁ + p)),
    ///
    /// whose ε∞ and m give it `value` at `frequency`. The first term is ε∞, which is negative for too high a loss.
    static Dispersion wideband(Complex value, double frequency, double lowest, double highest);

    Complex at(Complex p) const;
    Complex atFrequency(double frequency) const { return at({0, 2 * pi * frequency}); }
    /// Whether it has a Drude or a Lorentz term, near which ε may change quickly or pass through zero.
    bool rings() const;
    /// Rising frequencies from one to the other, among which ε comes close to its extremes.
    std::vector<double> samplesBetween(double low, double high) const;
};

/// Without the conductivity.
Complex dielectricPermittivity(const Material& material, double frequency);

/// The material without a law that has the same constants at one frequency, which may be complex.
Material withoutDispersion(Material material, Complex frequency);

/// The greatest magnitude of its wavenumber in a band. That of a dispersive material need not be at the top.
double largestWavenumber(const Material& material, double low, double high);

} // namespace fw
