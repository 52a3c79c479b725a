#pragma once

#include "model/material.h"

// The fields just inside a conductor, at the Laplace variable p. They fall with the depth x as exp(-γx), where
// γ = √(pμ (σ + pε)), and a half-space has the surface impedance Z₀ = pμ / γ. All impedances here are over η₀.
namespace fw {

/// 1 / Re γ, in metres.
double skinDepth(const Material& conductor, double frequency);

/// Those of a plate of thickness 2d, for each of its sides, are
///
///     Z₀ (coth γd + K)  for like currents on both,  and  Z₀ (tanh γd + K)  for opposite ones.
///
/// K is the causal form (Dmitriev-Zdorov, Simonovich and Kochikov, DesignCon, 2018) of Hammerstad and Jensen's term for
/// an RMS roughness Δ, which multiplies the loss by 1 + (2/π) atan(1.4 Δ²/δ²). A resistive sheet has 2R and 0.
class Skin {
public:
    Skin(const Material& conductor, Complex p);

    Complex propagation() const { return m_propagation; }
    /// Z₀, without roughness.
    Complex smooth() const { return m_smooth; }
    /// A `halfThickness` of zero stands for many skin depths.
    Complex even(double halfThickness) const;
    Complex odd(double halfThickness) const;
    /// Z₀ (I₀(γa) / I₁(γa) + K), for a current along a round wire of any radius a. Zero stands for a flat surface.
    Complex round(double radius) const;

private:
    double m_sheetResistance;
    Complex m_propagation;
    Complex m_smooth;
    Complex m_roughness;
};

/// The square of the current on a sheet has no finite integral. That on a foil with square edges is the same integral,
/// stopped at this distance from the edge (Lewin, IEEE Trans. Microw. Theory Tech., 1984). A `thickness` of zero stands
/// for the usual 35 µm.
double edgeStop(double thickness);

/// Whether it has any loss as a metal.
bool isImperfect(const Material& conductor);

} // namespace fw
