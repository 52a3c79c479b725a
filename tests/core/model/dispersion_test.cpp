#include "model/analysis/causal_material.h"
#include "model/analysis/dispersive_study.h"
#include "model/analysis/passive_fit.h"
#include "model/dispersion.h"
#include "support/models.h"

namespace fw::test {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

std::string materialWith(const std::string& keys) {
    return "'materials': {'m': {" + keys + "}}, ";
}

Material materialRead(const std::string& keys) {
    return projectOf(materialWith(keys)).materials.back();
}

std::string polesOf(const std::string& poles) {
    return "'dispersion': {'type': 'poles', 'poles': [" + poles + "]}";
}

std::string tableOf(const std::string& rows) {
    return "'dispersion': {'type': 'table', 'rows': [" + rows + "]}";
}

const std::string widebandLaminate =
    "'eps_r': 4.3, 'tan_delta': 0.02, 'dispersion': {'type': 'wideband', 'frequency': 1}";
const std::string coldPlasma = polesOf("{'type': 'drude', 'plasma_frequency': 3, 'linewidth': 0.1}");
const std::string dispersiveBall = parts({part("ball", "m", sphere(5))}) + wave();

/// The law's largest relative error against `exact`, between the rows as well as at them.
template <class Exact>
double errorOfFit(const Exact& exact, double low, double high, int rows) {
    std::vector<PermittivityRow> table;
    for (const double gigahertz : Grid{low, high, rows, true}.values())
        table.push_back({1e9 * gigahertz, exact(gigahertz)});
    const Dispersion law = fitPassiveLaw(table);
    EXPECT_TRUE(std::ranges::all_of(law.terms, &Dispersion::Term::isSound));
    double error = 0;
    for (const double gigahertz : Grid{low, high, 7 * rows, true}.values())
        error = std::max(error, std::abs(law.atFrequency(1e9 * gigahertz) / exact(gigahertz) - 1.0));
    return error;
}

TEST(Dispersion, PolesFollowTheirFormulasInTheProjectsUnits) {
    const Material material = materialRead(
        "'eps_r': 2, 'conductivity': 0.1, " +
        polesOf("{'type': 'debye', 'delta_eps': 70, 'relaxation_time': '8 ps'}, {'type': 'drude', 'plasma_frequency': "
                "'1500 MHz', 'linewidth': 0.2}, {'type': 'lorentz', 'delta_eps': 3, 'frequency': '2 * 2', 'linewidth': "
                "0.5}"));
    for (const double f : {0.1, 1.5, 4.0, 30.0}) {
        const Complex exact = 2.0 + 70.0 / Complex(1, 2 * pi * f * 0.008) - 2.25 / Complex(f * f, -0.2 * f) +
                              48.0 / Complex(16 - f * f, 0.5 * f) -
                              Complex(0, 0.1 / (2e9 * pi * f * vacuumPermittivity));
        EXPECT_LT(std::abs(material.relativePermittivity(1e9 * f) / exact - 1.0), 1e-12) << f;
        const CausalMaterial causal(material, {1e8, 1e9, 5e8, 2e9, 4e9});
        EXPECT_LT(std::abs(causal.at({0, 2e9 * pi * f}).permittivity / exact - 1.0), 1e-12) << f;
        EXPECT_LT(std::abs(causal.frozenAt(1e9 * f).relativePermittivity(1e9 * f) / exact - 1.0), 1e-12) << f;
    }
}

TEST(Dispersion, AWidebandLaminateFollowsItsLogarithm) {
    const Material laminate = materialRead(widebandLaminate);
    const auto logarithm = [](double f) { return std::log(Complex(1e12, f) / Complex(1e3, f)); };
    const double slope = -4.3 * 0.02 / logarithm(1e9).imag();
    for (const double f : {1e5, 3e7, 1e9, 4e10}) {
        const Complex exact = 4.3 + slope * (logarithm(f) - logarithm(1e9).real());
        EXPECT_NEAR(laminate.relativePermittivity(f).real(), exact.real(), 1e-5) << f;
        EXPECT_NEAR(laminate.relativePermittivity(f).imag(), exact.imag(), 1e-4) << f;
    }
    EXPECT_FALSE(materialRead("'eps_r': 4.3, 'dispersion': {'type': 'wideband', 'frequency': 1}").isLossy());
}

// ε′(a) - ε′(b) = (2/π) ∫ (x ε″(x) - a ε″(a)) / (x² - a²) dx, less the same for b.
TEST(Dispersion, EveryLawIsPassiveAndKeepsKramersAndKronig) {
    for (const std::string& keys :
         {widebandLaminate, coldPlasma,
          polesOf("{'type': 'lorentz', 'delta_eps': 3, 'frequency': 2, 'linewidth': 0.4}"),
          tableOf("{'frequency': 1, 'eps_r': 50, 'eps_loss': 12}, {'frequency': 3, 'eps_r': 40, 'eps_loss': 14}, "
                  "{'frequency': 9, 'eps_r': 28, 'tan_delta': 0.5}")}) {
        const Material material = materialRead(keys);
        const auto loss = [&](double f) { return -material.relativePermittivity(f).imag(); };
        const auto realPartFromLoss = [&](double f) {
            constexpr double step = 0.01;
            double sum = 0;
            for (int i = -2500; i < 2500; ++i) {
                const double x = f * std::exp((i + 0.5) * step);
                sum += (x * loss(x) - f * loss(f)) / (x * x - f * f) * x * step;
            }
            return 2 / pi * sum;
        };
        const double change = (material.relativePermittivity(1.2e9) - material.relativePermittivity(7e9)).real();
        EXPECT_NEAR((realPartFromLoss(1.2e9) - realPartFromLoss(7e9)) / change, 1, 1e-4) << keys;
        for (const double size : Grid{1e3, 1e14, 100, true}.values()) {
            for (const double angle : {0.0, 1.0, pi / 2}) {
                const Complex p = std::polar(size, angle);
                EXPECT_GT((p * material.dispersion->at(p)).real(), 0) << keys;
            }
        }
    }
}

TEST(PassiveFit, FindsRelaxationsLinesAndPlasmas) {
    const auto coleCole = [](double f) {
        return 4.0 + 50.0 / (1.0 + std::pow(Complex(0, f / 15), 0.85)) + Complex(0, -9 / f);
    };
    EXPECT_LT(errorOfFit(coleCole, 0.1, 40, 25), 0.002);
    const auto twoLines = [](double f) {
        return 2.5 + 9.0 / Complex(9 - f * f, 0.5 * f) + 20.0 / Complex(49 - f * f, 1.5 * f);
    };
    EXPECT_LT(errorOfFit(twoLines, 1, 12, 80), 0.01);
    EXPECT_LT(errorOfFit([](double f) { return 3.0 - 200.0 / Complex(f * f, -0.8 * f); }, 1, 6, 15), 0.01);
    const auto glass = [](double f) { return Complex(1 + 1.1 * 100 / (100 - f * f)); };
    EXPECT_LT(errorOfFit(glass, 1, 5, 9), 0.002);
}

TEST(PassiveFit, ATableThatIsNotCausalOrTooShortIsWarnedOf) {
    const auto warningsOf = [](const std::string& rows, double gigahertz) {
        const Project project = projectOf(materialWith(tableOf(rows)) + dispersiveBall + study(gigahertz));
        return textsOf(dispersionWarnings(project, project.studies[0]));
    };
    const std::string dataSheet = "{'frequency': 0.001, 'eps_r': 4.7, 'tan_delta': 0.016}, {'frequency': 1, 'eps_r': "
                                  "4.35, 'tan_delta': 0.018}, {'frequency': 10, 'eps_r': 4.23, 'tan_delta': 0.02}";
    EXPECT_THAT(warningsOf(dataSheet, 10), IsEmpty());
    EXPECT_THAT(warningsOf(dataSheet, 12), ElementsAre(HasSubstr("covers 1 MHz to 10 GHz")));
    // A permittivity can fall only where there is loss.
    std::string falling = "{'frequency': 1, 'eps_r': 9}";
    for (int row = 2; row < 8; ++row)
        falling += fill(", {'frequency': %1, 'eps_r': %2}", {1.0 * row, 10.0 - row});
    EXPECT_THAT(warningsOf(falling, 3), ElementsAre(HasSubstr("No causal material follows the table of \"m\"")));
}

TEST(Dispersion, BadInputNamesTheItemAndTheCure) {
    const auto refusal = [](const std::string& keys) { return refusalOf([&] { materialRead(keys); }); };
    const std::string row = "{'frequency': 2, 'eps_r': 3}";
    EXPECT_THAT(refusal("'tan_delta': 0.1, " + coldPlasma), HasSubstr("materials.m.tan_delta: The poles"));
    EXPECT_THAT(refusal("'conductivity': 6e7, " + coldPlasma), HasSubstr("materials.m.dispersion: A metal"));
    EXPECT_THAT(refusal(polesOf("{'type': 'drude', 'plasma_frequency': 3, 'linewidth': 0}")),
                HasSubstr("poles[0].linewidth: "));
    EXPECT_THAT(refusal(polesOf("{'type': 'drude', 'plasma_frequency': 1e200, 'linewidth': 1}")), HasSubstr("units"));
    EXPECT_THAT(refusal("'eps_r': 2, 'tan_delta': 0.3, 'dispersion': {'type': 'wideband', 'frequency': 1}"),
                HasSubstr("Lower \"highest\""));
    EXPECT_THAT(refusal("'dispersion': {'type': 'wideband', 'frequency': 1, 'lowest': 2}"),
                HasSubstr("dispersion.frequency: "));
    EXPECT_THAT(refusal(tableOf(row + ", " + row)),
                HasSubstr("rows[1].frequency: The frequencies of a table must rise"));
    EXPECT_THAT(refusal("'eps_r': 3, " + tableOf(row + ", " + row)), HasSubstr("materials.m.eps_r: "));
    EXPECT_THAT(refusal(tableOf(row + ", {'frequency': 3, 'eps_r': -2}")), HasSubstr("rows[1]: "));
    EXPECT_THAT(refusal(tableOf(row + ", {'frequency': 3, 'eps_r': 2, 'tan_delta': 0.1, 'eps_loss': 1}")),
                HasSubstr("rows[1].tan_delta: "));
}

TEST(Dispersion, ALayerMustStayPositiveWhereItIsSolved) {
    const std::string layered = materialWith(coldPlasma) +
                                "'background': {'type': 'stackup', 'layers': [{'material': 'm', 'thickness': 1}]}, " +
                                parts({part("patch", "pec", rectangle({0, 0, 1}, {9, 9, 1}))}) + wave();
    EXPECT_THAT(refusalOf([&] { projectOf(layered + study(2, "'stop': 5")); }),
                AllOf(HasSubstr("materials.m.dispersion: "), HasSubstr("draw the layer as a part")));
    EXPECT_THAT(refusalOf([&] { projectOf(layered + pulseStudy(gaussian(0.05), 1)); }), HasSubstr("positive"));
    EXPECT_NO_THROW(projectOf(layered + study(4, "'stop': 5")));
    EXPECT_NO_THROW(projectOf(layered + pulseStudy("{'type': 'modulated_gaussian', 'frequency': 8, 'tau': 1}", 9)));
}

TEST(Dispersion, StudiesOnGridsRefuseIt) {
    const auto refusal = [](const std::string& more, const std::string& keys) {
        return refusalOf(
            [&] { projectOf(materialWith(widebandLaminate) + more + "'studies': [{'name': 's', " + keys + "}], "); });
    };
    const std::string body = parts({part("body", "m", box({0, 0, -5}, {9, 9, 5}))});
    EXPECT_THAT(refusal(body, "'type': 'scattering_2d', 'start': 3"),
                HasSubstr("parts[0].material: This kind of study takes no dispersive"));
    EXPECT_THAT(refusal(body, "'type': 'hybrid', 'duration': 1, 'pulse': " + gaussian(0.1)), HasSubstr("dispersive"));
    EXPECT_THAT(
        refusal("", "'type': 'layer_stack', 'start': 1, 'stop': 2, 'layers': [{'material': 'm', 'thickness': 9}]"),
        HasSubstr("layers[0].material: This kind of study takes no dispersive"));
    EXPECT_THAT(refusal("", "'type': 'guided_wave', 'core': 'm', 'wavelength': 1.5, 'width': 0.3, 'guide': {'type': "
                            "'straight', 'length': 3}"),
                HasSubstr("studies[0].core: "));
}

} // namespace
} // namespace fw::test
