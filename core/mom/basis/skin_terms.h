#pragma once

#include "mom/basis/basis.h"

namespace fw {

/// What imperfect metal adds to the equations. Z_e and Z_o are the impedances of Skin for like and opposite currents.
///
/// - Where Z is a small correction, each side has E = Z J, and the magnetic current that goes with that E is left out.
///   A solid has Z_e with its volume over its area for d, which also gives its resistance to a steady current.
/// - A sheet whose sides carry J₁ and J₂ has ½ Z_e (J₁ + J₂)² + ½ Z_o (J₁ - J₂)². Within one region only the sum J is
///   solved for, and the difference is taken as qJ. A flat sheet on its own has q = 0. Over a ground at the distance h
///   the current moves to the underside, and the field of its image gives q = (2/π) atan(w / 4h) for a strip of width
///   w. Between two planes that becomes (a - b) / (1 + a + b), with a and b the q / (1 - q) of each.
/// - Triangles at sharp edges get the loss of the current that crowds there: see EdgeCrowding.
/// - An impedance boundary has a magnetic current M too. In place of the halves of E and H that the principal values
///   leave, it gets ½ Z J and ½ M / Z: the self-dual equations of Yan and Jin (IEEE Trans. Antennas Propag., 2013).
///   They hold for any Z and keep the matrix symmetric. On the ground plane, images leave the whole of M / Z.
std::vector<SkinTerm> findSkinTerms(const Basis& basis, const std::vector<Edge>& edges, const Project& project);

/// What a term adds to the matrix at the Laplace variable p.
Complex skinEntry(const SkinTerm& term, Complex p);
/// The same for many, which share a few laws.
std::vector<Complex> skinEntries(std::span<const SkinTerm> terms, Complex p);

} // namespace fw
