#include "ui/viewport/slice_grid.h"

#include "base/containers.h"
#include "base/parallel.h"
#include "model/stackup.h"
#include "numerics/bisection.h"
#include "surface/region_locator.h"
#include "ui/viewport/model_bounds.h"

namespace fw {

namespace {

struct SliceRow {
    double sampled;
    double drawn;
};

/// The field jumps at an interface, so each is drawn twice, with what was sampled just below and just above it.
std::vector<SliceRow> rowsThroughLayers(const Bounds& box, std::vector<double> heights, double step) {
    // Of a step. Any nearer, and the row would show the single triangles of metal on the interface.
    constexpr double offInterface = 0.25;
    constexpr int leastSteps = 2;
    std::erase_if(heights, [&](double z) { return z <= box.low.z || z >= box.high.z; });
    heights.insert(heights.begin(), box.low.z);
    heights.push_back(box.high.z);
    std::vector<SliceRow> rows;
    for (int top = 1; top < countOf(heights); ++top) {
        const int steps = std::max(leastSteps, static_cast<int>((heights[top] - heights[top - 1]) / step));
        const auto at = [&](double row) { return std::lerp(heights[top - 1], heights[top], row / steps); };
        for (int row = 0; row <= steps; ++row)
            rows.push_back({at(std::clamp<double>(row, offInterface, steps - offInterface)), at(row)});
    }
    return rows;
}

} // namespace

Bounds sliceBounds(const SurfaceMesh& mesh) {
    const Environment environment = mesh.environment();
    const Bounds model = modelBounds(mesh);
    const Vec3 margin = (environment.hasWall ? -1e-3 : 0.3) * model.diagonal() * Vec3{1, 1, 1};
    Bounds box{model.low - margin, model.high + margin};
    if (environment.isSolidBelow())
        box.low.z = 0;
    if (environment.stackup && environment.stackup->above.isMetal())
        box.high.z = environment.height();
    return box;
}

SliceGrid::SliceGrid(const SurfaceMesh& mesh, int axis, double position, int count) : hasWires(!mesh.segments.empty()) {
    const Bounds box = sliceBounds(mesh);
    const double step = std::sqrt(box.extent()[(axis + 1) % 3] * box.extent()[(axis + 2) % 3] / count);
    const auto along = [&](int own) {
        return own == axis ? Grid{position, position, 1}
                           : Grid{box.low[own], box.high[own], 2 + static_cast<int>(box.extent()[own] / step)};
    };
    PointGrid plane{along(0), along(1), along(2)};
    m_columns = axis == 0 ? plane.y.count : plane.x.count;
    if (axis == 2 || !mesh.environment().stackup) {
        drawn = samples = plane.points();
        return;
    }
    for (const SliceRow& row : rowsThroughLayers(box, mesh.environment().interfaceHeights(), step)) {
        plane.z = {row.sampled, row.sampled, 1};
        for (const Vec3& point : plane.points()) {
            samples.push_back(point);
            drawn.push_back({point.x, point.y, row.drawn});
        }
    }
}

void SliceGrid::fitToSurfaces(const SurfaceMesh& mesh, const std::vector<int>& regions, const Progress& progress) {
    // The neighbours in GeometryBuffer::joinGrid, with the diagonal ones last.
    constexpr std::array<std::array<int, 2>, 6> steps{{{0, 1}, {0, -1}, {1, 0}, {-1, 0}, {1, 1}, {-1, -1}}};
    const RegionLocator locator(mesh);
    parallelFor(countOf(samples), [&](int point, int) {
        const auto across = std::ranges::find_if(steps, [&](const std::array<int, 2>& step) {
            const int row = point / columns() + step[0];
            const int column = point % columns() + step[1];
            return row >= 0 && row < rows() && column >= 0 && column < columns() &&
                   regions[row * columns() + column] != regions[point];
        });
        // A row on an interface stays on it.
        if (across == steps.end() || drawn[point] != samples[point])
            return;
        progress.throwIfCancelled();
        drawn[point] = bisect(
            samples[point], samples[point + (*across)[0] * columns() + (*across)[1]],
            [&](const Vec3& place) { return locator.locateOffSurfaces(place).second == regions[point]; }, 4);
    });
}

} // namespace fw
