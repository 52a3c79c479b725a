// Solves a tiny model for every pair that the capability table allows, and holds it against a physical identity or a
// second method.

#include "base/containers.h"
#include "base/text.h"
#include "model/analysis/conflicts.h"
#include "mom/fields/plane_wave.h"
#include "studies/run_study.h"
#include "support/models.h"
#include "support/tiny_models.h"

#include <Eigen/Dense>

namespace fw::test {
namespace {

using enum Feature;

constexpr double gigahertz = 3;
constexpr double frequency = gigahertz * 1e9;
const SphericalFrame outwards(35 * degree, 60 * degree);
const std::string towardsIt = "{'theta': [35, 35, 1], 'phi': [60, 60, 1]}";

/// Eight points within a hundredth of a millimetre or so, from which the field's derivatives follow.
std::string cubeAt(const Vec3& point, bool isSpherical) {
    constexpr double step = 0.01;
    const double r = length(point);
    const double turn = step / r / degree;
    const Vec3 first =
        isSpherical ? Vec3{r, std::acos(point.z / r) / degree, std::atan2(point.y, point.x) / degree} : point;
    const Vec3 last = first + (isSpherical ? Vec3{step, turn, turn} : Vec3{step, step, step});
    return fill(isSpherical ? "'near_field_spherical': {'r': [%1, %4, 2], 'theta': [%2, %5, 2], 'phi': [%3, %6, 2]}"
                            : "'near_field': {'x': [%1, %4, 2], 'y': [%2, %5, 2], 'z': [%3, %6, 2]}",
                {first.x, first.y, first.z, last.x, last.y, last.z});
}

ComplexVec3 fieldAt(const std::vector<Complex>& fields, int point, int kind) {
    const Complex* own = &fields.at(6 * point + 3 * kind);
    return {own[0], own[1], own[2]};
}

/// curl E = -jk η₀H, by differences along the three edges of the cube.
void expectFaradaysLaw(const Results& results, int excitation, int point) {
    const std::vector<Complex> fields = results.interpolate(results.excitations[excitation].nearField, point);
    const PointGrid& grid = results.nearFieldGrid;
    const std::array corners{1, 2, 4};
    ComplexVec3 curl;
    for (int edge = 0; edge < 3; ++edge) {
        const auto side = [&](int offset) { return grid[corners[(edge + offset) % 3]] - grid[0]; };
        const Vec3 dual = cross(side(1), side(2)) / dot(side(0), cross(side(1), side(2)));
        curl += cross(dual, fieldAt(fields, corners[edge], 0) - fieldAt(fields, 0, 0));
    }
    const ComplexVec3 expected =
        Complex(0, -2 * pi / speedOfLight) * results.frequencyAt(point) * fieldAt(fields, 0, 1);
    EXPECT_LT(length(curl - expected), 0.01 * length(expected));
}

std::vector<Complex> farFieldOf(const Results& results, int excitation = 0) {
    return results.interpolate(results.excitations[excitation].farField, results.nearestPoint(frequency));
}

Complex impedanceOf(const Results& results) {
    return results.network.inputImpedance(results.nearestPoint(frequency), 0);
}

class SlowPairs : public testing::TestWithParam<Combination> {
protected:
    /// Also makes sure that the project has what the combination names.
    Results solveCombination(const std::string& study) const {
        const Project project = projectOf(model.keys() + study);
        std::vector<Feature> features;
        std::ranges::transform(featuresOf(project, project.studies[0]), std::back_inserter(features),
                               &FeatureUse::feature);
        EXPECT_THAT(features, testing::IsSupersetOf(GetParam()));
        return solve(project);
    }

    /// Where the far field begins, or inside a cavity.
    Vec3 distantPoint() const { return model.has(Cavity) ? model.freePoint() : 20000 * outwards.radial; }

    std::string outputs(const Vec3& point) const {
        std::vector<std::string> keys;
        if (!model.has(Cavity))
            keys.push_back("'far_field': " + towardsIt);
        if (model.has(NearField) || model.has(SphericalNearField))
            keys.push_back(cubeAt(point, model.has(SphericalNearField)));
        if (model.has(Monostatic))
            keys.push_back("'monostatic': " + towardsIt);
        return joined(keys);
    }

    static void expectBalanceAndReciprocity(const Results& results) {
        EXPECT_LT(results.report.powerBalanceError, 0.02);
        EXPECT_LT(results.report.reciprocityError, 0.01);
    }

    void checkFrequency() const {
        const Results results = solveCombination(
            study(gigahertz, outputs(distantPoint()) +
                                 (model.has(Compressed) ? ", 'matrix': 'compressed'" : ", 'matrix': 'dense'")));
        expectBalanceAndReciprocity(results);
        EXPECT_EQ(results.report.compressedBytes > 0, model.has(Compressed));
        if (model.has(Compressed)) {
            const Results dense = solve(model.keys() + "'mesh': {'symmetry': 'never'}, " + study(gigahertz));
            EXPECT_LT(relativeDifference(results.excitations[0].currents[0], dense.excitations[0].currents[0]), 0.01);
        }
        if (results.nearFieldGrid.count() > 0)
            expectFaradaysLaw(results, 0, 0);
        if (results.nearFieldGrid.count() > 0 && !model.has(Cavity))
            expectNearToBecomeFar(results);
        if (model.has(Monostatic))
            expectEchoOfOwnWave(results);
    }

    static void expectNearToBecomeFar(const Results& results) {
        const Vec3 point = results.nearFieldGrid[0];
        ComplexVec3 field = fieldAt(results.excitations[0].nearField[0], 0, 0);
        if (const std::optional<fw::PlaneWave>& wave = results.excitations[0].wave)
            field = field - IncidentWave(*wave, frequency, results.mesh).at(point).electric;
        field = std::polar(length(point), vacuumWavenumber(frequency) * length(point)) * field;
        EXPECT_LT(relativeDifference({dot(field, outwards.theta), dot(field, outwards.phi)}, farFieldOf(results)),
                  0.02);
    }

    /// The echo is a reaction with the wave, and the pattern an integral over the currents.
    void expectEchoOfOwnWave(const Results& results) const {
        std::string keys = model.keys();
        if (model.has(PlaneWave))
            keys.erase(keys.find("'excitations'"));
        const Results lit = solve(keys + wave(35, 60) + study(gigahertz, "'far_field': " + towardsIt));
        EXPECT_LT(relativeDifference({results.monostatic[0][0], results.monostatic[0][1]},
                                     farFieldOf(lit, countOf(lit.excitations) - 1)),
                  0.02);
    }

    /// Waveforms, transformed, against a solve at one frequency.
    void checkPulse() {
        const bool isHybrid = model.has(Hybrid);
        // The moment method alone takes neither of these over soil.
        model.hasEmptySoil = model.has(SoilInGrid) && (model.has(Dielectric) || model.has(CoaxPort));
        const Vec3 point = model.freePoint();
        std::string keys = isHybrid ? "'type': 'hybrid', 'cell': 2.5" : "'type': 'transient'";
        keys += model.has(PulseSweep) ? ", 'route': 'sweep'" : model.has(SingleField) ? ", 'formulation': 'efie1'" : "";
        if (model.has(Probes))
            keys += fill(", 'probes': [{'name': 'e', 'position': [%1, %2, %3]}]", {point.x, point.y, point.z});
        const std::string farField = model.has(Cavity) ? "" : "'far_field': " + towardsIt + ", ";
        const Results results = solveCombination(
            "'studies': [{'name': 's', 'pulse': {'type': 'modulated_gaussian', 'frequency': 3, 'tau': 0.7}, "
            "'duration': 8, 'spectrum': {'start': 2.8, 'stop': 3.2, 'points': 3}, " +
            farField + keys + "}], ");

        std::string steady = model.keys();
        if (const std::size_t start = steady.find("'background'"); model.hasEmptySoil)
            steady.erase(start, steady.find("'parts'") - start);
        const Results expected =
            solve(steady + study(gigahertz, farField + (model.has(Probes) ? cubeAt(point, false) : "'points': 1")));
        // A grid's cells are a good deal coarser than what the triangles resolve.
        const double limit = isHybrid ? 0.08 : 0.03;
        const fw::Transient& transient = results.transient.value();
        // A port's pulse is a voltage, and its solution at one frequency is for 1 W.
        const double drive = model.has(PlaneWave) ? 1 : std::sqrt(2 * 50.0);
        const auto transfers = [&](const Matrix& waveforms, int rows) {
            std::vector<Complex> values(rows);
            for (int row = 0; row < rows; ++row)
                values[row] = drive * transferOf(transient, waveforms, row, frequency);
            return values;
        };
        if (!model.has(PlaneWave)) {
            EXPECT_LT(std::abs(results.network.s(1, 0, 0) - expected.network.s(0, 0, 0)), limit / 3);
        }
        // The waveforms of a line's port are those of its gap, and only its spectrum is de-embedded.
        const Results ofGap = model.hasLine()
                                  ? solveWithGap(farField + (model.has(Probes) ? cubeAt(point, false) : "'points': 1"))
                                  : expected;
        if (!model.has(Cavity)) {
            EXPECT_LT(relativeDifference(farFieldOf(results), farFieldOf(expected)), limit);
            EXPECT_LT(relativeDifference(transfers(transient.responses[0].farField, 2), farFieldOf(ofGap)), limit);
        }
        if (model.has(Probes)) {
            const std::vector<Complex>& near = ofGap.excitations[0].nearField[0];
            EXPECT_LT(relativeDifference(transfers(transient.responses[0].probes, 3), {near.begin(), near.begin() + 3}),
                      limit);
        }
    }

    Results solveWithGap(const std::string& more) const {
        TinyModel plain = model;
        plain.feedsTheGap = true;
        return solve(plain.keys() + study(gigahertz, more));
    }

    /// A natural frequency is a pole of the driven currents. Near it their share a(f) in the mode's own is
    /// r / (f - p) + c₀ + c₁f + c₂f², so five real frequencies give p.
    void checkNaturalModes() const {
        const auto [low, high] = model.has(WaveguidePort) ? std::pair(2.6, 4.9)
                                 : model.hasLine()        ? std::pair(2.0, 9.0)
                                                          : std::pair(4.5, 9.0);
        const Results results =
            solveCombination(modeStudy(low, high, "'min_q': 3, 'method': 'surface', " + outputs(model.freePoint())));
        const std::vector<Resonance>& modes = results.resonances.value();
        ASSERT_FALSE(modes.empty());
        // A waveguide carries one mode only a little beyond the band.
        const auto roomOf = [&](Complex own) {
            return model.has(WaveguidePort) ? std::min(own.real() - 2.5e9, 4.99e9 - own.real()) : own.real();
        };
        // A cut-off is a branch point, and the fit below would find that if it were nearer than the pole.
        const int mode = std::ranges::max(firstIndices(countOf(modes)), {}, [&](int own) {
            return std::pair(roomOf(results.frequencyAt(own)) > results.frequencyAt(own).imag(), modes[own].q);
        });
        const Complex pole = results.frequencyAt(mode);
        if (model.has(NearField))
            expectFaradaysLaw(results, 0, mode);

        constexpr int samples = 5;
        const double reach = std::min(std::clamp(pole.imag(), 1e-3 * pole.real(), 0.05 * pole.real()), roomOf(pole));
        TinyModel driven = model;
        driven.feedsTheGap = true;
        const Project project =
            projectOf(driven.keys() + study((pole.real() - reach) / 1e9, fill("'stop': %1, 'points': 5, 'tolerance': 0",
                                                                              {(pole.real() + reach) / 1e9})));
        Progress progress;
        const Results swept = runStudy(project, project.studies[0], results.mesh, progress);
        const std::vector<Complex>& own = results.excitations[0].currents[mode];
        Eigen::Matrix<Complex, samples, samples> terms;
        Eigen::Matrix<Complex, samples, 1> products;
        for (int point = 0; point < samples; ++point) {
            const std::vector<Complex> currents = swept.interpolate(swept.excitations[0].currents, point);
            Complex share = std::inner_product(own.begin(), own.end(), currents.begin(), Complex());
            // The fit has one pole, so those that lie beside it are divided out.
            for (int other = 0; other < results.points(); ++other)
                if (const Complex beside = results.frequencyAt(other);
                    other != mode && std::abs(beside - pole) < 5 * reach)
                    share *= (swept.frequencies()[point] - beside) / reach;
            const double x = (swept.frequencies()[point] - pole.real()) / reach;
            terms.row(point) << share, 1, x, x * x, x * x * x;
            products[point] = share * x;
        }
        const Complex found = pole.real() + reach * terms.fullPivLu().solve(products)[0];
        EXPECT_LT(std::abs(found - pole), 0.1 * pole.imag() + 1e-4 * pole.real());
    }

    /// The modes' conductances add up to the port's.
    void checkCharacteristicModes() const {
        const Results results =
            solveCombination("'studies': [{'name': 's', 'type': 'characteristic_modes', 'start': 3, 'modes': 12, " +
                             outputs(model.freePoint()) + "}], ");
        double sum = 0;
        for (const ExcitationResults& mode : results.excitations)
            sum += mode.conductances.at(0);
        EXPECT_NEAR(sum / (1.0 / impedanceOf(solveWithGap(""))).real(), 1, 0.03);
        EXPECT_NEAR(results.excitations[0].power[0].scattered(), 1, 0.02);
        if (model.has(NearField))
            expectFaradaysLaw(results, 0, 0);
    }

    void checkScan() const {
        const Results results =
            solveCombination("'studies': [{'name': 's', 'type': 'near_to_far', 'frequency': 3, 'distance': 400, "
                             "'source': {'type': 'model'}, 'oversampling': 2, 'ellipsoid': [90, 90]}], ");
        expectBalanceAndReciprocity(results);
        EXPECT_LT(figureOf(results, "mean_square_error_db"), -30);
    }

    /// A rod that is lit from the direction in which it was seen gives the same echo.
    void checkScattering() const {
        const auto echo = [&](double from, double to) {
            const Results results = solveCombination(fill("'studies': [{'name': 's', 'type': 'scattering_2d', 'start': "
                                                          "6, 'incidence': %1, 'angles': [%2, %2, 1]}], ",
                                                          {from, to}));
            const std::string& table = results.exhibit.value().files.at(0).text;
            return std::stod(table.substr(table.rfind(',') + 1));
        };
        EXPECT_NEAR(echo(20, 130), echo(130, 20), 0.1);
    }

    /// A straight guide keeps the power of its mode.
    void checkGuide() const {
        const Results results = solve(
            "'materials': {'core': {'eps_r': 9}}, 'studies': [{'name': 's', 'type': 'guided_wave', 'core': 'core', "
            "'wavelength': 1.5, 'width': 0.3, 'guide': {'type': 'straight', 'length': 3}}], ");
        EXPECT_NEAR(figureOf(results, "mode_power"), 1, 1e-3);
    }

    TinyModel model{GetParam()};
};

TEST_P(SlowPairs, KeepTheirIdentities) {
    switch (GetParam().front()) {
    case Frequency:
        return checkFrequency();
    case Feature::Transient:
    case Hybrid:
        return checkPulse();
    case Modes:
        return checkNaturalModes();
    case CharacteristicModes:
        return checkCharacteristicModes();
    case ModelScan:
        return checkScan();
    case Scattering2d:
        return checkScattering();
    case GuidedWave:
        return checkGuide();
    default:
        FAIL() << "This study has no identity yet.";
    }
}

INSTANTIATE_TEST_SUITE_P(SlowCapabilities, SlowPairs, testing::ValuesIn(coveringCombinations()), [](const auto& own) {
    std::string name;
    for (const Feature feature : own.param)
        name += (name.empty() ? "" : "_") + std::string(infoOf(feature).title);
    std::erase_if(name, [](char letter) { return std::isalnum(letter) == 0 && letter != '_'; });
    return name;
});

} // namespace
} // namespace fw::test
