#include "studies/near_field.h"

#include "base/containers.h"
#include "base/parallel.h"
#include "mom/radiation.h"
#include "surface/region_locator.h"

namespace fw {
namespace {

Radiator radiatorOf(const SurfaceMesh& mesh, int region, const std::vector<TriangleCurrents>& currents,
                    double frequency) {
    std::vector<Radiator::Source> sources;
    bool touchesGround = region == backgroundRegion;
    for (int t = 0; t < countOf(currents); ++t) {
        if (const Face& face = mesh.faceOf(t); face.front == region || face.back == region) {
            sources.push_back({mesh.shapeOf(t), currents[t].into(region, face)});
            touchesGround |= std::ranges::count(sources.back().shape.corners(), 0.0, &Vec3::z) >= 2;
        }
    }
    return {std::move(sources), mesh.regions[region].material, mesh.hasGround && touchesGround, frequency};
}

} // namespace

NearFieldProbes::NearFieldProbes(const SurfaceMesh& mesh, const PointGrid& grid, const Progress& progress)
    : m_mesh(mesh), m_points(grid.count()), m_regions(grid.count()) {
    const RegionLocator locator(mesh);
    const double step = 1e-5 * mesh.bounds().diagonal();
    parallelFor(grid.count(), [&](int index, int) {
        progress.throwIfCancelled();
        m_points[index] = grid[index];
        RegionLocator::Location location = locator.locate(m_points[index]);
        if (location.distance < step / 10)
            location = locator.locate(m_points[index] += step * Vec3{0.45, 0.65, 1});
        m_regions[index] = location.region;
    });
}

std::vector<Complex> NearFieldProbes::sample(const std::vector<TriangleCurrents>& currents,
                                             const std::optional<PlaneWave>& wave, double frequency,
                                             const Progress& progress) const {
    std::vector<Complex> values(6 * m_points.size());
    std::vector<PointRule> rules(threadCount());
    const auto add = [&](int index, const Fields& fields) {
        for (int axis = 0; axis < 3; ++axis) {
            values[6UL * index + axis] += fields.electric[axis];
            values[6UL * index + 3 + axis] += fields.magnetic[axis];
        }
    };
    for (int region = 0; region < countOf(m_mesh.regions) && !m_points.empty(); ++region) {
        const Radiator radiator = radiatorOf(m_mesh, region, currents, frequency);
        parallelFor(countOf(m_points), [&](int index, int thread) {
            if (m_regions[index] != region)
                return;
            progress.throwIfCancelled();
            add(index, radiator.nearField(m_points[index], rules[thread]));
            if (wave && region == backgroundRegion)
                add(index, IncidentWave(*wave, frequency, m_mesh.hasGround).at(m_points[index]));
        });
    }
    return values;
}

} // namespace fw
