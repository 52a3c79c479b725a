#include "fdtd/grid_layout.h"

namespace fw {

GridLayout GridLayout::around(const Bounds& inner, double cell) {
    GridLayout layout{{}, cell};
    for (int axis = 0; axis < 3; ++axis) {
        double first = std::floor(inner.low[axis] / cell + 1e-6) - absorberCells;
        int count = static_cast<int>(std::ceil(inner.high[axis] / cell - 1e-6) - first) + absorberCells;
        const int spare = axis == 2 ? (absorberCells - count % absorberCells) % absorberCells : 0;
        const int below = spare / 2;
        first -= below;
        count += spare;
        layout.origin[axis] = first * cell;
        layout.cells[axis] = count;
    }
    return layout;
}

GridIndex GridLayout::nearestNode(const Vec3& point) const {
    GridIndex node{};
    for (int axis = 0; axis < 3; ++axis)
        node[axis] = static_cast<int>(std::lround((point[axis] - origin[axis]) / cell));
    return node;
}

GridMedia::GridMedia(const GridLayout& layout) {
    constant.fill(std::vector<float>(layout.size(), 1));
    loss.fill(std::vector<float>(layout.size()));
    density.fill(std::vector<float>(layout.size()));
}

bool GridMedia::isVacuum(std::size_t index) const {
    for (int component = 0; component < gridComponents; ++component)
        if (constant[component][index] != 1 || loss[component][index] != 0)
            return false;
    return true;
}

} // namespace fw
