#pragma once

#include "mom/solvers/solver.h"
#include "results/results.h"

namespace fw {

/// One excitation's solution at one frequency.
struct Solution {
    const Basis& basis;
    const Project& project;
    Excitation excitation;
    std::span<const Complex> unknowns;
    double frequency;
    Pattern pattern;
    /// See Radiator::surfaceWaveAmplitudes(). They are computed if they are left out.
    std::optional<std::vector<Complex>> surfaceWaves;
    /// The same for Radiator::radiatedAmplitudes().
    std::optional<std::vector<Complex>> radiatedWaves;
    /// See terminalPowers(). Empty without line ports.
    std::vector<Complex> sources;

    /// All but what lossy media absorb. Each term is found on its own, so that their sum can be checked.
    PowerBudget budgetWithoutMedia() const;
    /// From its source, in watts. A port needs no right-hand side.
    double powerTaken(std::span<const Complex> rightHandSide) const;
    /// Poynting's theorem as a check: what is not accounted for, as a share of a port's incident power, or of what the
    /// model takes from a wave.
    double defectOf(double taken, double accounted) const;
    /// As released: with the flux into lossy media. PowerLedger does better.
    PowerBudget powerBudget() const;
};

/// A wave from a direction that no model is likely to be blind in.
PlaneWave reciprocityProbe();

/// Compares what a solution radiates towards reciprocityProbe() with what its source receives in the solution for that
/// wave, relative to the pattern's peak.
double reciprocityError(const Solution& solution, std::span<const Complex> rightHandSide,
                        std::span<const Complex> probeUnknowns);

/// At the resonances of a solid conductor's inside, the electric-field equation admits a current that radiates nothing.
/// It leaves all fields outside right, and shows as a field inside.
class InteriorCheck {
public:
    explicit InteriorCheck(const SurfaceMesh& mesh);

    /// Whether the field inside a conductor reaches a fifth of the currents on it.
    bool rings(const Solution& solution) const;

private:
    struct Probe {
        Vec3 point;
        int triangle;
        /// Below it the conductor is too small to resonate. Zero where a probe costs too little to ask.
        double leastFrequency = 0;
    };
    std::vector<Probe> m_probes;
};

void warnIfTooLow(double frequency, Results& results);

/// Adds meshCoarseness() to the report, and warns if the mesh is too coarse.
void judgeMesh(Results& results);

/// For a model without active circuits: brings S down to 0 dB where it is above, and warns if that was by much.
void enforcePassivity(Results& results);

/// Adds the asymmetry of S and the mesh's coarseness to the report, and a warning for each check that is off.
void reportChecks(Results& results);

} // namespace fw
