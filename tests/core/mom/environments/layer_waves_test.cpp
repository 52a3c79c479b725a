#include "mom/environments/stackup/layer_waves.h"
#include "mom/environments/stackup/stackup_operator.h"

#include <gmock/gmock.h>

namespace fw::test {
namespace {

constexpr double waveFrequency = 3e9;
const double waveNumber = vacuumWavenumber(waveFrequency);

Material clearMaterial(double permittivity, double permeability = 1) {
    return {std::to_string(permittivity) + " " + std::to_string(permeability), permittivity, 0, permeability};
}

Fields waveIn(const Stackup& stackup, const PlaneWave& wave, const Vec3& point) {
    return StackupOperator(Environment::of(stackup)).planeWave(wave, waveFrequency)(point);
}

/// κ / k₀ of the TM or TE waves of a stack-up's first section.
std::vector<double> guidedIndices(const Stackup& stackup, int wave) {
    std::vector<double> indices;
    for (const LayerWaves& own : LayerWaves::guidedBy({stackup.sections()[0], waveFrequency}))
        if (std::abs(own.at(0.3 * stackup.height())[wave].current) > 0)
            indices.push_back(own.along() / waveNumber);
    return indices;
}

TEST(LayerWaves, AHalfSpaceReflectsAsFresnelSays) {
    const Stackup stackup{.below = clearMaterial(4, 1.5)};
    // From below, 140° is beyond the critical angle.
    for (const double degrees : {0.0, 35.0, 80.0, 140.0, 170.0}) {
        const SphericalFrame from(degrees * degree, 0.4);
        const Material& own = degrees < 90 ? stackup.above : stackup.below;
        const Material& other = degrees < 90 ? stackup.below : stackup.above;
        const double index = std::sqrt(own.permittivity * own.permeability);
        const double impedance = own.permeability / index;
        const double here = index * std::abs(from.radial.z);
        const Complex there = std::conj(std::sqrt(
            Complex(other.permittivity * other.permeability - std::pow(index * std::sin(degrees * degree), 2))));
        const auto reflection = [&](double p, double otherP) {
            return (here / p - there / otherP) / (here / p + there / otherP);
        };
        const Vec3 point{0.01, -0.02, degrees < 90 ? 0.013 : -0.013};
        const Complex direct = std::polar(1.0, index * waveNumber * dot(from.radial, point));
        const Complex mirror = std::polar(1.0, index * waveNumber * dot(from.radial, mirrored(point)));
        const Fields te = waveIn(stackup, {"", degrees * degree, 0.4, Polarisation::Phi}, point);
        EXPECT_LT(length(te.electric - std::sqrt(impedance) *
                                           (direct + reflection(own.permeability, other.permeability) * mirror) *
                                           from.phi),
                  1e-9)
            << degrees;
        const Fields tm = waveIn(stackup, {"", degrees * degree, 0.4, Polarisation::Theta}, point);
        EXPECT_LT(length(tm.magnetic + (direct + reflection(own.permittivity, other.permittivity) * mirror) /
                                           std::sqrt(impedance) * from.phi),
                  1e-9)
            << degrees;
    }
}

TEST(LayerWaves, APlaneWaveObeysMaxwellInEveryLayerAndAtEveryInterface) {
    Material lossy = clearMaterial(9, 2);
    lossy.lossTangent = 0.1;
    const Stackup stackup{{{clearMaterial(1), 0.01}, {lossy, 0.02}}, clearMaterial(4)};
    const Stackup::Section section = stackup.sections()[0];
    // At 150° the wave grazes the layer of vacuum.
    for (const double degrees : {40.0, 150.0, 120.0}) {
        for (const Polarisation polarisation : {Polarisation::Theta, Polarisation::Phi}) {
            const auto at = [&](const Vec3& point) {
                return waveIn(stackup, {"", degrees * degree, 1, polarisation}, point);
            };
            for (const double z : {0.0, 0.01, 0.03}) {
                const Fields above = at({0, 0, z});
                const Fields below = at({0, 0, z - 1e-12});
                const Complex ratio = section.materialAt(z).relativePermittivity(waveFrequency) /
                                      section.materialAt(z - 1e-12).relativePermittivity(waveFrequency);
                EXPECT_LT(
                    length(below.electric - ComplexVec3{above.electric.x, above.electric.y, ratio * above.electric.z}),
                    1e-3);
                EXPECT_LT(length(cross(Vec3{0, 0, 1}, below.magnetic - above.magnetic)), 1e-3);
                const Vec3 inside{0.003, 0, z - 0.004};
                ComplexVec3 curl;
                for (const Vec3& step : {Vec3{1, 0, 0}, Vec3{0, 1, 0}, Vec3{0, 0, 1}})
                    curl += cross(step, at(inside + 1e-5 * step).electric - at(inside - 1e-5 * step).electric) / 2e-5;
                EXPECT_LT(length(curl / waveNumber +
                                 imaginaryUnit * section.materialAt(inside.z).permeability * at(inside).magnetic),
                          1e-3);
            }
        }
    }
}

TEST(LayerWaves, AGroundedSlabGuidesTheRootsOfItsEquations) {
    for (const double thickness : {1e-5, 0.003, 0.1}) {
        const double permittivity = 6;
        const Stackup stackup{{{clearMaterial(permittivity), thickness}}};
        const double depth = waveNumber * thickness;
        const int count = 1 + static_cast<int>(depth * std::sqrt(permittivity - 1) / (pi / 2));
        for (const int wave : {tmWave, teWave}) {
            const std::vector<double> indices = guidedIndices(stackup, wave);
            EXPECT_EQ(std::ssize(indices), (count + (wave == tmWave ? 1 : 0)) / 2);
            for (const double index : indices) {
                const double x = depth * std::sqrt(permittivity - index * index);
                const double y = depth * std::sqrt(index * index - 1);
                EXPECT_NEAR(wave == tmWave ? x * std::tan(x) / permittivity / y : -x / std::tan(x) / y, 1, 1e-4);
            }
        }
    }
}

TEST(LayerWaves, ParallelPlatesGuideTheirWaves) {
    const Stackup stackup{{{clearMaterial(4), 0.06}}, Material::perfectConductor(), Material::perfectConductor()};
    const auto indexOf = [&](int order) {
        return testing::DoubleNear(std::sqrt(4 - std::pow(order * pi / (waveNumber * 0.06), 2)), 1e-6);
    };
    EXPECT_THAT(guidedIndices(stackup, tmWave), testing::ElementsAre(indexOf(0), indexOf(1), indexOf(2)));
    EXPECT_THAT(guidedIndices(stackup, teWave), testing::ElementsAre(indexOf(1), indexOf(2)));
}

} // namespace
} // namespace fw::test
