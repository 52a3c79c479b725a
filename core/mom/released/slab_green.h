#pragma once

#include "mom/integrals/kernels.h"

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

/// The mixed-potential Green's functions of a slab of thickness h, less those of its medium over the ground plane. They
/// are Sommerfeld integrals over the radial wavenumber κ; for the mixed-potential form in layered media see Michalski
/// and Zheng (IEEE Trans. Antennas Propag., 1990). ρ is the horizontal distance, and k the slab's wavenumber.
///
/// With γ² = κ² - k², the TM and TE waves are reflected at the top by Γ, and c = Γ / (1 + Γ exp(-2γh)). Each kernel
/// sums ∫ F exp(-γw) J₀(κρ) κ dκ over four images, at w = 2h ∓ (z + z') and, with the opposite sign, 2h ∓ (z - z'):
///
///     horizontal   F = c_TE / γ
///     charge       F = -(γ² c_TM + k² c_TE) / (k² γ κ²)
///     testVertical F = -(c_TM - c_TE) / κ² · ∂w/∂z
///     vertical     F = -(k² c_TM + γ² c_TE) / (γ κ²) · ∂w/∂z · ∂w/∂z'
///
/// The nearest image's 1/R and logarithm are taken in closed form, and the rest is tabulated over ρ and z ± z', to
/// about 1e-3. These are the released tables, filled by SommerfeldRule from LayeredLines. The solver reads
/// LayeredTables.
struct SlabGreen {
    /// Of z - z', in thicknesses.
    static constexpr double widestDifference = 1.1;

    /// For horizontal distances up to `longest`.
    SlabGreen(const Slab& of, double longest);

    Slab slab;
    double reach;
    Complex imageStrength;
    /// The factor of the nearest image's 1/R in the charge kernel.
    Complex imageCharge;
    int columns;
    int rows;
    /// By distance, then over z + z' and over z - z'. Distances and depths grow as squares. A node holds the real and
    /// imaginary parts of the horizontal, vertical, charge and mixed kernels.
    std::vector<Pack> values;
    /// The horizontal and the charge kernel on the top face, at so many distances that straight lines join them.
    std::vector<std::array<double, 4>> onTop;
};

} // namespace fw
