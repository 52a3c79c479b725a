#include "results/figures.h"

#include "base/containers.h"
#include "base/text.h"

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
        if (const std::vector<Complex> line = m_results.interpolate(m_excitation.line, point); !line.empty()) {
            add("line_impedance_ohm", {line[0].real()}, FW_TR("Line impedance"), formatFixed(line[0].real(), 1) + " Ω");
            add("effective_permittivity", {line[1].real()}, FW_TR("Effective permittivity"),
                formatFixed(line[1].real(), 3));
        }
        const double peak = m_excitation.peakIntensity[point];
        addDecibels("directivity_dbi", FW_TR("Directivity"),
                    peak * m_excitation.scale(PatternMeasure::Directivity, point), "dBi");
        addDecibels("gain_dbi", FW_TR("Gain"), peak * m_excitation.scale(PatternMeasure::Gain, point), "dBi");
        addDecibels("realized_gain_dbi", FW_TR("Realised gain"),
                    peak * m_excitation.scale(PatternMeasure::RealisedGain, point), "dBi");
        const double efficiency = m_excitation.power[point].efficiency();
        add("efficiency", {efficiency}, FW_TR("Efficiency"), formatFixed(100 * efficiency, 1) + " %");
        if (const PowerBudget& power = m_excitation.power[point]; m_results.mesh.hasSlab() && power.accepted() > 0)
            add("surface_wave_share", {power.surfaceWaves / power.accepted()}, FW_TR("Surface waves"),
                formatFixed(100 * power.surfaceWaves / power.accepted(), 1) + " %");
    }

    void addWave() {
        const int point = m_results.headlinePoint();
        addFrequency(point, m_results.points() > 1 ? FW_TR("Strongest scattering") : FW_TR("Frequency"));
        addDecibels("peak_rcs_dbsm", FW_TR("Peak bistatic RCS"), 4 * pi * m_excitation.peakIntensity[point], "dBsm");
        const PowerBudget& power = m_excitation.power[point];
        addArea("scattering_cross_section_m2", FW_TR("Scattering cross-section"), power.radiated + power.surfaceWaves);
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

private:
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
    if (results.network.ports() > 0)
        figures.push_back({.label = Message(FW_TR("S moved by")), .text = formatFixed(moved.sChange, 4)});
    if (results.network.ports() > 0 && results.points() > 1)
        figures.push_back(
            {.label = Message(FW_TR("Best match moved by")), .text = formatFixed(100 * moved.matchShift, 2) + " %"});
    figures.push_back(
        {.label = Message(FW_TR("Pattern moved by")), .text = formatFixed(100 * moved.patternChange, 2) + " %"});
    return figures;
}

std::vector<Figure> headlineFigures(const Results& results) {
    std::vector<Figure> figures;
    for (int index = 0; index < countOf(results.excitations); ++index) {
        FigureList list(results, index, figures);
        if (results.transient)
            list.addPulse(*results.transient);
        results.excitations[index].wave ? list.addWave() : list.addPort();
    }
    return figures;
}

} // namespace fw
