#include "studies/common/sampling.h"

#include "base/containers.h"
#include "base/parallel.h"
#include "numerics/spectra/circle_samples.h"

namespace fw {
namespace {

/// Of cos θ. The horizon counts as above the ground, however θ = 90° was rounded.
constexpr double horizonRounding = 1e-9;

void shiftOrigin(const DirectionGrid& grid, const Vec3& phase, std::vector<Complex>& fields) {
    parallelFor(grid.phi.count, [&](int meridian, int) {
        const double across = phase.x * std::cos(grid.phi[meridian]) + phase.y * std::sin(grid.phi[meridian]);
        for (int ring = 0; ring < grid.theta.count; ++ring) {
            const Complex turn =
                std::polar(1.0, across * std::sin(grid.theta[ring]) + phase.z * std::cos(grid.theta[ring]));
            for (const int component : {0, 1})
                fields[2UL * (meridian * grid.theta.count + ring) + component] *= turn;
        }
    });
}

/// The real or imaginary part of E_θ or E_φ, with θ all round a circle. Past the pole both change their sign, and below
/// a ground plane E_φ does.
Matrix onTorus(const std::vector<Complex>& fields, const DirectionGrid& grid, int round, int part) {
    Matrix values(round, grid.phi.count);
    for (int j = 0; j < values.columns; ++j) {
        for (int i = 0; i < round; ++i) {
            const bool isPastPole = i > round / 2;
            const int ring = isPastPole ? round - i : i;
            const bool isImage = ring >= grid.theta.count;
            const int meridian = (j + (isPastPole ? values.columns / 2 : 0)) % values.columns;
            const Complex field =
                fields[2UL * (meridian * grid.theta.count + (isImage ? round / 2 - ring : ring)) + part / 2];
            values(i, j) =
                (isPastPole != (isImage && part >= 2) ? -1 : 1) * (part % 2 == 0 ? field.real() : field.imag());
        }
    }
    return values;
}

} // namespace

std::vector<FluxShare> fluxShares(const Basis& basis) {
    std::vector<FluxShare> shares;
    for (int region = 0; region < countOf(basis.regions); ++region) {
        for (const Element& element : basis.regions[region].elements) {
            const Face& face = basis.mesh.faceOf(element.cell);
            if (!face.metal && face.front != region)
                continue;
            for (const Link& link : element.links) {
                const int value = static_cast<int>(valuesPerCell) * element.cell + link.edge +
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
    if (const std::optional<std::array<Radiator, 2>> sides = radiator.sides()) {
        std::vector<Complex> fields = sampleFarField((*sides)[0], grid, progress);
        const std::vector<Complex> below = sampleFarField(
            (*sides)[1], {{pi - grid.theta.first, pi - grid.theta.last, grid.theta.count}, grid.phi}, progress);
        for (int direction = 0; direction < grid.count(); ++direction)
            if (isBelowHorizon(std::cos(grid.thetaAt(direction))))
                std::ranges::copy(mirroredFarField({below[2UL * direction], below[2UL * direction + 1]}),
                                  &fields[2UL * direction]);
        return fields;
    }
    const std::optional<Radiator::Extent> extent = radiator.extent();
    if (!extent)
        return radiator.farFields(grid, progress);
    // A small part has a far field with less detail, and needs fewer directions.
    if (const std::vector<Radiator> parts = radiator.parts(); !parts.empty()) {
        std::vector<Complex> sum(2UL * grid.count());
        for (const Radiator& part : parts)
            std::ranges::transform(sum, sampleFarField(part, grid, progress), sum.begin(), std::plus());
        for (int direction = 0; direction < grid.count(); ++direction)
            if (extent->isMirrored && std::cos(grid.thetaAt(direction)) <= -horizonRounding)
                sum[2UL * direction] = sum[2UL * direction + 1] = 0;
        return sum;
    }
    const Vec3 size = extent->phases.extent();
    const int round = samplesOnCircle(length(size) / 2);
    const int meridians = samplesOnCircle(std::hypot(size.x, size.y) / 2);
    const DirectionGrid coarse{{0, extent->isMirrored ? pi / 2 : pi, round / (extent->isMirrored ? 4 : 2) + 1},
                               {0, 2 * pi - 2 * pi / meridians, meridians}};
    // Interpolating has its own cost, so it must save a good part of the directions.
    constexpr double leastSaving = 1.5;
    if (leastSaving * coarse.theta.count * meridians > grid.count())
        return radiator.farFields(grid, progress);

    std::vector<Complex> known = radiator.farFields(coarse, progress);
    shiftOrigin(coarse, -extent->phases.centre(), known);
    const Matrix alongTheta = transposed(circleWeights(round, grid.theta.values()));
    const Matrix alongPhi = circleWeights(meridians, grid.phi.values());
    std::vector<Complex> fields(2UL * grid.count());
    for (int part = 0; part < 4; ++part) {
        const Matrix fine = product(alongTheta, product(onTorus(known, coarse, round, part), alongPhi, 1), 1);
        for (int direction = 0; direction < grid.count(); ++direction)
            if (!extent->isMirrored || std::cos(grid.thetaAt(direction)) > -horizonRounding)
                fields[2UL * direction + part / 2] += (part % 2 == 0 ? 1 : imaginaryUnit) * fine.values[direction];
    }
    shiftOrigin(grid, extent->phases.centre(), fields);
    return fields;
}

} // namespace fw
