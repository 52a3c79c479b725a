#include "studies/frequency/solve_cost.h"

#include "base/containers.h"
#include "base/parallel.h"
#include "numerics/spectra/matrix_series.h"
#include "surface/mirror.h"

namespace fw {
namespace {

/// Core-seconds, from the benchmarks on AVX2.
constexpr double perTrianglePair = 1.5e-7;
constexpr double perCubedUnknown = 2e-11;
constexpr double perTriangle = 2e-4;
constexpr double perSquaredUnknownAndSide = 3e-10;
constexpr double perCompressedEntry = 3.5e-7;
constexpr double perCompressedEntryAndSide = 4e-8;
/// The factor of their number, as measured on spheres, plates and boards.
constexpr double compressedEntries = 150;

struct SolveSeconds {
    double dense;
    double compressed;
};

/// For N unknowns and R right-hand sides, a dense solve costs its pairs of triangles, N³ to factor and R N² to solve. A
/// mirror plane splits it into two of half the size. A compressed one costs its entries, once and for each side.
SolveSeconds estimateSolve(const SurfaceMesh& mesh, int unknowns, int rightHandSides) {
    const double pairShare = mesh.environment().hasGroundPlane || mesh.environment().stackup ? 1 : 0.5;
    double pairs = 0;
    for (int region = 0; region < countOf(mesh.regions); ++region) {
        const auto bounds = [&](int cell) {
            const Face& face = mesh.faceOf(cell);
            return !face.inGrid && (face.front == region || face.back == region);
        };
        pairs += std::pow(std::ranges::count_if(firstIndices(mesh.cells()), bounds), 2) * pairShare;
    }
    const double halves = findMirroring(mesh) ? 2 : 1;
    const double prepare = perTriangle * countOf(mesh.triangles);
    const double dense = perTrianglePair * pairs + perCubedUnknown * halves * std::pow(unknowns / halves, 3) +
                         perSquaredUnknownAndSide * rightHandSides * std::pow(unknowns, 2) / halves;
    const double compressed = compressedEntries * std::pow(unknowns, compressedGrowth) *
                              (perCompressedEntry + perCompressedEntryAndSide * rightHandSides);
    return {(prepare + dense) / threadCount(), (prepare + compressed) / threadCount()};
}

/// Whether compressing is worth it for its speed alone.
bool compressionPays(const SolveSeconds& seconds, const SurfaceMesh& mesh, double lowestFrequency) {
    // An iteration may take more steps than expected, so it must promise to be clearly quicker.
    constexpr double gainWorthIterating = 0.6;
    // Of k times the diagonal. Compression would blur the little power that a smaller body radiates.
    constexpr double leastSize = 0.3;
    // The times above are those of the plain kernel. Tables and walls make the blocks dearer and the steps more.
    return mesh.environment().hasPlainKernel() && seconds.compressed < gainWorthIterating * seconds.dense &&
           vacuumWavenumber(lowestFrequency) * mesh.bounds().diagonal() >= leastSize;
}

} // namespace

SolveCost expectedCost(const Project& project, const Study& study, const SurfaceMesh& mesh, int unknowns, double room) {
    const SolveSeconds seconds = estimateSolve(
        mesh, unknowns, project.portCount + countOf(project.planeWaves) + 1 + 2 * study.spectrum().monostatic.count());
    SolveCost cost{false, memoryNeeded(unknowns), seconds.dense};
    if (const MatrixForm form = blockForm(project, study).value_or(MatrixForm::Dense);
        form == MatrixForm::Compressed ||
        (form == MatrixForm::Automatic &&
         (cost.bytes > room || compressionPays(seconds, mesh, study.spectrum().frequencies.first))))
        return {true, compressedMemory(unknowns), seconds.compressed};
    if (const TransientStudy* transient = study.transient();
        transient != nullptr && transient->route <= Route::Marching) {
        // Marching on in degree keeps 10 to 30.
        constexpr double usualMatrices = 20;
        const Symmetry symmetry =
            transient->formulation == Formulation::Pmchwt ? Symmetry::Symmetric : Symmetry::General;
        cost.bytes += usualMatrices * SystemMatrix::bytesFor(unknowns, symmetry);
    }
    return cost;
}

} // namespace fw
