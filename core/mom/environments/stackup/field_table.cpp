#include "mom/environments/stackup/field_table.h"

#include "base/containers.h"

namespace fw {
namespace {

/// Of the distance from the singularity, and in radians of the shortest wave. The charges of a small source nearly
/// cancel, so it is the slope of the cubics that must be good to a few thousandths.
constexpr double fieldLogStep = 0.15;
constexpr double fieldPhaseStep = 0.32;

/// The factors of J_t in E_t, of q and J_z in E_z, and of J_t in H_t.
using EvenKernels = std::array<Complex, 4>;
/// The factors of q and J_z in E_t, of the same in H_t, and of J in H_z.
using OddKernels = std::array<Complex, 5>;

std::vector<GradedAxis> sourceHeights(double z, const FieldTable::Sources& sources, double nearest, double wavenumber) {
    if (sources.top == sources.bottom)
        return {GradedAxis(sources.bottom)};
    // Of the range. The nodes of a shorter part would be lost in rounding.
    constexpr double leastPart = 1e-6;
    const double margin = leastPart * (sources.top - sources.bottom);
    const bool hasLower = z > sources.bottom + margin;
    const bool hasUpper = z < sources.top - margin;
    const double linearStep = fieldPhaseStep / wavenumber;
    std::vector<GradedAxis> parts;
    if (const double end = hasUpper ? z : sources.top; hasLower)
        parts.emplace_back(sources.bottom, end,
                           GradedAxis::Grading{.highPole = std::max(z, end) + nearest / 2,
                                               .logStep = fieldLogStep,
                                               .linearStep = linearStep});
    if (const double start = hasLower ? z : sources.bottom; hasUpper)
        parts.emplace_back(start, sources.top,
                           GradedAxis::Grading{.lowPole = std::min(z, start) - nearest / 2,
                                               .logStep = fieldLogStep,
                                               .linearStep = linearStep});
    return parts;
}

/// The lines' responses at one observer, for sources at any height of one stratum.
class ResponsesAtObserver {
public:
    ResponsesAtObserver(const LayeredLines& lines, int observer, double z, int source)
        : m_lines(lines), m_observer(observer), m_source(source), m_z(z),
          m_here(lines.fromFaces(observer, z)), m_couplings{lines.couplings(tmWave, observer, source),
                                                            lines.couplings(teWave, observer, source)} {}

    /// By wave.
    std::array<LineResponse, 2> operator()(double sourceZ) const {
        const std::array there = m_lines.fromFaces(m_source, sourceZ);
        std::array<LineResponse, 2> responses;
        for (const int wave : {tmWave, teWave}) {
            responses[wave] = m_lines.responseOf(wave, m_observer, m_source, m_couplings[wave], m_here, there);
            if (m_observer == m_source)
                responses[wave] += m_lines.directResponse(wave, m_source, m_z - sourceZ);
        }
        return responses;
    }

private:
    const LayeredLines& m_lines;
    int m_observer;
    int m_source;
    double m_z;
    std::array<Complex, 2> m_here;
    std::array<LayeredLines::FacePairs, 2> m_couplings;
};

LineResponse dualResponse(const LineResponse& own) {
    return {own.currentByVoltage, own.voltageByVoltage, own.currentByCurrent, own.voltageByCurrent};
}

/// Adds `weight` times the kernels that start at `values`.
template <std::size_t Count>
void addWeightedKernels(double weight, const double* values, std::array<double, Count>& sum) {
#pragma GCC unroll 10
    for (std::size_t i = 0; i < Count; ++i)
        sum[i] += weight * values[i];
}

/// Without the checks for infinities, which would take most of the time.
Complex kernelTimes(const double* kernel, Complex value) {
    return {kernel[0] * value.real() - kernel[1] * value.imag(), kernel[0] * value.imag() + kernel[1] * value.real()};
}

} // namespace

FieldSpectra::FieldSpectra(const LayeredMedium& layers, double leastDistance, double greatestDistance,
                           const SommerfeldRule::Extent& extent)
    : medium(layers), distances(leastDistance, greatestDistance,
                                {.lowPole = -extent.nearest / 2,
                                 .logStep = fieldLogStep,
                                 .linearStep = fieldPhaseStep / layers.largestWavenumber()}),
      rule(layers, distances.nodes(), extent) {
    lines.reserve(rule.nodes().size());
    for (const Complex along : rule.nodes())
        lines.emplace_back(layers, along);
}

FieldTable::FieldTable(const FieldSpectra& spectra, double z, const Sources& sources, double nearest)
    : m_distances(&spectra.distances),
      m_heights(
          sourceHeights(z, sources, nearest,
                        std::max(std::abs(spectra.medium.wavenumberIn(sources.stratum)), spectra.medium.wavenumber))) {
    const LayeredMedium& medium = spectra.medium;
    for (const int kind : {0, 1})
        if (sources.hasCurrent[kind])
            m_kinds.push_back(kind);
    std::vector<double> heights;
    for (const GradedAxis& part : m_heights)
        std::ranges::copy(part.nodes(), std::back_inserter(heights));
    const int blocks = countOf(heights) * countOf(m_kinds);
    Matrix even = spectra.rule.newSamples(blocks * countOf(EvenKernels()));
    Matrix odd = spectra.rule.newSamples(blocks * countOf(OddKernels()));
    const int observer = medium.stratumAt(z);
    const Complex s = medium.laplace();
    const Medium& here = medium.strata[observer].medium;
    const Medium& there = medium.strata[sources.stratum].medium;
    constexpr double scale = -1 / (2 * pi);
    // 1/sε and 1/sμ at the observer, and sμ' and sε' at the source.
    const std::array inverses{scale / (s * here.permittivity), scale / (s * here.permeability)};
    const std::array factors{s * there.permeability, s * there.permittivity};
    const double largest = medium.largestWavenumber();
    for (int node = 0; node < countOf(spectra.lines); ++node) {
        const Complex along = spectra.lines[node].along();
        const Complex overSquare = scale / (along * along);
        const ResponsesAtObserver responsesAt(spectra.lines[node], observer, z, sources.stratum);
        for (int block = 0; block < blocks; block += countOf(m_kinds)) {
            // In nepers on the way from the source.
            constexpr double mostDecay = 30;
            const double sourceZ = heights[block / countOf(m_kinds)];
            if ((along.real() - largest) * std::abs(z - sourceZ) > mostDecay)
                continue;
            const std::array responses = responsesAt(sourceZ);
            for (int slot = 0; slot < countOf(m_kinds); ++slot) {
                const int kind = m_kinds[slot];
                const LineResponse e = kind == 0 ? responses[tmWave] : dualResponse(responses[teWave]);
                const LineResponse h = kind == 0 ? responses[teWave] : dualResponse(responses[tmWave]);
                const Complex upright = factors[kind] * overSquare;
                const EvenKernels ofEven{scale * h.voltageByCurrent, inverses[kind] * e.currentByCurrent,
                                         inverses[kind] * factors[kind] * e.currentByVoltage,
                                         scale * h.currentByCurrent};
                const OddKernels ofOdd{overSquare * (e.voltageByCurrent - h.voltageByCurrent),
                                       upright * (e.voltageByVoltage - h.voltageByVoltage),
                                       overSquare * (e.currentByCurrent - h.currentByCurrent),
                                       upright * (e.currentByVoltage - h.currentByVoltage),
                                       inverses[1 - kind] * h.voltageByCurrent};
                spectra.rule.put(even, node, (block + slot) * countOf(ofEven), ofEven);
                spectra.rule.put(odd, node, (block + slot) * countOf(ofOdd), ofOdd);
            }
        }
    }
    m_values = {spectra.rule.integrate(even, 0, 1), spectra.rule.integrate(odd, 1, 1)};
}

void FieldTable::addFields(std::span<const CurrentPoint> sources, const Vec3& observer, Fields& sum) const {
    constexpr std::size_t evenSize = 2 * EvenKernels().size();
    constexpr std::size_t oddSize = 2 * OddKernels().size();
    const int levels = m_heights[0].size() == 1 ? 1 : 4;
    // By kind: the field that is E for an electric current, and the one that is H.
    std::array<Fields, 2> sums{};
    for (const CurrentPoint& source : sources) {
        const double x = observer.x - source.position.x;
        const double y = observer.y - source.position.y;
        const GradedAxis::Stencil across = m_distances->stencilAt(std::sqrt(x * x + y * y));
        const bool isUpper = m_heights.size() == 2 && source.position.z > m_heights[0].high();
        const GradedAxis::Stencil up = m_heights[isUpper ? 1 : 0].stencilAt(source.position.z);
        const std::size_t firstLevel = up.first + (isUpper ? m_heights[0].size() : 0);
        for (std::size_t slot = 0; slot < m_kinds.size(); ++slot) {
            std::array<double, evenSize> even{};
            std::array<double, oddSize> odd{};
            for (int i = 0; i < 4; ++i) {
                const double* evenColumn = m_values[0].column(across.first + i).data();
                const double* oddColumn = m_values[1].column(across.first + i).data();
                for (int level = 0; level < levels; ++level) {
                    const std::size_t block = (firstLevel + level) * m_kinds.size() + slot;
                    const double weight = across.weights[i] * up.weights[level];
                    addWeightedKernels(weight, evenColumn + block * evenSize, even);
                    addWeightedKernels(weight, oddColumn + block * oddSize, odd);
                }
            }
            const int kind = m_kinds[slot];
            const ComplexVec3& j = source.moments[kind];
            const Complex q = source.divergences[kind];
            const Complex outwards = kernelTimes(&odd[0], q) + kernelTimes(&odd[2], j.z);
            const Complex round = kernelTimes(&odd[4], q) + kernelTimes(&odd[6], j.z);
            sums[kind].electric +=
                ComplexVec3{kernelTimes(&even[0], j.x) + x * outwards, kernelTimes(&even[0], j.y) + y * outwards,
                            kernelTimes(&even[2], q) + kernelTimes(&even[4], j.z)};
            sums[kind].magnetic +=
                ComplexVec3{-kernelTimes(&even[6], j.y) - y * round, kernelTimes(&even[6], j.x) + x * round,
                            kernelTimes(&odd[8], x * j.y - y * j.x)};
        }
    }
    sum.electric += sums[0].electric - sums[1].magnetic;
    sum.magnetic += sums[0].magnetic + sums[1].electric;
}

} // namespace fw
