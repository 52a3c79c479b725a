#include "studies/sampling.h"

#include "base/containers.h"
#include "base/parallel.h"

namespace fw {

std::vector<Complex> sampleCurrents(const Basis& basis, std::span<const Complex> solution) {
    std::vector<Complex> values(valuesPerTriangle * basis.shapes.size());
    for (int region = 0; region < countOf(basis.regions); ++region) {
        for (const Element& element : basis.regions[region].elements) {
            const Face& face = basis.mesh.faceOf(element.triangle);
            if (!face.metal && face.front != region)
                continue;
            const Fluxes fluxes = element.fluxes(solution);
            Complex* own = &values[valuesPerTriangle * element.triangle];
            for (int edge = 0; edge < 3; ++edge) {
                own[edge] += fluxes.electric[edge];
                own[3 + edge] += fluxes.magnetic[edge];
                if (face.type() == FaceType::SheetOnInterface && face.back == region) {
                    own[6 + edge] = fluxes.electric[edge];
                    own[9 + edge] = fluxes.magnetic[edge];
                }
            }
        }
    }
    return values;
}

std::vector<Complex> sampleFarField(const Radiator& radiator, const DirectionGrid& grid, const Progress& progress) {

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

} // namespace fw
