#include "studies/frequency/quick_sweep.h"

#include "base/containers.h"
#include "model/analysis/conflicts.h"
#include "mom/fields/power.h"
#include "mom/fields/radiation.h"
#include "results/passivity.h"
#include "studies/frequency/point_solver.h"
#include "surface/memory_needs.h"

namespace fw {

QuickResults sweepQuickly(const Project& project, const SurfaceMesh& mesh, const std::vector<double>& frequencies,
                          std::span<const SphericalFrame> directions, double tolerance, Progress& progress) {
    return sweepQuickly(project, mesh, frequencies, directions, tolerance,
                        project.studies.empty() ? MatrixForm::Automatic : project.studies[0].spectrum().matrix,
                        progress);
}

QuickResults sweepQuickly(const Project& project, const SurfaceMesh& mesh, const std::vector<double>& frequencies,
                          std::span<const SphericalFrame> directions, double tolerance, MatrixForm matrix,
                          Progress& progress) {
    if (project.portCount == 0)
        throw InputError(Message(FW_TR("This needs a port. Add one.")), "ports");
    if (std::ranges::any_of(mesh.faces, &Face::inGrid) || whyNot(Feature::Frequency, featureOf(mesh.environment())))
        throw InputError(
            Message(FW_TR("A hybrid study cannot be optimised. Sweep its variables, or use a frequency study.")),
            "studies");
    const Study study{"",
                      FrequencyStudy{.frequencies = {frequencies.front(), frequencies.back(), countOf(frequencies)},
                                     .tolerance = tolerance,
                                     .matrix = matrix},
                      "studies"};
    requireCapable(project, study);
    const Basis basis(mesh, project);
    requireMemory(basis.size(), mesh.bounds().diagonal(), frequencies.back(), "mesh", blockForm(project, study));
    const LinePorts lines(basis, project);
    RunReport report;
    PointSolver solver(project, study, basis, lines, report, progress);
    const std::vector<int> ports = firstIndices(project.portCount);
    QuickResults results{.network = {frequencies}, .unknowns = basis.size()};
    Swept waves;
    Swept fields;
    bool isActive = false;
    const SweepFit fit = sweepAdaptively(frequencies, tolerance, [&](int point) {
        const double frequency = frequencies[point];
        const std::vector<Complex> solutions = solver.solvePorts(frequency);
        results.solutions.insert(results.solutions.end(), solutions.begin(), solutions.end());
        waves.emplace_back(ports.size() * ports.size());
        fields.emplace_back();
        for (const int port : ports) {
            const std::span solution =
                std::span(solutions).subspan(static_cast<std::size_t>(port) * basis.size(), basis.size());
            for (const int row : ports)
                waves.back()[row * ports.size() + port] = lines.outgoingWave(row, port, frequency, solution);
            isActive |= isActiveLoss(circuitLoss(basis, project, port, solution, frequency));
            if (directions.empty())
                continue;
            const Radiator outside(basis, backgroundRegion, solution, frequency);
            for (const SphericalFrame& direction : directions)
                std::ranges::copy(outside.farField(direction), std::back_inserter(fields.back()));
        }
        return Response{{solutions}, {waves.back(), 1}};
    });

    for (const int port : ports)
        results.network.impedances.push_back(project.terminals[port].referenceImpedance());
    for (int point = 0; point < countOf(frequencies); ++point) {
        std::ranges::copy(fit.interpolate(waves, point), std::back_inserter(results.network.values));
        if (!isActive)
            makePassive(results.network, point);
        results.farFields.push_back(fit.interpolate(fields, point));
    }
    return results;
}

} // namespace fw
