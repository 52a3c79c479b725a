#pragma once

#include "model/dispersion.h"

#include <span>

namespace fw {

struct PermittivityRow {
    double frequency;
    Complex value;
};

/// The causal and passive law that comes closest to a table, whose frequencies rise:
///
///     ε(p) = 1 + Σ x_i term_i(p),   x_i ≥ 0.
///
/// The strengths x_i come from the non-negative least squares of Lawson and Hanson (Solving Least Squares Problems,
/// 1974), which take in one term at a time: here the one, of any frequency and width, that best matches what is still
/// missing. Drude and Lorentz terms are used only if Debye terms alone fail, and none is narrower than the rows around
/// it are apart.
///
/// The error of a row is that of ε′ over |ε|, or if it is larger a tenth of that of ε″ over ε″. A table that breaks the
/// Kramers–Kronig relations keeps an error, which the law's `fit` reports.
Dispersion fitPassiveLaw(std::span<const PermittivityRow> rows);

} // namespace fw
