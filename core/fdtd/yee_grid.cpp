#include "fdtd/yee_grid.h"

#include "base/parallel.h"
#include "fdtd/subnormals.h"
#include "fdtd/update_factors.h"
#include "fdtd/yee_kernel.h"

#include <map>

namespace fw {
namespace {

double stableStep(const GridLayout& layout, const GridMedia& media) {
    std::array<double, 2> least{1, 1};
    for (int component = 0; component < gridComponents; ++component)
        least[component / 3] = std::min<double>(least[component / 3], std::ranges::min(media.constant[component]));
    return 0.99 * layout.cell / speedOfLight * std::sqrt(least[0] * least[1] / 3);
}

/// The place of a cell in the two layers across an axis, or -1 between them.
int layerOf(int cell, int cells) {
    return cell < absorberCells ? cell : cell >= cells - absorberCells ? cell - cells + 2 * absorberCells : -1;
}

} // namespace

YeeGrid::YeeGrid(const GridLayout& layout, const GridMedia& media, double lowFrequency)
    : m_layout(layout), m_timeStep(stableStep(layout, media)),
      m_padding(layout.stride(0)), m_absorbers{makeAbsorbers(0, lowFrequency), makeAbsorbers(0.5, lowFrequency)} {
    m_fields.fill(std::vector<float>(layout.size() + 2 * m_padding));
    adoptMedia(media);
}

// A gain of zero keeps E along the first walls at zero. Rows and planes wrap round to those, so they are the last walls
// too.
void YeeGrid::adoptMedia(const GridMedia& media) {
    const int length = m_layout.cells[2];
    const double courant = speedOfLight * m_timeStep / m_layout.cell;
    std::map<std::vector<float>, std::size_t> known;
    std::vector<float> row(2UL * length);
    for (int component = 0; component < gridComponents; ++component) {
        for (int first = 0; first < m_layout.cells[0] * m_layout.cells[1]; ++first) {
            for (int k = 0; k < length; ++k) {
                const GridIndex node{first / m_layout.cells[1], first % m_layout.cells[1], k};
                const std::size_t index = m_layout.indexOf(node);
                const bool isWall = component < 3 && (node[(component + 1) % 3] == 0 || node[(component + 2) % 3] == 0);
                const UpdateFactors factors =
                    isWall ? UpdateFactors()
                           : UpdateFactors::ofMedium(media.constant[component][index],
                                                     media.loss[component][index] * m_timeStep, courant);
                row[k] = factors.keep;
                row[length + k] = factors.gain;
            }
            const auto [entry, isNew] = known.try_emplace(row, m_factors.size());
            if (isNew)
                m_factors.insert(m_factors.end(), row.begin(), row.end());
            m_rows[component].push_back(entry->second);
        }
    }
}

YeeGrid::Absorbers YeeGrid::makeAbsorbers(double offset, double lowFrequency) const {
    Absorbers absorbers{};
    for (int layer = 0; layer < 2 * absorberCells; ++layer) {
        const double depth = std::abs(layer + offset - absorberCells) / absorberCells;
        const UpdateFactors factors =
            UpdateFactors::ofAbsorber(depth, speedOfLight * m_timeStep / m_layout.cell, lowFrequency * m_timeStep);
        absorbers.keep[layer] = factors.keep;
        absorbers.gain[layer] = factors.gain;
    }
    for (int axis = 0; axis < 3; ++axis)
        absorbers.memory[axis].resize(4UL * absorberCells * m_layout.size() / m_layout.cells[axis]);
    return absorbers;
}

void YeeGrid::update(int field, int i, int j) {
    const auto [planes, rows, length] = m_layout.cells;
    const std::size_t number = static_cast<std::size_t>(i) * rows + j;
    Absorbers& own = m_absorbers[field];
    RowUpdate row;
    for (int axis = 0; axis < 3; ++axis) {
        row.target[axis] = &at(3 * field + axis, number * length);
        row.source[axis] = &at(3 * (1 - field) + axis, number * length);
        row.media[axis] = &m_factors[m_rows[3 * field + axis][number]];
        row.back[axis] = (field == 0 ? -1 : 1) * m_layout.stride(axis);
    }
    row.length = length;
    if (const int layer = layerOf(i, planes); layer >= 0)
        row.absorbers[0] = {&own.memory[0][2UL * length * (layer * rows + j)], &own.keep[layer], &own.gain[layer]};
    if (const int layer = layerOf(j, rows); layer >= 0)
        row.absorbers[1] = {&own.memory[1][2UL * length * (i * 2 * absorberCells + layer)], &own.keep[layer],
                            &own.gain[layer]};
    row.absorbers[2] = {&own.memory[2][4UL * absorberCells * number], own.keep.data(), own.gain.data()};
    updateRow(row);
}

// Memory is the limit, so each row takes both half steps while it is in the cache. The E of a slab's first plane must
// wait for the slab before it.
void YeeGrid::step() {
    constexpr std::size_t cellsWorthAThread = 30000;
    const int slabs = std::clamp(static_cast<int>(m_layout.size() / cellsWorthAThread), 1,
                                 std::min(threadCount(), m_layout.cells[0] / 4));
    const auto firstOf = [&](int slab) { return m_layout.cells[0] * slab / slabs; };
    parallelFor(slabs, [&](int slab, int) {
        [[maybe_unused]] const WithoutSubnormals guard;
        for (int i = firstOf(slab); i < firstOf(slab + 1); ++i) {
            for (int j = 0; j < m_layout.cells[1]; ++j) {
                update(1, i, j);
                if (i > firstOf(slab))
                    update(0, i, j);
            }
        }
    });
    [[maybe_unused]] const WithoutSubnormals guard;
    for (int slab = 0; slab < slabs; ++slab)
        for (int j = 0; j < m_layout.cells[1]; ++j)
            update(0, firstOf(slab), j);
}

void YeeGrid::clear() {
    for (std::vector<float>& values : m_fields)
        std::ranges::fill(values, 0);
    for (Absorbers& absorbers : m_absorbers)
        for (std::vector<float>& values : absorbers.memory)
            std::ranges::fill(values, 0);
}

double YeeGrid::at(int component, const Vec3& point) const {
    double sum = 0;
    m_layout.interpolate(component, point, [&](const GridIndex& node, double weight) {
        sum += weight * at(component, m_layout.indexOf(node));
    });
    return sum;
}

std::array<float, 2> YeeGrid::factorsAt(int component, std::size_t index) const {
    const std::size_t length = m_layout.cells[2];
    const std::size_t place = m_rows[component][index / length] + index % length;
    return {m_factors[place], m_factors[place + length]};
}

} // namespace fw
