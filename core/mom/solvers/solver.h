#pragma once

#include "model/analysis/causal_material.h"
#include "mom/assembly/assembler.h"
#include "numerics/dense/precision.h"

namespace fw {

class EnvironmentKernel;
struct LayeredMedium;

/// A port, by its number, driven by an incident wave of 1 W; or a plane wave.
using Excitation = std::variant<int, PlaneWave>;

/// The moment method at one frequency after another. Every terminal is closed by its circuit, which for a port is its
/// reference impedance, and a driven port has a current source in parallel.
class Solver {
public:
    /// Ports in a plane of symmetry drive only the even or the odd currents, so the others need not be solved for.
    enum class Sources { Ports, Any };

    /// The basis and the project must outlive the solver. All the ranks make one together, and then go their own ways.
    Solver(const Basis& basis, const Project& project, Sources sources, Progress& progress,
           const Ranks& ranks = singleRank);
    Solver(Solver&&) noexcept;
    ~Solver();

    /// Of all the systems that are solved.
    int unknowns() const;
    /// Of a right-hand side or a solution.
    int vectorSize() const { return m_basis.size(); }

    /// Fill and then factor before solving at a new frequency.
    void fill(double frequency, Progress& progress);
    /// At a value of the Laplace variable, with the regions' media there. Some environments take only imaginary ones.
    void fill(Complex p, std::span<const Medium> media, Progress& progress);
    /// Not if a material's Drude or Lorentz term may act between the frequencies that are kept, where none sees it.
    bool canInterpolate() const;
    /// The same as fill(), and keeps the matrix to interpolate from.
    void fillAndKeep(double frequency, Progress& progress);
    /// In place of fill(), once four matrices are kept.
    void interpolate(double frequency);
    /// What that changes of a solution's reaction with its right-hand side; an estimate.
    double interpolationError(double frequency, std::span<const Complex> solution) const;
    /// The part of that reaction that is power which leaves the circuits.
    double activeReaction(double frequency, std::span<const Complex> rightHandSide,
                          std::span<const Complex> solution) const;
    /// See absorbedInRegions(). It needs no matrix.
    double absorption(double frequency, std::span<const Complex> solution) const;
    /// See layeredReactionPower(). It needs no matrix either.
    double reactionPower(int region, const LayeredMedium& medium, std::span<const Complex> solution) const;
    /// Between filling and factoring, keeps R = Re Z of the electric currents for timesResistance().
    void keepResistance();
    void factor(Progress& progress);
    /// For a search for poles, which would take the errors of tables that change their nodes for modes. It holds for
    /// about an octave below the frequency.
    void beSmoothUpTo(double frequency);
    /// Lets large matrices be factored in single precision, with iterative refinement, if that is quicker for so many
    /// solves with each, and likely to work from that frequency up.
    void expectSolves(int count, double lowestFrequency);

    /// With Sources::Ports, a wave's solution is right only in its reaction with the ports.
    std::vector<Complex> solve(std::span<const Complex> rightHandSides, const Progress& progress) const;
    /// Between filling and factoring: Z x for each of the solutions x, as a right-hand side.
    std::vector<Complex> timesMatrix(std::span<const Complex> solutions) const;
    /// R x for each of the currents x, as a right-hand side.
    std::vector<Complex> timesResistance(std::span<const Complex> currents) const;

private:
    struct System;

    /// With the terminals open.
    void fillFields(Complex p, std::span<const Medium> media, Progress& progress);
    void addCircuits(Complex p);
    /// Sums over the systems what `act` makes of the vectors' parts in each.
    std::vector<Complex> throughSystems(std::span<const Complex> vectors,
                                        const std::function<void(const System&, std::vector<Complex>&)>& act) const;

    const Basis& m_basis;
    const Project& m_project;
    Precision m_precision = Precision::Double;
    std::vector<std::unique_ptr<System>> m_systems;
    std::shared_ptr<EnvironmentKernel> m_environment;
};

/// By region.
std::vector<Medium> mediaAt(const SurfaceMesh& mesh, double frequency);

/// In the upper triangle.
struct CircuitEntry {
    int row;
    int column;
    Complex value;
    /// A size that it reaches at some frequencies, if that can be far more than at others.
    double least = 0;
};

/// What the terminals' circuits and lines add to the matrix at the Laplace variable p.
std::vector<CircuitEntry> circuitEntries(const Basis& basis, const Project& project, Complex p);

std::vector<Complex> rightHandSide(const Basis& basis, const std::vector<Terminal>& terminals,
                                   const Excitation& excitation, double frequency);

/// One after the other, each as long as the basis.
std::vector<Complex> rightHandSides(const Basis& basis, const std::vector<Terminal>& terminals,
                                    std::span<const Excitation> excitations, double frequency,
                                    const Progress& progress);

/// The peak current of the source that sends 1 W into a port of admittance Y, √(8 Re Y).
double sourceCurrent(const Terminal& port, double frequency);

/// By reciprocity, the far field r E exp(jkr) of a solution towards the origin of a plane wave and in its polarisation
/// is -jk/4π times the product of the solution with that wave's right-hand side.
Complex farFieldByReaction(std::span<const Complex> rightHandSide, std::span<const Complex> solution, double frequency);

} // namespace fw
