#include "studies/frequency/projection.h"

#include "base/containers.h"
#include "base/error.h"
#include "mom/ports/line_ports.h"
#include "numerics/dense/subspace.h"
#include "numerics/spectra/rational_sweep.h"

namespace fw {

Projection::Projection(Matrix currents, std::vector<double> frequencies, int fills)
    : m_currents(std::move(currents)), m_frequencies(std::move(frequencies)) {
    for (int fill = 0; fill < fills; ++fill)
        m_filled.push_back(
            std::lerp(m_frequencies.front(), m_frequencies.back(), (1 - std::cos(pi * (fill + 0.5) / fills)) / 2));
    if (countOf(m_frequencies) <= fills)
        m_filled = m_frequencies;
}

/// A polynomial through n Chebyshev points misses exp(jφx) by about 2 (φ/2)ⁿ / n!.
int Projection::likelyFills(const SurfaceMesh& mesh, const std::vector<double>& frequencies) {
    // Of the coupling between the model's far ends, which is a small part of the whole.
    constexpr double mostError = 0.02;
    // k Z is a parabola even for a model that is a point.
    constexpr int leastFills = 3;
    double index = 1;
    for (const Region& region : mesh.regions)
        index = std::max(index, std::sqrt(region.material.permittivity * region.material.permeability));
    Bounds reach = mesh.bounds();
    if (mesh.environment().reflects())
        reach.add({reach.low.x, reach.low.y, -reach.high.z});
    const double phase = index * reach.diagonal() * vacuumWavenumber(frequencies.back() - frequencies[0]) / 2;
    int fills = leastFills;
    while (fills * std::log(phase / 2) - std::lgamma(fills + 1) > std::log(mostError / 2))
        ++fills;
    return fills;
}

/// At each filled frequency: k Vᵀ Z V, then k Vᵀ b for each port, and then for each port what the currents add to its
/// outgoing and to its incident wave.
std::optional<ProjectedSystem> Projection::systemOf(const Project& project, const SurfaceMesh& mesh,
                                                    Progress& progress) const {
    const Basis basis(mesh, project);
    if (basis.size() != m_currents.rows)
        return std::nullopt;
    const LinePorts lines(basis, project);
    Solver solver(basis, project, Solver::Sources::Ports, progress);
    const std::vector<Complex> currents(m_currents.values.begin(), m_currents.values.end());
    const auto currentOf = [&](int index) {
        return std::span(currents).subspan(static_cast<std::size_t>(index) * basis.size(), basis.size());
    };
    const std::vector<int> numbers = firstIndices(project.portCount);
    const std::vector<Excitation> ports(numbers.begin(), numbers.end());
    ProjectedSystem system{.unknowns = solver.unknowns()};
    for (const double frequency : m_filled) {
        solver.fill(frequency, progress);
        for (const std::vector<Complex>& tested :
             {solver.timesMatrix(currents), rightHandSides(basis, project.terminals, ports, frequency, progress)})
            for (const Complex entry : projectedOn(m_currents, tested))
                system.entries.push_back(frequency / m_frequencies.back() * entry);
        for (const int port : numbers) {
            for (int index = 0; index < size(); ++index)
                system.entries.push_back(lines.outgoingWave(port, none, frequency, currentOf(index)));
            for (int index = 0; index < size(); ++index)
                system.entries.push_back(lines.incidentWave(port, frequency, currentOf(index)));
        }
    }
    return system;
}

std::vector<Complex> Projection::entriesAt(std::span<const Complex> entries, double frequency) const {
    std::vector<Complex> sum(entries.size() / m_filled.size());
    for (const double filled : m_filled) {
        double weight = 1;
        for (const double other : m_filled)
            weight *= other == filled ? 1 : (frequency - other) / (filled - other);
        for (std::size_t index = 0; index < sum.size(); ++index)
            sum[index] += weight * entries[index];
        entries = entries.subspan(sum.size());
    }
    return sum;
}

Network Projection::sweep(std::span<const Complex> entries, const Project& project, double tolerance) const {
    const std::size_t ports = project.portCount;
    const std::size_t count = size();
    Network solved;
    for (const Terminal& port : std::span(project.terminals).first(ports))
        solved.impedances.push_back(port.referenceImpedance());
    Network network{m_frequencies, solved.impedances};
    std::vector<std::vector<Complex>> waves;
    const auto solveAt = [&](int point) {
        std::vector<Complex> own = entriesAt(entries, m_frequencies[point]);
        const std::span shares = std::span(own).subspan(count * count, count * ports);
        if (!solveSmallSystem(size(), std::span(own).first(count * count), shares))
            throw Error(Message(FW_TR("The reduced model has no solution. Solve the design itself.")));
        std::vector<Complex> voltages;
        std::vector<Complex> currents;
        for (std::size_t entry = 0; entry < ports * ports; ++entry) {
            const std::size_t row = entry / ports;
            const std::span solution = shares.subspan(entry % ports * count, count);
            const auto waveOf = [&](std::size_t which) {
                return std::inner_product(solution.begin(), solution.end(),
                                          &own[count * (count + ports + 2 * row + which)], Complex());
            };
            // A line's waves follow from its currents alone.
            const double fed = row == entry % ports && !project.terminals[row].line ? 1 : 0;
            const Complex outgoing = waveOf(0) - fed;
            const Complex incident = waveOf(1) + fed;
            voltages.push_back((incident + outgoing) * std::sqrt(solved.impedances[row]));
            currents.push_back((incident - outgoing) / std::sqrt(solved.impedances[row]));
        }
        solved.addStates(m_frequencies[point], voltages, currents);
        waves.emplace_back(solved.values.end() - countOf(voltages), solved.values.end());
        return Response{{{shares.begin(), shares.end()}}, {waves.back(), 1}};
    };
    if (tolerance == 0) {
        std::ranges::for_each(firstIndices(countOf(m_frequencies)), solveAt);
        return solved;
    }
    const SweepFit fit = sweepAdaptively(m_frequencies, tolerance, solveAt);
    for (int point = 0; point < countOf(m_frequencies); ++point)
        std::ranges::copy(fit.interpolate(waves, point), std::back_inserter(network.values));
    return network;
}

} // namespace fw
