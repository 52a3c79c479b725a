#include "fdtd/huygens_surface.h"

#include "base/containers.h"

#include <map>

namespace fw {

// Each difference that reaches across the surface must have the incident field added to its far end, or taken off it.
HuygensSurface::HuygensSurface(const YeeGrid& grid, const GridMedia& media, const Bounds& box)
    : m_layout(grid.layout()), m_isInside(m_layout.size()) {
    const Vec3 cell = m_layout.cell * Vec3{1, 1, 1};
    forEachNode(
        m_layout.nearestNode(box.low), m_layout.nearestNode(box.high - 0.75 * cell),
        [&](const GridIndex& node) { m_isInside[m_layout.indexOf(node)] = media.isVacuum(m_layout.indexOf(node)); });
    std::map<std::pair<GridIndex, int>, int> numbers;
    forEachNode(m_layout.nearestNode(box.low - cell), m_layout.nearestNode(box.high + cell),
                [&](const GridIndex& node) {
                    const std::size_t index = m_layout.indexOf(node);
                    for (int term = 0; term < 2 * gridComponents; ++term) {
                        const int component = term / 2;
                        const bool isElectric = component < 3;
                        const int axis = (component + 1 + term % 2) % 3;
                        GridIndex neighbour = node;
                        neighbour[axis] += isElectric ? -1 : 1;
                        if (m_isInside[index] == m_isInside[m_layout.indexOf(neighbour)])
                            continue;
                        const int other = (isElectric ? 3 : 0) + (component + 2 - term % 2) % 3;
                        const auto [entry, isNew] = numbers.try_emplace({neighbour, other}, countOf(m_taps));
                        if (isNew)
                            m_taps.push_back({m_layout.positionOf(neighbour, other), other});
                        // H gets its share before the step, which will scale it.
                        const auto [keep, gain] = grid.factorsAt(component, index);
                        m_injections[isElectric ? 0 : 1].push_back(
                            {component, index, entry->second,
                             (m_isInside[index] == (term % 2 == 0) ? gain : -gain) / (isElectric ? 1 : keep)});
                    }
                });
}

void HuygensSurface::step(YeeGrid& grid, std::span<const double> incident) const {
    const auto inject = [&](const std::vector<Injection>& injections) {
        for (const Injection& own : injections)
            grid.at(own.component, own.index) += static_cast<float>(own.factor * incident[own.tap]);
    };
    inject(m_injections[1]);
    grid.step();
    inject(m_injections[0]);
}

std::optional<FieldTap> HuygensSurface::missingAt(int component, const Vec3& point) const {
    FieldTap tap{{}, component, 0};
    m_layout.interpolate(component, point, [&](const GridIndex& node, double weight) {
        if (m_isInside[m_layout.indexOf(node)]) {
            tap.position += weight * m_layout.positionOf(node, component);
            tap.weight += weight;
        }
    });
    if (tap.weight < 1e-9)
        return std::nullopt;
    return tap.weight > 1 - 1e-9 ? FieldTap{point, component}
                                 : FieldTap{tap.position / tap.weight, component, tap.weight};
}

} // namespace fw
