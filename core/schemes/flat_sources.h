#pragma once

#include "schemes/flat_grid.h"

namespace fw {

/// exp(-(t/τ)²) cos(2π carrier t + phase), where t is counted from its middle.
struct Burst {
    double carrier = 0;
    double tau = 0;
    double phase = 0;

    /// One that falls to a fifth at the ends of a band. With a mean it reaches down to the lowest frequencies, but
    /// would linger in two dimensions.
    static Burst covering(const Grid& band, bool mayHaveMean);
    /// Beyond this time it is below a millionth, and so is its spectrum beyond that frequency.
    double length() const { return 7.4 * tau; }
    double limit() const { return carrier + 3.7 / (pi * tau); }
    /// From its start.
    double at(double time) const;
};

/// A sheet of current in one column, which sends the burst both ways with a profile across the rows.
class SheetSource : public FlatSource {
public:
    SheetSource(const FlatLayout& layout, int column, std::vector<double> profile, const Burst& burst, double timeStep);

    void advance() override { m_time += m_timeStep; }
    void before(int component, float* values, float* differences) override;

private:
    FlatLayout m_layout;
    int m_column;
    std::vector<double> m_profile;
    Burst m_burst;
    double m_timeStep;
    double m_time;
};

/// Makes a grid hold the scattered field of a plane wave of 1 V/m. The wave runs on a line of the same scheme, so it
/// has the grid's errors in time. Wherever there is a material, the update is that of the total field, with the
/// incident one's change in vacuum among its differences.
class PlaneWaveSource : public FlatSource {
public:
    /// `heading` is the unit vector along which it travels.
    PlaneWaveSource(const FlatLayout& layout, const FlatMedia& media, const GridChoice& choice, Complex heading,
                    const Burst& burst);

    /// How long the burst takes from its source to a point.
    double delayTo(Complex position) const { return (placeOf(position) - sourceColumn) * m_cell / speedOfLight; }
    /// The incident E.
    double at(Complex position) const { return Tap(0, placeOf(position)).read(m_line.values(0)); }

    void advance() override;
    void before(int component, float* values, float* differences) override;
    void after(int component, float* values) override;

private:
    static constexpr int sourceColumn = flatAbsorberCells + 4;

    /// Reads the line for one value of the grid.
    struct Tap {
        Tap(int ownIndex, double place, double factor = 1);
        float read(const float* line) const {
            return weights[0] * line[first] + weights[1] * line[first + 1] + weights[2] * line[first + 2] +
                   weights[3] * line[first + 3];
        }

        int index;
        int first;
        std::array<float, 4> weights{};
        float latest = 0;
    };

    double placeOf(Complex position) const {
        return m_middle + std::real((position - m_centre) * std::conj(m_heading)) / m_cell;
    }

    double m_cell;
    float m_inverseCourant;
    Complex m_centre;
    Complex m_heading;
    int m_middle;
    FlatGrid m_line;
    SheetSource m_sheet;
    std::array<std::vector<Tap>, flatComponents> m_taps;
    /// The steps until the burst has been sent.
    int m_sending;
    bool m_hasPassed = false;
};

/// The one-sided total-field/scattered-field source. The grid holds the total field from one column on, and the
/// scattered one before it. The incident wave runs in a short companion grid that holds only the guide. With Θ for the
/// step between the two regions, each difference along x gains (Θ D - D Θ) of it, however wide the stencil D.
class GuideSource : public FlatSource {
public:
    /// `guide` is the same at all x, and `profile` is that of its mode across the rows.
    GuideSource(const FlatLayout& layout, int column, const FlatSection& guide, const GridChoice& choice,
                std::vector<double> profile, const Burst& burst, double lowFrequency);

    /// From the companion's source to the first column of the total field.
    double lead() const { return (m_ownColumn - sourceColumn) * m_layout.cell; }
    /// The incident E, some columns from that one.
    float incident(int offset, int row) const {
        return m_companion.values(0)[m_companion.layout().indexOf(m_ownColumn + offset, row)];
    }

    void advance() override;
    void before(int component, float* values, float* differences) override;

private:
    static constexpr int sourceColumn = flatAbsorberCells + 4;

    /// Where a column starts in those below.
    std::ptrdiff_t startOf(int offset) const {
        return std::ptrdiff_t{offset + m_layout.reach} * inWholeLines(m_layout.rows);
    }
    void gather(int component);

    FlatLayout m_layout;
    int m_column;
    int m_ownColumn;
    FlatGrid m_companion;
    SheetSource m_sheet;
    /// The columns within the stencil's reach on both sides, one after another: of the incident wave, and what E and
    /// the G along x gain from it.
    LaneArray m_incident;
    std::array<LaneArray, 2> m_corrections;
};

} // namespace fw
