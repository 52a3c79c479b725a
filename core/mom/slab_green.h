#pragma once

#include "base/vec3.h"

#include <array>
#include <vector>

namespace fw {

/// A grounded slab at one frequency. It is not magnetic, and vacuum lies above it.
struct Slab {
    double thickness;
    Complex permittivity;
    /// k₀.
    double wavenumber;

    /// K = (ε - 1) / (ε + 1), the strength of a charge's image in the top face.
    Complex imageStrength() const { return (permittivity - 1.0) / (permittivity + 1.0); }
    Complex squaredWavenumber() const { return permittivity * wavenumber * wavenumber; }
};

/// What the top face of a slab adds to the operator L between two points in it. For currents f and f' with the
/// divergences D and D', that is
///
///     horizontal (f_x f'_x + f_y f'_y) + vertical f_z f'_z + charge D D' + testVertical f_z D' + sourceVertical D
///     f'_z.
struct SlabKernels {
    Complex horizontal;
    Complex vertical;
    Complex charge;
    Complex testVertical;
    Complex sourceVertical;
};

/// The mixed-potential Green's functions of a slab of thickness h, less those of its medium over the ground plane.
///
/// With γ² = κ² - k², the TM and TE waves are reflected at the top by Γ, and c = Γ / (1 + Γ exp(-2γh)). Each kernel
/// sums ∫ F exp(-γw) J₀(κρ) κ dκ over four images, at w = 2h ∓ (z + z') and, with the opposite sign, 2h ∓ (z - z'):
///
///     horizontal   F = c_TE / γ
///     charge       F = -(γ² c_TM + k² c_TE) / (k² γ κ²)
///     testVertical F = -(c_TM - c_TE) / κ² · ∂w/∂z
///     vertical     F = -(k² c_TM + γ² c_TE) / (γ κ²) · ∂w/∂z · ∂w/∂z'
///
/// The path of κ arches over the poles of the surface waves. The nearest image's 1/R and logarithm are taken in closed
/// form, and the rest is tabulated over ρ and z ± z', to about 1e-3.
class SlabGreen {
public:
    /// For horizontal distances up to `reach`.
    SlabGreen(const Slab& slab, double reach);

    /// Both heights are between -h/10 and h. Where a point meets its own image, 1/R is left out.
    SlabKernels at(double distance, double z, double sourceZ) const;
    /// The same on the top face, and faster.
    SlabKernels onTop(double distance) const;

    const Slab& slab() const { return m_slab; }

private:
    /// Horizontal, vertical, charge and mixed.
    using Values = std::array<Complex, 4>;

    Values read(int table, double across, double down) const;
    Complex nearestImage(double distance) const;

    Slab m_slab;
    double m_reach;
    int m_columns;
    int m_rows;
    Complex m_imageStrength;
    Complex m_imageCharge;
    /// By distance, then over z + z' and over z - z'. Distances and depths grow as squares.
    std::vector<Values> m_values;
    /// By distance: horizontal and charge.
    std::vector<std::array<Complex, 2>> m_onTop;
};

} // namespace fw
