#include "results/mesh_coarseness.h"
#include "support/models.h"

namespace fw::test {
namespace {

using testing::IsEmpty;

const std::string planeMaterials =
    "'materials': {'a': {'eps_r': 2.5}, 'b': {'eps_r': 4}, 'c': {'eps_r': 9}, 'air': {'eps_r': 1}}, ";

std::string slottedPlane(double z, const std::string& slot) {
    return fill("'planes': [{'z': %1, 'slots': [{'shape': ", {z}) + slot + "}]}]";
}

std::string portAcross(const std::string& name, const Vec3& from, const Vec3& to, double width) {
    return "{'name': '" + name +
           fill("', 'type': 'lumped', 'from': [%1, %2, %3], 'to': [%4, %5, %6], 'width': %7}",
                {from.x, from.y, from.z, to.x, to.y, to.z, width});
}

/// The share of the incident power that no port gives back.
double shareNotReturned(const Network& network, int port) {
    double share = 1;
    for (int other = 0; other < network.ports(); ++other)
        share -= std::norm(network.s(0, other, port));
    return share;
}

TEST(SlowStackupPlanes, ASlotInABarePlaneHasBookersImpedanceInItsMedium) {
    const std::string fine = "'mesh': {'refinement': 1.5, 'edge_layers': 2}, ";
    const Results slot = solve(planeMaterials + "'background': {'type': 'stackup', 'below': 'b', 'above': 'b', " +
                               slottedPlane(3, rectangle({-29, -1, 3}, {29, 1, 3})) + "}, 'ports': [" +
                               portAcross("p", {0, -1, 3}, {0, 1, 3}, 1) + "], " + fine + study(1.2));
    const Results strip = solve(parts({part("strip", "pec", rectangle({-29, -1, 0}, {29, 1, 0}))}) + "'ports': [" +
                                portAcross("p", {-0.5, 0, 0}, {0.5, 0, 0}, 2) + "], " + fine + study(2.4));
    // In the medium the wavelength is that of the strip, and every impedance is half that in vacuum.
    const Complex product = 2.0 * slot.network.inputImpedance(0, 0) * strip.network.inputImpedance(0, 0);
    EXPECT_LT(std::abs(4.0 * product / (vacuumImpedance * vacuumImpedance) - 1.0), 0.02);
}

/// A line under a plane, which feeds a patch over it through a slot and runs on to a second port; or all upside down.
std::string coupledPatch(bool isUpsideDown) {
    const auto z = [&](double height) { return isUpsideDown ? 3 - height : height; };
    const std::array<std::string, 2> layers{"{'material': 'b', 'thickness': 1}", "{'material': 'a', 'thickness': 2}"};
    return planeMaterials + "'background': {'type': 'stackup', 'below': 'vacuum', 'layers': [" +
           layers[isUpsideDown ? 1 : 0] + ", " + layers[isUpsideDown ? 0 : 1] + "], " +
           slottedPlane(z(1), rectangle({-0.75, -6, z(1)}, {0.75, 6, z(1)})) + "}, " +
           parts({part("patch", "pec", rectangle({-10, -9, z(3)}, {10, 9, z(3)})),
                  part("line", "pec", rectangle({-9, -1, z(0)}, {14, 1, z(0)}))}) +
           "'ports': [" + portAcross("in", {-9, 0, z(1)}, {-9, 0, z(0)}, 2) + ", " +
           portAcross("out", {14, 0, z(1)}, {14, 0, z(0)}, 2) + "], 'mesh': {'refinement': 0.7, 'edge_layers': 1}, " +
           study(3.9);
}

TEST(StackupPlanes, AnApertureCoupledPatchIsReciprocalAndTheSameUpsideDown) {
    const Results upright = solve(coupledPatch(false));
    const Network& network = upright.network;
    EXPECT_LT(std::abs(network.s(0, 0, 1) - network.s(0, 1, 0)), 1e-4);
    // The line alone would pass nearly all.
    EXPECT_GT(shareNotReturned(network, 0), 0.2);
    EXPECT_LT(upright.report.powerBalanceError, 0.01);
    EXPECT_LT(relativeDifference(solve(coupledPatch(true)).network.values, network.values), 0.01);
}

/// A pin from a coaxial port in the ground to one in the lid.
std::string viaBetweenCoaxes(const std::string& plane, double gigahertz) {
    const auto coax = [](double z, double up) {
        return fill("{'name': 'at%1', 'type': 'coax', 'position': [0, 0, %1], 'direction': [0, 0, %2], "
                    "'inner_radius': 0.2, 'outer_radius': 0.46}",
                    {z, up});
    };
    return planeMaterials +
           "'background': {'type': 'stackup', 'above': 'pec', 'layers': [{'material': 'a', 'thickness': 0.4}, "
           "{'material': 'c', 'thickness': 0.6}], " +
           plane + "}, " + parts({part("via", "pec", cylinder({}, {0, 0, 1}, 0.2))}) + "'ports': [" + coax(0, 1) +
           ", " + coax(1, -1) + "], 'mesh': {'refinement': 0.7}, " + study(gigahertz);
}

TEST(StackupPlanes, AViaThroughAnAntipadHasThePlatesOfBothSidesInSeries) {
    constexpr double gigahertz = 0.5;
    const Results through =
        solve(viaBetweenCoaxes(slottedPlane(0.4, "{'type': 'disc', 'center': [0, 0, 0.4], 'radius': 0.5}"), gigahertz));
    const Network& network = through.network;
    EXPECT_LT(std::abs(network.s(0, 0, 1) - network.s(0, 1, 0)), 1e-4);
    EXPECT_THAT(through.mesh.warnings, IsEmpty());
    // A uniform current between plates d apart sends them a radial wave through the resistance ωμ₀d / 4.
    const double resistance = vacuumWavenumber(1e9 * gigahertz) * vacuumImpedance * 1e-3 / 4;
    const double current = std::abs(network.s(0, 1, 0));
    EXPECT_NEAR(shareNotReturned(network, 0) / (current * current * resistance / 50), 1, 0.02);
    EXPECT_GT(current, 0.98);

    // Without the antipad the plane shorts the via, and each port sees only its own plates.
    const Network shorted = solve(viaBetweenCoaxes("'planes': [{'z': 0.4}]", gigahertz)).network;
    EXPECT_LT(std::abs(shorted.s(0, 1, 0)), 1e-9);
    EXPECT_NEAR(shorted.inputImpedance(0, 0).real() / resistance, 0.4, 0.005);
    EXPECT_NEAR(shorted.inputImpedance(0, 1).real() / resistance, 0.6, 0.005);
}

TEST(SlowStackupPlanes, ABodyThroughASlotIsAsInTheGroundPlane) {
    const std::string slot = rectangle({-12, -1, 0}, {12, 1, 0});
    const std::string model = parts({part("block", "c", box({2, -4, -3}, {10, 4, 5}))}) + "'ports': [" +
                              portAcross("p", {-3, -1, 0}, {-3, 1, 0}, 1) + "], 'mesh': {'refinement': 0.6}, " +
                              study(3);
    const Results stackup = solve(planeMaterials + "'background': {'type': 'stackup', 'below': 'vacuum', " +
                                  slottedPlane(0, slot) + "}, " + model);
    const Results ground =
        solve(planeMaterials + "'background': {'type': 'ground_plane', 'slots': [{'shape': " + slot + "}]}, " + model);
    EXPECT_LT(relativeDifference(stackup.network.values, ground.network.values), 0.005);
    EXPECT_LT(ground.report.powerBalanceError, 0.01);
}

TEST(SlowStackupPlanes, AFilmRoundAResonatorChangesLittleAndGetsNoFalseWarning) {
    const auto resonatorIn = [](const std::string& film) {
        return solve(planeMaterials +
                     "'background': {'type': 'stackup', 'layers': [{'material': 'b', 'thickness': 1.5}" + film +
                     "]}, " +
                     parts({part("puck", "c", cylinder({0, 0, 1.5}, {0, 0, 11}, 10)),
                            part("pin", "pec", cylinder({6, 0, 0}, {6, 0, 8}, 0.6))}) +
                     "'ports': [{'name': 'p', 'type': 'coax', 'position': [6, 0], 'inner_radius': 0.6, "
                     "'outer_radius': 2}], 'mesh': {'refinement': 0.7}, " +
                     study(4));
    };
    const Results masked = resonatorIn(", {'material': 'a', 'thickness': 0.01}");
    EXPECT_LT(std::abs(masked.network.s(0, 0, 0) - resonatorIn("").network.s(0, 0, 0)), 0.01);
    EXPECT_LT(meshCoarseness(masked).value(), 0.5);
}

TEST(SlowStackupPlanes, AHoleActsLikeABodyOfAir) {
    const std::string probe = part("pin", "pec", cylinder({}, {0, 0, 3}, 0.4));
    const auto fedAmong = [&](std::vector<std::string> others) {
        others.push_back(probe);
        return solve(planeMaterials + "'background': {'type': 'grounded_slab', 'material': 'c', 'thickness': 4}, " +
                     parts(others) +
                     "'ports': [{'name': 'p', 'type': 'coax', 'position': [0, 0], 'inner_radius': 0.4, "
                     "'outer_radius': 1}], 'mesh': {'refinement': 0.6}, " +
                     study(4))
            .network.inputImpedance(0, 0);
    };
    // A hole that is open to the air, and a body of the same filling that stands out of the layer.
    const Complex open = fedAmong({part("hole", "vacuum", box({-3, -3, 0}, {3, 3, 6}))});
    const Complex capped = fedAmong({part("hole", "air", box({-3, -3, 0}, {3, 3, 6}))});
    EXPECT_LT(std::abs(open / capped - 1.0), 0.01);
    EXPECT_GT(std::abs(open), 3 * std::abs(fedAmong({})));
}

} // namespace
} // namespace fw::test
