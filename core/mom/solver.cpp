#include "mom/solver.h"

#include "base/containers.h"
#include "base/parallel.h"
#include "mom/folded_basis.h"
#include "mom/harmonic_kernel.h"
#include "mom/plane_wave.h"
#include "mom/skin_terms.h"
#include "mom/slab_terms.h"
#include "mom/slab_waves.h"
#include "numerics/matrix.h"

namespace fw {

struct Solver::System {
    System(FoldedBasis half, const std::vector<Terminal>& terminals, Progress& progress)
        : folded(std::move(half)), assembler(folded.basis, progress), matrix(folded.basis.size()) {
        if (folded.basis.mesh.hasSlab())
            slabTerms.emplace(folded.basis, terminals, progress);
    }

    FoldedBasis folded;
    Assembler assembler;
    std::optional<SlabTerms> slabTerms;
    SymmetricMatrix matrix;
    Matrix resistance;
};

Solver::Solver(const Basis& basis, const Project& project, Sources sources, Progress& progress)
    : m_basis(basis), m_terminals(project.terminals),
      m_isDrivenCavity(basis.mesh.isEnclosed && sources == Sources::Ports) {
    for (FoldedBasis& half : foldBasis(basis, project))
        if (half.basis.size() > 0 &&
            (sources == Sources::Any || std::ranges::any_of(std::span(half.basis.terminals).first(project.portCount),
                                                            [](const TerminalBasis& own) { return own.weight != 0; })))
            m_systems.push_back(std::make_unique<System>(std::move(half), m_terminals, progress));
}

Solver::Solver(Solver&&) noexcept = default;
Solver::~Solver() = default;

int Solver::unknowns() const {
    int count = 0;
    for (const auto& system : m_systems)
        count += system->matrix.size();
    return count;
}

void Solver::fill(double frequency, Progress& progress) {
    std::vector<Medium> media;
    for (const Region& region : m_basis.mesh.regions)
        media.push_back({region.material.relativePermittivity(frequency), region.material.relativePermeability()});
    fill({0, 2 * pi * frequency}, media, progress);
    m_frequency = frequency;
}

void Solver::fill(Complex p, std::span<const Medium> media, Progress& progress) {
    std::optional<SlabGreen> slab;
    if (const std::optional<SlabTerms>& terms = m_systems[0]->slabTerms)
        slab.emplace(slabOf(m_basis.mesh, p.imag() / (2 * pi)), terms->reach());
    for (const auto& system : m_systems) {
        SymmetricMatrix& matrix = system->matrix;
        HarmonicKernel kernel(p, media, slab ? &*slab : nullptr, matrix);
        if (m_isDrivenCavity && p.real() == 0)
            kernel.backgroundRadiation = 0.05;
        system->assembler.fill(kernel, progress);
        if (system->slabTerms && slab)
            system->slabTerms->addTo(*slab, matrix);
        for (const auto& [unknown, value] : circuitEntries(system->folded.basis, m_terminals, p))
            matrix(unknown, unknown) += value;
        const Complex skin = skinFactor(p);
        for (const SkinTerm& term : system->folded.basis.skinTerms)
            if (term.row <= term.column)
                matrix(term.row, term.column) += skin * term.weight;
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
        system->matrix.factor(progress);
}

std::vector<Complex> Solver::rightHandSides(std::span<const Excitation> excitations, const Progress& progress) const {
    const std::size_t size = m_basis.size();
    std::vector<Complex> all(size * excitations.size());
    parallelFor(countOf(excitations), [&](int index, int) {
        progress.throwIfCancelled();
        std::ranges::copy(rightHandSide(m_basis, m_terminals, excitations[index], m_frequency), &all[index * size]);
    });
    return all;
}

std::vector<Complex> Solver::solve(std::span<const Complex> rightHandSides, const Progress& progress) const {
    return throughSystems(rightHandSides, [&](const System& system, std::vector<Complex>& folded) {
        system.matrix.solve(folded, progress);
    });
}

std::vector<Complex> Solver::timesResistance(std::span<const Complex> currents) const {
    return throughSystems(currents, [](const System& system, std::vector<Complex>& folded) {
        const int size = system.matrix.size();
        // Folding sums a function and its image, and unfolding copies to both. That suits Z⁻¹, and for Z each must
        // halve.
        std::vector<double> copies(size);
        for (const FoldedBasis::Share& share : system.folded.shares)
            copies[share.unknown] += share.weight * share.weight;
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
std::vector<std::pair<int, Complex>> circuitEntries(const Basis& basis, const std::vector<Terminal>& terminals,
                                                    Complex p) {
    std::vector<std::pair<int, Complex>> entries;
    for (int index = 0; index < countOf(terminals); ++index) {
        const TerminalBasis& terminal = basis.terminals[index];
        for (int mode = 1; mode < countOf(terminal.guide); ++mode)
            if (const GuideUnknown& own = terminal.guide[mode]; own.weight != 0)
                entries.emplace_back(own.unknown, -vacuumImpedance * own.mode.admittance(p));
        if (terminal.weight == 0)
            continue;
        entries.emplace_back(terminal.voltage, -vacuumImpedance * terminals[index].admittance(p));
        for (int mode = 1; terminal.modes && mode < CoaxModes::count; ++mode)
            entries.emplace_back(terminal.voltage + mode,
                                 -vacuumImpedance * terminal.modes->admittance(mode, p) * terminal.modeNorms[mode]);
    }
    return entries;
}

std::vector<Complex> rightHandSide(const Basis& basis, const std::vector<Terminal>& terminals,
                                   const Excitation& excitation, double frequency) {
    std::vector<Complex> tested(basis.size());
    if (const int* port = std::get_if<int>(&excitation))
        tested[basis.terminals[*port].voltage] = -vacuumImpedance * sourceCurrent(terminals[*port], frequency);
    else
        IncidentWave(std::get<PlaneWave>(excitation), frequency, basis.mesh).addTested(basis, tested);
    return tested;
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
