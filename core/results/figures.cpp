#include "results/figures.h"

#include "base/containers.h"
#include "base/text.h"
#include "results/checks.h"
#include "results/hemispheres.h"
#include "results/line_figures.h"
#include "results/port_mixes.h"

#include <limits>

namespace fw {
namespace {

class FigureList {
public:
    FigureList(const Results& results, int excitation, std::vector<Figure>& figures)
        : m_results(results), m_index(excitation), m_excitation(results.excitations[excitation]), m_figures(figures) {}

    void addPort() {
        const Network& network = m_results.network;
        const int point = network.bestMatch(m_index);
        addFrequency(point, m_results.points() > 1 ? FW_TR("Best match") : FW_TR("Frequency"));
        addDecibels("reflection_db", FW_TR("Reflection"), std::norm(network.s(point, m_index, m_index)), "dB");
        const Complex z = network.inputImpedance(point, m_index);
        add("impedance_ohm", {z.real(), z.imag()}, FW_TR("Impedance"), formatImpedance(z));
        add("vswr", {network.vswr(point, m_index)}, FW_TR("VSWR"), formatFixed(network.vswr(point, m_index), 2));
        if (m_results.points() > 1)
            addBands(network.matchedBands(m_index));
        std::ranges::copy(lineFigures(m_results, m_index, point), std::back_inserter(m_figures));
        addPowers(point);
        addSharesOfGround(point);
    }

    void addSharesOfGround(int point) {
        const PowerBudget& power = m_excitation.power[point];
        const Environment environment = m_results.mesh.environment();
        if (!(power.accepted() > 0))
            return;
        if (environment.guidesSurfaceWaves() || power.surfaceWaves > 0)
            addShare("surface_wave_share", FW_TR("Surface waves"), power.surfaceWaves / power.accepted());
        if (environment.reflects() && environment.radiatesDownwards())
            addShare("behind_ground_share",
                     environment.hasSlots ? FW_TR("Behind the ground") : FW_TR("Radiated downwards"),
                     power.behind / power.accepted());
        if (!environment.stackup || power.absorbed == 0 || m_results.report.powerBalanceCheck == CheckState::Skipped)
            return;
        addShare("dielectric_loss_share",
                 environment.lowerHalfSpace ? FW_TR("Loss in the soil") : FW_TR("Dielectric loss"),
                 (power.absorbed - power.inMetal) / power.accepted());
        addShare("metal_loss_share", FW_TR("Metal loss"), power.inMetal / power.accepted());
    }

    void addMix() {
        const int point = m_results.headlinePoint();
        addFrequency(point, FW_TR("Frequency"));
        addDecibels("reflection_db", FW_TR("Reflection"),
                    returnedPower(m_results, m_excitation, point) / m_excitation.offeredPower(), "dB");
        addPowers(point);
        if (m_results.mesh.environment().radiates())
            addRadiated(point, "zenith_axial_ratio_db", FW_TR("Axial ratio at θ = 0°"),
                        std::pow(m_results.atZenith(m_index, point).axialRatio(0), 2), "dB");
        if (!m_excitation.radiates(point))
            return;
        addShare("total_efficiency", FW_TR("Total efficiency"),
                 m_excitation.power[point].radiated / m_excitation.offeredPower());
        const int beam = findPeak(m_results.pattern(m_index, point), m_results.mesh.environment()).direction;
        const double theta = m_results.patternGrid.thetaAt(beam) / degree;
        const double phi = m_results.patternGrid.phiAt(beam) / degree;
        add("beam_deg", {theta, phi}, FW_TR("Beam"),
            "θ = " + formatFixed(theta, 0) + "°, φ = " + formatFixed(phi, 0) + "°");
    }

    void addResonances(const std::vector<Resonance>& resonances) {
        for (int point = 0; point < countOf(resonances); ++point) {
            const Resonance& mode = resonances[point];
            const double frequency = m_results.frequencies()[point];
            m_figures.push_back({m_excitation.name,
                                 mode.name,
                                 {frequency, mode.q},
                                 Message("%1", mode.name),
                                 describe(mode, frequency)});
        }
    }

    void addCharacteristicMode() {
        const std::vector<double>& values = m_excitation.eigenvalues;
        std::vector<double> zeros;
        std::vector<std::string> texts;
        // Through infinity it changes its sign too.
        for (int point = 1; point < countOf(values); ++point) {
            if (const double product = values[point - 1] * values[point]; product > 0 || product < -25)
                continue;
            zeros.push_back(std::lerp(m_results.frequencies()[point - 1], m_results.frequencies()[point],
                                      values[point - 1] / (values[point - 1] - values[point])));
            texts.push_back(formatQuantity(zeros.back(), "Hz"));
        }
        add("resonances_hz", zeros, FW_TR("Resonance"), zeros.empty() ? "–" : joined(texts));
        const double highest = m_excitation.significance(std::ranges::max(
            firstIndices(countOf(values)), {}, [&](int point) { return m_excitation.significance(point); }));
        add("peak_significance", {highest}, FW_TR("Highest significance"), formatFixed(highest, 3));
    }

    void addPowers(int point) {
        if (m_results.mesh.environment().hasWall)
            return addShare("absorbed_share", FW_TR("Absorbed"),
                            m_excitation.power[point].accepted() / m_excitation.offeredPower());
        const auto addPeak = [&](const char* key, const char* label, PatternMeasure measure) {
            addRadiated(point, key, label, m_excitation.peakIntensity[point] * m_excitation.scale(measure, point),
                        "dBi");
        };
        addPeak("directivity_dbi", FW_TR("Directivity"), PatternMeasure::Directivity);
        addPeak("gain_dbi", FW_TR("Gain"), PatternMeasure::Gain);
        addPeak("realized_gain_dbi", FW_TR("Realised gain"), PatternMeasure::RealisedGain);
        addShare("efficiency", FW_TR("Efficiency"), m_excitation.power[point].efficiency());
    }

    void addWave() {
        const int point = m_results.headlinePoint();
        addFrequency(point, m_results.points() > 1 ? FW_TR("Strongest scattering") : FW_TR("Frequency"));
        addRadiated(point, "peak_rcs_dbsm", FW_TR("Peak bistatic RCS"), 4 * pi * m_excitation.peakIntensity[point],
                    "dBsm");
        const PowerBudget& power = m_excitation.power[point];
        addArea("scattering_cross_section_m2", FW_TR("Scattering cross-section"), power.scattered());
        addArea("absorption_cross_section_m2", FW_TR("Absorption cross-section"), power.absorbed + power.dissipated);
    }

    void addPulse(const Transient& transient) {
        const Matrix& field = transient.responses[m_index].farField;
        if (field.values.empty())
            return;
        const auto peak = std::ranges::max_element(field.values, {}, [](double value) { return std::abs(value); });
        const double time = transient.times[static_cast<int>(peak - field.values.begin()) / field.rows];
        add("peak_far_field_v", {*peak}, FW_TR("Peak far field r·E"), formatQuantity(*peak, "V"));
        add("peak_time_s", {time}, FW_TR("Time of the peak"), formatQuantity(time, "s"));
    }

    void addAbsorption(const Absorption& absorption) {
        add("sar_frequency_hz", {absorption.frequency}, FW_TR("SAR frequency"),
            formatQuantity(absorption.frequency, "Hz"));
        add("absorbed_in_grid_w", {absorption.watts}, FW_TR("Absorbed in the grid"),
            formatQuantity(absorption.watts, "W", 3));
        add("peak_sar_w_per_kg", {absorption.peak}, FW_TR("Peak local SAR"),
            formatQuantity(absorption.peak, "W/kg", 3));
        const Vec3& place = absorption.peakPosition;
        add("peak_sar_position_m", {place.x, place.y, place.z}, FW_TR("Place of the peak"),
            joined({formatFixed(1e3 * place.x, 0), formatFixed(1e3 * place.y, 0), formatFixed(1e3 * place.z, 0)}) +
                " mm");
        if (absorption.peakOverTenGrams > 0)
            add("peak_sar_10g_w_per_kg", {absorption.peakOverTenGrams}, FW_TR("Peak SAR over 10 g"),
                formatQuantity(absorption.peakOverTenGrams, "W/kg", 3));
    }

private:
    void addShare(const char* key, const char* label, double share) {
        add(key, {share}, label, formatFixed(100 * share, 1) + " %");
    }
    void add(const char* key, std::vector<double> values, const char* label, std::string text) {
        m_figures.push_back({m_excitation.name, key, std::move(values), Message(label), std::move(text)});
    }
    void addFrequency(int point, const char* label) {
        add("frequency_hz", {m_results.frequencies()[point]}, label,
            formatQuantity(m_results.frequencies()[point], "Hz"));
    }
    void addDecibels(const char* key, const char* label, double ratio, const std::string& unit) {
        add(key, {decibels(ratio)}, label, formatFixed(decibels(ratio), 2) + " " + unit);
    }
    void addRadiated(int point, const char* key, const char* label, double ratio, const std::string& unit) {
        if (m_excitation.radiates(point))
            return addDecibels(key, label, ratio, unit);
        add(key, {std::numeric_limits<double>::quiet_NaN()}, label, FW_TR("does not radiate"));
    }
    void addArea(const char* key, const char* label, double watts) {
        add(key, {2 * vacuumImpedance * watts}, label, formatNumber(2 * vacuumImpedance * watts, 4) + " m²");
    }
    void addBands(const std::vector<Band>& bands) {
        std::vector<double> ends;
        std::vector<std::string> texts;
        for (const Band& band : bands) {
            ends.insert(ends.end(), {band.low, band.high});
            texts.push_back(describe(band));
        }
        add("bands_hz", ends, FW_TR("−10 dB band"), bands.empty() ? "–" : joined(texts));
    }

    const Results& m_results;
    int m_index;
    const ExcitationResults& m_excitation;
    std::vector<Figure>& m_figures;
};

} // namespace

std::vector<Figure> convergenceFigures(const Results& results) {
    const Convergence& moved = results.report.convergence;
    if (moved.refinedUnknowns == 0)
        return {};
    std::vector<Figure> figures{
        {.label = Message(FW_TR("Refined unknowns")), .text = std::to_string(moved.refinedUnknowns)}};
    if (results.resonances) {
        figures.push_back(
            {.label = Message(FW_TR("Resonances moved by")), .text = formatFixed(100 * moved.matchShift, 3) + " %"});
        return figures;
    }
    if (results.network.ports() > 0)
        figures.push_back({.label = Message(FW_TR("S moved by")), .text = formatFixed(moved.sChange, 4)});
    if (results.network.ports() > 0 && results.points() > 1)
        figures.push_back(
            {.label = Message(FW_TR("Best match moved by")), .text = formatFixed(100 * moved.matchShift, 2) + " %"});
    if (results.mesh.environment().radiates())
        figures.push_back({.label = Message(results.hasCharacteristicModes() ? FW_TR("Significance moved by")
                                                                             : FW_TR("Pattern moved by")),
                           .text = formatFixed(100 * moved.patternChange, 2) + " %"});
    return figures;
}

std::vector<Figure> headlineFigures(const Results& results) {
    std::vector<Figure> figures;
    if (results.exhibit) {
        for (const Figure& figure : results.exhibit->figures)
            figures.emplace_back(figure).excitation = results.study;
        return figures;
    }
    for (int index = 0; index < countOf(results.excitations); ++index) {
        FigureList list(results, index, figures);
        if (results.transient)
            list.addPulse(*results.transient);
        switch (results.excitations[index].kind) {
        case ExcitationKind::Port:
            list.addPort();
            if (results.hasSar())
                list.addAbsorption(results.gridOf(index)->absorption);
            break;
        case ExcitationKind::Wave:
            list.addWave();
            break;
        case ExcitationKind::Mix:
            list.addMix();
            break;
        case ExcitationKind::Mode:
            results.resonances ? list.addResonances(*results.resonances) : list.addCharacteristicMode();
            break;
        }
    }
    return figures;
}

std::string describe(const Resonance& mode, double frequency) {
    return formatQuantity(frequency, "Hz", 5) +
           (std::isinf(mode.q) ? "" : ", Q " + formatFixed(mode.q, mode.q < 100 ? 1 : 0));
}

std::vector<Figure> checkFigures(const Results& results) {
    std::vector<Figure> figures;
    for (const Check& check : checksOf(results))
        if (check.error && check.verdict)
            figures.push_back({{}, check.key, {*check.error}, check.label, check.verdict->text()});
    return figures;
}

} // namespace fw
