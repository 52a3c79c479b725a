#include "mom/solver.h"

#include "base/containers.h"
#include "base/parallel.h"
#include "mom/plane_wave.h"

namespace fw {

Solver::Solver(const Basis& basis, const std::vector<Terminal>& terminals, Progress& progress)
    : m_basis(basis), m_terminals(terminals), m_assembler(basis, progress), m_matrix(basis.size()) {}

// A terminal's row reads -η₀ I - η₀ Y V = -η₀ I_source, where I is the current into the structure.
void Solver::fill(double frequency, Progress& progress) {
    m_frequency = frequency;
    m_assembler.fill(frequency, m_matrix, progress);
    for (int index = 0; index < countOf(m_terminals); ++index) {
        const TerminalBasis& terminal = m_basis.terminals[index];
        m_matrix(terminal.voltage, terminal.voltage) -=
            vacuumImpedance * m_terminals[index].circuit.admittance(frequency);
        for (int mode = 1; terminal.modes && mode < CoaxModes::count; ++mode)
            m_matrix(terminal.voltage + mode, terminal.voltage + mode) -=
                vacuumImpedance * terminal.modes->waveAdmittance(mode, frequency) * terminal.modeNorms[mode];
    }
}

std::vector<Complex> Solver::rightHandSides(std::span<const Excitation> excitations, const Progress& progress) const {
    const std::size_t size = m_basis.size();
    std::vector<Complex> all(size * excitations.size());
    parallelFor(countOf(excitations), [&](int index, int) {
        progress.throwIfCancelled();
        const std::span own = std::span(all).subspan(index * size, size);
        if (const int* port = std::get_if<int>(&excitations[index]))
            own[m_basis.terminals[*port].voltage] = -vacuumImpedance * sourceCurrent(m_terminals[*port]);
        else
            IncidentWave(std::get<PlaneWave>(excitations[index]), m_frequency, m_basis.mesh.hasGround)
                .addTested(m_basis, own);
    });
    return all;
}

std::vector<Complex> Solver::solve(std::vector<Complex> rightHandSides, const Progress& progress) const {
    m_matrix.solve(rightHandSides, progress);
    return rightHandSides;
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
