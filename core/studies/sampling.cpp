#include "studies/sampling.h"

#include "base/containers.h"
#include "base/parallel.h"

namespace fw {

std::vector<FluxShare> fluxShares(const Basis& basis) {
    std::vector<FluxShare> shares;
    for (int region = 0; region < countOf(basis.regions); ++region) {
        for (const Element& element : basis.regions[region].elements) {
            const Face& face = basis.mesh.faceOf(element.triangle);
            if (!face.metal && face.front != region)
                continue;
            for (const Link& link : element.links) {
                const int value = static_cast<int>(valuesPerTriangle) * element.triangle + link.edge +
                                  (link.current == Current::Electric ? 0 : 3);
                shares.push_back({value, link.unknown, link.weight});
                if (face.type() == FaceType::SheetOnInterface && face.back == region)
                    shares.push_back({value + 6, link.unknown, link.weight});
            }
        }
    }
    return shares;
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
