#pragma once

#include "base/vec3.h"

#include <array>
#include <cstddef>
#include <vector>

namespace fw {

/// Cells in the absorbing layer on each side of a grid.
inline constexpr int absorberCells = 8;

/// The components of a Yee grid are E along x, y and z, and then η₀H.
inline constexpr int gridComponents = 6;

using GridIndex = std::array<int, 3>;

/// Cubic cells, each with a node at its lowest corner. E lies on the three edges that leave that node, and H on the
/// three faces between them. The count along z is a multiple of absorberCells.
struct GridLayout {
    Vec3 origin;
    double cell = 0;
    GridIndex cells{};

    /// The least that holds a box within its absorbing layers. Nodes lie at whole multiples of the cell.
    static GridLayout around(const Bounds& inner, double cell);

    std::size_t size() const { return static_cast<std::size_t>(cells[0]) * cells[1] * cells[2]; }
    std::ptrdiff_t stride(int axis) const {
        return axis == 2 ? 1 : std::ptrdiff_t{cells[2]} * (axis == 1 ? 1 : cells[1]);
    }
    std::size_t indexOf(const GridIndex& node) const { return node[0] * stride(0) + node[1] * stride(1) + node[2]; }
    /// From its node, in cells.
    static double offsetOf(int component, int axis) { return (component % 3 == axis) == (component < 3) ? 0.5 : 0; }
    Vec3 positionOf(const GridIndex& node) const {
        return origin + cell * Vec3{1.0 * node[0], 1.0 * node[1], 1.0 * node[2]};
    }
    Vec3 positionOf(const GridIndex& node, int component) const {
        return positionOf(node) + cell * Vec3{offsetOf(component, 0), offsetOf(component, 1), offsetOf(component, 2)};
    }
    GridIndex nearestNode(const Vec3& point) const;
    /// Within the absorbing layers.
    Bounds inner() const {
        return {positionOf({absorberCells, absorberCells, absorberCells}),
                positionOf({cells[0] - absorberCells, cells[1] - absorberCells, cells[2] - absorberCells})};
    }

    /// Calls visit(node, weight) for the eight values of a component from which it follows at a point of the inner box.
    template <class Visit>
    void interpolate(int component, const Vec3& point, const Visit& visit) const {
        GridIndex low{};
        Vec3 share;
        for (int axis = 0; axis < 3; ++axis) {
            const double place = (point[axis] - origin[axis]) / cell - offsetOf(component, axis);
            low[axis] = static_cast<int>(place);
            share[axis] = place - low[axis];
        }
        for (const int i : {0, 1})
            for (const int j : {0, 1})
                for (const int k : {0, 1})
                    visit(GridIndex{low[0] + i, low[1] + j, low[2] + k}, (i == 1 ? share.x : 1 - share.x) *
                                                                             (j == 1 ? share.y : 1 - share.y) *
                                                                             (k == 1 ? share.z : 1 - share.z));
    }
};

/// Calls visit(node) from `low` up to and with `high`, with x running fastest.
template <class Visit>
void forEachNode(const GridIndex& low, const GridIndex& high, const Visit& visit) {
    for (int k = low[2]; k <= high[2]; ++k)
        for (int j = low[1]; j <= high[1]; ++j)
            for (int i = low[0]; i <= high[0]; ++i)
                visit(GridIndex{i, j, k});
}

/// What fills a grid, at the place of each component.
struct GridMedia {
    /// Vacuum.
    explicit GridMedia(const GridLayout& layout);

    bool isVacuum(std::size_t index) const;

    /// The relative permittivity, or the permeability.
    std::array<std::vector<float>, gridComponents> constant;
    /// σ / ε₀ per second, or its magnetic like. It is infinite in metal.
    std::array<std::vector<float>, gridComponents> loss;
    /// At the places of E: the kg/m³ of parts.
    std::array<std::vector<float>, 3> density;
};

} // namespace fw
