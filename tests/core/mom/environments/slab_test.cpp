#include "base/files.h"
#include "results/archive/results_file.h"
#include "support/microstrip.h"
#include "support/models.h"

namespace fw::test {
namespace {

using testing::HasSubstr;
using testing::IsEmpty;

std::string slab(double permittivity, double thickness, double lossTangent = 0) {
    return fill("'materials': {'m': {'eps_r': %1, 'tan_delta': %3}}, 'background': {'type': 'grounded_slab', "
                "'material': 'm', 'thickness': %2}, ",
                {permittivity, thickness, lossTangent});
}

std::vector<std::string> fedPatch(double side, double height) {
    return {part("patch", "pec", rectangle({-side / 2, -side / 2, height}, {side / 2, side / 2, height})),
            part("pin", "pec", cylinder({side / 4, 0, 0}, {side / 4, 0, height}, 0.5))};
}

std::string feedOf(double side) {
    return fill(
        "'ports': [{'name': 'p', 'type': 'coax', 'position': [%1, 0], 'inner_radius': 0.5, 'outer_radius': 1.6}], ",
        {side / 4});
}

TEST(Slab, OfVacuumIsTheGroundPlane) {
    const std::string model =
        parts(fedPatch(40, 5)) + feedOf(40) + wave(50, 20) + "'mesh': {'edge_layers': 1}, " + study(3);
    const Results layered = solve(slab(1, 5) + model);
    const Results imaged = solve("'background': {'type': 'ground_plane'}, " + model);
    EXPECT_LT(std::abs(layered.network.values[0] - imaged.network.values[0]), 1e-5);
    for (const int excitation : {0, 1})
        EXPECT_LT(relativeDifference(layered.pattern(excitation, 0).fields, imaged.pattern(excitation, 0).fields),
                  1e-4);
}

TEST(Slab, RadiationAndSurfaceWavesAddUpToThePowerTaken) {
    // The thickest guides TE waves too.
    for (const auto& [permittivity, thickness, side] :
         {std::tuple(2.2, 1.0, 32.0), {4.0, 6.0, 22.0}, {10.0, 10.0, 12.0}}) {
        const Results results = solve(slab(permittivity, thickness) + parts(fedPatch(side, thickness)) + feedOf(side) +
                                      wave(50, 20, "phi") + study(3));
        EXPECT_LT(results.report.powerBalanceError, 0.01) << permittivity;
        EXPECT_LT(results.report.reciprocityError, 1e-3);
        EXPECT_THAT(textsOf(results.report.warnings), IsEmpty());
        const PowerBudget& power = results.excitations[0].power[0];
        EXPECT_GT(power.surfaceWaves / power.accepted(), 0.02 * thickness);
    }
}

TEST(Slab, IsTheLimitOfAGrowingBoard) {
    const std::string rest = feedOf(20) + study(4.2, "'stop': 5, 'points': 5");
    const Results infinite = solve(slab(2.2, 3) + parts(fedPatch(20, 3)) + rest);
    const auto differenceFor = [&](double side) {
        std::vector<std::string> all = fedPatch(20, 3);
        all.insert(all.begin(), part("board", "m", box({-side / 2, -side / 2, 0}, {side / 2, side / 2, 3})));
        const Results finite =
            solve("'materials': {'m': {'eps_r': 2.2}}, 'background': {'type': 'ground_plane'}, " + parts(all) + rest);
        double most = 0;
        for (int point = 0; point < 5; ++point)
            most = std::max(most, std::abs(finite.network.values[point] - infinite.network.values[point]));
        return most;
    };
    const double wide = differenceFor(70);
    EXPECT_LT(wide, 0.04);
    EXPECT_GT(differenceFor(23), 3 * wide);
}

TEST(Slab, ALossyBoardAbsorbsLikeItWithoutAFalseWarning) {
    std::vector<std::string> all = fedPatch(20, 3);
    const std::string rest = feedOf(20) + study(4.6);
    const double infinite = solve(slab(2.2, 3, 0.01) + parts(all) + rest).excitations[0].power[0].absorbed;
    all.insert(all.begin(), part("board", "m", box({-22, -22, 0}, {22, 22, 3})));
    const Results finite =
        solve("'materials': {'m': {'eps_r': 2.2, 'tan_delta': 0.01}}, 'background': {'type': 'ground_plane'}, " +
              parts(all) + rest);
    EXPECT_THAT(textsOf(finite.report.warnings), IsEmpty());
    EXPECT_NEAR(finite.excitations[0].power[0].absorbed / infinite, 1, 0.15);
}

TEST(Slab, AMicrostripHasTheWavelengthOfHammerstadAndJensen) {
    // Two open lines that resonate differ only in their middle, so the ends drop out. The width is 3.1 thicknesses.
    const auto resonance = [](double length, double guess) {
        const Results results =
            solve(slab(2.2, 0.794) +
                  parts({part("line", "pec", rectangle({-length / 2, -1.23, 0.794}, {length / 2, 1.23, 0.794}))}) +
                  "'ports': [{'name': 'p', 'type': 'lumped', 'from': [-0.5, 0, 0.794], 'to': [0.5, 0, 0.794], 'width': "
                  "2.46}], " +
                  study(0.95 * guess, fill("'stop': %1, 'points': 401", {1.05 * guess})));
        int point = 0;
        while (point < 400 && results.network.inputImpedance(point, 0).imag() < 0)
            ++point;
        return results.frequencies()[point];
    };
    const double index = speedOfLight / 2 * (1 / resonance(120, 0.91) - 1 / resonance(60, 1.8)) / 0.06;
    EXPECT_NEAR(index * index / hammerstadJensen(2.2, 2.46 / 0.794).permittivity, 1, 0.01);
}

TEST(Slab, APulseFromTheSweepIsThatOfTheMarch) {
    const std::string model = parts(fedPatch(30, 6)) + feedOf(30) +
                              "'mesh': {'edge_layers': 1, 'refinement': 0.7, 'symmetry': 'never'}, " +
                              pulseStudy("{'type': 'differentiated_gaussian', 'tau': 0.12}", 4, "'samples': 201");
    const Transient swept = solve(slab(1, 6) + model).transient.value();
    const Transient marched = solve("'background': {'type': 'ground_plane'}, " + model).transient.value();
    EXPECT_EQ(swept.route, Route::Sweep);
    for (const auto member : {&PulseResponse::ports, &PulseResponse::farField}) {
        const std::vector<double>& a = (swept.responses[0].*member).values;
        const std::vector<double>& b = (marched.responses[0].*member).values;
        EXPECT_LT(relativeDifference({a.begin(), a.end()}, {b.begin(), b.end()}), 0.01);
    }
}

TEST(Slab, APulseIsCausalAndGivesTheSweepsReflection) {
    const std::string model =
        slab(4, 6, 0.002) + parts(fedPatch(20, 6)) + feedOf(20) + "'mesh': {'edge_layers': 1, 'refinement': 0.7}, ";
    const Results pulse = solve(model + pulseStudy("{'type': 'gaussian', 'tau': 0.12, 'delay': 1}", 8,
                                                   "'spectrum': {'start': 2, 'stop': 4, 'points': 21}"));
    EXPECT_THAT(textsOf(pulse.report.warnings), IsEmpty());
    EXPECT_LT(
        relativeDifference(pulse.network.values, solve(model + study(2, "'stop': 4, 'points': 21")).network.values),
        0.02);
    EXPECT_NEAR(pulse.transient.value().activeTimes(0, 0.01).first, 1e-9 - 0.12e-9 * std::sqrt(std::log(100)), 0.06e-9);
}

TEST(Slab, KeepsItsResultsAndRefusesWhatItCannotSolve) {
    const TemporaryFolder folder;
    const Results lossy = solve(slab(4, 6, 0.02) + parts(fedPatch(22, 6)) + feedOf(22) + study(3));
    saveResults(lossy, folder.path() / "r.h5");
    const Results loaded = loadResults(folder.path() / "r.h5");
    EXPECT_EQ(loaded.mesh.slabThickness, 0.006);
    EXPECT_EQ(loaded.excitations[0].power[0].surfaceWaves, lossy.excitations[0].power[0].surfaceWaves);
    EXPECT_GT(lossy.excitations[0].power[0].absorbed, 0.02 * lossy.excitations[0].power[0].accepted());

    const auto refusal = [](const std::string& keys) { return refusalOf([&] { solve(keys); }); };
    EXPECT_THAT(refusal(slab(0.5, 6) + parts(fedPatch(22, 6)) + feedOf(22) + study(3)),
                HasSubstr("background.material"));
}

} // namespace
} // namespace fw::test
