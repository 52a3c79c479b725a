#include "schemes/flat_problem.h"

#include "base/containers.h"
#include "base/smooth_step.h"
#include "numerics/bisection.h"

namespace fw {

double FlatProblem::greatestIndex() const {
    double greatest = 0;
    for (const Material& material : m_section.materials())
        if (!material.isMetal())
            greatest = std::max(greatest, std::abs(material.wavenumber(m_frequencies.last)));
    return greatest / vacuumWavenumber(m_frequencies.last);
}

Complex FlatProblem::cellsAcross(const GridChoice& grid) const {
    const int border = flatAbsorberCells + m_margin + Derivative(grid.scheme).reach();
    // An odd count puts a node at the centre.
    const auto along = [&](double extent) {
        return extent > 0 ? 2 * (std::ceil(extent / grid.cell / 2) + border) + 1 : 1;
    };
    return {along(m_view.extent().x), along(m_view.extent().y)};
}

FlatLayout FlatProblem::layoutFor(const GridChoice& grid) const {
    const Complex cells = cellsAcross(grid);
    return {Complex(m_view.centre().x, m_view.centre().y) - grid.cell * (cells - Complex(1, 1)) / 2.0, grid.cell,
            static_cast<int>(cells.real()), static_cast<int>(cells.imag()), Derivative(grid.scheme).reach()};
}

double FlatProblem::firstCell(const GridChoice& grid) const {
    const Derivative derivative(grid.scheme);
    const double phase = vacuumWavenumber(m_frequencies.last) * m_opticalLength;
    constexpr double mostLag = 0.3;
    const double theta = bisect(0.0, grid.scheme == Scheme::Yee ? pi / 4 : pi / 2,
                                [&](double own) { return phase * (1 - derivative.symbol(own) / own) < mostLag; });
    return shortestWavelength() * theta / (2 * pi);
}

double FlatProblem::startOf(const PlaneWaveSource& wave) const {
    double delay = Bounds::far;
    for (const double x : {m_view.low.x, m_view.high.x})
        for (const double y : {m_view.low.y, m_view.high.y})
            delay = std::min(delay, wave.delayTo({x, y}));
    return -delay;
}

RunOutcome FlatProblem::march(const RunRequest& request, const Marching& marching) const {
    const double step = request.grid.timeStep;
    std::vector<double> rates = m_frequencies.values();
    for (double& rate : rates)
        rate = request.grid.steppedRate(rate);
    const auto stride = static_cast<long>(std::max(0.9 / (step * (m_burst.limit() + rates.back() / (2 * pi))), 1.0));
    RunningSpectrum spectrum(rates, marching.signals);
    const double workPerStep = marching.grid.workPerStep() +
                               4.0 * countOf(rates) * (8 + marching.signals / 16.0) / static_cast<double>(stride);
    const auto stepsBetweenReports = static_cast<long>(std::max(1e6 / workPerStep, 1.0));
    RunOutcome outcome;
    long steps = 0;
    double time = marching.start;
    double fadesFrom = m_passage;
    double end = m_passage;
    while (true) {
        while (time < end) {
            marching.grid.step(marching.source);
            time = marching.start + step * static_cast<double>(++steps);
            if (steps % stride == 0) {
                marching.sample(spectrum.samples());
                spectrum.add(time, end > fadesFrom ? smoothStep((time - fadesFrom) / (end - fadesFrom)) : 0);
            }
            if (request.watch && marching.field)
                request.watch(time, marching.field);
            if (steps % stepsBetweenReports == 0)
                request.progress.advance(1 - std::exp(-std::max(time, 0.0) / leastDuration()));
        }
        const double change = spectrum.close();
        outcome.steps = static_cast<double>(steps);
        outcome.work = outcome.steps * workPerStep;
        outcome.hasSettled = change < request.tolerance / 5;
        if (end > m_passage && (outcome.hasSettled || outcome.work > request.mostWork || !std::isfinite(change)))
            break;
        fadesFrom = end;
        end += std::max(m_echoTime, end / 4);
    }
    outcome.values = spectrum.spectra();
    return outcome;
}

RunOutcome FlatProblem::solve(const RunRequest& request) const {
    if (m_frequencies.count == 1 || std::ranges::none_of(m_section.materials(), [](const Material& material) {
            return !material.isMetal() && (material.lossTangent > 0 || material.magneticLossTangent > 0);
        }))
        return solveOnce(request, m_frequencies.last);
    constexpr int order = 4;
    const int runs = std::clamp(
        1 + static_cast<int>(std::ceil(std::log2(m_frequencies.last / m_frequencies.first) * 1.5)), order, 30);
    const std::vector<double> nodes =
        (m_frequencies.count <= runs ? m_frequencies : Grid{m_frequencies.first, m_frequencies.last, runs, true})
            .values();
    RunOutcome all{Spectra(m_frequencies.count)};
    RunRequest each = request;
    each.mostWork /= countOf(nodes);
    const int used = std::min(order, countOf(nodes));
    for (int node = 0; node < countOf(nodes); ++node) {
        const RunOutcome own = solveOnce(each, nodes[node]);
        all.steps += own.steps;
        all.work += own.work;
        all.hasSettled = all.hasSettled && own.hasSettled;
        for (int point = 0; point < m_frequencies.count; ++point) {
            const double frequency = m_frequencies[point];
            const int above = static_cast<int>(std::ranges::lower_bound(nodes, frequency) - nodes.begin());
            const int first = std::clamp(above - order / 2, 0, countOf(nodes) - used);
            double weight = node >= first && node < first + used ? 1 : 0;
            for (int other = first; other < first + used; ++other)
                weight *= other == node ? 1 : (frequency - nodes[other]) / (nodes[node] - nodes[other]);
            all.values[point].resize(own.values[point].size());
            for (std::size_t i = 0; i < own.values[point].size(); ++i)
                all.values[point][i] += weight * own.values[point][i];
        }
    }
    return all;
}

} // namespace fw
