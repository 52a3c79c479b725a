#include "mom/solvers/solver.h"

#include "base/containers.h"
#include "base/machine.h"
#include "base/parallel.h"
#include "model/analysis/dispersive_study.h"
#include "model/dispersion.h"
#include "mom/assembly/harmonic_kernel.h"
#include "mom/assembly/matrix_interpolation.h"
#include "mom/basis/folded_basis.h"
#include "mom/basis/skin_terms.h"
#include "mom/environments/environment_operator.h"
#include "mom/environments/stackup/stackup_kernel.h"
#include "mom/fields/absorption.h"
#include "mom/fields/plane_wave.h"
#include "mom/fields/power.h"
#include "numerics/dense/matrix.h"

namespace fw {

struct Solver::System {
    System(FoldedBasis half, Progress& progress, const Ranks& ranks)
        : folded(std::move(half)), assembler(folded.basis, progress, ranks), matrix(folded.basis.size()),
          interpolation(folded.basis) {}

    /// Folding sums a function and its image, and unfolding copies to both. That suits Z⁻¹, and for Z each must divide
    /// by these.
    std::vector<double> copies() const {
        std::vector<double> counts(matrix.size());
        for (const FoldedBasis::Share& share : folded.shares)
            counts[share.unknown] += share.weight * share.weight;
        return counts;
    }

    FoldedBasis folded;
    Assembler assembler;
    SymmetricMatrix matrix;
    MatrixInterpolation interpolation;
    Matrix resistance;
};

Solver::Solver(const Basis& basis, const Project& project, Sources sources, Progress& progress, const Ranks& ranks)
    : m_basis(basis), m_project(project) {
    for (FoldedBasis& half : foldBasis(basis, project))
        if (half.basis.size() > 0 &&
            (sources == Sources::Any || std::ranges::any_of(std::span(half.basis.terminals).first(project.portCount),
                                                            [](const TerminalBasis& own) { return own.weight != 0; })))
            m_systems.push_back(std::make_unique<System>(std::move(half), progress, ranks));
    KernelUse use{{}, project.terminals, sources == Sources::Ports};
    for (const auto& system : m_systems)
        use.bases.push_back(&system->folded.basis);
    m_environment = operatorOf(basis.mesh.environment())->newKernel(use, progress);
}

Solver::Solver(Solver&&) noexcept = default;
Solver::~Solver() = default;

int Solver::unknowns() const {
    int count = 0;
    for (const auto& system : m_systems)
        count += system->matrix.size();
    return count;
}

std::vector<Medium> mediaAt(const SurfaceMesh& mesh, double frequency) {
    std::vector<Medium> media;
    for (const Region& region : mesh.regions)
        media.push_back({region.material.relativePermittivity(frequency), region.material.relativePermeability()});
    return media;
}

void Solver::fill(double frequency, Progress& progress) {
    fill({0, 2 * pi * frequency}, mediaAt(m_basis.mesh, frequency), progress);
}

void Solver::fill(Complex p, std::span<const Medium> media, Progress& progress) {
    fillFields(p, media, progress);
    addCircuits(p);
}

bool Solver::canInterpolate() const {
    return std::ranges::none_of(dispersiveMaterialsOf(m_project),
                                [](const Material& material) { return material.dispersion->rings(); });
}

void Solver::fillAndKeep(double frequency, Progress& progress) {
    fillFields({0, 2 * pi * frequency}, mediaAt(m_basis.mesh, frequency), progress);
    for (const auto& system : m_systems)
        system->interpolation.keep(frequency, system->matrix);
    addCircuits({0, 2 * pi * frequency});
}

void Solver::interpolate(double frequency) {
    for (const auto& system : m_systems)
        system->interpolation.fill(frequency, system->matrix);
    addCircuits({0, 2 * pi * frequency});
}

double Solver::interpolationError(double frequency, std::span<const Complex> solution) const {
    double error = 0;
    throughSystems(solution, [&](const System& system, std::vector<Complex>& folded) {
        std::ranges::transform(folded, system.copies(), folded.begin(), std::divides());
        error += system.interpolation.errorOf(frequency, folded);
    });
    return error;
}

double Solver::activeReaction(double frequency, std::span<const Complex> rightHandSide,
                              std::span<const Complex> solution) const {
    double sum = 2 * vacuumImpedance * extinctionPower(m_basis, rightHandSide, solution);
    for (const auto& [row, column, value, least] : circuitEntries(m_basis, m_project, {0, 2 * pi * frequency}))
        sum += (row == column ? 1 : 2) * value.real() * (std::conj(solution[row]) * solution[column]).real();
    return std::abs(sum);
}

double Solver::absorption(double frequency, std::span<const Complex> solution) const {
    double watts = 0;
    throughSystems(solution, [&](const System& system, std::vector<Complex>& folded) {
        std::ranges::transform(folded, system.copies(), folded.begin(), std::divides());
        watts += absorbedInRegions(system.folded.basis, system.assembler.closePairs(), folded, frequency);
    });
    return watts;
}

double Solver::reactionPower(int region, const LayeredMedium& medium, std::span<const Complex> solution) const {
    double watts = 0;
    throughSystems(solution, [&](const System& system, std::vector<Complex>& folded) {
        std::ranges::transform(folded, system.copies(), folded.begin(), std::divides());
        watts += layeredReactionPower(*m_environment, system.folded.basis, region, folded, medium);
    });
    return watts;
}

void Solver::addCircuits(Complex p) {
    for (const auto& system : m_systems)
        for (const CircuitEntry& entry : circuitEntries(system->folded.basis, m_project, p))
            system->matrix(entry.row, entry.column) += entry.value;
}

void Solver::fillFields(Complex p, std::span<const Medium> media, Progress& progress) {
    m_environment->setFrequency(p);
    for (const auto& system : m_systems) {
        SymmetricMatrix& matrix = system->matrix;
        HarmonicKernel kernel(p, media, m_environment, matrix, m_environment->radiatingShare());
        system->assembler.fill(kernel, progress);
        m_environment->forEachTerm(system->folded.basis,
                                   [&](int row, int column, Complex value) { matrix(row, column) += value; });
        const std::vector<SkinTerm>& terms = system->folded.basis.skinTerms;
        const std::vector<Complex> entries = skinEntries(terms, p);
        for (std::size_t i = 0; i < terms.size(); ++i)
            if (terms[i].row <= terms[i].column)
                matrix(terms[i].row, terms[i].column) += entries[i];
    }
}

void Solver::keepResistance() {
    for (const auto& system : m_systems) {
        const std::vector<Current>& kinds = system->folded.basis.kinds;
        system->resistance = Matrix(countOf(kinds), countOf(kinds));
        for (int column = 0; column < countOf(kinds); ++column)
            for (int row = 0; row <= column; ++row)
                if (kinds[row] == Current::Electric && kinds[column] == Current::Electric)
                    system->resistance(row, column) = system->resistance(column, row) =
                        system->matrix(row, column).real();
    }
}

void Solver::factor(Progress& progress) {
    for (const auto& system : m_systems)
        system->matrix.factor(progress, m_precision);
}

void Solver::beSmoothUpTo(double frequency) {
    m_environment->beSmoothUpTo(frequency);
}

void Solver::expectSolves(int count, double lowestFrequency) {
    // Of k²A, for a triangle of area A. At low frequency charges hide the currents by that factor, and single precision
    // leaves about 1e-6 / k²A of them wrong. Iterative refinement needs that below 1 %.
    constexpr double leastElectricalArea = 1e-4;
    // The single-precision factors take half as much memory again.
    constexpr double withSingleCopy = 1.5;
    // Leaves room for the mesh, the close pairs and the matrices that a sweep keeps.
    constexpr double memoryShare = 0.4;
    // Factoring saves time as N³, and refining costs N² for each solve, so the break-even size is linear in the solves.
    constexpr int breakEvenSize = 800;
    constexpr int breakEvenPerSolve = 40;
    const bool isCoarse = std::ranges::all_of(m_basis.shapes, [&](const Triangle& shape) {
        return std::pow(vacuumWavenumber(lowestFrequency), 2) * shape.area() > leastElectricalArea;
    });
    const int size = m_systems[0]->matrix.size();
    const bool fits =
        withSingleCopy * countOf(m_systems) * SymmetricMatrix::bytesFor(size) < memoryShare * memoryLimit();
    m_precision =
        size > breakEvenSize + breakEvenPerSolve * count && fits && isCoarse ? Precision::Single : Precision::Double;
}

std::vector<Complex> Solver::solve(std::span<const Complex> rightHandSides, const Progress& progress) const {
    return throughSystems(rightHandSides, [&](const System& system, std::vector<Complex>& folded) {
        system.matrix.solve(folded, progress);
    });
}

std::vector<Complex> Solver::timesMatrix(std::span<const Complex> solutions) const {
    return throughSystems(solutions, [](const System& system, std::vector<Complex>& folded) {
        const std::vector<double> copies = system.copies();
        const auto divide = [&] {
            for (std::size_t i = 0; i < folded.size(); ++i)
                folded[i] /= copies[i % copies.size()];
        };
        divide();
        folded = system.matrix.times(folded);
        divide();
    });
}

std::vector<Complex> Solver::timesResistance(std::span<const Complex> currents) const {
    return throughSystems(currents, [](const System& system, std::vector<Complex>& folded) {
        const int size = system.matrix.size();
        const std::vector<double> copies = system.copies();
        Matrix parts(size, 2 * (countOf(folded) / size));
        for (std::size_t i = 0; i < folded.size(); ++i) {
            parts.values[i] = folded[i].real() / copies[i % size];
            parts.values[i + folded.size()] = folded[i].imag() / copies[i % size];
        }
        parts = product(system.resistance, parts);
        for (std::size_t i = 0; i < folded.size(); ++i)
            folded[i] = Complex(parts.values[i], parts.values[i + folded.size()]) / copies[i % size];
    });
}

std::vector<Complex>
Solver::throughSystems(std::span<const Complex> vectors,
                       const std::function<void(const System&, std::vector<Complex>&)>& act) const {
    const std::size_t whole = m_basis.size();
    std::vector<Complex> solutions(vectors.size());
    for (const auto& system : m_systems) {
        const std::size_t size = system->matrix.size();
        std::vector<Complex> folded(vectors.size() / whole * size);
        const auto forEachShare = [&](const auto& visit) {
            for (std::size_t i = 0; i < vectors.size(); ++i) {
                const FoldedBasis::Share& share = system->folded.shares[i % whole];
                visit(i, share.weight, folded[i / whole * size + share.unknown]);
            }
        };
        forEachShare([&](std::size_t i, double weight, Complex& value) { value += weight * vectors[i]; });
        act(*system, folded);
        forEachShare([&](std::size_t i, double weight, const Complex& value) { solutions[i] += weight * value; });
    }
    return solutions;
}

// A terminal's row reads -η₀ I - η₀ Y V = -η₀ I_source, where I is the current into the structure.
std::vector<CircuitEntry> circuitEntries(const Basis& basis, const Project& project, Complex p) {
    const std::vector<Terminal>& terminals = project.terminals;
    std::vector<CircuitEntry> entries;
    const auto shunt = [&](int unknown, Complex admittance) {
        entries.push_back({unknown, unknown, -vacuumImpedance * admittance});
    };
    for (int index = 0; index < countOf(terminals); ++index) {
        const TerminalBasis& terminal = basis.terminals[index];
        for (int mode = 1; mode < countOf(terminal.guide); ++mode)
            if (const GuideUnknown& own = terminal.guide[mode]; own.weight != 0)
                shunt(own.unknown, own.mode.admittance(p));
        if (terminal.weight == 0)
            continue;
        shunt(terminal.voltage, terminals[index].admittance(p));
        for (int mode = 1; terminal.modes && mode < CoaxModes::count; ++mode)
            shunt(terminal.voltage + mode, terminal.modes->admittance(mode, p) * terminal.modeNorms[mode]);
    }
    for (const TransmissionLine& line : project.lines) {
        const auto [own, mutual] = line.admittances(p);
        const std::array ends{basis.terminals[line.ends[0]].voltage, basis.terminals[line.ends[1]].voltage};
        for (const int end : {0, 1})
            shunt(ends[end], own + line.shunts[end]);
        if (ends[0] == ends[1])
            shunt(ends[0], 2.0 * mutual);
        else
            entries.push_back({std::min(ends[0], ends[1]), std::max(ends[0], ends[1]), -vacuumImpedance * mutual,
                               vacuumImpedance / line.impedance});
    }
    return entries;
}

std::vector<Complex> rightHandSide(const Basis& basis, const std::vector<Terminal>& terminals,
                                   const Excitation& excitation, double frequency) {
    std::vector<Complex> tested(basis.size());
    if (const int* port = std::get_if<int>(&excitation)) {
        tested[basis.terminals[*port].voltage] = -vacuumImpedance * sourceCurrent(terminals[*port], frequency);
    } else {
        const IncidentWave wave(std::get<PlaneWave>(excitation), frequency, basis.mesh);
        addTestedField(basis, wave.region(), 4, std::bind_front(&IncidentWave::at, &wave), tested);
    }
    return tested;
}

std::vector<Complex> rightHandSides(const Basis& basis, const std::vector<Terminal>& terminals,
                                    std::span<const Excitation> excitations, double frequency,
                                    const Progress& progress) {
    const std::size_t size = basis.size();
    std::vector<Complex> all(size * excitations.size());
    parallelFor(countOf(excitations), [&](int index, int) {
        progress.throwIfCancelled();
        std::ranges::copy(rightHandSide(basis, terminals, excitations[index], frequency), &all[index * size]);
    });
    return all;
}

double sourceCurrent(const Terminal& port, double frequency) {
    return std::sqrt(8 * port.admittance({0, 2 * pi * frequency}).real());
}

Complex farFieldByReaction(std::span<const Complex> rightHandSide, std::span<const Complex> solution,
                           double frequency) {
    return Complex(0, -vacuumWavenumber(frequency) / (4 * pi)) *
           std::inner_product(rightHandSide.begin(), rightHandSide.end(), solution.begin(), Complex());
}

} // namespace fw
