#pragma once

#include "base/progress.h"
#include "schemes/flat_sources.h"
#include "schemes/running_spectrum.h"

namespace fw {

/// The total E at a point of the view.
using FieldSampler = std::function<double(Complex position)>;

struct RunRequest {
    GridChoice grid;
    /// The spectra have settled once they change by a fifth of this.
    double tolerance;
    /// It stops after so much work even if they have not: see FlatGrid::workPerStep().
    double mostWork;
    Progress& progress;
    /// Called after each step. The burst enters the view at time zero.
    std::function<void(double time, const FieldSampler& field)> watch;
};

struct RunOutcome {
    /// What they are is up to the problem.
    Spectra values;
    double steps = 0;
    double work = 0;
    bool hasSettled = true;
};

/// A model with its source and what is measured on it, for any grid.
class FlatProblem {
public:
    virtual ~FlatProblem() = default;

    const FlatSection& section() const { return m_section; }
    /// What every grid holds within its absorbing layers. It has no height in one dimension.
    const Bounds& view() const { return m_view; }
    int axes() const { return m_view.extent().y > 0 ? 2 : 1; }
    const Burst& burst() const { return m_burst; }
    /// No run is shorter.
    double leastDuration() const { return m_passage + m_echoTime; }
    /// When the middle of the burst has gone most of the way through the materials.
    double crossingTime() const { return m_burst.length() / 2 + 0.7 * (m_passage - m_burst.length()); }
    /// The greatest |√(εμ)| at the highest frequency, but for metal.
    double greatestIndex() const;
    double shortestWavelength() const { return speedOfLight / (m_frequencies.last * greatestIndex()); }
    /// It may have more cells than an int can count, so ask cellsAcross() first.
    FlatLayout layoutFor(const GridChoice& grid) const;
    /// With the count along y as the imaginary part.
    Complex cellsAcross(const GridChoice& grid) const;

    /// A loss tangent is a conductivity that grows with frequency. Over a band it takes several runs with fixed
    /// ones, between which each frequency is interpolated to its own. Throws Cancelled.
    RunOutcome solve(const RunRequest& request) const;
    /// Between the values of two solves, in the measure of the tolerance.
    virtual double difference(const Spectra& a, const Spectra& b) const = 0;
    /// Empty unless they are known.
    virtual Spectra exact() const { return {}; }
    /// The coarsest cell that is worth a try.
    virtual double firstCell(const GridChoice& grid) const;

protected:
    FlatProblem(FlatSection section, const Grid& frequencies)
        : m_section(std::move(section)), m_frequencies(frequencies) {}

    /// Where the signals of a run come from.
    struct Marching {
        FlatGrid& grid;
        FlatSource& source;
        /// The time of the burst's start.
        double start;
        int signals;
        std::function<void(float* samples)> sample;
        /// None, if it is not to be watched.
        FieldSampler field;
    };

    virtual RunOutcome solveOnce(const RunRequest& request, double lossFrequency) const = 0;
    /// Steps until the signals' spectra have settled, and returns those.
    RunOutcome march(const RunRequest& request, const Marching& marching) const;
    /// When the burst starts, if it is to enter the view at time zero.
    double startOf(const PlaneWaveSource& wave) const;

    FlatSection m_section;
    Grid m_frequencies;
    Bounds m_view;
    /// Cells between the view and the layers, beyond the stencil's reach.
    int m_margin = 0;
    Burst m_burst;
    /// Until the burst has crossed the view, and the longest silence that an echo may follow.
    double m_passage = 0;
    double m_echoTime = 0;
    /// Along the longest way through the materials, in metres of vacuum.
    double m_opticalLength = 0;
};

} // namespace fw
