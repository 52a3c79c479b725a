#pragma once

#include "base/progress.h"
#include "base/ranks.h"
#include "mom/basis/basis.h"
#include "mom/integrals/static_integrals.h"

namespace fw {

/// Singularity subtraction (Järvenpää, Taskinen and Ylä-Oijala, IEEE Trans. Antennas Propag., 2006): what the fill rule
/// misses for two cells that are close. In
///     exp(-jkR) / R = 1/R - jk - k²R/2 + jk³R²/6 + ...
/// only the odd powers of R are not smooth. Their exact integrals less those by the fill rule depend on neither
/// frequency nor medium. Stopping after R leaves a relative error of about (|k| h)⁴ / 500 for triangles of size h.
struct ClosePair {
    int source;
    /// The source is the cell's image in the ground plane.
    bool image;
    /// Between two triangles without magnetic currents, the curls are left zero.
    Moments inverse;
    Moments linear;
};

/// What a close pair adds to L and K at one wavenumber.
class PairCorrection {
public:
    PairCorrection(const ClosePair& pair, Complex wavenumber)
        : m_pair(pair), m_linearTerm(-wavenumber * wavenumber / 2.0),
          m_charges(2.0 / m_linearTerm * pair.inverse.scalar + 2 * pair.linear.scalar) {}

    Complex l(int i, int j) const {
        return m_pair.inverse.vector[i][j] + m_linearTerm * m_pair.linear.vector[i][j] + m_charges;
    }
    Complex k(int i, int j) const { return m_pair.inverse.curl[i][j] + m_linearTerm * m_pair.linear.curl[i][j]; }

private:
    const ClosePair& m_pair;
    Complex m_linearTerm;
    Complex m_charges;
};

/// For SingularIntegrator. Its true error is about a tenth of this, and so below that of the fill rule.
inline constexpr double singularTolerance = 4e-3;

/// Between their centres. Beyond it the fill rule is good to about 1e-3, with errors of either sign.
double closeDistance(const Triangle& a, const Triangle& b);

/// What the fill rule misses of ∫∫ 1/R du dv du' dv'; zero unless the triangles are close.
double missedPotential(const Triangle& test, const Triangle& source, SingularIntegrator& integrator);

/// For each cell, its close pairs with itself and with earlier cells, in the regions that are not layered. The ranks
/// share the work, and each gets all.
std::vector<std::vector<ClosePair>> findClosePairs(const Basis& basis, const Ranks& ranks, Progress& progress);

struct CellPair {
    int other;
    const ClosePair* close;
};
using PairsByCell = std::vector<std::vector<CellPair>>;
/// For each cell, those with later cells too.
PairsByCell fromBothSides(const std::vector<std::vector<ClosePair>>& pairs);

} // namespace fw
