#pragma once

#include "mom/integrals/kernels.h"
#include "mom/ports/coax_modes.h"
#include "mom/ports/gap_fields.h"
#include "mom/ports/guide_modes.h"

#include <memory>
#include <span>

namespace fw {

/// Electric unknowns are η₀ times a current, so that both kinds are in volts.
enum class Current { Electric, Magnetic };

/// An unknown's share in the RWG function of one edge of a triangle, or the like function of one end of a segment.
struct Link {
    int unknown;
    int edge;
    Current current;
    double weight;
};

/// A cell as it radiates into one region. A sheet within a region is one element, which carries the net current.
struct Element {
    int cell;
    std::vector<Link> links;

    bool hasMagneticCurrent() const;
    Fluxes fluxes(std::span<const Complex> solution) const;
};

/// A solution's currents on one cell.
struct CellFluxes {
    int cell;
    Fluxes fluxes;
};

struct RegionBasis {
    /// In the order of their cells.
    std::vector<Element> elements;
    /// The region touches the ground plane, so its currents have images.
    bool mirrored = false;
    /// Its Green's function is that of layers: see sectionOf(). It then has no images.
    bool isLayered = false;

    /// Null if the cell does not radiate into the region.
    const Element* elementOn(int cell) const;
};

/// One term of the mean current along a gap, η₀ I = Σ weight · unknown.
struct GapCoupling {
    /// The unknown that is the gap's voltage.
    int voltage;
    int unknown;
    double weight;
    int region;
    /// On an interface the gap's magnetic currents do not cancel. They are in the basis, and leave half of this
    /// coupling.
    bool onInterface = false;
};

/// The amplitude of a waveguide's mode.
struct GuideUnknown {
    GuideMode mode;
    int unknown;
    /// As that of a terminal.
    double weight = 1;
};

struct TerminalBasis {
    /// The unknown that is the terminal's voltage. A coaxial port's higher modes follow it.
    int voltage = 0;
    std::optional<CoaxModes> modes;
    /// ∫ |∇Φ|² dS of each mode.
    std::array<double, CoaxModes::count> modeNorms{};
    /// The unknown's share in the voltage, which only a folded basis changes.
    double weight = 1;
    /// Of a waveguide port. The first is the voltage.
    std::vector<GuideUnknown> guide;

    bool isAperture() const { return modes || !guide.empty(); }
};

struct SkinLaw;

/// A term of ∫ f·Z f' dS over imperfect metal: its weight times its law.
struct SkinTerm {
    int row;
    int column;
    double weight;
    int region;
    /// Only without a law: for a wire, its radius times √(μ_r σ).
    double thickness = 0;
    /// Without one, the weight holds √(μ_r / σ) of a thick metal.
    std::shared_ptr<const SkinLaw> law;
};

/// The multi-domain RWG functions of a mesh, and the voltages of its ports and loads, numbered as one set of unknowns.
/// Nothing in it depends on frequency.
///
/// On a flat triangle of area A, the function of Rao, Wilton and Glisson (IEEE Trans. Antennas Propag., 1982) that
/// carries a unit current out through the edge opposite the corner r_j is
///
///     f_j = (r - r_j) / 2A,    div f_j = 1 / A.
///
/// Curved triangles take the form of Wang, Yan, Shi, Ding and Chen (ACES Journal, 2011). At a junction, H along the
/// edge has one unknown for each sector between metal faces, and E has one only if there is no metal. That gives the
/// counts of Shin, Glisson and Kishk (ACES Journal, 2005); see planJunction().
struct Basis {
    /// The mesh must outlive the basis.
    Basis(const SurfaceMesh& surface, const Project& project);

    int size() const { return static_cast<int>(kinds.size()); }
    /// A cell, or its image in the ground plane, at the points of a rule that is exact to a degree.
    std::vector<WeightedPoint> pointsOf(int cell, int exactDegree, bool image = false) const;
    /// Whether the fill visits a triangle's pairs with itself and earlier ones.
    bool isTested(int triangle) const { return !isFolded || triangle % 2 == 1; }
    /// How much of such a pair goes into A, of the matrix A + Aᵀ. In a folded basis it stands for its image too.
    double shareOf(int test, int source) const {
        return isFolded ? (test / 2 == source / 2 ? 1 : 2) : (test == source ? 0.5 : 1);
    }

    const SurfaceMesh& mesh;
    /// Of the triangles.
    std::vector<Triangle> shapes;
    std::vector<Current> kinds;
    std::vector<RegionBasis> regions;
    std::vector<TerminalBasis> terminals;
    /// Of ports, loads and insulations.
    std::vector<GapCoupling> gapCouplings;
    /// By triangle.
    std::vector<std::vector<GapTerm>> gapTerms;
    /// Of both triangles of the matrix.
    std::vector<SkinTerm> skinTerms;
    /// See FoldedBasis.
    bool isFolded = false;
};

} // namespace fw
