#include "mom/environments/stackup/layered_tables.h"

#include "base/containers.h"
#include "base/error.h"
#include "base/machine.h"
#include "mom/environments/stackup/sommerfeld.h"

namespace fw {
namespace {

/// Of the tables' axes: in the logarithm of the distance from an image, and in radians of the wave. Cubic interpolation
/// errs by about 0.02 times their fourth power, and by some ten times that for a 1/R near its peak.
constexpr double logStepAlong = 0.09;
constexpr double logStepAcross = 0.2;
constexpr double phaseStep = 0.2;
/// Of the points' least spacing. An axis need not follow anything finer.
constexpr double finestScaleShare = 0.25;

using Form = LayeredTable::Form;

/// Chooses the axes between two bands.
class TablePlanner {
public:
    TablePlanner(const CellBands& bands, const LayeredMedium& medium)
        : m_medium(medium), m_finest(finestScaleShare * bands.leastSpacing()), m_largest(medium.largestWavenumber()) {}

    LayeredTables::Between between(const CellBand& test, const CellBand& source) const {
        const bool areLevels = test.isLevel && source.isLevel;
        const int kernels = test.hasMagneticCurrent || source.hasMagneticCurrent ? LayeredKernels
                            : areLevels                                          ? levelKernels
                                                                                 : electricKernels;
        LayeredTables::Between pair{{}, test.stratum == source.stratum && !areLevels};
        const auto& [constants, bottom, top] = m_medium.strata[test.stratum];
        if (pair.lacksDirectWave && !std::isfinite(bottom) && !std::isfinite(top))
            return pair;
        if (&test != &source || areLevels) {
            pair.tables.push_back({Form::Heights, heightsOf(test, source), heightsOf(source, test), kernels});
            return pair;
        }
        pair.tables.push_back(
            {Form::Sum, axisOf(test.stratum, 2 * test.low, 2 * test.high, 2 * bottom, 2 * top), GradedAxis(), kernels});
        if (const double span = test.high - test.low, trip = 2 * (top - bottom); std::isfinite(trip))
            pair.tables.push_back(
                {Form::Difference, axisOf(test.stratum, -span, span, -trip, trip), GradedAxis(), kernels});
        return pair;
    }

private:
    GradedAxis axisOf(int stratum, double low, double high, double lowPole, double highPole) const {
        // Of the finest scale. Over less than this, nothing changes.
        constexpr double leastSpanShare = 1e-6;
        if (high - low < leastSpanShare * m_finest)
            return GradedAxis(low);
        return {low,
                high,
                {std::min(lowPole, low - m_finest), std::max(highPole, high + m_finest), logStepAcross,
                 phaseStep / std::min(std::abs(m_medium.wavenumberIn(stratum)), m_largest)}};
    }

    /// The other band's images lie as far beyond a face as that band is from it. Guided waves fade from the face
    /// itself.
    GradedAxis heightsOf(const CellBand& own, const CellBand& other) const {
        const auto beyond = [&](double face) {
            return std::clamp(std::max(other.low - face, face - other.high), 0.0, 1 / m_largest);
        };
        const auto& [constants, bottom, top] = m_medium.strata[own.stratum];
        return axisOf(own.stratum, own.low, own.high, bottom - beyond(bottom), top + beyond(top));
    }

    const LayeredMedium& m_medium;
    double m_finest;
    double m_largest;
};

/// Those of order 0.
using PlainKernels = std::array<Complex, TestMixedSlope>;
constexpr std::array slopeKernels{TestMixed, SourceMixed, MagneticCharge, ElectricVector};

/// The inverse transform has 1/2π, so the factor of the integrals is 2.
PlainKernels spectraOf(const LineResponse& tm, const LineResponse& te, Complex twiceInverseSquare) {
    return {2.0 * te.voltageByCurrent,
            twiceInverseSquare * (tm.voltageByCurrent - te.voltageByCurrent),
            twiceInverseSquare * (te.currentByCurrent - tm.currentByCurrent),
            twiceInverseSquare * (tm.voltageByVoltage - te.voltageByVoltage),
            twiceInverseSquare * (te.currentByVoltage - tm.currentByVoltage),
            2.0 * tm.currentByVoltage,
            2.0 * te.currentByCurrent,
            -2.0 * te.voltageByVoltage};
}

/// Fills one table.
class TableFiller {
public:
    TableFiller(const CellBand& test, const CellBand& source, bool withDirectWave, LayeredTable& table)
        : m_observer(test.stratum), m_source(source.stratum), m_withDirectWave(withDirectWave), m_table(table),
          m_plain(std::min<int>(table.kernels, TestMixedSlope)), m_slopes(table.kernels - m_plain) {
        const double middle = (test.low + test.high) / 2;
        for (int i = 0; i < table.first.size(); ++i) {
            const double u = table.first.node(i);
            m_heights.push_back(table.form == Form::Heights ? u : table.form == Form::Sum ? u / 2 : middle + u / 2);
            if (table.form != Form::Heights)
                m_sourceHeights.push_back(table.form == Form::Sum ? u / 2 : middle - u / 2);
        }
        if (table.form == Form::Heights)
            m_sourceHeights = table.second.nodes();
    }

    void fill(const SommerfeldRule& rule, std::span<const LayeredLines> lines, int distances) {
        // Of the samples that are held at once.
        constexpr double mostBytes = 16e6;
        const int across = m_table.second.size();
        const int places = m_table.first.size() * across;
        const int batch = std::max(1, static_cast<int>(mostBytes / (32.0 * countOf(lines) * across * m_table.kernels)));
        m_table.values.resize(1UL * distances * places * m_table.kernels);
        for (int first = 0; first < m_table.first.size(); first += batch) {
            const int count = std::min(batch, m_table.first.size() - first);
            std::array samples{rule.newSamples(count * across * m_plain), rule.newSamples(count * across * m_slopes)};
            // Below this many values, waking other threads takes longer than the work.
            constexpr int leastSharedPlaces = 20;
            const bool isShared = count * across > leastSharedPlaces;
            const auto sampleAt = [&](int node, int) { sample(rule, lines[node], node, first, count, samples); };
            if (isShared)
                parallelFor(countOf(lines), sampleAt);
            for (int node = 0; node < countOf(lines) && !isShared; ++node)
                sampleAt(node, 0);
            for (const int order : {0, 1}) {
                const Matrix sums = rule.integrate(samples[order], order, 1);
                const int own = order == 0 ? m_plain : m_slopes;
                for (int distance = 0; distance < distances; ++distance) {
                    Complex* values =
                        &m_table.values[(1UL * distance * places + 1UL * first * across) * m_table.kernels];
                    for (int row = 0; row < sums.rows / 2; ++row)
                        values[row / own * m_table.kernels + order * m_plain + row % own] = {
                            sums(2 * row, distance), sums(2 * row + 1, distance)};
                }
            }
        }
    }

private:
    void sample(const SommerfeldRule& rule, const LayeredLines& lines, int node, int first, int count,
                std::array<Matrix, 2>& samples) const {
        std::array couplings{lines.couplings(tmWave, m_observer, m_source),
                             lines.couplings(teWave, m_observer, m_source)};
        for (LayeredLines::FacePairs& own : couplings)
            for (const int a : {bottomFace, topFace})
                if (m_table.form != Form::Heights)
                    own[a][m_table.form == Form::Sum ? 1 - a : a] = 0;
        std::vector<std::array<Complex, 2>> fromSources;
        for (const double z : m_sourceHeights)
            fromSources.push_back(lines.fromFaces(m_source, z));
        const Complex twiceInverseSquare = 2.0 / (lines.along() * lines.along());
        for (int i = first; i < first + count; ++i) {
            const std::array here = lines.fromFaces(m_observer, m_heights[i]);
            for (int j = 0; j < m_table.second.size(); ++j) {
                const int own = m_table.form == Form::Heights ? j : i;
                std::array<LineResponse, 2> responses;
                for (const int wave : {tmWave, teWave}) {
                    responses[wave] =
                        lines.responseOf(wave, m_observer, m_source, couplings[wave], here, fromSources[own]);
                    if (m_withDirectWave)
                        responses[wave] += lines.directResponse(wave, m_source, m_heights[i] - m_sourceHeights[own]);
                }
                const PlainKernels plain = spectraOf(responses[tmWave], responses[teWave], twiceInverseSquare);
                const int place = (i - first) * m_table.second.size() + j;
                rule.put(samples[0], node, place * m_plain, std::span(plain).first(m_plain));
                for (int slope = 0; slope < m_slopes; ++slope)
                    rule.put(samples[1], node, place * m_slopes + slope, {&plain[slopeKernels[slope]], 1});
            }
        }
    }

    int m_observer;
    int m_source;
    bool m_withDirectWave;
    LayeredTable& m_table;
    int m_plain;
    int m_slopes;
    /// By node of the first axis. Those of the source go by the second one's if that is its height.
    std::vector<double> m_heights;
    std::vector<double> m_sourceHeights;
};

/// Twice the distance between the outermost cells and faces.
double deepestImageOf(const CellBands& bands, const LayeredMedium& medium) {
    Bounds bounds;
    for (const CellBand& band : bands.all())
        for (const double z : {band.low, band.high})
            bounds.add({0, 0, z});
    for (const LayeredMedium::Stratum& stratum : medium.strata)
        for (const double z : {stratum.bottom, stratum.top})
            if (std::isfinite(z))
                bounds.add({0, 0, z});
    return 2 * bounds.extent().z;
}

} // namespace

LayeredTables::LayeredTables(const CellBands& bands, const LayeredMedium& medium, const LayeredMedium& planned)
    : m_distances(0, bands.reach(),
                  {.lowPole = -finestScaleShare * bands.leastSpacing(),
                   .logStep = logStepAlong,
                   .linearStep = phaseStep / planned.largestWavenumber()}) {
    const std::vector<CellBand>& all = bands.all();
    const TablePlanner planner(bands, planned);
    // The weights of the Sommerfeld rule have about as many rows as columns.
    double bytes = 32 * std::pow(m_distances.size(), 2);
    for (int test = 0; test < countOf(all); ++test)
        for (int source = 0; source <= test; ++source)
            for (const LayeredTable& table : m_pairs.emplace_back(planner.between(all[test], all[source])).tables)
                bytes += 16.0 * m_distances.size() * table.first.size() * table.second.size() * table.kernels;
    // The matrix needs the rest.
    constexpr double mostMemoryShare = 0.25;
    if (bytes > mostMemoryShare * memoryLimit())
        throw InputError(Message(FW_TR("The model is too many wavelengths wide or high for the tables of its layers. "
                                       "Check the units, or bring its parts closer together.")),
                         "background");

    const std::vector<double> distances = m_distances.nodes();
    const SommerfeldRule rule(planned, distances, {bands.leastSpacing(), deepestImageOf(bands, medium)});
    std::vector<LayeredLines> lines;
    lines.reserve(rule.nodes().size());
    for (const Complex along : rule.nodes())
        lines.emplace_back(medium, along);
    auto pair = m_pairs.begin();
    for (int test = 0; test < countOf(all); ++test)
        for (int source = 0; source <= test; ++source, ++pair)
            for (LayeredTable& table : pair->tables)
                TableFiller(all[test], all[source], all[test].stratum == all[source].stratum && !pair->lacksDirectWave,
                            table)
                    .fill(rule, lines, countOf(distances));
}

} // namespace fw
