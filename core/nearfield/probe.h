#pragma once

#include "model/study.h"
#include "nearfield/lattice.h"

namespace fw {

/// A probe of the first azimuthal order, which need not turn with the antenna. A plane wave that travels towards
/// (θ, φ) gives it the voltage e(θ) E_θ along that φ, and h(θ) E_φ across.
class ScanProbe {
public:
    /// Throws InputError, naming `item`, if a table cannot be read.
    ScanProbe(const ScanStudy& study, const std::string& item);

    /// e and h. An ideal probe has cos θ and 1. An open guide of the radius r has, with u = kr sin θ, x = 1.8412 and
    /// β = √(1 - (x/kr)²), if its reflection is neglected,
    ///
    ///     e = (1 + β cos θ)/(1 + β) · 2 J₁(u)/u,    h = (β + cos θ)/(1 + β) · 2 J₁'(u)/(1 - (u/x)²).
    Components response(double theta) const;
    /// Up to which it is known.
    double widestAngle() const { return m_angles.empty() ? pi / 2 : std::min(m_angles.back(), pi / 2); }

private:
    ProbeKind m_kind;
    double m_size;
    std::vector<double> m_angles;
    std::vector<Components> m_values;
};

/// From the components along an angle and across it to those along x and y.
inline Components rotated(const Components& own, double angle) {
    return {own[0] * std::cos(angle) - own[1] * std::sin(angle), own[0] * std::sin(angle) + own[1] * std::cos(angle)};
}

} // namespace fw
