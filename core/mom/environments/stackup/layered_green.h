#pragma once

#include "mom/environments/stackup/layered_tables.h"

namespace fw {

/// Indexed by the kinds of the test function's current and of the source's, electric first.
template <class T>
using ByKindPair = std::array<std::array<T, 2>, 2>;
/// The matrix entries between a cell and a pack of others, times 4π.
using ReactionPack = ByKindPair<ByEdgePair<ComplexPack>>;

/// The Green's function of a layered region at one frequency, in a symmetric form like that of Chew, Xiong and Saville
/// (IEEE Trans. Geosci. Remote Sens., 2006). The part of each current along the wave vector is integrated by parts, so
/// no kernel is more singular than in free space, and a cell needs no term where it meets an interface.
///
/// For a test function f and a source f' with the divergences D and D', in media ε, μ and ε', μ', with s = jk₀,
/// t = ẑ × (r - r') and the kernels of LayeredKernel, the entries are the integrals of
///
///     J, J':   ElectricVector f_t·f'_t + ElectricCharge D D' + sμ TestMixed f_z D' + sμ' SourceMixed D f'_z
///              + s²μμ' MagneticCharge f_z f'_z,
///     M, M':   -(MagneticVector f_t·f'_t + MagneticCharge D D' + sε SourceMixed f_z D' + sε' TestMixed D f'_z
///              + s²εε' ElectricCharge f_z f'_z),
///     M, J':   TestCurl ẑ·(f × f') + t·f (TestMixedSlope D' + sμ' MagneticChargeSlope f'_z)
///              - t·f' f_z ElectricVectorSlope / sμ,
///
/// and for J, M' the last with the two exchanged.
class LayeredGreen {
public:
    /// The bands must outlive it.
    LayeredGreen(const CellBands& of, LayeredMedium at) : bands(of), medium(std::move(at)), tables(bands, medium) {}
    /// See LayeredTables for `planned`.
    LayeredGreen(const CellBands& of, LayeredMedium at, const LayeredMedium& planned)
        : bands(of), medium(std::move(at)), tables(bands, medium, planned) {}

    /// By the fill rule, between a cell and the first `lanes` of a pack of others. It sets the entries of magnetic
    /// currents only where `areMagnetic` says that the test cell, or the sources, have any. All threads may call it.
    void integrate(std::span<const WeightedPoint> test, const SourcePack& sources, int lanes,
                   const std::array<bool, 2>& areMagnetic, ReactionPack& result) const;

    const CellBands& bands;
    const LayeredMedium medium;
    const LayeredTables tables;
};

} // namespace fw
