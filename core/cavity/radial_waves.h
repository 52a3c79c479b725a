#pragma once

#include <array>

namespace fw {

/// ln I_n(x) and ln K_n(x) for x > 0, to 1e-7. They stay finite where the functions would not.
double logBesselI(int order, double x);
double logBesselK(int order, double x);

/// The solutions of  R'' + R'/ρ + (ξ² - n²/ρ²) R = 0  between two circles that are one on a circle and zero on the
/// other. They are sums of J_n and Y_n, or of I_n and K_n for ξ² < 0. The inner radius may be zero, and for ξ² < 0 the
/// outer one infinite; the solution for that circle is then zero.
class RadialWaves {
public:
    struct Value {
        double value = 0;
        double slope = 0;
    };

    RadialWaves(int order, double square, double inner, double outer);

    /// For the inner and the outer circle.
    std::array<Value, 2> at(double radius) const;
    /// The same on the two circles.
    const std::array<std::array<Value, 2>, 2>& atEnds() const { return m_ends; }
    /// How many solutions that vanish on both circles have a smaller ξ².
    int resonancesBelow() const;

private:
    /// The function that is singular on the axis, and the regular one. Both are scaled to avoid overflow.
    std::array<Value, 2> cylinderFunctions(double radius) const;
    std::array<Value, 2> combined(const std::array<Value, 2>& functions) const;

    int m_order;
    bool m_propagates;
    double m_wavenumber;
    std::array<double, 2> m_radii;
    std::array<bool, 2> m_hasCircle;
    std::array<double, 2> m_logScales{};
    std::array<std::array<double, 2>, 2> m_shares{};
    std::array<std::array<Value, 2>, 2> m_ends{};
};

} // namespace fw
