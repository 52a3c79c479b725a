#include "schemes/flat_grid.h"

#include "base/parallel.h"
#include "fdtd/subnormals.h"
#include "fdtd/update_factors.h"

namespace fw {
namespace {

/// The first place of the layer at one end of an axis.
int startOfLayer(const FlatLayout& layout, int axis, int end) {
    return end == 0 ? 0 : layout.countAlong(axis) - 1 - flatAbsorberCells;
}

} // namespace

FlatGrid::FlatGrid(const FlatLayout& layout, const FlatMedia& media, const GridChoice& choice, double lowFrequency)
    : m_layout(layout), m_derivative(choice.scheme),
      m_padding(inWholeLines((layout.reach + 1) * layout.stride(layout.axes() - 1))) {
    for (int component = 0; component <= layout.axes(); ++component) {
        m_fields[component].resize(layout.size() + 2 * m_padding);
        m_materials.emplace_back(layout, component, media[component], choice);
    }
    const double courant = choice.courant() / std::sqrt(media[0].constant[0]);
    for (int axis = 0; axis < layout.axes(); ++axis) {
        m_differences[axis].resize(layout.size());
        for (const int atNodes : {0, 1})
            m_absorbers[axis][atNodes] = makeAbsorbers(axis, atNodes == 1, courant, lowFrequency * choice.timeStep);
    }
}

std::array<FlatGrid::Absorber, 2> FlatGrid::makeAbsorbers(int axis, bool atNodes, double courant,
                                                          double lowCycles) const {
    std::array<Absorber, 2> ends;
    for (const int end : {0, 1}) {
        for (int cell = 0; cell < flatAbsorberCells; ++cell) {
            const double share = (cell + (atNodes ? 0 : 0.5)) / flatAbsorberCells;
            const auto factors = UpdateFactors::ofAbsorber(end == 0 ? 1 - share : share, courant, lowCycles);
            ends[end].keep.insert(ends[end].keep.end(), m_layout.stride(axis), factors.keep);
            ends[end].gain.insert(ends[end].gain.end(), m_layout.stride(axis), factors.gain);
        }
        ends[end].memory.resize(ends[end].keep.size() * (axis == 0 ? m_layout.rows : 1));
    }
    return ends;
}

void FlatGrid::differentiate(int axis, bool toNodes) {
    float* differences = m_differences[axis].data();
    m_derivative.apply(m_layout, axis, toNodes, values(toNodes ? 1 + axis : 0), differences);
    for (const int end : {0, 1}) {
        Absorber& own = m_absorbers[axis][toNodes ? 1 : 0][end];
        absorbInto(differences + std::ptrdiff_t{m_layout.stride(axis)} * startOfLayer(m_layout, axis, end),
                   m_layout.stride(1), axis == 0 ? m_layout.rows : 1, static_cast<int>(own.keep.size()),
                   own.memory.data(), own.keep.data(), own.gain.data());
    }
}

void FlatGrid::update(int component, float* differences, FlatSource& source) {
    source.before(component, values(component), differences);
    m_materials[component].update(values(component), differences);
    source.after(component, values(component));
}

void FlatGrid::step(FlatSource& source) {
    [[maybe_unused]] const WithoutSubnormals guard;
    source.advance();
    const auto stepAxis = [&](int axis) {
        differentiate(axis, false);
        update(1 + axis, m_differences[axis].data(), source);
        differentiate(axis, true);
    };
    if (constexpr int workWorthAThread = 600000; m_layout.size() * (m_layout.reach + 2.0) > workWorthAThread) {
        parallelFor(m_layout.axes(), [&](int axis, int) {
            [[maybe_unused]] const WithoutSubnormals own;
            stepAxis(axis);
        });
    } else {
        for (int axis = 0; axis < m_layout.axes(); ++axis)
            stepAxis(axis);
    }
    if (m_layout.axes() == 2)
        combineInto(m_differences[0].data(), 1, m_differences[1].data(), 1, m_layout.size());
    update(0, m_differences[0].data(), source);
}

double FlatGrid::at(Complex position) const {
    const Complex place = m_layout.placeOf(position);
    const int column = static_cast<int>(place.real());
    const int row = m_layout.axes() == 2 ? static_cast<int>(place.imag()) : 0;
    const auto along = [&](int own) {
        const float* pair = values(0) + m_layout.indexOf(column, own);
        return pair[0] + (place.real() - column) * (pair[1] - pair[0]);
    };
    return m_layout.axes() == 1 ? along(0) : along(row) + (place.imag() - row) * (along(row + 1) - along(row));
}

double FlatGrid::workPerStep() const {
    return m_layout.size() * (m_layout.reach + 3.0) / 4 + 2 * m_materials[0].fill();
}

} // namespace fw
