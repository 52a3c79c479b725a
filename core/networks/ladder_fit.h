#pragma once

#include "networks/band_load.h"

#include <span>

namespace fw {

/// The values in which parts are sold.
enum class ValueSeries { Any, E12, E24 };

/// Moves the values of a ladder's inductors and capacitors until the antenna takes the most power at the band's worst
/// frequency. With ideal parts that is the least reflection. With lossy ones the least reflection would be that of an
/// attenuator. The fit is local: see findLadder().
class LadderFit {
public:
    /// The load must outlive it.
    LadderFit(const BandLoad& load, ValueSeries series);

    /// arcosh(1 / √G) at the worst frequency, where G is the share of the source's power that the antenna takes. For a
    /// good match without loss it is |Γ|, and for a bad one it does not level off as |Γ| does.
    double costOf(const Ladder& ladder) const;
    /// The same at a few frequencies only.
    double roughCostOf(const Ladder& ladder) const { return worstOf(ladder, m_fewPoints).second; }

    /// At those few frequencies, and not to the last digit.
    Ladder roughlyFitted(Ladder ladder) const;
    /// Over the whole band, and with values of the series.
    Ladder fitted(Ladder ladder) const;

private:
    struct Problem;

    /// `slopes`, unless it is empty, gets those with respect to the logarithm of each element's value.
    double costAt(const Ladder& ladder, int point, std::span<double> slopes) const;
    /// The point and its cost.
    std::pair<int, double> worstOf(const Ladder& ladder, const std::vector<int>& points) const;
    std::pair<double, double> boundsOf(const LadderElement& element) const;
    /// The elements before `first` stay as they are.
    void minimise(Ladder& ladder, int first, const std::vector<int>& points, double tolerance) const;
    Ladder rounded(Ladder ladder, int first, const std::vector<int>& points) const;

    const BandLoad& m_load;
    ValueSeries m_series;
    /// For 1 W into the antenna, as root mean squares.
    std::vector<Complex> m_voltages;
    std::vector<Complex> m_currents;
    std::vector<int> m_allPoints;
    std::vector<int> m_fewPoints;
};

/// The values of a series next below and above one.
std::array<double, 2> neighboursIn(ValueSeries series, double value);

} // namespace fw
