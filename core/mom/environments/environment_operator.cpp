#include "mom/environments/environment_operator.h"

#include "base/containers.h"
#include "base/parallel.h"
#include "mom/environments/enclosure/enclosure.h"
#include "mom/environments/soil/real_ground.h"
#include "mom/environments/stackup/stackup_operator.h"

namespace fw {

std::vector<Complex> EnvironmentOperator::farFields(const SampledCurrents& currents, const DirectionGrid& grid,
                                                    const Progress& progress) const {
    std::vector<Complex> fields(2UL * grid.count());
    parallelFor(grid.count(), [&](int direction, int) {
        progress.throwIfCancelled();
        std::ranges::copy(farField(currents, grid[direction]), &fields[2UL * direction]);
    });
    return fields;
}

std::vector<Fields> EnvironmentOperator::nearFields(const SampledCurrents& currents, std::span<const Vec3> points,
                                                    const Progress& progress) const {
    std::vector<Fields> fields(points.size());
    std::vector<PointRule> rules(threadCount());
    parallelFor(countOf(points), [&](int index, int thread) {
        progress.throwIfCancelled();
        fields[index] = nearField(currents, points[index], rules[thread]);
    });
    return fields;
}

std::unique_ptr<const EnvironmentOperator> operatorOf(const Environment& environment) {
    switch (environment.kind()) {
    case Background::FreeSpace:
        break;
    case Background::GroundPlane:
        return std::make_unique<GroundPlaneOperator>();
    case Background::Cavity:
        return std::make_unique<EnclosureOperator>();
    case Background::RealGround:
        if (!environment.stackup)
            return std::make_unique<RealGroundOperator>(environment.lowerHalfSpace.value(), environment.earthing);
        [[fallthrough]];
    case Background::GroundedSlab:
    case Background::Stackup:
        return std::make_unique<StackupOperator>(environment);
    }
    return std::make_unique<FreeSpaceOperator>();
}

} // namespace fw
