#include "studies/sampling.h"

#include "base/containers.h"
#include "base/parallel.h"
#include "mom/radiation.h"
#include "surface/region_locator.h"

namespace fw {

std::vector<Complex> sampleCurrents(const Basis& basis, std::span<const Complex> solution) {
    std::vector<Complex> values(6 * basis.shapes.size());
    for (int region = 0; region < countOf(basis.regions); ++region) {
        for (const Element& element : basis.regions[region].elements) {
            const Face& face = basis.mesh.faceOf(element.triangle);
            if (!face.metal && face.front != region)
                continue;
            const Fluxes fluxes = element.fluxes(solution);
            for (int edge = 0; edge < 3; ++edge) {
                values[6UL * element.triangle + edge] += fluxes.electric[edge];
                values[6UL * element.triangle + 3 + edge] += fluxes.magnetic[edge];
            }
        }
    }
    return values;
}

std::vector<Complex> sampleFarField(const Basis& basis, std::span<const Complex> solution, double frequency,
                                    const DirectionGrid& grid, const Progress& progress) {
    if (grid.count() == 0)
        return {};
    const Radiator radiator(basis, backgroundRegion, solution, frequency);
    std::vector<Complex> fields(2UL * grid.count());
    parallelFor(grid.count(), [&](int direction, int) {
        progress.throwIfCancelled();
        std::ranges::copy(radiator.farField(grid[direction]), &fields[2UL * direction]);
    });
    return fields;
}

std::vector<Complex> sampleMonostatic(const Solver& solver, double frequency, const DirectionGrid& grid,
                                      const Progress& progress) {
    constexpr int directionsAtOnce = 96;
    std::vector<Complex> echoes;
    for (int first = 0; first < grid.count(); first += directionsAtOnce) {
        std::vector<Excitation> waves;
        for (int direction = first; direction < std::min(first + directionsAtOnce, grid.count()); ++direction)
            for (const Polarisation polarisation : {Polarisation::Theta, Polarisation::Phi})
                waves.emplace_back(PlaneWave{"", grid.thetaAt(direction), grid.phiAt(direction), polarisation});
        const std::vector<Complex> tested = solver.rightHandSides(waves, progress);
        const std::vector<Complex> solutions = solver.solve(tested, progress);
        const std::size_t size = tested.size() / waves.size();
        for (std::size_t sent = 0; sent < waves.size(); ++sent)
            for (const std::size_t received : {sent - sent % 2, sent - sent % 2 + 1})
                echoes.push_back(farFieldByReaction(std::span(tested).subspan(received * size, size),
                                                    std::span(solutions).subspan(sent * size, size), frequency));
    }
    return echoes;
}

NearFieldProbes::NearFieldProbes(const SurfaceMesh& mesh, const PointGrid& grid, const Progress& progress)
    : m_points(grid.count()), m_regions(grid.count()) {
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

std::vector<Complex> NearFieldProbes::sample(const Basis& basis, const Excitation& excitation,
                                             std::span<const Complex> solution, double frequency,
                                             const Progress& progress) const {
    std::vector<Complex> values(6 * m_points.size());
    std::vector<PointRule> rules(threadCount());
    const auto add = [&](int index, const Fields& fields) {
        for (int axis = 0; axis < 3; ++axis) {
            values[6UL * index + axis] += fields.electric[axis];
            values[6UL * index + 3 + axis] += fields.magnetic[axis];
        }
    };
    const auto* wave = std::get_if<PlaneWave>(&excitation);
    for (int region = 0; region < countOf(basis.regions) && !m_points.empty(); ++region) {
        const Radiator radiator(basis, region, solution, frequency);
        parallelFor(countOf(m_points), [&](int index, int thread) {
            if (m_regions[index] != region)
                return;
            progress.throwIfCancelled();
            add(index, radiator.nearField(m_points[index], rules[thread]));
            if (wave != nullptr && region == backgroundRegion)
                add(index, IncidentWave(*wave, frequency, basis.mesh.hasGround).at(m_points[index]));
        });
    }
    return values;
}

} // namespace fw
