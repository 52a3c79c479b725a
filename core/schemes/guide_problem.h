#pragma once

#include "schemes/flat_problem.h"
#include "schemes/slab_modes.h"

namespace fw {

/// Its values are not by frequency, but by the rows below. Their difference is the greatest one in the root of any
/// power, or the relative one in the coupling length.
class GuideProblem : public FlatProblem {
public:
    enum Row {
        /// At the monitors, over the incident power: all that flows along +x; what the mode carries forwards in the
        /// first guide; and the same in a coupler's second.
        Power,
        InFirstGuide,
        InSecondGuide,
        /// At the monitors: |∫ψ* E|² / (∫|ψ|² ∫|E|²), where ψ is the first guide's mode there.
        Overlap,
        /// One value: the greatest |E|² in the scattered-field region, over the incident one.
        Returned,
        /// One value for a coupler, from the slope of the phase between the sum and the difference of the guides.
        CouplingLength,
        /// E at the map's points, with x running fastest, over the incident peak.
        Map,
        RowCount
    };

    /// `mode` is that of the route.
    GuideProblem(const GuideRoute& route, double frequency, const SlabMode& mode);

    const SlabMode& mode() const { return m_mode; }
    /// Along x.
    Grid monitors() const { return {0, m_end, 201}; }
    /// Along x and y.
    std::array<Grid, 2> map() const;
    /// The x from which the grid holds the total field.
    double feed() const { return m_feed; }
    /// The y of the first guide's centre, with its slope as the imaginary part.
    Complex courseAt(double x) const;

    double difference(const Spectra& a, const Spectra& b) const override;
    double firstCell(const GridChoice& grid) const override;

private:
    class Monitors;

    RunOutcome solveOnce(const RunRequest& request, double lossFrequency) const override;
    /// From `start` to far beyond the view.
    FlatSection::Body straightGuide(double start, double centre) const;

    GuideRoute m_route;
    SlabMode m_mode;
    double m_feed = 0;
    double m_end = 0;
};

} // namespace fw
