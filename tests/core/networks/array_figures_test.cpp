#include "base/containers.h"
#include "networks/array_figures.h"
#include "results/figures.h"
#include "results/hemispheres.h"
#include "support/models.h"

namespace fw::test {
namespace {

std::string dipolePair(double distance) {
    return parts({part("a", "pec", wire({{0, 0, -71}, {0, 0, 71}}, 0.5)),
                  part("b", "pec", wire({{distance, 0, -64}, {distance, 0, 64}}, 0.5))}) +
           "'ports': [{'name': 'a', 'type': 'wire', 'wire': 'a'}, {'name': 'b', 'type': 'wire', 'wire': 'b'}], ";
}

// Blanch, Romeu and Corbella, Electronics Letters, 2003.
double correlationFromS(const Network& network, int point) {
    const auto s = [&](int row, int column) { return network.s(point, row, column); };
    const auto taken = [&](int port) { return 1 - std::norm(s(0, port)) - std::norm(s(1, port)); };
    return std::norm(std::conj(s(0, 0)) * s(0, 1) + std::conj(s(1, 0)) * s(1, 1)) / (taken(0) * taken(1));
}

TEST(ArrayFigures, TheCorrelationOfALosslessPairFollowsFromS) {
    const Results results = solve(dipolePair(20) + study(0.9, "'stop': 1.1, 'points': 11"));
    double highest = 0;
    for (int point = 0; point < results.points(); ++point) {
        const std::vector<double> correlations = envelopeCorrelations(results, point);
        EXPECT_NEAR(correlations[1], correlationFromS(results.network, point), 2e-3);
        EXPECT_NEAR(correlations[2], correlations[1], 1e-12);
        EXPECT_NEAR(correlations[0], 1, 1e-12);
        highest = std::max(highest, correlations[1]);
    }
    EXPECT_GT(highest, 0.2);
}

TEST(ArrayFigures, TheCorrelationCountsBothSidesOfASlottedPlane) {
    const Results results =
        solve("'background': {'type': 'ground_plane', 'slots': [{'shape': " + rectangle({-70, 18, 0}, {70, 22, 0}) +
              "}]}, " + parts({part("whip", "pec", wire({{0, 0, 0}, {0, 0, 70}}, 0.5))}) +
              "'ports': [{'name': 'foot', 'type': 'wire', 'wire': 'whip', 'at': 0}, "
              "{'name': 'gap', 'type': 'lumped', 'from': [50, 18, 0], 'to': [50, 22, 0], 'width': 3}], " +
              study(1));
    EXPECT_NEAR(envelopeCorrelations(results, 0)[1], correlationFromS(results.network, 0), 3e-3);
    const Pattern pattern = results.pattern(1, 0);
    const std::vector<double> weights = ringWeights(pattern.grid, results.mesh.environment());
    double sum = 0;
    for (int direction = 0; direction < pattern.grid.count(); ++direction)
        sum += weights[direction % weights.size()] * pattern.intensity(direction) / (2 * vacuumImpedance);
    EXPECT_NEAR(sum, radiatedPower(pattern, results.mesh.environment()), 1e-4 * sum);
}

TEST(ArrayFigures, ActiveImpedancesFollowFromZAndTheBeamFromThePhases) {
    const Results results =
        solve(dipolePair(75) +
              "'excitations': [{'name': 'endfire', 'type': 'port_mix', 'drive': 'voltages', 'feeds': ["
              "{'port': 'a', 'current': true}, {'port': 'b', 'current': true, 'phase': 90}]}, "
              "{'name': 'alone', 'type': 'port_mix', 'feeds': [{'port': 'a'}]}], " +
              study(1));
    const std::vector<Complex> z = results.network.zMatrix(0);
    const std::vector<ActivePort> ports = activePorts(results, 2, 0);
    EXPECT_LT(std::abs(ports[0].impedance - (z[0] + Complex(0, 1) * z[1])), 1e-6);
    EXPECT_LT(std::abs(ports[1].impedance - (z[3] - Complex(0, 1) * z[2])), 1e-6);
    EXPECT_NEAR(ports[0].acceptedPower + ports[1].acceptedPower, results.excitations[2].power[0].radiated, 0.01);
    const std::vector<Figure> figures = headlineFigures(results);
    // The dipole at +x leads, so the beam points away from it.
    EXPECT_THAT(std::ranges::find(figures, "beam_deg", &Figure::key)->values,
                testing::Pointwise(testing::DoubleNear(1e-6), {90.0, 180.0}));

    const std::vector<ActivePort> alone = activePorts(results, 3, 0);
    EXPECT_LT(std::abs(alone[0].reflection.value() - results.network.s(0, 0, 0)), 1e-12);
    EXPECT_FALSE(alone[1].reflection);
    EXPECT_LT(alone[1].acceptedPower, 0);
}

} // namespace
} // namespace fw::test
