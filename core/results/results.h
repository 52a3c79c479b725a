#pragma once

#include "base/progress.h"
#include "numerics/spectra/rational_sweep.h"
#include "results/exhibit.h"
#include "results/network.h"
#include "results/pattern.h"
#include "results/transient.h"

namespace fw {

/// Values at each solved frequency of a sweep. Results::interpolate gives them at any of its points.
using Swept = std::vector<std::vector<Complex>>;

/// Where the power goes, in watts. A port is offered 1 W, and a plane wave has 1 V/m.
struct PowerBudget {
    double radiated = 0;
    /// In lossy materials and imperfect metal.
    double absorbed = 0;
    /// In loads and, for a plane wave, in the ports.
    double dissipated = 0;
    /// Launched along the layers of a stack-up.
    double surfaceWaves = 0;
    /// Radiated below a ground plane that has slots, or below a stack-up.
    double behind = 0;
    /// The part of `absorbed` that metal takes.
    double inMetal = 0;
    /// Whether `behind` is a part of `radiated`. It is not in stored results whose pattern ends at the horizon.
    bool radiatedHasBehind = false;

    /// What a port's 1 W does not return to any port, or a plane wave's extinction.
    double accepted() const { return scattered() + absorbed + dissipated; }
    /// All that leaves as waves.
    double scattered() const { return radiated + surfaceWaves + (radiatedHasBehind ? 0 : behind); }
    double efficiency() const { return accepted() > 0 ? radiated / accepted() : 0; }
};

/// What a pattern's intensity is expressed as.
enum class PatternMeasure { Directivity, Gain, RealisedGain, CrossSection };

enum class ExcitationKind { Port, Wave, Mix, Mode };

/// The response to one port, plane wave or mix of ports; or a mode.
struct ExcitationResults {
    std::string name;
    ExcitationKind kind = ExcitationKind::Port;
    /// Only for a wave.
    std::optional<PlaneWave> wave;
    /// Twelve values a cell: see TriangleCurrents.
    Swept currents;
    /// On the grids of the same names.
    Swept pattern;
    Swept farField;
    /// E and η₀H: six values a point.
    Swept nearField;
    /// The waves that leave the ports, in √W.
    Swept portWaves;
    /// At every point of the sweep.
    std::vector<PowerBudget> power;
    /// The greatest |r E|² in any direction, at every point of the sweep.
    std::vector<double> peakIntensity;
    double coPolarAngle = 0;
    /// Only for a port on a line: its impedance and permittivity, and then any modes. See results/line_figures.h.
    Swept line;
    /// Only for a mix: the incident wave at each port.
    std::vector<Complex> incident;
    /// Those are the ratios of its voltages instead, and its waves change with frequency.
    bool holdsVoltages = false;
    /// Only for a characteristic mode, at every point: λ, and its share of the first port's conductance, if there is
    /// one.
    std::vector<double> eigenvalues;
    std::vector<double> conductances;
    /// Only for a mix that holds voltages: the ports whose currents it holds instead.
    std::vector<int> currentSources;

    /// What its pattern is shown as.
    PatternMeasure measure() const;
    /// In watts.
    double offeredPower() const;
    /// False where it is closed in, so that it has no pattern and no gain.
    bool radiates(int point) const;
    bool radiates() const;
    double significance(int point) const { return 1 / std::hypot(1, eigenvalues[point]); }
    double characteristicAngle(int point) const { return pi - std::atan(eigenvalues[point]); }

    /// The factor from |r E|² to a measure.
    double scale(PatternMeasure measure, int point) const;
};

/// A natural mode, or a degenerate set of them. Its frequency is a point of the results.
struct Resonance {
    std::string name;
    /// Re f / (2 Im f); infinite without losses.
    double q = 0;
    int multiplicity = 1;
    /// Only mode matching tells these two apart; else they are zero.
    double wallQ = 0;
    double dielectricQ = 0;
};

/// How far the answer moved when the mesh was refined.
struct Convergence {
    int refinedUnknowns = 0;
    /// The largest change of any S-parameter.
    double sChange = 0;
    /// The largest relative L2 change of any complex pattern, or the largest change of a modal significance.
    double patternChange = 0;
    /// The relative shift of the first port's best match, or the largest of any resonance.
    double matchShift = 0;
};

/// Whether a run's error in an identity says anything about the run.
enum class CheckState { Made, HoldsByConstruction, Skipped };

/// How a run went.
struct RunReport {
    int unknowns = 0;
    /// The matrices that a sweep filled. Those of its other solves were interpolated.
    int fills = 0;
    PhaseSeconds seconds;
    double peakMemory = 0;
    /// The largest relative errors at any solved frequency. The states below say what they are worth.
    double powerBalanceError = 0;
    double reciprocityError = 0;
    std::string instructionSet;
    int threads = 0;
    std::vector<Message> warnings;
    /// Its unknowns are zero unless the check was made.
    Convergence convergence;
    /// Of a compressed matrix: its size, and the most steps that one solve took. Zero for a dense one.
    double compressedBytes = 0;
    int iterations = 0;
    /// The processes that shared the work.
    int ranks = 1;
    CheckState powerBalanceCheck = CheckState::Made;
    CheckState reciprocityCheck = CheckState::Made;
    /// What the currents say of the mesh: see meshCoarseness(). Nothing if it was not judged.
    std::optional<double> meshCoarseness;

    double totalSeconds() const;
};

/// Everything that a study gives. It refers to no solver.
struct Results {
    std::string title;
    std::string study;
    /// The study's, when it was solved.
    std::string fingerprint;
    SurfaceMesh mesh;
    /// Its frequencies are the sweep's, even without ports.
    Network network;
    SweepFit fit;
    /// The ports in order, the plane waves, and then the mixes; or else only modes.
    std::vector<ExcitationResults> excitations;
    /// The whole sphere, or its upper half.
    DirectionGrid patternGrid;
    DirectionGrid farFieldGrid;
    PointGrid nearFieldGrid;
    DirectionGrid monostaticGrid;
    /// The back-scattered r E exp(jkr), four values a direction: VV, HV, VH and HH, the received polarisation first.
    Swept monostatic;
    RunReport report;
    /// Of a transient study, whose spectrum the rest is.
    std::optional<Transient> transient;
    /// Of a study of natural modes, one for each point. If it found none, there is a single point without fields.
    std::optional<std::vector<Resonance>> resonances;
    /// The project's, in its units.
    std::map<std::string, double> variables;
    /// With it there is one frequency, no mesh, and one excitation that holds only the study's name.
    std::optional<Exhibit> exhibit;

    Exhibit& startExhibit();
    const std::vector<double>& frequencies() const { return network.frequencies; }
    int points() const { return static_cast<int>(frequencies().size()); }
    std::vector<Complex> interpolate(const Swept& values, int point) const { return fit.interpolate(values, point); }
    Pattern pattern(int excitation, int point) const;
    /// The pattern in that one direction.
    Pattern atZenith(int excitation, int point) const;
    std::vector<TriangleCurrents> currents(int excitation, int point) const {
        return unpackCurrents(interpolate(excitations[excitation].currents, point));
    }
    /// The most telling point: the first port's best match, the strongest scattering, or the first mode's resonance.
    int headlinePoint() const;
    int nearestPoint(double frequency) const;
    /// For a natural mode it is complex.
    Complex frequencyAt(int point) const;
    int count(ExcitationKind kind) const;
    /// It has no currents: it is an exhibit, or a search for natural modes found none.
    bool isBlank() const { return exhibit || (resonances && resonances->empty()); }
    /// Of a port in a hybrid study whose grid ran; else null.
    const GridResponse* gridOf(int excitation) const;
    bool hasSar() const { return gridOf(0) != nullptr && gridOf(0)->absorption.frequency > 0; }
    bool hasCharacteristicModes() const { return !excitations[0].eigenvalues.empty(); }
};

} // namespace fw
