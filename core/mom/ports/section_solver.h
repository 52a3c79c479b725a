#pragma once

#include "mom/ports/line_mode.h"
#include "mom/ports/line_section.h"

namespace fw {

/// The telegrapher's equations dV/dx = -Z I and dI/dx = -Y V of an endless line of N strips, at one frequency.
struct LineConstants {
    struct Mode {
        /// Its impedance is twice the power over the sum of the currents' squares, which for a symmetric pair gives the
        /// usual impedances of the even and the odd mode.
        LineMode wave;
        /// By strip, with a sum of squares of one.
        std::vector<double> currents;
    };

    /// Z and Y, which are symmetric.
    std::vector<Complex> series;
    std::vector<Complex> shunt;
    /// In falling order of their impedance.
    std::vector<Mode> modes;
    /// By strip: what it shows while the others carry no current, as a mean over the modes.
    std::vector<LineMode> lines;
};

/// Finds the quasi-TEM modes of a cross-section, with their dispersion, by finite elements. For fields that vary as
/// exp(-jk₀nx), with E_x = jk₀nu and g = E_t + ∇u, the form of Lee, Sun and Cendes (IEEE Trans. Microw. Theory Tech.,
/// 1991) is
///
///     ∫ |curl g|² / μk₀² - ε |g - ∇u|² + n² (|g|² / μ - εk₀²u²) dS.
///
/// Each strip is given a charge and left free to take a uniform u, which is the field that must be impressed on it. The
/// matrix D(n²) from the charges to these is singular at a mode, and n²D is nearly linear in n², so Newton's method
/// finds just the line's own modes. It works on a few Krylov vectors from one factorisation, at an n above that of any
/// material, where the matrix needs no pivots. The slope of D is the mode's power, which defines its voltages.
///
/// Losses are perturbations of the first order. Valid while the modes are bound or leak only a little.
class SectionSolver {
public:
    explicit SectionSolver(const LineSection& section);

    /// Throws Error if it finds no such modes.
    LineConstants at(double frequency) const;
    /// By strip: its share of a current that all the conductors carry in one direction, as an antenna's. Such a current
    /// is no part of the modes. Zero if a return is infinite.
    std::vector<double> commonShares() const;

private:
    class Operators;

    std::shared_ptr<const Operators> m_operators;
};

} // namespace fw
