#include "mom/released/environment_functions.h"

#include "base/containers.h"
#include "mom/assembly/harmonic_kernel.h"
#include "mom/assembly/region_entries.h"
#include "mom/assembly/region_kernel.h"
#include "mom/environments/soil/soil_kernel.h"
#include "mom/environments/stackup/stackup_kernel.h"
#include "mom/solvers/solver.h"

namespace fw {
namespace {

/// The matrix over the mesh's own soil, less the one that the released kernel fills.
void addExactSoil(const Basis& basis, double frequency, SymmetricMatrix& matrix) {
    Progress progress;
    const Complex p(0, 2 * pi * frequency);
    const std::vector<Medium> media = mediaAt(basis.mesh, frequency);
    const Assembler assembler(basis, progress);
    SymmetricMatrix own(basis.size());
    const auto addFill = [&](HarmonicKernel kernel, double sign) {
        assembler.fill(kernel, progress);
        for (int column = 0; column < basis.size(); ++column)
            for (int row = 0; row <= column; ++row)
                matrix(row, column) += sign * own(row, column);
    };
    const std::shared_ptr<EnvironmentKernel> layers = newStackupKernel({{&basis}, {}, true}, progress);
    layers->setFrequency(p);
    addFill({p, media, nullptr, own}, -1);
    addFill({p, media, layers, own, 1}, 1);
    layers->forEachTerm(basis, [&](int row, int column, Complex value) { matrix(row, column) += value; });
}

} // namespace

Slab slabOf(const SurfaceMesh& mesh, double frequency) {
    return {mesh.slabThickness, mesh.regions[backgroundRegion].material.relativePermittivity(frequency),
            vacuumWavenumber(frequency)};
}

void addSoilTerms(const Basis& basis, const Material& soil, double frequency, SymmetricMatrix& matrix) {
    if (basis.mesh.isSection(backgroundRegion) && basis.mesh.soil &&
        basis.mesh.soil->relativePermittivity(frequency) == soil.relativePermittivity(frequency))
        return addExactSoil(basis, frequency, matrix);
    SoilKernel kernel(soil);
    kernel.setFrequency({0, 2 * pi * frequency});
    const Complex factor(0, vacuumWavenumber(frequency) / (4 * pi));
    const std::vector<Element>& elements = basis.regions[backgroundRegion].elements;
    std::vector<SourcePack> packs;
    for (int t = 0; t < countOf(elements); ++t) {
        const std::vector<WeightedPoint> points = basis.pointsOf(elements[t].cell, fillRuleDegree);
        appendSource(points, t, packs);
        OperatorPack block;
        for (int s = 0; s <= t; ++s) {
            if (s % packWidth == 0) {
                block.l = {};
                kernel.addPairs(points, packs[s / packWidth], std::min(packWidth, t + 1 - s), block);
            }
            for (const Link& m : elements[t].links)
                for (const Link& n : elements[s].links)
                    matrix(m.unknown, n.unknown) += factor * basis.shareOf(t, s) *
                                                    (m.unknown == n.unknown ? 2.0 : 1.0) * m.weight * n.weight *
                                                    block.l[m.edge][n.edge][s % packWidth];
        }
    }
}

MatrixLines RegionEntries::block(Complex p, const Medium& medium, std::span<const int> rows,
                                 std::span<const int> columns) const {
    return block(RegionKernel(p, medium), rows, columns);
}

} // namespace fw
