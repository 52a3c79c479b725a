#pragma once

#include "asymptotics/strip.h"

namespace fw {

/// The uniform form of Koh (2004) for StripIntegral. With s and i the sines of the two angles and Δ = s - i,
///
///     P = a sin(ΔW/2)/Δ + (a/2jΔ) { exp(jΔW/2) [T(i) + T(-s)] - exp(-jΔW/2) [T(-i) + T(s)] },    T = U - V.
///
/// U and V are the one-sided transforms of the sheet's kernel, from an edge and from the width W beyond it:
///
///     U(q) = (1/2πj) ∫ D(x) dx / (x - q),    V(q) = the same with exp(-j(x - q)W),    D = a / (√(1 - x²) - a).
///
/// U is elementary, and gives the single diffraction. V gives the multiple one. It is expanded along the path of
/// steepest descent, with the poles at q and at the surface wave in Faddeeva functions. That holds from a width of
/// about a tenth of a wavelength.
class StripClosedForm {
public:
    struct Parts {
        Complex single;
        Complex multiple;

        Complex total() const { return single + multiple; }
    };

    explicit StripClosedForm(const Strip& strip);

    Parts amplitude(const StripAngles& angles) const;

private:
    Complex halfPlane(double q) const;
    Complex beyondWidth(double q) const;
    Complex grazingTerm(double q) const;
    Complex regularFactor(Complex z) const;
    Complex poleCorrection(Complex root) const;

    double m_width;
    Complex m_a;
    /// The surface wave's wavenumber √(1 - a²), and its place s on the path x = 1 - js².
    Complex m_pole;
    Complex m_root;
    Complex m_poleTerm;
    Complex m_oddTerm;
};

} // namespace fw
