#include "base/containers.h"
#include "base/files.h"
#include "networks/matching.h"
#include "results/files/touchstone.h"
#include "support/models.h"

#include <nlohmann/json.hpp>

#include <random>

namespace fw::test {
namespace {

using testing::HasSubstr;
using Kind = LadderElement::Kind;
using Place = LadderElement::Place;

constexpr double gigahertz = 1e9;

/// From 0.5 to 1.5 GHz.
Network oneportOf(const std::function<Complex(double)>& impedanceAt, int points = 401) {
    Network network{Grid{0.5 * gigahertz, 1.5 * gigahertz, points}.values(), {50}};
    for (const double frequency : network.frequencies)
        network.values.push_back((impedanceAt(frequency) - 50.0) / (impedanceAt(frequency) + 50.0));
    return network;
}

/// In series, at 1 GHz.
Network resonance(double resistance, double q) {
    return oneportOf([=](double f) { return resistance * Complex(1, q * (f / gigahertz - gigahertz / f)); });
}

/// Whose relative width is `width`, with its geometric middle at 1 GHz.
BandLoad bandOf(const Network& network, double width) {
    const double high = width / 2 + std::hypot(1, width / 2);
    return {network, 0, gigahertz / high, gigahertz * high, "band"};
}

Ladder bestLadder(const BandLoad& load, const LadderStock& stock, const Ladder& fixed = {}) {
    Progress progress;
    return findLadder(load, fixed, stock, progress);
}

Complex impedanceOf(const LadderElement& element, double frequency) {
    const double omega = 2 * pi * frequency;
    return element.kind == Kind::Inductor ? Complex(omega * element.value / element.q, omega * element.value)
                                          : 1.0 / Complex(omega * element.value / element.q, omega * element.value);
}

const Ladder lossyLadder{{Kind::Inductor, Place::Series, 6e-9, 40},
                         {Kind::Capacitor, Place::Shunt, 2e-12, 200},
                         {Kind::Capacitor, Place::Series, 9e-12, 100},
                         {Kind::Inductor, Place::Shunt, 20e-9, 30}};

TEST(Ladder, FollowsOhmsLawAndLosesWhatItsResistorsTake) {
    const Network antenna = resonance(20, 5);
    const MatchedPort matched = throughLadder(antenna, 0, lossyLadder);
    for (int point = 0; point < 401; point += 50) {
        Complex current = 1;
        Complex voltage = antenna.inputImpedance(point, 0);
        double heat = 0;
        for (const LadderElement& element : lossyLadder) {
            const Complex z = impedanceOf(element, antenna.frequencies[point]);
            const Complex own = element.place == Place::Series ? current : voltage / z;
            heat += std::norm(own) * z.real();
            (element.place == Place::Series ? voltage += z* own : current += own);
        }
        EXPECT_LT(std::abs(matched.network.inputImpedance(point, 0) * current / voltage - 1.0), 1e-10);
        EXPECT_NEAR(matched.efficiency[point], 20 / (20 + heat), 1e-10);
        const double offered = std::norm(voltage + 50.0 * current) / 200;
        EXPECT_NEAR(matched.incidentShare[point] * (1 - std::norm(antenna.values[point])), 20 / offered, 1e-10);
        const std::vector<Complex> path = pathOnSmithChart(antenna, 0, lossyLadder, antenna.frequencies[point]);
        EXPECT_LT(std::abs(path.front() - antenna.values[point]), 1e-12);
        EXPECT_LT(std::abs(path.back() - matched.network.values[point]), 1e-10);
    }
}

TEST(Ladder, InSeriesAddsToOneEntryOfTheImpedanceMatrix) {
    const Network pair{{gigahertz}, {50, 75}, {{0.2, 0.1}, {0.3, -0.4}, {0.1, 0.2}, {-0.5, 0.2}}};
    std::vector<Complex> expected = pair.zMatrix(0);
    expected[3] += impedanceOf(lossyLadder[0], gigahertz);
    EXPECT_LT(relativeDifference(throughLadder(pair, 1, {lossyLadder[0]}).network.zMatrix(0), expected), 1e-12);
}

TEST(Ladder, AMeasuredPartDoesWhatItsIdealOneDoes) {
    const TemporaryFolder folder;
    const Network antenna = resonance(20, 5);
    const auto impedance = [](double f) { return impedanceOf(lossyLadder[0], f); };
    Network fixture{antenna.frequencies, {75, 75}};
    for (const double frequency : fixture.frequencies) {
        const Complex back = impedance(frequency) / (impedance(frequency) + 150.0);
        fixture.values.insert(fixture.values.end(), {back, 1.0 - back, 1.0 - back, back});
    }
    writeFile(folder.path() / "coil.s2p", touchstoneVersion1(fixture));
    writeFile(folder.path() / "coil.s1p", touchstoneVersion1(oneportOf(impedance)));
    for (const Place place : {Place::Series, Place::Shunt}) {
        Ladder ladder = lossyLadder;
        ladder[0].place = place;
        const std::vector<Complex> expected = throughLadder(antenna, 0, ladder).network.values;
        for (const char* name : {"coil.s1p", "coil.s2p"}) {
            ladder[0] = readMeasuredElement(folder.path() / name, place, "part");
            EXPECT_LT(relativeDifference(throughLadder(antenna, 0, ladder).network.values, expected), 1e-6) << name;
        }
    }
}

TEST(Ladder, AMeasuredTwoPortHasItsFirstPortAtTheSource) {
    const Network antenna = resonance(20, 5);
    Network through{antenna.frequencies, {50, 50}};
    for (int point = 0; point < 401; ++point)
        through.values.insert(through.values.end(), {0, 1, 1, 0});
    const LadderElement whole{.kind = Kind::Measured,
                              .measurement = std::make_shared<Network>(throughLadder(through, 0, lossyLadder).network)};
    EXPECT_LT(relativeDifference(throughLadder(antenna, 0, {whole}).network.values,
                                 throughLadder(antenna, 0, lossyLadder).network.values),
              1e-10);
}

TEST(LadderSearch, TwoPartsMatchAnyLoadAtOneFrequency) {
    std::mt19937 random(5); // NOLINT(cert-msc32-c,cert-msc51-cpp)
    std::uniform_real_distribution<double> uniform(-1, 1);
    for (int round = 0; round < 12; ++round) {
        const Complex z(50 * std::pow(100, uniform(random)), 2000 * std::pow(uniform(random), 3));
        const BandLoad load = bandOf(oneportOf([&](double) { return z; }), 0);
        const Ladder ladder = bestLadder(load, {4});
        EXPECT_LE(ladder.size(), 2) << z;
        EXPECT_LT(qualityOf(ladder, load).reflection, 1e-4) << z;
    }
    EXPECT_TRUE(bestLadder(bandOf(oneportOf([](double) { return 50; }), 0.2), {3}).empty());
}

// Wheeler, IEEE Trans. Antennas Propag., 1983: double tuning reaches Q B = 2 √Γ / (1 - Γ).
TEST(LadderSearch, ReachesDoubleTuningAndStaysAboveBodeFano) {
    constexpr double reflection = 0.25;
    constexpr double q = 12;
    const BandLoad load = bandOf(resonance(50 * (1 - reflection) / (1 + reflection), q),
                                 2 * std::sqrt(reflection) / (1 - reflection) / q);
    const BodeFanoLimit limit = bodeFanoLimit(load).value();
    EXPECT_NEAR(limit.q, q, 0.03 * q);
    double last = qualityOf({}, load).reflection;
    for (int count = 1; count <= 5; ++count) {
        const Ladder ladder = bestLadder(load, {count});
        const double found = qualityOf(ladder, load).reflection;
        EXPECT_LE(countOf(ladder), count);
        EXPECT_LE(found, count == 2 ? 1.002 * reflection : last);
        EXPECT_GT(found, limit.reflection);
        last = found;
    }
    EXPECT_LT(last, 0.85 * reflection);
}

TEST(LadderSearch, UndoesALadderThatSpoilsAMatch) {
    // Lossless parts cannot be undone over a wide band, but the search must do as well as their mirror image.
    const Ladder spoiler{{Kind::Capacitor, Place::Shunt, 5e-12}, {Kind::Inductor, Place::Series, 14e-9}};
    const BandLoad load = bandOf(throughLadder(oneportOf([](double) { return 50; }), 0, spoiler).network, 0.05);
    const double omega = 2 * pi * gigahertz;
    const Ladder mirror{{Kind::Capacitor, Place::Series, 1 / (omega * omega * 14e-9)},
                        {Kind::Inductor, Place::Shunt, 1 / (omega * omega * 5e-12)}};
    EXPECT_LT(qualityOf(bestLadder(load, {2}), load).reflection, qualityOf(mirror, load).reflection);
}

TEST(LadderSearch, StandardValuesAreAsGoodAsTryingEveryPair) {
    const BandLoad load = bandOf(oneportOf([](double f) { return Complex(14, 90 - 130 * gigahertz / f); }, 101), 0.06);
    const LadderStock stock{2, ValueSeries::E12, 30, 150};
    Ladder parts;
    for (const Place place : {Place::Series, Place::Shunt})
        for (const double decade : {0.1, 1.0, 10.0})
            for (const double value : {1.0, 1.2, 1.5, 1.8, 2.2, 2.7, 3.3, 3.9, 4.7, 5.6, 6.8, 8.2})
                parts.insert(parts.end(), {{Kind::Inductor, place, 1e-9 * decade * value, stock.inductorQ},
                                           {Kind::Capacitor, place, 1e-12 * decade * value, stock.capacitorQ}});
    double most = 0;
    for (const LadderElement& first : parts)
        for (const LadderElement& second : parts)
            most = std::max(most, qualityOf({first, second}, load).delivered);
    const Ladder ladder = bestLadder(load, stock);
    EXPECT_NEAR(qualityOf(ladder, load).delivered, most, 1e-3);
    for (const LadderElement& element : ladder)
        EXPECT_TRUE(std::ranges::any_of(parts, [&](const LadderElement& own) {
            return own.kind == element.kind && std::abs(own.value / element.value - 1) < 1e-9;
        })) << element.text();
}

TEST(LadderSearch, StandardValuesRunAcrossDecades) {
    using testing::DoubleNear;
    using testing::ElementsAre;
    EXPECT_THAT(neighboursIn(ValueSeries::E12, 9e-9), ElementsAre(DoubleNear(8.2e-9, 1e-20), DoubleNear(1e-8, 1e-20)));
    EXPECT_THAT(neighboursIn(ValueSeries::E24, 1e-12),
                ElementsAre(DoubleNear(1e-12, 1e-24), DoubleNear(1.1e-12, 1e-24)));
}

TEST(Matching, IsReadWithItsUnitsAndRefusedByName) {
    const auto read = [](const std::string& keys) {
        return readMatching(Json::parse(projectText("'variables': {'f': 0.9}, 'matching': {" + keys + "}")), 1);
    };
    const Matching matching = read("'start': 'f', 'stop': '1100 MHz', 'inductor_q': 40, 'values': 'e24', 'elements': ["
                                   "{'type': 'inductor', 'inductance': '3.3 nH'}, "
                                   "{'type': 'capacitor', 'place': 'shunt', 'capacitance': '10p'}]");
    EXPECT_DOUBLE_EQ(matching.start.value(), 0.9e9);
    EXPECT_EQ(matching.stock.series, ValueSeries::E24);
    EXPECT_EQ(matching.ladder.at(0).q, 40);
    EXPECT_EQ(elementsAsJson(matching.ladder)[1]["capacitance"], "10 pF");
    const Network antenna = resonance(20, 5);
    EXPECT_THAT(refusalOf([&] { read("'start': 1, 'stop': 2").loadIn(antenna); }),
                HasSubstr("matching.start: The band from 1 GHz to 2 GHz reaches beyond"));
    EXPECT_THAT(refusalOf([&] { read("'start': 1.2, 'stop': 1").loadIn(antenna); }), HasSubstr("before it starts"));
    EXPECT_THAT(refusalOf([&] { read("'start': 1").loadIn(oneportOf([](double) { return Complex(0, 9); })); }),
                HasSubstr("At 1 GHz the port takes no power"));
    EXPECT_THAT(refusalOf([&] { read("'port': 2, 'elements': [{'type': 'inductor', 'inductance': 1e-9}]"); }),
                HasSubstr("matching.port: There is no port 2"));
    EXPECT_THAT(refusalOf([&] { read("'elements': [{'type': 'touchstone', 'file': 'absent.s2p'}]"); }),
                testing::AllOf(HasSubstr("matching.elements[0].file"), HasSubstr("absent.s2p")));
}

TEST(Matching, OutdatesNoResults) {
    const std::string model = parts({part("ball", "pec", sphere(10))}) + study(1);
    EXPECT_EQ(projectOf(model + "'matching': {'start': 1}").studies.at(0).fingerprint,
              projectOf(model).studies.at(0).fingerprint);
}

} // namespace
} // namespace fw::test
