#include "mom/ports/section_solver.h"
#include "numerics/quadrature.h"
#include "support/exact_lines.h"
#include "support/microstrip.h"

#include <Eigen/Core>
#include <Eigen/LU>
#include <gtest/gtest.h>

namespace fw::test {
namespace {

struct ThinSlab {
    double thickness;
    Complex permittivity;
    double wavenumber;
};

/// Three for the current along the strip, and two for that across it.
constexpr int stripFunctions = 5;

/// One k_y, with the transforms of the currents along the strip and across it.
struct SpectralSample {
    double across;
    double weight;
    Eigen::Matrix<double, stripFunctions, 2> transforms;
};

std::vector<SpectralSample> sampleSpectrum(const ThinSlab& slab, double width) {
    // Of k_y. Over the last half the Bessel functions must have their asymptotic form, and the ground must be unseen.
    constexpr double endTimesWidth = 400;
    constexpr double endTimesThickness = 40;
    // Of k₀. Panels double from there, to follow the peak at k_y = 0 of a mode that is close to a surface wave.
    constexpr double firstPanel = 1e-3;
    const double end = std::max(endTimesWidth / width, endTimesThickness / slab.thickness);
    std::vector<SpectralSample> samples;
    for (double from = 0; from < end;) {
        const double panel = std::min(std::max(from, firstPanel * slab.wavenumber), 2 * pi / width);
        for (const LinePoint& point : gaussRule(6)) {
            const double across = from + panel * point.x;
            const double x = across * width / 2;
            // The integrand falls as 1/k_y², so all that lies beyond the end equals the last half.
            Eigen::Matrix<double, stripFunctions, 2> transforms;
            transforms << ::j0(x), 0, ::jn(2, x), 0, ::jn(4, x), 0, 0, ::jn(2, x) / x, 0, ::jn(4, x) / x;
            samples.push_back({across, (from > end / 2 ? 2 : 1) * panel * point.weight / pi, transforms});
        }
        from += panel;
    }
    return samples;
}

Complex impressedVoltage(const ThinSlab& slab, const std::vector<SpectralSample>& samples, Complex beta) {
    Eigen::Matrix<Complex, stripFunctions, stripFunctions> reactions =
        Eigen::Matrix<Complex, stripFunctions, stripFunctions>::Zero();
    for (const SpectralSample& sample : samples) {
        const Complex kappa2 = beta * beta + sample.across * sample.across;
        const Complex above = std::sqrt(kappa2 - slab.wavenumber * slab.wavenumber);
        const Complex inside = std::sqrt(kappa2 - slab.permittivity * slab.wavenumber * slab.wavenumber);
        const Complex shorted = 1.0 / std::tanh(inside * slab.thickness);
        const Complex tm = 1.0 / (slab.wavenumber * (1.0 / above + slab.permittivity * shorted / inside));
        const Complex te = -slab.wavenumber / (above + inside * shorted);
        const Eigen::Matrix<Complex, stripFunctions, 1> along =
            beta * sample.transforms.col(0) + sample.across * sample.transforms.col(1);
        const Eigen::Matrix<Complex, stripFunctions, 1> turned =
            sample.across * sample.transforms.col(0) - beta * sample.transforms.col(1);
        reactions += sample.weight / kappa2 * (tm * along * along.transpose() + te * turned * turned.transpose());
    }
    return -imaginaryUnit * vacuumImpedance / reactions.partialPivLu().inverse()(0, 0);
}

/// By Galerkin's method in the spectral domain (Itoh, IEEE Trans. Microw. Theory Tech., 1980). The voltage that must be
/// impressed for a unit current vanishes for the mode, whose impedance is j/2 times its slope.
LineMode spectralMicrostrip(const ThinSlab& slab, double width) {
    const std::vector<SpectralSample> samples = sampleSpectrum(slab, width);
    // Newton's method from just above the slab's own wavenumber stays clear of the surface waves.
    constexpr double startAboveSlab = 1.001;
    // Of β, for the finite difference and for the last step, which leaves an error of about its square.
    constexpr double relativeStep = 1e-5;
    // Only a guard, since the convergence is quadratic.
    constexpr int mostSteps = 20;
    LineMode mode{startAboveSlab * std::sqrt(slab.permittivity * slab.wavenumber * slab.wavenumber)};
    for (int step = 0; step < mostSteps; ++step) {
        const Complex nudge = relativeStep * mode.wavenumber;
        const Complex value = impressedVoltage(slab, samples, mode.wavenumber);
        const Complex slope = (impressedVoltage(slab, samples, mode.wavenumber + nudge) - value) / nudge;
        mode = {mode.wavenumber - value / slope, imaginaryUnit / 2.0 * slope};
        if (std::abs(value / slope) < std::abs(nudge))
            break;
    }
    return mode;
}

constexpr double millimetre = 1e-3;

/// In millimetres. Its strips are added first, and then its returns.
class SectionSketch {
public:
    SectionSketch(int strips, double gap) : m_section{.strips = strips, .conductors = 0, .gap = gap * millimetre} {}

    /// A sheet, unless it has a thickness.
    SectionSketch& bar(double left, double right, double z, double thickness = 0,
                       const Material& metal = Material::perfectConductor()) {
        const Bounds box{millimetre * Vec3{0, left, z}, millimetre * Vec3{0, right, z + thickness}};
        if (thickness == 0)
            m_section.metals.push_back({box, m_section.conductors, metal, true, metal.thickness / 2});
        for (const Vec3& corner : thickness > 0 ? std::vector{box.low, box.high} : std::vector<Vec3>())
            for (const Vec3& next : {Vec3{0, box.low.y, box.high.z}, Vec3{0, box.high.y, box.low.z}})
                m_section.metals.push_back({boundsOf(corner, next), m_section.conductors, metal});
        if (m_section.conductors++ < m_section.strips)
            for (const Vec3& corner : {box.low, box.high})
                m_section.core.add(corner);
        m_solids.push_back(box);
        return *this;
    }
    SectionSketch& plane(double z, const Material& metal = Material::perfectConductor()) {
        m_section.walls[z > 0 ? 1 : 0] = z * millimetre;
        m_section.hasInfiniteReturn = true;
        m_section.metals.push_back(
            {{{0, -endlessWidth, z * millimetre}, {0, endlessWidth, z * millimetre}}, m_section.conductors++, metal});
        return *this;
    }
    SectionSketch& filledUpTo(double z, const Material& material) {
        m_section.corners.push_back({0, 0, m_top = z * millimetre});
        m_filling = material;
        m_filling.name = "filling";
        return *this;
    }

    SectionSolver solver() const {
        LineSection section = m_section;
        section.returns = section.conductors - section.strips;
        section.materialAt = [&](const Vec3& point) -> std::optional<Material> {
            if (std::ranges::any_of(m_solids, [&](const Bounds& box) { return box.distanceTo(point) == 0; }))
                return std::nullopt;
            return point.z < m_top ? m_filling : Material();
        };
        return SectionSolver(section);
    }
    LineMode line(double frequency) const { return solver().at(frequency).lines[0]; }

private:
    LineSection m_section;
    std::vector<Bounds> m_solids;
    double m_top = 0;
    Material m_filling;
};

void expectMode(const LineMode& mode, double frequency, double impedance, double permittivity,
                double tolerance = 0.003) {
    EXPECT_NEAR(mode.impedance.real() / impedance, 1, tolerance) << impedance;
    EXPECT_NEAR(std::norm(mode.wavenumber / vacuumWavenumber(frequency)) / permittivity, 1, tolerance) << impedance;
}

TEST(LineSection, AMicrostripIsThatOfHammerstadAndJensen) {
    for (const double permittivity : {1.0, 10.2}) {
        for (const double ratio : {0.2, 1.0, 10.0}) {
            const QuasiStaticLine expected = hammerstadJensen(permittivity, ratio);
            expectMode(
                SectionSketch(1, 1).bar(0, ratio, 1).plane(0).filledUpTo(1, {.permittivity = permittivity}).line(1e6),
                1e6, expected.impedance, expected.permittivity, 0.004);
        }
    }
}

TEST(LineSection, ItsDispersionAndLossAreThoseOfTheSpectralDomain) {
    for (const auto& [permittivity, width, frequency] :
         {std::tuple(2.2, 3.0, 20e9), std::tuple(4.4, 2.0, 15e9), std::tuple(10.2, 1.0, 20e9)}) {
        const Material laminate{.permittivity = permittivity, .lossTangent = 0.02};
        const LineMode mode = SectionSketch(1, 1).bar(0, width, 1).plane(0).filledUpTo(1, laminate).line(frequency);
        const double k = vacuumWavenumber(frequency);
        const LineMode expected =
            spectralMicrostrip({millimetre, laminate.relativePermittivity(frequency), k}, width * millimetre);
        expectMode(mode, frequency, expected.impedance.real(), std::norm(expected.wavenumber / k), 0.005);
        EXPECT_NEAR(mode.wavenumber.imag() / expected.wavenumber.imag(), 1, 0.005);
    }
}

TEST(LineSection, StriplinesAreThoseOfConformalMapping) {
    const Material filling{.permittivity = 2.2, .permeability = 1.5};
    const double scale = std::sqrt(1.5 / 2.2);
    for (const double frequency : {1e3, 3e10}) {
        expectMode(SectionSketch(1, 1).bar(0, 1.3, 1).plane(0).plane(2).filledUpTo(2, filling).line(frequency),
                   frequency, scale * striplineImpedance(1.3, 2), 3.3);
        const LineConstants pair = SectionSketch(2, 1)
                                       .bar(-1.1, -0.1, 1)
                                       .bar(0.1, 1.1, 1)
                                       .plane(0)
                                       .plane(2)
                                       .filledUpTo(2, filling)
                                       .solver()
                                       .at(frequency);
        for (const int mode : {0, 1}) {
            expectMode(pair.modes[mode].wave, frequency, scale * coupledStriplineImpedances(1, 0.2, 2)[mode], 3.3);
            EXPECT_NEAR(pair.modes[mode].currents[1] / pair.modes[mode].currents[0], mode == 0 ? 1 : -1, 1e-2);
        }
    }
}

TEST(LineSection, CoplanarLinesAreThoseOfConformalMapping) {
    // On a half-space, half of the field is in the dielectric.
    const SectionSolver guide = SectionSketch(1, 0.3)
                                    .bar(-0.5, 0.5, 0)
                                    .bar(0.8, 3, 0)
                                    .bar(-3, -0.8, 0)
                                    .filledUpTo(0, {.permittivity = 7})
                                    .solver();
    expectMode(guide.at(1e7).lines[0], 1e7, coplanarImpedance(0.5, 0.8, 3) / 2, 4);
    const SectionSolver strips = SectionSketch(1, 0.5).bar(0.25, 1.25, 0).bar(-1.25, -0.25, 0).solver();
    expectMode(strips.at(1e9).lines[0], 1e9, vacuumImpedance * ellipticRatio(0.2), 1);
    EXPECT_NEAR(strips.commonShares()[0], 0.5, 0.005);
}

TEST(LineSection, MetalLosesWhatWheelersRuleGives) {
    // The resistance is R_s / η₀ times the growth of the line's impedance in air as the metal recedes.
    constexpr double frequency = 1e10;
    const Material copper{.conductivity = 5.8e7};
    const Material foil{.conductivity = 5.8e7, .thickness = 0.035 * millimetre};
    const auto impedance = [](double recess) {
        return thickMicrostripImpedance(2 - 2 * recess, 1 + 2 * recess, 0.035 - 2 * recess);
    };
    const double resistance = std::sqrt(pi * frequency * 4e-7 * pi / 5.8e7) / vacuumImpedance *
                              (impedance(1e-4) - impedance(0)) / (1e-4 * millimetre);
    const LineMode solid = SectionSketch(1, 1).bar(0, 2, 1, 0.035, copper).plane(0, copper).line(frequency);
    const LineMode sheet = SectionSketch(1, 1).bar(0, 2, 1, 0, foil).plane(0, copper).line(frequency);
    EXPECT_NEAR(solid.impedance.real() / impedance(0), 1, 0.004);
    for (const LineMode& mode : {solid, sheet})
        EXPECT_NEAR(-2 * mode.impedance.real() * mode.wavenumber.imag() / resistance, 1, 0.04);
}

} // namespace
} // namespace fw::test
