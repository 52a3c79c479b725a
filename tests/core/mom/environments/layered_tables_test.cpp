#include "base/containers.h"
#include "mom/environments/stackup/layered_tables.h"
#include "mom/environments/stackup/sommerfeld.h"
#include "numerics/quadrature.h"
#include "support/models.h"

namespace fw::test {
namespace {

constexpr double tableFrequency = 3e9;
constexpr double tableWavelength = speedOfLight / tableFrequency;

Material layerMaterial(const std::string& name, double permittivity, double lossTangent = 0, double permeability = 1) {
    return {.name = name, .permittivity = permittivity, .lossTangent = lossTangent, .permeability = permeability};
}

TEST(Sommerfeld, BesselFunctionsAgreeWithTheirIntegrals) {
    for (const Complex x : {Complex(0.3, 0.3), {5, 2}, {13.9, 1}, {14.1, 1}, {60, 2}, {200, 0}}) {
        constexpr int steps = 400;
        std::array<Complex, 2> means{};
        for (int step = 0; step < steps; ++step)
            for (const int order : {0, 1})
                means[order] += std::cos(order * pi * (step + 0.5) / steps - x * std::sin(pi * (step + 0.5) / steps));
        EXPECT_LT(std::abs(besselPair(x)[0] - means[0] / (1.0 * steps)), 1e-9) << x;
        EXPECT_LT(std::abs(besselPair(x)[1] * x - means[1] / (1.0 * steps)), 1e-9) << x;
    }
}

TEST(Sommerfeld, GivesTheSphericalWaveAndVanDerPolsFormula) {
    const Stackup stackup{.below = layerMaterial("soil", 9, 0.1)};
    const LayeredMedium medium(stackup.sections()[0], tableFrequency);
    const std::vector distances{1e-6, 1e-4, 0.01, tableWavelength, 30 * tableWavelength};
    const SommerfeldRule rule(medium, distances, {1e-6, 0});
    Matrix samples = rule.newSamples(2);
    for (int node = 0; node < countOf(rule.nodes()); ++node) {
        const LayeredLines lines(medium, rule.nodes()[node]);
        rule.put(samples, node, 0, std::array{1.0 / lines.decay(1), 2.0 / (lines.decay(0) + lines.decay(1))});
    }
    const Matrix plain = rule.integrate(samples, 0);
    const Matrix slopes = rule.integrate(samples, 1);
    const Complex air = medium.wavenumberIn(1);
    const Complex soil = medium.wavenumberIn(0);
    for (int column = 0; column < countOf(distances); ++column) {
        const double r = distances[column];
        const auto wave = [&](Complex k) { return (1.0 + imaginaryUnit * k * r) * std::exp(-imaginaryUnit * k * r); };
        const auto errorOf = [&](const Matrix& sums, int row, Complex exact) {
            return std::abs(Complex(sums(2 * row, column), sums(2 * row + 1, column)) / exact - 1.0);
        };
        EXPECT_LT(errorOf(plain, 0, std::exp(-imaginaryUnit * air * r) / r), 2e-5) << r;
        EXPECT_LT(errorOf(slopes, 0, wave(air) / (r * r * r)), 1e-4) << r;
        EXPECT_LT(errorOf(plain, 1, 2.0 * (wave(air) - wave(soil)) / ((air * air - soil * soil) * r * r * r)), 1e-3)
            << r;
    }
}

using Wide = std::complex<long double>;
using LineState = std::array<Wide, 2>;

/// V and I of the wave that fits one end of the section, carried to z by chain matrices.
LineState carried(const LayeredMedium& medium, Wide along, int wave, int end, double z) {
    const Wide s(0, medium.wavenumber);
    const int count = countOf(medium.strata);
    const long double sense = end == bottomFace ? 1 : -1;
    LineState state;
    for (int step = 0; step < count; ++step) {
        const auto& [constants, bottom, top] = medium.strata[end == bottomFace ? step : count - 1 - step];
        const Wide permittivity = constants.permittivity;
        const Wide permeability = constants.permeability;
        const Wide decay = std::sqrt(along * along + s * s * permittivity * permeability);
        const Wide impedance = wave == tmWave ? decay / (s * permittivity) : s * permeability / decay;
        double from = end == bottomFace ? bottom : top;
        if (step == 0) {
            state = {medium.walls[end] ? Wide(*medium.walls[end]) : impedance, -sense};
            from = std::isfinite(from) ? from : end == bottomFace ? top : bottom;
        }
        const bool isInside = z >= bottom && z <= top;
        const Wide angle = decay * Wide((isInside ? z : end == bottomFace ? top : bottom) - from);
        if (step == 0 && !medium.walls[end])
            state = {state[0] * std::exp(sense * angle), state[1] * std::exp(sense * angle)};
        else
            state = {state[0] * std::cosh(angle) - impedance * state[1] * std::sinh(angle),
                     state[1] * std::cosh(angle) - state[0] / impedance * std::sinh(angle)};
        if (isInside)
            break;
    }
    return state;
}

/// V_i, I_i, V_v and I_v, for z above z'.
std::array<Complex, 4> chainResponse(const LayeredMedium& medium, Complex along, int wave, double z, double sourceZ) {
    const LineState above = carried(medium, along, wave, topFace, z);
    const LineState upper = carried(medium, along, wave, topFace, sourceZ);
    const LineState lower = carried(medium, along, wave, bottomFace, sourceZ);
    const Wide determinant = upper[1] * lower[0] - upper[0] * lower[1];
    return {Complex(above[0] / determinant * lower[0]), Complex(above[1] / determinant * lower[0]),
            Complex(-above[0] / determinant * lower[1]), Complex(-above[1] / determinant * lower[1])};
}

/// The kernels by their definition: over a half-ellipse and along the real axis, until exp(-κ (z - z')) has ended them.
std::vector<Complex> directKernels(const LayeredMedium& medium, double distance, double z, double sourceZ) {
    std::vector<Complex> sums(LayeredKernels);
    const auto add = [&](Complex along, Complex step) {
        const std::array tm = chainResponse(medium, along, tmWave, z, sourceZ);
        const std::array te = chainResponse(medium, along, teWave, z, sourceZ);
        const Complex square = along * along;
        const std::array spectra{te[0],
                                 (tm[0] - te[0]) / square,
                                 (te[1] - tm[1]) / square,
                                 (tm[2] - te[2]) / square,
                                 (te[3] - tm[3]) / square,
                                 tm[3],
                                 te[1],
                                 -te[2]};
        const std::array bessel = besselPair(along * distance);
        for (int kernel = 0; kernel < TestMixedSlope; ++kernel)
            sums[kernel] += 2.0 * step * along * bessel[0] * spectra[kernel];
        int next = TestMixedSlope;
        for (const int kernel : {TestMixed, SourceMixed, MagneticCharge, ElectricVector})
            sums[next++] += 2.0 * step * along * square * bessel[1] * spectra[kernel];
    };
    const double turn = 2 * medium.largestWavenumber();
    const double height = std::min(medium.wavenumber / 2, 3 / distance);
    const int panels = 6 + static_cast<int>(turn / height / 1.5);
    for (int panel = 0; panel < panels; ++panel) {
        for (const LinePoint& point : gaussRule(8)) {
            const double t = pi * (panel + point.x) / panels;
            add({turn * (1 - std::cos(t)) / 2, height * std::sin(t)},
                pi * point.weight / panels * Complex(turn * std::sin(t) / 2, height * std::cos(t)));
        }
    }
    for (double from = turn; from < 20 / (z - sourceZ);) {
        const double width = std::min(from / 2, 8 / distance);
        for (const LinePoint& point : gaussRule(8))
            add(from + width * point.x, width * point.weight);
        from += width;
    }
    return sums;
}

/// Upright strips with both kinds of current, one across each stratum, and one far away for the tables' reach.
class TabulatedSection {
public:
    TabulatedSection(const Stackup& stackup, double reach, double width)
        : m_section(stackup.sections()[0]), m_medium(m_section, tableFrequency) {
        m_mesh.faces = {{.metal = true}};
        m_mesh.regions = {{}};
        for (const auto& [material, bottom, top] : m_section.strata) {
            const double low = std::isfinite(bottom) ? bottom : top - tableWavelength / 4;
            const double high = std::isfinite(top) ? top : bottom + tableWavelength / 4;
            const double size = std::min(width, (high - low) / 2);
            for (const Vec3& corner : {Vec3{0, 0, low}, Vec3{reach, 0, high - size}})
                addUpright(corner, size);
        }
        m_basis.emplace(m_mesh, Project());
        for (Element& element : m_basis->regions[0].elements)
            element.links.push_back({0, 0, Current::Magnetic, 1});
        m_bands.emplace(std::array<const Basis*, 1>{&*m_basis}, 0, m_section);
        m_tables.emplace(*m_bands, m_medium);
    }

    /// Of each kernel against the largest of those that have its units, at this distance or the next tenth of it.
    double worstError(double distance, double z, double sourceZ) const {
        const std::vector<Complex> direct = directKernels(m_medium, distance, z, sourceZ);
        const std::vector<Complex> table = read(distance, z, sourceZ);
        const double k = m_medium.largestWavenumber();
        const double rate = std::max(k, 1 / std::hypot(distance, z - sourceZ));
        const std::array scales{1.0,
                                k * k,
                                k * k / rate,
                                k * k / rate,
                                k * k,
                                1.0,
                                k / rate,
                                k / rate,
                                k * distance / rate,
                                k * distance / rate,
                                k * k * distance / rate,
                                distance / rate};
        double largest = 0;
        double worst = 0;
        for (int kernel = 0; kernel < LayeredKernels; ++kernel) {
            largest = std::max(largest, scales[kernel] * std::abs(direct[kernel]));
            worst = std::max(worst, scales[kernel] * std::abs(direct[kernel] - table[kernel]));
        }
        return worst / largest;
    }

private:
    void addUpright(const Vec3& corner, double size) {
        const int first = countOf(m_mesh.nodes);
        for (const Vec3& step : {Vec3{}, Vec3{size, 0, 0}, Vec3{size, 0, size}, Vec3{0, 0, size}})
            m_mesh.nodes.push_back(corner + step);
        m_mesh.triangles.push_back({{first, first + 1, first + 2}});
        m_mesh.triangles.push_back({{first, first + 2, first + 3}});
    }

    std::vector<Complex> read(double distance, double z, double sourceZ) const {
        const int band = m_bands->bandAt(z, false);
        const LayeredTables::Between& between = m_tables->between(band, m_bands->bandAt(sourceZ, false));
        std::vector<Complex> sums(LayeredKernels);
        if (between.lacksDirectWave) {
            const Stackup::Section open{
                {{m_section.materialAt(z), -INFINITY, 0}, {m_section.materialAt(z), 0, INFINITY}}};
            sums = directKernels({open, tableFrequency}, distance, z - sourceZ, 0);
        }
        const GradedAxis::Stencil along = m_tables->distances().stencilAt(distance);
        for (const LayeredTable& table : between.tables) {
            using enum LayeredTable::Form;
            const GradedAxis::Stencil first =
                table.first.stencilAt(table.form == Heights ? z : z + (table.form == Sum ? sourceZ : -sourceZ));
            const GradedAxis::Stencil second = table.second.stencilAt(sourceZ);
            for (int node = 0; node < (table.second.size() > 1 ? 64 : 16); ++node) {
                const std::array steps{node % 4, node / 4 % 4, node / 16};
                const int place =
                    ((along.first + steps[0]) * table.first.size() + first.first + steps[1]) * table.second.size() +
                    second.first + steps[2];
                for (int kernel = 0; kernel < LayeredKernels; ++kernel)
                    sums[kernel] += along.weights[steps[0]] * first.weights[steps[1]] * second.weights[steps[2]] *
                                    table.values[place * table.kernels + kernel];
            }
        }
        return sums;
    }

    Stackup::Section m_section;
    LayeredMedium m_medium;
    SurfaceMesh m_mesh;
    std::optional<Basis> m_basis;
    std::optional<CellBands> m_bands;
    std::optional<LayeredTables> m_tables;
};

TEST(LayeredTables, AgreeWithDirectIntegrationAtASolderMask) {
    const TabulatedSection section(
        {{{layerMaterial("laminate", 4.4, 0.02), 0.4e-3}, {layerMaterial("mask", 3.3, 0.03), 10e-6}},
         {.name = "copper", .conductivity = 5.8e7}},
        1e-3, 5e-6);
    for (const double distance : {0.0, 7e-6, 1e-4})
        for (const auto& [z, sourceZ] : {std::pair(413e-6, 397e-6), {408e-6, 402e-6}, {404e-6, 1e-4}, {3e-3, 405e-6}})
            EXPECT_LT(section.worstError(distance, z, sourceZ), 1e-3) << distance << " " << z << " " << sourceZ;
}

TEST(LayeredTables, AgreeWithDirectIntegrationInThickMagneticLayers) {
    const TabulatedSection section({{{layerMaterial("ferrite", 3, 0.001, 2), 0.3 * tableWavelength},
                                     {layerMaterial("foam", 1.2), tableWavelength}},
                                    layerMaterial("glass", 4)},
                                   tableWavelength, 0.01);
    for (const double distance : {0.0, 0.013, 0.09})
        for (const auto& [z, sourceZ] : {std::pair(0.036, 0.024), {0.12, 0.04}, {0.14, -0.01}, {0.021, 0.006}})
            EXPECT_LT(section.worstError(distance, z, sourceZ), 1e-3) << distance << " " << z << " " << sourceZ;
}

TEST(LayeredTables, AgreeWithDirectIntegrationAtThirtyWavelengths) {
    const Stackup open{{{layerMaterial("laminate", 3), 0.012}}};
    Stackup closed = open;
    closed.above = Material::perfectConductor();
    EXPECT_LT(TabulatedSection(open, 30 * tableWavelength, 0.005).worstError(29.9 * tableWavelength, 0.03, 0.005),
              1e-3);
    EXPECT_LT(TabulatedSection(closed, 30 * tableWavelength, 0.005).worstError(29.9 * tableWavelength, 0.011, 0.001),
              1e-3);
}

} // namespace
} // namespace fw::test
