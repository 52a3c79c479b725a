#pragma once

#include "model/stackup.h"
#include "mom/basis/basis.h"

namespace fw {

/// Cells of a layered region that share their tables: the horizontal ones at one height, or all others of a stratum.
struct CellBand {
    int stratum;
    bool isLevel;
    /// Of the points of the fill rule.
    double low;
    double high;
    /// Of the cells.
    double bottom;
    double top;
    bool hasMagneticCurrent = false;
};

/// The fill rule's points keep at least this share of their RMS distance from a cell's centre apart: nearer ones are
/// moved apart horizontally. So the tables need no singular value. The share makes the rule's ∫∫ R over a triangle with
/// itself right, which is the first term of exp(-jkR) / R that is neither smooth nor static.
inline constexpr double leastSpacingShare = 0.33;
double leastSpacingOf(std::span<const WeightedPoint> points);

/// Of a cell's RMS radius: the sum of its functions' |z parts| at the fill rule's points, up to which it is horizontal.
inline constexpr double levelTilt = 1e-7;

/// Sorts the cells of a region into bands, and measures what the tables must cover.
class CellBands {
public:
    /// The bases are on one mesh.
    CellBands(std::span<const Basis* const> bases, int region, Stackup::Section section);

    const Stackup::Section& section() const { return m_section; }
    const std::vector<CellBand>& all() const { return m_bands; }
    /// By the mean height of a cell's points.
    int bandAt(double z, bool isHorizontal) const;
    /// Of a cell at the points of the fill rule.
    int bandOf(std::span<const WeightedPoint> points) const;
    /// By cell.
    bool hasMagneticCurrent(int cell) const { return m_isMagnetic[cell]; }

    /// The longest horizontal distance.
    double reach() const { return m_reach; }
    /// The least of leastSpacingOf().
    double leastSpacing() const { return m_leastSpacing; }
    /// The narrowest cell's width, and the largest one's radius.
    double finest() const { return m_finest; }
    double coarsest() const { return m_coarsest; }

private:
    void findLevels(std::vector<double> heights);
    int levelAt(double z) const;

    Stackup::Section m_section;
    /// The levels come first.
    std::vector<CellBand> m_bands;
    int m_levels = 0;
    /// By stratum.
    std::vector<int> m_otherBands;
    std::vector<bool> m_isMagnetic;
    double m_rounding = 0;
    double m_reach = 0;
    double m_leastSpacing = Bounds::far;
    double m_finest = Bounds::far;
    double m_coarsest = 0;
};

} // namespace fw
