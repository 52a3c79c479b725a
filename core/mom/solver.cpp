#include "mom/solver.h"

#include "base/containers.h"
#include "base/parallel.h"
#include "mom/harmonic_kernel.h"
#include "mom/plane_wave.h"
#include "mom/slab_waves.h"

namespace fw {

Solver::Solver(const Basis& basis, const std::vector<Terminal>& terminals, Progress& progress)
    : m_basis(basis), m_terminals(terminals), m_assembler(basis, progress), m_matrix(basis.size()) {
    if (basis.mesh.hasSlab())
        m_slabTerms.emplace(basis, terminals, progress);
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
    if (m_slabTerms)
        slab.emplace(slabOf(m_basis.mesh, p.imag() / (2 * pi)), m_slabTerms->reach());
    HarmonicKernel kernel(p, media, slab ? &*slab : nullptr, m_matrix);
    m_assembler.fill(kernel, progress);
    if (m_slabTerms && slab)
        m_slabTerms->addTo(*slab, m_matrix);
    for (const auto& [unknown, value] : circuitEntries(m_basis, m_terminals, p))
        m_matrix(unknown, unknown) += value;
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

std::vector<Complex> Solver::solve(std::vector<Complex> rightHandSides, const Progress& progress) const {
    m_matrix.solve(rightHandSides, progress);
    return rightHandSides;
}

// A terminal's row reads -η₀ I - η₀ Y V = -η₀ I_source, where I is the current into the structure.
std::vector<std::pair<int, Complex>> circuitEntries(const Basis& basis, const std::vector<Terminal>& terminals,
                                                    Complex p) {
    std::vector<std::pair<int, Complex>> entries;
    for (int index = 0; index < countOf(terminals); ++index) {
        const TerminalBasis& terminal = basis.terminals[index];
        entries.emplace_back(terminal.voltage, -vacuumImpedance * terminals[index].circuit.admittance(p));
        for (int mode = 1; terminal.modes && mode < CoaxModes::count; ++mode)
            entries.emplace_back(terminal.voltage + mode,
                                 -vacuumImpedance * terminal.modes->waveAdmittance(mode, p) * terminal.modeNorms[mode]);
    }
    return entries;
}

std::vector<Complex> rightHandSide(const Basis& basis, const std::vector<Terminal>& terminals,
                                   const Excitation& excitation, double frequency) {
    std::vector<Complex> tested(basis.size());
    if (const int* port = std::get_if<int>(&excitation))
        tested[basis.terminals[*port].voltage] = -vacuumImpedance * sourceCurrent(terminals[*port]);
    else
        IncidentWave(std::get<PlaneWave>(excitation), frequency, basis.mesh).addTested(basis, tested);
    return tested;
}

double sourceCurrent(const Terminal& port) {
    return std::sqrt(8 / port.referenceImpedance());
}

Complex outgoingWave(const Basis& basis, const std::vector<Terminal>& terminals, int port, const Excitation& excitation,
                     std::span<const Complex> solution) {
    const int* driven = std::get_if<int>(&excitation);
    return solution[basis.terminals[port].voltage] / std::sqrt(2 * terminals[port].referenceImpedance()) -
           (driven != nullptr && *driven == port ? 1.0 : 0.0);
}

Complex farFieldByReaction(std::span<const Complex> rightHandSide, std::span<const Complex> solution,
                           double frequency) {
    return Complex(0, -vacuumWavenumber(frequency) / (4 * pi)) *
           std::inner_product(rightHandSide.begin(), rightHandSide.end(), solution.begin(), Complex());
}

} // namespace fw
