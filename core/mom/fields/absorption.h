#pragma once

#include "mom/integrals/close_pairs.h"

namespace fw {

/// Whether a region absorbs so little that only what its losses add to its currents' reaction tells how much.
bool isFaintLoss(Complex wavenumber, double diameter);

/// The watts that the lossy regions absorb, but for the background and those in layerLosses(). A region's own currents
/// give its true field inside it and none outside, so what they would deliver to an unbounded medium is what it
/// absorbs:
///
///     P = Re(η₀J*·(jk₀μ L η₀J + K M) + M*·(jk₀ε L M - K η₀J)) / 2η₀,
///
/// with the operators of Assembler. Unlike the flux in absorbedPower(), it holds at the edges of metal too. The work
/// grows as the square of a region's cells. `closePairs` are the basis's.
double absorbedInRegions(const Basis& basis, const std::vector<std::vector<ClosePair>>& closePairs,
                         std::span<const Complex> solution, double frequency);

/// What the same regions absorb in a layer of one cell's depth, if the fields there are those on the surface. It is
/// quick, and rises and falls with the whole absorption.
double absorbedNearSurfaces(const Basis& basis, std::span<const Complex> solution, double frequency);

} // namespace fw
