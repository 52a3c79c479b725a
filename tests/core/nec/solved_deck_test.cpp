#include "base/files.h"
#include "decks.h"
#include "results/archive/results_file.h"

#include <gmock/gmock.h>

namespace fw::test {
namespace {

using testing::HasSubstr;

const std::string halfWave = "GW 1 21 0 -.49 0 0 .49 0 .001\n";
const std::string centreFeed = "EX 0 1 11 0 1\n";
const std::string whip = "GW 1 11 0 0 0 0 0 .5 .001\nGE 1\nEX 0 1 1 0 1\n";

Results solveDeck(const std::string& cards) {
    return solve(projectOfDeck("FR 0 1 0 0 146\n" + cards));
}

std::string warningsOfRun(const Results& results) {
    return joined(textsOf(results.report.warnings), "\n");
}

double gainOf(const Results& results, int direction) {
    const Pattern pattern{results.farFieldGrid, results.excitations[0].farField[0]};
    const double inputPower = 1 - std::norm(results.network.values[0]);
    return 10 * std::log10(4 * pi * pattern.intensity(direction) / (2 * vacuumImpedance * inputPower));
}

Results reopened(const Results& results) {
    const TemporaryFolder folder;
    saveResults(results, folder.path() / "results.h5");
    return loadResults(folder.path() / "results.h5");
}

TEST(SolvedDeck, HasTheImpedanceThatNec2cFinds) {
    const std::vector<std::pair<std::string, Complex>> cases{
        {"GW 1 15 0 0 0 0 0 .5 0\nGC 0 0 1.1 .001 .001\nGE 1\nGN 1\nEX 0 1 1 0 1", {37.71, 9.01}},
        {halfWave + "GW 2 21 .3 -.49 0 .3 .49 0 .001\nNT 1 11 2 11 .004 .002 -.003 .01 .006 -.005\n" + centreFeed,
         {31.12, -25.67}},
        {halfWave + "NT 1 11 1 11 .004 .002 .001 .003 .002 0\n" + centreFeed, {39.61, -15.22}},
        // Loads add up, and those of the first section replace the others'.
        {halfWave + "LD 5 1 0 0 2e4\nLD 5 1 5 14 1e4\n" + centreFeed, {102.43, 23.68}},
        {"GW 1 10 0 0 0 0 0 .4 .001\nGX 1 001\nLD 0 1 5 5 0 1e-7\nLD 0 2 3 3 500\nEX 0 1 1 0 1", {47.16, -92.44}},
        {"GW 1 11 .2 0 -.49 .2 0 .49 .001\nGR 1 3\nLD 4 1 6 6 20 -60\nEX 0 2 6 0 1", {50.87, -61.63}},
        // Wires are joined where the ends of segments meet, and nowhere else. nec2c, which is erratic where axes
        // cross, had the first pair 4 mm apart.
        {halfWave + "GW 2 21 -.4 .1867 0 .4 .1867 0 .001\n" + centreFeed, {71.13, 5.42}},
        {halfWave + "GW 2 20 -.1 .21 0 .1 .21 0 .001\n" + centreFeed, {68.82, 43.00}},
        {"GW 1 21 0 0 0 0 0 .98 .001\nGE 0\nGN 1\n" + centreFeed, {110.09, 30.29}},
        // Lines that end on tiny wires far away.
        {halfWave + "GW 2 1 900 900 900 900 900 900.0001 .000005\nTL 2 1 1 11 300 .7\nEX 0 2 1 0 1", {219.28, -392.68}},
        {halfWave + "GW 2 1 0 0 100.2 0 .01 100.2 .0001\nTL 1 11 2 1 300 0\n" + centreFeed, {46.00, 34.20}}};
    for (const auto& [deck, impedance] : cases) {
        const Results results = solveDeck(deck);
        EXPECT_LT(std::abs(results.network.s(0, 0, 0) - (impedance - 50.0) / (impedance + 50.0)), 0.04) << deck;
        EXPECT_LT(results.report.powerBalanceError, 2e-3) << deck;
    }
}

TEST(SolvedDeck, SaysWhereWiresTouchWithoutAJoint) {
    const auto warnings = [](const std::string& second) {
        return joined(textsOf(meshOf(projectOfDeck(halfWave + second + centreFeed)).warnings));
    };
    EXPECT_THAT(warnings("GW 2 5 0 .1867 0 .2 .1867 0 .001\n"), HasSubstr("not joined"));
    EXPECT_EQ(warnings("GW 2 5 0 .21 0 .2 .21 0 .001\n"), "");
    EXPECT_THAT(warnings("GW 2 5 0 .3 0 0 .6 0 .001\n"), HasSubstr("runs inside"));
}

TEST(SolvedDeck, AntennasTooFarApartForAPatternAreRefused) {
    EXPECT_THAT(refusalOf([] { solveDeck(halfWave + "GW 2 21 0 -.49 9999 0 .49 9999 .001\n" + centreFeed); }),
                HasSubstr("wavelengths across"));
}

TEST(SolvedDeck, RadialsReflectAsInNec2c) {
    const Results results = solveDeck("GW 1 21 0 -.49 .5 0 .49 .5 .001\nGE 1\nGN 0 60 0 0 4 .001 2 .001\n" +
                                      centreFeed + "RP 4 4 1 1000 20 0 20 0");
    EXPECT_LT(std::abs(results.network.inputImpedance(0, 0) - Complex(85.42, 27.41)), 3);
    const std::array gains{7.48, 6.94, 4.75, -4.29};
    for (int direction = 0; direction < 4; ++direction)
        EXPECT_NEAR(gainOf(results, direction), gains[direction], 0.15);
    EXPECT_LT(results.report.reciprocityError, 1e-3);
    EXPECT_EQ(reopened(results).mesh.environment().earthing, (Earthing{60, 2, 0.001}));
}

TEST(SolvedDeck, MininecGroundIsPerfectForTheCurrentsAndRealForThePattern) {
    const std::string cut = "\nRP 0 2 1 1000 60 0 30 0";
    const Results perfect = solveDeck(whip + "GN 1" + cut);
    const Results mininec = solveDeck(whip + "GN 3 0 0 0 13 .005" + cut);
    EXPECT_LT(std::abs(mininec.network.values[0] - perfect.network.values[0]), 1e-6);
    // nec2c's gain over the same soil, with the currents that a screen of radials keeps as they are.
    EXPECT_NEAR(gainOf(mininec, 0), -0.24, 0.1);
    EXPECT_LT(gainOf(mininec, 1), -100);
    EXPECT_THAT(warningsOfRun(mininec), HasSubstr("only the pattern"));
}

TEST(SolvedDeck, WarnsWhereTheNearFieldLacksTheGroundWave) {
    const auto warnings = [](const std::string& ground, const std::string& place) {
        return warningsOfRun(solve(projectOfDeck("GW 1 21 0 0 12 0 0 32 .002\nGE\nGN " + ground + "\n" + centreFeed +
                                                 "FR 0 1 0 0 7.2\nNE 0 1 1 1 " + place)));
    };
    const std::string screen = "0 16 0 0 13 .005 10 .001";
    EXPECT_THAT(warnings(screen, "400 0 2"), HasSubstr("ground wave"));
    EXPECT_EQ(warnings(screen, "400 0 400"), "");
    EXPECT_EQ(warnings("2 0 0 0 13 .005", "400 0 2"), "");
    EXPECT_THAT(warnings("2 0 0 0 13 .005", "4e5 0 2"), HasSubstr("waves along the ground"));
}

TEST(SolvedDeck, WavesOfAnyPolarisationAreSumsOfThePlainOnes) {
    const Results results = solveDeck("GW 1 9 0 0 0 .3 .4 .5 .001\nEX 1 2 1 0 20 30 0 40\nEX 1 1 1 0 60 30 90\n"
                                      "EX 1 1 1 0 60 30 25\nEX 2 1 1 0 60 30 0 0 0 1\nEX 3 1 1 0 60 30 90 0 0 .5");
    ASSERT_EQ(results.excitations.size(), 6);
    const auto expectSum = [&](int wave, Complex ofTheta, Complex ofPhi) {
        std::vector<Complex> sum = results.excitations[1].currents[0];
        for (std::size_t i = 0; i < sum.size(); ++i)
            sum[i] = ofTheta * sum[i] + ofPhi * results.excitations[2].currents[0][i];
        EXPECT_LT(relativeDifference(results.excitations[wave].currents[0], sum), 1e-6) << wave;
    };
    expectSum(3, std::cos(25 * degree), std::sin(25 * degree));
    // The wave runs along -r̂, about which θ̂ turns right-handedly into -φ̂.
    expectSum(4, std::sqrt(0.5), {0, std::sqrt(0.5)});
    expectSum(5, Complex(0, 0.5) / std::sqrt(1.25), 1 / std::sqrt(1.25));
    EXPECT_EQ(reopened(results).excitations[5].wave.value().ellipticity, -0.5);
}

TEST(SolvedDeck, CurrentSourcesHoldTheirCurrents) {
    const Results results =
        reopened(solveDeck(halfWave + "GW 2 21 .3 -.4 0 .3 .4 0 .001\nEX 0 1 11 0 100\nEX 6 2 11 0 0 2"));
    const ExcitationResults& mix = results.excitations.back();
    EXPECT_EQ(mix.currentSources, std::vector{1});
    // The incident waves follow from b = S a.
    const std::vector<Complex>& s = results.network.values;
    const std::vector<Complex>& b = mix.portWaves[0];
    const Complex determinant = s[0] * s[3] - s[1] * s[2];
    const std::array a{(s[3] * b[0] - s[1] * b[1]) / determinant, (s[0] * b[1] - s[2] * b[0]) / determinant};
    EXPECT_LT(std::abs((a[1] - b[1]) / (50.0 * (a[0] + b[0])) - Complex(0, 0.02)), 1e-7);
}

TEST(SolvedDeck, AWhipOnABoxOfPatchesIsOneOnADrawnBox) {
    const Results patches = solveDeck("SP 0 0 .1 .05 .05 0 0 .01\nSP 0 0 .05 .1 .05 0 90 .01\nGX 0 110\n"
                                      "SP 0 0 0 0 .1 90 0 .04\nGW 1 8 0 0 .1 0 0 .55 .001\nGE 1\nGN 1\nEX 0 1 1 0 1");
    const Results drawn = solve("'background': {'type': 'ground_plane'}, " +
                                parts({part("box", "pec", box({-100, -100, 0}, {100, 100, 100})),
                                       part("whip", "pec", wire({{0, 0, 100}, {0, 0, 550}}, 1))}) +
                                wirePort("whip", "'at': 0.0625, 'span': 0.125") + study(0.146));
    EXPECT_LT(std::abs(patches.network.values[0] - drawn.network.values[0]), 0.02);
}

} // namespace
} // namespace fw::test
