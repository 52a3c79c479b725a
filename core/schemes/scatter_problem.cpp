#include "schemes/scatter_problem.h"

#include "base/containers.h"
#include "base/parallel.h"
#include "schemes/section_filling.h"

#include <utility>

namespace fw {
namespace {

/// A rectangle halfway between the grid's lines, just within the absorbing layers. Its signals are E and the outward
/// slope of E, each from three nodes on both sides.
class Contour {
public:
    static constexpr int depth = 3;

    explicit Contour(const FlatLayout& layout) : m_layout(layout) {
        constexpr int first = flatAbsorberCells + depth + 1;
        for (const int axis : {0, 1}) {
            const int count = layout.countAlong(axis) - 2 * first;
            for (const int outwards : {-1, 1}) {
                const int line = outwards < 0 ? first : layout.countAlong(1 - axis) - 1 - first;
                const Complex normal = 1.0 * outwards * (axis == 0 ? imaginaryUnit : 1);
                const Complex corner = axis == 0 ? layout.positionOf(first, line) : layout.positionOf(line, first);
                m_sides.push_back({first * layout.stride(axis) + line * layout.stride(1 - axis), layout.stride(axis),
                                   outwards * layout.stride(1 - axis), count, corner + layout.cell * normal / 2.0,
                                   axis == 0 ? 1 : imaginaryUnit, normal});
                m_signals += 2 * count;
            }
        }
    }

    int signals() const { return m_signals; }

    void sample(const float* field, float* samples) const {
        constexpr std::array<float, depth> means{150.0F / 256, -25.0F / 256, 3.0F / 256};
        constexpr std::array<float, depth> slopes{75.0F / 64, -25.0F / 384, 3.0F / 640};
        for (const Side& side : m_sides) {
            for (int i = 0; i < side.count; ++i, samples += 2) {
                const int inner = side.index + i * side.step;
                samples[0] = samples[1] = 0;
                for (int nu = 0; nu < depth; ++nu) {
                    const float outside = field[inner + (nu + 1) * side.outStep];
                    const float inside = field[inner - nu * side.outStep];
                    samples[0] += means[nu] * (outside + inside);
                    samples[1] += slopes[nu] * (outside - inside);
                }
            }
        }
    }

    /// A = ∮ (jk (u · n) E - ∂E/∂n) exp(jk u · r) dl / √(8π) towards the unit vector u, with r from the grid's centre.
    /// The midpoint rule has end corrections, which make it of fourth order.
    Complex radiate(const std::vector<Complex>& signals, double k, Complex towards) const {
        constexpr std::array ends{26.0 / 24, 21.0 / 24, 25.0 / 24, 1.0};
        const auto phaseOf = [&](Complex offset) { return k * std::real(offset * std::conj(towards)); };
        const Complex centre = m_layout.positionOf((m_layout.columns - 1) / 2.0, (m_layout.rows - 1) / 2.0);
        Complex sum;
        const Complex* pair = signals.data();
        for (const Side& side : m_sides) {
            const Complex facing(0, phaseOf(m_layout.cell * side.normal));
            const Complex turn = std::polar(1.0, phaseOf(m_layout.cell * side.along));
            Complex phase = std::polar(1.0, phaseOf(side.start - centre));
            for (int i = 0; i < side.count; ++i, pair += 2, phase *= turn)
                sum += ends[std::min({i, side.count - 1 - i, 3})] * (facing * pair[0] - pair[1]) * phase;
        }
        return sum / std::sqrt(8 * pi);
    }

private:
    struct Side {
        /// Of the first node within it, to the next, and outwards.
        int index;
        int step;
        int outStep;
        int count;
        Complex start;
        Complex along;
        Complex normal;
    };

    FlatLayout m_layout;
    std::vector<Side> m_sides;
    int m_signals = 0;
};

} // namespace

ScatterProblem::ScatterProblem(const Scatterer& scatterer, const Grid& frequencies)
    : FlatProblem({{}, scatterer.bodies}, frequencies), m_incidence(scatterer.incidence),
      m_angles(scatterer.angles.values()) {
    for (int angle = 0; angle < anglesAllRound; ++angle)
        m_angles.push_back(m_incidence + 2 * pi * angle / anglesAllRound);
    const Bounds bodies = m_section.bounds();
    m_size = bodies.extent()[bodies.longestAxis()];
    const Vec3 room = 0.2 * m_size * Vec3{1, 1, 0};
    m_view = {bodies.low - room, bodies.high + room};
    m_margin = 2 * Contour::depth + 2;
    for (const Material& material : m_section.materials())
        m_opticalLength = std::max(m_opticalLength, m_size * std::sqrt(material.permittivity * material.permeability));
    m_burst = Burst::covering(frequencies, false);
    m_echoTime = 2 * m_opticalLength / speedOfLight + m_burst.length() / 4;
    m_passage = m_burst.length() + (m_view.diagonal() + m_opticalLength) / speedOfLight;
}

double ScatterProblem::firstCell(const GridChoice& grid) const {
    return std::min(FlatProblem::firstCell(grid), m_size / 5);
}

double ScatterProblem::difference(const Spectra& a, const Spectra& b) const {
    double squares = 0;
    for (std::size_t point = 0; point < a.size(); ++point) {
        double change = 0;
        double size = 1e-30;
        for (std::size_t i = m_angles.size() - anglesAllRound; i < m_angles.size(); ++i) {
            change += std::norm(a[point][i] - b[point][i]);
            size += std::norm(b[point][i]);
        }
        squares += change / size;
    }
    return std::sqrt(squares / countOf(a));
}

RunOutcome ScatterProblem::solveOnce(const RunRequest& request, double lossFrequency) const {
    const FlatLayout layout = layoutFor(request.grid);
    const FlatMedia media = fillSection(layout, m_section, request.grid, lossFrequency);
    FlatGrid grid(layout, media, request.grid, m_frequencies.first / 2);
    PlaneWaveSource wave(layout, media, request.grid, -std::polar(1.0, m_incidence), m_burst);
    const Contour contour(layout);
    const auto sample = [&](float* samples) {
        contour.sample(grid.values(0), samples);
        samples[contour.signals()] = static_cast<float>(wave.at({m_view.centre().x, m_view.centre().y}));
    };
    RunOutcome outcome = march(request, {grid, wave, startOf(wave), contour.signals() + 1, sample,
                                         [&](Complex position) { return grid.at(position) + wave.at(position); }});
    parallelFor(m_frequencies.count, [&](int point, int) {
        request.progress.throwIfCancelled();
        const std::vector<Complex> signals = std::exchange(outcome.values[point], {});
        for (const double angle : m_angles)
            outcome.values[point].push_back(
                contour.radiate(signals, vacuumWavenumber(m_frequencies[point]), std::polar(1.0, angle)) /
                signals.back());
    });
    return outcome;
}

} // namespace fw
