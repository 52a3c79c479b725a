#include "networks/array_figures.h"

#include "base/containers.h"
#include "numerics/dense/matrix.h"
#include "results/hemispheres.h"
#include "results/port_mixes.h"

namespace fw {

/// ρ = |∮ F_a* · F_b dΩ|² / (∮ |F_a|² dΩ ∮ |F_b|² dΩ), for waves that come equally from all directions and in both
/// polarisations (Vaughan and Andersen, IEEE Trans. Vehicular Technology, 1987). F_a is the far field with port a
/// driven and the others terminated.
std::vector<double> envelopeCorrelations(const Results& results, int point) {
    const int ports = results.network.ports();
    const std::vector<double> weights = ringWeights(results.patternGrid, results.mesh.environment());
    const int rows = 2 * results.patternGrid.count();
    Matrix fields(rows, 2 * ports);
    for (int port = 0; port < ports; ++port)
        if (results.excitations[port].radiates(point))
            fields.setComplexColumn(port, results.pattern(port, point).fields);
    Matrix weighted = transposed(fields);
    for (int row = 0; row < rows; ++row)
        for (double& value : weighted.column(row))
            value *= weights[row / 2 % weights.size()];
    const Matrix sums = product(weighted, fields, 1);
    const auto overlap = [&](int a, int b) {
        return Complex(sums(2 * a, 2 * b) + sums(2 * a + 1, 2 * b + 1),
                       sums(2 * a, 2 * b + 1) - sums(2 * a + 1, 2 * b));
    };
    std::vector<double> correlations;
    for (int a = 0; a < ports; ++a)
        for (int b = 0; b < ports; ++b)
            correlations.push_back(std::norm(overlap(a, b)) / (overlap(a, a).real() * overlap(b, b).real()));
    return correlations;
}

/// b = S a, Γ = b / a, and Z = Z₀ (a + b) / (a - b).
std::vector<ActivePort> activePorts(const Results& results, int mix, int point) {
    // Of the mix's power. A port with less is not fed, but for rounding.
    constexpr double leastShare = 1e-20;
    const Network& network = results.network;
    const std::vector<Complex> fed = incidentWaves(results, results.excitations[mix], point);
    std::vector<ActivePort> ports;
    for (int port = 0; port < network.ports(); ++port) {
        const Complex a = fed[port];
        Complex b;
        for (int other = 0; other < network.ports(); ++other)
            b += network.s(point, port, other) * fed[other];
        const bool isFed = std::norm(a) > leastShare * totalPower(fed);
        ports.push_back({isFed ? std::optional(b / a) : std::nullopt,
                         network.impedances[port] * (isFed ? (a + b) / (a - b) : -1.0), std::norm(a) - std::norm(b)});
    }
    return ports;
}

} // namespace fw
