#include "fdtd/absorption.h"

#include "base/parallel.h"

namespace fw {
namespace {

/// Sums of watts and kilograms over any box of nodes, from the sums up to each node.
class BoxSums {
public:
    BoxSums(const GridIndex& counts, const std::vector<std::array<double, 2>>& values)
        : m_counts(counts), m_sums(values) {
        for (std::size_t axis = 0, stride = 1; axis < 3; stride *= counts[axis++])
            for (std::size_t i = 0; i < m_sums.size(); ++i)
                for (int kind = 0; kind < 2 && i / stride % counts[axis] > 0; ++kind)
                    m_sums[i][kind] += m_sums[i - stride][kind];
    }

    /// In the cube of the nodes up to `reach` from one.
    std::array<double, 2> around(const GridIndex& node, int reach) const {
        std::array<double, 2> sum{};
        forEachNode({0, 0, 0}, {1, 1, 1}, [&](const GridIndex& side) {
            GridIndex corner{};
            for (int axis = 0; axis < 3; ++axis)
                corner[axis] =
                    side[axis] == 1 ? std::min(node[axis] + reach, m_counts[axis] - 1) : node[axis] - reach - 1;
            for (int kind = 0; kind < 2 && std::ranges::min(corner) >= 0; ++kind)
                sum[kind] += ((side[0] + side[1] + side[2]) % 2 == 1 ? 1 : -1) *
                             m_sums[(static_cast<std::size_t>(corner[2]) * m_counts[1] + corner[1]) * m_counts[0] +
                                    corner[0]][kind];
        });
        return sum;
    }

    /// The watts for each kilogram in the cube round a node that holds that mass; zero if none does.
    double averageOver(double mass, const GridIndex& node) const {
        std::array<double, 2> inner{};
        for (int reach = 0; reach < std::ranges::max(m_counts); ++reach) {
            const std::array<double, 2> outer = around(node, reach);
            if (outer[1] >= mass)
                return std::lerp(inner[0], outer[0], (mass - inner[1]) / (outer[1] - inner[1])) / mass;
            inner = outer;
        }
        return 0;
    }

private:
    GridIndex m_counts;
    std::vector<std::array<double, 2>> m_sums;
};

} // namespace

AbsorptionMeter::AbsorptionMeter(const GridLayout& layout, const GridMedia& media, const Bounds& box, double frequency)
    : m_layout(layout), m_media(&media), m_low(layout.nearestNode(box.low - 2 * layout.cell * Vec3{1, 1, 1})),
      m_high(layout.nearestNode(box.high + 2 * layout.cell * Vec3{1, 1, 1})), m_frequency(frequency) {
    for (int component = 0; component < gridComponents; ++component)
        if (component < 3 || std::ranges::max(media.loss[component]) > 0)
            m_sums[component].resize(placeOf(m_high) + 1);
}

std::size_t AbsorptionMeter::placeOf(const GridIndex& node) const {
    return (static_cast<std::size_t>(node[0] - m_low[0]) * (m_high[1] - m_low[1] + 1) + node[1] - m_low[1]) *
               (m_high[2] - m_low[2] + 1) +
           node[2] - m_low[2];
}

void AbsorptionMeter::add(const YeeGrid& grid, double time) {
    const std::complex<float> turn(std::polar(1.0, -2 * pi * m_frequency * time));
    parallelFor(m_high[0] - m_low[0] + 1, [&](int plane, int) {
        for (int component = 0; component < gridComponents; ++component) {
            for (int j = m_low[1]; j <= m_high[1] && !m_sums[component].empty(); ++j) {
                const GridIndex first{m_low[0] + plane, j, m_low[2]};
                std::complex<float>* sums = &m_sums[component][placeOf(first)];
                const std::size_t index = m_layout.indexOf(first);
                for (int k = 0; k <= m_high[2] - m_low[2]; ++k)
                    sums[k] += grid.at(component, index + k) * turn;
            }
        }
    });
}

Absorption AbsorptionMeter::result(double scale) const {
    const GridIndex first{m_low[0] + 1, m_low[1] + 1, m_low[2] + 1};
    const GridIndex counts{m_high[0] - m_low[0], m_high[1] - m_low[1], m_high[2] - m_low[2]};
    const auto along = [&](int axis) {
        return Grid{m_layout.positionOf(first)[axis], m_layout.positionOf(m_high)[axis], counts[axis]};
    };
    Absorption absorption{m_frequency, 0, {along(0), along(1), along(2)}};
    const double volume = std::pow(m_layout.cell, 3);
    const auto wattsOf = [&](int component, const GridIndex& node) {
        const double loss = m_media->loss[component][m_layout.indexOf(node)];
        return std::isinf(loss) || m_sums[component].empty()
                   ? 0
                   : volume * vacuumPermittivity * loss * scale * scale *
                         std::norm(Complex(m_sums[component][placeOf(node)])) / 2;
    };
    std::vector<std::array<double, 2>> amounts;
    forEachNode(first, m_high, [&](const GridIndex& node) {
        auto& [watts, mass] = amounts.emplace_back();
        double fullest = 0;
        for (int edge = 0; edge < 6; ++edge) {
            GridIndex start = node;
            start[edge / 2] -= edge % 2;
            const double density = m_media->density[edge / 2][m_layout.indexOf(start)];
            watts += density > 0 ? wattsOf(edge / 2, start) / 2 : 0;
            mass += volume * density / 6;
            fullest = std::max(fullest, volume * density);
        }
        for (int component = 3; component < gridComponents; ++component)
            watts += wattsOf(component, node);
        absorption.watts += watts;
        // Where a part only grazes a node, the ratio means little.
        absorption.sar.push_back(mass > fullest / 2 ? static_cast<float>(watts / mass) : 0);
    });
    const auto peak = std::ranges::max_element(absorption.sar);
    absorption.peak = *peak;
    absorption.peakPosition = absorption.points[static_cast<int>(peak - absorption.sar.begin())];
    const BoxSums sums(counts, amounts);
    std::size_t index = 0;
    forEachNode({0, 0, 0}, {counts[0] - 1, counts[1] - 1, counts[2] - 1}, [&](const GridIndex& node) {
        // The best cube lies round a node that is warm itself.
        if (absorption.sar[index++] > std::max(absorption.peakOverTenGrams / 4, 1e-4 * absorption.peak))
            absorption.peakOverTenGrams = std::max(absorption.peakOverTenGrams, sums.averageOver(0.01, node));
    });
    return absorption;
}

} // namespace fw
