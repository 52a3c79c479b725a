#include "results/currents.h"

namespace fw {

Fluxes TriangleCurrents::into(int region, const Face& face) const {
    if (face.type() == FaceType::SheetOnInterface && region == face.back)
        return behind;
    const double sign = face.metal || region == face.front ? 1 : -1;
    Fluxes own;
    for (int edge = 0; edge < 3; ++edge) {
        own.electric[edge] = sign * electric[edge] - behind.electric[edge];
        own.magnetic[edge] = sign * magnetic[edge] - behind.magnetic[edge];
    }
    return own;
}

std::vector<TriangleCurrents> unpackCurrents(const std::vector<Complex>& values) {
    std::vector<TriangleCurrents> currents;
    for (const Complex* v = values.data(); v != values.data() + values.size(); v += valuesPerCell)
        currents.push_back({{{v[0], v[1], v[2]}, {v[3], v[4], v[5]}}, {{v[6], v[7], v[8]}, {v[9], v[10], v[11]}}});
    return currents;
}

std::vector<Complex> currentsOf(const SurfaceMesh& mesh, std::span<const FluxShare> shares,
                                std::span<const Complex> unknowns) {
    std::vector<Complex> values(valuesPerCell * mesh.cells());
    for (const FluxShare& share : shares)
        values[share.value] += share.weight * unknowns[share.unknown];
    return values;
}

SurfaceCurrents surfaceCurrents(const SurfacePoint& point, const Fluxes& fluxes) {
    return {currentAt(point, fluxes.electric) / (point.jacobian() * vacuumImpedance),
            currentAt(point, fluxes.magnetic) / point.jacobian()};
}

} // namespace fw
