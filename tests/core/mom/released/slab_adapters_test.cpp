#include "base/containers.h"
#include "mom/assembly/harmonic_kernel.h"
#include "mom/released/environment_functions.h"
#include "mom/released/slab_kernels.h"
#include "mom/released/slab_terms.h"
#include "mom/released/slab_waves.h"
#include "mom/solvers/solver.h"
#include "numerics/quadrature.h"
#include "support/models.h"

namespace fw::test {
namespace {

struct Kernels {
    Complex horizontal;
    Complex vertical;
    Complex charge;
    Complex testVertical;
    Complex sourceVertical;
};

/// The kernels by their definition, from the voltage on the slab's equivalent lines, along the real axis. That needs a
/// lossy slab, and points away from its top.
Kernels integrateDirectly(const Slab& slab, double distance, double z, double sourceZ) {
    const Complex k2 = slab.squaredWavenumber();
    const double k0 = slab.wavenumber;
    Kernels sum;
    const auto add = [&](double kappa, double weight) {
        const Complex gamma = std::sqrt(kappa * kappa - k2);
        const Complex above = std::sqrt(Complex(kappa * kappa - k0 * k0));
        // The line's voltage less that of a line without a top is amplitude · sinh γz sinh γz'.
        const auto amplitude = [&](Complex load) {
            const Complex t = std::tanh(gamma * slab.thickness);
            return 2.0 * (1.0 - (1.0 + load * t) / (load + t));
        };
        const Complex tm = amplitude(slab.permittivity * above / gamma);
        const Complex te = amplitude(gamma / above);
        const Complex s = std::sinh(gamma * z);
        const Complex c = std::cosh(gamma * z);
        const Complex sourceS = std::sinh(gamma * sourceZ);
        const Complex sourceC = std::cosh(gamma * sourceZ);
        const Complex factor = weight * kappa * std::cyl_bessel_j(0, kappa * distance) / gamma;
        const Complex mixed = factor * gamma * (tm - te) / (kappa * kappa);
        sum.horizontal += factor * te * s * sourceS;
        sum.charge -= factor * (gamma * gamma * tm + k2 * te) / (k2 * kappa * kappa) * s * sourceS;
        sum.vertical -= factor * (k2 * tm + gamma * gamma * te) / (kappa * kappa) * c * sourceC;
        sum.testVertical += mixed * c * sourceS;
        sum.sourceVertical += mixed * s * sourceC;
    };
    // With κ = k₀ ∓ u², the branch point at k₀ is smooth.
    for (const auto& [sign, end] : {std::pair(-1.0, std::sqrt(k0)), {1.0, std::sqrt(14 / slab.thickness)}}) {
        constexpr int panels = 500;
        for (int panel = 0; panel < panels; ++panel) {
            for (const LinePoint& point : gaussRule(6)) {
                const double u = end * (panel + point.x) / panels;
                add(k0 + sign * u * u, 2 * u * end * point.weight / panels);
            }
        }
    }
    return sum;
}

TEST(ReleasedSlab, TablesAgreeWithDirectIntegration) {
    for (const Slab& own : {Slab{0.006, {2.3, -0.2}, 70}, Slab{0.012, {10, -0.5}, 70}}) {
        const SlabGreen green(own, 0.08);
        const double h = own.thickness;
        for (const double distance : {0.0, 0.003, 0.02, 0.07}) {
            for (const auto& [z, sourceZ] : {std::pair(h, 0.3 * h), {0.2 * h, 0.7 * h}, {0.6 * h, 0.6 * h}}) {
                const SlabKernels read = readSlab(green, {0, 0, z}, {Pack{{distance}}, Pack{}, Pack{{sourceZ}}}, 1);
                const Kernels table{read.horizontal[0], read.vertical[0], read.charge[0], read.testVertical[0],
                                    read.sourceVertical[0]};
                const Kernels direct = integrateDirectly(own, distance, z, sourceZ);
                const auto scaled = [&](const Kernels& k) {
                    const Complex inside = std::sqrt(own.squaredWavenumber());
                    return std::vector{k.horizontal, k.vertical, k.charge * inside * inside, k.testVertical * inside,
                                       k.sourceVertical * inside};
                };
                EXPECT_LT(relativeDifference(scaled(table), scaled(direct)), 0.003) << h << " " << distance << " " << z;
            }
        }
    }
}

// On the top face of a thin slab, a charge has the potential of its images K (-K)ⁿ (1/R_n - 2/R_(n+1) + 1/R_(n+2)).
TEST(ReleasedSlab, TheTopFaceHasItsStaticImages) {
    const Slab thin{0.001, 4, 0.5};
    const SlabGreen green(thin, 0.01);
    for (const int node : {40, 200, 500}) {
        const double distance = green.reach * std::pow(node / (countOf(green.onTop) - 1.001), 2);
        const auto inverse = [&](int trips) { return 1 / std::hypot(distance, 2 * trips * thin.thickness); };
        double sum = -0.6 * inverse(0);
        for (int n = 0; n < 60; ++n)
            sum += 0.6 * std::pow(-0.6, n) * (inverse(n) - 2 * inverse(n + 1) + inverse(n + 2));
        EXPECT_NEAR(-green.onTop.at(node)[2] * thin.squaredWavenumber().real() / sum, 1, 1e-3) << node;
    }
}

TEST(ReleasedSlab, PairsAreTheSumsOfItsKernels) {
    const SlabGreen green({0.006, {2.3, -0.2}, 70}, 0.05);
    const std::array shapes{Triangle({Vec3{0, 0, 0.001}, {0.002, 0, 0.003}, {0, 0.003, 0.005}}),
                            Triangle({Vec3{0.01, 0, 0.002}, {0.012, 0.001, 0.006}, {0.009, 0.003, 0.004}})};
    const auto pointsOf = [&](int shape) { return weightedPoints(shapes[shape], fillRuleDegree); };
    std::vector<SourcePack> packs;
    appendSource(pointsOf(1), 0, packs);
    OperatorPack block{};
    addSlabPairs(green, pointsOf(0), packs[0], 1, block);
    Complex direct;
    for (const WeightedPoint& p : pointsOf(0)) {
        for (const WeightedPoint& q : pointsOf(1)) {
            const Kernels k =
                integrateDirectly(green.slab, std::hypot(p.position.x - q.position.x, p.position.y - q.position.y),
                                  p.position.z, q.position.z);
            const Vec3& f = p.basis[0];
            const Vec3& g = q.basis[2];
            direct += k.horizontal * (f.x * g.x + f.y * g.y) + k.vertical * f.z * g.z + k.charge / 9.0 +
                      (k.testVertical * f.z + k.sourceVertical * g.z) / 3.0;
        }
    }
    EXPECT_LT(std::abs(block.l[0][2][0] / direct - 1.0), 0.01);
}

// The slab is a shorted line of impedance Z, fed by one of Z₀: the standing wave is 2 V j Z / (j Z sin + Z₀ cos).
TEST(ReleasedSlab, APlaneWaveStandsInItAsInAShortedLine) {
    for (const Slab& own : {Slab{0.012, {10, -0.5}, 70}, Slab{0.003, 1, 70}}) {
        for (const double cosine : {1.0, 0.6, 0.05}) {
            const Complex kz = verticalWavenumber(own, own.wavenumber * std::sqrt(1 - cosine * cosine));
            const auto standing = [&](double incident, Complex ratio) {
                return std::polar(2 * incident, own.wavenumber * own.thickness * cosine) /
                       (std::sin(kz * own.thickness) - imaginaryUnit * ratio * std::cos(kz * own.thickness));
            };
            const auto [tm, te] = transmission(own, cosine);
            EXPECT_LT(relativeDifference({tm, te}, {standing(cosine, cosine * own.wavenumber * own.permittivity / kz),
                                                    standing(1, kz / (own.wavenumber * cosine))}),
                      1e-6)
                << cosine;
        }
    }
}

// With x = k_z h and y = h √(κ² - k₀²), TM waves have ε y = x tan x and TE waves y = -x cot x.
TEST(ReleasedSlab, SurfaceWavesKeepTheirEquationsAndTheirPower) {
    const Slab own{0.02, {10, -0.5}, 70};
    const double h = own.thickness;
    const std::vector<SurfaceWave> waves = surfaceWaves(own);
    ASSERT_EQ(waves.size(), 3U);
    for (int order = 0; order < 3; ++order) {
        const SurfaceWave& wave = waves[order];
        const double x = h * std::sqrt(10 * 70 * 70 - wave.wavenumber * wave.wavenumber);
        const double y = h * std::sqrt(wave.wavenumber * wave.wavenumber - 70 * 70);
        EXPECT_EQ(wave.isTe, order == 1);
        EXPECT_NEAR((wave.isTe ? -x / std::tan(x) : x * std::tan(x) / 10) / y, 1, 1e-5);
        const double ripple = std::sin(2 * x) / (4 * x);
        const double norm =
            h * (wave.isTe ? 0.5 - ripple + std::pow(std::sin(x), 2) / (2 * y)
                           : std::pow(700 * h / x, 2) * ((0.5 + ripple) / 10 + std::pow(std::cos(x), 2) / (2 * y)));
        EXPECT_NEAR(wave.weight * 16 * pi * vacuumImpedance * norm / 70, 1, 1e-6);
    }
    EXPECT_TRUE(surfaceWaves({0.02, 1, 70}).empty());
}

/// The voltage of a model's first port, by the released classes. `complete` adds to the matrix what the fill leaves
/// out.
template <class Complete>
Complex voltageAsReleased(const Project& project, const Basis& basis, const SlabGreen* green,
                          const Complete& complete) {
    const double frequency = project.studies[0].highestFrequency();
    const Complex p(0, 2 * pi * frequency);
    Progress progress;
    SymmetricMatrix matrix(basis.size());
    const std::vector<Medium> media = mediaAt(basis.mesh, frequency);
    HarmonicKernel kernel(p, media, green, matrix);
    Assembler(basis, progress).fill(kernel, progress);
    complete(matrix);
    for (const CircuitEntry& entry : circuitEntries(basis, project, p))
        matrix(entry.row, entry.column) += entry.value;
    matrix.factor(progress);
    std::vector<Complex> unknowns = rightHandSide(basis, project.terminals, 0, frequency);
    matrix.solve(unknowns, progress);
    return unknowns[basis.terminals[0].voltage];
}

/// Of 50 Ω, driven with 1 W.
Complex reflectionOfVoltage(Complex voltage) {
    return voltage / 10.0 - 1.0;
}

TEST(ReleasedSlab, ItsKernelAndItsTermsMakeTheSolversMatrix) {
    const Project project = projectOf(
        "'materials': {'m': {'eps_r': 4, 'tan_delta': 0.01}}, 'background': {'type': 'grounded_slab', 'material': 'm', "
        "'thickness': 4}, 'mesh': {'edge_layers': 1, 'symmetry': 'never', 'refinement': 0.6}, 'ports': [{'name': 'p', "
        "'type': 'coax', "
        "'position': [5, 0], 'inner_radius': 0.5, 'outer_radius': 1.6}], " +
        parts({part("patch", "pec", rectangle({-11, -11, 4}, {11, 11, 4})),
               part("pin", "pec", cylinder({5, 0, 0}, {5, 0, 4}, 0.5))}) +
        study(3));
    const Results solved = solve(project);
    const Basis basis(solved.mesh, project);
    Progress progress;
    const SlabTerms terms(basis, project.terminals, progress);
    const SlabGreen green(slabOf(solved.mesh, 3e9), terms.reach());
    const Complex voltage =
        voltageAsReleased(project, basis, &green, [&](SymmetricMatrix& matrix) { terms.addTo(green, matrix); });
    EXPECT_LT(std::abs(reflectionOfVoltage(voltage) - solved.network.values[0]), 1e-4);
}

TEST(ReleasedSoil, TheFillIsThatOfThePerfectGroundAndItsTermsMakeItSoil) {
    const auto dipoleOver = [](const std::string& background) {
        return projectOf("'materials': {'s': {'eps_r': 13, 'conductivity': 0.2}}, 'background': " + background + ", " +
                         parts({part("rod", "pec", wire({{-24, 0, 30}, {24, 0, 30}}, 0.1))}) + wirePort("rod") +
                         study(3));
    };
    const Project project = dipoleOver("{'type': 'real_ground', 'material': 's'}");
    const Results solved = solve(project);
    const Basis basis(solved.mesh, project);
    const Complex perfect = reflectionOfVoltage(voltageAsReleased(project, basis, nullptr, [](SymmetricMatrix&) {}));
    EXPECT_LT(std::abs(perfect - solve(dipoleOver("{'type': 'ground_plane'}")).network.values[0]), 0.005);
    const Complex overSoil =
        reflectionOfVoltage(voltageAsReleased(project, basis, nullptr, [&](SymmetricMatrix& matrix) {
            addSoilTerms(basis, project.materials.back(), 3e9, matrix);
        }));
    EXPECT_LT(std::abs(overSoil - solved.network.values[0]), 0.02);
    EXPECT_GT(std::abs(perfect - solved.network.values[0]), 0.04);
}

} // namespace
} // namespace fw::test
