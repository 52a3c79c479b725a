#pragma once

#include <array>
#include <cstddef>

namespace fw {

/// The convolutional PML across one axis (Roden and Gedney, Microwave Opt. Technol. Lett., 2000). A difference d
/// becomes d + ψ, with ψ ← keep ψ + gain d.
struct RowAbsorber {
    /// Two rows of ψ, or null outside the layers.
    float* memory = nullptr;
    const float* keep = nullptr;
    const float* gain = nullptr;
};

/// Half a time step along one row in z:
///
///     F_x ← keep F_x + gain (d_y G_z - d_z G_y)    and so on,    with d_a G = G - G[back_a].
///
/// For E the neighbour is the one before, and for H the one after, which gives its curl the other sign.
struct RowUpdate {
    std::array<float*, 3> target;
    std::array<const float*, 3> source;
    /// A row of `keep`, and then one of `gain`.
    std::array<const float*, 3> media;
    std::array<std::ptrdiff_t, 3> back;
    int length;
    /// Across x and y one keep and one gain serve the row. Along z there is one for each cell of both layers.
    std::array<RowAbsorber, 3> absorbers;
};

/// In vector lanes.
void updateRow(const RowUpdate& row);

} // namespace fw
